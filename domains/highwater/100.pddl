; 100 objects, 4 threads; a story of 42 steps exists
(define (problem highwater-100-1)
  (:domain highwater)
  (:objects
    blue-battery brown-power-pack - battery
    red-cable orange-cable - cable
    muddy-mine - charge
    abel-reyes bea-cole ravi-joyce cora-moss dina-okoro hugo-okoro pavel-diaz june-holt leo-ito kira-khan nora-joyce greta-ito leo-finch dev-gale nora-quinn - civilian
    gus-ames cora-baptiste ines-quinn sam-ames - engineer
    worn-jerrycan brown-fuel-can faded-fuel-drum worn-fuel-drum - fuel
    grey-generator muddy-dynamo brown-dynamo blue-dynamo - generator
    faded-violin small-locket white-album white-teapot stained-locket worn-locket worn-doll red-doll yellow-locket black-doll small-diary grey-diary yellow-watch brown-locket old-diary striped-music-box black-music-box muddy-violin plain-watch - keepsake
    vera-khan nora-novak ravi-khan-2 theo-ito ravi-khan priya-pike june-novak olga-quinn lena-khan - medic
    little-first-aid-box orange-first-aid-box - medkit
    black-hamper stained-food-parcel - ration
    edith-moss ines-ames abel-pike kira-diaz leo-diaz vera-quinn cal-joyce ines-okoro edith-khan sam-okoro hana-lund - scavenger
    silver-depot iron-street glover-hill alder-arcade rope-hill mill-hill tanner-lane elm-depot barley-lane fuller-basement glover-bridge orchard-depot eel-hill baker-square lantern-crypt cedar-depot silver-street hazel-garage potter-lane harbour-garage hazel-laundry barley-square - site
    hana-holt kofi-finch bea-baptiste - warden)
  ;@name abel-pike: Abel Pike
  ;@name abel-reyes: Abel Reyes
  ;@name alder-arcade: the Alder arcade
  ;@name baker-square: Baker Square
  ;@name barley-lane: Barley Lane
  ;@name barley-square: Barley Square
  ;@name bea-baptiste: Bea Baptiste
  ;@name bea-cole: Bea Cole
  ;@name black-doll: the black doll
  ;@name black-hamper: the black hamper
  ;@name black-music-box: the black music box
  ;@name blue-battery: the blue battery
  ;@name blue-dynamo: the blue dynamo
  ;@name brown-dynamo: the brown dynamo
  ;@name brown-fuel-can: the brown fuel can
  ;@name brown-locket: the brown locket
  ;@name brown-power-pack: the brown power pack
  ;@name cal-joyce: Cal Joyce
  ;@name cedar-depot: the Cedar depot
  ;@name cora-baptiste: Cora Baptiste
  ;@name cora-moss: Cora Moss
  ;@name dev-gale: Dev Gale
  ;@name dina-okoro: Dina Okoro
  ;@name edith-khan: Edith Khan
  ;@name edith-moss: Edith Moss
  ;@name eel-hill: Eel Hill
  ;@name elm-depot: the Elm depot
  ;@name faded-fuel-drum: the faded fuel drum
  ;@name faded-violin: the faded violin
  ;@name fuller-basement: the Fuller basement
  ;@name glover-bridge: Glover Bridge
  ;@name glover-hill: Glover Hill
  ;@name greta-ito: Greta Ito
  ;@name grey-diary: the grey diary
  ;@name grey-generator: the grey generator
  ;@name gus-ames: Gus Ames
  ;@name hana-holt: Hana Holt
  ;@name hana-lund: Hana Lund
  ;@name harbour-garage: the Harbour garage
  ;@name hazel-garage: the Hazel garage
  ;@name hazel-laundry: the Hazel laundry
  ;@name hugo-okoro: Hugo Okoro
  ;@name ines-ames: Ines Ames
  ;@name ines-okoro: Ines Okoro
  ;@name ines-quinn: Ines Quinn
  ;@name iron-street: Iron Street
  ;@name june-holt: June Holt
  ;@name june-novak: June Novak
  ;@name kira-diaz: Kira Diaz
  ;@name kira-khan: Kira Khan
  ;@name kofi-finch: Kofi Finch
  ;@name lantern-crypt: the Lantern crypt
  ;@name lena-khan: Lena Khan
  ;@name leo-diaz: Leo Diaz
  ;@name leo-finch: Leo Finch
  ;@name leo-ito: Leo Ito
  ;@name little-first-aid-box: the little first aid box
  ;@name mill-hill: Mill Hill
  ;@name muddy-dynamo: the muddy dynamo
  ;@name muddy-mine: the muddy mine
  ;@name muddy-violin: the muddy violin
  ;@name nora-joyce: Nora Joyce
  ;@name nora-novak: Nora Novak
  ;@name nora-quinn: Nora Quinn
  ;@name old-diary: the old diary
  ;@name olga-quinn: Olga Quinn
  ;@name orange-cable: the orange cable
  ;@name orange-first-aid-box: the orange first aid box
  ;@name orchard-depot: the Orchard depot
  ;@name pavel-diaz: Pavel Diaz
  ;@name plain-watch: the plain watch
  ;@name potter-lane: Potter Lane
  ;@name priya-pike: Priya Pike
  ;@name ravi-joyce: Ravi Joyce
  ;@name ravi-khan-2: Ravi Khan 2
  ;@name ravi-khan: Ravi Khan
  ;@name red-cable: the red cable
  ;@name red-doll: the red doll
  ;@name rope-hill: Rope Hill
  ;@name sam-ames: Sam Ames
  ;@name sam-okoro: Sam Okoro
  ;@name silver-depot: the Silver depot
  ;@name silver-street: Silver Street
  ;@name small-diary: the small diary
  ;@name small-locket: the small locket
  ;@name stained-food-parcel: the stained food parcel
  ;@name stained-locket: the stained locket
  ;@name striped-music-box: the striped music box
  ;@name tanner-lane: Tanner Lane
  ;@name theo-ito: Theo Ito
  ;@name vera-khan: Vera Khan
  ;@name vera-quinn: Vera Quinn
  ;@name white-album: the white album
  ;@name white-teapot: the white teapot
  ;@name worn-doll: the worn doll
  ;@name worn-fuel-drum: the worn fuel drum
  ;@name worn-jerrycan: the worn jerrycan
  ;@name worn-locket: the worn locket
  ;@name yellow-locket: the yellow locket
  ;@name yellow-watch: the yellow watch
  ;@pronoun abel-pike: he
  ;@pronoun abel-reyes: he
  ;@pronoun bea-baptiste: she
  ;@pronoun bea-cole: she
  ;@pronoun cal-joyce: he
  ;@pronoun cora-baptiste: she
  ;@pronoun cora-moss: she
  ;@pronoun dev-gale: he
  ;@pronoun dina-okoro: she
  ;@pronoun edith-khan: she
  ;@pronoun edith-moss: she
  ;@pronoun greta-ito: she
  ;@pronoun gus-ames: he
  ;@pronoun hana-holt: she
  ;@pronoun hana-lund: she
  ;@pronoun hugo-okoro: he
  ;@pronoun ines-ames: she
  ;@pronoun ines-okoro: she
  ;@pronoun ines-quinn: she
  ;@pronoun june-holt: she
  ;@pronoun june-novak: she
  ;@pronoun kira-diaz: she
  ;@pronoun kira-khan: she
  ;@pronoun kofi-finch: he
  ;@pronoun lena-khan: she
  ;@pronoun leo-diaz: he
  ;@pronoun leo-finch: he
  ;@pronoun leo-ito: he
  ;@pronoun nora-joyce: she
  ;@pronoun nora-novak: she
  ;@pronoun nora-quinn: she
  ;@pronoun olga-quinn: she
  ;@pronoun pavel-diaz: he
  ;@pronoun priya-pike: she
  ;@pronoun ravi-joyce: he
  ;@pronoun ravi-khan-2: he
  ;@pronoun ravi-khan: he
  ;@pronoun sam-ames: he
  ;@pronoun sam-okoro: he
  ;@pronoun theo-ito: he
  ;@pronoun vera-khan: she
  ;@pronoun vera-quinn: she
  (:init
    (at ines-quinn eel-hill) (at lena-khan iron-street) (at dina-okoro potter-lane) (at theo-ito glover-bridge)
    (at kira-diaz potter-lane) (at pavel-diaz barley-square) (at greta-ito rope-hill) (at cal-joyce eel-hill)
    (at leo-finch glover-hill) (at june-holt potter-lane) (at ravi-khan baker-square) (at ravi-khan-2 rope-hill)
    (at gus-ames barley-square) (at edith-khan eel-hill) (at june-novak baker-square) (at nora-joyce rope-hill)
    (at nora-novak glover-hill) (at kira-khan barley-lane) (at ines-okoro silver-street) (at kofi-finch barley-square)
    (at ravi-joyce mill-hill) (at edith-moss mill-hill) (at nora-quinn fuller-basement) (at bea-cole barley-square)
    (at leo-diaz rope-hill) (at leo-ito rope-hill) (at vera-khan glover-bridge) (at hugo-okoro baker-square)
    (at priya-pike silver-street) (at olga-quinn baker-square) (at sam-okoro barley-lane) (at vera-quinn glover-bridge)
    (at hana-holt eel-hill) (at cora-baptiste rope-hill) (at abel-pike iron-street) (at abel-reyes baker-square)
    (at dev-gale potter-lane) (at cora-moss barley-lane) (at bea-baptiste silver-street) (at hana-lund silver-street)
    (at sam-ames baker-square) (at ines-ames silver-street) (backs greta-ito bea-baptiste) (barred silver-depot)
    (barred hazel-garage) (barred alder-arcade) (barred harbour-garage) (dealer hana-holt)
    (elder greta-ito barley-square) (family cal-joyce hugo-okoro) (family abel-reyes ines-quinn) (family dina-okoro olga-quinn)
    (family kira-khan edith-khan) (family ines-quinn nora-novak) (family bea-baptiste nora-quinn) (family sam-okoro nora-quinn)
    (family cora-baptiste edith-moss) (family cora-moss edith-khan) (family pavel-diaz abel-pike) (family vera-khan june-holt)
    (family june-novak greta-ito) (family ravi-khan-2 leo-ito) (family lena-khan ines-okoro) (family gus-ames greta-ito)
    (family hana-holt kofi-finch) (family bea-cole pavel-diaz) (family ines-ames bea-baptiste) (family ravi-joyce sam-ames)
    (family priya-pike june-novak) (family abel-pike sam-okoro) (family nora-novak hana-holt) (family leo-ito bea-cole)
    (family dev-gale hugo-okoro) (fearful hugo-okoro) (fearful lena-khan) (fearful gus-ames)
    (feeds blue-dynamo potter-lane) (feeds brown-dynamo cedar-depot) (feeds grey-generator fuller-basement) (feeds muddy-dynamo rope-hill)
    (hall barley-square) (has ravi-khan grey-diary) (has nora-joyce muddy-violin) (has hugo-okoro small-locket)
    (has ravi-khan white-album) (has vera-quinn worn-locket) (has dina-okoro black-doll) (has ravi-joyce faded-violin)
    (has abel-reyes brown-power-pack) (has pavel-diaz worn-doll) (has pavel-diaz old-diary) (has cora-baptiste worn-jerrycan)
    (has ravi-khan-2 yellow-watch) (heeds cal-joyce hugo-okoro) (heeds dev-gale hugo-okoro) (heeds edith-moss ines-okoro)
    (heeds vera-quinn hana-lund) (heeds kofi-finch hana-holt) (heeds june-holt nora-joyce) (heeds edith-khan bea-baptiste)
    (heeds hugo-okoro priya-pike) (heeds ines-ames olga-quinn) (heeds bea-cole pavel-diaz) (heeds pavel-diaz abel-pike)
    (heeds edith-khan kira-khan) (heeds abel-reyes ines-quinn) (heeds priya-pike june-novak) (heeds abel-pike sam-okoro)
    (heeds priya-pike hugo-okoro) (heeds nora-novak hana-holt) (heeds olga-quinn ines-ames) (heeds hana-lund ines-ames)
    (heeds hana-lund vera-quinn) (heeds theo-ito greta-ito) (heeds sam-ames bea-baptiste) (heeds ravi-khan kira-diaz)
    (heeds leo-diaz june-holt) (heeds theo-ito ines-ames) (heeds bea-baptiste edith-khan) (heeds dina-okoro olga-quinn)
    (heeds nora-joyce june-holt) (heeds cora-baptiste edith-moss) (heeds kira-diaz nora-quinn) (heeds bea-cole leo-ito)
    (heeds ines-okoro lena-khan) (heeds ines-ames hana-lund) (heeds june-holt vera-khan) (heeds sam-okoro nora-quinn)
    (heeds gus-ames greta-ito) (heeds ravi-khan-2 leo-ito) (heeds june-novak greta-ito) (heeds june-holt leo-diaz)
    (heeds leo-finch edith-moss) (heeds nora-quinn kira-diaz) (heeds ines-okoro theo-ito) (heeds ines-quinn nora-novak)
    (heeds edith-khan cora-moss) (heeds sam-ames ravi-joyce) (heeds edith-moss leo-finch) (heeds kira-diaz ravi-khan)
    (heeds ines-okoro edith-moss) (hurt edith-moss) (hurt bea-baptiste) (hurt vera-khan)
    (intends kofi-finch (governs kofi-finch barley-square)) (intends greta-ito (not (flooded orchard-depot))) (levee mill-hill orchard-depot lantern-crypt) (lies stained-locket rope-hill)
    (lies orange-cable silver-street) (lies red-doll silver-depot) (lies faded-fuel-drum rope-hill) (lies brown-fuel-can rope-hill)
    (lies white-teapot iron-street) (lies little-first-aid-box mill-hill) (lies yellow-locket silver-street) (lies plain-watch hazel-garage)
    (lies brown-locket glover-hill) (lies muddy-mine hazel-garage) (lies orange-first-aid-box baker-square) (lies red-cable silver-street)
    (lies striped-music-box baker-square) (lies blue-battery rope-hill) (lies small-diary rope-hill) (lies black-music-box rope-hill)
    (lies worn-fuel-drum cedar-depot) (lies stained-food-parcel barley-square) (lies black-hamper iron-street) (low cedar-depot)
    (low orchard-depot) (low hazel-laundry) (low fuller-basement) (low elm-depot)
    (misses gus-ames small-locket) (misses bea-baptiste muddy-violin) (misses nora-quinn worn-locket) (misses ravi-khan white-album)
    (misses leo-diaz old-diary) (misses kira-diaz plain-watch) (misses june-holt black-music-box) (misses hana-lund stained-locket)
    (misses kira-diaz yellow-locket) (misses cora-moss faded-violin) (misses gus-ames worn-doll) (misses cora-baptiste black-doll)
    (misses nora-joyce yellow-watch) (misses hugo-okoro striped-music-box) (misses nora-novak grey-diary) (misses cal-joyce small-diary)
    (misses bea-cole white-teapot) (misses olga-quinn brown-locket) (misses leo-diaz red-doll) (path potter-lane iron-street)
    (path iron-street eel-hill) (path tanner-lane rope-hill) (path barley-square mill-hill) (path hazel-garage rope-hill)
    (path mill-hill glover-bridge) (path eel-hill silver-street) (path baker-square mill-hill) (path eel-hill barley-lane)
    (path glover-bridge silver-street) (path silver-street mill-hill) (path glover-bridge barley-square) (path lantern-crypt mill-hill)
    (path barley-lane alder-arcade) (path baker-square elm-depot) (path alder-arcade barley-lane) (path harbour-garage eel-hill)
    (path hazel-laundry rope-hill) (path eel-hill iron-street) (path glover-hill iron-street) (path silver-street eel-hill)
    (path rope-hill iron-street) (path mill-hill baker-square) (path eel-hill silver-depot) (path eel-hill harbour-garage)
    (path orchard-depot baker-square) (path iron-street glover-hill) (path baker-square fuller-basement) (path rope-hill glover-hill)
    (path mill-hill barley-square) (path baker-square eel-hill) (path mill-hill silver-street) (path barley-lane iron-street)
    (path silver-street baker-square) (path silver-depot eel-hill) (path barley-square glover-bridge) (path rope-hill hazel-garage)
    (path mill-hill tanner-lane) (path mill-hill rope-hill) (path iron-street potter-lane) (path eel-hill baker-square)
    (path baker-square silver-street) (path silver-street glover-bridge) (path elm-depot baker-square) (path glover-hill rope-hill)
    (path rope-hill tanner-lane) (path barley-lane eel-hill) (path iron-street rope-hill) (path glover-bridge mill-hill)
    (path baker-square cedar-depot) (path rope-hill hazel-laundry) (path iron-street barley-lane) (path baker-square rope-hill)
    (path potter-lane rope-hill) (path rope-hill baker-square) (path tanner-lane mill-hill) (path cedar-depot baker-square)
    (path mill-hill lantern-crypt) (path rope-hill mill-hill) (path baker-square orchard-depot) (path fuller-basement baker-square)
    (path rope-hill potter-lane) (stands blue-dynamo iron-street) (stands brown-dynamo tanner-lane) (stands muddy-dynamo baker-square)
    (stands grey-generator rope-hill) (zipline barley-square silver-street) (zipline potter-lane tanner-lane) (zipline barley-lane baker-square))
  (:goal (and
    (governs kofi-finch barley-square)
    (not (flooded orchard-depot))
    (not (hurt bea-baptiste))
    (not (stranded nora-quinn)))))
