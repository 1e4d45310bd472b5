(define (action ring) :parameters (?monk ?sleeper) :actors (?monk) :constraints ((ringer ?monk) (abbot ?sleeper))
  :precondition ((:not (awake ?sleeper)) (:neq ?monk ?sleeper)) :effect ((awake ?sleeper)))
(define (problem abbey) :inits ((ringer ivo) (abbot odo) (intends ivo (awake odo))) :goal ((awake odo)))
