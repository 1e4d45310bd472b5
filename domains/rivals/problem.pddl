;@name skiff: the old skiff
;@name orchid: the ghost orchid
;@pronoun otto: he
;@pronoun vera: she
;@pronoun orchid: it
(define (problem rivals)
  (:domain rivals)
  (:objects otto vera - botanist  village jetty island - place  skiff - boat  orchid - flower)
  (:init (at otto village) (at vera village) (rival-of otto vera) (herbs-in village)
         (lane village jetty) (lane jetty village) (water jetty island) (water island jetty)
         (owns otto skiff) (moored skiff jetty) (leaky skiff) (grows orchid island))
  (:goal (named vera orchid)))
