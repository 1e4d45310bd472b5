; Two botanists want to be the one to name a rare flower, and only one of them can mend the boat.
; He would never mend it for her, and if his own plan succeeds then hers cannot. So there is a story
; only under rules that let a plan fail, which `:conflict` asks for.
(define (domain rivals)
  (:requirements :strips :typing :negative-preconditions :equality :intentionality :conflict)
  (:types botanist place boat flower)
  (:predicates (at ?who - botanist ?where - place) (lane ?from ?to - place) (water ?from ?to - place)
               (rival-of ?who ?other - botanist) (asleep ?who - botanist)
               (herbs-in ?where - place) (has-tea ?who - botanist)
               (owns ?who - botanist ?boat - boat) (moored ?boat - boat ?where - place) (leaky ?boat - boat)
               (grows ?flower - flower ?where - place) (rumoured ?flower - flower)
               (holds ?who - botanist ?flower - flower) (named ?who - botanist ?flower - flower))

  ;@fact at: {who} is at {where}
  ;@fact asleep: {who} is fast asleep
  ;@fact not asleep: {who} is awake
  ;@fact has-tea: {who} has a flask of poppy tea
  ;@fact not has-tea: {who} has no poppy tea
  ;@fact moored: {boat} is moored at {where}
  ;@fact not moored: {boat} is gone from {where}
  ;@fact leaky: {boat} is leaky
  ;@fact not leaky: {boat} is watertight
  ;@fact grows: {flower} is growing on {where}
  ;@fact not grows: {flower} is gone from {where}
  ;@fact rumoured: {flower} is the talk of the village
  ;@fact holds: {who} has {flower}
  ;@fact named: {who} has named {flower}
  ;@aim named: be the first to name {flower}

  ;@action rumour: word reached {one} and {other} that {flower} was in bloom on {where}
  (:action rumour
    :parameters (?one ?other - botanist ?flower - flower ?where - place)
    :precondition (and (rival-of ?one ?other) (grows ?flower ?where) (not (rumoured ?flower)))
    :effect (and (rumoured ?flower)
                 (intends ?one (named ?one ?flower)) (intends ?other (named ?other ?flower))))

  ;@action walk: {who} hurried to {to}
  (:action walk
    :parameters (?who - botanist ?from ?to - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?from) (lane ?from ?to))
    :effect (and (not (at ?who ?from)) (at ?who ?to)))

  ;@action mend: {who} patched up {boat}
  (:action mend
    :parameters (?who - botanist ?boat - boat ?where - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?where) (owns ?who ?boat) (moored ?boat ?where)
                       (leaky ?boat))
    :effect (not (leaky ?boat)))

  ;@action row: {who} rowed out to {to}
  (:action row
    :parameters (?who - botanist ?boat - boat ?from ?to - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?from) (owns ?who ?boat) (moored ?boat ?from)
                       (not (leaky ?boat)) (water ?from ?to))
    :effect (and (not (at ?who ?from)) (at ?who ?to) (not (moored ?boat ?from)) (moored ?boat ?to)))

  ;@action brew: {who} brewed a flask of poppy tea
  (:action brew
    :parameters (?who - botanist ?where - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?where) (herbs-in ?where) (not (has-tea ?who)))
    :effect (has-tea ?who))

  ;@action drug: {who} poured {guest} a generous cup
  (:action drug
    :parameters (?who ?guest - botanist ?where - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?where) (has-tea ?who)
                       (not (asleep ?guest)) (at ?guest ?where) (not (= ?who ?guest)))
    :effect (and (not (has-tea ?who)) (asleep ?guest)))

  ;@action steal-away: {who} slipped across to {to} in {owner}'s boat
  (:action steal-away
    :parameters (?who ?owner - botanist ?boat - boat ?from ?to - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?from) (owns ?owner ?boat) (asleep ?owner)
                       (moored ?boat ?from) (not (leaky ?boat)) (water ?from ?to))
    :effect (and (not (at ?who ?from)) (at ?who ?to) (not (moored ?boat ?from)) (moored ?boat ?to)))

  ;@action dig-up: {who} dug up {flower}
  (:action dig-up
    :parameters (?who - botanist ?flower - flower ?where - place) :actors (?who)
    :precondition (and (not (asleep ?who)) (at ?who ?where) (grows ?flower ?where))
    :effect (and (not (grows ?flower ?where)) (holds ?who ?flower)))

  ;@action name: {who} named {flower} after {who}
  (:action name
    :parameters (?who - botanist ?flower - flower) :actors (?who)
    :precondition (and (not (asleep ?who)) (holds ?who ?flower))
    :effect (named ?who ?flower)))
