; Highwater: a city in the week after a flood. Cellars stay dry only while their pumps have power, fuel and
; medicine run out, ziplines and the river go one way, and a levee that drains one street drowns another.
(define (domain highwater)
  (:requirements :adl :derived-predicates :intentionality :delegation)
  (:types person site item generator boat - object
          warden engineer medic scavenger skipper civilian - person
          fuel cable charge battery keepsake perishable - item
          medkit ration - perishable)
  (:predicates
    (at ?who - person ?where - site) (path ?from ?to - site) (zipline ?from ?to - site) (barred ?where - site)
    (has ?who - person ?what - item) (lies ?what - item ?where - site)
    ; water and power
    (low ?where - site) (flooded ?where - site) (powered ?where - site) (levee ?where ?dry ?wet - site)
    (stands ?engine - generator ?where - site) (running ?engine - generator)
    (feeds ?engine - generator ?where - site) (spare-line ?engine - generator ?where - site)
    (wired ?from ?to - site) (downed-line ?from ?to - site)
    (mast ?where - site) (on-air ?where - site) (listens ?who - person ?where - site)
    ; people
    (hurt ?who - person) (stranded ?who - person) (fearful ?who - person) (safe ?who - person)
    (family ?who ?whom - person) (heeds ?who ?whom - person) (misses ?who - person ?what - keepsake)
    (dealer ?who - person)
    (elder ?who - person ?hall - site) (backs ?who - person ?whom - warden)
    (hall ?where - site) (governs ?who - warden ?hall - site)
    ; the river
    (current ?from ?to - site) (haven ?where - site) (moored ?boat - boat ?where - site)
    (helms ?who - skipper ?boat - boat) (aboard ?who - person ?boat - boat)
    (fuelled ?boat - boat) (reserve ?boat - boat))
  (:delegatable has barred flooded stranded hurt)

  ;@fact at: {who} is at {where}
  ;@fact has: {who} has {what}
  ;@aim has: get hold of {what}
  ;@deed has: bring {who} {what}
  ;@fact barred: {where} is barred
  ;@fact not barred: {where} is open
  ;@deed not barred: help open {where}
  ;@fact flooded: {where} is under water
  ;@fact not flooded: {where} is dry
  ;@deed not flooded: drain {where}
  ;@fact powered: {where} has power
  ;@fact stranded: {who} is trapped by the water
  ;@fact not stranded: {who} is out of danger
  ;@deed not stranded: save {who} from the water
  ;@fact not hurt: {who} is well again
  ;@deed not hurt: get {who} patched up
  ;@fact on-air: the warning goes out from {where}
  ;@deed on-air: send the warning from {where}
  ;@fact safe: {who} is safe
  ;@aim safe: get out of the city
  ;@fact governs: {who} is in charge at {hall}
  ;@aim governs: take charge at {hall}

  (:derived (powered ?where - site)
    (or (exists (?engine - generator) (and (running ?engine) (feeds ?engine ?where)))
        (exists (?from - site) (and (wired ?from ?where) (powered ?from)))))
  (:derived (flooded ?where - site) (and (low ?where) (not (powered ?where))))
  (:derived (stranded ?who - person) (exists (?where - site) (and (at ?who ?where) (flooded ?where))))

  ; Water ruins food and medicine.
  (:axiom :vars (?what - perishable ?where - site)
    :context (and (lies ?what ?where) (flooded ?where))
    :implies (not (lies ?what ?where)))
  ; Families look after their own.
  (:axiom :vars (?who ?whom - person)
    :context (and (family ?who ?whom) (stranded ?whom))
    :implies (intends ?who (not (stranded ?whom))))
  (:axiom :vars (?who ?whom - person)
    :context (and (family ?who ?whom) (hurt ?whom))
    :implies (intends ?who (not (hurt ?whom))))
  (:axiom :vars (?who - person ?where - site)
    :context (and (at ?who ?where) (haven ?where))
    :implies (safe ?who))

  ; Getting about
  ;@action walk: {who} waded to {to}
  (:action walk
    :parameters (?who - person ?from ?to - site) :actors (?who)
    :precondition (and (at ?who ?from) (path ?from ?to) (not (hurt ?who)) (not (stranded ?who))
                       (not (flooded ?to)) (not (barred ?to)))
    :effect (and (not (at ?who ?from)) (at ?who ?to)))
  ; It takes both hands, so cans of fuel stay behind.
  ;@action slide: {who} rode the zipline down to {to}
  (:action slide
    :parameters (?who - person ?from ?to - site) :actors (?who)
    :precondition (and (at ?who ?from) (zipline ?from ?to) (not (hurt ?who)))
    :effect (and (not (at ?who ?from)) (at ?who ?to)
                 (forall (?can - fuel) (when (has ?who ?can) (and (not (has ?who ?can)) (lies ?can ?from))))))
  ;@action heave: {who} and {helper} heaved up the shutter of {door}
  (:action heave
    :parameters (?who ?helper - person ?here ?door - site) :actors (?who ?helper)
    :precondition (and (not (= ?who ?helper)) (at ?who ?here) (at ?helper ?here) (path ?here ?door) (barred ?door)
                       (not (hurt ?who)) (not (hurt ?helper)))
    :effect (not (barred ?door)))

  ; Things
  ;@action take: {who} picked up {what}
  (:action take
    :parameters (?who - person ?what - item ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (lies ?what ?here) (not (flooded ?here)))
    :effect (and (not (lies ?what ?here)) (has ?who ?what)))
  ;@action hand-over: {who} handed {what} to {whom}
  (:action hand-over
    :parameters (?who ?whom - person ?what - item ?here - site) :actors (?who)
    :precondition (and (not (= ?who ?whom)) (at ?who ?here) (at ?whom ?here) (has ?who ?what))
    :effect (and (not (has ?who ?what)) (has ?whom ?what)))
  ;@action barter: {who} traded {price} to {dealer} for {ware}
  (:action barter
    :parameters (?who ?dealer - person ?price - keepsake ?ware - item ?here - site) :actors (?who ?dealer)
    :precondition (and (not (= ?who ?dealer)) (not (= ?price ?ware)) (dealer ?dealer) (misses ?dealer ?price)
                       (at ?who ?here) (at ?dealer ?here) (has ?who ?price) (has ?dealer ?ware))
    :effect (and (not (has ?who ?price)) (has ?dealer ?price) (not (has ?dealer ?ware)) (has ?who ?ware)))

  ; Orders
  ;@action ask: {who} asked {whom} to {goal}
  (:action ask
    :parameters (?who ?whom - person ?here - site ?goal - expression) :actors (?who)
    :precondition (and (heeds ?whom ?who) (at ?who ?here) (at ?whom ?here))
    :effect (intends ?whom ?goal))
  ;@action radio: {who} spent {battery} on a radio call, asking {whom} to {goal}
  (:action radio
    :parameters (?who ?whom - person ?battery - battery ?goal - expression) :actors (?who)
    :precondition (and (heeds ?whom ?who) (has ?who ?battery))
    :effect (and (not (has ?who ?battery)) (intends ?whom ?goal)))

  ; Water and power
  ;@action start: {who} started {engine} with {can}
  (:action start
    :parameters (?who - engineer ?engine - generator ?can - fuel ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (stands ?engine ?here) (has ?who ?can) (not (running ?engine)))
    :effect (and (running ?engine) (not (has ?who ?can))))
  ;@action splice: {who} ran {cable} out to {to}
  (:action splice
    :parameters (?who - engineer ?cable - cable ?here ?to - site) :actors (?who)
    :precondition (and (at ?who ?here) (powered ?here) (downed-line ?here ?to) (has ?who ?cable))
    :effect (and (wired ?here ?to) (not (downed-line ?here ?to)) (not (has ?who ?cable))))
  ; The old lines burn out, so there is no switching back.
  ;@action reroute: {who} switched {engine} over to {to}
  (:action reroute
    :parameters (?who - engineer ?engine - generator ?here ?to - site) :actors (?who)
    :precondition (and (at ?who ?here) (stands ?engine ?here) (running ?engine) (spare-line ?engine ?to))
    :effect (and (forall (?old - site) (when (feeds ?engine ?old) (not (feeds ?engine ?old))))
                 (feeds ?engine ?to) (not (spare-line ?engine ?to))))
  ;@action blast: {who} blew the levee with {charge}, sending the water from {dry} into {wet}
  (:action blast
    :parameters (?who - person ?charge - charge ?here ?dry ?wet - site) :actors (?who)
    :precondition (and (at ?who ?here) (levee ?here ?dry ?wet) (has ?who ?charge))
    :effect (and (not (levee ?here ?dry ?wet)) (not (has ?who ?charge)) (not (low ?dry)) (low ?wet)))
  ;@action broadcast: {who} broadcast the warning to leave the city
  (:action broadcast
    :parameters (?who - person ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (mast ?here) (powered ?here))
    :effect (and (on-air ?here)
                 (forall (?other - person) (when (listens ?other ?here) (intends ?other (safe ?other))))))

  ; Care and politics
  ;@action treat: {who} patched up {whom} with {kit}
  (:action treat
    :parameters (?who - medic ?whom - person ?kit - medkit ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (at ?whom ?here) (hurt ?whom) (has ?who ?kit))
    :effect (and (not (hurt ?whom)) (not (has ?who ?kit))))
  ;@action win-over: {who} won {whom} over with {food}
  (:action win-over
    :parameters (?who - warden ?whom - person ?food - ration ?here - site) :actors (?who)
    :precondition (and (not (= ?who ?whom)) (at ?who ?here) (at ?whom ?here) (has ?who ?food))
    :effect (and (not (has ?who ?food)) (backs ?whom ?who)
                 (forall (?rival - warden)
                   (when (and (backs ?whom ?rival) (not (= ?rival ?who))) (not (backs ?whom ?rival))))))
  ;@action take-charge: {who} took charge at {hall}, with every elder's blessing
  (:action take-charge
    :parameters (?who - warden ?hall - site) :actors (?who)
    :precondition (and (at ?who ?hall) (hall ?hall)
                       (forall (?elder - person) (imply (elder ?elder ?hall) (backs ?elder ?who)))
                       (not (exists (?rival - warden) (governs ?rival ?hall))))
    :effect (governs ?who ?hall))

  ; The river. A can of fuel lasts for two legs.
  ;@action refuel: {who} filled the tank of {boat} from {can}
  (:action refuel
    :parameters (?who - skipper ?boat - boat ?can - fuel ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (moored ?boat ?here) (has ?who ?can))
    :effect (and (fuelled ?boat) (reserve ?boat) (not (has ?who ?can))))
  ;@action board: {who} climbed aboard {boat}
  (:action board
    :parameters (?who - person ?boat - boat ?here - site) :actors (?who)
    :precondition (and (at ?who ?here) (moored ?boat ?here) (not (hurt ?who)))
    :effect (and (not (at ?who ?here)) (aboard ?who ?boat)))
  ; No skipper casts off without the family.
  ;@action sail: {who} took {boat} downriver to {to}
  (:action sail
    :parameters (?who - skipper ?boat - boat ?from ?to - site) :actors (?who)
    :precondition (and (helms ?who ?boat) (aboard ?who ?boat) (moored ?boat ?from) (current ?from ?to) (fuelled ?boat)
                       (forall (?kin - person) (imply (family ?who ?kin) (aboard ?kin ?boat))))
    :effect (and (not (moored ?boat ?from)) (moored ?boat ?to) (not (reserve ?boat))
                 (when (not (reserve ?boat)) (not (fuelled ?boat)))))
  ;@action land: {who} stepped ashore at {here}
  (:action land
    :parameters (?who - person ?boat - boat ?here - site) :actors (?who)
    :precondition (and (aboard ?who ?boat) (moored ?boat ?here))
    :effect (and (not (aboard ?who ?boat)) (at ?who ?here)))

  ; Happenings, which give people their goals.
  ;@action remember: {who} remembered {what}, lost on the night of the flood
  (:action remember
    :parameters (?who - person ?what - keepsake)
    :precondition (and (misses ?who ?what) (not (has ?who ?what)))
    :effect (intends ?who (has ?who ?what)))
  ;@action lose-heart: {who} watched the water rise and lost heart
  (:action lose-heart
    :parameters (?who - person)
    :precondition (fearful ?who)
    :effect (intends ?who (safe ?who))))
