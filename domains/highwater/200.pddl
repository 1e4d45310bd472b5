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
    (at dina-eng fuller-hill) (at gus-baptiste quarry-wharf) (at nora-okoro salt-lane) (at edith-pike fuller-bridge)
    (at farah-ito orchard-wharf) (at ada-lund salt-lane) (at dev-okoro mill-street) (at priya-cole cedar-wharf)
    (at farah-joyce fuller-bridge) (at omar-khan iron-hill) (at bea-gale baker-square) (at lena-khan quarry-lane)
    (at femi-diaz quarry-wharf) (at emil-joyce hazel-wharf) (at hana-novak iron-hill) (at hugo-cole potter-street)
    (at nils-moss rope-bridge) (at june-ito potter-street) (at cal-khan barley-street) (at ravi-diaz canal-bridge)
    (at priya-pike beacon-square) (at leo-reyes orchard-square) (at boris-eng baker-square) (at greta-finch-2 baker-square)
    (at jonas-khan fuller-bridge) (at yusuf-ames hazel-square) (at theo-lund garden-bridge) (at farah-reyes barley-street)
    (at gus-finch salt-lane) (at nora-gale canal-bridge) (at kira-baptiste mason-square) (at greta-holt fuller-bridge)
    (at boris-cole quarry-wharf) (at ivan-ames orchard-wharf) (at mina-lund fuller-bridge) (at yusuf-quinn potter-square)
    (at femi-cole hazel-wharf) (at sana-lund barley-street) (at ivan-quinn garden-bridge) (at nils-ito potter-square)
    (at yusuf-lund salt-lane) (at nils-reyes salt-lane) (at ines-diaz castle-hill) (at gus-lund baker-square)
    (at dev-pike fuller-bridge) (at pavel-pike fuller-bridge) (at ines-pike cedar-wharf) (at tess-reyes canal-bridge)
    (at femi-lund orchard-square) (at edith-quinn quarry-wharf) (at cal-quinn orchard-square) (at theo-ames ivy-wharf)
    (at bea-lund barley-street) (at theo-finch quarry-lane) (at tess-ames hazel-wharf) (at pavel-finch orchard-square)
    (at cora-ito fuller-bridge) (at milo-moss salt-lane) (at farah-quinn orchard-wharf) (at sam-lund salt-lane)
    (at ravi-finch quarry-wharf) (at dev-khan baker-square) (at boris-lund potter-square) (at bea-quinn fuller-bridge)
    (at sana-finch baker-lane) (at farah-lund salt-lane) (at cora-pike mason-wharf) (at greta-pike mason-square)
    (at dina-novak hazel-wharf) (at omar-okoro quarry-wharf) (at edith-novak rope-bridge) (at gus-reyes castle-hill)
    (at greta-finch cooper-basement) (at mina-okoro quarry-wharf) (at sam-eng mason-square) (at lena-okoro mill-street)
    (at tess-diaz orchard-wharf) (at olga-moss castle-hill) (at hana-baptiste castle-hill) (at edith-ito orchard-wharf)
    (barred mason-arcade) (barred dyer-school) (barred castle-library) (barred silver-arcade)
    (barred willow-garage) (barred garden-school) (barred tanner-school) (barred ivy-library)
    (barred mason-library) (barred ferry-arcade) (barred weaver-school) (current fuller-hill weaver-heights)
    (current fuller-bridge fuller-hill) (dealer hana-novak) (dealer milo-moss) (dealer yusuf-ames)
    (dealer edith-quinn) (dealer nora-gale) (dealer nils-reyes) (dealer dev-pike)
    (dealer priya-cole) (dealer nora-okoro) (dealer omar-okoro) (downed-line quarry-lane heron-laundry)
    (elder omar-okoro salt-lane) (family lena-okoro dina-novak) (family bea-lund sana-lund) (family pavel-finch bea-lund)
    (family tess-reyes edith-novak) (family boris-eng greta-finch) (family femi-cole greta-finch) (family nils-reyes farah-ito)
    (family june-ito lena-khan) (family sana-lund bea-quinn) (family femi-diaz dev-pike) (family farah-lund mina-okoro)
    (family farah-joyce jonas-khan) (family nils-moss theo-finch) (family pavel-pike yusuf-lund) (family ada-lund boris-cole)
    (family olga-moss priya-pike) (family cal-khan nora-gale) (family lena-khan priya-cole) (family gus-reyes nils-moss)
    (family ravi-diaz dina-eng) (family gus-finch edith-pike) (family hugo-cole yusuf-quinn) (family ivan-quinn hugo-cole)
    (family priya-pike tess-reyes) (family emil-joyce hugo-cole) (family omar-okoro greta-finch) (family greta-pike gus-baptiste)
    (family edith-ito gus-baptiste) (family bea-quinn gus-reyes) (family gus-lund farah-ito) (family theo-ames cora-ito)
    (family boris-lund farah-quinn) (family farah-reyes gus-baptiste) (family theo-finch bea-quinn) (family dev-okoro leo-reyes)
    (family kira-baptiste farah-joyce) (family edith-quinn bea-gale) (family theo-lund greta-finch-2) (family edith-novak ines-pike)
    (family jonas-khan mina-lund) (family nils-ito ravi-diaz) (family mina-lund tess-reyes) (family priya-cole nora-okoro)
    (family nora-gale nils-moss) (family dev-pike ivan-quinn) (fearful edith-pike) (fearful theo-ames)
    (fearful dev-pike) (fearful farah-quinn) (fearful gus-finch) (fearful greta-pike)
    (fearful sam-eng) (fearful yusuf-quinn) (fearful hana-baptiste) (fearful farah-reyes)
    (feeds red-generator mill-street) (feeds white-dynamo hazel-depot) (feeds spare-generator quarry-lane) (feeds grey-generator beacon-square)
    (feeds dusty-dynamo weaver-school) (feeds blue-generator cooper-basement) (feeds orange-generator cedar-depot) (hall salt-lane)
    (has sana-lund spare-violin) (has priya-pike muddy-locket) (has sana-lund dusty-album) (has femi-lund little-album)
    (has farah-ito red-first-aid-box) (has lena-khan black-locket) (has edith-quinn brown-medkit) (has lena-khan yellow-music-box)
    (has farah-ito muddy-doll) (has sam-eng spare-fuel-can) (has nora-gale yellow-blasting-charge) (has boris-lund orange-diary)
    (has ines-pike blue-first-aid-box) (has bea-lund black-violin) (has boris-cole old-diary) (has dev-pike yellow-watch)
    (has sam-eng brown-watch) (has emil-joyce white-doll) (has bea-gale white-watch) (has priya-pike spare-music-box)
    (has dev-okoro old-music-box) (has dina-novak green-teapot) (has cora-pike spare-album) (has mina-lund green-first-aid-box)
    (has gus-baptiste stained-doll) (has farah-lund scratched-doll) (has sana-lund faded-sack-of-rice) (has priya-pike striped-watch)
    (has dev-khan black-violin-2) (has lena-okoro brown-sack-of-rice) (has yusuf-quinn grey-doll) (has hana-novak muddy-album)
    (haven weaver-heights) (heeds boris-eng greta-finch) (heeds nils-moss nora-gale) (heeds kira-baptiste farah-joyce)
    (heeds boris-eng ravi-finch) (heeds sam-eng nils-ito) (heeds farah-quinn cal-khan) (heeds bea-quinn gus-reyes)
    (heeds pavel-pike sana-finch) (heeds cora-pike tess-diaz) (heeds sam-lund dev-pike) (heeds femi-diaz dev-pike)
    (heeds theo-ames dina-eng) (heeds dina-novak lena-okoro) (heeds jonas-khan farah-joyce) (heeds cora-ito bea-quinn)
    (heeds omar-okoro leo-reyes) (heeds june-ito lena-khan) (heeds cora-pike omar-khan) (heeds nora-okoro priya-cole)
    (heeds cora-pike mina-lund) (heeds ravi-diaz nils-ito) (heeds priya-cole lena-khan) (heeds yusuf-ames hana-baptiste)
    (heeds dev-pike sam-lund) (heeds greta-finch-2 boris-cole) (heeds theo-finch nils-moss) (heeds theo-lund greta-finch-2)
    (heeds boris-cole cora-ito) (heeds hugo-cole emil-joyce) (heeds hana-baptiste yusuf-ames) (heeds tess-ames lena-khan)
    (heeds sana-lund bea-quinn) (heeds greta-finch-2 ines-diaz) (heeds tess-reyes mina-lund) (heeds mina-lund cora-pike)
    (heeds bea-lund sana-lund) (heeds ines-pike nils-moss) (heeds yusuf-quinn dina-novak) (heeds pavel-pike dina-novak)
    (heeds ines-diaz greta-finch-2) (heeds yusuf-lund pavel-pike) (heeds mina-okoro farah-lund) (heeds ravi-finch hana-novak)
    (heeds dina-novak yusuf-quinn) (heeds hugo-cole ivan-quinn) (heeds boris-cole greta-finch-2) (heeds priya-pike olga-moss)
    (heeds gus-lund farah-ito) (heeds dina-novak pavel-pike) (heeds mina-lund nora-okoro) (heeds cal-khan nora-gale)
    (heeds bea-quinn theo-finch) (heeds greta-pike gus-baptiste) (heeds tess-reyes edith-novak) (heeds yusuf-lund tess-diaz)
    (heeds femi-cole greta-finch) (heeds edith-ito gus-baptiste) (heeds farah-quinn boris-lund) (heeds greta-holt omar-okoro)
    (heeds bea-gale edith-ito) (heeds edith-ito bea-gale) (heeds sana-finch pavel-pike) (heeds cal-quinn bea-quinn)
    (heeds dev-khan sam-lund) (heeds tess-diaz yusuf-lund) (heeds hugo-cole yusuf-quinn) (heeds lena-khan tess-ames)
    (heeds cora-ito boris-cole) (heeds pavel-finch bea-lund) (heeds dev-okoro leo-reyes) (heeds boris-cole ada-lund)
    (heeds leo-reyes hana-baptiste) (heeds dina-eng theo-ames) (heeds nora-okoro mina-lund) (heeds edith-novak ines-pike)
    (heeds nils-ito sam-eng) (heeds gus-baptiste dev-pike) (heeds bea-quinn cal-quinn) (heeds omar-khan cora-pike)
    (heeds gus-reyes nils-moss) (heeds sam-lund dev-khan) (heeds mina-lund jonas-khan) (heeds edith-quinn farah-ito)
    (heeds femi-lund kira-baptiste) (heeds nils-moss ines-pike) (heeds ivan-quinn dev-pike) (heeds farah-ito edith-quinn)
    (heeds bea-gale edith-quinn) (heeds dev-pike gus-baptiste) (heeds theo-ames cora-ito) (heeds cal-khan farah-quinn)
    (heeds milo-moss pavel-finch) (heeds nils-reyes farah-ito) (heeds kira-baptiste femi-lund) (heeds hana-novak ravi-finch)
    (heeds gus-baptiste farah-reyes) (heeds tess-diaz cora-pike) (heeds bea-quinn cora-ito) (heeds ravi-finch boris-eng)
    (heeds tess-reyes priya-pike) (heeds ravi-diaz dina-eng) (heeds pavel-finch milo-moss) (helms gus-finch scratched-egret)
    (hurt farah-joyce) (hurt tess-diaz) (hurt boris-cole) (hurt sam-eng)
    (hurt nora-okoro) (hurt farah-reyes) (hurt omar-khan) (hurt jonas-khan)
    (hurt nils-ito) (intends leo-reyes (on-air salt-lane)) (intends hana-baptiste (not (flooded quarry-library))) (intends omar-okoro (has mina-okoro orange-teapot))
    (levee hazel-square quarry-library ivy-cellar) (lies green-music-box orchard-wharf) (lies battered-medkit fuller-hill) (lies old-jerrycan potter-street)
    (lies grey-fuel-drum salt-lane) (lies orange-medkit orchard-wharf) (lies old-fuel-drum quarry-wharf) (lies yellow-food-parcel hazel-wharf)
    (lies small-power-pack castle-hill) (lies battered-diary hazel-square) (lies orange-teapot hazel-depot) (lies red-doll tanner-school)
    (lies green-album hazel-square) (lies faded-blasting-charge cedar-depot) (lies faded-diary beacon-square) (lies blue-jerrycan heron-laundry)
    (lies stained-album ivy-wharf) (lies heavy-watch mill-street) (lies dented-diary potter-street) (lies heavy-first-aid-box garden-bridge)
    (lies orange-locket ivy-wharf) (lies blue-watch orchard-wharf) (lies little-first-aid-box salt-lane) (lies white-violin potter-square)
    (lies plain-first-aid-box hazel-wharf) (lies dented-teapot baker-square) (lies plain-sack-of-rice orchard-wharf) (lies little-fuel-can quarry-lane)
    (lies orange-violin fuller-hill) (lies striped-music-box beacon-square) (lies battered-power-cord baker-square) (low orchard-school)
    (low corn-arcade) (low hazel-depot) (low silver-school) (low cedar-depot)
    (low quarry-library) (low ferry-laundry) (low fuller-arcade) (low eel-arcade)
    (low cooper-basement) (low hazel-school) (low heron-laundry) (mast salt-lane)
    (misses ines-diaz brown-watch) (misses lena-okoro spare-music-box) (misses sana-finch orange-locket) (misses pavel-pike yellow-music-box)
    (misses lena-khan spare-album) (misses gus-lund old-diary) (misses tess-ames battered-diary) (misses emil-joyce stained-doll)
    (misses farah-ito black-violin) (misses ravi-finch heavy-watch) (misses olga-moss dusty-album) (misses boris-lund black-violin-2)
    (misses lena-okoro orange-violin) (misses bea-lund yellow-watch) (misses june-ito faded-diary) (misses cora-ito old-music-box)
    (misses bea-lund dented-teapot) (misses lena-khan stained-album) (misses lena-khan muddy-locket) (misses nora-gale green-teapot)
    (misses ivan-ames dented-diary) (misses ravi-finch grey-doll) (misses dina-novak scratched-doll) (misses ada-lund spare-violin)
    (misses edith-novak blue-watch) (misses dev-okoro green-music-box) (misses yusuf-quinn muddy-album) (misses bea-lund white-violin)
    (misses farah-joyce little-album) (misses june-ito striped-watch) (misses hana-baptiste muddy-doll) (misses theo-ames white-watch)
    (misses greta-finch-2 white-doll) (misses lena-okoro striped-music-box) (misses ines-diaz red-doll) (misses jonas-khan orange-diary)
    (misses bea-lund green-album) (misses omar-okoro orange-teapot) (misses olga-moss black-locket) (moored scratched-egret fuller-bridge)
    (path orchard-school baker-lane) (path ivy-wharf beacon-square) (path cedar-depot salt-lane) (path castle-hill orchard-square)
    (path ivy-wharf garden-school) (path hazel-school hazel-square) (path hazel-depot quarry-lane) (path cedar-wharf potter-street)
    (path baker-square mason-library) (path ivy-wharf hazel-wharf) (path quarry-wharf orchard-square) (path quarry-lane salt-lane)
    (path baker-lane eel-arcade) (path castle-library potter-square) (path baker-lane barley-street) (path salt-lane mason-square)
    (path barley-street mill-street) (path tanner-school ivy-wharf) (path mill-street baker-lane) (path hazel-square canal-bridge)
    (path fuller-hill potter-street) (path hazel-square fuller-hill) (path mill-street cedar-wharf) (path salt-lane hazel-square)
    (path quarry-lane hazel-depot) (path silver-arcade hazel-square) (path canal-bridge hazel-square) (path barley-street baker-lane)
    (path orchard-square castle-hill) (path ferry-laundry potter-street) (path hazel-wharf garden-bridge) (path barley-street iron-hill)
    (path rope-bridge garden-bridge) (path mason-square orchard-wharf) (path mason-wharf ivy-wharf) (path canal-bridge fuller-hill)
    (path baker-square mill-street) (path baker-lane cedar-wharf) (path weaver-school iron-hill) (path fuller-bridge quarry-wharf)
    (path hazel-square ivy-cellar) (path ivy-library ivy-wharf) (path garden-school ivy-wharf) (path cedar-wharf baker-lane)
    (path quarry-lane orchard-square) (path baker-lane mill-street) (path garden-bridge beacon-square) (path hazel-square silver-arcade)
    (path orchard-square quarry-wharf) (path potter-street mill-street) (path ivy-wharf ferry-arcade) (path mill-street barley-street)
    (path hazel-wharf quarry-lane) (path orchard-square quarry-library) (path iron-hill barley-street) (path iron-hill cedar-wharf)
    (path mill-street hazel-wharf) (path orchard-square quarry-lane) (path hazel-wharf mill-street) (path ferry-arcade ivy-wharf)
    (path barley-street corn-arcade) (path salt-lane mill-street) (path cooper-basement mill-street) (path castle-hill mill-street)
    (path cedar-wharf mill-street) (path cedar-wharf iron-hill) (path mill-street potter-street) (path rope-bridge beacon-square)
    (path baker-square orchard-square) (path quarry-wharf fuller-arcade) (path salt-lane potter-street) (path orchard-square baker-square)
    (path fuller-arcade quarry-wharf) (path quarry-library orchard-square) (path dyer-school orchard-wharf) (path heron-laundry orchard-square)
    (path beacon-square rope-bridge) (path potter-square fuller-hill) (path quarry-wharf baker-square) (path beacon-square ivy-wharf)
    (path orchard-wharf salt-lane) (path garden-bridge hazel-wharf) (path mason-library baker-square) (path mason-wharf hazel-wharf)
    (path fuller-hill hazel-square) (path iron-hill weaver-school) (path fuller-hill canal-bridge) (path salt-lane cedar-depot)
    (path mill-street castle-hill) (path potter-street cedar-wharf) (path fuller-hill ivy-wharf) (path fuller-hill potter-square)
    (path ivy-wharf fuller-hill) (path potter-street fuller-bridge) (path potter-square hazel-square) (path mill-street quarry-lane)
    (path orchard-wharf dyer-school) (path baker-square quarry-wharf) (path fuller-hill hazel-wharf) (path potter-street ferry-laundry)
    (path hazel-wharf fuller-hill) (path hazel-square salt-lane) (path ivy-cellar hazel-square) (path potter-street orchard-wharf)
    (path silver-school fuller-bridge) (path garden-bridge rope-bridge) (path potter-square castle-library) (path mason-square salt-lane)
    (path willow-garage garden-bridge) (path hazel-square hazel-school) (path orchard-wharf potter-street) (path mill-street orchard-square)
    (path potter-street mason-arcade) (path beacon-square garden-bridge) (path ivy-wharf ivy-library) (path salt-lane quarry-lane)
    (path mason-arcade potter-street) (path quarry-lane hazel-wharf) (path garden-bridge willow-garage) (path mill-street baker-square)
    (path fuller-bridge silver-school) (path salt-lane orchard-wharf) (path potter-street salt-lane) (path ivy-wharf mason-wharf)
    (path hazel-wharf mason-wharf) (path hazel-wharf ivy-wharf) (path hazel-square potter-square) (path potter-street fuller-hill)
    (path orchard-square mill-street) (path fuller-bridge potter-street) (path ivy-wharf tanner-school) (path mill-street cooper-basement)
    (path mill-street salt-lane) (path baker-lane orchard-school) (path orchard-square heron-laundry) (path quarry-wharf fuller-bridge)
    (path garden-bridge ivy-wharf) (path orchard-wharf mason-square) (path corn-arcade barley-street) (path ivy-wharf garden-bridge)
    (path quarry-lane mill-street) (path eel-arcade baker-lane) (spare-line white-dynamo salt-lane) (stands white-dynamo quarry-lane)
    (stands spare-generator quarry-lane) (stands red-generator baker-lane) (stands orange-generator quarry-wharf) (stands grey-generator rope-bridge)
    (stands dusty-dynamo iron-hill) (stands blue-generator cedar-wharf) (zipline garden-bridge baker-square) (zipline hazel-square mason-wharf)
    (zipline iron-hill potter-square) (zipline rope-bridge baker-lane) (zipline ivy-wharf quarry-wharf) (zipline barley-street garden-bridge))
  (:goal (and
    (on-air salt-lane)
    (safe edith-pike)
    (safe hana-baptiste)
    (not (stranded greta-finch))
    (has mina-okoro orange-teapot)
    (not (flooded quarry-library)))))
