"""The words for materials in the main European languages, and which of them a name holds.

A list of words holds patterns, parted by spaces, in lower case and without accents. A pattern may stand anywhere within
a word, as compounds need: "<" ties it to a word's start, ">" to its end, and "_" is a space that may be left out.
"""

import re
import unicodedata
from functools import lru_cache

# Each takes its whole word away from the search, so that "Betonstahl" is neither concrete nor steel.
_COMPOUNDS = {
    "reinforcing steel": "betonsta+h?l spannstahl bewehrung wapening rebar reinforcing reinforcement арматур <armatur "
    "<armadura zbrojeniow <armering <b_500[abc]?> <bst_500 <а_[2-6][04]0 <a_615 <a_706 prestressing <acier_ha>",
    # Each language whose word for steel is known must have its words for rustless and acid-proof here.
    "stainless steel": "stainless edelstahl rostfr nicht_rost <niro(sta)?> <inox roestv <rvs> rustfri ruostumat "
    "nierdzewn <nerez korozivzd nehrdzav nehr[dđ]aj nerjav nerudij nerusej rozsdament <savallo paslanmaz ανοξειδ "
    "нерж неръжд нерђ коррозионно_ст кислото_(ст|упор) (corrosion|acid)_(resist|proof) (korrosions|saure)_best "
    "syr[ae]_fast haponkest kwaso_odporn austenit ferriti martensit <rst>(?!_37) <cns> <ss_steel <steel_s_s>(?!_400) "
    "duplex_(steel|stahl) (steel|stahl)_duplex chrom_(nickel_)?(stahl|steel) "
    r"<aisi_[34]\d\d cr_ni <x_\d+_cr <1_4[0-5]\d\d(?!\d) <v[24]a> <3(04|16)l> <х18н",
    "cast iron": "cast_iron (ductile|gr[ae]y|nodular)_iron gusseisen grauguss gietijzer <fonte> <ghisa fundicion "
    "(hierro|ferro)_fundido zeliw <litina gjutjarn stobejern valurauta чугун stopejern <gj[lsmv][bw]?>",
    "steel": "alu_zin[ck] alumini?um_zinc алюмоцинк",
    "concrete": "eisenbeton sta+h?l_?beton stahlfaserbeton железобетон zelbet zelezobeton vasbeton terasbeton",
    "aerated concrete": "aerated <aac> porenbeton gasbeton cellenbeton ytong beton_cellulaire beton_komorkow porobeton "
    "(hormigon|concreto)_celular lattbetong газобетон пенобетон газосиликат газоблок пеноблок ячеист",
    "masonry": "beton(stein|steen|blo[ck]) kalksandstein kalkzandsteen sand_lime calcium_silicate",
    "fibre cement": "fib(re|er)_cement faserzement vezelcement fibro_ci?e?ment eternit <цсп> шифер",
    "sandwich panel": "sandwich_(panel|paneel|element) insulated_(metal_|steel_)?panel сэндвич сендвич",
    "stud wall": "(stud|joist|rafter|batten)_layer metal_(stud|furring|firring) standerwand standerwerk",
    "insulation": "(glass?|stone|rock|wood|mineral|stein|holz|steen|hout)_wo+l(le)?> fib(re|er)_?glass_(batt|insul) "
    "(wood|glass)_fib(re|er)_insul holzfaserdamm holzweichfaser houtvezelisol foam_glass schaumglas "
    "laine_de_[a-z]+ lana_(de|di)_[a-z]+ <la_de_(vidro|rocha) (glass?|stei?n|mineral)_ul[ld]> (kivi|lasi|aali)_villa "
    "(kamenna|skelna|mineralni)_v(ln|at)a <yunu> gyapot стекловат каменная_вата",
    "wood-based board": "<osb> oriented_strand <[mh]df> (chip|particle|fib(re|er)|hard)_board spanplatte spaanplaat "
    "holzfaser wood_fib(re|er) wood_(plastic|polymer) <wpc> "
    "wood_based holzwerkstoff underlayment agglomere aglomerado truciolare <осп> <дсп> <двп> <мдф>",
    "plasterboard": "plaster_board gypsum_(wall_)?board drywall <gwb> sheetrock gips_(karton|plaat|platte|faser|skiv) "
    "<placo plaque_de_platre cartongesso carton_yeso pladur гипсокартон <г[кв]л",
    "tiles": "dachziegel dachstein dakpan металлочерепиц",
    "glass": "isolierglas insulat(ed|ing)_glass стеклопакет",
}
_WORDS = {
    "steel": "steel stahl staal <stal> <stalen <stalow <acier <acero <acciai <aco> <ocel> <ocelov <otel> teras> "
    "<acel> szerkezeti_acel <celik <plienas <terauds χαλυβ <стал[ьие] <cor_ten "
    r"<[scс]_(2[3-7]5|3[45]5|390|4[246]0)(?!\d)",
    "metal": "(?<!non )metal metaal <metaux метал",
    "sheet steel": "оцинк 14918 dx_51 08пс",
    "concrete": "concret[eo] beton бетон hormigon <betao calcestruzzo <cls> cemento_armato <formigo σκυροδεμ "
    "<ж_б> <жби> <stb> <precast <rcc>",
    "timber": "wood timber lumber <pine spruce <fir> <larch <cedar douglas <spf> holz <fichte <kiefer <tanne> <larche "
    "<kvh> (?<!wit)(?<!roug)hout <vuren <grenen <bois> <sapin <epicea <madera <madeira <legn[oa] <abete <pino> "
    "<pinho drewn <drevo <dreven <sosn[ao] <trae> konstruktions(trae|virke) <tre(verk|last) <virke> <puu> puutavara "
    "<lemn <ahsap <ξυλ <clt> <bsp> <xlam> multiplex contreplaque <sklejk фанер "
    "сосн[аоы] <ель> лиственниц древес дерев <брус(?!чат) <доск пиломатериал <сорт(?!ам|ов)",
    "glulam": "glulam glue_lam glued <bsh> brettschicht leimholz lamelle_colle lamellare madera_laminada "
    "gelamineerd_hout limtr liimapuu klejon <кдк> клеен",
    "laminated veneer": "<lvl> laminated_veneer furnierschicht <kerto <лвл>",
    "hardwood": "hardwood <oak> <beech <eiche <buche> laubholz hartholz <eiken hardhout <azobe <chene> <hetre> "
    "<roble> <rovere <carvalho <дуб(ов|>)",
    "aluminium": "all?umii?n <alu> <al_(mg|si|zn|cu) <en_aw> <[2567]\\d{3}_t[3-7] <hlinik алюм[иі]н дюрал <амг> <ад_31",
    "copper": "copper kupfer <koper <cuivre <cobre> <rame> <miedz <koppar <brass> messing <laiton bronze <brons> "
    "<bronce <bronzo <ottone <laton> <kobber <kupari <mosiadz <медь> <медн латун бронз",
    "titanium": "<titanium <titan> <титан>",
    "iron": "<iron> <eisen> schmiedeeisen ijzer <fer> <hierro <ferro> <zelazo <железо>",
    "zinc": "<zinc> <zink> titanzink <zinco> <цинк> <chrome?> <nickel",
    "lead": "<lead> <blei> <lood> <plomb> <plomo> <piombo свинец",
    "masonry": "mason brick <block(s|work)?> <cmu> mauer ziegel backstein klinker poroton porotherm <brique parpaing "
    "maconn metsel baksteen ladrillo mamposteria <bloque <blocc?o> tijolo alvenaria <matton[ei] muratura laterizi "
    "<cegl <cihl <zdivo tegel(sten|mur) <tegl murverk <tiili кирпич кладк блок",
    "screed": "screed mortar <grout estrich mortel dekvloer <chape> mortier mortero massetto <malta> argamassa "
    "wylewk <cement[o]?> <zement <ciment terrazzo стяжк раствор цемент",
    "tiles": "<tiles?> <tiling ceramic porcelain <slate fliese keramik <tegel carrelage <tuile baldosa <teja "
    "piastrell azulejo плитк керамогранит черепиц",
    "plaster": "plaster gypsum stucco <render> putz gips <stuc pleister <enduit <platre <yeso <intonac <gesso <tynk "
    "гипс штукатур",
    "foam": "foam <[ex]ps> <pir> <pur> polystyr polyurethan polyiso styro schaum poliestiren polistir "
    "пенопол пенопласт пеноплекс",
    "insulation": "insulation <wool> <batts?> dammung dammstoff <damm isolati[eo] isolant isolier isoler isolament "
    "aisla[mn] izolac <eriste mineralull <welna утепл теплоизол <вата> минват",
    "glass": "(?<!dou)glas glazing <verre> vitrage <vidrio <vetro> <vidro> <szklo стекл остеклен",
    "stone": "stone granit marble marmor marmer <marbre basalt stein steen <pierre <piedra <pietra <pedra <kamien "
    "камень камен гранит мрамор",
    "asphalt": "asphalt asfalt асфальт",
    "membrane": "membran bitum <epdm roofing shingle <felt> vapou?r damp_proof folie dampfsperre abdichtung "
    "dakbedekking etancheite waterproof рубероид мембран битум гидроизол пароизол пленк",
    "plastic": "plasti[ck] kunststof <u?pvc> <[hl]dpe> <abs> <pla> <ptfe> <pmma> nylon acryl polycarbon polyeth "
    "polyprop vinyl linoleum rubber <[gcf]f?rp> пласти[кч] <пвх> поликарбонат линолеум резин",
    "earth": "<earth> <soil> topsoil <grass> <gravel <ballast <sand> hardcore <erde> erdreich "
    "<kies> schotter <grond> <grind> "
    "<zand> <terre> <gravier <sable> <tierra <grava> <terreno <ghiaia грунт <земля песок щебен гравий",
    "carpet": "carpet teppich tapijt moquet ковр",
    "air": "<air> <cavity <void> <luft <lucht spouw <aire> <aria> powietrz воздух воздушн",
}
# What programs write where nobody chose a material, and the words that may stand beside it.
_PLACEHOLDERS = (
    "un_named no_name default by_(category|layer) solid massiv massief none null no_material undefined not_defined "
    "unspecified unassigned unknown generic standard n_a unbenannt vorgabe nach_kategorie ohne_namen? allgemein "
    "naamloos standaard sans_nom par_(defaut|categorie) sin_nombre por_(defecto|categoria) senza_nome predefinito "
    "per_categoria по_(категории|умолчанию) без_(имени|названия) не_задано?"
)
_FILLERS = r"materi[aei]\w* материал wall floor roof mass fill misc(ellaneous)? \d+"
# What may stand beside the word for a family, and says nothing against the usual grades: a use, a form or a finish.
_HARMLESS = (
    "[a-z]*stru[ck]t[a-z]* <costruzion[a-z]* <carpenteria <charpente <bau tragwerk [а-я]*(конструк|строит)[а-я]* <mild "
    "<carbon> <plain <ordinary <common <general <misc[a-z]* <main <primary <secondary <new <existing <calculi_x <mass> "
    "<copy <hot <cold <rolled <formed <welded <lamin[a-z]* <прокат <grade <astm <en> <din> <iso> <гост <ral> <mm> "
    "<and> <of> <de> <da> <di> <und> <x> beams? columns? <posts? <frames? <framing <members? <joists? <rafters? "
    "<purlins? <truss <brac(e|ing) <studs? <blocking <stairs? <railings? <deck(ing)? <sheet(ing)? <sheathing <plates? "
    "<bars? <tubes? <pipes? <sections? profi[a-z]* <panels? <boards? <flooring trager stutze balk kolom ligger blech "
    "<балк <колонн <лист <труб paint(ed)? <coat(ed|ing) <powder <prime[dr] <finish(ed)? <galvani[a-z]* <dip(ped)? "
    "[a-z]*verzink[a-z]* lackiert beschichtet <gelakt <peint <pintado <zincato <окраш <matte? <gloss <smooth <rough "
    "<dark <light_(gr[ae]y|gauge) <black <white <gr[ae]y <red> <blue <green <yellow <brown <schwarz <weiss <grau "
    "<treated <pressure <sawn <planed <kiln <dried <dimension(al)? <soft <natural <nadel <voll <ply <naald <хвойн"
)
# Woods that are far weaker than any class, and what is sold as wood and is none.
_NO_TIMBERS = "balsa bamboo bambus <cork> <kork> paulownia бальз бамбук"
# What follows these in a label is something else than the labelled thing.
_PREPOSITIONS = (
    "under underneath below beneath above over for to at on with near behind between against supporting carrying "
    "unter uber fur auf mit onder boven voor met tbv sous sur pour avec bajo sobre para con sotto sopra per "
    "под над для на"
)
_LETTER = r"[^\W\d_]"
_SPELLINGS = str.maketrans({"ß": "ss", "å": "aa", "æ": "ae", "ø": "o", "ł": "l", "ı": "i", "ё": "е"})


def _any_of(words: str) -> str:
    """Turn a list of words into one regular expression."""
    patterns = re.split(r" (?!\))", words)
    marked = "|".join(patterns).replace("_?", "_").replace("_", " ?").replace(">", f"(?!{_LETTER})")
    return "(?:" + re.sub(r"(?<!\(\?)<", lambda _: f"(?<!{_LETTER})", marked) + ")"


_COMPOUND_PATTERNS = {kind: re.compile(_any_of(words)) for kind, words in _COMPOUNDS.items()}
_WORD_PATTERNS = {kind: re.compile(_any_of(words)) for kind, words in _WORDS.items()}
_PLACEHOLDER = re.compile(rf"(?:{_any_of(_FILLERS)} )*{_any_of(_PLACEHOLDERS)}\d*(?: {_any_of(_FILLERS)})*")
_NO_TIMBER = re.compile(_any_of(_NO_TIMBERS))
_ENDING = rf"(?:(?:[a-z]{{1,3}}|[а-я]+)(?!{_LETTER}))?"
_KNOWN = [re.compile(_any_of(words) + _ENDING) for words in (*_COMPOUNDS.values(), *_WORDS.values())]
_KNOWN += [re.compile(_any_of(words)) for words in (_HARMLESS, _PLACEHOLDERS, _FILLERS)]
_PREPOSITION = re.compile(rf" {_any_of(_PREPOSITIONS)} ")


def plain(name: str) -> str:
    """Write a name as words in lower case, without accents and punctuation: "beton arme" for "Béton_Armé"."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", unicodedata.normalize("NFC", name))
    lower = re.sub(r"trä\b", "trae", parted.lower()).translate(_SPELLINGS)
    # The breve of "й" is no accent.
    bare = re.sub(r"(?<!и)[\u0300-\u036f]", "", unicodedata.normalize("NFD", lower))
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", bare)))


@lru_cache(maxsize=4096)
def kinds_in(name: str) -> frozenset[str]:
    """Return the kinds of material that a name has words for."""
    text = plain(name)
    kinds = set()
    for kind, pattern in _COMPOUND_PATTERNS.items():
        while found := pattern.search(text):
            kinds.add(kind)
            before, after = text[: found.start()], text[found.end() :]
            text = before[: before.rfind(" ") + 1] + after.partition(" ")[2]
    kinds |= {kind for kind, pattern in _WORD_PATTERNS.items() if pattern.search(text)}
    if kinds & {"glulam", "laminated veneer", "hardwood"}:
        kinds.add("timber")
    if _NO_TIMBER.search(text):
        kinds.discard("timber")
    return frozenset(kinds)


@lru_cache(maxsize=4096)
def has_strange_words(name: str) -> bool:
    """Tell whether a name has a word, or a part of a compound, that we cannot account for."""
    text = plain(name)
    known = {place for pattern in _KNOWN for found in pattern.finditer(text) for place in range(*found.span())}
    return any(letter.isalpha() and place not in known for place, letter in enumerate(text))


@lru_cache(maxsize=4096)
def is_placeholder(name: str) -> bool:
    """Tell whether a name, such as "<Unnamed>" or "Solid 3974", only says that no material was chosen."""
    text = plain(name)
    return not text or bool(_PLACEHOLDER.fullmatch(text))


def subject_of(label: str) -> str:
    """Return the part of a label that tells of the thing itself: "beam" for "Beam under the concrete floor"."""
    return phrases_of(label)[0]


def phrases_of(name: str) -> list[str]:
    """Part a name at its prepositions: "gravel" and "insulation" for "Gravel on insulation"."""
    return _PREPOSITION.split(plain(name))
