(define (domain d) (:requirements :adl :conflict) (:types a b - c e - (either a b)) (:constants k - a)
 (:predicates (p ?x - c) (q ?x ?y) (r)) (:functions (total-cost) (f ?x) - number) (:intendable p q) (:delegatable p)
 (:derived (s ?x) (or (p ?x) (not (r))))
 (:axiom :vars (?x - a) :context (s ?x) :implies (intends ?x (and (p ?x) (not (q k k)))))
 ;@action go: {x} went {{ {2}
 ;@fact not p: {x} fell
 ;@pronoun a: it
 #| a comment |#
 (:action go :parameters (?x ?y - c ?g - expression) :agents (?x)
  :precondition (and (not (= ?x ?y)) (imply ?g (exists (?z) (q ?z ?x))))
  :effect (and (forall (?z - b) (when (p ?z) (not (p ?z)))) (intends ?y ?g) (delegated ?x ?g ?y)
               (increase (total-cost) (+ 1 (f ?x))))))
(define (problem p) (:domain d) (:objects o - e) (:init (p o) (not (r)) (= (f o) 2)) (:goal (r))
 ;@name o: the o
 (:constraints (and (forall (?x) (sometime-before (p ?x) (r))) (at end (r)) (require-step (go * o (p k)))))
 (:metric minimize (total-cost)))
