; 500 objects, 12 threads; a story of 101 steps exists
(define (problem highwater-500-1)
  (:domain highwater)
  (:objects
    dented-battery heavy-battery scratched-battery battered-power-pack blue-battery little-battery spare-power-pack - battery
    grey-kestrel - boat
    yellow-cable blue-power-cord blue-cable dented-power-cord stained-power-cord worn-power-cord little-cable white-power-cord yellow-power-cord faded-cable grey-cable brown-cable faded-cable-2 orange-cable dusty-cable - cable
    green-satchel-charge spare-satchel-charge grey-blasting-charge small-satchel-charge little-satchel-charge muddy-satchel-charge old-satchel-charge battered-satchel-charge striped-blasting-charge dusty-blasting-charge red-satchel-charge white-blasting-charge - charge
    tess-joyce pavel-reyes sana-ito milo-novak priya-reyes theo-ito-2 ravi-reyes lena-gale ivan-eng dina-finch leo-finch ivan-ito sana-lund leo-baptiste nils-moss ada-novak greta-novak cora-pike kofi-joyce theo-holt nils-gale jonas-diaz jonas-lund jonas-pike greta-cole rosa-lund nora-joyce olga-novak dina-ames emil-lund mina-joyce femi-holt femi-quinn nils-cole femi-cole leo-okoro edith-joyce hugo-finch cora-baptiste ada-gale edith-quinn farah-pike femi-joyce ivan-khan farah-ito pavel-holt pavel-pike pavel-lund tess-eng cora-diaz nora-gale sam-finch hana-lund nils-pike farah-ames ada-reyes lena-pike edith-gale hana-holt boris-gale femi-baptiste hana-gale omar-baptiste farah-okoro-2 gus-cole bea-moss farah-novak farah-moss ivan-moss vera-novak priya-pike dev-joyce gus-khan pavel-okoro dina-novak theo-lund milo-lund hugo-lund priya-cole olga-reyes rosa-finch kofi-ito bea-okoro sana-holt june-ames yusuf-khan tess-diaz femi-baptiste-2 yusuf-baptiste jonas-finch dev-pike ravi-moss dev-holt mina-holt cal-gale cora-okoro milo-pike ivan-diaz leo-reyes emil-khan ines-finch kira-moss abel-finch femi-novak farah-quinn june-quinn hugo-cole vera-eng - civilian
    tess-holt milo-diaz femi-eng leo-gale greta-baptiste ravi-okoro ines-pike-2 hugo-moss sam-ames ines-reyes farah-okoro bea-novak gus-eng kofi-ames vera-baptiste femi-lund kira-novak-2 kira-okoro pavel-novak greta-finch hugo-joyce dev-ames rosa-cole hana-novak - engineer
    green-jerrycan little-jerrycan dusty-fuel-can old-fuel-drum stained-jerrycan heavy-fuel-drum red-fuel-drum white-fuel-can red-jerrycan little-fuel-can little-fuel-drum muddy-fuel-drum black-jerrycan - fuel
    dusty-generator brown-generator stained-dynamo faded-dynamo spare-dynamo black-dynamo old-generator blue-generator scratched-generator little-generator black-generator white-generator worn-dynamo red-generator striped-generator small-dynamo red-dynamo brown-dynamo - generator
    worn-teapot old-locket muddy-watch stained-locket battered-violin black-music-box dented-locket dusty-doll faded-music-box blue-violin muddy-locket worn-violin old-watch brown-album orange-diary white-watch brown-doll little-teapot red-watch faded-music-box-2 stained-doll plain-doll white-music-box white-locket battered-album scratched-album orange-locket little-violin muddy-teapot-3 blue-locket yellow-album faded-album green-teapot heavy-watch plain-locket yellow-locket-2 green-watch green-locket battered-diary orange-teapot worn-album stained-music-box yellow-watch scratched-violin worn-locket dusty-locket grey-doll grey-diary brown-music-box orange-doll dusty-doll-2 battered-diary-2 muddy-doll black-watch orange-album orange-violin dented-diary plain-violin-2 little-music-box grey-teapot striped-watch dented-music-box little-album stained-music-box-2 dusty-locket-2 green-album dented-doll scratched-locket spare-music-box muddy-teapot grey-locket brown-teapot green-music-box old-music-box yellow-diary white-violin blue-music-box little-watch stained-diary worn-watch old-album grey-violin old-violin grey-music-box worn-diary spare-watch muddy-violin striped-watch-2 black-album brown-diary dented-teapot striped-teapot brown-locket red-album dusty-violin dusty-teapot yellow-locket blue-teapot blue-album muddy-teapot-2 striped-locket faded-doll yellow-teapot plain-violin faded-diary small-locket little-watch-2 dusty-watch small-watch - keepsake
    ivan-holt theo-reyes vera-holt dina-khan ines-joyce kira-cole rosa-diaz sana-joyce ada-lund ines-okoro ravi-finch kira-holt cora-diaz-2 hugo-diaz greta-holt mina-diaz emil-okoro - medic
    old-medkit dented-medkit white-medkit worn-medkit blue-first-aid-box dented-first-aid-box muddy-first-aid-box grey-first-aid-box orange-medkit small-medkit scratched-first-aid-box - medkit
    green-food-parcel green-hamper old-food-parcel yellow-hamper orange-food-parcel heavy-hamper blue-sack-of-rice red-sack-of-rice - ration
    priya-ames ivan-okoro abel-reyes greta-ames yusuf-eng kofi-eng abel-reyes-2 hana-reyes milo-joyce dina-reyes kira-ames bea-reyes boris-ames theo-finch leo-holt abel-pike greta-moss dina-moss farah-joyce omar-ames theo-eng olga-khan theo-ito dev-novak lena-quinn kira-novak ivan-lund ada-pike ines-pike cal-baptiste jonas-holt ravi-gale sam-gale theo-cole nils-lund cal-okoro pavel-ito vera-ito hana-baptiste bea-ito - scavenger
    garden-street lime-square silver-library mill-street baker-lane hazel-lane corn-square garden-depot ivy-wharf lantern-hill cooper-square cooper-arcade lime-camp lime-hill tanner-square bishop-lane harbour-street bishop-street iron-school beacon-street orchard-street castle-lane lantern-square elm-school corn-street weaver-laundry cooper-crypt salt-library ivy-bridge ferry-school dyer-bridge beacon-library bishop-bridge eel-street salt-wharf quarry-street fuller-square kiln-bridge salt-square barley-bridge heron-square dyer-depot cooper-bridge elm-lane abbey-bridge elm-street harbour-library anchor-street willow-crypt fuller-wharf abbey-street rope-basement hazel-garage castle-laundry bishop-bridge-2 silver-cellar ferry-lane glover-street glover-street-2 abbey-lane eel-garage beacon-square potter-garage forge-depot abbey-laundry weaver-garage tanner-library tanner-garage tanner-lane forge-wharf ferry-street willow-hill beacon-square-2 lantern-lane elm-wharf cooper-lane cedar-street dyer-street alder-square bishop-school dyer-wharf rope-wharf elm-library hazel-library dyer-lane mason-laundry salt-hill heron-bridge harbour-arcade anchor-hill ivy-lane barley-hill salt-school - site
    nils-eng - skipper
    vera-reyes sana-reyes nils-finch pavel-khan jonas-gale emil-pike omar-reyes boris-novak ravi-eng edith-moss gus-finch hana-khan hugo-baptiste abel-quinn abel-okoro farah-diaz hana-diaz emil-ames ivan-ames olga-diaz vera-ames ravi-quinn emil-moss - warden)
  ;@name abbey-bridge: Abbey Bridge
  ;@name abbey-lane: Abbey Lane
  ;@name abbey-laundry: the Abbey laundry
  ;@name abbey-street: Abbey Street
  ;@name abel-finch: Abel Finch
  ;@name abel-okoro: Abel Okoro
  ;@name abel-pike: Abel Pike
  ;@name abel-quinn: Abel Quinn
  ;@name abel-reyes-2: Abel Reyes 2
  ;@name abel-reyes: Abel Reyes
  ;@name ada-gale: Ada Gale
  ;@name ada-lund: Ada Lund
  ;@name ada-novak: Ada Novak
  ;@name ada-pike: Ada Pike
  ;@name ada-reyes: Ada Reyes
  ;@name alder-square: Alder Square
  ;@name anchor-hill: Anchor Hill
  ;@name anchor-street: Anchor Street
  ;@name baker-lane: Baker Lane
  ;@name barley-bridge: Barley Bridge
  ;@name barley-hill: Barley Hill
  ;@name battered-album: the battered album
  ;@name battered-diary-2: the battered diary 2
  ;@name battered-diary: the battered diary
  ;@name battered-power-pack: the battered power pack
  ;@name battered-satchel-charge: the battered satchel charge
  ;@name battered-violin: the battered violin
  ;@name bea-ito: Bea Ito
  ;@name bea-moss: Bea Moss
  ;@name bea-novak: Bea Novak
  ;@name bea-okoro: Bea Okoro
  ;@name bea-reyes: Bea Reyes
  ;@name beacon-library: the Beacon library
  ;@name beacon-square-2: Beacon Square 2
  ;@name beacon-square: Beacon Square
  ;@name beacon-street: Beacon Street
  ;@name bishop-bridge-2: Bishop Bridge 2
  ;@name bishop-bridge: Bishop Bridge
  ;@name bishop-lane: Bishop Lane
  ;@name bishop-school: the Bishop school
  ;@name bishop-street: Bishop Street
  ;@name black-album: the black album
  ;@name black-dynamo: the black dynamo
  ;@name black-generator: the black generator
  ;@name black-jerrycan: the black jerrycan
  ;@name black-music-box: the black music box
  ;@name black-watch: the black watch
  ;@name blue-album: the blue album
  ;@name blue-battery: the blue battery
  ;@name blue-cable: the blue cable
  ;@name blue-first-aid-box: the blue first aid box
  ;@name blue-generator: the blue generator
  ;@name blue-locket: the blue locket
  ;@name blue-music-box: the blue music box
  ;@name blue-power-cord: the blue power cord
  ;@name blue-sack-of-rice: the blue sack of rice
  ;@name blue-teapot: the blue teapot
  ;@name blue-violin: the blue violin
  ;@name boris-ames: Boris Ames
  ;@name boris-gale: Boris Gale
  ;@name boris-novak: Boris Novak
  ;@name brown-album: the brown album
  ;@name brown-cable: the brown cable
  ;@name brown-diary: the brown diary
  ;@name brown-doll: the brown doll
  ;@name brown-dynamo: the brown dynamo
  ;@name brown-generator: the brown generator
  ;@name brown-locket: the brown locket
  ;@name brown-music-box: the brown music box
  ;@name brown-teapot: the brown teapot
  ;@name cal-baptiste: Cal Baptiste
  ;@name cal-gale: Cal Gale
  ;@name cal-okoro: Cal Okoro
  ;@name castle-lane: Castle Lane
  ;@name castle-laundry: the Castle laundry
  ;@name cedar-street: Cedar Street
  ;@name cooper-arcade: the Cooper arcade
  ;@name cooper-bridge: Cooper Bridge
  ;@name cooper-crypt: the Cooper crypt
  ;@name cooper-lane: Cooper Lane
  ;@name cooper-square: Cooper Square
  ;@name cora-baptiste: Cora Baptiste
  ;@name cora-diaz-2: Cora Diaz 2
  ;@name cora-diaz: Cora Diaz
  ;@name cora-okoro: Cora Okoro
  ;@name cora-pike: Cora Pike
  ;@name corn-square: Corn Square
  ;@name corn-street: Corn Street
  ;@name dented-battery: the dented battery
  ;@name dented-diary: the dented diary
  ;@name dented-doll: the dented doll
  ;@name dented-first-aid-box: the dented first aid box
  ;@name dented-locket: the dented locket
  ;@name dented-medkit: the dented medkit
  ;@name dented-music-box: the dented music box
  ;@name dented-power-cord: the dented power cord
  ;@name dented-teapot: the dented teapot
  ;@name dev-ames: Dev Ames
  ;@name dev-holt: Dev Holt
  ;@name dev-joyce: Dev Joyce
  ;@name dev-novak: Dev Novak
  ;@name dev-pike: Dev Pike
  ;@name dina-ames: Dina Ames
  ;@name dina-finch: Dina Finch
  ;@name dina-khan: Dina Khan
  ;@name dina-moss: Dina Moss
  ;@name dina-novak: Dina Novak
  ;@name dina-reyes: Dina Reyes
  ;@name dusty-blasting-charge: the dusty blasting charge
  ;@name dusty-cable: the dusty cable
  ;@name dusty-doll-2: the dusty doll 2
  ;@name dusty-doll: the dusty doll
  ;@name dusty-fuel-can: the dusty fuel can
  ;@name dusty-generator: the dusty generator
  ;@name dusty-locket-2: the dusty locket 2
  ;@name dusty-locket: the dusty locket
  ;@name dusty-teapot: the dusty teapot
  ;@name dusty-violin: the dusty violin
  ;@name dusty-watch: the dusty watch
  ;@name dyer-bridge: Dyer Bridge
  ;@name dyer-depot: the Dyer depot
  ;@name dyer-lane: Dyer Lane
  ;@name dyer-street: Dyer Street
  ;@name dyer-wharf: Dyer Wharf
  ;@name edith-gale: Edith Gale
  ;@name edith-joyce: Edith Joyce
  ;@name edith-moss: Edith Moss
  ;@name edith-quinn: Edith Quinn
  ;@name eel-garage: the Eel garage
  ;@name eel-street: Eel Street
  ;@name elm-lane: Elm Lane
  ;@name elm-library: the Elm library
  ;@name elm-school: the Elm school
  ;@name elm-street: Elm Street
  ;@name elm-wharf: Elm Wharf
  ;@name emil-ames: Emil Ames
  ;@name emil-khan: Emil Khan
  ;@name emil-lund: Emil Lund
  ;@name emil-moss: Emil Moss
  ;@name emil-okoro: Emil Okoro
  ;@name emil-pike: Emil Pike
  ;@name faded-album: the faded album
  ;@name faded-cable-2: the faded cable 2
  ;@name faded-cable: the faded cable
  ;@name faded-diary: the faded diary
  ;@name faded-doll: the faded doll
  ;@name faded-dynamo: the faded dynamo
  ;@name faded-music-box-2: the faded music box 2
  ;@name faded-music-box: the faded music box
  ;@name farah-ames: Farah Ames
  ;@name farah-diaz: Farah Diaz
  ;@name farah-ito: Farah Ito
  ;@name farah-joyce: Farah Joyce
  ;@name farah-moss: Farah Moss
  ;@name farah-novak: Farah Novak
  ;@name farah-okoro-2: Farah Okoro 2
  ;@name farah-okoro: Farah Okoro
  ;@name farah-pike: Farah Pike
  ;@name farah-quinn: Farah Quinn
  ;@name femi-baptiste-2: Femi Baptiste 2
  ;@name femi-baptiste: Femi Baptiste
  ;@name femi-cole: Femi Cole
  ;@name femi-eng: Femi Eng
  ;@name femi-holt: Femi Holt
  ;@name femi-joyce: Femi Joyce
  ;@name femi-lund: Femi Lund
  ;@name femi-novak: Femi Novak
  ;@name femi-quinn: Femi Quinn
  ;@name ferry-lane: Ferry Lane
  ;@name ferry-school: the Ferry school
  ;@name ferry-street: Ferry Street
  ;@name forge-depot: the Forge depot
  ;@name forge-wharf: Forge Wharf
  ;@name fuller-square: Fuller Square
  ;@name fuller-wharf: Fuller Wharf
  ;@name garden-depot: the Garden depot
  ;@name garden-street: Garden Street
  ;@name glover-street-2: Glover Street 2
  ;@name glover-street: Glover Street
  ;@name green-album: the green album
  ;@name green-food-parcel: the green food parcel
  ;@name green-hamper: the green hamper
  ;@name green-jerrycan: the green jerrycan
  ;@name green-locket: the green locket
  ;@name green-music-box: the green music box
  ;@name green-satchel-charge: the green satchel charge
  ;@name green-teapot: the green teapot
  ;@name green-watch: the green watch
  ;@name greta-ames: Greta Ames
  ;@name greta-baptiste: Greta Baptiste
  ;@name greta-cole: Greta Cole
  ;@name greta-finch: Greta Finch
  ;@name greta-holt: Greta Holt
  ;@name greta-moss: Greta Moss
  ;@name greta-novak: Greta Novak
  ;@name grey-blasting-charge: the grey blasting charge
  ;@name grey-cable: the grey cable
  ;@name grey-diary: the grey diary
  ;@name grey-doll: the grey doll
  ;@name grey-first-aid-box: the grey first aid box
  ;@name grey-kestrel: the Grey Kestrel
  ;@name grey-locket: the grey locket
  ;@name grey-music-box: the grey music box
  ;@name grey-teapot: the grey teapot
  ;@name grey-violin: the grey violin
  ;@name gus-cole: Gus Cole
  ;@name gus-eng: Gus Eng
  ;@name gus-finch: Gus Finch
  ;@name gus-khan: Gus Khan
  ;@name hana-baptiste: Hana Baptiste
  ;@name hana-diaz: Hana Diaz
  ;@name hana-gale: Hana Gale
  ;@name hana-holt: Hana Holt
  ;@name hana-khan: Hana Khan
  ;@name hana-lund: Hana Lund
  ;@name hana-novak: Hana Novak
  ;@name hana-reyes: Hana Reyes
  ;@name harbour-arcade: the Harbour arcade
  ;@name harbour-library: the Harbour library
  ;@name harbour-street: Harbour Street
  ;@name hazel-garage: the Hazel garage
  ;@name hazel-lane: Hazel Lane
  ;@name hazel-library: the Hazel library
  ;@name heavy-battery: the heavy battery
  ;@name heavy-fuel-drum: the heavy fuel drum
  ;@name heavy-hamper: the heavy hamper
  ;@name heavy-watch: the heavy watch
  ;@name heron-bridge: Heron Bridge
  ;@name heron-square: Heron Square
  ;@name hugo-baptiste: Hugo Baptiste
  ;@name hugo-cole: Hugo Cole
  ;@name hugo-diaz: Hugo Diaz
  ;@name hugo-finch: Hugo Finch
  ;@name hugo-joyce: Hugo Joyce
  ;@name hugo-lund: Hugo Lund
  ;@name hugo-moss: Hugo Moss
  ;@name ines-finch: Ines Finch
  ;@name ines-joyce: Ines Joyce
  ;@name ines-okoro: Ines Okoro
  ;@name ines-pike-2: Ines Pike 2
  ;@name ines-pike: Ines Pike
  ;@name ines-reyes: Ines Reyes
  ;@name iron-school: the Iron school
  ;@name ivan-ames: Ivan Ames
  ;@name ivan-diaz: Ivan Diaz
  ;@name ivan-eng: Ivan Eng
  ;@name ivan-holt: Ivan Holt
  ;@name ivan-ito: Ivan Ito
  ;@name ivan-khan: Ivan Khan
  ;@name ivan-lund: Ivan Lund
  ;@name ivan-moss: Ivan Moss
  ;@name ivan-okoro: Ivan Okoro
  ;@name ivy-bridge: Ivy Bridge
  ;@name ivy-lane: Ivy Lane
  ;@name ivy-wharf: Ivy Wharf
  ;@name jonas-diaz: Jonas Diaz
  ;@name jonas-finch: Jonas Finch
  ;@name jonas-gale: Jonas Gale
  ;@name jonas-holt: Jonas Holt
  ;@name jonas-lund: Jonas Lund
  ;@name jonas-pike: Jonas Pike
  ;@name june-ames: June Ames
  ;@name june-quinn: June Quinn
  ;@name kiln-bridge: Kiln Bridge
  ;@name kira-ames: Kira Ames
  ;@name kira-cole: Kira Cole
  ;@name kira-holt: Kira Holt
  ;@name kira-moss: Kira Moss
  ;@name kira-novak-2: Kira Novak 2
  ;@name kira-novak: Kira Novak
  ;@name kira-okoro: Kira Okoro
  ;@name kofi-ames: Kofi Ames
  ;@name kofi-eng: Kofi Eng
  ;@name kofi-ito: Kofi Ito
  ;@name kofi-joyce: Kofi Joyce
  ;@name lantern-hill: Lantern Hill
  ;@name lantern-lane: Lantern Lane
  ;@name lantern-square: Lantern Square
  ;@name lena-gale: Lena Gale
  ;@name lena-pike: Lena Pike
  ;@name lena-quinn: Lena Quinn
  ;@name leo-baptiste: Leo Baptiste
  ;@name leo-finch: Leo Finch
  ;@name leo-gale: Leo Gale
  ;@name leo-holt: Leo Holt
  ;@name leo-okoro: Leo Okoro
  ;@name leo-reyes: Leo Reyes
  ;@name lime-camp: Lime Camp
  ;@name lime-hill: Lime Hill
  ;@name lime-square: Lime Square
  ;@name little-album: the little album
  ;@name little-battery: the little battery
  ;@name little-cable: the little cable
  ;@name little-fuel-can: the little fuel can
  ;@name little-fuel-drum: the little fuel drum
  ;@name little-generator: the little generator
  ;@name little-jerrycan: the little jerrycan
  ;@name little-music-box: the little music box
  ;@name little-satchel-charge: the little satchel charge
  ;@name little-teapot: the little teapot
  ;@name little-violin: the little violin
  ;@name little-watch-2: the little watch 2
  ;@name little-watch: the little watch
  ;@name mason-laundry: the Mason laundry
  ;@name mill-street: Mill Street
  ;@name milo-diaz: Milo Diaz
  ;@name milo-joyce: Milo Joyce
  ;@name milo-lund: Milo Lund
  ;@name milo-novak: Milo Novak
  ;@name milo-pike: Milo Pike
  ;@name mina-diaz: Mina Diaz
  ;@name mina-holt: Mina Holt
  ;@name mina-joyce: Mina Joyce
  ;@name muddy-doll: the muddy doll
  ;@name muddy-first-aid-box: the muddy first aid box
  ;@name muddy-fuel-drum: the muddy fuel drum
  ;@name muddy-locket: the muddy locket
  ;@name muddy-satchel-charge: the muddy satchel charge
  ;@name muddy-teapot-2: the muddy teapot 2
  ;@name muddy-teapot-3: the muddy teapot 3
  ;@name muddy-teapot: the muddy teapot
  ;@name muddy-violin: the muddy violin
  ;@name muddy-watch: the muddy watch
  ;@name nils-cole: Nils Cole
  ;@name nils-eng: Nils Eng
  ;@name nils-finch: Nils Finch
  ;@name nils-gale: Nils Gale
  ;@name nils-lund: Nils Lund
  ;@name nils-moss: Nils Moss
  ;@name nils-pike: Nils Pike
  ;@name nora-gale: Nora Gale
  ;@name nora-joyce: Nora Joyce
  ;@name old-album: the old album
  ;@name old-food-parcel: the old food parcel
  ;@name old-fuel-drum: the old fuel drum
  ;@name old-generator: the old generator
  ;@name old-locket: the old locket
  ;@name old-medkit: the old medkit
  ;@name old-music-box: the old music box
  ;@name old-satchel-charge: the old satchel charge
  ;@name old-violin: the old violin
  ;@name old-watch: the old watch
  ;@name olga-diaz: Olga Diaz
  ;@name olga-khan: Olga Khan
  ;@name olga-novak: Olga Novak
  ;@name olga-reyes: Olga Reyes
  ;@name omar-ames: Omar Ames
  ;@name omar-baptiste: Omar Baptiste
  ;@name omar-reyes: Omar Reyes
  ;@name orange-album: the orange album
  ;@name orange-cable: the orange cable
  ;@name orange-diary: the orange diary
  ;@name orange-doll: the orange doll
  ;@name orange-food-parcel: the orange food parcel
  ;@name orange-locket: the orange locket
  ;@name orange-medkit: the orange medkit
  ;@name orange-teapot: the orange teapot
  ;@name orange-violin: the orange violin
  ;@name orchard-street: Orchard Street
  ;@name pavel-holt: Pavel Holt
  ;@name pavel-ito: Pavel Ito
  ;@name pavel-khan: Pavel Khan
  ;@name pavel-lund: Pavel Lund
  ;@name pavel-novak: Pavel Novak
  ;@name pavel-okoro: Pavel Okoro
  ;@name pavel-pike: Pavel Pike
  ;@name pavel-reyes: Pavel Reyes
  ;@name plain-doll: the plain doll
  ;@name plain-locket: the plain locket
  ;@name plain-violin-2: the plain violin 2
  ;@name plain-violin: the plain violin
  ;@name potter-garage: the Potter garage
  ;@name priya-ames: Priya Ames
  ;@name priya-cole: Priya Cole
  ;@name priya-pike: Priya Pike
  ;@name priya-reyes: Priya Reyes
  ;@name quarry-street: Quarry Street
  ;@name ravi-eng: Ravi Eng
  ;@name ravi-finch: Ravi Finch
  ;@name ravi-gale: Ravi Gale
  ;@name ravi-moss: Ravi Moss
  ;@name ravi-okoro: Ravi Okoro
  ;@name ravi-quinn: Ravi Quinn
  ;@name ravi-reyes: Ravi Reyes
  ;@name red-album: the red album
  ;@name red-dynamo: the red dynamo
  ;@name red-fuel-drum: the red fuel drum
  ;@name red-generator: the red generator
  ;@name red-jerrycan: the red jerrycan
  ;@name red-sack-of-rice: the red sack of rice
  ;@name red-satchel-charge: the red satchel charge
  ;@name red-watch: the red watch
  ;@name rope-basement: the Rope basement
  ;@name rope-wharf: Rope Wharf
  ;@name rosa-cole: Rosa Cole
  ;@name rosa-diaz: Rosa Diaz
  ;@name rosa-finch: Rosa Finch
  ;@name rosa-lund: Rosa Lund
  ;@name salt-hill: Salt Hill
  ;@name salt-library: the Salt library
  ;@name salt-school: the Salt school
  ;@name salt-square: Salt Square
  ;@name salt-wharf: Salt Wharf
  ;@name sam-ames: Sam Ames
  ;@name sam-finch: Sam Finch
  ;@name sam-gale: Sam Gale
  ;@name sana-holt: Sana Holt
  ;@name sana-ito: Sana Ito
  ;@name sana-joyce: Sana Joyce
  ;@name sana-lund: Sana Lund
  ;@name sana-reyes: Sana Reyes
  ;@name scratched-album: the scratched album
  ;@name scratched-battery: the scratched battery
  ;@name scratched-first-aid-box: the scratched first aid box
  ;@name scratched-generator: the scratched generator
  ;@name scratched-locket: the scratched locket
  ;@name scratched-violin: the scratched violin
  ;@name silver-cellar: the Silver cellar
  ;@name silver-library: the Silver library
  ;@name small-dynamo: the small dynamo
  ;@name small-locket: the small locket
  ;@name small-medkit: the small medkit
  ;@name small-satchel-charge: the small satchel charge
  ;@name small-watch: the small watch
  ;@name spare-dynamo: the spare dynamo
  ;@name spare-music-box: the spare music box
  ;@name spare-power-pack: the spare power pack
  ;@name spare-satchel-charge: the spare satchel charge
  ;@name spare-watch: the spare watch
  ;@name stained-diary: the stained diary
  ;@name stained-doll: the stained doll
  ;@name stained-dynamo: the stained dynamo
  ;@name stained-jerrycan: the stained jerrycan
  ;@name stained-locket: the stained locket
  ;@name stained-music-box-2: the stained music box 2
  ;@name stained-music-box: the stained music box
  ;@name stained-power-cord: the stained power cord
  ;@name striped-blasting-charge: the striped blasting charge
  ;@name striped-generator: the striped generator
  ;@name striped-locket: the striped locket
  ;@name striped-teapot: the striped teapot
  ;@name striped-watch-2: the striped watch 2
  ;@name striped-watch: the striped watch
  ;@name tanner-garage: the Tanner garage
  ;@name tanner-lane: Tanner Lane
  ;@name tanner-library: the Tanner library
  ;@name tanner-square: Tanner Square
  ;@name tess-diaz: Tess Diaz
  ;@name tess-eng: Tess Eng
  ;@name tess-holt: Tess Holt
  ;@name tess-joyce: Tess Joyce
  ;@name theo-cole: Theo Cole
  ;@name theo-eng: Theo Eng
  ;@name theo-finch: Theo Finch
  ;@name theo-holt: Theo Holt
  ;@name theo-ito-2: Theo Ito 2
  ;@name theo-ito: Theo Ito
  ;@name theo-lund: Theo Lund
  ;@name theo-reyes: Theo Reyes
  ;@name vera-ames: Vera Ames
  ;@name vera-baptiste: Vera Baptiste
  ;@name vera-eng: Vera Eng
  ;@name vera-holt: Vera Holt
  ;@name vera-ito: Vera Ito
  ;@name vera-novak: Vera Novak
  ;@name vera-reyes: Vera Reyes
  ;@name weaver-garage: the Weaver garage
  ;@name weaver-laundry: the Weaver laundry
  ;@name white-blasting-charge: the white blasting charge
  ;@name white-fuel-can: the white fuel can
  ;@name white-generator: the white generator
  ;@name white-locket: the white locket
  ;@name white-medkit: the white medkit
  ;@name white-music-box: the white music box
  ;@name white-power-cord: the white power cord
  ;@name white-violin: the white violin
  ;@name white-watch: the white watch
  ;@name willow-crypt: the Willow crypt
  ;@name willow-hill: Willow Hill
  ;@name worn-album: the worn album
  ;@name worn-diary: the worn diary
  ;@name worn-dynamo: the worn dynamo
  ;@name worn-locket: the worn locket
  ;@name worn-medkit: the worn medkit
  ;@name worn-power-cord: the worn power cord
  ;@name worn-teapot: the worn teapot
  ;@name worn-violin: the worn violin
  ;@name worn-watch: the worn watch
  ;@name yellow-album: the yellow album
  ;@name yellow-cable: the yellow cable
  ;@name yellow-diary: the yellow diary
  ;@name yellow-hamper: the yellow hamper
  ;@name yellow-locket-2: the yellow locket 2
  ;@name yellow-locket: the yellow locket
  ;@name yellow-power-cord: the yellow power cord
  ;@name yellow-teapot: the yellow teapot
  ;@name yellow-watch: the yellow watch
  ;@name yusuf-baptiste: Yusuf Baptiste
  ;@name yusuf-eng: Yusuf Eng
  ;@name yusuf-khan: Yusuf Khan
  ;@pronoun abel-finch: he
  ;@pronoun abel-okoro: he
  ;@pronoun abel-pike: he
  ;@pronoun abel-quinn: he
  ;@pronoun abel-reyes-2: he
  ;@pronoun abel-reyes: he
  ;@pronoun ada-gale: she
  ;@pronoun ada-lund: she
  ;@pronoun ada-novak: she
  ;@pronoun ada-pike: she
  ;@pronoun ada-reyes: she
  ;@pronoun bea-ito: she
  ;@pronoun bea-moss: she
  ;@pronoun bea-novak: she
  ;@pronoun bea-okoro: she
  ;@pronoun bea-reyes: she
  ;@pronoun boris-ames: he
  ;@pronoun boris-gale: he
  ;@pronoun boris-novak: he
  ;@pronoun cal-baptiste: he
  ;@pronoun cal-gale: he
  ;@pronoun cal-okoro: he
  ;@pronoun cora-baptiste: she
  ;@pronoun cora-diaz-2: she
  ;@pronoun cora-diaz: she
  ;@pronoun cora-okoro: she
  ;@pronoun cora-pike: she
  ;@pronoun dev-ames: he
  ;@pronoun dev-holt: he
  ;@pronoun dev-joyce: he
  ;@pronoun dev-novak: he
  ;@pronoun dev-pike: he
  ;@pronoun dina-ames: she
  ;@pronoun dina-finch: she
  ;@pronoun dina-khan: she
  ;@pronoun dina-moss: she
  ;@pronoun dina-novak: she
  ;@pronoun dina-reyes: she
  ;@pronoun edith-gale: she
  ;@pronoun edith-joyce: she
  ;@pronoun edith-moss: she
  ;@pronoun edith-quinn: she
  ;@pronoun emil-ames: he
  ;@pronoun emil-khan: he
  ;@pronoun emil-lund: he
  ;@pronoun emil-moss: he
  ;@pronoun emil-okoro: he
  ;@pronoun emil-pike: he
  ;@pronoun farah-ames: she
  ;@pronoun farah-diaz: she
  ;@pronoun farah-ito: she
  ;@pronoun farah-joyce: she
  ;@pronoun farah-moss: she
  ;@pronoun farah-novak: she
  ;@pronoun farah-okoro-2: she
  ;@pronoun farah-okoro: she
  ;@pronoun farah-pike: she
  ;@pronoun farah-quinn: she
  ;@pronoun femi-baptiste-2: he
  ;@pronoun femi-baptiste: he
  ;@pronoun femi-cole: he
  ;@pronoun femi-eng: he
  ;@pronoun femi-holt: he
  ;@pronoun femi-joyce: he
  ;@pronoun femi-lund: he
  ;@pronoun femi-novak: he
  ;@pronoun femi-quinn: he
  ;@pronoun greta-ames: she
  ;@pronoun greta-baptiste: she
  ;@pronoun greta-cole: she
  ;@pronoun greta-finch: she
  ;@pronoun greta-holt: she
  ;@pronoun greta-moss: she
  ;@pronoun greta-novak: she
  ;@pronoun gus-cole: he
  ;@pronoun gus-eng: he
  ;@pronoun gus-finch: he
  ;@pronoun gus-khan: he
  ;@pronoun hana-baptiste: she
  ;@pronoun hana-diaz: she
  ;@pronoun hana-gale: she
  ;@pronoun hana-holt: she
  ;@pronoun hana-khan: she
  ;@pronoun hana-lund: she
  ;@pronoun hana-novak: she
  ;@pronoun hana-reyes: she
  ;@pronoun hugo-baptiste: he
  ;@pronoun hugo-cole: he
  ;@pronoun hugo-diaz: he
  ;@pronoun hugo-finch: he
  ;@pronoun hugo-joyce: he
  ;@pronoun hugo-lund: he
  ;@pronoun hugo-moss: he
  ;@pronoun ines-finch: she
  ;@pronoun ines-joyce: she
  ;@pronoun ines-okoro: she
  ;@pronoun ines-pike-2: she
  ;@pronoun ines-pike: she
  ;@pronoun ines-reyes: she
  ;@pronoun ivan-ames: he
  ;@pronoun ivan-diaz: he
  ;@pronoun ivan-eng: he
  ;@pronoun ivan-holt: he
  ;@pronoun ivan-ito: he
  ;@pronoun ivan-khan: he
  ;@pronoun ivan-lund: he
  ;@pronoun ivan-moss: he
  ;@pronoun ivan-okoro: he
  ;@pronoun jonas-diaz: he
  ;@pronoun jonas-finch: he
  ;@pronoun jonas-gale: he
  ;@pronoun jonas-holt: he
  ;@pronoun jonas-lund: he
  ;@pronoun jonas-pike: he
  ;@pronoun june-ames: she
  ;@pronoun june-quinn: she
  ;@pronoun kira-ames: she
  ;@pronoun kira-cole: she
  ;@pronoun kira-holt: she
  ;@pronoun kira-moss: she
  ;@pronoun kira-novak-2: she
  ;@pronoun kira-novak: she
  ;@pronoun kira-okoro: she
  ;@pronoun kofi-ames: he
  ;@pronoun kofi-eng: he
  ;@pronoun kofi-ito: he
  ;@pronoun kofi-joyce: he
  ;@pronoun lena-gale: she
  ;@pronoun lena-pike: she
  ;@pronoun lena-quinn: she
  ;@pronoun leo-baptiste: he
  ;@pronoun leo-finch: he
  ;@pronoun leo-gale: he
  ;@pronoun leo-holt: he
  ;@pronoun leo-okoro: he
  ;@pronoun leo-reyes: he
  ;@pronoun milo-diaz: he
  ;@pronoun milo-joyce: he
  ;@pronoun milo-lund: he
  ;@pronoun milo-novak: he
  ;@pronoun milo-pike: he
  ;@pronoun mina-diaz: she
  ;@pronoun mina-holt: she
  ;@pronoun mina-joyce: she
  ;@pronoun nils-cole: he
  ;@pronoun nils-eng: he
  ;@pronoun nils-finch: he
  ;@pronoun nils-gale: he
  ;@pronoun nils-lund: he
  ;@pronoun nils-moss: he
  ;@pronoun nils-pike: he
  ;@pronoun nora-gale: she
  ;@pronoun nora-joyce: she
  ;@pronoun olga-diaz: she
  ;@pronoun olga-khan: she
  ;@pronoun olga-novak: she
  ;@pronoun olga-reyes: she
  ;@pronoun omar-ames: he
  ;@pronoun omar-baptiste: he
  ;@pronoun omar-reyes: he
  ;@pronoun pavel-holt: he
  ;@pronoun pavel-ito: he
  ;@pronoun pavel-khan: he
  ;@pronoun pavel-lund: he
  ;@pronoun pavel-novak: he
  ;@pronoun pavel-okoro: he
  ;@pronoun pavel-pike: he
  ;@pronoun pavel-reyes: he
  ;@pronoun priya-ames: she
  ;@pronoun priya-cole: she
  ;@pronoun priya-pike: she
  ;@pronoun priya-reyes: she
  ;@pronoun ravi-eng: he
  ;@pronoun ravi-finch: he
  ;@pronoun ravi-gale: he
  ;@pronoun ravi-moss: he
  ;@pronoun ravi-okoro: he
  ;@pronoun ravi-quinn: he
  ;@pronoun ravi-reyes: he
  ;@pronoun rosa-cole: she
  ;@pronoun rosa-diaz: she
  ;@pronoun rosa-finch: she
  ;@pronoun rosa-lund: she
  ;@pronoun sam-ames: he
  ;@pronoun sam-finch: he
  ;@pronoun sam-gale: he
  ;@pronoun sana-holt: she
  ;@pronoun sana-ito: she
  ;@pronoun sana-joyce: she
  ;@pronoun sana-lund: she
  ;@pronoun sana-reyes: she
  ;@pronoun tess-diaz: she
  ;@pronoun tess-eng: she
  ;@pronoun tess-holt: she
  ;@pronoun tess-joyce: she
  ;@pronoun theo-cole: he
  ;@pronoun theo-eng: he
  ;@pronoun theo-finch: he
  ;@pronoun theo-holt: he
  ;@pronoun theo-ito-2: he
  ;@pronoun theo-ito: he
  ;@pronoun theo-lund: he
  ;@pronoun theo-reyes: he
  ;@pronoun vera-ames: she
  ;@pronoun vera-baptiste: she
  ;@pronoun vera-eng: she
  ;@pronoun vera-holt: she
  ;@pronoun vera-ito: she
  ;@pronoun vera-novak: she
  ;@pronoun vera-reyes: she
  ;@pronoun yusuf-baptiste: he
  ;@pronoun yusuf-eng: he
  ;@pronoun yusuf-khan: he
  (:init
    (at ivan-ito baker-lane) (at ravi-eng beacon-square) (at jonas-lund lantern-lane) (at nils-pike rope-wharf)
    (at pavel-pike garden-street) (at femi-joyce barley-bridge) (at hugo-lund barley-bridge) (at abel-pike cooper-lane)
    (at omar-reyes dyer-lane) (at ines-pike salt-hill) (at hugo-baptiste cooper-lane) (at hugo-diaz bishop-street)
    (at leo-baptiste lime-square) (at rosa-cole castle-lane) (at abel-quinn ferry-street) (at kofi-joyce ivy-lane)
    (at tess-holt garden-street) (at farah-ito cedar-street) (at sam-gale corn-square) (at vera-holt lime-square)
    (at lena-gale lantern-hill) (at pavel-okoro barley-bridge) (at farah-joyce lime-square) (at farah-pike fuller-square)
    (at nils-finch abbey-bridge) (at ivan-moss tanner-square) (at femi-baptiste anchor-street) (at milo-lund silver-cellar)
    (at ravi-moss tanner-square) (at rosa-diaz cooper-lane) (at theo-lund castle-lane) (at emil-moss heron-bridge)
    (at farah-ames glover-street) (at kira-ames quarry-street) (at bea-moss harbour-street) (at ivan-okoro bishop-bridge-2)
    (at tess-diaz tanner-square) (at vera-ito elm-street) (at ada-lund heron-bridge) (at sana-lund lantern-lane)
    (at hana-lund bishop-lane) (at dev-novak dyer-street) (at pavel-khan abbey-street) (at cal-baptiste barley-bridge)
    (at theo-finch fuller-square) (at ines-reyes willow-hill) (at cora-diaz-2 harbour-street) (at ivan-ames abbey-bridge)
    (at abel-finch heron-square) (at dina-novak heron-square) (at nils-eng lime-square) (at mina-joyce dyer-bridge)
    (at hana-holt fuller-square) (at ravi-okoro quarry-street) (at emil-lund cooper-square) (at tess-eng lime-hill)
    (at edith-joyce glover-street) (at gus-finch hazel-lane) (at june-ames salt-wharf) (at vera-novak cooper-lane)
    (at farah-novak lime-square) (at ivan-khan ivy-lane) (at hana-baptiste glover-street) (at femi-novak salt-wharf)
    (at dina-reyes alder-square) (at ada-gale dyer-bridge) (at dina-khan lantern-hill) (at bea-ito cedar-street)
    (at kofi-ito fuller-square) (at june-quinn tanner-square) (at kira-novak-2 salt-hill) (at cora-diaz fuller-wharf)
    (at nils-gale lantern-square) (at edith-quinn ferry-street) (at kira-holt beacon-street) (at nils-lund abbey-street)
    (at femi-baptiste-2 lime-square) (at ines-pike-2 heron-square) (at priya-ames hazel-lane) (at priya-reyes bishop-bridge-2)
    (at kofi-eng salt-square) (at edith-moss barley-bridge) (at yusuf-khan tanner-square) (at sam-finch ivy-bridge)
    (at bea-reyes salt-square) (at ravi-gale beacon-square) (at ivan-holt elm-lane) (at ines-joyce ferry-lane)
    (at lena-pike salt-square) (at dev-holt ivy-lane) (at jonas-holt elm-wharf) (at emil-ames anchor-hill)
    (at kofi-ames ivy-bridge) (at gus-eng elm-street) (at farah-moss castle-lane) (at hugo-finch abbey-lane)
    (at cora-pike fuller-wharf) (at greta-ames ferry-lane) (at nora-gale glover-street-2) (at leo-holt ivy-bridge)
    (at theo-holt corn-street) (at dev-ames baker-lane) (at greta-novak dyer-street) (at cal-gale willow-hill)
    (at sam-ames castle-lane) (at hugo-moss cooper-bridge) (at greta-holt lantern-square) (at sana-ito ivy-wharf)
    (at femi-cole baker-lane) (at ada-novak hazel-lane) (at emil-okoro baker-lane) (at bea-okoro rope-basement)
    (at theo-eng cooper-lane) (at vera-ames tanner-lane) (at abel-okoro dyer-lane) (at yusuf-baptiste quarry-street)
    (at pavel-novak alder-square) (at pavel-lund glover-street-2) (at jonas-gale harbour-street) (at vera-baptiste elm-lane)
    (at bea-novak lantern-square) (at femi-quinn tanner-lane) (at femi-holt salt-wharf) (at jonas-diaz fuller-square)
    (at olga-khan baker-lane) (at vera-reyes elm-wharf) (at gus-khan elm-street) (at priya-pike lime-hill)
    (at hana-reyes cooper-bridge) (at abel-reyes-2 dyer-lane) (at kira-moss cooper-lane) (at kira-okoro lime-square)
    (at olga-diaz lime-hill) (at ines-okoro lantern-lane) (at olga-reyes dyer-street) (at emil-pike ivy-lane)
    (at omar-baptiste lantern-square) (at theo-cole dyer-lane) (at leo-okoro anchor-street) (at milo-joyce eel-street)
    (at milo-pike lantern-hill) (at greta-moss lantern-hill) (at ines-finch lantern-lane) (at milo-novak tanner-square)
    (at kira-cole willow-hill) (at femi-lund baker-lane) (at cora-baptiste cooper-lane) (at theo-ito corn-street)
    (at dina-finch salt-square) (at ivan-lund baker-lane) (at jonas-pike lantern-lane) (at tess-joyce willow-hill)
    (at theo-ito-2 abbey-street) (at jonas-finch rope-wharf) (at sana-reyes lantern-square) (at greta-finch baker-lane)
    (at dev-pike lantern-square) (at greta-baptiste barley-bridge) (at cal-okoro cedar-street) (at greta-cole beacon-street)
    (at hana-novak lime-square) (at mina-holt abbey-street) (at ravi-quinn salt-wharf) (at abel-reyes baker-lane)
    (at farah-okoro-2 forge-wharf) (at hugo-cole ivy-wharf) (at milo-diaz glover-street-2) (at omar-ames bishop-lane)
    (at boris-ames heron-square) (at sana-joyce cooper-lane) (at leo-reyes lime-hill) (at ivan-diaz eel-street)
    (at edith-gale abbey-bridge) (at farah-diaz dyer-wharf) (at nils-moss dyer-bridge) (at gus-cole barley-hill)
    (at yusuf-eng mill-street) (at lena-quinn barley-bridge) (at farah-okoro dyer-street) (at ravi-finch abbey-bridge)
    (at emil-khan beacon-street) (at cora-okoro beacon-square-2) (at nils-cole lantern-lane) (at mina-diaz tanner-square)
    (at pavel-ito bishop-street) (at pavel-reyes dyer-wharf) (at kira-novak fuller-square) (at ada-pike beacon-street)
    (at ivan-eng eel-street) (at olga-novak lantern-hill) (at hana-gale anchor-street) (at femi-eng beacon-square)
    (at ada-reyes ivy-bridge) (at dina-moss salt-hill) (at rosa-lund glover-street) (at dina-ames corn-street)
    (at hana-diaz beacon-square) (at priya-cole salt-wharf) (at pavel-holt forge-wharf) (at leo-finch ivy-lane)
    (at boris-novak forge-wharf) (at hugo-joyce lime-hill) (at boris-gale glover-street-2) (at ravi-reyes dyer-bridge)
    (at hana-khan baker-lane) (at dev-joyce barley-hill) (at vera-eng alder-square) (at leo-gale beacon-square-2)
    (at farah-quinn lantern-square) (at nora-joyce forge-wharf) (at theo-reyes salt-wharf) (at sana-holt lantern-square)
    (at rosa-finch beacon-square-2) (backs yusuf-khan hana-khan) (barred dyer-depot) (barred weaver-laundry)
    (barred abbey-laundry) (barred elm-school) (barred iron-school) (barred hazel-library)
    (barred weaver-garage) (barred ferry-school) (barred silver-library) (barred eel-garage)
    (barred salt-library) (current cooper-lane elm-street) (current elm-street lime-camp) (dealer farah-novak)
    (dealer emil-moss) (dealer boris-gale) (dealer june-quinn) (dealer ravi-quinn)
    (dealer vera-holt) (dealer femi-cole) (dealer femi-baptiste-2) (dealer vera-novak)
    (dealer theo-cole) (dealer abel-pike) (dealer dina-reyes) (dealer greta-moss)
    (dealer priya-pike) (dealer ivan-ames) (dealer milo-pike) (dealer leo-finch)
    (dealer cal-gale) (dealer sam-gale) (dealer farah-okoro-2) (dealer pavel-pike)
    (dealer hugo-lund) (dealer cal-baptiste) (dealer mina-holt) (dealer pavel-khan)
    (dealer rosa-diaz) (dealer theo-finch) (downed-line baker-lane garden-depot) (downed-line baker-lane silver-cellar)
    (elder yusuf-khan barley-bridge) (family ines-reyes farah-novak) (family ivan-diaz omar-ames) (family milo-diaz emil-khan)
    (family jonas-gale sam-finch) (family hana-khan femi-lund) (family june-ames mina-holt) (family tess-joyce ada-gale)
    (family boris-gale pavel-lund) (family kofi-eng ravi-eng) (family sana-reyes bea-moss) (family farah-moss ravi-quinn)
    (family gus-cole pavel-pike) (family leo-gale edith-quinn) (family farah-ames femi-holt) (family leo-okoro farah-moss)
    (family dina-novak ravi-moss) (family greta-moss priya-ames) (family edith-gale milo-joyce) (family abel-finch greta-holt)
    (family femi-baptiste-2 greta-moss) (family olga-novak kira-novak-2) (family emil-khan ivan-lund) (family gus-eng pavel-novak)
    (family femi-joyce cora-baptiste) (family nils-eng theo-eng) (family cal-gale sana-holt) (family bea-reyes bea-novak)
    (family ivan-lund vera-reyes) (family pavel-okoro sam-ames) (family yusuf-eng cal-baptiste) (family boris-ames nils-cole)
    (family tess-diaz olga-khan) (family june-quinn ivan-moss) (family theo-lund ivan-ito) (family jonas-holt hana-khan)
    (family nils-lund boris-ames) (family greta-holt tess-diaz) (family ravi-moss dev-ames) (family abel-okoro hugo-baptiste)
    (family ravi-gale lena-gale) (family dina-moss ines-finch) (family ravi-finch milo-joyce) (family hana-diaz hugo-lund)
    (family olga-reyes edith-quinn) (family ravi-okoro ivan-holt) (family cora-okoro nils-gale) (family dev-novak ravi-gale)
    (family femi-eng nils-pike) (family cal-baptiste priya-pike) (family hana-baptiste hana-holt) (family lena-gale abel-reyes)
    (family cora-diaz-2 omar-reyes) (family omar-ames omar-reyes) (family edith-quinn jonas-diaz) (family hana-khan bea-okoro)
    (family emil-okoro milo-lund) (family sana-lund tess-diaz) (family ada-gale bea-okoro) (family theo-ito hugo-lund)
    (family nora-joyce ravi-gale) (family kira-novak ada-reyes) (family bea-moss leo-finch) (family hana-khan ravi-eng)
    (family nils-cole priya-cole) (family gus-finch farah-diaz) (family rosa-lund leo-gale) (family gus-khan bea-moss)
    (family pavel-pike abel-finch) (family vera-reyes ravi-eng) (family leo-holt farah-joyce) (family emil-pike jonas-finch)
    (family lena-quinn sana-joyce) (family femi-quinn ravi-moss) (family mina-joyce olga-diaz) (family edith-joyce greta-novak)
    (family pavel-khan femi-quinn) (family hugo-lund gus-khan) (family boris-novak ivan-moss) (family vera-eng olga-reyes)
    (family ada-pike femi-baptiste) (family milo-joyce pavel-reyes) (family pavel-lund lena-pike) (family hana-reyes abel-reyes)
    (family abel-quinn greta-holt) (family theo-cole ivan-khan) (family greta-cole greta-moss) (family hugo-diaz dina-finch)
    (family ivan-ito milo-diaz) (family jonas-pike jonas-finch) (family farah-joyce theo-lund) (family hana-gale lena-quinn)
    (family hugo-joyce abel-quinn) (family cora-diaz pavel-okoro) (family priya-ames boris-gale) (family kira-cole vera-ito)
    (family omar-baptiste nora-gale) (family ivan-eng jonas-diaz) (family ivan-moss kira-novak) (family emil-lund pavel-pike)
    (family dev-holt farah-okoro-2) (family priya-pike emil-pike) (family ines-okoro mina-joyce) (family hana-novak femi-novak)
    (family bea-ito ivan-okoro) (family hugo-finch dina-finch) (family greta-ames priya-cole) (family greta-novak nils-gale)
    (family vera-holt boris-ames) (family pavel-holt sana-lund) (family dina-finch dev-ames) (family tess-holt gus-khan)
    (family ines-pike-2 omar-ames) (family dev-joyce theo-holt) (family dina-reyes emil-lund) (family rosa-finch kira-okoro)
    (family pavel-ito jonas-lund) (family sam-gale femi-holt) (family farah-quinn farah-okoro-2) (family sam-ames jonas-lund)
    (family vera-novak ravi-eng) (family theo-finch olga-diaz) (family vera-ames greta-moss) (family rosa-diaz tess-diaz)
    (family greta-finch tess-diaz) (family rosa-cole ivan-ames) (family ada-lund june-ames) (family pavel-novak femi-joyce)
    (family emil-moss femi-baptiste-2) (family ivan-ames omar-baptiste) (family kofi-joyce femi-novak) (family cora-baptiste greta-novak)
    (fearful vera-ito) (fearful pavel-khan) (fearful rosa-finch) (fearful theo-eng)
    (fearful emil-ames) (fearful leo-gale) (fearful greta-finch) (fearful jonas-pike)
    (fearful ivan-eng) (fearful dina-khan) (fearful priya-pike) (fearful nils-eng)
    (fearful mina-diaz) (fearful femi-joyce) (fearful nils-moss) (fearful gus-khan)
    (fearful bea-novak) (fearful tess-holt) (fearful kofi-ito) (fearful kofi-eng)
    (fearful nils-gale) (fearful greta-cole) (fearful kira-novak-2) (fearful leo-okoro)
    (fearful rosa-diaz) (fearful kira-novak) (fearful gus-eng) (fearful ravi-gale)
    (fearful milo-joyce) (fearful theo-holt) (feeds blue-generator dyer-lane) (feeds brown-generator cooper-bridge)
    (feeds dusty-generator forge-wharf) (feeds spare-dynamo bishop-school) (feeds stained-dynamo lime-square) (feeds white-generator castle-lane)
    (feeds old-generator castle-laundry) (feeds scratched-generator castle-lane) (feeds striped-generator elm-lane) (feeds red-dynamo baker-lane)
    (feeds brown-dynamo castle-laundry) (feeds faded-dynamo salt-school) (feeds small-dynamo anchor-street) (feeds red-generator bishop-bridge)
    (feeds black-generator dyer-lane) (feeds black-dynamo rope-basement) (feeds little-generator anchor-street) (feeds worn-dynamo elm-lane)
    (hall barley-bridge) (has rosa-diaz little-album) (has rosa-finch old-medkit) (has nora-gale plain-violin-2)
    (has ravi-quinn dusty-violin) (has ivan-eng worn-power-cord) (has pavel-reyes little-music-box) (has june-ames white-watch)
    (has emil-okoro battered-power-pack) (has greta-moss brown-teapot) (has omar-reyes blue-sack-of-rice) (has emil-moss scratched-violin)
    (has omar-baptiste muddy-doll) (has farah-pike worn-watch) (has vera-holt heavy-hamper) (has yusuf-baptiste green-watch)
    (has ines-pike-2 muddy-watch) (has greta-finch brown-locket) (has cora-baptiste dented-music-box) (has nils-lund worn-teapot)
    (has ravi-okoro faded-music-box-2) (has theo-cole old-locket) (has emil-khan little-battery) (has hugo-lund orange-cable)
    (has abel-quinn blue-power-cord) (has rosa-lund dented-diary) (has rosa-lund muddy-fuel-drum) (has ada-pike worn-album)
    (has kira-holt blue-violin) (has ravi-moss little-cable) (has theo-cole stained-diary) (has tess-holt muddy-satchel-charge)
    (has hugo-cole worn-locket) (has pavel-okoro spare-satchel-charge) (has jonas-diaz faded-album) (has gus-finch dented-power-cord)
    (has bea-moss dusty-teapot) (has leo-baptiste grey-first-aid-box) (has pavel-novak blue-album) (has jonas-holt faded-cable-2)
    (has greta-moss muddy-violin) (has milo-diaz striped-watch-2) (has pavel-novak brown-music-box) (has omar-reyes grey-music-box)
    (has kofi-joyce stained-music-box-2) (has ravi-okoro battered-satchel-charge) (has abel-quinn dusty-locket) (has gus-cole grey-violin)
    (has ada-lund yellow-locket-2) (has farah-ames red-watch) (has ada-pike scratched-battery) (has ines-reyes stained-locket)
    (has theo-holt small-medkit) (has leo-holt muddy-locket) (has hana-lund green-teapot) (has emil-khan red-jerrycan)
    (has gus-eng dented-doll) (has dina-khan heavy-battery) (has pavel-holt old-watch) (has olga-khan heavy-watch)
    (has nils-pike red-satchel-charge) (has kira-holt grey-locket) (has rosa-lund battered-violin) (has kira-holt grey-cable)
    (has nils-finch green-locket) (has farah-moss battered-diary-2) (has farah-novak orange-album) (has vera-eng black-album)
    (has farah-ames yellow-album) (has farah-moss dusty-doll-2) (has jonas-diaz yellow-hamper) (has theo-cole old-food-parcel)
    (has olga-diaz yellow-locket) (has pavel-holt stained-power-cord) (has pavel-reyes orange-teapot) (has emil-khan grey-doll)
    (has pavel-ito dented-locket) (has kofi-eng small-satchel-charge) (has hugo-finch black-music-box) (has ines-reyes stained-doll)
    (has leo-gale brown-doll) (has ada-gale faded-diary) (has priya-pike plain-violin) (has ada-reyes white-power-cord)
    (has ravi-reyes little-teapot) (has yusuf-baptiste muddy-teapot-2) (has bea-moss white-blasting-charge) (has kofi-ames green-jerrycan)
    (has dev-novak striped-blasting-charge) (has hugo-baptiste red-sack-of-rice) (has rosa-finch striped-locket) (has pavel-ito white-locket)
    (has gus-khan little-fuel-drum) (has tess-diaz faded-music-box) (has hana-reyes green-hamper) (has theo-reyes green-album)
    (has hugo-joyce white-fuel-can) (has jonas-holt brown-album) (has abel-pike dusty-fuel-can) (haven lime-camp)
    (heeds femi-cole milo-pike) (heeds dina-khan dev-novak) (heeds gus-cole pavel-pike) (heeds femi-holt omar-baptiste)
    (heeds ines-finch pavel-reyes) (heeds kira-moss ivan-okoro) (heeds mina-diaz ivan-okoro) (heeds kofi-ames yusuf-baptiste)
    (heeds ada-novak dina-moss) (heeds gus-khan olga-khan) (heeds farah-ames femi-holt) (heeds sana-lund tess-diaz)
    (heeds farah-diaz cal-okoro) (heeds priya-reyes kira-novak-2) (heeds abel-reyes nils-eng) (heeds leo-finch bea-reyes)
    (heeds priya-cole sana-holt) (heeds farah-ito ines-pike-2) (heeds ada-reyes kira-novak) (heeds pavel-ito jonas-lund)
    (heeds nils-gale cora-okoro) (heeds june-quinn tess-eng) (heeds ravi-gale lena-gale) (heeds femi-novak kofi-joyce)
    (heeds omar-reyes femi-lund) (heeds nora-gale cora-baptiste) (heeds omar-ames omar-reyes) (heeds kira-novak-2 priya-reyes)
    (heeds emil-moss femi-baptiste-2) (heeds hana-baptiste hana-holt) (heeds femi-novak hana-novak) (heeds ivan-ames omar-baptiste)
    (heeds hugo-lund theo-ito) (heeds greta-finch sana-holt) (heeds jonas-finch jonas-pike) (heeds gus-khan hugo-lund)
    (heeds yusuf-khan kofi-ito) (heeds emil-pike priya-pike) (heeds jonas-finch emil-pike) (heeds kira-holt abel-reyes-2)
    (heeds theo-lund farah-joyce) (heeds dev-novak dina-khan) (heeds kira-okoro rosa-finch) (heeds bea-reyes bea-novak)
    (heeds femi-eng nils-pike) (heeds emil-ames femi-baptiste) (heeds pavel-pike abel-finch) (heeds sana-joyce lena-quinn)
    (heeds pavel-khan hugo-baptiste) (heeds lena-pike ivan-holt) (heeds abel-reyes hana-reyes) (heeds pavel-okoro cora-diaz)
    (heeds nils-cole priya-cole) (heeds hugo-moss emil-okoro) (heeds dina-novak ines-joyce) (heeds june-ames mina-holt)
    (heeds jonas-finch hana-novak) (heeds jonas-diaz ivan-eng) (heeds farah-novak emil-lund) (heeds theo-ito-2 pavel-reyes)
    (heeds edith-quinn leo-reyes) (heeds vera-ito olga-diaz) (heeds omar-ames ines-pike-2) (heeds vera-holt boris-ames)
    (heeds dev-ames dina-finch) (heeds hana-novak ines-pike) (heeds cal-gale sana-holt) (heeds nils-moss vera-ames)
    (heeds sana-reyes bea-moss) (heeds ivan-okoro farah-okoro-2) (heeds gus-finch farah-diaz) (heeds ines-reyes farah-novak)
    (heeds greta-holt abel-finch) (heeds femi-baptiste emil-ames) (heeds priya-reyes farah-pike) (heeds pavel-reyes theo-ito-2)
    (heeds farah-moss ravi-quinn) (heeds vera-ames nils-moss) (heeds emil-khan milo-diaz) (heeds olga-reyes vera-eng)
    (heeds farah-okoro-2 dev-holt) (heeds bea-reyes leo-finch) (heeds olga-khan gus-khan) (heeds theo-holt yusuf-baptiste)
    (heeds june-quinn ivan-moss) (heeds cora-baptiste femi-joyce) (heeds theo-finch olga-diaz) (heeds vera-reyes ravi-eng)
    (heeds priya-pike cal-baptiste) (heeds yusuf-baptiste theo-holt) (heeds hana-holt nils-gale) (heeds jonas-holt hana-khan)
    (heeds ivan-holt lena-pike) (heeds yusuf-baptiste kofi-ames) (heeds tess-diaz rosa-diaz) (heeds hugo-joyce abel-quinn)
    (heeds greta-novak cora-baptiste) (heeds pavel-khan femi-quinn) (heeds rosa-cole ivan-ames) (heeds kira-ames greta-cole)
    (heeds abel-reyes-2 kira-holt) (heeds emil-khan ivan-lund) (heeds omar-baptiste femi-holt) (heeds milo-pike femi-cole)
    (heeds ravi-eng mina-holt) (heeds mina-joyce olga-diaz) (heeds ivan-khan theo-cole) (heeds ivan-ito theo-lund)
    (heeds lena-pike ivan-moss) (heeds ines-joyce theo-reyes) (heeds ivan-okoro kira-moss) (heeds sam-gale femi-holt)
    (heeds ivan-khan jonas-lund) (heeds greta-ames priya-cole) (heeds gus-eng pavel-novak) (heeds leo-gale edith-quinn)
    (heeds bea-novak hugo-moss) (heeds emil-lund farah-novak) (heeds edith-quinn jonas-diaz) (heeds femi-lund abel-reyes-2)
    (heeds sana-holt priya-cole) (heeds ada-reyes hugo-cole) (heeds sam-finch theo-eng) (heeds ines-joyce dina-novak)
    (heeds hana-lund emil-okoro) (heeds pavel-reyes ines-finch) (heeds priya-ames greta-moss) (heeds ravi-moss dina-novak)
    (heeds jonas-pike cal-okoro) (heeds leo-holt farah-joyce) (heeds kira-novak-2 olga-novak) (heeds kira-novak ivan-moss)
    (heeds dina-moss ada-novak) (heeds boris-novak femi-baptiste) (heeds ivan-okoro rosa-finch) (heeds cal-okoro pavel-reyes)
    (heeds yusuf-eng cal-baptiste) (heeds omar-baptiste nora-gale) (heeds nils-lund boris-ames) (heeds sana-joyce hana-khan)
    (heeds olga-diaz vera-ito) (heeds emil-lund dina-reyes) (heeds ivan-okoro mina-diaz) (heeds greta-novak nils-gale)
    (heeds olga-khan leo-baptiste) (heeds kira-novak hugo-cole) (heeds pavel-okoro sam-ames) (heeds vera-baptiste ravi-eng)
    (heeds hugo-finch dina-finch) (heeds leo-baptiste olga-khan) (heeds abel-reyes lena-gale) (heeds sam-ames jonas-lund)
    (heeds nils-cole boris-ames) (heeds tess-diaz ravi-quinn) (heeds greta-holt tess-diaz) (heeds leo-finch bea-moss)
    (heeds cal-okoro farah-diaz) (heeds ivan-okoro bea-ito) (heeds dev-joyce theo-holt) (heeds ines-pike hana-holt)
    (heeds bea-ito cora-pike) (heeds leo-gale rosa-lund) (heeds milo-joyce ravi-finch) (heeds farah-pike priya-reyes)
    (heeds femi-lund omar-reyes) (heeds hugo-cole ada-reyes) (heeds nora-joyce ravi-gale) (heeds tess-eng june-quinn)
    (heeds bea-moss gus-khan) (heeds ines-pike-2 farah-ito) (heeds priya-ames boris-gale) (heeds kira-cole femi-cole)
    (heeds tess-diaz olga-khan) (heeds ines-okoro mina-joyce) (heeds farah-okoro gus-khan) (heeds nils-finch hana-holt)
    (heeds sana-lund pavel-holt) (heeds milo-diaz ivan-ito) (heeds greta-moss greta-cole) (heeds jonas-gale sam-finch)
    (heeds sana-ito jonas-lund) (heeds jonas-lund sana-ito) (heeds ravi-eng vera-baptiste) (heeds femi-baptiste ada-pike)
    (heeds jonas-lund ivan-khan) (heeds theo-eng sam-finch) (heeds mina-holt ravi-eng) (heeds femi-novak cora-diaz-2)
    (heeds june-ames ada-lund) (heeds hugo-diaz dina-finch) (heeds nils-pike hana-khan) (heeds hana-novak jonas-finch)
    (heeds ada-gale bea-okoro) (heeds hana-holt ines-pike) (heeds femi-quinn ravi-moss) (heeds cora-diaz-2 omar-reyes)
    (heeds farah-moss leo-okoro) (heeds tess-diaz greta-finch) (heeds nora-gale ravi-reyes) (heeds farah-okoro-2 ivan-okoro)
    (heeds ines-pike hana-novak) (heeds sana-holt greta-finch) (heeds femi-baptiste-2 sana-ito) (heeds kofi-eng ravi-eng)
    (heeds abel-finch dev-pike) (heeds kofi-ames sana-reyes) (heeds greta-novak edith-joyce) (heeds femi-baptiste boris-novak)
    (heeds kofi-ito yusuf-khan) (heeds femi-cole kira-cole) (heeds cal-okoro jonas-pike) (heeds vera-ames greta-moss)
    (heeds milo-joyce edith-gale) (heeds hugo-moss bea-novak) (heeds ivan-lund vera-reyes) (heeds hana-diaz hugo-lund)
    (heeds pavel-reyes cal-okoro) (heeds ivan-holt ravi-okoro) (heeds pavel-reyes milo-joyce) (heeds dev-ames ravi-moss)
    (heeds greta-cole kira-ames) (heeds sana-reyes kofi-ames) (heeds leo-reyes edith-quinn) (heeds hugo-cole kira-novak)
    (heeds dev-pike abel-finch) (heeds hana-khan nils-pike) (heeds rosa-finch ivan-okoro) (heeds theo-reyes ines-joyce)
    (heeds cora-pike bea-ito) (heeds abel-reyes-2 femi-lund) (heeds jonas-diaz ada-novak) (heeds ravi-quinn tess-diaz)
    (heeds cora-diaz-2 femi-novak) (heeds gus-khan farah-okoro) (heeds nils-gale hana-holt) (heeds ravi-reyes nora-gale)
    (heeds ravi-gale dev-novak) (heeds sana-ito femi-baptiste-2) (heeds pavel-lund lena-pike) (heeds ivan-moss lena-pike)
    (heeds abel-quinn greta-holt) (heeds hana-holt nils-finch) (heeds ivan-moss boris-novak) (heeds dev-ames hana-khan)
    (heeds tess-joyce ada-gale) (heeds farah-quinn farah-okoro-2) (heeds pavel-lund boris-gale) (heeds emil-lund pavel-pike)
    (heeds hugo-baptiste abel-okoro) (heeds ada-novak jonas-diaz) (heeds tess-holt gus-khan) (heeds hana-gale lena-quinn)
    (heeds hugo-baptiste pavel-khan) (heeds ravi-eng vera-novak) (heeds femi-joyce pavel-novak) (heeds vera-ito greta-baptiste)
    (heeds emil-okoro hana-lund) (heeds bea-reyes priya-reyes) (heeds ines-finch dina-moss) (heeds priya-reyes bea-reyes)
    (heeds femi-baptiste-2 greta-moss) (heeds cora-baptiste nora-gale) (heeds ivan-diaz omar-ames) (heeds olga-reyes edith-quinn)
    (heeds kira-cole vera-ito) (helms nils-eng grey-kestrel) (hurt femi-lund) (hurt dev-holt)
    (hurt edith-quinn) (hurt jonas-pike) (hurt ivan-holt) (hurt priya-reyes)
    (hurt vera-eng) (hurt olga-novak) (hurt rosa-lund) (hurt sana-holt)
    (hurt emil-pike) (hurt boris-novak) (hurt gus-eng) (hurt abel-reyes-2)
    (hurt leo-reyes) (hurt bea-ito) (hurt hana-reyes) (hurt cora-baptiste)
    (hurt femi-quinn) (hurt omar-ames) (hurt ravi-eng) (hurt hana-gale)
    (hurt kofi-joyce) (hurt theo-holt) (hurt ines-okoro) (hurt emil-khan)
    (hurt mina-diaz) (intends greta-baptiste (on-air cooper-lane)) (intends kira-okoro (on-air beacon-square)) (intends yusuf-khan (has milo-novak old-music-box))
    (intends greta-baptiste (not (flooded harbour-library))) (intends edith-moss (governs edith-moss barley-bridge)) (intends abel-pike (has dina-ames muddy-teapot)) (levee garden-street harbour-library willow-crypt)
    (lies dusty-watch corn-street) (lies spare-power-pack orchard-street) (lies blue-teapot cooper-crypt) (lies faded-doll rope-wharf)
    (lies orange-doll forge-wharf) (lies small-watch harbour-arcade) (lies little-violin dyer-lane) (lies brown-cable anchor-street)
    (lies yellow-power-cord cooper-bridge) (lies spare-watch beacon-square) (lies black-jerrycan baker-lane) (lies old-fuel-drum bishop-school)
    (lies green-music-box barley-bridge) (lies grey-blasting-charge cooper-bridge) (lies muddy-teapot castle-laundry) (lies stained-jerrycan beacon-square)
    (lies red-album salt-wharf) (lies blue-battery tanner-square) (lies heavy-fuel-drum anchor-street) (lies battered-album ivy-bridge)
    (lies plain-locket ivy-wharf) (lies orange-medkit cooper-bridge) (lies dusty-cable heron-bridge) (lies orange-diary elm-lane)
    (lies worn-medkit corn-street) (lies blue-music-box barley-bridge) (lies blue-locket alder-square) (lies scratched-first-aid-box corn-street)
    (lies grey-teapot barley-bridge) (lies green-satchel-charge silver-cellar) (lies muddy-teapot-3 eel-street) (lies dusty-doll corn-square)
    (lies dusty-locket-2 fuller-wharf) (lies old-music-box salt-school) (lies little-watch eel-garage) (lies white-medkit lantern-lane)
    (lies little-jerrycan salt-hill) (lies yellow-cable ivy-lane) (lies white-music-box ferry-street) (lies blue-first-aid-box cooper-crypt)
    (lies old-satchel-charge elm-street) (lies yellow-watch anchor-street) (lies orange-locket elm-lane) (lies orange-food-parcel cooper-lane)
    (lies muddy-first-aid-box lime-square) (lies yellow-diary kiln-bridge) (lies white-violin willow-hill) (lies battered-diary hazel-lane)
    (lies dusty-blasting-charge forge-wharf) (lies dented-medkit rope-wharf) (lies scratched-locket bishop-bridge) (lies striped-watch forge-wharf)
    (lies little-watch-2 lime-square) (lies old-album ivy-wharf) (lies plain-doll salt-square) (lies dented-battery anchor-street)
    (lies scratched-album abbey-bridge) (lies little-satchel-charge bishop-street) (lies small-locket elm-wharf) (lies orange-violin bishop-bridge)
    (lies blue-cable beacon-square) (lies red-fuel-drum lime-square) (lies black-watch bishop-bridge) (lies green-food-parcel kiln-bridge)
    (lies striped-teapot lime-square) (lies faded-cable glover-street-2) (lies yellow-teapot cooper-lane) (lies dented-teapot abbey-lane)
    (lies dented-first-aid-box tanner-lane) (lies worn-violin corn-square) (lies brown-diary cedar-street) (lies old-violin dyer-wharf)
    (lies stained-music-box cooper-square) (lies little-fuel-can garden-depot) (lies spare-music-box bishop-lane) (lies grey-diary alder-square)
    (lies worn-diary bishop-bridge) (low castle-laundry) (low elm-library) (low silver-cellar)
    (low forge-depot) (low beacon-library) (low rope-basement) (low salt-school)
    (low cooper-arcade) (low mason-laundry) (low harbour-library) (low potter-garage)
    (low tanner-garage) (low hazel-garage) (low bishop-school) (low tanner-library)
    (low garden-depot) (low harbour-arcade) (mast beacon-square) (mast cooper-lane)
    (misses theo-cole muddy-watch) (misses bea-ito red-album) (misses cora-okoro yellow-album) (misses cal-okoro dusty-teapot)
    (misses emil-khan old-album) (misses ines-okoro brown-album) (misses ravi-gale battered-diary-2) (misses jonas-holt muddy-teapot-2)
    (misses farah-ito old-watch) (misses emil-okoro small-locket) (misses theo-holt stained-music-box) (misses boris-ames stained-locket)
    (misses hana-novak stained-diary) (misses tess-joyce plain-violin) (misses priya-cole blue-locket) (misses femi-cole grey-doll)
    (misses vera-novak green-album) (misses ravi-finch grey-music-box) (misses theo-ito brown-teapot) (misses kira-cole scratched-album)
    (misses ada-lund blue-teapot) (misses rosa-lund faded-doll) (misses edith-gale worn-album) (misses farah-quinn plain-locket)
    (misses gus-cole blue-violin) (misses pavel-ito worn-watch) (misses theo-lund yellow-watch) (misses vera-ito faded-music-box-2)
    (misses abel-reyes worn-teapot) (misses ravi-finch green-watch) (misses sana-joyce yellow-locket-2) (misses boris-novak little-violin)
    (misses greta-baptiste stained-doll) (misses boris-gale striped-watch) (misses hugo-moss green-teapot) (misses kira-novak-2 dented-locket)
    (misses pavel-reyes dusty-violin) (misses gus-cole battered-violin) (misses hugo-lund dusty-watch) (misses ravi-okoro dented-doll)
    (misses dina-finch faded-music-box) (misses lena-pike dented-music-box) (misses jonas-gale little-watch-2) (misses pavel-reyes dented-diary)
    (misses tess-diaz battered-album) (misses ivan-ames black-album) (misses olga-khan striped-locket) (misses milo-pike orange-doll)
    (misses abel-pike blue-music-box) (misses abel-okoro orange-album) (misses sam-ames grey-violin) (misses leo-reyes dusty-doll-2)
    (misses nora-joyce white-violin) (misses edith-moss striped-watch-2) (misses hana-diaz small-watch) (misses femi-baptiste blue-album)
    (misses abel-finch worn-locket) (misses abel-quinn dusty-locket-2) (misses ivan-moss muddy-doll) (misses tess-joyce orange-teapot)
    (misses tess-holt spare-watch) (misses ivan-lund yellow-teapot) (misses lena-pike muddy-locket) (misses farah-joyce grey-diary)
    (misses nils-moss stained-music-box-2) (misses theo-ito orange-violin) (misses olga-diaz old-violin) (misses ravi-quinn orange-diary)
    (misses bea-ito brown-diary) (misses kofi-ames scratched-locket) (misses hugo-cole dented-teapot) (misses abel-okoro worn-violin)
    (misses sana-reyes little-teapot) (misses hana-diaz scratched-violin) (misses gus-finch muddy-teapot-3) (misses jonas-holt heavy-watch)
    (misses ada-gale white-watch) (misses hugo-baptiste red-watch) (misses emil-moss faded-album) (misses greta-moss green-music-box)
    (misses bea-moss plain-doll) (misses priya-ames yellow-diary) (misses ravi-reyes brown-music-box) (misses theo-lund dusty-doll)
    (misses farah-okoro spare-music-box) (misses hana-lund brown-doll) (misses abel-quinn old-locket) (misses vera-baptiste striped-teapot)
    (misses nils-lund little-music-box) (misses ivan-okoro white-locket) (misses hana-novak worn-diary) (misses greta-cole dusty-locket)
    (misses tess-holt muddy-violin) (misses dev-holt faded-diary) (misses mina-joyce plain-violin-2) (misses tess-diaz green-locket)
    (misses ada-gale battered-diary) (misses rosa-lund yellow-locket) (misses mina-joyce black-watch) (misses femi-baptiste-2 black-music-box)
    (misses hugo-moss little-watch) (misses hana-holt brown-locket) (misses bea-ito white-music-box) (misses sana-joyce little-album)
    (misses edith-moss orange-locket) (misses dina-novak grey-teapot) (misses cal-baptiste grey-locket) (moored grey-kestrel cooper-lane)
    (path baker-lane lime-square) (path elm-lane dyer-bridge) (path dyer-bridge elm-lane) (path glover-street hazel-lane)
    (path lantern-square elm-lane) (path ivy-wharf harbour-street) (path cooper-bridge alder-square) (path forge-wharf tanner-square)
    (path ivy-wharf anchor-street) (path abbey-bridge cooper-bridge) (path cooper-lane salt-school) (path weaver-garage ivy-lane)
    (path salt-wharf eel-street) (path heron-bridge fuller-wharf) (path cedar-street heron-square) (path heron-square cedar-street)
    (path tanner-square corn-street) (path ivy-bridge ferry-street) (path bishop-school cooper-lane) (path corn-street potter-garage)
    (path salt-hill bishop-lane) (path hazel-lane cedar-street) (path elm-lane ivy-wharf) (path beacon-square barley-hill)
    (path bishop-bridge anchor-street) (path kiln-bridge beacon-square-2) (path bishop-bridge-2 garden-street) (path lantern-lane baker-lane)
    (path dyer-bridge salt-square) (path beacon-square garden-depot) (path corn-street beacon-square) (path cooper-bridge baker-lane)
    (path baker-lane cooper-lane) (path kiln-bridge ferry-school) (path beacon-square corn-street) (path barley-bridge elm-street)
    (path cooper-bridge abbey-bridge) (path glover-street-2 beacon-square) (path garden-depot beacon-square) (path tanner-square ferry-street)
    (path cooper-crypt lime-square) (path hazel-lane glover-street) (path forge-depot ivy-bridge) (path anchor-street lime-square)
    (path lime-hill cooper-square) (path lime-square hazel-lane) (path tanner-square glover-street) (path corn-street tanner-square)
    (path tanner-lane dyer-lane) (path corn-square glover-street) (path elm-lane dyer-depot) (path barley-bridge salt-hill)
    (path kiln-bridge quarry-street) (path bishop-bridge salt-square) (path hazel-lane heron-square) (path tanner-square ivy-bridge)
    (path lantern-hill alder-square) (path barley-hill kiln-bridge) (path quarry-street dyer-lane) (path ferry-school kiln-bridge)
    (path ivy-bridge forge-depot) (path beacon-square glover-street-2) (path heron-square hazel-lane) (path harbour-library barley-bridge)
    (path barley-bridge harbour-library) (path beacon-square tanner-lane) (path garden-street bishop-bridge-2) (path salt-square dyer-bridge)
    (path bishop-bridge bishop-street) (path cooper-lane corn-street) (path castle-lane beacon-square-2) (path abbey-bridge lime-square)
    (path silver-library anchor-street) (path anchor-street bishop-street) (path dyer-wharf anchor-street) (path lime-hill forge-wharf)
    (path glover-street beacon-street) (path cooper-bridge heron-bridge) (path dyer-bridge mill-street) (path garden-street cooper-lane)
    (path fuller-square tanner-square) (path ferry-lane anchor-street) (path tanner-square fuller-square) (path ferry-street tanner-square)
    (path lantern-square beacon-square) (path elm-lane anchor-street) (path elm-street barley-bridge) (path weaver-laundry alder-square)
    (path ivy-bridge fuller-square) (path cooper-square lime-hill) (path elm-lane castle-lane) (path tanner-lane beacon-square)
    (path kiln-bridge barley-hill) (path cooper-lane lime-square) (path tanner-square forge-wharf) (path rope-wharf lantern-lane)
    (path salt-wharf cooper-arcade) (path cooper-square glover-street-2) (path ivy-bridge tanner-square) (path tanner-lane kiln-bridge)
    (path willow-hill ivy-wharf) (path lantern-square willow-hill) (path bishop-street bishop-bridge) (path salt-school cooper-lane)
    (path anchor-hill forge-wharf) (path beacon-square-2 hazel-library) (path anchor-street elm-lane) (path baker-lane beacon-library)
    (path garden-street corn-street) (path corn-square beacon-street) (path heron-bridge anchor-street) (path rope-wharf cedar-street)
    (path potter-garage corn-street) (path cooper-bridge lime-square) (path castle-lane dyer-street) (path beacon-street glover-street)
    (path elm-lane salt-square) (path lime-square alder-square) (path beacon-square baker-lane) (path abbey-street abbey-bridge)
    (path elm-street tanner-library) (path cooper-bridge lantern-hill) (path rope-wharf elm-wharf) (path dyer-lane beacon-square-2)
    (path hazel-garage lantern-lane) (path garden-street salt-hill) (path baker-lane elm-wharf) (path iron-school hazel-lane)
    (path lantern-square castle-lane) (path ivy-lane cooper-lane) (path castle-laundry baker-lane) (path willow-hill lantern-square)
    (path abbey-street alder-square) (path anchor-hill cooper-square) (path fuller-wharf heron-bridge) (path quarry-street kiln-bridge)
    (path anchor-street ferry-lane) (path beacon-library baker-lane) (path hazel-lane baker-lane) (path baker-lane beacon-square)
    (path heron-bridge salt-library) (path orchard-street lime-square) (path garden-street willow-crypt) (path baker-lane rope-wharf)
    (path cooper-lane bishop-school) (path eel-street dyer-wharf) (path harbour-arcade abbey-bridge) (path salt-wharf heron-bridge)
    (path hazel-lane iron-school) (path cooper-square forge-wharf) (path abbey-lane bishop-bridge) (path cooper-lane mason-laundry)
    (path dyer-street eel-garage) (path eel-street salt-wharf) (path willow-crypt garden-street) (path barley-bridge cooper-lane)
    (path eel-garage dyer-street) (path fuller-wharf dyer-wharf) (path cooper-bridge anchor-street) (path beacon-square lantern-square)
    (path lime-square rope-basement) (path lime-square cooper-crypt) (path cooper-lane ivy-lane) (path harbour-street ivy-wharf)
    (path lime-square anchor-street) (path anchor-street dyer-wharf) (path glover-street tanner-square) (path heron-bridge dyer-wharf)
    (path barley-bridge bishop-bridge-2) (path orchard-street baker-lane) (path anchor-street ivy-wharf) (path heron-bridge abbey-laundry)
    (path corn-square tanner-square) (path bishop-lane salt-hill) (path lime-square abbey-bridge) (path dyer-lane tanner-lane)
    (path ferry-street ivy-bridge) (path cooper-lane garden-street) (path cooper-arcade salt-wharf) (path elm-street cooper-lane)
    (path cooper-square anchor-hill) (path alder-square abbey-street) (path corn-street lime-square) (path beacon-square-2 mill-street)
    (path lantern-lane rope-wharf) (path anchor-street cooper-bridge) (path baker-lane silver-cellar) (path lime-square orchard-street)
    (path cooper-lane elm-street) (path beacon-square-2 castle-lane) (path ivy-lane corn-street) (path mill-street beacon-square-2)
    (path tanner-library elm-street) (path salt-square bishop-bridge) (path baker-lane cooper-bridge) (path dyer-wharf fuller-wharf)
    (path alder-square cooper-bridge) (path lantern-hill cooper-bridge) (path heron-bridge cooper-bridge) (path tanner-square corn-square)
    (path dyer-wharf eel-street) (path alder-square lime-square) (path dyer-wharf heron-bridge) (path tanner-square cooper-lane)
    (path hazel-library beacon-square-2) (path dyer-depot elm-lane) (path anchor-street bishop-bridge) (path beacon-square-2 elm-lane)
    (path lantern-square elm-school) (path fuller-wharf elm-library) (path beacon-square forge-wharf) (path salt-library heron-bridge)
    (path forge-wharf lime-hill) (path rope-basement lime-square) (path salt-hill garden-street) (path dyer-wharf salt-wharf)
    (path castle-lane lantern-square) (path kiln-bridge tanner-lane) (path garden-street bishop-lane) (path beacon-square kiln-bridge)
    (path salt-wharf dyer-wharf) (path silver-cellar baker-lane) (path elm-lane beacon-square) (path abbey-bridge abbey-street)
    (path elm-wharf baker-lane) (path alder-square lantern-hill) (path mason-laundry cooper-lane) (path abbey-bridge harbour-arcade)
    (path elm-library fuller-wharf) (path garden-street barley-bridge) (path elm-wharf orchard-street) (path barley-bridge garden-street)
    (path corn-street cooper-lane) (path baker-lane hazel-lane) (path anchor-street silver-library) (path forge-wharf anchor-hill)
    (path baker-lane castle-laundry) (path castle-lane elm-lane) (path bishop-street anchor-street) (path baker-lane lantern-lane)
    (path beacon-square-2 dyer-lane) (path salt-hill barley-bridge) (path glover-street fuller-square) (path dyer-street lantern-square)
    (path ivy-lane weaver-garage) (path lime-square cooper-lane) (path ivy-wharf willow-hill) (path alder-square weaver-laundry)
    (path anchor-street heron-bridge) (path anchor-street harbour-street) (path lime-square baker-lane) (path abbey-lane bishop-street)
    (path barley-hill beacon-square) (path corn-street garden-street) (path forge-wharf cooper-square) (path cooper-square beacon-square)
    (path heron-bridge salt-wharf) (path bishop-bridge-2 barley-bridge) (path fuller-square glover-street) (path beacon-street corn-square)
    (path glover-street corn-square) (path bishop-street abbey-lane) (path mill-street dyer-bridge) (path beacon-square cooper-square)
    (path cooper-lane baker-lane) (path cooper-lane tanner-square) (path bishop-bridge elm-lane) (path beacon-square-2 kiln-bridge)
    (path dyer-lane quarry-street) (path harbour-street anchor-street) (path fuller-square ivy-bridge) (path bishop-bridge abbey-lane)
    (path abbey-laundry heron-bridge) (path ivy-lane tanner-garage) (path corn-street ivy-lane) (path lantern-square dyer-street)
    (path orchard-street elm-wharf) (path glover-street-2 cooper-square) (path bishop-lane garden-street) (path elm-lane lantern-square)
    (path elm-wharf rope-wharf) (path cedar-street rope-wharf) (path dyer-street castle-lane) (path lantern-lane hazel-garage)
    (path rope-wharf baker-lane) (path forge-wharf beacon-square) (path beacon-square elm-lane) (path elm-lane beacon-square-2)
    (path ferry-lane harbour-street) (path baker-lane orchard-street) (path ivy-wharf elm-lane) (path cedar-street hazel-lane)
    (path hazel-lane lime-square) (path elm-school lantern-square) (path kiln-bridge beacon-square) (path lime-square cooper-bridge)
    (path salt-square elm-lane) (path elm-lane bishop-bridge) (path cooper-lane barley-bridge) (path harbour-street ferry-lane)
    (path tanner-garage ivy-lane) (path lime-square corn-street) (spare-line faded-dynamo cooper-lane) (spare-line brown-dynamo beacon-square)
    (stands brown-dynamo baker-lane) (stands brown-generator baker-lane) (stands spare-dynamo cooper-lane) (stands faded-dynamo cooper-lane)
    (stands little-generator ivy-wharf) (stands black-generator quarry-street) (stands striped-generator beacon-square-2) (stands blue-generator tanner-lane)
    (stands worn-dynamo ivy-wharf) (stands stained-dynamo corn-street) (stands white-generator dyer-street) (stands small-dynamo ferry-lane)
    (stands old-generator baker-lane) (stands black-dynamo corn-street) (stands red-dynamo baker-lane) (stands scratched-generator beacon-square-2)
    (stands dusty-generator lime-hill) (stands red-generator abbey-lane) (zipline baker-lane beacon-street) (zipline bishop-bridge-2 tanner-square)
    (zipline orchard-street glover-street-2) (zipline salt-hill tanner-square) (zipline elm-lane ferry-street) (zipline eel-street abbey-lane)
    (zipline salt-square ivy-wharf) (zipline abbey-lane glover-street-2) (zipline castle-lane salt-wharf) (zipline salt-wharf lantern-lane)
    (zipline elm-wharf dyer-bridge) (zipline dyer-lane hazel-lane) (zipline beacon-square-2 abbey-bridge) (zipline abbey-street elm-street)
    (zipline barley-hill alder-square))
  (:goal (and
    (safe theo-eng)
    (on-air beacon-square)
    (has dina-ames muddy-teapot)
    (safe vera-ito)
    (not (hurt femi-lund))
    (has milo-novak old-music-box)
    (not (stranded milo-lund))
    (not (flooded harbour-library))
    (governs edith-moss barley-bridge)
    (not (hurt ravi-eng))
    (not (stranded bea-okoro))
    (on-air cooper-lane))))
