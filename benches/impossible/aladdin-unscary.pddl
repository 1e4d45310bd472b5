; Aladdin without (scary genie). Only a knight can slay the genie. The genie frightens nobody, and the only step
; that uses his death is pillaging the lamp from him, after which the lamp helps no marriage. So the knight acts on
; an order of Jafar's. Jafar can fulfil only a wish to marry, and no knight can make what a wedding needs, so the
; order serves him only through a later command of his, given with the lamp in hand and the genie alive. Take his
; last command. After it he has no reason to give the lamp away, and he cannot die or be robbed, so he keeps it. The
; genie dies later, without the lamp, so nobody can use his death: neither the slaying nor an order for it has a
; reason. Kind: reasons. Holds under the strict rules.
(define (problem aladdin)
  (:domain aladdin)
  (:objects  aladdin - knight  jafar - king  jasmine - female  dragon - dragon  genie - genie
            castle mountain - place  lamp - magic-lamp)
  (:init  (alive aladdin) (single aladdin) (at aladdin castle) (loyal-to aladdin jafar)
         (alive jafar) (single jafar) (at jafar castle)
         (alive jasmine) (single jasmine) (at jasmine castle) (beautiful jasmine)
         (alive dragon) (scary dragon) (at dragon mountain) (has dragon lamp)
         (alive genie)  (confined genie) (in genie lamp))
  (:goal (and (married-to jafar jasmine) (not (alive genie)))))
