; The king's only step hands over his own goal.
(define (domain d) (:constants king knight) (:predicates (slain))
 (:action order :parameters () :actors (king) :effect (intends knight (slain)))
 (:action slay :parameters () :actors (knight) :effect (slain)))
(define (problem p) (:init (intends king (slain))) (:goal (slain)))
