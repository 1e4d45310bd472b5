(define (plan one-pie) (:problem one-pie)
  (:steps (approach bo) (non-executed (eat bo)) (eat al)))
