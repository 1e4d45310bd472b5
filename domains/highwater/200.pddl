; 200 objects, 6 threads; a story of 60 steps exists
(define (problem highwater-200-2)
  (:domain highwater)
  (:objects
    small-power-pack - battery
    scratched-egret - boat
    battered-power-cord - cable
    yellow-blasting-charge faded-blasting-charge - charge
    farah-reyes ravi-finch nils-ito dev-khan edith-quinn tess-reyes omar-khan ines-pike sam-lund kira-baptiste farah-lund lena-okoro june-ito farah-ito emil-joyce pavel-pike dina-eng cora-pike nils-moss mina-okoro farah-joyce gus-baptiste hugo-cole yusuf-lund lena-khan femi-lund greta-pike gus-lund edith-novak nora-okoro ravi-diaz milo-moss ada-lund gus-reyes bea-quinn hana-novak femi-diaz boris-lund sam-eng olga-moss priya-pike greta-finch - civilian
    jonas-khan leo-reyes cora-ito priya-cole greta-holt ines-diaz - engineer
    old-fuel-drum little-fuel-can blue-jerrycan spare-fuel-can old-jerrycan grey-fuel-drum - fuel
    blue-generator white-dynamo dusty-dynamo red-generator spare-generator grey-generator orange-generator - generator
    spare-violin old-diary red-doll black-violin dented-diary orange-violin stained-doll dusty-album muddy-album green-album yellow-watch orange-locket muddy-locket scratched-doll faded-diary green-music-box orange-teapot muddy-doll old-music-box green-teapot grey-doll stained-album striped-watch orange-diary heavy-watch yellow-music-box blue-watch striped-music-box little-album black-locket white-doll battered-diary black-violin-2 spare-music-box spare-album dented-teapot white-violin brown-watch white-watch - keepsake
    nils-reyes dev-pike tess-ames dev-okoro farah-quinn tess-diaz mina-lund bea-gale cal-quinn ivan-quinn theo-finch ivan-ames - medic
    orange-medkit blue-first-aid-box brown-medkit little-first-aid-box green-first-aid-box red-first-aid-box plain-first-aid-box battered-medkit heavy-first-aid-box - medkit
    plain-sack-of-rice faded-sack-of-rice yellow-food-parcel brown-sack-of-rice - ration
    dina-novak edith-pike theo-ames yusuf-quinn omar-okoro theo-lund pavel-finch boris-cole bea-lund cal-khan greta-finch-2 nora-gale - scavenger
    mason-arcade fuller-hill salt-lane cedar-depot barley-street beacon-square eel-arcade rope-bridge iron-hill orchard-wharf mill-street quarry-library potter-street garden-school weaver-school willow-garage hazel-square quarry-wharf cedar-wharf hazel-depot canal-bridge baker-square ivy-library ivy-wharf hazel-school orchard-square garden-bridge silver-school potter-square dyer-school orchard-school fuller-arcade fuller-bridge mason-wharf cooper-basement tanner-school silver-arcade quarry-lane castle-hill weaver-heights ivy-cellar ferry-laundry heron-laundry ferry-arcade hazel-wharf mason-library mason-square baker-lane corn-arcade castle-library - site
    gus-finch - skipper
    sana-lund hana-baptiste sana-finch boris-eng edith-ito femi-cole yusuf-ames - warden)
  ;@name ada-lund: Ada Lund
  ;@name baker-lane: Baker Lane
  ;@name baker-square: Baker Square
  ;@name barley-street: Barley Street
  ;@name battered-diary: the battered diary
  ;@name battered-medkit: the battered medkit
  ;@name battered-power-cord: the battered power cord
  ;@name bea-gale: Bea Gale
  ;@name bea-lund: Bea Lund
  ;@name bea-quinn: Bea Quinn
  ;@name beacon-square: Beacon Square
  ;@name black-locket: the black locket
  ;@name black-violin-2: the black violin 2
  ;@name black-violin: the black violin
  ;@name blue-first-aid-box: the blue first aid box
  ;@name blue-generator: the blue generator
  ;@name blue-jerrycan: the blue jerrycan
  ;@name blue-watch: the blue watch
  ;@name boris-cole: Boris Cole
  ;@name boris-eng: Boris Eng
  ;@name boris-lund: Boris Lund
  ;@name brown-medkit: the brown medkit
  ;@name brown-sack-of-rice: the brown sack of rice
  ;@name brown-watch: the brown watch
  ;@name cal-khan: Cal Khan
  ;@name cal-quinn: Cal Quinn
  ;@name canal-bridge: Canal Bridge
  ;@name castle-hill: Castle Hill
  ;@name castle-library: the Castle library
  ;@name cedar-depot: the Cedar depot
  ;@name cedar-wharf: Cedar Wharf
  ;@name cooper-basement: the Cooper basement
  ;@name cora-ito: Cora Ito
  ;@name cora-pike: Cora Pike
  ;@name corn-arcade: the Corn arcade
  ;@name dented-diary: the dented diary
  ;@name dented-teapot: the dented teapot
  ;@name dev-khan: Dev Khan
  ;@name dev-okoro: Dev Okoro
  ;@name dev-pike: Dev Pike
  ;@name dina-eng: Dina Eng
  ;@name dina-novak: Dina Novak
  ;@name dusty-album: the dusty album
  ;@name dusty-dynamo: the dusty dynamo
  ;@name dyer-school: the Dyer school
  ;@name edith-ito: Edith Ito
  ;@name edith-novak: Edith Novak
  ;@name edith-pike: Edith Pike
  ;@name edith-quinn: Edith Quinn
  ;@name eel-arcade: the Eel arcade
  ;@name emil-joyce: Emil Joyce
  ;@name faded-blasting-charge: the faded blasting charge
  ;@name faded-diary: the faded diary
  ;@name faded-sack-of-rice: the faded sack of rice
  ;@name farah-ito: Farah Ito
  ;@name farah-joyce: Farah Joyce
  ;@name farah-lund: Farah Lund
  ;@name farah-quinn: Farah Quinn
  ;@name farah-reyes: Farah Reyes
  ;@name femi-cole: Femi Cole
  ;@name femi-diaz: Femi Diaz
  ;@name femi-lund: Femi Lund
  ;@name ferry-arcade: the Ferry arcade
  ;@name ferry-laundry: the Ferry laundry
  ;@name fuller-arcade: the Fuller arcade
  ;@name fuller-bridge: Fuller Bridge
  ;@name fuller-hill: Fuller Hill
  ;@name garden-bridge: Garden Bridge
  ;@name garden-school: the Garden school
  ;@name green-album: the green album
  ;@name green-first-aid-box: the green first aid box
  ;@name green-music-box: the green music box
  ;@name green-teapot: the green teapot
  ;@name greta-finch-2: Greta Finch 2
  ;@name greta-finch: Greta Finch
  ;@name greta-holt: Greta Holt
  ;@name greta-pike: Greta Pike
  ;@name grey-doll: the grey doll
  ;@name grey-fuel-drum: the grey fuel drum
  ;@name grey-generator: the grey generator
  ;@name gus-baptiste: Gus Baptiste
  ;@name gus-finch: Gus Finch
  ;@name gus-lund: Gus Lund
  ;@name gus-reyes: Gus Reyes
  ;@name hana-baptiste: Hana Baptiste
  ;@name hana-novak: Hana Novak
  ;@name hazel-depot: the Hazel depot
  ;@name hazel-school: the Hazel school
  ;@name hazel-square: Hazel Square
  ;@name hazel-wharf: Hazel Wharf
  ;@name heavy-first-aid-box: the heavy first aid box
  ;@name heavy-watch: the heavy watch
  ;@name heron-laundry: the Heron laundry
  ;@name hugo-cole: Hugo Cole
  ;@name ines-diaz: Ines Diaz
  ;@name ines-pike: Ines Pike
  ;@name iron-hill: Iron Hill
  ;@name ivan-ames: Ivan Ames
  ;@name ivan-quinn: Ivan Quinn
  ;@name ivy-cellar: the Ivy cellar
  ;@name ivy-library: the Ivy library
  ;@name ivy-wharf: Ivy Wharf
  ;@name jonas-khan: Jonas Khan
  ;@name june-ito: June Ito
  ;@name kira-baptiste: Kira Baptiste
  ;@name lena-khan: Lena Khan
  ;@name lena-okoro: Lena Okoro
  ;@name leo-reyes: Leo Reyes
  ;@name little-album: the little album
  ;@name little-first-aid-box: the little first aid box
  ;@name little-fuel-can: the little fuel can
  ;@name mason-arcade: the Mason arcade
  ;@name mason-library: the Mason library
  ;@name mason-square: Mason Square
  ;@name mason-wharf: Mason Wharf
  ;@name mill-street: Mill Street
  ;@name milo-moss: Milo Moss
  ;@name mina-lund: Mina Lund
  ;@name mina-okoro: Mina Okoro
  ;@name muddy-album: the muddy album
  ;@name muddy-doll: the muddy doll
  ;@name muddy-locket: the muddy locket
  ;@name nils-ito: Nils Ito
  ;@name nils-moss: Nils Moss
  ;@name nils-reyes: Nils Reyes
  ;@name nora-gale: Nora Gale
  ;@name nora-okoro: Nora Okoro
  ;@name old-diary: the old diary
  ;@name old-fuel-drum: the old fuel drum
  ;@name old-jerrycan: the old jerrycan
  ;@name old-music-box: the old music box
  ;@name olga-moss: Olga Moss
  ;@name omar-khan: Omar Khan
  ;@name omar-okoro: Omar Okoro
  ;@name orange-diary: the orange diary
  ;@name orange-generator: the orange generator
  ;@name orange-locket: the orange locket
  ;@name orange-medkit: the orange medkit
  ;@name orange-teapot: the orange teapot
  ;@name orange-violin: the orange violin
  ;@name orchard-school: the Orchard school
  ;@name orchard-square: Orchard Square
  ;@name orchard-wharf: Orchard Wharf
  ;@name pavel-finch: Pavel Finch
  ;@name pavel-pike: Pavel Pike
  ;@name plain-first-aid-box: the plain first aid box
  ;@name plain-sack-of-rice: the plain sack of rice
  ;@name potter-square: Potter Square
  ;@name potter-street: Potter Street
  ;@name priya-cole: Priya Cole
  ;@name priya-pike: Priya Pike
  ;@name quarry-lane: Quarry Lane
  ;@name quarry-library: the Quarry library
  ;@name quarry-wharf: Quarry Wharf
  ;@name ravi-diaz: Ravi Diaz
  ;@name ravi-finch: Ravi Finch
  ;@name red-doll: the red doll
  ;@name red-first-aid-box: the red first aid box
  ;@name red-generator: the red generator
  ;@name rope-bridge: Rope Bridge
  ;@name salt-lane: Salt Lane
  ;@name sam-eng: Sam Eng
  ;@name sam-lund: Sam Lund
  ;@name sana-finch: Sana Finch
  ;@name sana-lund: Sana Lund
  ;@name scratched-doll: the scratched doll
  ;@name scratched-egret: the Scratched Egret
  ;@name silver-arcade: the Silver arcade
  ;@name silver-school: the Silver school
  ;@name small-power-pack: the small power pack
  ;@name spare-album: the spare album
  ;@name spare-fuel-can: the spare fuel can
  ;@name spare-generator: the spare generator
  ;@name spare-music-box: the spare music box
  ;@name spare-violin: the spare violin
  ;@name stained-album: the stained album
  ;@name stained-doll: the stained doll
  ;@name striped-music-box: the striped music box
  ;@name striped-watch: the striped watch
  ;@name tanner-school: the Tanner school
  ;@name tess-ames: Tess Ames
  ;@name tess-diaz: Tess Diaz
  ;@name tess-reyes: Tess Reyes
  ;@name theo-ames: Theo Ames
  ;@name theo-finch: Theo Finch
  ;@name theo-lund: Theo Lund
  ;@name weaver-heights: Weaver Heights
  ;@name weaver-school: the Weaver school
  ;@name white-doll: the white doll
  ;@name white-dynamo: the white dynamo
  ;@name white-violin: the white violin
  ;@name white-watch: the white watch
  ;@name willow-garage: the Willow garage
  ;@name yellow-blasting-charge: the yellow blasting charge
  ;@name yellow-food-parcel: the yellow food parcel
  ;@name yellow-music-box: the yellow music box
  ;@name yellow-watch: the yellow watch
  ;@name yusuf-ames: Yusuf Ames
  ;@name yusuf-lund: Yusuf Lund
  ;@name yusuf-quinn: Yusuf Quinn
  ;@pronoun ada-lund: she
  ;@pronoun bea-gale: she
  ;@pronoun bea-lund: she
  ;@pronoun bea-quinn: she
  ;@pronoun boris-cole: he
  ;@pronoun boris-eng: he
  ;@pronoun boris-lund: he
  ;@pronoun cal-khan: he
  ;@pronoun cal-quinn: he
  ;@pronoun cora-ito: she
  ;@pronoun cora-pike: she
  ;@pronoun dev-khan: he
  ;@pronoun dev-okoro: he
  ;@pronoun dev-pike: he
  ;@pronoun dina-eng: she
  ;@pronoun dina-novak: she
  ;@pronoun edith-ito: she
  ;@pronoun edith-novak: she
  ;@pronoun edith-pike: she
  ;@pronoun edith-quinn: she
  ;@pronoun emil-joyce: he
  ;@pronoun farah-ito: she
  ;@pronoun farah-joyce: she
  ;@pronoun farah-lund: she
  ;@pronoun farah-quinn: she
  ;@pronoun farah-reyes: she
  ;@pronoun femi-cole: he
  ;@pronoun femi-diaz: he
  ;@pronoun femi-lund: he
  ;@pronoun greta-finch-2: she
  ;@pronoun greta-finch: she
  ;@pronoun greta-holt: she
  ;@pronoun greta-pike: she
  ;@pronoun gus-baptiste: he
  ;@pronoun gus-finch: he
  ;@pronoun gus-lund: he
  ;@pronoun gus-reyes: he
  ;@pronoun hana-baptiste: she
  ;@pronoun hana-novak: she
  ;@pronoun hugo-cole: he
  ;@pronoun ines-diaz: she
  ;@pronoun ines-pike: she
  ;@pronoun ivan-ames: he
  ;@pronoun ivan-quinn: he
  ;@pronoun jonas-khan: he
  ;@pronoun june-ito: she
  ;@pronoun kira-baptiste: she
  ;@pronoun lena-khan: she
  ;@pronoun lena-okoro: she
  ;@pronoun leo-reyes: he
  ;@pronoun milo-moss: he
  ;@pronoun mina-lund: she
  ;@pronoun mina-okoro: she
  ;@pronoun nils-ito: he
  ;@pronoun nils-moss: he
  ;@pronoun nils-reyes: he
  ;@pronoun nora-gale: she
  ;@pronoun nora-okoro: she
  ;@pronoun olga-moss: she
  ;@pronoun omar-khan: he
  ;@pronoun omar-okoro: he
  ;@pronoun pavel-finch: he
  ;@pronoun pavel-pike: he
  ;@pronoun priya-cole: she
  ;@pronoun priya-pike: she
  ;@pronoun ravi-diaz: he
  ;@pronoun ravi-finch: he
  ;@pronoun sam-eng: he
  ;@pronoun sam-lund: he
  ;@pronoun sana-finch: she
  ;@pronoun sana-lund: she
  ;@pronoun tess-ames: she
  ;@pronoun tess-diaz: she
  ;@pronoun tess-reyes: she
  ;@pronoun theo-ames: he
  ;@pronoun theo-finch: he
  ;@pronoun theo-lund: he
  ;@pronoun yusuf-ames: he
  ;@pronoun yusuf-lund: he
  ;@pronoun yusuf-quinn: he
  (:init
    (at cal-khan barley-street) (at pavel-pike fuller-bridge) (at gus-reyes castle-hill) (at edith-pike fuller-bridge)
    (at tess-ames hazel-wharf) (at edith-ito orchard-wharf) (at nils-moss rope-bridge) (at sana-finch baker-lane)
    (at edith-novak rope-bridge) (at pavel-finch orchard-square) (at farah-ito orchard-wharf) (at gus-baptiste quarry-wharf)
    (at ivan-quinn garden-bridge) (at cal-quinn orchard-square) (at nora-gale canal-bridge) (at farah-joyce fuller-bridge)
    (at sam-eng mason-square) (at dina-eng fuller-hill) (at nils-reyes salt-lane) (at dev-pike fuller-bridge)
    (at theo-finch quarry-lane) (at leo-reyes orchard-square) (at boris-lund potter-square) (at ravi-diaz canal-bridge)
    (at priya-cole cedar-wharf) (at nora-okoro salt-lane) (at hana-novak iron-hill) (at ada-lund salt-lane)
    (at gus-finch salt-lane) (at boris-eng baker-square) (at ines-diaz castle-hill) (at greta-holt fuller-bridge)
    (at bea-gale baker-square) (at ivan-ames orchard-wharf) (at dev-okoro mill-street) (at greta-pike mason-square)
    (at lena-khan quarry-lane) (at omar-khan iron-hill) (at yusuf-lund salt-lane) (at theo-ames ivy-wharf)
    (at cora-pike mason-wharf) (at dina-novak hazel-wharf) (at ravi-finch quarry-wharf) (at femi-cole hazel-wharf)
    (at dev-khan baker-square) (at farah-quinn orchard-wharf) (at emil-joyce hazel-wharf) (at yusuf-quinn potter-square)
    (at farah-reyes barley-street) (at olga-moss castle-hill) (at tess-reyes canal-bridge) (at mina-lund fuller-bridge)
    (at jonas-khan fuller-bridge) (at boris-cole quarry-wharf) (at farah-lund salt-lane) (at lena-okoro mill-street)
    (at milo-moss salt-lane) (at gus-lund baker-square) (at hugo-cole potter-street) (at yusuf-ames hazel-square)
    (at june-ito potter-street) (at sana-lund barley-street) (at femi-lund orchard-square) (at bea-quinn fuller-bridge)
    (at priya-pike beacon-square) (at cora-ito fuller-bridge) (at sam-lund salt-lane) (at tess-diaz orchard-wharf)
    (at femi-diaz quarry-wharf) (at omar-okoro quarry-wharf) (at kira-baptiste mason-square) (at greta-finch-2 baker-square)
    (at greta-finch cooper-basement) (at mina-okoro quarry-wharf) (at bea-lund barley-street) (at theo-lund garden-bridge)
    (at ines-pike cedar-wharf) (at nils-ito potter-square) (at hana-baptiste castle-hill) (at edith-quinn quarry-wharf)
    (barred castle-library) (barred ivy-library) (barred silver-arcade) (barred willow-garage)
    (barred weaver-school) (barred dyer-school) (barred ferry-arcade) (barred mason-arcade)
    (barred mason-library) (barred tanner-school) (barred garden-school) (current fuller-hill weaver-heights)
    (current fuller-bridge fuller-hill) (dealer dev-pike) (dealer nils-reyes) (dealer yusuf-ames)
    (dealer nora-okoro) (dealer edith-quinn) (dealer nora-gale) (dealer hana-novak)
    (dealer milo-moss) (dealer omar-okoro) (dealer priya-cole) (downed-line quarry-lane heron-laundry)
    (elder omar-okoro salt-lane) (family boris-eng greta-finch) (family nora-gale nils-moss) (family bea-lund sana-lund)
    (family hugo-cole yusuf-quinn) (family bea-quinn gus-reyes) (family ivan-quinn hugo-cole) (family dev-pike ivan-quinn)
    (family farah-joyce jonas-khan) (family lena-okoro dina-novak) (family june-ito lena-khan) (family nils-ito ravi-diaz)
    (family lena-khan priya-cole) (family edith-quinn bea-gale) (family theo-lund greta-finch-2) (family emil-joyce hugo-cole)
    (family sana-lund bea-quinn) (family dev-okoro leo-reyes) (family nils-reyes farah-ito) (family pavel-pike yusuf-lund)
    (family gus-lund farah-ito) (family femi-diaz dev-pike) (family cal-khan nora-gale) (family greta-pike gus-baptiste)
    (family tess-reyes edith-novak) (family ada-lund boris-cole) (family boris-lund farah-quinn) (family farah-lund mina-okoro)
    (family gus-reyes nils-moss) (family nils-moss theo-finch) (family edith-novak ines-pike) (family pavel-finch bea-lund)
    (family jonas-khan mina-lund) (family gus-finch edith-pike) (family priya-cole nora-okoro) (family theo-finch bea-quinn)
    (family olga-moss priya-pike) (family theo-ames cora-ito) (family omar-okoro greta-finch) (family femi-cole greta-finch)
    (family mina-lund tess-reyes) (family farah-reyes gus-baptiste) (family kira-baptiste farah-joyce) (family edith-ito gus-baptiste)
    (family priya-pike tess-reyes) (family ravi-diaz dina-eng) (fearful yusuf-quinn) (fearful ivan-ames)
    (fearful edith-pike) (fearful dev-pike) (fearful sam-eng) (fearful greta-pike)
    (fearful farah-reyes) (fearful gus-finch) (fearful farah-quinn) (fearful theo-ames)
    (fearful hana-baptiste) (feeds grey-generator beacon-square) (feeds white-dynamo hazel-depot) (feeds spare-generator quarry-lane)
    (feeds dusty-dynamo weaver-school) (feeds red-generator mill-street) (feeds blue-generator cooper-basement) (feeds orange-generator cedar-depot)
    (hall salt-lane) (has sam-eng brown-watch) (has priya-pike spare-music-box) (has lena-khan yellow-music-box)
    (has cora-pike spare-album) (has boris-cole old-diary) (has gus-baptiste stained-doll) (has bea-lund black-violin)
    (has sana-lund dusty-album) (has dev-khan black-violin-2) (has dev-pike yellow-watch) (has lena-okoro brown-sack-of-rice)
    (has dev-okoro old-music-box) (has ines-pike blue-first-aid-box) (has priya-pike muddy-locket) (has dina-novak green-teapot)
    (has yusuf-quinn grey-doll) (has sam-eng spare-fuel-can) (has farah-ito red-first-aid-box) (has farah-lund scratched-doll)
    (has sana-lund spare-violin) (has nora-gale yellow-blasting-charge) (has hana-novak muddy-album) (has femi-lund little-album)
    (has priya-pike striped-watch) (has farah-ito muddy-doll) (has bea-gale white-watch) (has emil-joyce white-doll)
    (has sana-lund faded-sack-of-rice) (has edith-quinn brown-medkit) (has mina-lund green-first-aid-box) (has boris-lund orange-diary)
    (has lena-khan black-locket) (haven weaver-heights) (heeds theo-lund greta-finch-2) (heeds greta-finch-2 ines-diaz)
    (heeds ravi-finch boris-eng) (heeds bea-lund sana-lund) (heeds pavel-finch bea-lund) (heeds ravi-finch hana-novak)
    (heeds milo-moss pavel-finch) (heeds sana-finch pavel-pike) (heeds ines-pike nils-moss) (heeds june-ito lena-khan)
    (heeds cal-khan nora-gale) (heeds edith-novak ines-pike) (heeds bea-quinn cora-ito) (heeds omar-okoro leo-reyes)
    (heeds farah-quinn boris-lund) (heeds theo-ames cora-ito) (heeds tess-diaz cora-pike) (heeds omar-khan cora-pike)
    (heeds femi-cole greta-finch) (heeds pavel-pike sana-finch) (heeds nils-reyes farah-ito) (heeds yusuf-ames hana-baptiste)
    (heeds dina-eng theo-ames) (heeds sam-lund dev-pike) (heeds greta-finch-2 boris-cole) (heeds boris-cole cora-ito)
    (heeds nils-moss nora-gale) (heeds cora-ito boris-cole) (heeds femi-diaz dev-pike) (heeds hana-baptiste yusuf-ames)
    (heeds lena-khan tess-ames) (heeds ines-diaz greta-finch-2) (heeds nils-ito sam-eng) (heeds mina-okoro farah-lund)
    (heeds cora-pike mina-lund) (heeds nils-moss ines-pike) (heeds dina-novak yusuf-quinn) (heeds dina-novak pavel-pike)
    (heeds boris-eng ravi-finch) (heeds dev-pike sam-lund) (heeds hana-novak ravi-finch) (heeds yusuf-lund tess-diaz)
    (heeds jonas-khan farah-joyce) (heeds cal-khan farah-quinn) (heeds boris-cole greta-finch-2) (heeds mina-lund nora-okoro)
    (heeds tess-diaz yusuf-lund) (heeds theo-finch nils-moss) (heeds priya-cole lena-khan) (heeds edith-ito gus-baptiste)
    (heeds greta-holt omar-okoro) (heeds priya-pike olga-moss) (heeds edith-ito bea-gale) (heeds edith-quinn farah-ito)
    (heeds cora-ito bea-quinn) (heeds gus-baptiste dev-pike) (heeds tess-reyes edith-novak) (heeds dev-khan sam-lund)
    (heeds mina-lund cora-pike) (heeds bea-gale edith-ito) (heeds dina-novak lena-okoro) (heeds nora-okoro mina-lund)
    (heeds boris-cole ada-lund) (heeds leo-reyes hana-baptiste) (heeds theo-ames dina-eng) (heeds ravi-diaz dina-eng)
    (heeds sam-eng nils-ito) (heeds dev-pike gus-baptiste) (heeds cal-quinn bea-quinn) (heeds gus-reyes nils-moss)
    (heeds sam-lund dev-khan) (heeds farah-ito edith-quinn) (heeds femi-lund kira-baptiste) (heeds hugo-cole emil-joyce)
    (heeds tess-ames lena-khan) (heeds hugo-cole yusuf-quinn) (heeds hugo-cole ivan-quinn) (heeds bea-quinn cal-quinn)
    (heeds yusuf-lund pavel-pike) (heeds farah-quinn cal-khan) (heeds greta-pike gus-baptiste) (heeds tess-reyes priya-pike)
    (heeds pavel-finch milo-moss) (heeds pavel-pike dina-novak) (heeds kira-baptiste femi-lund) (heeds bea-quinn gus-reyes)
    (heeds cora-pike omar-khan) (heeds mina-lund jonas-khan) (heeds bea-quinn theo-finch) (heeds dev-okoro leo-reyes)
    (heeds gus-baptiste farah-reyes) (heeds kira-baptiste farah-joyce) (heeds bea-gale edith-quinn) (heeds cora-pike tess-diaz)
    (heeds sana-lund bea-quinn) (heeds ravi-diaz nils-ito) (heeds yusuf-quinn dina-novak) (heeds tess-reyes mina-lund)
    (heeds nora-okoro priya-cole) (heeds boris-eng greta-finch) (heeds gus-lund farah-ito) (heeds ivan-quinn dev-pike)
    (helms gus-finch scratched-egret) (hurt tess-diaz) (hurt omar-khan) (hurt jonas-khan)
    (hurt nils-ito) (hurt boris-cole) (hurt farah-joyce) (hurt nora-okoro)
    (hurt sam-eng) (hurt farah-reyes) (intends leo-reyes (on-air salt-lane)) (intends hana-baptiste (not (flooded quarry-library)))
    (intends omar-okoro (has mina-okoro orange-teapot)) (levee hazel-square quarry-library ivy-cellar) (lies old-jerrycan potter-street) (lies orange-locket ivy-wharf)
    (lies grey-fuel-drum salt-lane) (lies old-fuel-drum quarry-wharf) (lies plain-first-aid-box hazel-wharf) (lies battered-diary hazel-square)
    (lies orange-teapot hazel-depot) (lies heavy-watch mill-street) (lies faded-blasting-charge cedar-depot) (lies orange-violin fuller-hill)
    (lies blue-jerrycan heron-laundry) (lies faded-diary beacon-square) (lies orange-medkit orchard-wharf) (lies dented-teapot baker-square)
    (lies stained-album ivy-wharf) (lies yellow-food-parcel hazel-wharf) (lies heavy-first-aid-box garden-bridge) (lies dented-diary potter-street)
    (lies little-first-aid-box salt-lane) (lies small-power-pack castle-hill) (lies blue-watch orchard-wharf) (lies green-music-box orchard-wharf)
    (lies white-violin potter-square) (lies little-fuel-can quarry-lane) (lies striped-music-box beacon-square) (lies red-doll tanner-school)
    (lies green-album hazel-square) (lies battered-medkit fuller-hill) (lies plain-sack-of-rice orchard-wharf) (lies battered-power-cord baker-square)
    (low silver-school) (low hazel-depot) (low cedar-depot) (low eel-arcade)
    (low quarry-library) (low orchard-school) (low corn-arcade) (low fuller-arcade)
    (low ferry-laundry) (low cooper-basement) (low hazel-school) (low heron-laundry)
    (mast salt-lane) (misses ravi-finch heavy-watch) (misses theo-ames white-watch) (misses tess-ames battered-diary)
    (misses lena-khan spare-album) (misses nora-gale green-teapot) (misses sana-finch orange-locket) (misses emil-joyce stained-doll)
    (misses farah-joyce little-album) (misses hana-baptiste muddy-doll) (misses lena-okoro orange-violin) (misses olga-moss dusty-album)
    (misses cora-ito old-music-box) (misses bea-lund white-violin) (misses bea-lund green-album) (misses lena-okoro striped-music-box)
    (misses farah-ito black-violin) (misses olga-moss black-locket) (misses greta-finch-2 white-doll) (misses ravi-finch grey-doll)
    (misses lena-khan muddy-locket) (misses ines-diaz red-doll) (misses pavel-pike yellow-music-box) (misses june-ito faded-diary)
    (misses jonas-khan orange-diary) (misses boris-lund black-violin-2) (misses edith-novak blue-watch) (misses dina-novak scratched-doll)
    (misses bea-lund dented-teapot) (misses ines-diaz brown-watch) (misses ada-lund spare-violin) (misses ivan-ames dented-diary)
    (misses june-ito striped-watch) (misses gus-lund old-diary) (misses lena-okoro spare-music-box) (misses omar-okoro orange-teapot)
    (misses bea-lund yellow-watch) (misses yusuf-quinn muddy-album) (misses lena-khan stained-album) (misses dev-okoro green-music-box)
    (moored scratched-egret fuller-bridge) (path ivy-wharf beacon-square) (path cedar-depot salt-lane) (path baker-lane orchard-school)
    (path castle-hill orchard-square) (path garden-school ivy-wharf) (path hazel-depot quarry-lane) (path cedar-wharf potter-street)
    (path mason-library baker-square) (path ivy-wharf hazel-wharf) (path barley-street corn-arcade) (path quarry-wharf orchard-square)
    (path quarry-lane salt-lane) (path eel-arcade baker-lane) (path baker-lane barley-street) (path salt-lane mason-square)
    (path barley-street mill-street) (path mill-street baker-lane) (path hazel-square canal-bridge) (path fuller-hill potter-street)
    (path hazel-square fuller-hill) (path potter-street mason-arcade) (path mill-street cedar-wharf) (path salt-lane hazel-square)
    (path quarry-lane hazel-depot) (path canal-bridge hazel-square) (path barley-street baker-lane) (path fuller-bridge silver-school)
    (path orchard-square castle-hill) (path hazel-wharf garden-bridge) (path orchard-wharf dyer-school) (path barley-street iron-hill)
    (path rope-bridge garden-bridge) (path mason-square orchard-wharf) (path mason-wharf ivy-wharf) (path canal-bridge fuller-hill)
    (path baker-square mill-street) (path baker-lane cedar-wharf) (path potter-square castle-library) (path fuller-bridge quarry-wharf)
    (path hazel-square ivy-cellar) (path cedar-wharf baker-lane) (path quarry-lane orchard-square) (path baker-lane mill-street)
    (path garden-bridge beacon-square) (path silver-arcade hazel-square) (path orchard-square quarry-wharf) (path potter-street ferry-laundry)
    (path hazel-square silver-arcade) (path potter-street mill-street) (path ferry-arcade ivy-wharf) (path mill-street barley-street)
    (path hazel-wharf quarry-lane) (path orchard-square quarry-library) (path iron-hill barley-street) (path iron-hill cedar-wharf)
    (path mill-street hazel-wharf) (path orchard-square quarry-lane) (path hazel-wharf mill-street) (path garden-bridge willow-garage)
    (path ivy-wharf garden-school) (path corn-arcade barley-street) (path salt-lane mill-street) (path cooper-basement mill-street)
    (path castle-hill mill-street) (path cedar-wharf mill-street) (path cedar-wharf iron-hill) (path mill-street potter-street)
    (path rope-bridge beacon-square) (path baker-square orchard-square) (path fuller-arcade quarry-wharf) (path salt-lane potter-street)
    (path orchard-square baker-square) (path quarry-library orchard-square) (path heron-laundry orchard-square) (path beacon-square rope-bridge)
    (path potter-square fuller-hill) (path quarry-wharf baker-square) (path beacon-square ivy-wharf) (path orchard-wharf salt-lane)
    (path garden-bridge hazel-wharf) (path mason-wharf hazel-wharf) (path fuller-hill hazel-square) (path weaver-school iron-hill)
    (path fuller-hill canal-bridge) (path salt-lane cedar-depot) (path quarry-wharf fuller-arcade) (path mill-street castle-hill)
    (path baker-lane eel-arcade) (path potter-street cedar-wharf) (path fuller-hill ivy-wharf) (path fuller-hill potter-square)
    (path ivy-wharf fuller-hill) (path potter-street fuller-bridge) (path potter-square hazel-square) (path hazel-square hazel-school)
    (path mill-street quarry-lane) (path dyer-school orchard-wharf) (path baker-square quarry-wharf) (path fuller-hill hazel-wharf)
    (path ferry-laundry potter-street) (path hazel-wharf fuller-hill) (path ivy-wharf tanner-school) (path hazel-square salt-lane)
    (path ivy-cellar hazel-square) (path potter-street orchard-wharf) (path ivy-wharf ivy-library) (path garden-bridge rope-bridge)
    (path castle-library potter-square) (path mason-square salt-lane) (path hazel-school hazel-square) (path orchard-wharf potter-street)
    (path mill-street orchard-square) (path mason-arcade potter-street) (path baker-square mason-library) (path beacon-square garden-bridge)
    (path ivy-library ivy-wharf) (path salt-lane quarry-lane) (path quarry-lane hazel-wharf) (path willow-garage garden-bridge)
    (path mill-street baker-square) (path silver-school fuller-bridge) (path salt-lane orchard-wharf) (path potter-street salt-lane)
    (path ivy-wharf mason-wharf) (path hazel-wharf mason-wharf) (path hazel-wharf ivy-wharf) (path hazel-square potter-square)
    (path potter-street fuller-hill) (path orchard-square mill-street) (path fuller-bridge potter-street) (path ivy-wharf ferry-arcade)
    (path tanner-school ivy-wharf) (path iron-hill weaver-school) (path mill-street cooper-basement) (path mill-street salt-lane)
    (path orchard-school baker-lane) (path orchard-square heron-laundry) (path quarry-wharf fuller-bridge) (path garden-bridge ivy-wharf)
    (path orchard-wharf mason-square) (path ivy-wharf garden-bridge) (path quarry-lane mill-street) (spare-line white-dynamo salt-lane)
    (stands white-dynamo quarry-lane) (stands red-generator baker-lane) (stands spare-generator quarry-lane) (stands orange-generator quarry-wharf)
    (stands grey-generator rope-bridge) (stands blue-generator cedar-wharf) (stands dusty-dynamo iron-hill) (zipline garden-bridge baker-square)
    (zipline hazel-square mason-wharf) (zipline iron-hill potter-square) (zipline rope-bridge baker-lane) (zipline ivy-wharf quarry-wharf)
    (zipline barley-street garden-bridge))
  (:goal (and
    (on-air salt-lane)
    (safe edith-pike)
    (safe hana-baptiste)
    (not (stranded greta-finch))
    (has mina-okoro orange-teapot)
    (not (flooded quarry-library)))))
