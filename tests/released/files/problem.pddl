(define (problem beacon) (:domain ferry)
  (:objects Inès piet - person  keep - place)
  ;@pronoun Inès: she
  ;@name isle: the far isle
  (:init (calm) (rules Inès piet) (at Inès keep) (at piet cape) (oar-in cape) (river cape isle))
  (:goal (lit isle)))
