(define (action ring) :parameters (?a ?b ?wish) :actors (?a) :constraints ((monk ?a)) :not-needs-intention t
  :precondition ((:not (rung ?a)) (:neq ?a ?b)) :primitive t :effect ((rung ?a) (intends ?b ?wish)))
(define (problem abbey) :inits ((monk ivo) (monk odo)) :goal ((rung odo)))
