; 60 objects, 2 threads; a story of 27 steps exists
(define (problem highwater-60-1)
  (:domain highwater)
  (:objects
    scratched-power-pack - battery
    small-teal - boat
    white-cable striped-power-cord heavy-power-cord - cable
    stained-blasting-charge grey-blasting-charge - charge
    emil-joyce priya-moss emil-ames june-holt nils-baptiste femi-finch kira-quinn - civilian
    emil-gale kira-baptiste kofi-ito lena-joyce ravi-khan leo-pike - engineer
    red-jerrycan dented-fuel-drum battered-fuel-can faded-fuel-drum - fuel
    faded-dynamo small-generator - generator
    green-album dusty-teapot small-locket muddy-album red-album red-violin spare-violin blue-diary orange-music-box - keepsake
    cal-ames dina-baptiste - medic
    brown-medkit muddy-first-aid-box - medkit
    battered-food-parcel - ration
    cal-moss tess-moss ravi-okoro - scavenger
    beacon-hill lantern-street potter-wharf ferry-square beacon-camp eel-laundry lantern-wharf chandler-depot harbour-basement potter-basement kiln-school salt-bridge anchor-school cooper-wharf - site
    dina-okoro - skipper
    mina-diaz omar-novak - warden)
  ;@name anchor-school: the Anchor school
  ;@name battered-food-parcel: the battered food parcel
  ;@name battered-fuel-can: the battered fuel can
  ;@name beacon-camp: Beacon Camp
  ;@name beacon-hill: Beacon Hill
  ;@name blue-diary: the blue diary
  ;@name brown-medkit: the brown medkit
  ;@name cal-ames: Cal Ames
  ;@name cal-moss: Cal Moss
  ;@name chandler-depot: the Chandler depot
  ;@name cooper-wharf: Cooper Wharf
  ;@name dented-fuel-drum: the dented fuel drum
  ;@name dina-baptiste: Dina Baptiste
  ;@name dina-okoro: Dina Okoro
  ;@name dusty-teapot: the dusty teapot
  ;@name eel-laundry: the Eel laundry
  ;@name emil-ames: Emil Ames
  ;@name emil-gale: Emil Gale
  ;@name emil-joyce: Emil Joyce
  ;@name faded-dynamo: the faded dynamo
  ;@name faded-fuel-drum: the faded fuel drum
  ;@name femi-finch: Femi Finch
  ;@name ferry-square: Ferry Square
  ;@name green-album: the green album
  ;@name grey-blasting-charge: the grey blasting charge
  ;@name harbour-basement: the Harbour basement
  ;@name heavy-power-cord: the heavy power cord
  ;@name june-holt: June Holt
  ;@name kiln-school: the Kiln school
  ;@name kira-baptiste: Kira Baptiste
  ;@name kira-quinn: Kira Quinn
  ;@name kofi-ito: Kofi Ito
  ;@name lantern-street: Lantern Street
  ;@name lantern-wharf: Lantern Wharf
  ;@name lena-joyce: Lena Joyce
  ;@name leo-pike: Leo Pike
  ;@name mina-diaz: Mina Diaz
  ;@name muddy-album: the muddy album
  ;@name muddy-first-aid-box: the muddy first aid box
  ;@name nils-baptiste: Nils Baptiste
  ;@name omar-novak: Omar Novak
  ;@name orange-music-box: the orange music box
  ;@name potter-basement: the Potter basement
  ;@name potter-wharf: Potter Wharf
  ;@name priya-moss: Priya Moss
  ;@name ravi-khan: Ravi Khan
  ;@name ravi-okoro: Ravi Okoro
  ;@name red-album: the red album
  ;@name red-jerrycan: the red jerrycan
  ;@name red-violin: the red violin
  ;@name salt-bridge: Salt Bridge
  ;@name scratched-power-pack: the scratched power pack
  ;@name small-generator: the small generator
  ;@name small-locket: the small locket
  ;@name small-teal: the Small Teal
  ;@name spare-violin: the spare violin
  ;@name stained-blasting-charge: the stained blasting charge
  ;@name striped-power-cord: the striped power cord
  ;@name tess-moss: Tess Moss
  ;@name white-cable: the white cable
  ;@pronoun cal-ames: he
  ;@pronoun cal-moss: he
  ;@pronoun dina-baptiste: she
  ;@pronoun dina-okoro: she
  ;@pronoun emil-ames: he
  ;@pronoun emil-gale: he
  ;@pronoun emil-joyce: he
  ;@pronoun femi-finch: he
  ;@pronoun june-holt: she
  ;@pronoun kira-baptiste: she
  ;@pronoun kira-quinn: she
  ;@pronoun kofi-ito: he
  ;@pronoun lena-joyce: she
  ;@pronoun leo-pike: he
  ;@pronoun mina-diaz: she
  ;@pronoun nils-baptiste: he
  ;@pronoun omar-novak: he
  ;@pronoun priya-moss: she
  ;@pronoun ravi-khan: he
  ;@pronoun ravi-okoro: he
  ;@pronoun tess-moss: she
  (:init
    (at emil-ames harbour-basement) (at dina-baptiste lantern-street) (at emil-gale beacon-hill) (at dina-okoro lantern-wharf)
    (at kira-baptiste lantern-wharf) (at emil-joyce lantern-street) (at kira-quinn lantern-street) (at leo-pike potter-wharf)
    (at omar-novak lantern-street) (at cal-moss beacon-hill) (at ravi-okoro ferry-square) (at june-holt beacon-hill)
    (at mina-diaz salt-bridge) (at tess-moss potter-wharf) (at ravi-khan potter-wharf) (at nils-baptiste salt-bridge)
    (at lena-joyce cooper-wharf) (at cal-ames beacon-hill) (at kofi-ito ferry-square) (at priya-moss salt-bridge)
    (at femi-finch beacon-hill) (barred anchor-school) (barred chandler-depot) (current ferry-square beacon-camp)
    (dealer dina-baptiste) (downed-line potter-wharf eel-laundry) (elder dina-baptiste cooper-wharf) (family femi-finch priya-moss)
    (family emil-joyce priya-moss) (family ravi-okoro lena-joyce) (family lena-joyce femi-finch) (family tess-moss dina-baptiste)
    (family kira-baptiste emil-joyce) (family cal-ames cal-moss) (family dina-baptiste emil-ames) (family ravi-khan mina-diaz)
    (family kira-quinn june-holt) (fearful mina-diaz) (fearful femi-finch) (fearful cal-moss)
    (fearful dina-okoro) (feeds faded-dynamo potter-wharf) (feeds small-generator harbour-basement) (hall cooper-wharf)
    (has tess-moss dusty-teapot) (has femi-finch muddy-first-aid-box) (has ravi-khan battered-fuel-can) (has femi-finch small-locket)
    (has cal-ames orange-music-box) (has kira-quinn stained-blasting-charge) (has femi-finch green-album) (has femi-finch red-album)
    (haven beacon-camp) (heeds mina-diaz lena-joyce) (heeds emil-joyce priya-moss) (heeds kofi-ito leo-pike)
    (heeds nils-baptiste kofi-ito) (heeds lena-joyce june-holt) (heeds lena-joyce femi-finch) (heeds femi-finch priya-moss)
    (heeds nils-baptiste priya-moss) (heeds june-holt kira-quinn) (heeds ravi-okoro lena-joyce) (heeds kofi-ito nils-baptiste)
    (heeds omar-novak emil-gale) (heeds leo-pike kofi-ito) (heeds cal-ames cal-moss) (heeds june-holt lena-joyce)
    (heeds priya-moss nils-baptiste) (heeds lena-joyce mina-diaz) (heeds ravi-khan mina-diaz) (heeds emil-joyce kira-baptiste)
    (heeds tess-moss dina-baptiste) (heeds emil-gale nils-baptiste) (heeds emil-gale dina-baptiste) (helms dina-okoro small-teal)
    (hurt kofi-ito) (hurt kira-baptiste) (hurt june-holt) (intends nils-baptiste (not (flooded kiln-school)))
    (levee cooper-wharf kiln-school potter-basement) (lies spare-violin ferry-square) (lies faded-fuel-drum potter-wharf) (lies blue-diary potter-wharf)
    (lies grey-blasting-charge eel-laundry) (lies red-violin eel-laundry) (lies scratched-power-pack ferry-square) (lies dented-fuel-drum anchor-school)
    (lies brown-medkit lantern-street) (lies battered-food-parcel lantern-street) (lies red-jerrycan potter-wharf) (lies muddy-album potter-wharf)
    (lies heavy-power-cord salt-bridge) (lies white-cable cooper-wharf) (lies striped-power-cord potter-wharf) (listens dina-baptiste ferry-square)
    (low eel-laundry) (low harbour-basement) (low kiln-school) (mast ferry-square)
    (misses cal-ames small-locket) (misses kofi-ito red-album) (misses kofi-ito red-violin) (misses emil-ames muddy-album)
    (misses omar-novak dusty-teapot) (misses dina-baptiste orange-music-box) (misses priya-moss green-album) (misses dina-baptiste spare-violin)
    (misses priya-moss blue-diary) (moored small-teal ferry-square) (path beacon-hill lantern-street) (path harbour-basement beacon-hill)
    (path chandler-depot cooper-wharf) (path eel-laundry ferry-square) (path cooper-wharf chandler-depot) (path beacon-hill cooper-wharf)
    (path lantern-wharf salt-bridge) (path anchor-school cooper-wharf) (path lantern-wharf cooper-wharf) (path cooper-wharf lantern-wharf)
    (path cooper-wharf anchor-school) (path potter-wharf cooper-wharf) (path salt-bridge cooper-wharf) (path potter-wharf lantern-street)
    (path ferry-square eel-laundry) (path potter-wharf salt-bridge) (path ferry-square salt-bridge) (path cooper-wharf beacon-hill)
    (path kiln-school lantern-wharf) (path salt-bridge ferry-square) (path lantern-street beacon-hill) (path cooper-wharf salt-bridge)
    (path potter-basement cooper-wharf) (path ferry-square cooper-wharf) (path beacon-hill harbour-basement) (path cooper-wharf potter-wharf)
    (path cooper-wharf ferry-square) (path beacon-hill lantern-wharf) (path lantern-wharf beacon-hill) (path salt-bridge potter-wharf)
    (path lantern-street potter-wharf) (path cooper-wharf potter-basement) (path lantern-wharf kiln-school) (path salt-bridge lantern-wharf)
    (spare-line small-generator ferry-square) (stands faded-dynamo potter-wharf) (stands small-generator potter-wharf) (zipline beacon-hill salt-bridge))
  (:goal (and
    (not (flooded kiln-school))
    (not (stranded emil-ames)))))
