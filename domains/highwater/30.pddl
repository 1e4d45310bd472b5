; 30 objects, 2 threads; a story of 17 steps exists
(define (problem highwater-30-1)
  (:domain highwater)
  (:objects
    blue-power-cord - cable
    brown-blasting-charge - charge
    emil-eng mina-baptiste cal-khan yusuf-diaz cora-joyce bea-baptiste june-eng nora-holt - civilian
    blue-music-box dusty-violin small-diary brown-doll battered-watch stained-doll green-locket - keepsake
    hana-finch farah-reyes - medic
    white-first-aid-box - medkit
    femi-joyce jonas-finch - scavenger
    kiln-lane castle-laundry ivy-laundry quarry-wharf silver-depot forge-wharf barley-crypt ferry-lane - site)
  ;@name barley-crypt: the Barley crypt
  ;@name battered-watch: the battered watch
  ;@name bea-baptiste: Bea Baptiste
  ;@name blue-music-box: the blue music box
  ;@name blue-power-cord: the blue power cord
  ;@name brown-blasting-charge: the brown blasting charge
  ;@name brown-doll: the brown doll
  ;@name cal-khan: Cal Khan
  ;@name castle-laundry: the Castle laundry
  ;@name cora-joyce: Cora Joyce
  ;@name dusty-violin: the dusty violin
  ;@name emil-eng: Emil Eng
  ;@name farah-reyes: Farah Reyes
  ;@name femi-joyce: Femi Joyce
  ;@name ferry-lane: Ferry Lane
  ;@name forge-wharf: Forge Wharf
  ;@name green-locket: the green locket
  ;@name hana-finch: Hana Finch
  ;@name ivy-laundry: the Ivy laundry
  ;@name jonas-finch: Jonas Finch
  ;@name june-eng: June Eng
  ;@name kiln-lane: Kiln Lane
  ;@name mina-baptiste: Mina Baptiste
  ;@name nora-holt: Nora Holt
  ;@name quarry-wharf: Quarry Wharf
  ;@name silver-depot: the Silver depot
  ;@name small-diary: the small diary
  ;@name stained-doll: the stained doll
  ;@name white-first-aid-box: the white first aid box
  ;@name yusuf-diaz: Yusuf Diaz
  ;@pronoun bea-baptiste: she
  ;@pronoun cal-khan: he
  ;@pronoun cora-joyce: she
  ;@pronoun emil-eng: he
  ;@pronoun farah-reyes: she
  ;@pronoun femi-joyce: he
  ;@pronoun hana-finch: she
  ;@pronoun jonas-finch: he
  ;@pronoun june-eng: she
  ;@pronoun mina-baptiste: she
  ;@pronoun nora-holt: she
  ;@pronoun yusuf-diaz: he
  (:init
    (at nora-holt kiln-lane) (at jonas-finch kiln-lane) (at yusuf-diaz kiln-lane) (at cal-khan quarry-wharf)
    (at mina-baptiste kiln-lane) (at femi-joyce quarry-wharf) (at hana-finch ferry-lane) (at bea-baptiste kiln-lane)
    (at emil-eng kiln-lane) (at june-eng kiln-lane) (at cora-joyce ferry-lane) (at farah-reyes quarry-wharf)
    (barred castle-laundry) (dealer june-eng) (dealer cal-khan) (family june-eng mina-baptiste)
    (family jonas-finch hana-finch) (family mina-baptiste cal-khan) (family cora-joyce farah-reyes) (family emil-eng femi-joyce)
    (family cal-khan bea-baptiste) (has june-eng green-locket) (has cal-khan dusty-violin) (has emil-eng stained-doll)
    (heeds yusuf-diaz cora-joyce) (heeds bea-baptiste jonas-finch) (heeds jonas-finch bea-baptiste) (heeds hana-finch farah-reyes)
    (heeds june-eng nora-holt) (heeds nora-holt june-eng) (heeds cora-joyce femi-joyce) (heeds femi-joyce emil-eng)
    (heeds farah-reyes jonas-finch) (heeds cora-joyce yusuf-diaz) (heeds june-eng mina-baptiste) (heeds farah-reyes cora-joyce)
    (heeds bea-baptiste cal-khan) (heeds mina-baptiste cal-khan) (heeds femi-joyce cora-joyce) (hurt hana-finch)
    (intends farah-reyes (not (flooded ivy-laundry))) (levee quarry-wharf ivy-laundry barley-crypt) (lies brown-blasting-charge castle-laundry) (lies white-first-aid-box barley-crypt)
    (lies blue-music-box forge-wharf) (lies blue-power-cord castle-laundry) (lies small-diary forge-wharf) (lies battered-watch forge-wharf)
    (lies brown-doll quarry-wharf) (low ivy-laundry) (low silver-depot) (misses nora-holt blue-music-box)
    (misses yusuf-diaz green-locket) (misses june-eng battered-watch) (misses emil-eng small-diary) (misses hana-finch dusty-violin)
    (misses yusuf-diaz brown-doll) (misses mina-baptiste stained-doll) (path barley-crypt forge-wharf) (path castle-laundry kiln-lane)
    (path ferry-lane forge-wharf) (path quarry-wharf kiln-lane) (path kiln-lane silver-depot) (path forge-wharf barley-crypt)
    (path ivy-laundry forge-wharf) (path ferry-lane quarry-wharf) (path kiln-lane castle-laundry) (path quarry-wharf ferry-lane)
    (path forge-wharf ivy-laundry) (path kiln-lane quarry-wharf) (path forge-wharf quarry-wharf) (path ferry-lane kiln-lane)
    (path kiln-lane ferry-lane) (path forge-wharf ferry-lane) (path silver-depot kiln-lane) (path quarry-wharf forge-wharf)
    (zipline forge-wharf kiln-lane))
  (:goal (and
    (not (hurt hana-finch))
    (not (flooded ivy-laundry)))))
