; Two kings must each order the bridge built before either crosses it.
(define (domain d) (:constants k1 k2 s1 s2) (:predicates (bridge) (over ?k) (serves ?s ?k))
 (:action order :parameters (?k ?s) :actors (?k) :precondition (and (serves ?s ?k) (not (bridge)) (not (over k1)) (not (over k2))) :effect (intends ?s (bridge)))
 (:action build :parameters (?s ?k) :actors (?s) :precondition (and (serves ?s ?k) (not (bridge))) :effect (bridge))
 (:action cross :parameters (?k) :actors (?k) :precondition (bridge) :effect (and (over ?k) (not (bridge)))))
(define (problem p) (:init (serves s1 k1) (serves s2 k2) (intends k1 (over k1)) (intends k2 (over k2))) (:goal (and (over k1) (over k2) (intends s1 (bridge)) (intends s2 (bridge)))))
