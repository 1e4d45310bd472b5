; The vow does nothing for Ann but give her a subgoal of her own.
(define (domain d) (:predicates (sworn ?c) (armed ?c) (avenged ?c))
 (:action vow :parameters (?c) :actors (?c) :effect (and (sworn ?c) (intends ?c (armed ?c))))
 (:action arm :parameters (?c) :actors (?c) :effect (armed ?c))
 (:action strike :parameters (?c) :actors (?c) :precondition (armed ?c) :effect (avenged ?c)))
(define (problem p) (:objects ann) (:init (intends ann (avenged ann))) (:goal (and (sworn ann) (avenged ann))))
