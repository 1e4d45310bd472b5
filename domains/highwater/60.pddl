; 60 objects, 3 threads; a story of 26 steps exists
(define (problem highwater-60-8)
  (:domain highwater)
  (:objects
    stained-power-pack - battery
    white-teal - boat
    small-power-cord green-power-cord - cable
    faded-satchel-charge striped-satchel-charge - charge
    ravi-finch ines-moss ivan-finch milo-finch olga-gale vera-moss dev-pike cora-khan vera-baptiste edith-diaz dina-pike abel-ames cal-okoro - civilian
    ines-quinn lena-okoro lena-finch - engineer
    stained-fuel-drum spare-fuel-can worn-fuel-drum - fuel
    muddy-generator - generator
    spare-diary grey-locket red-doll small-album old-violin old-diary green-watch faded-album striped-diary - keepsake
    cora-lund dina-holt vera-lund - medic
    small-first-aid-box striped-medkit stained-first-aid-box - medkit
    striped-hamper scratched-sack-of-rice - ration
    yusuf-khan pavel-okoro june-baptiste - scavenger
    ivy-bridge weaver-basement baker-hill dyer-lane beacon-hill anchor-camp kiln-basement lime-wharf baker-garage weaver-wharf garden-hill - site
    ivan-quinn - skipper
    bea-quinn bea-moss - warden)
  ;@name abel-ames: Abel Ames
  ;@name anchor-camp: Anchor Camp
  ;@name baker-garage: the Baker garage
  ;@name baker-hill: Baker Hill
  ;@name bea-moss: Bea Moss
  ;@name bea-quinn: Bea Quinn
  ;@name beacon-hill: Beacon Hill
  ;@name cal-okoro: Cal Okoro
  ;@name cora-khan: Cora Khan
  ;@name cora-lund: Cora Lund
  ;@name dev-pike: Dev Pike
  ;@name dina-holt: Dina Holt
  ;@name dina-pike: Dina Pike
  ;@name dyer-lane: Dyer Lane
  ;@name edith-diaz: Edith Diaz
  ;@name faded-album: the faded album
  ;@name faded-satchel-charge: the faded satchel charge
  ;@name garden-hill: Garden Hill
  ;@name green-power-cord: the green power cord
  ;@name green-watch: the green watch
  ;@name grey-locket: the grey locket
  ;@name ines-moss: Ines Moss
  ;@name ines-quinn: Ines Quinn
  ;@name ivan-finch: Ivan Finch
  ;@name ivan-quinn: Ivan Quinn
  ;@name ivy-bridge: Ivy Bridge
  ;@name june-baptiste: June Baptiste
  ;@name kiln-basement: the Kiln basement
  ;@name lena-finch: Lena Finch
  ;@name lena-okoro: Lena Okoro
  ;@name lime-wharf: Lime Wharf
  ;@name milo-finch: Milo Finch
  ;@name muddy-generator: the muddy generator
  ;@name old-diary: the old diary
  ;@name old-violin: the old violin
  ;@name olga-gale: Olga Gale
  ;@name pavel-okoro: Pavel Okoro
  ;@name ravi-finch: Ravi Finch
  ;@name red-doll: the red doll
  ;@name scratched-sack-of-rice: the scratched sack of rice
  ;@name small-album: the small album
  ;@name small-first-aid-box: the small first aid box
  ;@name small-power-cord: the small power cord
  ;@name spare-diary: the spare diary
  ;@name spare-fuel-can: the spare fuel can
  ;@name stained-first-aid-box: the stained first aid box
  ;@name stained-fuel-drum: the stained fuel drum
  ;@name stained-power-pack: the stained power pack
  ;@name striped-diary: the striped diary
  ;@name striped-hamper: the striped hamper
  ;@name striped-medkit: the striped medkit
  ;@name striped-satchel-charge: the striped satchel charge
  ;@name vera-baptiste: Vera Baptiste
  ;@name vera-lund: Vera Lund
  ;@name vera-moss: Vera Moss
  ;@name weaver-basement: the Weaver basement
  ;@name weaver-wharf: Weaver Wharf
  ;@name white-teal: the White Teal
  ;@name worn-fuel-drum: the worn fuel drum
  ;@name yusuf-khan: Yusuf Khan
  ;@pronoun abel-ames: he
  ;@pronoun bea-moss: she
  ;@pronoun bea-quinn: she
  ;@pronoun cal-okoro: he
  ;@pronoun cora-khan: she
  ;@pronoun cora-lund: she
  ;@pronoun dev-pike: he
  ;@pronoun dina-holt: she
  ;@pronoun dina-pike: she
  ;@pronoun edith-diaz: she
  ;@pronoun ines-moss: she
  ;@pronoun ines-quinn: she
  ;@pronoun ivan-finch: he
  ;@pronoun ivan-quinn: he
  ;@pronoun june-baptiste: she
  ;@pronoun lena-finch: she
  ;@pronoun lena-okoro: she
  ;@pronoun milo-finch: he
  ;@pronoun olga-gale: she
  ;@pronoun pavel-okoro: he
  ;@pronoun ravi-finch: he
  ;@pronoun vera-baptiste: she
  ;@pronoun vera-lund: she
  ;@pronoun vera-moss: she
  ;@pronoun yusuf-khan: he
  (:init
    (at abel-ames ivy-bridge) (at june-baptiste baker-hill) (at yusuf-khan weaver-wharf) (at lena-okoro beacon-hill)
    (at milo-finch lime-wharf) (at pavel-okoro garden-hill) (at lena-finch baker-hill) (at ivan-finch beacon-hill)
    (at ivan-quinn beacon-hill) (at dina-holt lime-wharf) (at cal-okoro weaver-wharf) (at ines-quinn weaver-wharf)
    (at edith-diaz weaver-wharf) (at ravi-finch lime-wharf) (at olga-gale ivy-bridge) (at bea-quinn beacon-hill)
    (at cora-khan dyer-lane) (at dina-pike baker-hill) (at cora-lund garden-hill) (at vera-lund ivy-bridge)
    (at vera-baptiste lime-wharf) (at ines-moss kiln-basement) (at dev-pike weaver-wharf) (at bea-moss lime-wharf)
    (at vera-moss lime-wharf) (barred baker-garage) (current weaver-wharf anchor-camp) (dealer olga-gale)
    (dealer cora-khan) (downed-line weaver-wharf garden-hill) (elder olga-gale dyer-lane) (family cora-khan ravi-finch)
    (family vera-lund edith-diaz) (family bea-quinn ines-moss) (family edith-diaz ivan-finch) (family vera-moss dina-holt)
    (family vera-baptiste ivan-finch) (family milo-finch ines-moss) (family cal-okoro ines-moss) (family yusuf-khan cora-khan)
    (family ravi-finch ines-quinn) (family lena-okoro olga-gale) (fearful bea-moss) (fearful vera-baptiste)
    (fearful dina-pike) (fearful cal-okoro) (feeds muddy-generator kiln-basement) (hall dyer-lane)
    (has bea-quinn stained-power-pack) (has cal-okoro striped-satchel-charge) (has lena-finch old-violin) (has abel-ames striped-medkit)
    (has cal-okoro worn-fuel-drum) (has dina-pike striped-diary) (has lena-finch small-album) (has milo-finch faded-album)
    (has vera-lund stained-fuel-drum) (has edith-diaz small-power-cord) (has olga-gale spare-fuel-can) (has ravi-finch striped-hamper)
    (has yusuf-khan grey-locket) (haven anchor-camp) (heeds bea-moss lena-finch) (heeds june-baptiste dina-pike)
    (heeds yusuf-khan lena-finch) (heeds lena-finch yusuf-khan) (heeds cora-khan ravi-finch) (heeds ines-quinn bea-quinn)
    (heeds abel-ames edith-diaz) (heeds ines-moss milo-finch) (heeds cora-khan yusuf-khan) (heeds edith-diaz vera-lund)
    (heeds ivan-finch dev-pike) (heeds lena-finch bea-moss) (heeds edith-diaz ivan-finch) (heeds pavel-okoro ines-quinn)
    (heeds dev-pike ines-moss) (heeds ravi-finch ines-quinn) (heeds june-baptiste vera-lund) (heeds lena-okoro olga-gale)
    (heeds dina-pike june-baptiste) (heeds dev-pike ivan-finch) (heeds vera-lund june-baptiste) (heeds cora-lund vera-moss)
    (heeds cal-okoro ines-moss) (heeds ines-moss dev-pike) (heeds edith-diaz abel-ames) (heeds ivan-finch vera-baptiste)
    (helms ivan-quinn white-teal) (hurt dev-pike) (hurt dina-holt) (hurt edith-diaz)
    (intends bea-quinn (governs bea-quinn dyer-lane)) (levee weaver-wharf garden-hill beacon-hill) (lies spare-diary ivy-bridge) (lies faded-satchel-charge beacon-hill)
    (lies old-diary beacon-hill) (lies stained-first-aid-box weaver-basement) (lies scratched-sack-of-rice beacon-hill) (lies red-doll baker-garage)
    (lies green-power-cord lime-wharf) (lies small-first-aid-box garden-hill) (lies green-watch beacon-hill) (listens dina-holt weaver-wharf)
    (low kiln-basement) (mast weaver-wharf) (misses vera-moss grey-locket) (misses dina-pike green-watch)
    (misses dev-pike faded-album) (misses dina-holt red-doll) (misses ivan-finch old-violin) (misses cal-okoro striped-diary)
    (misses dina-holt small-album) (misses olga-gale old-diary) (misses olga-gale spare-diary) (moored white-teal weaver-wharf)
    (path beacon-hill baker-hill) (path garden-hill ivy-bridge) (path lime-wharf dyer-lane) (path baker-hill garden-hill)
    (path dyer-lane beacon-hill) (path dyer-lane weaver-wharf) (path weaver-basement lime-wharf) (path lime-wharf garden-hill)
    (path lime-wharf baker-garage) (path garden-hill dyer-lane) (path beacon-hill ivy-bridge) (path weaver-wharf kiln-basement)
    (path ivy-bridge beacon-hill) (path beacon-hill garden-hill) (path weaver-wharf beacon-hill) (path kiln-basement weaver-wharf)
    (path baker-garage lime-wharf) (path garden-hill baker-hill) (path ivy-bridge garden-hill) (path baker-hill beacon-hill)
    (path garden-hill beacon-hill) (path dyer-lane garden-hill) (path garden-hill lime-wharf) (path beacon-hill weaver-wharf)
    (path lime-wharf weaver-basement) (path weaver-wharf dyer-lane) (path beacon-hill dyer-lane) (path dyer-lane lime-wharf)
    (spare-line muddy-generator weaver-wharf) (stands muddy-generator lime-wharf) (zipline beacon-hill lime-wharf))
  (:goal (and
    (not (stranded ines-moss))
    (not (hurt dina-holt))
    (governs bea-quinn dyer-lane))))
