; bazaar-4, but the genie must be dead before Jasmine loves Jafar. The wedding needs her love, which only a living
; genie's spell gives, and the dead stay dead. Kind: order of events. Holds under any rules.
(define (problem bazaar-4)
  (:domain bazaar)
  (:objects 
    aladdin knight1 - knight
    jafar - king
    jasmine lady1 - female
    thief1 - thief
    dragon beast1 - dragon
    genie - genie
    castle mountain town1 town2 town3 town4 - place
    lamp - magic-lamp
    trinket1 trinket2 trinket3 trinket4 trinket5 - thing)
  (:init 
    (alive genie) (scary genie) (confined genie) (in genie lamp) (has dragon lamp) (beautiful jasmine)
    (alive aladdin) (at aladdin castle) (alive jafar) (at jafar castle)
    (alive jasmine) (at jasmine castle) (alive dragon) (at dragon mountain)
    (alive knight1) (at knight1 town1) (alive thief1) (at thief1 town4)
    (alive lady1) (at lady1 town2) (alive beast1) (at beast1 castle) (single aladdin) (single jafar)
    (single jasmine) (single knight1) (single lady1) (scary dragon) (scary beast1)
    (loyal-to aladdin jafar) (loyal-to knight1 jafar) (has dragon trinket1) (covets lady1 trinket1)
    (has aladdin trinket2) (covets jafar trinket2) (has aladdin trinket3) (covets jafar trinket3)
    (has jasmine trinket4) (covets aladdin trinket4) (has thief1 trinket5) (covets knight1 trinket5)
    (road castle mountain) (road mountain castle) (road town1 castle) (road castle town1)
    (road town1 mountain) (road mountain town1) (road town2 town1) (road town1 town2)
    (road town3 mountain) (road mountain town3) (road town4 castle) (road castle town4)
    (road town4 town1) (road town1 town4))
  (:goal (and (married-to jafar jasmine) (not (alive genie))))
  (:constraints (sometime-before (loves jasmine jafar) (not (alive genie)))))
