#| One file with both parts, and the forms that the ferry lacks. |#
(define (domain mill)
  (:requirements :adl :derived-predicates :action-costs :constraints :delegation)
  (:types miller child - person  sack cart - thing  load - (either sack cart))
  (:constants Ada - miller)
  (:predicates (awake ?who - person) (full ?s - sack) (turning) (ready) (fed ?who - person) (rung) (baked))
  (:functions (total-cost) (weight ?s - sack) - number)
  (:intendable fed turning)
  (:derived (ready) (or (turning) (exists (?who - child) (fed ?who))))
  (:axiom :vars (?who - miller) :context (awake ?who) :implies (intends ?who (and (fed ?who) (turning))))
  ;@fact fed: {who} has eaten
  ;@fact not fed: {who} is hungry
  ;@aim fed: eat
  ;@deed fed: feed {1}
  (:action ring :actors (Ada) :not-needs-intention t
    :effect (and (rung) (forall (?who - miller) (awake ?who)) (increase (total-cost) 1)))
  (:action open-sluice :parameters (?who - miller) :agents (?who)
    :precondition (and (awake ?who) (imply (baked) (rung)))
    :effect (and (turning) (increase (total-cost) 2)))
  (:action grind :parameters (?who - miller ?s - sack) :agents (?who)
    :precondition (and (ready) (not (full ?s)))
    :effect (and (full ?s) (increase (total-cost) (+ 1 (weight ?s)))))
  (:action bake :parameters (?who ?other - person) :agents (?who)
    :precondition (and (= ?who Ada) (not (= ?who ?other)) (exists (?s - sack) (full ?s)))
    :effect (and (baked) (fed ?who) (when (awake ?other) (fed ?other)) (increase (total-cost) 1))))
(define (problem dawn) (:domain mill)
  (:objects tam - child  rye wheat - sack)
  (:init (not (rung)) (= (weight rye) 5) (= (weight wheat) 3) (= (total-cost) 0))
  (:goal (baked))
  (:constraints (and (always (not (fed tam))) (sometime (rung)) (at end (turning)) (at-most-once (rung))
                     (sometime-before (baked) (rung)) (sometime-after (rung) (baked))
                     (require-step (bake * tam)) (forbid-step (bake tam *))))
  (:metric minimize (total-cost)))
