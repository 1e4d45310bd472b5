(define (plan p) (:problem p) (:steps (slay aladdin dragon mountain) (non-executed (order jafar aladdin castle (has jafar lamp)))))
