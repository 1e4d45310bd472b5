(define (domain slip) (:predicates (awake))
  (:action wake :effect (awak)))
(define (problem morning) (:domain slip) (:goal (awake)))
