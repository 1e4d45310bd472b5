; 500 objects, 12 threads; a story of 101 steps exists
(define (problem highwater-500-1)
  (:domain highwater)
  (:objects
    yellow-power-pack yellow-battery blue-power-pack battered-power-pack blue-battery striped-power-pack old-power-pack - battery
    grey-kestrel - boat
    dusty-cable-2 grey-cable green-cable muddy-cable brown-cable yellow-power-cord small-power-cord dusty-cable battered-cable little-cable striped-power-cord faded-cable worn-power-cord - cable
    grey-blasting-charge brown-mine worn-mine little-blasting-charge scratched-blasting-charge green-mine dusty-blasting-charge battered-mine black-blasting-charge striped-blasting-charge old-mine - charge
    ines-joyce theo-finch leo-reyes ravi-reyes tess-diaz leo-baptiste pavel-khan sana-reyes olga-diaz pavel-holt farah-ames vera-holt farah-ito boris-novak yusuf-khan hana-diaz hugo-finch priya-reyes greta-moss kira-novak-2 cal-okoro leo-gale hana-gale theo-cole leo-holt greta-holt emil-lund bea-moss kofi-ames pavel-okoro ines-pike boris-ames ivan-lund femi-cole ivan-holt sam-finch vera-novak farah-joyce priya-ames cora-okoro cora-baptiste greta-finch femi-quinn dina-finch bea-okoro cora-pike femi-joyce lena-pike ivan-ito ravi-okoro priya-cole theo-holt dina-khan bea-novak edith-joyce femi-baptiste ines-finch kira-moss hugo-eng edith-quinn rosa-lund rosa-cole vera-baptiste ada-lund tess-joyce greta-cole nils-finch theo-ito-2 mina-joyce emil-moss tess-holt hugo-joyce kira-holt milo-lund farah-diaz milo-novak ivan-khan ravi-quinn ravi-moss dina-ames priya-holt theo-lund farah-quinn sana-lund kira-cole omar-baptiste sam-ames mina-diaz rosa-diaz nils-gale june-quinn emil-pike olga-reyes rosa-finch cora-diaz nils-cole nils-pike dina-moss yusuf-baptiste farah-moss nils-moss hana-reyes lena-gale boris-gale abel-finch vera-ames bea-ito ivan-moss ines-reyes gus-cole - civilian
    jonas-lund omar-reyes dina-novak ivan-diaz dev-pike kira-okoro farah-okoro gus-finch dev-ames sam-gale leo-okoro mina-holt abel-reyes-2 greta-baptiste pavel-ito bea-reyes gus-eng femi-lund leo-pike hugo-moss kofi-joyce dev-holt kira-ames femi-holt - engineer
    plain-jerrycan little-jerrycan worn-jerrycan red-fuel-drum white-fuel-can muddy-fuel-drum dusty-fuel-can old-fuel-drum battered-jerrycan black-jerrycan brown-fuel-drum white-fuel-drum battered-fuel-can small-fuel-can yellow-fuel-can stained-jerrycan little-fuel-can - fuel
    muddy-generator yellow-dynamo black-generator spare-dynamo red-dynamo green-dynamo dusty-generator white-dynamo scratched-dynamo faded-dynamo black-dynamo brown-dynamo - generator
    grey-doll old-music-box green-music-box black-locket yellow-locket faded-music-box old-teapot plain-watch yellow-album scratched-doll dusty-teapot blue-doll orange-teapot grey-teapot grey-album stained-music-box orange-album white-diary orange-watch worn-teapot-2 spare-diary dusty-locket dented-album yellow-album-2 scratched-diary red-diary worn-diary brown-teapot faded-locket heavy-watch striped-violin stained-violin striped-album old-violin old-album yellow-diary-2 dented-violin dusty-diary orange-diary white-violin heavy-doll blue-watch grey-watch red-locket old-diary heavy-music-box small-diary yellow-diary grey-music-box worn-album plain-locket red-doll old-teapot-2 brown-album-2 muddy-teapot scratched-teapot little-music-box old-locket small-music-box red-album dusty-watch green-teapot stained-diary heavy-diary spare-watch striped-watch red-watch-2 stained-watch small-teapot plain-diary dusty-violin white-watch brown-watch-2 plain-violin orange-doll brown-album green-violin muddy-watch dented-locket heavy-violin faded-diary red-watch yellow-doll dented-music-box striped-teapot blue-music-box dented-diary blue-violin brown-watch black-violin small-watch striped-locket battered-locket dented-doll worn-teapot plain-doll old-watch battered-music-box worn-violin white-locket orange-locket white-album green-album little-album dusty-doll - keepsake
    kira-novak ivan-ames jonas-diaz jonas-finch sana-joyce sana-holt milo-diaz ada-reyes hugo-baptiste edith-gale hana-lund yusuf-eng cal-baptiste ines-okoro emil-okoro - medic
    muddy-first-aid-box blue-first-aid-box green-first-aid-box black-medkit little-first-aid-box dented-medkit faded-first-aid-box scratched-first-aid-box stained-first-aid-box old-medkit grey-first-aid-box worn-medkit - medkit
    battered-hamper red-sack-of-rice green-hamper orange-food-parcel - ration
    vera-eng vera-reyes femi-baptiste-2 pavel-pike vera-ito milo-pike theo-ito leo-finch greta-ames nils-lund greta-novak jonas-holt milo-gale abel-reyes ada-novak farah-okoro-2 hana-novak farah-novak abel-quinn pavel-lund theo-eng nils-ames kofi-ito farah-pike abel-okoro hugo-lund hugo-diaz cal-gale ravi-gale pavel-reyes ivan-eng pavel-novak ada-gale lena-quinn dina-reyes dev-novak hana-finch olga-novak jonas-pike abel-pike june-ames - scavenger
    castle-laundry alder-library mill-street beacon-street castle-arcade fuller-garage fuller-wharf salt-hill harbour-laundry castle-lane anchor-arcade ivy-bridge harbour-library corn-laundry corn-street bishop-bridge-2 beacon-square barley-laundry cooper-square glover-depot harbour-street cooper-bridge bishop-school ivy-wharf tanner-square bishop-bridge bishop-lane elm-street abbey-library corn-square abbey-bridge eel-laundry lime-camp willow-crypt elm-lane dyer-arcade beacon-arcade castle-school orchard-street barley-bridge forge-wharf abbey-lane cedar-street salt-school ferry-laundry lime-hill anchor-library lantern-lane lantern-hill lantern-arcade willow-hill heron-square garden-depot rope-library garden-street ivy-lane lantern-square baker-laundry dyer-street rope-arcade tanner-lane anchor-street weaver-laundry tanner-library dyer-school salt-square cooper-crypt dyer-bridge beacon-square-2 anchor-hill quarry-library glover-street-2 abbey-street dyer-wharf salt-wharf bishop-street ferry-street silver-cellar rope-wharf forge-arcade lime-square cooper-lane eel-street glover-street kiln-bridge alder-garage quarry-street alder-depot heron-bridge dyer-garage lime-laundry fuller-square rope-basement dyer-lane rope-garage barley-hill kiln-garage kiln-school abbey-arcade elm-wharf ferry-lane orchard-laundry alder-square hazel-lane baker-lane - site
    nils-eng - skipper
    omar-baptiste-2 femi-eng edith-moss sana-ito femi-novak olga-khan ines-pike-2 hana-baptiste hugo-cole hana-khan priya-pike dev-joyce milo-joyce nora-gale ravi-finch emil-khan emil-ames tess-eng jonas-gale omar-ames ravi-eng ada-pike - warden)
  ;@name abbey-arcade: the Abbey arcade
  ;@name abbey-bridge: Abbey Bridge
  ;@name abbey-lane: Abbey Lane
  ;@name abbey-library: the Abbey library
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
  ;@name alder-depot: the Alder depot
  ;@name alder-garage: the Alder garage
  ;@name alder-library: the Alder library
  ;@name alder-square: Alder Square
  ;@name anchor-arcade: the Anchor arcade
  ;@name anchor-hill: Anchor Hill
  ;@name anchor-library: the Anchor library
  ;@name anchor-street: Anchor Street
  ;@name baker-lane: Baker Lane
  ;@name baker-laundry: the Baker laundry
  ;@name barley-bridge: Barley Bridge
  ;@name barley-hill: Barley Hill
  ;@name barley-laundry: the Barley laundry
  ;@name battered-cable: the battered cable
  ;@name battered-fuel-can: the battered fuel can
  ;@name battered-hamper: the battered hamper
  ;@name battered-jerrycan: the battered jerrycan
  ;@name battered-locket: the battered locket
  ;@name battered-mine: the battered mine
  ;@name battered-music-box: the battered music box
  ;@name battered-power-pack: the battered power pack
  ;@name bea-ito: Bea Ito
  ;@name bea-moss: Bea Moss
  ;@name bea-novak: Bea Novak
  ;@name bea-okoro: Bea Okoro
  ;@name bea-reyes: Bea Reyes
  ;@name beacon-arcade: the Beacon arcade
  ;@name beacon-square-2: Beacon Square 2
  ;@name beacon-square: Beacon Square
  ;@name beacon-street: Beacon Street
  ;@name bishop-bridge-2: Bishop Bridge 2
  ;@name bishop-bridge: Bishop Bridge
  ;@name bishop-lane: Bishop Lane
  ;@name bishop-school: the Bishop school
  ;@name bishop-street: Bishop Street
  ;@name black-blasting-charge: the black blasting charge
  ;@name black-dynamo: the black dynamo
  ;@name black-generator: the black generator
  ;@name black-jerrycan: the black jerrycan
  ;@name black-locket: the black locket
  ;@name black-medkit: the black medkit
  ;@name black-violin: the black violin
  ;@name blue-battery: the blue battery
  ;@name blue-doll: the blue doll
  ;@name blue-first-aid-box: the blue first aid box
  ;@name blue-music-box: the blue music box
  ;@name blue-power-pack: the blue power pack
  ;@name blue-violin: the blue violin
  ;@name blue-watch: the blue watch
  ;@name boris-ames: Boris Ames
  ;@name boris-gale: Boris Gale
  ;@name boris-novak: Boris Novak
  ;@name brown-album-2: the brown album 2
  ;@name brown-album: the brown album
  ;@name brown-cable: the brown cable
  ;@name brown-dynamo: the brown dynamo
  ;@name brown-fuel-drum: the brown fuel drum
  ;@name brown-mine: the brown mine
  ;@name brown-teapot: the brown teapot
  ;@name brown-watch-2: the brown watch 2
  ;@name brown-watch: the brown watch
  ;@name cal-baptiste: Cal Baptiste
  ;@name cal-gale: Cal Gale
  ;@name cal-okoro: Cal Okoro
  ;@name castle-arcade: the Castle arcade
  ;@name castle-lane: Castle Lane
  ;@name castle-laundry: the Castle laundry
  ;@name castle-school: the Castle school
  ;@name cedar-street: Cedar Street
  ;@name cooper-bridge: Cooper Bridge
  ;@name cooper-crypt: the Cooper crypt
  ;@name cooper-lane: Cooper Lane
  ;@name cooper-square: Cooper Square
  ;@name cora-baptiste: Cora Baptiste
  ;@name cora-diaz: Cora Diaz
  ;@name cora-okoro: Cora Okoro
  ;@name cora-pike: Cora Pike
  ;@name corn-laundry: the Corn laundry
  ;@name corn-square: Corn Square
  ;@name corn-street: Corn Street
  ;@name dented-album: the dented album
  ;@name dented-diary: the dented diary
  ;@name dented-doll: the dented doll
  ;@name dented-locket: the dented locket
  ;@name dented-medkit: the dented medkit
  ;@name dented-music-box: the dented music box
  ;@name dented-violin: the dented violin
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
  ;@name dusty-cable-2: the dusty cable 2
  ;@name dusty-cable: the dusty cable
  ;@name dusty-diary: the dusty diary
  ;@name dusty-doll: the dusty doll
  ;@name dusty-fuel-can: the dusty fuel can
  ;@name dusty-generator: the dusty generator
  ;@name dusty-locket: the dusty locket
  ;@name dusty-teapot: the dusty teapot
  ;@name dusty-violin: the dusty violin
  ;@name dusty-watch: the dusty watch
  ;@name dyer-arcade: the Dyer arcade
  ;@name dyer-bridge: Dyer Bridge
  ;@name dyer-garage: the Dyer garage
  ;@name dyer-lane: Dyer Lane
  ;@name dyer-school: the Dyer school
  ;@name dyer-street: Dyer Street
  ;@name dyer-wharf: Dyer Wharf
  ;@name edith-gale: Edith Gale
  ;@name edith-joyce: Edith Joyce
  ;@name edith-moss: Edith Moss
  ;@name edith-quinn: Edith Quinn
  ;@name eel-laundry: the Eel laundry
  ;@name eel-street: Eel Street
  ;@name elm-lane: Elm Lane
  ;@name elm-street: Elm Street
  ;@name elm-wharf: Elm Wharf
  ;@name emil-ames: Emil Ames
  ;@name emil-khan: Emil Khan
  ;@name emil-lund: Emil Lund
  ;@name emil-moss: Emil Moss
  ;@name emil-okoro: Emil Okoro
  ;@name emil-pike: Emil Pike
  ;@name faded-cable: the faded cable
  ;@name faded-diary: the faded diary
  ;@name faded-dynamo: the faded dynamo
  ;@name faded-first-aid-box: the faded first aid box
  ;@name faded-locket: the faded locket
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
  ;@name ferry-laundry: the Ferry laundry
  ;@name ferry-street: Ferry Street
  ;@name forge-arcade: the Forge arcade
  ;@name forge-wharf: Forge Wharf
  ;@name fuller-garage: the Fuller garage
  ;@name fuller-square: Fuller Square
  ;@name fuller-wharf: Fuller Wharf
  ;@name garden-depot: the Garden depot
  ;@name garden-street: Garden Street
  ;@name glover-depot: the Glover depot
  ;@name glover-street-2: Glover Street 2
  ;@name glover-street: Glover Street
  ;@name green-album: the green album
  ;@name green-cable: the green cable
  ;@name green-dynamo: the green dynamo
  ;@name green-first-aid-box: the green first aid box
  ;@name green-hamper: the green hamper
  ;@name green-mine: the green mine
  ;@name green-music-box: the green music box
  ;@name green-teapot: the green teapot
  ;@name green-violin: the green violin
  ;@name greta-ames: Greta Ames
  ;@name greta-baptiste: Greta Baptiste
  ;@name greta-cole: Greta Cole
  ;@name greta-finch: Greta Finch
  ;@name greta-holt: Greta Holt
  ;@name greta-moss: Greta Moss
  ;@name greta-novak: Greta Novak
  ;@name grey-album: the grey album
  ;@name grey-blasting-charge: the grey blasting charge
  ;@name grey-cable: the grey cable
  ;@name grey-doll: the grey doll
  ;@name grey-first-aid-box: the grey first aid box
  ;@name grey-kestrel: the Grey Kestrel
  ;@name grey-music-box: the grey music box
  ;@name grey-teapot: the grey teapot
  ;@name grey-watch: the grey watch
  ;@name gus-cole: Gus Cole
  ;@name gus-eng: Gus Eng
  ;@name gus-finch: Gus Finch
  ;@name hana-baptiste: Hana Baptiste
  ;@name hana-diaz: Hana Diaz
  ;@name hana-finch: Hana Finch
  ;@name hana-gale: Hana Gale
  ;@name hana-khan: Hana Khan
  ;@name hana-lund: Hana Lund
  ;@name hana-novak: Hana Novak
  ;@name hana-reyes: Hana Reyes
  ;@name harbour-laundry: the Harbour laundry
  ;@name harbour-library: the Harbour library
  ;@name harbour-street: Harbour Street
  ;@name hazel-lane: Hazel Lane
  ;@name heavy-diary: the heavy diary
  ;@name heavy-doll: the heavy doll
  ;@name heavy-music-box: the heavy music box
  ;@name heavy-violin: the heavy violin
  ;@name heavy-watch: the heavy watch
  ;@name heron-bridge: Heron Bridge
  ;@name heron-square: Heron Square
  ;@name hugo-baptiste: Hugo Baptiste
  ;@name hugo-cole: Hugo Cole
  ;@name hugo-diaz: Hugo Diaz
  ;@name hugo-eng: Hugo Eng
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
  ;@name ivan-ames: Ivan Ames
  ;@name ivan-diaz: Ivan Diaz
  ;@name ivan-eng: Ivan Eng
  ;@name ivan-holt: Ivan Holt
  ;@name ivan-ito: Ivan Ito
  ;@name ivan-khan: Ivan Khan
  ;@name ivan-lund: Ivan Lund
  ;@name ivan-moss: Ivan Moss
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
  ;@name kiln-garage: the Kiln garage
  ;@name kiln-school: the Kiln school
  ;@name kira-ames: Kira Ames
  ;@name kira-cole: Kira Cole
  ;@name kira-holt: Kira Holt
  ;@name kira-moss: Kira Moss
  ;@name kira-novak-2: Kira Novak 2
  ;@name kira-novak: Kira Novak
  ;@name kira-okoro: Kira Okoro
  ;@name kofi-ames: Kofi Ames
  ;@name kofi-ito: Kofi Ito
  ;@name kofi-joyce: Kofi Joyce
  ;@name lantern-arcade: the Lantern arcade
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
  ;@name leo-pike: Leo Pike
  ;@name leo-reyes: Leo Reyes
  ;@name lime-camp: Lime Camp
  ;@name lime-hill: Lime Hill
  ;@name lime-laundry: the Lime laundry
  ;@name lime-square: Lime Square
  ;@name little-album: the little album
  ;@name little-blasting-charge: the little blasting charge
  ;@name little-cable: the little cable
  ;@name little-first-aid-box: the little first aid box
  ;@name little-fuel-can: the little fuel can
  ;@name little-jerrycan: the little jerrycan
  ;@name little-music-box: the little music box
  ;@name mill-street: Mill Street
  ;@name milo-diaz: Milo Diaz
  ;@name milo-gale: Milo Gale
  ;@name milo-joyce: Milo Joyce
  ;@name milo-lund: Milo Lund
  ;@name milo-novak: Milo Novak
  ;@name milo-pike: Milo Pike
  ;@name mina-diaz: Mina Diaz
  ;@name mina-holt: Mina Holt
  ;@name mina-joyce: Mina Joyce
  ;@name muddy-cable: the muddy cable
  ;@name muddy-first-aid-box: the muddy first aid box
  ;@name muddy-fuel-drum: the muddy fuel drum
  ;@name muddy-generator: the muddy generator
  ;@name muddy-teapot: the muddy teapot
  ;@name muddy-watch: the muddy watch
  ;@name nils-ames: Nils Ames
  ;@name nils-cole: Nils Cole
  ;@name nils-eng: Nils Eng
  ;@name nils-finch: Nils Finch
  ;@name nils-gale: Nils Gale
  ;@name nils-lund: Nils Lund
  ;@name nils-moss: Nils Moss
  ;@name nils-pike: Nils Pike
  ;@name nora-gale: Nora Gale
  ;@name old-album: the old album
  ;@name old-diary: the old diary
  ;@name old-fuel-drum: the old fuel drum
  ;@name old-locket: the old locket
  ;@name old-medkit: the old medkit
  ;@name old-mine: the old mine
  ;@name old-music-box: the old music box
  ;@name old-power-pack: the old power pack
  ;@name old-teapot-2: the old teapot 2
  ;@name old-teapot: the old teapot
  ;@name old-violin: the old violin
  ;@name old-watch: the old watch
  ;@name olga-diaz: Olga Diaz
  ;@name olga-khan: Olga Khan
  ;@name olga-novak: Olga Novak
  ;@name olga-reyes: Olga Reyes
  ;@name omar-ames: Omar Ames
  ;@name omar-baptiste-2: Omar Baptiste 2
  ;@name omar-baptiste: Omar Baptiste
  ;@name omar-reyes: Omar Reyes
  ;@name orange-album: the orange album
  ;@name orange-diary: the orange diary
  ;@name orange-doll: the orange doll
  ;@name orange-food-parcel: the orange food parcel
  ;@name orange-locket: the orange locket
  ;@name orange-teapot: the orange teapot
  ;@name orange-watch: the orange watch
  ;@name orchard-laundry: the Orchard laundry
  ;@name orchard-street: Orchard Street
  ;@name pavel-holt: Pavel Holt
  ;@name pavel-ito: Pavel Ito
  ;@name pavel-khan: Pavel Khan
  ;@name pavel-lund: Pavel Lund
  ;@name pavel-novak: Pavel Novak
  ;@name pavel-okoro: Pavel Okoro
  ;@name pavel-pike: Pavel Pike
  ;@name pavel-reyes: Pavel Reyes
  ;@name plain-diary: the plain diary
  ;@name plain-doll: the plain doll
  ;@name plain-jerrycan: the plain jerrycan
  ;@name plain-locket: the plain locket
  ;@name plain-violin: the plain violin
  ;@name plain-watch: the plain watch
  ;@name priya-ames: Priya Ames
  ;@name priya-cole: Priya Cole
  ;@name priya-holt: Priya Holt
  ;@name priya-pike: Priya Pike
  ;@name priya-reyes: Priya Reyes
  ;@name quarry-library: the Quarry library
  ;@name quarry-street: Quarry Street
  ;@name ravi-eng: Ravi Eng
  ;@name ravi-finch: Ravi Finch
  ;@name ravi-gale: Ravi Gale
  ;@name ravi-moss: Ravi Moss
  ;@name ravi-okoro: Ravi Okoro
  ;@name ravi-quinn: Ravi Quinn
  ;@name ravi-reyes: Ravi Reyes
  ;@name red-album: the red album
  ;@name red-diary: the red diary
  ;@name red-doll: the red doll
  ;@name red-dynamo: the red dynamo
  ;@name red-fuel-drum: the red fuel drum
  ;@name red-locket: the red locket
  ;@name red-sack-of-rice: the red sack of rice
  ;@name red-watch-2: the red watch 2
  ;@name red-watch: the red watch
  ;@name rope-arcade: the Rope arcade
  ;@name rope-basement: the Rope basement
  ;@name rope-garage: the Rope garage
  ;@name rope-library: the Rope library
  ;@name rope-wharf: Rope Wharf
  ;@name rosa-cole: Rosa Cole
  ;@name rosa-diaz: Rosa Diaz
  ;@name rosa-finch: Rosa Finch
  ;@name rosa-lund: Rosa Lund
  ;@name salt-hill: Salt Hill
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
  ;@name scratched-blasting-charge: the scratched blasting charge
  ;@name scratched-diary: the scratched diary
  ;@name scratched-doll: the scratched doll
  ;@name scratched-dynamo: the scratched dynamo
  ;@name scratched-first-aid-box: the scratched first aid box
  ;@name scratched-teapot: the scratched teapot
  ;@name silver-cellar: the Silver cellar
  ;@name small-diary: the small diary
  ;@name small-fuel-can: the small fuel can
  ;@name small-music-box: the small music box
  ;@name small-power-cord: the small power cord
  ;@name small-teapot: the small teapot
  ;@name small-watch: the small watch
  ;@name spare-diary: the spare diary
  ;@name spare-dynamo: the spare dynamo
  ;@name spare-watch: the spare watch
  ;@name stained-diary: the stained diary
  ;@name stained-first-aid-box: the stained first aid box
  ;@name stained-jerrycan: the stained jerrycan
  ;@name stained-music-box: the stained music box
  ;@name stained-violin: the stained violin
  ;@name stained-watch: the stained watch
  ;@name striped-album: the striped album
  ;@name striped-blasting-charge: the striped blasting charge
  ;@name striped-locket: the striped locket
  ;@name striped-power-cord: the striped power cord
  ;@name striped-power-pack: the striped power pack
  ;@name striped-teapot: the striped teapot
  ;@name striped-violin: the striped violin
  ;@name striped-watch: the striped watch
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
  ;@name vera-ames: Vera Ames
  ;@name vera-baptiste: Vera Baptiste
  ;@name vera-eng: Vera Eng
  ;@name vera-holt: Vera Holt
  ;@name vera-ito: Vera Ito
  ;@name vera-novak: Vera Novak
  ;@name vera-reyes: Vera Reyes
  ;@name weaver-laundry: the Weaver laundry
  ;@name white-album: the white album
  ;@name white-diary: the white diary
  ;@name white-dynamo: the white dynamo
  ;@name white-fuel-can: the white fuel can
  ;@name white-fuel-drum: the white fuel drum
  ;@name white-locket: the white locket
  ;@name white-violin: the white violin
  ;@name white-watch: the white watch
  ;@name willow-crypt: the Willow crypt
  ;@name willow-hill: Willow Hill
  ;@name worn-album: the worn album
  ;@name worn-diary: the worn diary
  ;@name worn-jerrycan: the worn jerrycan
  ;@name worn-medkit: the worn medkit
  ;@name worn-mine: the worn mine
  ;@name worn-power-cord: the worn power cord
  ;@name worn-teapot-2: the worn teapot 2
  ;@name worn-teapot: the worn teapot
  ;@name worn-violin: the worn violin
  ;@name yellow-album-2: the yellow album 2
  ;@name yellow-album: the yellow album
  ;@name yellow-battery: the yellow battery
  ;@name yellow-diary-2: the yellow diary 2
  ;@name yellow-diary: the yellow diary
  ;@name yellow-doll: the yellow doll
  ;@name yellow-dynamo: the yellow dynamo
  ;@name yellow-fuel-can: the yellow fuel can
  ;@name yellow-locket: the yellow locket
  ;@name yellow-power-cord: the yellow power cord
  ;@name yellow-power-pack: the yellow power pack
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
  ;@pronoun hana-baptiste: she
  ;@pronoun hana-diaz: she
  ;@pronoun hana-finch: she
  ;@pronoun hana-gale: she
  ;@pronoun hana-khan: she
  ;@pronoun hana-lund: she
  ;@pronoun hana-novak: she
  ;@pronoun hana-reyes: she
  ;@pronoun hugo-baptiste: he
  ;@pronoun hugo-cole: he
  ;@pronoun hugo-diaz: he
  ;@pronoun hugo-eng: he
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
  ;@pronoun leo-pike: he
  ;@pronoun leo-reyes: he
  ;@pronoun milo-diaz: he
  ;@pronoun milo-gale: he
  ;@pronoun milo-joyce: he
  ;@pronoun milo-lund: he
  ;@pronoun milo-novak: he
  ;@pronoun milo-pike: he
  ;@pronoun mina-diaz: she
  ;@pronoun mina-holt: she
  ;@pronoun mina-joyce: she
  ;@pronoun nils-ames: he
  ;@pronoun nils-cole: he
  ;@pronoun nils-eng: he
  ;@pronoun nils-finch: he
  ;@pronoun nils-gale: he
  ;@pronoun nils-lund: he
  ;@pronoun nils-moss: he
  ;@pronoun nils-pike: he
  ;@pronoun nora-gale: she
  ;@pronoun olga-diaz: she
  ;@pronoun olga-khan: she
  ;@pronoun olga-novak: she
  ;@pronoun olga-reyes: she
  ;@pronoun omar-ames: he
  ;@pronoun omar-baptiste-2: he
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
  ;@pronoun priya-holt: she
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
    (at cora-okoro beacon-square-2) (at ada-gale dyer-bridge) (at farah-pike fuller-square) (at abel-pike cooper-lane)
    (at priya-pike lime-hill) (at sam-finch ivy-bridge) (at theo-ito-2 abbey-street) (at greta-moss lantern-hill)
    (at milo-joyce eel-street) (at dev-pike lantern-square) (at vera-ito elm-street) (at pavel-khan abbey-street)
    (at tess-diaz tanner-square) (at vera-reyes elm-wharf) (at gus-finch hazel-lane) (at milo-lund silver-cellar)
    (at greta-ames ferry-lane) (at farah-okoro dyer-street) (at ines-joyce alder-square) (at ines-reyes willow-hill)
    (at hana-finch fuller-wharf) (at nils-moss dyer-bridge) (at hana-reyes cooper-bridge) (at nils-lund abbey-street)
    (at nils-gale lantern-square) (at priya-cole salt-wharf) (at sam-ames castle-lane) (at mina-diaz tanner-square)
    (at farah-novak lime-square) (at femi-holt salt-wharf) (at femi-eng beacon-square) (at vera-ames tanner-lane)
    (at gus-cole garden-street) (at farah-ito cedar-street) (at leo-okoro anchor-street) (at sana-lund lantern-lane)
    (at nils-pike rope-wharf) (at hugo-joyce lime-hill) (at june-quinn tanner-square) (at milo-pike lantern-hill)
    (at dev-novak dyer-street) (at dev-holt ivy-lane) (at ravi-eng beacon-square) (at farah-moss castle-lane)
    (at femi-cole baker-lane) (at tess-eng lime-hill) (at dina-novak heron-square) (at leo-pike ferry-lane)
    (at rosa-lund glover-street) (at ivan-holt elm-lane) (at hugo-lund barley-bridge) (at rosa-diaz cooper-lane)
    (at edith-quinn ferry-street) (at yusuf-eng mill-street) (at femi-quinn tanner-lane) (at pavel-okoro barley-bridge)
    (at hugo-baptiste cooper-lane) (at farah-joyce lime-square) (at ravi-gale beacon-square) (at tess-joyce willow-hill)
    (at dina-reyes alder-square) (at femi-baptiste-2 lime-square) (at lena-pike salt-square) (at bea-reyes salt-square)
    (at kofi-ames ivy-bridge) (at ravi-reyes dyer-bridge) (at cora-pike fuller-wharf) (at jonas-pike lantern-lane)
    (at ivan-lund baker-lane) (at bea-novak lantern-square) (at milo-diaz glover-street-2) (at ada-novak hazel-lane)
    (at ines-pike salt-hill) (at hugo-eng corn-street) (at yusuf-khan tanner-square) (at tess-holt garden-street)
    (at ravi-moss tanner-square) (at lena-quinn barley-bridge) (at cal-gale willow-hill) (at edith-moss barley-bridge)
    (at nils-cole lantern-lane) (at ada-pike beacon-street) (at hugo-finch abbey-lane) (at ravi-okoro lantern-square)
    (at vera-baptiste elm-lane) (at abel-reyes-2 dyer-lane) (at dina-finch salt-square) (at bea-ito cedar-street)
    (at sana-holt lantern-square) (at hana-diaz beacon-square) (at emil-lund cooper-square) (at sana-reyes lantern-square)
    (at nora-gale glover-street-2) (at theo-lund castle-lane) (at jonas-lund lantern-lane) (at kira-holt beacon-street)
    (at dev-ames baker-lane) (at kira-ames quarry-street) (at emil-ames anchor-hill) (at emil-khan beacon-street)
    (at hugo-moss cooper-bridge) (at cora-diaz fuller-wharf) (at priya-reyes bishop-bridge-2) (at leo-holt ivy-bridge)
    (at hana-baptiste glover-street) (at emil-okoro baker-lane) (at bea-okoro rope-basement) (at theo-eng cooper-lane)
    (at pavel-reyes dyer-wharf) (at kira-novak fuller-square) (at greta-novak dyer-street) (at nils-finch abbey-bridge)
    (at sam-gale corn-square) (at olga-diaz lime-hill) (at omar-ames bishop-lane) (at vera-eng alder-square)
    (at ines-pike-2 heron-square) (at hana-gale anchor-street) (at ines-okoro lantern-lane) (at abel-finch bishop-bridge-2)
    (at jonas-diaz fuller-square) (at jonas-gale harbour-street) (at emil-pike ivy-lane) (at cal-okoro cedar-street)
    (at theo-holt corn-street) (at kira-okoro lime-square) (at ravi-finch abbey-bridge) (at vera-novak cooper-lane)
    (at ivan-ito baker-lane) (at kofi-ito fuller-square) (at femi-joyce barley-bridge) (at sana-ito ivy-wharf)
    (at pavel-novak alder-square) (at farah-ames glover-street) (at kira-cole willow-hill) (at pavel-holt forge-wharf)
    (at femi-lund baker-lane) (at farah-diaz dyer-wharf) (at hugo-diaz bishop-street) (at edith-joyce glover-street)
    (at ivan-moss tanner-square) (at theo-cole dyer-lane) (at pavel-lund glover-street-2) (at jonas-holt elm-wharf)
    (at boris-ames heron-square) (at hana-novak lime-square) (at olga-reyes dyer-street) (at greta-baptiste barley-bridge)
    (at greta-finch baker-lane) (at leo-finch ivy-lane) (at bea-moss harbour-street) (at nils-eng lime-square)
    (at priya-ames hazel-lane) (at femi-baptiste anchor-street) (at milo-novak tanner-square) (at rosa-finch beacon-square-2)
    (at yusuf-baptiste quarry-street) (at abel-reyes baker-lane) (at gus-eng elm-street) (at farah-okoro-2 forge-wharf)
    (at boris-novak forge-wharf) (at leo-baptiste lime-square) (at edith-gale abbey-bridge) (at sana-joyce cooper-lane)
    (at rosa-cole castle-lane) (at femi-novak salt-wharf) (at kira-moss cooper-lane) (at omar-baptiste-2 lantern-square)
    (at lena-gale lantern-hill) (at milo-gale quarry-street) (at cal-baptiste barley-bridge) (at emil-moss heron-bridge)
    (at leo-gale beacon-square-2) (at ravi-quinn salt-wharf) (at ivan-ames abbey-bridge) (at dev-joyce barley-hill)
    (at june-ames salt-wharf) (at greta-holt lantern-square) (at hugo-cole ivy-wharf) (at omar-baptiste elm-street)
    (at vera-holt lime-square) (at omar-reyes dyer-lane) (at dina-moss salt-hill) (at olga-khan cedar-street)
    (at leo-reyes lime-hill) (at ada-lund heron-bridge) (at dina-khan lantern-hill) (at pavel-pike garden-street)
    (at hana-lund bishop-lane) (at dina-ames corn-street) (at theo-finch fuller-square) (at ada-reyes ivy-bridge)
    (at boris-gale glover-street-2) (at ivan-khan ivy-lane) (at ines-finch lantern-lane) (at farah-quinn lantern-square)
    (at mina-holt abbey-street) (at kofi-joyce ivy-lane) (at hana-khan baker-lane) (at abel-okoro dyer-lane)
    (at greta-cole beacon-street) (at olga-novak lantern-hill) (at pavel-ito bishop-street) (at priya-holt harbour-street)
    (at nils-ames willow-hill) (at kira-novak-2 salt-hill) (at theo-ito corn-street) (at ivan-eng eel-street)
    (at abel-quinn ferry-street) (at ivan-diaz eel-street) (at jonas-finch rope-wharf) (at cora-baptiste cooper-lane)
    (at mina-joyce dyer-bridge) (backs yusuf-khan hana-khan) (barred harbour-laundry) (barred rope-library)
    (barred alder-depot) (barred baker-laundry) (barred abbey-library) (barred lantern-arcade)
    (barred dyer-school) (barred rope-arcade) (barred anchor-arcade) (barred dyer-garage)
    (barred kiln-school) (barred weaver-laundry) (barred rope-garage) (barred castle-school)
    (barred glover-depot) (current cooper-lane elm-street) (current elm-street lime-camp) (dealer hana-reyes)
    (dealer pavel-ito) (dealer rosa-diaz) (dealer greta-ames) (dealer nils-finch)
    (dealer ines-okoro) (dealer abel-pike) (dealer bea-reyes) (dealer pavel-pike)
    (dealer greta-finch) (dealer boris-novak) (dealer dev-holt) (dealer ivan-eng)
    (dealer mina-diaz) (dealer dev-pike) (dealer tess-joyce) (dealer milo-diaz)
    (dealer farah-moss) (dealer lena-pike) (dealer abel-okoro) (dealer june-quinn)
    (dealer emil-khan) (dealer mina-joyce) (dealer greta-moss) (dealer tess-holt)
    (dealer june-ames) (dealer sam-ames) (downed-line baker-lane garden-depot) (downed-line baker-lane silver-cellar)
    (elder yusuf-khan barley-bridge) (family nora-gale hugo-lund) (family hana-khan femi-lund) (family kofi-joyce ada-gale)
    (family omar-reyes ivan-moss) (family milo-pike ravi-moss) (family mina-holt kira-ames) (family edith-gale milo-pike)
    (family hana-lund edith-joyce) (family lena-pike ines-pike-2) (family ravi-quinn pavel-khan) (family pavel-novak rosa-finch)
    (family abel-quinn jonas-diaz) (family ivan-lund hugo-finch) (family hugo-joyce nils-finch) (family nils-ames pavel-holt)
    (family ravi-moss kira-holt) (family hana-diaz ivan-eng) (family nils-eng theo-eng) (family tess-joyce hana-gale)
    (family rosa-diaz ivan-ito) (family dina-khan dev-ames) (family kira-novak olga-novak) (family cal-okoro pavel-okoro)
    (family sam-ames kofi-ito) (family boris-gale yusuf-baptiste) (family abel-finch edith-joyce) (family pavel-ito ivan-eng)
    (family hana-gale cora-baptiste) (family greta-holt greta-moss) (family farah-okoro-2 vera-novak) (family theo-holt bea-moss)
    (family cal-gale boris-novak) (family emil-khan ravi-moss) (family farah-quinn priya-ames) (family farah-okoro mina-diaz)
    (family ines-joyce ivan-khan) (family omar-baptiste priya-ames) (family ivan-ames ines-okoro) (family kira-novak-2 priya-pike)
    (family sam-finch jonas-finch) (family yusuf-eng edith-moss) (family emil-lund vera-baptiste) (family olga-diaz kira-cole)
    (family priya-holt dina-reyes) (family farah-joyce mina-holt) (family dina-finch farah-joyce) (family milo-joyce vera-eng)
    (family mina-joyce farah-ito) (family omar-baptiste-2 abel-reyes) (family sana-ito vera-ito) (family mina-diaz ravi-eng)
    (family dev-pike farah-ames) (family farah-moss kira-novak-2) (family cora-okoro sana-holt) (family hana-khan bea-okoro)
    (family kofi-ito rosa-finch) (family vera-eng ivan-diaz) (family greta-moss dina-novak) (family ravi-reyes gus-eng)
    (family emil-okoro milo-lund) (family tess-diaz pavel-khan) (family femi-baptiste-2 femi-quinn) (family vera-reyes gus-eng)
    (family omar-ames emil-moss) (family dev-novak kira-ames) (family kira-cole cora-okoro) (family hana-finch dina-khan)
    (family hana-khan ravi-eng) (family jonas-gale ines-okoro) (family kira-holt bea-reyes) (family dev-joyce dina-khan)
    (family gus-eng farah-ames) (family milo-gale cora-diaz) (family theo-ito-2 vera-holt) (family nils-gale rosa-diaz)
    (family gus-cole greta-ames) (family abel-okoro edith-gale) (family priya-ames leo-pike) (family ivan-eng hana-finch)
    (family theo-finch ada-reyes) (family ines-pike farah-diaz) (family pavel-holt leo-baptiste) (family hana-novak emil-khan)
    (family ada-pike ada-gale) (family nils-moss ivan-ames) (family dina-moss lena-quinn) (family farah-pike dina-reyes)
    (family femi-quinn theo-lund) (family lena-gale dina-novak) (family priya-reyes jonas-pike) (family edith-joyce femi-quinn)
    (family ines-reyes edith-gale) (family nils-finch yusuf-eng) (family jonas-holt cora-okoro) (family tess-eng abel-quinn)
    (family hugo-eng dina-moss) (family ada-novak farah-ames) (family greta-cole sana-joyce) (family leo-holt sam-ames)
    (family dina-novak omar-baptiste) (family femi-holt abel-reyes) (family farah-diaz vera-reyes) (family greta-finch jonas-gale)
    (family theo-ito ravi-moss) (family pavel-pike jonas-diaz) (family hugo-diaz milo-pike) (family cal-baptiste pavel-lund)
    (family hugo-baptiste ines-joyce) (family sam-gale priya-pike) (family ivan-holt tess-joyce) (family ada-reyes abel-finch)
    (family femi-joyce dev-ames) (family hugo-finch lena-pike) (family jonas-diaz ravi-finch) (family emil-pike dev-novak)
    (family femi-novak leo-okoro) (family ravi-gale jonas-pike) (family ines-finch ivan-khan) (family olga-novak ravi-eng)
    (family olga-khan kira-okoro) (family lena-quinn bea-okoro) (family farah-novak hana-gale) (family farah-ito june-ames)
    (family june-quinn tess-joyce) (family gus-finch ravi-moss) (family theo-cole hana-khan) (family milo-diaz sam-gale)
    (family kira-moss ada-reyes) (family emil-ames leo-baptiste) (family edith-quinn theo-ito-2) (family tess-holt ada-novak)
    (fearful vera-ito) (fearful pavel-novak) (fearful emil-khan) (fearful theo-eng)
    (fearful theo-ito) (fearful ada-lund) (fearful hugo-joyce) (fearful hana-gale)
    (fearful abel-quinn) (fearful pavel-khan) (fearful nils-eng) (fearful hugo-cole)
    (fearful femi-eng) (fearful gus-eng) (fearful dev-joyce) (fearful jonas-gale)
    (fearful ada-gale) (fearful cora-pike) (fearful sam-gale) (fearful edith-joyce)
    (fearful ines-pike-2) (fearful cora-baptiste) (fearful femi-novak) (fearful lena-pike)
    (fearful ines-pike) (fearful priya-cole) (fearful cal-baptiste) (fearful dina-novak)
    (fearful rosa-diaz) (fearful olga-khan) (feeds spare-dynamo bishop-school) (feeds scratched-dynamo bishop-bridge)
    (feeds muddy-generator hazel-lane) (feeds black-generator fuller-square) (feeds green-dynamo beacon-square-2) (feeds yellow-dynamo lime-square)
    (feeds white-dynamo beacon-square-2) (feeds red-dynamo baker-lane) (feeds brown-dynamo castle-laundry) (feeds faded-dynamo salt-school)
    (feeds dusty-generator anchor-arcade) (feeds black-dynamo rope-basement) (hall barley-bridge) (has farah-okoro green-violin)
    (has ines-reyes yellow-power-pack) (has cora-baptiste dusty-doll) (has lena-pike plain-watch) (has gus-cole yellow-doll)
    (has ivan-eng dusty-cable-2) (has pavel-reyes faded-music-box) (has emil-okoro battered-power-pack) (has pavel-khan old-diary)
    (has sana-holt red-sack-of-rice) (has nils-moss striped-power-cord) (has farah-novak white-fuel-drum) (has boris-gale old-watch)
    (has priya-holt striped-violin) (has hugo-joyce worn-album) (has hana-lund muddy-fuel-drum) (has femi-baptiste-2 red-diary)
    (has edith-gale battered-locket) (has edith-quinn little-album) (has farah-moss muddy-cable) (has june-quinn white-album)
    (has gus-finch yellow-locket) (has dina-moss heavy-music-box) (has ines-finch scratched-teapot) (has abel-reyes-2 battered-fuel-can)
    (has nils-moss scratched-blasting-charge) (has dina-moss worn-power-cord) (has pavel-reyes stained-watch) (has kira-holt brown-watch-2)
    (has abel-finch heavy-watch) (has vera-baptiste brown-watch) (has ravi-reyes blue-violin) (has pavel-khan worn-diary)
    (has farah-okoro-2 muddy-watch) (has theo-lund dented-violin) (has nils-cole red-locket) (has jonas-gale old-teapot)
    (has hana-baptiste worn-mine) (has dev-joyce plain-diary) (has nils-gale grey-first-aid-box) (has yusuf-baptiste red-watch)
    (has cal-okoro grey-teapot) (has cal-baptiste black-blasting-charge) (has hugo-cole striped-locket) (has femi-joyce old-locket)
    (has lena-quinn brown-album-2) (has ravi-finch green-teapot) (has cal-okoro little-jerrycan) (has cal-baptiste old-medkit)
    (has vera-eng little-first-aid-box) (has kira-moss battered-hamper) (has priya-ames striped-blasting-charge) (has farah-quinn white-fuel-can)
    (has emil-pike green-hamper) (has milo-joyce battered-mine) (has hugo-eng small-diary) (has sana-reyes black-medkit)
    (has abel-finch white-diary) (has ravi-quinn white-violin) (has hugo-cole stained-diary) (has bea-ito stained-first-aid-box)
    (has theo-ito black-locket) (has femi-baptiste spare-watch) (has june-quinn yellow-album) (has jonas-gale plain-violin)
    (has farah-ames brown-teapot) (has dina-khan yellow-fuel-can) (has kofi-ames orange-album) (has gus-finch dented-diary)
    (has femi-joyce grey-blasting-charge) (has femi-quinn dusty-teapot) (has priya-ames scratched-doll) (has omar-baptiste little-music-box)
    (has bea-reyes yellow-diary) (has dina-khan heavy-diary) (has ivan-ames grey-doll) (has sam-ames grey-music-box)
    (has ivan-lund faded-first-aid-box) (has ivan-diaz stained-violin) (has nils-moss scratched-diary) (has ivan-ames white-locket)
    (has vera-eng little-blasting-charge) (has ravi-moss orange-watch) (has priya-cole dented-medkit) (has kofi-joyce small-teapot)
    (has ravi-reyes old-power-pack) (has rosa-cole stained-music-box) (has kira-ames black-violin) (has abel-pike dusty-fuel-can)
    (has nils-lund dented-doll) (has tess-diaz blue-doll) (has hana-novak brown-cable) (has omar-ames brown-album)
    (has ada-lund blue-watch) (has ada-reyes striped-power-pack) (haven lime-camp) (heeds dina-khan hana-finch)
    (heeds hana-diaz ivan-eng) (heeds gus-finch ravi-moss) (heeds vera-reyes june-ames) (heeds hana-baptiste ivan-moss)
    (heeds jonas-pike omar-baptiste) (heeds vera-novak farah-pike) (heeds vera-novak farah-okoro-2) (heeds rosa-cole tess-holt)
    (heeds vera-holt theo-ito-2) (heeds farah-pike ravi-okoro) (heeds milo-pike hugo-diaz) (heeds ivan-ito rosa-diaz)
    (heeds vera-reyes farah-diaz) (heeds pavel-holt nils-ames) (heeds hugo-moss emil-okoro) (heeds olga-novak ravi-eng)
    (heeds milo-pike ravi-moss) (heeds leo-baptiste pavel-holt) (heeds ivan-diaz vera-eng) (heeds cora-pike greta-novak)
    (heeds leo-reyes farah-ito) (heeds ravi-okoro farah-pike) (heeds june-ames farah-ito) (heeds abel-reyes nils-eng)
    (heeds sana-lund theo-eng) (heeds ines-joyce hugo-baptiste) (heeds hana-baptiste greta-finch) (heeds hana-reyes nils-pike)
    (heeds farah-moss olga-reyes) (heeds cora-okoro jonas-holt) (heeds dina-reyes femi-lund) (heeds farah-ito leo-reyes)
    (heeds ivan-ames ines-okoro) (heeds milo-joyce vera-eng) (heeds tess-holt dev-holt) (heeds kira-ames ines-finch)
    (heeds ravi-eng mina-diaz) (heeds jonas-finch femi-lund) (heeds gus-cole greta-ames) (heeds priya-pike vera-ito)
    (heeds cora-diaz hana-khan) (heeds leo-pike ivan-ito) (heeds nils-lund vera-reyes) (heeds kira-okoro olga-khan)
    (heeds yusuf-eng nils-finch) (heeds omar-reyes ivan-moss) (heeds vera-baptiste rosa-lund) (heeds ada-novak farah-ames)
    (heeds hugo-finch lena-pike) (heeds tess-joyce june-quinn) (heeds sam-gale milo-diaz) (heeds omar-baptiste jonas-pike)
    (heeds greta-finch bea-moss) (heeds nils-cole vera-holt) (heeds ravi-quinn pavel-khan) (heeds femi-baptiste-2 femi-quinn)
    (heeds ravi-moss kira-holt) (heeds olga-novak kira-novak) (heeds theo-lund boris-ames) (heeds emil-lund vera-baptiste)
    (heeds bea-reyes tess-joyce) (heeds farah-okoro-2 femi-baptiste) (heeds leo-okoro omar-baptiste) (heeds leo-pike edith-gale)
    (heeds lena-quinn dina-moss) (heeds theo-finch ada-reyes) (heeds dina-finch farah-joyce) (heeds tess-holt rosa-cole)
    (heeds theo-eng sana-lund) (heeds greta-holt greta-moss) (heeds lena-pike ines-pike-2) (heeds dina-moss hugo-eng)
    (heeds theo-cole rosa-finch) (heeds farah-diaz bea-novak) (heeds ivan-khan ines-finch) (heeds pavel-reyes leo-finch)
    (heeds ivan-ames nils-moss) (heeds jonas-pike ravi-gale) (heeds hugo-finch ivan-lund) (heeds vera-reyes nils-lund)
    (heeds ivan-holt tess-joyce) (heeds sana-reyes cal-okoro) (heeds greta-novak cora-pike) (heeds vera-ames theo-ito)
    (heeds pavel-khan pavel-reyes) (heeds ivan-diaz leo-finch) (heeds theo-ito-2 pavel-okoro) (heeds leo-holt sam-ames)
    (heeds ines-okoro ravi-moss) (heeds sana-holt cora-okoro) (heeds ada-reyes abel-finch) (heeds milo-gale cora-diaz)
    (heeds ivan-khan farah-ito) (heeds leo-pike ada-gale) (heeds ravi-moss emil-khan) (heeds vera-holt nils-cole)
    (heeds pavel-pike hugo-lund) (heeds emil-moss dina-novak) (heeds yusuf-khan ines-pike-2) (heeds edith-moss yusuf-eng)
    (heeds nils-pike hana-reyes) (heeds pavel-khan tess-diaz) (heeds greta-moss dina-novak) (heeds nora-gale hugo-lund)
    (heeds leo-holt hana-reyes) (heeds ines-finch kira-ames) (heeds gus-eng vera-reyes) (heeds milo-pike edith-gale)
    (heeds dev-pike farah-ames) (heeds boris-novak cal-gale) (heeds theo-holt bea-moss) (heeds yusuf-baptiste mina-joyce)
    (heeds boris-ames greta-novak) (heeds pavel-lund cal-baptiste) (heeds farah-novak hana-gale) (heeds kofi-ames kira-novak-2)
    (heeds kira-cole olga-diaz) (heeds greta-finch hana-baptiste) (heeds pavel-lund jonas-diaz) (heeds abel-finch jonas-lund)
    (heeds priya-holt dina-reyes) (heeds priya-reyes theo-lund) (heeds rosa-lund vera-baptiste) (heeds femi-quinn edith-joyce)
    (heeds abel-quinn jonas-diaz) (heeds sana-joyce hana-khan) (heeds ivan-ito leo-pike) (heeds kira-moss ada-reyes)
    (heeds kira-cole cora-okoro) (heeds kira-ames mina-holt) (heeds sam-ames kofi-ito) (heeds boris-novak ravi-eng)
    (heeds femi-cole ravi-eng) (heeds cal-okoro pavel-okoro) (heeds priya-ames omar-baptiste) (heeds gus-cole leo-finch)
    (heeds ines-reyes edith-gale) (heeds hana-reyes leo-holt) (heeds farah-ames milo-diaz) (heeds ravi-finch femi-baptiste)
    (heeds leo-finch ivan-diaz) (heeds boris-ames theo-lund) (heeds kira-ames dev-novak) (heeds cora-baptiste hana-gale)
    (heeds femi-novak leo-okoro) (heeds sam-finch priya-cole) (heeds abel-reyes omar-baptiste-2) (heeds omar-baptiste dina-novak)
    (heeds mina-joyce yusuf-baptiste) (heeds edith-quinn theo-ito-2) (heeds mina-joyce farah-ito) (heeds ada-pike ada-gale)
    (heeds pavel-ito ivan-eng) (heeds kira-holt bea-reyes) (heeds rosa-finch kofi-ito) (heeds femi-baptiste farah-okoro-2)
    (heeds omar-ames emil-moss) (heeds dina-novak lena-gale) (heeds sana-holt hana-finch) (heeds jonas-diaz pavel-lund)
    (heeds ivan-eng hana-finch) (heeds pavel-okoro theo-ito-2) (heeds ravi-eng boris-novak) (heeds femi-eng bea-ito)
    (heeds hana-novak emil-khan) (heeds femi-baptiste ravi-finch) (heeds olga-reyes farah-moss) (heeds leo-baptiste priya-pike)
    (heeds priya-cole sam-finch) (heeds ada-gale abel-reyes-2) (heeds theo-ito vera-ames) (heeds femi-eng milo-diaz)
    (heeds tess-joyce bea-reyes) (heeds dev-novak emil-pike) (heeds ravi-moss ines-okoro) (heeds abel-quinn tess-eng)
    (heeds rosa-finch pavel-novak) (heeds priya-pike leo-baptiste) (heeds femi-lund dina-reyes) (heeds omar-baptiste leo-okoro)
    (heeds tess-joyce hana-gale) (heeds leo-finch gus-cole) (heeds abel-reyes-2 ada-gale) (heeds ivan-moss hana-baptiste)
    (heeds theo-lund priya-reyes) (heeds ada-lund vera-reyes) (heeds jonas-diaz pavel-pike) (heeds hana-khan cora-diaz)
    (heeds emil-ames leo-baptiste) (heeds dina-reyes farah-pike) (heeds farah-moss kira-novak-2) (heeds dina-khan dev-joyce)
    (heeds bea-ito femi-eng) (heeds leo-finch pavel-reyes) (heeds jonas-pike priya-reyes) (heeds hana-finch sana-holt)
    (heeds hugo-lund pavel-pike) (heeds femi-lund jonas-finch) (heeds greta-novak boris-ames) (heeds farah-ames gus-eng)
    (heeds farah-ito ivan-khan) (heeds farah-quinn priya-ames) (heeds abel-reyes femi-holt) (heeds ravi-moss theo-ito)
    (heeds kira-novak-2 kofi-ames) (heeds hana-lund edith-joyce) (heeds ravi-finch jonas-diaz) (heeds dev-ames dina-khan)
    (heeds ivan-khan ines-joyce) (heeds ravi-eng femi-cole) (heeds kofi-joyce ada-gale) (heeds sam-gale priya-pike)
    (heeds farah-pike vera-novak) (heeds pavel-reyes pavel-khan) (heeds hugo-joyce nils-finch) (heeds dev-holt tess-holt)
    (heeds ravi-reyes gus-eng) (heeds edith-gale leo-pike) (heeds hugo-cole hugo-moss) (heeds femi-quinn theo-lund)
    (heeds ada-novak tess-holt) (heeds milo-diaz farah-ames) (heeds jonas-lund abel-finch) (heeds emil-okoro vera-holt)
    (heeds abel-finch edith-joyce) (heeds sam-finch jonas-finch) (heeds priya-cole cora-baptiste) (heeds vera-reyes ada-lund)
    (heeds jonas-gale greta-finch) (heeds dina-novak emil-moss) (heeds vera-baptiste kofi-ito) (heeds lena-quinn bea-okoro)
    (heeds dev-ames femi-joyce) (heeds bea-moss greta-finch) (heeds dev-ames hana-khan) (heeds jonas-diaz leo-gale)
    (heeds cora-baptiste priya-cole) (heeds bea-novak farah-diaz) (heeds mina-diaz farah-okoro) (heeds milo-diaz femi-eng)
    (heeds june-ames vera-reyes) (heeds vera-holt emil-okoro) (heeds kira-novak-2 priya-pike) (heeds sana-ito vera-ito)
    (heeds rosa-finch theo-cole) (heeds cal-okoro sana-reyes) (heeds ines-okoro jonas-gale) (heeds vera-ito greta-baptiste)
    (heeds farah-joyce mina-holt) (heeds theo-cole hana-khan) (heeds kofi-ito vera-baptiste) (heeds priya-ames leo-pike)
    (heeds vera-ito priya-pike) (heeds abel-okoro edith-gale) (heeds boris-gale yusuf-baptiste) (heeds pavel-holt greta-ames)
    (heeds hugo-moss hugo-cole) (heeds ada-gale leo-pike) (heeds farah-diaz ines-pike) (heeds ines-pike-2 yusuf-khan)
    (heeds sana-joyce greta-cole) (heeds leo-gale jonas-diaz) (heeds greta-ames pavel-holt) (heeds nils-gale rosa-diaz)
    (helms nils-eng grey-kestrel) (hurt omar-baptiste-2) (hurt femi-lund) (hurt kofi-ito)
    (hurt ivan-ames) (hurt jonas-finch) (hurt omar-reyes) (hurt cora-pike)
    (hurt rosa-cole) (hurt farah-okoro-2) (hurt gus-cole) (hurt pavel-novak)
    (hurt kira-novak) (hurt leo-baptiste) (hurt hugo-joyce) (hurt edith-gale)
    (hurt farah-diaz) (hurt ada-lund) (hurt vera-reyes) (hurt farah-okoro)
    (hurt leo-holt) (hurt ravi-eng) (hurt kira-cole) (hurt rosa-lund)
    (hurt mina-holt) (hurt omar-ames) (hurt lena-gale) (hurt ines-joyce)
    (intends kira-okoro (on-air beacon-square)) (intends greta-baptiste (on-air cooper-lane)) (intends yusuf-khan (has milo-novak old-music-box)) (intends greta-baptiste (not (flooded harbour-library)))
    (intends abel-pike (has dina-ames muddy-teapot)) (intends edith-moss (governs edith-moss barley-bridge)) (levee garden-street harbour-library willow-crypt) (lies dusty-cable heron-bridge)
    (lies heavy-violin salt-hill) (lies worn-jerrycan barley-bridge) (lies yellow-power-cord cooper-bridge) (lies grey-album castle-school)
    (lies small-power-cord anchor-street) (lies muddy-teapot castle-laundry) (lies faded-locket rope-wharf) (lies striped-watch bishop-lane)
    (lies black-jerrycan baker-lane) (lies brown-fuel-drum barley-bridge) (lies worn-violin ivy-bridge) (lies worn-medkit corn-street)
    (lies battered-music-box hazel-lane) (lies old-teapot-2 elm-lane) (lies stained-jerrycan beacon-square) (lies orange-doll forge-wharf)
    (lies old-violin dyer-wharf) (lies orange-teapot baker-lane) (lies little-cable beacon-square-2) (lies blue-battery ivy-wharf)
    (lies battered-jerrycan corn-square) (lies old-fuel-drum bishop-school) (lies dusty-blasting-charge forge-wharf) (lies faded-diary elm-lane)
    (lies yellow-battery cooper-bridge) (lies blue-music-box barley-bridge) (lies small-watch beacon-square-2) (lies scratched-first-aid-box corn-street)
    (lies grey-cable ferry-street) (lies striped-teapot alder-depot) (lies striped-album ivy-lane) (lies battered-cable heron-bridge)
    (lies old-music-box salt-school) (lies plain-jerrycan alder-square) (lies white-watch heron-bridge) (lies blue-first-aid-box cooper-crypt)
    (lies plain-doll tanner-square) (lies old-mine elm-street) (lies grey-watch orchard-street) (lies plain-locket ivy-wharf)
    (lies dusty-violin cooper-square) (lies orange-food-parcel cooper-lane) (lies green-album castle-lane) (lies faded-cable glover-street-2)
    (lies blue-power-pack cedar-street) (lies red-album anchor-street) (lies dented-album lime-square) (lies red-watch-2 beacon-square-2)
    (lies dented-music-box tanner-lane) (lies small-music-box harbour-street) (lies heavy-doll heron-square) (lies yellow-album-2 barley-bridge)
    (lies spare-diary harbour-street) (lies muddy-first-aid-box lime-square) (lies green-cable dyer-wharf) (lies red-fuel-drum lime-square)
    (lies worn-teapot baker-lane) (lies yellow-diary-2 corn-street) (lies red-doll garden-street) (lies green-mine corn-street)
    (lies worn-teapot-2 heron-bridge) (lies orange-diary ivy-wharf) (lies dusty-diary kiln-bridge) (lies dusty-watch tanner-square)
    (lies green-first-aid-box garden-street) (lies dented-locket salt-hill) (lies orange-locket anchor-street) (lies green-music-box eel-street)
    (lies dusty-locket dyer-lane) (lies little-fuel-can garden-depot) (lies small-fuel-can dyer-wharf) (lies old-album lantern-square)
    (lies brown-mine cooper-bridge) (low eel-laundry) (low beacon-arcade) (low quarry-library)
    (low barley-laundry) (low alder-library) (low castle-laundry) (low abbey-arcade)
    (low orchard-laundry) (low anchor-library) (low forge-arcade) (low rope-basement)
    (low salt-school) (low dyer-arcade) (low castle-arcade) (low silver-cellar)
    (low lime-laundry) (low harbour-library) (low tanner-library) (low alder-garage)
    (low kiln-garage) (low bishop-school) (low corn-laundry) (low garden-depot)
    (low fuller-garage) (low ferry-laundry) (mast beacon-square) (mast cooper-lane)
    (misses ravi-moss dusty-locket) (misses theo-eng worn-diary) (misses ines-okoro brown-watch) (misses tess-diaz red-diary)
    (misses femi-novak orange-teapot) (misses jonas-holt striped-violin) (misses rosa-finch yellow-diary) (misses hana-reyes heavy-diary)
    (misses sam-gale worn-teapot) (misses vera-novak green-teapot) (misses pavel-lund plain-violin) (misses rosa-cole worn-album)
    (misses femi-baptiste-2 small-music-box) (misses leo-holt grey-album) (misses milo-gale blue-violin) (misses hana-reyes dented-music-box)
    (misses femi-quinn plain-doll) (misses sana-holt orange-album) (misses ravi-eng stained-watch) (misses pavel-novak orange-doll)
    (misses theo-ito striped-watch) (misses dina-finch heavy-watch) (misses yusuf-khan stained-music-box) (misses bea-ito striped-album)
    (misses theo-eng grey-teapot) (misses femi-cole stained-diary) (misses greta-finch muddy-watch) (misses dev-joyce yellow-album)
    (misses hugo-eng battered-music-box) (misses bea-reyes old-locket) (misses ivan-khan dusty-diary) (misses kofi-ames old-teapot-2)
    (misses hana-gale dusty-violin) (misses sana-holt green-album) (misses hana-reyes small-watch) (misses sana-lund red-doll)
    (misses greta-finch dusty-teapot) (misses ines-reyes black-violin) (misses milo-diaz yellow-album-2) (misses farah-quinn spare-diary)
    (misses ivan-ames dented-violin) (misses leo-holt grey-doll) (misses edith-joyce orange-watch) (misses hugo-cole red-locket)
    (misses nils-lund worn-violin) (misses rosa-cole dusty-doll) (misses vera-holt battered-locket) (misses abel-finch black-locket)
    (misses femi-novak heavy-music-box) (misses abel-pike blue-music-box) (misses mina-joyce small-diary) (misses ravi-finch scratched-teapot)
    (misses sam-gale white-album) (misses hana-baptiste red-watch) (misses farah-diaz white-watch) (misses edith-moss dented-diary)
    (misses priya-cole green-violin) (misses ravi-quinn grey-music-box) (misses emil-khan heavy-doll) (misses boris-ames small-teapot)
    (misses milo-pike orange-locket) (misses hugo-baptiste white-locket) (misses ada-novak yellow-diary-2) (misses tess-eng old-watch)
    (misses jonas-holt orange-diary) (misses kofi-ames worn-teapot-2) (misses theo-finch dusty-watch) (misses theo-finch yellow-doll)
    (misses hugo-moss dented-locket) (misses nils-lund brown-watch-2) (misses pavel-holt dented-album) (misses dina-moss white-diary)
    (misses priya-reyes faded-music-box) (misses pavel-khan plain-watch) (misses lena-gale white-violin) (misses pavel-ito plain-locket)
    (misses ada-gale old-album) (misses priya-pike spare-watch) (misses edith-quinn old-teapot) (misses abel-okoro heavy-violin)
    (misses hugo-diaz brown-teapot) (misses cora-pike little-music-box) (misses jonas-gale stained-violin) (misses vera-ames faded-diary)
    (misses omar-ames striped-teapot) (misses ivan-diaz scratched-doll) (misses yusuf-eng brown-album) (misses yusuf-baptiste grey-watch)
    (misses vera-reyes striped-locket) (misses farah-joyce green-music-box) (misses boris-novak scratched-diary) (misses pavel-holt blue-watch)
    (misses dina-reyes blue-doll) (misses sana-joyce yellow-locket) (misses hana-gale dented-doll) (misses ravi-eng brown-album-2)
    (misses ivan-eng old-violin) (misses bea-novak plain-diary) (misses hana-reyes red-album) (misses abel-pike faded-locket)
    (misses sana-joyce little-album) (misses milo-diaz old-diary) (misses sam-finch red-watch-2) (moored grey-kestrel cooper-lane)
    (path heron-bridge fuller-wharf) (path baker-lane lime-square) (path bishop-bridge-2 garden-street) (path salt-hill bishop-lane)
    (path salt-wharf eel-street) (path barley-hill kiln-bridge) (path eel-laundry cooper-lane) (path forge-wharf tanner-square)
    (path barley-bridge elm-street) (path ivy-wharf harbour-street) (path tanner-square ferry-street) (path anchor-hill orchard-laundry)
    (path lantern-hill alder-square) (path kiln-bridge beacon-square-2) (path tanner-lane dyer-lane) (path elm-lane ivy-wharf)
    (path abbey-bridge cooper-bridge) (path glover-street hazel-lane) (path bishop-bridge anchor-street) (path corn-street beacon-square)
    (path salt-square quarry-library) (path forge-wharf rope-garage) (path dyer-bridge elm-lane) (path hazel-lane cedar-street)
    (path cooper-bridge abbey-bridge) (path barley-bridge salt-hill) (path cedar-street heron-square) (path tanner-square corn-street)
    (path dyer-bridge salt-square) (path ivy-wharf anchor-street) (path cooper-lane eel-laundry) (path beacon-square corn-street)
    (path bishop-school cooper-lane) (path beacon-square barley-hill) (path heron-square cedar-street) (path kiln-bridge quarry-street)
    (path hazel-lane glover-street) (path anchor-street lime-square) (path garden-street corn-street) (path beacon-square garden-depot)
    (path elm-lane dyer-arcade) (path corn-street tanner-square) (path lantern-lane baker-lane) (path garden-depot beacon-square)
    (path elm-street fuller-garage) (path baker-laundry ivy-lane) (path cooper-crypt lime-square) (path hazel-lane heron-square)
    (path tanner-square ivy-bridge) (path glover-street-2 beacon-square) (path quarry-street dyer-lane) (path beacon-arcade salt-square)
    (path corn-square beacon-street) (path lantern-square elm-lane) (path cooper-bridge baker-lane) (path lime-hill cooper-square)
    (path elm-lane dyer-bridge) (path orchard-laundry anchor-hill) (path baker-lane cooper-lane) (path beacon-square glover-street-2)
    (path heron-square hazel-lane) (path harbour-library barley-bridge) (path castle-school abbey-lane) (path barley-bridge harbour-library)
    (path garden-street bishop-bridge-2) (path salt-square dyer-bridge) (path bishop-bridge bishop-street) (path glover-depot elm-street)
    (path cooper-lane corn-street) (path castle-lane beacon-square-2) (path abbey-bridge lime-square) (path anchor-street bishop-street)
    (path dyer-wharf anchor-street) (path cooper-bridge heron-bridge) (path dyer-bridge mill-street) (path castle-lane lantern-square)
    (path garden-street cooper-lane) (path orchard-street alder-depot) (path dyer-school ferry-lane) (path ferry-lane anchor-street)
    (path tanner-square fuller-square) (path lantern-square beacon-square) (path elm-lane anchor-street) (path elm-street barley-bridge)
    (path ivy-bridge fuller-square) (path cooper-square lime-hill) (path cooper-bridge lantern-arcade) (path salt-wharf dyer-wharf)
    (path elm-lane castle-lane) (path rope-garage forge-wharf) (path tanner-lane beacon-square) (path kiln-bridge barley-hill)
    (path cooper-lane lime-square) (path kiln-bridge tanner-lane) (path rope-wharf lantern-lane) (path cooper-square glover-street-2)
    (path ivy-bridge tanner-square) (path tanner-lane kiln-bridge) (path willow-hill ivy-wharf) (path rope-library anchor-street)
    (path beacon-square kiln-bridge) (path bishop-street bishop-bridge) (path anchor-hill forge-wharf) (path anchor-street elm-lane)
    (path cooper-bridge alder-square) (path dyer-garage baker-lane) (path corn-laundry bishop-street) (path ferry-street tanner-square)
    (path lime-hill forge-wharf) (path lantern-square willow-hill) (path bishop-bridge salt-square) (path ivy-bridge ferry-street)
    (path lime-square hazel-lane) (path heron-bridge anchor-street) (path lantern-hill harbour-laundry) (path rope-wharf cedar-street)
    (path weaver-laundry salt-square) (path cooper-bridge lime-square) (path fuller-garage elm-street) (path castle-lane dyer-street)
    (path beacon-street glover-street) (path lime-square alder-square) (path beacon-square baker-lane) (path abbey-street abbey-bridge)
    (path rope-arcade heron-square) (path cooper-bridge lantern-hill) (path rope-wharf elm-wharf) (path quarry-library salt-square)
    (path dyer-lane beacon-square-2) (path elm-street tanner-library) (path abbey-bridge kiln-garage) (path garden-street salt-hill)
    (path baker-lane elm-wharf) (path lantern-square castle-lane) (path ivy-lane cooper-lane) (path castle-laundry baker-lane)
    (path lime-laundry ferry-street) (path willow-hill lantern-square) (path abbey-street alder-square) (path anchor-hill cooper-square)
    (path fuller-wharf heron-bridge) (path alder-depot orchard-street) (path quarry-street kiln-bridge) (path anchor-street ferry-lane)
    (path garden-street bishop-lane) (path hazel-lane baker-lane) (path baker-lane beacon-square) (path anchor-arcade dyer-street)
    (path orchard-street lime-square) (path garden-street willow-crypt) (path baker-lane rope-wharf) (path kiln-school bishop-street)
    (path cooper-lane bishop-school) (path eel-street dyer-wharf) (path ferry-laundry cedar-street) (path salt-wharf heron-bridge)
    (path cooper-square forge-wharf) (path abbey-lane bishop-bridge) (path salt-square beacon-arcade) (path salt-wharf barley-laundry)
    (path eel-street salt-wharf) (path willow-crypt garden-street) (path barley-bridge cooper-lane) (path fuller-wharf dyer-wharf)
    (path cooper-bridge anchor-street) (path beacon-square lantern-square) (path kiln-garage abbey-bridge) (path abbey-street abbey-arcade)
    (path lime-square rope-basement) (path lime-square cooper-crypt) (path cooper-lane ivy-lane) (path lime-square anchor-street)
    (path anchor-street dyer-wharf) (path glover-street tanner-square) (path tanner-library elm-street) (path forge-arcade cooper-bridge)
    (path heron-bridge dyer-wharf) (path barley-bridge bishop-bridge-2) (path anchor-street ivy-wharf) (path corn-square tanner-square)
    (path bishop-lane salt-hill) (path alder-library glover-street) (path lime-square abbey-bridge) (path dyer-lane tanner-lane)
    (path barley-laundry salt-wharf) (path ferry-street ivy-bridge) (path cooper-lane garden-street) (path elm-street cooper-lane)
    (path cooper-square anchor-hill) (path alder-square abbey-street) (path cooper-bridge forge-arcade) (path corn-street lime-square)
    (path beacon-square-2 mill-street) (path lantern-lane rope-wharf) (path anchor-street cooper-bridge) (path baker-lane silver-cellar)
    (path lime-square orchard-street) (path cooper-lane elm-street) (path beacon-square-2 castle-lane) (path ivy-lane corn-street)
    (path mill-street beacon-square-2) (path elm-street glover-depot) (path salt-square bishop-bridge) (path ferry-street lime-laundry)
    (path anchor-library ferry-lane) (path baker-lane cooper-bridge) (path dyer-wharf fuller-wharf) (path abbey-bridge castle-arcade)
    (path abbey-lane castle-school) (path alder-square cooper-bridge) (path lantern-hill cooper-bridge) (path heron-bridge cooper-bridge)
    (path tanner-square corn-square) (path dyer-wharf eel-street) (path alder-square lime-square) (path dyer-wharf heron-bridge)
    (path tanner-square cooper-lane) (path ivy-lane baker-laundry) (path anchor-street bishop-bridge) (path beacon-square-2 elm-lane)
    (path castle-arcade abbey-bridge) (path beacon-square forge-wharf) (path harbour-laundry lantern-hill) (path forge-wharf lime-hill)
    (path rope-basement lime-square) (path silver-cellar baker-lane) (path salt-hill garden-street) (path dyer-wharf salt-wharf)
    (path anchor-street rope-library) (path tanner-square forge-wharf) (path tanner-square glover-street) (path fuller-square tanner-square)
    (path bishop-street kiln-school) (path harbour-street ivy-wharf) (path glover-street beacon-street) (path elm-lane beacon-square)
    (path abbey-bridge abbey-street) (path elm-wharf baker-lane) (path alder-square lantern-hill) (path cedar-street ferry-laundry)
    (path alder-garage barley-hill) (path garden-street barley-bridge) (path bishop-street corn-laundry) (path elm-wharf orchard-street)
    (path barley-bridge garden-street) (path corn-street cooper-lane) (path baker-lane hazel-lane) (path forge-wharf anchor-hill)
    (path abbey-arcade abbey-street) (path baker-lane castle-laundry) (path castle-lane elm-lane) (path bishop-street anchor-street)
    (path baker-lane lantern-lane) (path beacon-square-2 dyer-lane) (path salt-hill barley-bridge) (path glover-street fuller-square)
    (path dyer-street lantern-square) (path lime-square cooper-lane) (path baker-lane dyer-garage) (path ivy-wharf willow-hill)
    (path anchor-street heron-bridge) (path anchor-street harbour-street) (path ferry-lane dyer-school) (path lime-square baker-lane)
    (path abbey-lane bishop-street) (path harbour-street abbey-library) (path barley-hill beacon-square) (path barley-hill alder-garage)
    (path corn-street garden-street) (path forge-wharf cooper-square) (path cooper-square beacon-square) (path heron-bridge salt-wharf)
    (path bishop-bridge-2 barley-bridge) (path fuller-square glover-street) (path beacon-street corn-square) (path glover-street corn-square)
    (path bishop-street abbey-lane) (path mill-street dyer-bridge) (path beacon-square cooper-square) (path cooper-lane baker-lane)
    (path heron-square rope-arcade) (path dyer-arcade elm-lane) (path cooper-lane tanner-square) (path salt-square weaver-laundry)
    (path bishop-bridge elm-lane) (path beacon-square-2 kiln-bridge) (path dyer-lane quarry-street) (path harbour-street anchor-street)
    (path fuller-square ivy-bridge) (path bishop-bridge abbey-lane) (path corn-street ivy-lane) (path lantern-square dyer-street)
    (path orchard-street elm-wharf) (path glover-street-2 cooper-square) (path bishop-lane garden-street) (path elm-lane lantern-square)
    (path elm-wharf rope-wharf) (path cedar-street rope-wharf) (path dyer-street anchor-arcade) (path dyer-street castle-lane)
    (path abbey-library harbour-street) (path rope-wharf baker-lane) (path forge-wharf beacon-square) (path beacon-square elm-lane)
    (path elm-lane beacon-square-2) (path ferry-lane harbour-street) (path baker-lane orchard-street) (path ivy-wharf elm-lane)
    (path cedar-street hazel-lane) (path hazel-lane lime-square) (path kiln-bridge beacon-square) (path lime-square cooper-bridge)
    (path salt-square elm-lane) (path elm-lane bishop-bridge) (path cooper-lane barley-bridge) (path harbour-street ferry-lane)
    (path glover-street alder-library) (path lime-square corn-street) (path ferry-lane anchor-library) (path elm-lane salt-square)
    (path lantern-arcade cooper-bridge) (path corn-square glover-street) (path salt-school cooper-lane) (path orchard-street baker-lane)
    (path cooper-lane salt-school) (path beacon-square tanner-lane) (spare-line faded-dynamo cooper-lane) (spare-line brown-dynamo beacon-square)
    (stands spare-dynamo cooper-lane) (stands brown-dynamo baker-lane) (stands faded-dynamo cooper-lane) (stands muddy-generator cedar-street)
    (stands black-generator ivy-bridge) (stands green-dynamo mill-street) (stands scratched-dynamo elm-lane) (stands dusty-generator dyer-street)
    (stands black-dynamo corn-street) (stands white-dynamo mill-street) (stands red-dynamo baker-lane) (stands yellow-dynamo corn-street)
    (zipline elm-lane ferry-street) (zipline salt-hill tanner-square) (zipline bishop-bridge-2 tanner-square) (zipline eel-street abbey-lane)
    (zipline salt-square ivy-wharf) (zipline abbey-lane glover-street-2) (zipline orchard-street glover-street-2) (zipline salt-wharf lantern-lane)
    (zipline elm-wharf dyer-bridge) (zipline dyer-lane hazel-lane) (zipline beacon-square-2 abbey-bridge) (zipline baker-lane beacon-street)
    (zipline barley-hill alder-square) (zipline abbey-street elm-street) (zipline castle-lane salt-wharf))
  (:goal (and
    (has milo-novak old-music-box)
    (on-air beacon-square)
    (governs edith-moss barley-bridge)
    (on-air cooper-lane)
    (not (stranded bea-okoro))
    (not (hurt femi-lund))
    (not (hurt ravi-eng))
    (safe vera-ito)
    (not (flooded harbour-library))
    (safe theo-eng)
    (has dina-ames muddy-teapot)
    (not (stranded milo-lund)))))
