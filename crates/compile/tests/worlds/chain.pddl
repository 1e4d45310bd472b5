; Only the page can ring the bell, and the queen can reach him only through the captain. She needs the bell
; rung to open the court, and wants the lamps lit for their own sake.
(define (domain chain)
  (:constants queen captain page)
  (:predicates (commands ?boss ?servant) (bell-rung) (lamps-lit) (court-open))
  (:action order :parameters (?boss ?servant - object ?goal - expression) :actors (?boss)
    :precondition (commands ?boss ?servant) :effect (intends ?servant ?goal))
  (:action ring :actors (page) :effect (bell-rung))
  (:action light :actors (page) :effect (lamps-lit))
  (:action open-court :actors (queen) :precondition (bell-rung) :effect (court-open)))
(define (problem chain) (:domain chain)
  (:init (commands queen captain) (commands captain page) (intends queen (court-open)) (intends queen (lamps-lit)))
  (:goal (and (court-open) (lamps-lit))))
