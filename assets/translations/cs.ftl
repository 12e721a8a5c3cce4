# Machine-made from en.ftl.

## Fields and types

name = Název
description = Popis
position = Poloha
parent = Nadřazený objekt
deleted = Smazáno
yes = Ano
no = Ne
type-boolean = ano nebo ne
type-integer = celé číslo
type-number = číslo
type-text = text
type-date = datum
type-position = poloha
type-reference = objekt

## Rules for values

read-only = Pole { $name } je jen pro čtení
takes = Pole { $name } přijímá { $expected }
takes-not = Pole { $name } přijímá { $expected }, nikoli „{ $typed }“
expected-boolean = ano nebo ne
expected-integer = celé číslo
expected-number = číslo
expected-text = text
expected-date = platné datum, např. 2025-03-31
expected-position = zeměpisnou šířku a délku, např. 48.21, 16.37
expected-reference = objekt
two-numbers = { $name }: „{ $typed }“ může znamenat dvě čísla. Zadejte { $whole } nebo { $fraction }
name-length = Název má 1 až { $most } znaků
trait-name-length = Název atributu má 1 až { $most } znaků
trait-hides = Atribut nesmí zakrýt vlastnost { $name }
text-too-large = Pole { $name } pojme nejvýše 1 MiB textu
outside-limits = { $name } musí být { $range }{ $unit }, nikoli { $value }
normal-is = Běžný rozsah: { $range }{ $unit }
range-between = { $min } až { $max }
range-from = nejméně { $min }
range-to = nejvýše { $max }
range-any = libovolné číslo
property-gone = Objekt už tuto vlastnost nemá
change-malformed = Změna má chybný formát

## Rights and locks

may-not-edit-field = Nemáte oprávnění upravit pole { $name }
may-not-edit = Nemáte oprávnění toto upravit
may-not-create = Nemáte oprávnění toto zde vytvořit
may-not-delete = Nemáte oprávnění toto smazat
checked-out-by = Tuto větev má rezervovanou { $user }
part-checked-out-by = Část této větve má rezervovanou { $user }
too-deep = Strom může mít nejvýše { $most } úrovní
too-many-passwords = { $n ->
    [one] Příliš mnoho chybných hesel. Zkuste to znovu za { $count } sekundu
    [few] Příliš mnoho chybných hesel. Zkuste to znovu za { $count } sekundy
   *[other] Příliš mnoho chybných hesel. Zkuste to znovu za { $count } sekund
}
may-not-view = Nemáte oprávnění toto zobrazit
project-has-no-values = Projekt nemá žádné hodnoty
move-below-itself = Objekt nelze přesunout pod něj samotný
target-in-bin = Cílové místo je v koši
class-gone = Projekt už tuto třídu nemá
viewer-only = Váš účet smí prohlížet, ale ne upravovat

## Editing

new-object-too-large = Nový objekt pojme nejvýše 8 MiB. Než přidáte další údaje, odešlete ho
copy-too-large = Najednou lze zkopírovat nejvýše { $most } objektů
copy-incomplete = Objekt { $name } není v tomto zařízení celý. Nejprve ho stáhněte
changed-again = Mezitím došlo k další změně: { $name }
overtaken = Tuto hodnotu mezitím změnil někdo jiný. Nyní je „{ $value }“
overtaken-empty = Tuto hodnotu mezitím změnil někdo jiný. Nyní je prázdná
others-below = Někdo jiný pod něj mezitím vložil { $name }
moved-meanwhile = Objekt { $name } byl mezitím přesunut. Vložte jej znovu, chcete-li jej přesto přesunout sem
object-missing = Tento objekt není v zařízení
data-newer = Data v tomto zařízení pocházejí z novější verze Walkdown. Aktualizujte aplikaci
database-failed = Databáze zařízení selhala: { $cause }
the-edit = úprava pole { $field } u objektu { $name }
the-creation = vytvoření objektu { $name }
the-copy = zkopírování objektu { $name }
the-move = přesun objektu { $name }
the-deletion = smazání objektu { $name }
the-restoring = obnovení objektu { $name }
the-choice = vaše volba u objektu { $name }
the-revert = odvolání změn
cannot-undo = Nelze vrátit zpět: { $what }. { $cause }
settled-already = Tato změna je už vyřešena
restore-first = Tento objekt je v koši. Nejprve ho obnovte
not-a-branch = Toto není stažená větev
branch-has-changes = Tato větev má neodeslané změny. Nejprve je odešlete nebo odvolejte
answer-too-late = Odpověď přišla příliš pozdě a nelze ji použít

## The server's refusals

device-waiting = Toto zařízení ještě není schváleno. Sdělte správci jeho ID: { $id }
device-revoked = Správce odebral tomuto zařízení přístup ({ $id })
server-lacks-object = Server tento objekt nemá, nebo ho už nesmíte zobrazit
server-lacks-place = Server cílové místo nemá, nebo ho už nesmíte zobrazit
wrong-login = Chybné uživatelské jméno nebo heslo
login-expired-again = Přihlášení vypršelo. Přihlaste se znovu
server-has-object = Server už tento objekt má
holds-locked = Obsahuje objekty, které jsou rezervované nebo které nesmíte měnit
server-no-such-object = Server pro vás takový objekt nemá

## Connecting

server-busy = Server je vytížený. Zkuste to za chvíli znovu
server-out-of-reach = Server na adrese { $address } není dostupný ({ $cause })
no-server-there = Na adrese { $address } neodpovídá žádný server Walkdown (HTTP { $status })
not-a-profile = { $file } není profil: { $cause }
no-such-profile = Profil { $name } neexistuje
cannot-write = Nelze zapsat { $path }: { $cause }
log-in-to-open = Pro otevření tohoto projektu se přihlaste
no-password = Tento projekt nemá heslo
wrong-password = Chybné heslo
no-project-open = Není otevřen žádný projekt. Nejprve se přihlaste
check-in-first = Tuto větev máte rezervovanou. Nejprve ji uvolněte
not-an-address = Toto není adresa serveru. Příklad: https://plant.example:7450
plain-http = Tato adresa používá prosté HTTP. Vaše heslo a data putují sítí nešifrovaně
no-certificate = Soubor autority neobsahuje certifikát ve formátu PEM
untrusted-authority = jeho certifikát vydala autorita, které toto zařízení nedůvěřuje
not-https = nepodporuje HTTPS
profile-needs-name = Profil musí mít název
profile-folder = Složka šablon profilu musí ležet ve složce „templates“
no-default-profile = Výchozí profil neexistuje. Zadejte adresu
no-uncommitted-work = Není žádná neodeslaná práce
nothing-to-undo = Není co vrátit zpět
held-back = Čeká na nový objekt, který byl odmítnut
in-bin = Tento objekt je v koši

## Amounts and times

objects = { $n ->
    [one] { $count } objekt
    [few] { $count } objekty
   *[other] { $count } objektů
}
levels = { $n ->
    [one] { $count } úroveň
    [few] { $count } úrovně
   *[other] { $count } úrovní
}
uncommitted-changes-count = { $n ->
    [one] { $count } neodeslaná změna
    [few] { $count } neodeslané změny
   *[other] { $count } neodeslaných změn
}
just-now = právě teď
minutes-ago = { $n ->
    [one] před { $count } minutou
    [few] před { $count } minutami
   *[other] před { $count } minutami
}
hours-ago = { $n ->
    [one] před { $count } hodinou
    [few] před { $count } hodinami
   *[other] před { $count } hodinami
}
days-ago = { $n ->
    [one] před { $count } dnem
    [few] před { $count } dny
   *[other] před { $count } dny
}
not-on-device = Není v tomto zařízení

## The window

app-stopped = Walkdown se zastavil. Spusťte ho znovu; uložená práce je v bezpečí
token-missing = Otevřete celou adresu, kterou vypsal walkdown-cli, včetně tokenu
undo = Vrátit zpět
close = Zavřít
undid = Vráceno zpět: { $what }.
undo-what = Vrátit zpět: { $what }
not-saved = Neuloženo. { $cause }
save-again = { $cause }. Nahraďte ji opětovným uložením, nebo stiskněte Esc
pick-field = Vybrat: { $name }
file-too-large-to-read = Soubor { $file } je větší než 64 MiB, což je nejvíce, co aplikace načte
file-unreadable = Soubor { $file } nelze přečíst
only-user-confirms = Potvrdit zde může jen přihlášený uživatel { $user }.
previous-year = Předchozí rok
previous-month = Předchozí měsíc
next-month = Další měsíc
next-year = Další rok
clear = Vymazat
today = Dnes
pick-a-date = Vybrat datum
date = Datum
online-meaning = Automaticky odesílá vaše změny a načítá změny ostatních.
manual-meaning = Automaticky načítá změny ostatních. Vaše odešle, když klepnete na „Odeslat“.
offline-meaning = Používá síť, jen když klepnete na „Odeslat“, „Synchronizovat“ nebo „Stáhnout“.
sync-mode = Režim synchronizace
online = Online
manual = Ruční
offline = Offline
system-language = Podle systému
language = Jazyk
leads-nowhere = Toto tlačítko nevede k žádnému objektu.
cannot-be-set = Neuloženo. Toto pole nevede k ničemu, co lze nastavit.
project = Projekt
resume-download = Pokračovat ve stahování
download-all = Stáhnout vše
download = Stáhnout
project-empty = Tento projekt zatím nemá žádné objekty.
nothing-below = Pod tímto objektem nic není.
loading-from-the-server = Načítání ze serveru…
branch-not-here = Tato větev není v zařízení. Stáhněte ji, až bude server dostupný.
list-partly-here = V zařízení je jen část tohoto seznamu.
open-an-object = Otevřete objekt a uvidíte jeho vlastnosti.
properties = Vlastnosti
location = Umístění
object = Objekt
list = Seznam
details = Detaily
on-this-device = V tomto zařízení
new-object = Nový objekt
children = Podřízené objekty
has-uncommitted-changes = Má neodeslané změny
partly-on-this-device = Zčásti v tomto zařízení
not-downloaded = Nestaženo
documents = Dokumenty
restore = Obnovit
saved = Uloženo
revert = Odvolat
history = Historie
traits = Atributy

## Changes and conflicts

is-deleted = smazáno
is-not-deleted = nesmazáno
no-value = bez hodnoty
created-in = Vytvořeno v: { $parent }
moved-from-to = Přesunuto: { $old } → { $new }
conflict-deleted = Konflikt: nastavili jste „{ $mine }“ místo „{ $theirs }“, ale { $who } smazal(a) objekt { $name }.
conflict-set = Konflikt: nastavili jste „{ $mine }“, ale { $who } nastavil(a) „{ $theirs }“.
rejected-edit = Vaše hodnota „{ $mine }“ byla odmítnuta. { $reason }.
rejected-change = Odmítnuto: { $change }. { $reason }.
reverted = { $n ->
    [one] Odvolána { $count } změna.
    [few] Odvolány { $count } změny.
   *[other] Odvoláno { $count } změn.
}
changes-saved = { $n ->
    [one] { $count } změna uložena v tomto zařízení
    [few] { $count } změny uloženy v tomto zařízení
   *[other] { $count } změn uloženo v tomto zařízení
}
and-deleted = { $value } a smazán objekt { $name }
object-left = Objekt, který už zde není
deleted-objects = { $n ->
    [one] { $count } smazaný objekt včetně všeho podřízeného
    [few] { $count } smazané objekty včetně všeho podřízeného
   *[other] { $count } smazaných objektů včetně všeho podřízeného
}
restored-name = Obnoveno: { $name }.
deleted-name = Smazáno: { $name }.
moved-name = Přesunuto: { $name }.
copied-name = Zkopírováno: { $name }.
move-into = Přesunout { $name } do: { $target }
copy-into = Kopírovat { $name } do: { $target }
move-where = Přesunout { $name }: otevřete cílové místo
copy-where = Kopírovat { $name }: otevřete cílové místo
history-of = Historie: { $name }
entered-at = (zadáno { $time } podle hodin zařízení)
former-property = Dřívější vlastnost
new-in = Nový v: { $name }
committed-count = { $n ->
    [one] Odeslána { $count } změna.
    [few] Odeslány { $count } změny.
   *[other] Odesláno { $count } změn.
}
updated-count = { $n ->
    [one] Aktualizován { $count } objekt.
    [few] Aktualizovány { $count } objekty.
   *[other] Aktualizováno { $count } objektů.
}
conflicts-count = { $n ->
    [one] { $count } konflikt k vyřešení.
    [few] { $count } konflikty k vyřešení.
   *[other] { $count } konfliktů k vyřešení.
}
rejected-count = { $n ->
    [one] Server odmítl { $count } změnu.
    [few] Server odmítl { $count } změny.
   *[other] Server odmítl { $count } změn.
}
work-is-safe = { $cause }. Vaše práce je v tomto zařízení v bezpečí.
restored = Obnoveno
restore-it = Obnovit
keep-mine = Ponechat moji
try-again = Zkusit znovu
keep-theirs = Ponechat jejich
discard = Zahodit
nothing-to-revert = Není co odvolat.
someone-else = někdo jiný
bin-empty = V tomto zařízení není nic smazáno
loading = Načítání…
bin = Koš
all-committed = Vše je odesláno
export = Exportovat
revert-all = Odvolat vše
uncommitted-changes = Neodeslané změny
show-more = Zobrazit více
pending = Čeká
conflict = Konflikt
rejected = Odmítnuto
commit-this = Odeslat tuto
original = Původní
mine = Moje
theirs = Jejich
new-object-below = Nový podřízený objekt
copy = Kopírovat
move = Přesunout
delete = Smazat
download-or-check-out = Stáhnout nebo rezervovat
commit-this-object = Odeslat tento objekt
revert-this-object = Odvolat změny objektu
commit-this-branch = Odeslat tuto větev
revert-this-branch = Odvolat změny větve
no-classes = Projekt zatím nemá žádné třídy
saving = Ukládání…
class = Třída
create = Vytvořit
writing = Zapisování…
checking = Ověřování…
export-meaning = Správce může soubor vaším jménem použít na serveru. Změny zůstanou i zde a nikdy se nezapočítají dvakrát.
your-password = Vaše heslo
write-the-file = Zapsat soubor
give-to-admin = Předejte tento soubor správci:
no-records = Zatím nebyla odeslána žádná změna.
moving = Přesouvání…
copying = Kopírování…
pasting = Vkládání…
paste-here = Vložit sem
cancel = Zrušit
up-to-date = Vše je aktuální.
log-in-again = Přihlásit znovu
login-expired-safe = Vaše přihlášení vypršelo. Vaše práce je v tomto zařízení v bezpečí.

## Offline branches

updated-ago = aktualizováno { $age }
objects-of = { $objects } z { $total }
levels-deep = { $n ->
    [one] { $count } úroveň do hloubky
    [few] { $count } úrovně do hloubky
   *[other] { $count } úrovní do hloubky
}
branch-hidden = Větev, kterou už nesmíte zobrazit
download-name = Stáhnout: { $name }
download-size = { $objects }, asi { $size }
download-waits = { $cause }. Stahování počká ve frontě.
download-stopped = Stahování větve { $name } se zastavilo. { $cause }.
downloading-name = Stahování větve { $name }…
downloading-progress = { $n ->
    [one] Stahování větve { $name }: { $received } z { $count } objektu
    [few] Stahování větve { $name }: { $received } z { $count } objektů
   *[other] Stahování větve { $name }: { $received } z { $count } objektů
}
more-queued = (ještě { $count } ve frontě)
no-branches = Zatím žádné. Otevřete větev a klepněte na „Stáhnout“
branches-meaning = Fungují bez sítě
offline-branches = Offline větve
complete = Kompletní
downloading = Stahuje se
in-the-queue = Ve frontě
cancelled = Zrušeno
stopped = Zastaveno
branch-up-to-date = Větev je aktuální.
checked-out = Rezervováno
resume = Pokračovat
refresh = Aktualizovat
check-in = Uvolnit
check-out = Rezervovat
yes-remove-it = Ano, odebrat
keep-it = Ponechat
remove = Odebrat
asking-size = Zjišťování velikosti na serveru…
starting = Spouštění…
checking-out = Rezervování…
depth = Hloubka
everything-below = Vše podřízené
check-out-meaning = Rezervovat, a tím ji zamknout pro ostatní
start-download = Zahájit stahování

## Bars, menus and settings

logged-in-as = Jste přihlášeni jako { $user }. Po odhlášení vám neodeslaná práce zůstane zachována.
first-hits = { $n ->
    [one] První { $count } objekt. Výsledky zúžíte přidáním slova
    [few] První { $count } objekty. Výsledky zúžíte přidáním slova
   *[other] Prvních { $count } objektů. Výsledky zúžíte přidáním slova
}
expand-name = Rozbalit: { $name }
clock-ahead = Hodiny tohoto zařízení jdou oproti serveru výrazně napřed. Synchronizace přesto funguje.
clock-behind = Hodiny tohoto zařízení jsou oproti serveru výrazně pozadu. Synchronizace přesto funguje.
log-out = Odhlásit
switch-project = Přepnout projekt
settings = Nastavení
menu = Nabídka
export-uncommitted-work = Exportovat neodeslanou práci
in-keyring = Systémová klíčenka
in-file = Soubor, který může číst jen tento uživatel systému
connection = Připojení
user = Uživatel
profile = Profil
server = Server
this-device = Toto zařízení
login-kept-in = Úložiště přihlášení
templates = Šablony
developer-mode-key = Vývojářský režim (F12)
strict-templates = Zobrazit chybu, když chybí šablona, kterou objekt uvádí
no-template-name = { $name } není název šablony
device-id = ID zařízení
data-folder = Složka dat
app-version = Verze
display = Zobrazení
theme = Motiv
theme-light = Světlý
theme-dark = Tmavý
copy-link = Kopírovat odkaz
link-fails = Odkaz nelze v tomto projektu otevřít. { $cause }
export-diagnostics = Exportovat diagnostiku
diagnostics = Diagnostika
diagnostics-meaning = Soubor pro podporu s nastavením a protokolem. Neobsahuje hesla, klíče ani hodnoty.
no-connection = Bez připojení
login-expired = Přihlášení vypršelo
sync-fails = Chyba synchronizace
on-request = Na vyžádání
connected = Připojeno
connecting = Připojování
search = Hledat
uncommitted = k odeslání
commit = Odeslat
sync = Synchronizovat
path = Cesta
back = Zpět
top = Nejvyšší úroveň
actions = Akce
panes = Panely
browse = Procházet
changes = Změny
tree = Strom
nothing-matches = Nic nenalezeno
searching = Hledání…
search-results = Výsledky hledání
searched-device-only = Prohledáno bylo jen to, co je v tomto zařízení.
more-in-the-list = Více v seznamu…

## The first screen

user-at = { $user } na serveru { $server }
edit-name = Upravit: { $name }
default = Výchozí
guessed = { $name } (odhad)
import-rows = { $n ->
    [one] Importovat { $count } řádek
    [few] Importovat { $count } řádky
   *[other] Importovat { $count } řádků
}
imported-rows = { $n ->
    [one] Importován { $count } řádek.
    [few] Importovány { $count } řádky.
   *[other] Importováno { $count } řádků.
}
rows-left-out = { $n ->
    [one] Vynechán { $count } řádek.
    [few] Vynechány { $count } řádky.
   *[other] Vynecháno { $count } řádků.
}
logging-in = Přihlašování…
logged-in-offline = Server není dostupný, proto jste přihlášeni jen v tomto zařízení.
server-address-or-profile = Adresa serveru nebo profil
user-name = Uživatelské jméno
password = Heslo
log-in = Přihlásit
tagline = Vybavení vašeho provozu, se sítí i bez ní.
start-from-a-spreadsheet = Začít z tabulky
connect-to-a-server = Připojit k serveru
kept-on-this-device = Uloženo v tomto zařízení
opening = Otevírání…
your-projects = Vaše projekty
add-another = Přidat další
try-the-demo-plant = Vyzkoušet ukázkový provoz
demo-meaning = Úpravna vody k procházení a úpravám
building-the-demo-plant = Vytváření ukázkového provozu…
spreadsheet-meaning = Vytvořte projekt z evidence majetku v CSV nebo XLSX
server-meaning = Přihlaste se k projektu svého týmu
reading = Čtení…
profiles = Profily
new-profile = Nový profil
import-xml = Importovat XML
authority-set = Soukromá certifikační autorita je nastavena
authority-add = Přidat soukromou certifikační autoritu
removing = Odebírání…
server-address = Adresa serveru
template-folder = Složka šablon
use-by-default = Použít jako výchozí
save = Uložit
choose-table = Vybrat tabulku: CSV, Excel nebo ODS
reading-the-table = Čtení tabulky…
importing = Importování…
decimal-point = Tečka: 1,234.5
decimal-comma = Čárka: 1.234,5
day-first = Nejprve den: 31/12/2025
month-first = Nejprve měsíc: 12/31/2025
decimal-mark = Desetinný oddělovač
as-the-file-shows = Podle souboru
date-order = Pořadí v datu
none = Žádné
key = Klíč
group-by = Seskupit podle
then-by = Potom podle
key-of-the-parent-row = Klíč nadřazeného řádku
column = Sloupec
read-as = Číst jako
example = Příklad
open-the-project = Otevřít projekt

## Developer mode

template-is-default = je výchozí šablona.
template-from-server = pochází ze serveru.
template-from-folder = je ve vaší složce šablon. Po uložení se znovu načte.
copy-to-my-template-folder = Kopírovat do mé složky šablon
developer-mode = Vývojářský režim
choose-template = Vyberte šablonu zde, nebo na obrazovce pravým tlačítkem či dlouhým stiskem.
failed-bindings = Neúspěšné vazby
view-model = Model zobrazení
copied-to = Zkopírováno do { $path }

## Types and settings of properties

type-instant = datum a čas
type-signature = podpis
type-file = soubor
type-chart = graf
type-xml = XML
type-code = zdrojový kód
type-bytes = bajty
expected-instant = čas s časovým pásmem, např. 2025-03-31T14:30+01:00
expected-signature = podpis
expected-file = soubor
expected-chart = dvojice čísel, např. 0 12.5; 10 11
expected-bytes = bajty v Base64
value-too-large = Pole { $name } pojme nejvýše 1 MiB
too-many-points = Pole { $name } pojme nejvýše { $most } bodů
required = Pole { $name } musí mít hodnotu
length-from = { $n ->
    [one] Pole { $name } musí mít nejméně { $count } znak
    [few] Pole { $name } musí mít nejméně { $count } znaky
   *[other] Pole { $name } musí mít nejméně { $count } znaků
}
length-between = { $n ->
    [one] Pole { $name } přijímá { $least } až { $count } znak
    [few] Pole { $name } přijímá { $least } až { $count } znaky
   *[other] Pole { $name } přijímá { $least } až { $count } znaků
}
only-endings = Pole { $name } přijímá jen soubory těchto typů: { $endings }
file-name = Název souboru má 1 až 255 znaků, bez lomítek
file-too-large = Soubor { $file } je větší než { $limit }, což je nejvíce, co tento projekt přijme
not-a-choice = Pole { $name } přijímá jednu z hodnot: { $choices }
not-offered = Hodnota „{ $value }“ zde není mezi možnostmi pole { $name }
trait-twice = Objekt už má atribut { $name }
safety-instructions = Bezpečnostní pokyny
bytes-count = { $n ->
    [one] { $count } bajt
    [few] { $count } bajty
   *[other] { $count } bajtů
}
points-count = { $n ->
    [one] { $count } bod
    [few] { $count } body
   *[other] { $count } bodů
}
signed = Podepsáno

## Queries

no-such-class = Třída { $name } neexistuje
query-needs-field = Podmínka v dotazu musí mít pole a operátor
query-needs-value = Podmínka pro pole { $name } musí mít hodnotu
query-needs-pair = Rozsah pole { $name } musí mít dvě meze
query-bad-offset = „{ $text }“ není časový posun jako -30d nebo 2h
query-too-large = Dotaz může mít nejvýše { $most } částí
query-bad-branch = Větev v dotazu musí být zadána jako ID objektu
allowed-is = Povolený rozsah: { $range }{ $unit }
needs-password = Změna pole { $name } vyžaduje vaše heslo
count = Počet
count-of = Počet: { $name }
sum-of = Součet: { $name }
average-of = Průměr: { $name }
min-of = Minimum: { $name }
max-of = Maximum: { $name }
deviation-of = Směrodatná odchylka: { $name }
variance-of = Rozptyl: { $name }
aggregate-needs-field = Každá agregace kromě count vyžaduje pole

## Files

server-lacks-file = Server nemá soubor { $file }
file-not-here = Soubor { $file } není v tomto zařízení. { $cause }
server-no-such-file = Server pro vás takový soubor nemá
too-many-objects = Najednou lze upravit nejvýše { $most } objektů
on-object = { $name }: { $cause }
no-longer-offered = Tato hodnota už není mezi možnostmi
instructions-changed = Pokyny se změnily. Přečtěte si je znovu
the-edits = { $n ->
    [one] úprava pole { $field } u { $count } objektu
    [few] úprava pole { $field } u { $count } objektů
   *[other] úprava pole { $field } u { $count } objektů
}

## Editors

number-read-as = Přečteno jako { $value }
date-pattern-day = DD
date-pattern-month = MM
date-pattern-year = RRRR
expected-local-time = datum a čas, např. { $example }
now = Nyní
choose = Vybrat…
done = Hotovo
confirm = Potvrdit
confirm-password = Potvrďte svým heslem
validated-by = Ověřeno uživatelem { $user }, { $time }
not-validated = Zatím neověřeno
latitude = Zeměpisná šířka
longitude = Zeměpisná délka
height-in-metres = Výška v metrech
measured-from = Měřeno nad
level-ground = zemí
level-sea = hladinou moře
level-ellipsoid = elipsoidem
height-above = { $metres } m nad { $level }
sign = Podepsat
sign-here = Zde se podepište
start-again = Začít znovu
chart-lines = Jeden bod na řádek: x, mezera, y
add-point = Přidat bod
choose-file = Vybrat soubor
adding-file = Přidávání souboru: { $percent } %
save-a-copy = Uložit kopii souboru { $file }
saved-to = Uloženo do { $path }
show-all = Zobrazit vše
open-linked = Otevřít propojený objekt
trend-of = Trend: { $name }
add-trait = Přidat atribut
trait = Atribut
type = Typ
value = Hodnota
trait-needs-value = Atribut musí mít hodnotu
deleted-trait = Atribut { $name } byl smazán.
priority-threshold = Zobrazit vedle seznamu vlastnosti s prioritou vyšší než tato
accept-and-open = Přijmout a otevřít
safety-meaning = Před prací na objektu si je přečtěte. Přijetí se zaznamená s vaším jménem a časem.
accepted-instructions = Bezpečnostní pokyny přijaty

## Lists

select = Vybrat
select-all = Vybrat vše
selected-count = Vybráno: { $count }
edit-a-property = Upravit vlastnost
edit-objects = { $n ->
    [one] Upravit { $count } objekt
    [few] Upravit { $count } objekty
   *[other] Upravit { $count } objektů
}
property = Vlastnost
nothing-shared = Tyto objekty nemají společnou vlastnost, kterou lze upravit
all-have = Nyní u všech: { $value }
values-differ = Nyní mají různé hodnoty
saved-on = { $n ->
    [one] Uloženo u { $count } objektu.
    [few] Uloženo u { $count } objektů.
   *[other] Uloženo u { $count } objektů.
}
sort-and-filter = Řadit a filtrovat
sorted-by = Řazení: { $name }
filters-count = { $n ->
    [one] { $count } filtr
    [few] { $count } filtry
   *[other] { $count } filtrů
}
sort-by = Řadit podle
usual-order = Obvyklé pořadí
ascending = Vzestupně
descending = Sestupně
filter-by = Filtrovat podle
no-filter = Žádný další filtr
condition = Podmínka
reset = Resetovat
apply = Použít
op-equal = je
op-not-equal = není
op-at-least = je nejméně
op-at-most = je nejvýše
op-contains = obsahuje
op-starts-with = začíná na
op-empty = nemá hodnotu
op-not-empty = má hodnotu
on-the-server = Na serveru
more-on-server = Na serveru jsou další výsledky. Zobrazíte je zúžením hledání.
type-to-narrow = Jsou i další. Výsledky zúžíte psaním

## Documents

link = Odkaz
on-demand = Na vyžádání
always-keep = Vždy ponechat
editable = Upravitelný
fit = Přizpůsobení
initial-zoom = Počáteční zvětšení
search-for = Hledaný text
status = Stav
author = Autor
shape = Tvar
revision = Revize { $label }
link-scheme = Odkaz začíná na http:// nebo https://
file-empty = Soubor { $file } je prázdný
document-misplaced = Dokument patří k objektu a obsahuje jen své anotace
revisions-are-kept = Odeslaná revize zůstává zachována. Přidejte starší soubor jako novou revizi
mark-open = Otevřeno
mark-done = Vyřízeno
mark-rejected = Zamítnuto
mark-pen = Pero
mark-highlighter = Zvýrazňovač
mark-line = Čára
mark-arrow = Šipka
mark-rectangle = Obdélník
mark-ellipse = Elipsa
mark-cloud = Revizní obláček
mark-note = Poznámka
mark-stamp = Razítko
mark-distance = Vzdálenost
spot-link = Hranatý odkaz
spot-round-link = Kulatý odkaz
spot-object = Karta objektu
spot-media = Média
spot-input = Vstupní pole
spot-signature = Podpisové pole
mark-page-zero = Stránky se číslují od 1
mark-too-few-points = { $n ->
    [one] { $kind } vyžaduje { $count } bod
    [few] { $kind } vyžaduje { $count } body
   *[other] { $kind } vyžaduje { $count } bodů
}
mark-off-page = Anotace leží mimo stránku
mark-width = Tloušťka čáry anotace musí být větší než 0 a nejvýše { $most }
spot-needs-target = Aktivní oblast musí vést k objektu
mark-on-page = { $kind } na stránce { $page }
file-not-viewable = Soubor { $file } není PDF ani obrázek, který Walkdown umí zobrazit
file-misnamed = Obsah souboru { $file } neodpovídá názvu: není to PDF ani obrázek
file-damaged = Soubor { $file } je poškozený a nelze ho zobrazit
file-cut-short = Soubor { $file } je neúplný: chybí jeho konec
file-locked = Soubor { $file } vyžaduje heslo
file-wrong-password = Toto není heslo k souboru { $file }
image-too-large = Soubor { $file } má více než { $most } mil. pixelů
no-such-page = Soubor { $file } nemá stránku { $page }
pdfium-missing = Soubory PDF vyžadují knihovnu PDFium, která chybí. Získáte ji spuštěním „{ $command }“
viewer-stopped = Soubor { $file } zastavil prohlížeč, nebo se načítal příliš dlouho. Vaše práce je v bezpečí
file-failed = { $file }: { $cause }
not-a-document = Objekt { $name } není dokument
revision-unchanged = Soubor { $file } je stejný jako aktuální revize
revision-gone = Tato revize už neexistuje
mark-gone = Tato anotace už neexistuje
the-revision = nová revize dokumentu { $name }
the-marking = úprava anotací v dokumentu { $name }
no-app = Pro tento soubor se nepodařilo spustit žádnou aplikaci: { $cause }
never-launched = Soubor { $file } není typu, který lze odsud bezpečně otevřít. Uložte si místo toho kopii
not-taken-in = To, co bylo uloženo do { $path }, zatím není revizí: { $cause }
document-empty = Tento dokument zatím nemá soubor
unlock = Odemknout
page-failed = Stránku { $page } se nepodařilo vykreslit
tool-pan = Posunout stránku
select-text = Vybrat text
tool-select = Vybrat, přesunout a změnit velikost
tool-erase = Guma
crop = Oříznout
hot-spot = Aktivní oblast
not-in-text = Není v textu
one-of = { $one } z { $all }
find-in-document = Hledat v dokumentu
previous-hit = Předchozí výsledek
next-hit = Další výsledek
viewer = Prohlížeč
side-panel = Boční panel
zoom = Zvětšení
zoom-in = Přiblížit
zoom-out = Oddálit
mark-up = Anotovat
document-actions = Export a další
page = Stránka
fit-page = Celá stránka
fit-width = Šířka stránky
red = Červená
blue = Modrá
green = Zelená
yellow = Žlutá
black = Černá
thin = Tenká
medium = Střední
thick = Silná
redo = Provést znovu
redid = Provedeno znovu: { $what }
file-is-image = Soubor { $file } je pojmenován jako PDF, ale je to obrázek
older-revision = Toto je revize { $label }. Aktuální je { $current }
show-current = Zobrazit aktuální
revisions = Revize
revisions-parted = Ze stejné revize vznikly dvě nové. Obě zůstávají zachovány
marks-not-here = V tomto zařízení nejsou všechny jeho anotace
comparing = Červeně: jen v revizi { $label }. Modře: jen v této
text-copied = Text zkopírován
link-copied = Odkaz zkopírován
clipboard-refused = Systém aplikaci nedovoluje text zkopírovat
crop-hint = Tažením označte část, která má zůstat
change-text = Změnit text
calibrate = Nastavit měřítko
pages = Stránky
outline = Osnova
marks = Anotace
needs-attention = ke kontrole ve „Změnách“
not-committed = neodesláno
all = Vše
no-marks = Žádné anotace
compare = Porovnat
carry-marks-over = Převzít anotace
save-original = Uložit kopii bez anotací
pin = Ponechat v tomto zařízení
unpin = Neponechávat v tomto zařízení
open-elsewhere = Otevřít v jiné aplikaci
open-link = Otevřít odkaz
new-revision = Přidat revizi
revision-added = Revize přidána
turn-left = Otočit doleva
turn-right = Otočit doprava
export-image = Exportovat jako obrázek
export-annotated = Exportovat jako PDF
export-flattened = Exportovat jako sloučené PDF
stamp-checked = Zkontrolováno
stamp-approved = Schváleno
stamp-as-built = Skutečné provedení
calibrate-hint = Jak dlouhá je tato čára v provozu? Další vzdálenosti na této stránce použijí stejné měřítko
true-length = Skutečná délka
unit = Jednotka
length-above-zero = Délka musí být větší než 0
kind = Druh
leads-to = Vyhledat objekt
spot-needs-property = Tento objekt nemá vlastnost tohoto druhu
documents-added = { $n ->
    [one] Přidán { $count } dokument
    [few] Přidány { $count } dokumenty
   *[other] Přidáno { $count } dokumentů
}
add-files = Vybrat či přetáhnout soubory
take-photo = Pořídit fotku
add-link = Přidat odkaz
no-camera = Nelze použít žádný fotoaparát. Přidejte fotku jako soubor
shutter = Vyfotit
documents-tab = Dokumenty ({ $count })
documents-not-here = V tomto zařízení nejsou všechny jeho dokumenty
no-documents = Zatím žádné dokumenty
marks-count = { $n ->
    [one] { $count } anotace
    [few] { $count } anotace
   *[other] { $count } anotací
}
layout-gallery = Galerie
layout-flip = Po jednom
show-on-drawing = Zobrazit ve výkresu
clear-documents = Vymazat online dokumenty
clear-documents-meaning = Odebere soubory, které lze znovu stáhnout ze serveru, i ty ze stažených větví. Dokumenty ponechané v tomto zařízení a vaše nedávno nahrané soubory zůstanou
freed = Uvolněno { $size }
opening-file = Otevírání souboru { $file }
clear-on-all = Vymazat u všech
not-saved-typed = Neuloženo: „{ $typed }“. { $cause }
accept-first = Nejprve otevřete objekt { $name } a přijměte jeho bezpečnostní pokyny
mark-text = Text
mark-signature = Podpis
mark-described = { $mark }: { $facts }

## Positions

control-points = Vlícovací body
control-point-form = „{ $line }“ není vlícovací bod. Zadejte x y = zeměpisná šířka, délka
control-points-count = Plán vyžaduje 2 až { $most } vlícovacích bodů na různých místech
control-points-mirrored = Tyto vlícovací body by plán zrcadlově převrátily. Zkontrolujte, zda nejsou dva prohozené
transmit-power = Vysílací výkon
propagation-factor = Činitel šíření
radius = Poloměr
beacon-id-form = ID majáku má 32 šestnáctkových číslic
calibration-distance = Měřte ve vzdálenosti 0,1 až 200 m
calibration-implausible = Signál neslábne se vzdáleností, jak by měl. Změřte znovu s přímou viditelností na maják
gps = GPS
location-service = Polohová služba
source-replay = Záznam, nikoli vaše poloha
source-beacon = Maják { $name }
source-beacons = { $n ->
    [one] { $count } maják
    [few] { $count } majáky
   *[other] { $count } majáků
}
source-marker = Polohová značka
source-object = U objektu { $name }
marker-unreadable = Tato polohová značka neobsahuje platnou zeměpisnou polohu: { $text }
scan-to-unlock = Chcete-li objekt { $name } upravit, naskenujte ho
has-no-position = Objekt { $name } nemá polohu
code-length = Kód má 1 až { $most } bajtů
server-not-asked = Prohledáno bylo jen toto zařízení. { $cause }
nothing-located = Nic zde nemá polohu
branch-needed-whole = Tato větev není v zařízení celá. Nejprve ji stáhněte
document-has-no-file = Tento dokument nemá soubor
no-position = Bez polohy
position-stale = Zastaralá: { $position }
seconds-ago = před { $count } s
position-set = Vaše poloha je nastavena
use-location = Nastavit jako mou polohu
use-my-position = Použít mou polohu
location-denied = Systém aplikaci nedovoluje používat polohovou službu. Povolte to v nastavení systému
location-missing = Polohová služba systému neposkytuje polohu
# North, and then the seven other points clockwise, parted by spaces.
compass-points = S SV V JV J JZ Z SZ
calibrate-beacon = Kalibrovat
calibrate-name = Kalibrovat: { $name }
calibration-meaning = Postavte se alespoň do dvou z těchto vzdáleností s přímou viditelností na maják a v každé proveďte měření.
calibration-result = Vysílací výkon { $power }, činitel šíření { $factor }
measure-at = Změřit z { $distance }
beacon-heard = Signál { $signal }, což nyní odpovídá { $distance }
beacon-not-heard = Signál tohoto majáku není přijímán. Zapněte majáky v části „Zařízení“. Pokud se pak objeví v tomto seznamu, klepněte na něj.
beacon-needs-position = Nejprve tomuto majáku zadejte polohu.

## Scanning

scan = Skenovat
scan-again = Skenovat znovu
scan-into = Skenovat do tohoto pole
scan-without-camera = Není zde fotoaparát. Použijte čtečku nebo vyberte obrázek.
aim-at-code = Namiřte fotoaparát na kód.
read-tag = Načíst štítek NFC
hold-to-tag = Přiložte zařízení ke štítku…
code = Kód
nameplate = Typový štítek
read-nameplate = Přečíst typový štítek
find = Najít
picture = Obrázek
choose-picture = Vybrat obrázek
type-code-in = Nebo zadejte kód
no-code-found = V tomto obrázku nebyl nalezen žádný kód
no-text-read = Nepodařilo se přečíst žádný text
several-codes = Kódů je více. Který máte na mysli?
no-match = Žádný objekt neodpovídá
matches-count = { $n ->
    [one] { $count } výsledek
    [few] { $count } výsledky
   *[other] { $count } výsledků
}
asking-server = Zjišťování na serveru…
close-before-scanning = Dokončete nebo zavřete tento dialog a poté skenujte znovu
search-for-it = Vyhledat
unlocked-for = { $n ->
    [one] Odemčeno na { $count } minutu
    [few] Odemčeno na { $count } minuty
   *[other] Odemčeno na { $count } minut
}
print-labels = Tisknout štítky
object-labels = Štítky objektů
location-markers = Polohové značky
labels-meaning = 24 na list A4. Naskenování štítku otevře jeho objekt, i po přejmenování.
markers-meaning = Šest na list A4, pro objekty s polohou. Po naskenování značky zařízení ví, kde je.
labels-count = { $n ->
    [one] { $count } štítek
    [few] { $count } štítky
   *[other] { $count } štítků
}
open-to-print = Otevřít k tisku

## The map

map = Mapa
show-on-map = Zobrazit na mapě
follow-me = Sledovat mou polohu
layers = Vrstvy
layers-meaning = Vrstvou může být každý dokument: soubor MBTiles či PMTiles nebo plán, který umístíte z jeho nabídky „Akce“.
tile-url = URL dlaždic
outside-normal = Hodnota je mimo běžný rozsah
has-defect = Je hlášena závada
near-me = V mé blízkosti
near-the-middle = Poblíž středu mapy
at-this-spot = Na tomto místě
here = Zde
nothing-located-here = Žádný objekt v tomto zařízení nemá polohu.
guide-to = Navigovat k: { $name }
clear-target = Zrušit cíl
around-me = Kolem mě
around-needs-position = Toto zobrazení vyžaduje vaši polohu. Naskenujte značku či štítek nebo zapněte přijímač v části „Zařízení“.
no-compass = Kompas není k dispozici. Otáčejte pohled šipkami.
replay-walk = Přehrát pochůzku
stop-replay = Zastavit přehrávání
place-on-map = Umístit na mapu
site-plan = Situační plán
placing-meaning = Klepněte alespoň na dva body daleko od sebe a u každého zadejte polohu.
point-number = Bod { $number }

## Devices

devices = Zařízení
devices-meaning = Co určuje vaši polohu a čte tagy
off = Vypnuto
working = V provozu
waiting = Připraveno
missing = Chybí
position-from = Zdroj polohy
mode-all-sources = Všechny zdroje
mode-beacons-and-markers = Majáky a značky
mode-markers = Jen značky
scan-sets-position = Naskenování objektu nastaví mou polohu k němu
receiver = Přijímač
serial-port = Sériový port
baud-rate = Přenosová rychlost
host-and-port = Hostitel a port
replay-a-file = Přehrát soubor
path-of-file = Cesta k souboru NMEA
beacons = Majáky
listen-for-beacons = Vyhledávat majáky
listen-for-tags = Vyhledávat tagy
read-from-tags = Číst z tagů
serial-number = Sériové číslo
ndef-text = Text NDEF
keyboard-scanner = Klávesnicový skener
wedge-meaning = Skener, který se chová jako klávesnice, funguje na každé obrazovce.
read-keys = Číst klávesy
keys-as-typed = Jak jsou zadány
keys-physical = Jako na americké klávesnici
camera = Fotoaparát
camera-missing = Systém nehlásí žádný fotoaparát
nameplates = Typové štítky
add-reader = Přidat čtečku ze souboru .rfconfig
connect = Připojit

## Hardware

device-disconnected = Spojení se zařízením { $name } bylo přerušeno. Zkontrolujte, zda je zapnuté a připojené
device-unsupported = V tomto systému není k dispozici
port-missing = Port { $port } neexistuje. Připojte zařízení nebo vyberte jiný port
port-forbidden = Nemáte oprávnění používat port { $port }. Požádejte o ně správce: v Linuxu jde o skupinu „dialout“
port-busy = Port { $port } používá jiný program. Ukončete ho
port-failed = { $port } nelze otevřít jako sériový port: { $cause }
gps-no-fix = Přijímač zatím nemá polohu. Potřebuje výhled na oblohu
gps-silent = { $name } nic neposílá. Zkontrolujte, zda je přijímač zapnutý
gps-wrong-baud = Data z portu { $port } nejsou NMEA. Zkontrolujte přenosovou rychlost
gps-not-nmea = Data z adresy { $address } nejsou NMEA. Zkontrolujte adresu
gps-not-gpsd = Na adrese { $address } odpovídá něco jiného než gpsd. Zkontrolujte adresu
gps-no-host = Adresa { $address } nebyla nalezena. Zadejte ji jako hostitel:port
gps-no-service = Na adrese { $address } nic neodpovídá. Zkontrolujte adresu a zda služba běží
gps-unreachable = Adresa { $address } není dostupná: { $cause }
gpsd-no-receiver = gpsd běží, ale nemá přijímač. Připojte ho
gps-log-missing = Soubor { $file } neexistuje. Vyberte jiný záznam
gps-log-unreadable = Soubor { $file } nelze přečíst: { $cause }
gps-log-too-large = Soubor { $file } je větší než 64 MiB. Vyberte kratší záznam
gps-log-empty = Záznam neobsahuje žádnou polohu. Vyberte záznam NMEA
bluetooth-no-service = Služba Bluetooth neběží. Spusťte ji
bluetooth-no-adapter = Toto zařízení nemá adaptér Bluetooth. Připojte ho
bluetooth-off = Bluetooth je vypnuté. Zapněte ho
bluetooth-forbidden = Aplikace nemá oprávnění používat Bluetooth. Povolte to v nastavení systému
bluetooth-failed = Bluetooth nefunguje: { $cause }
nfc-no-service = Služba čipových karet neběží. Nainstalujte ji nebo spusťte: v Linuxu jde o pcscd
nfc-no-reader = Není připojena žádná čtečka NFC. Připojte ji
nfc-forbidden = Nemáte oprávnění používat čtečku NFC. Požádejte o ně správce
nfc-failed = Čtečka NFC nefunguje: { $cause }
nfc-no-text = Tento tag neobsahuje text
nfc-unread = Tag se nepodařilo přečíst. Přiložte ho znovu ke čtečce a nehýbejte s ním
reader-unknown = Žádný sériový port, čtečka USB ani spárované zařízení Bluetooth se nejmenuje { $name }. Připojte čtečku, nebo zapněte Bluetooth a spárujte ji
reader-no-port = Žádný sériový port ani čtečka USB se nejmenuje { $name }. Čtečku Bluetooth spárujte a její port zadejte jako ScannerIdentifier
reader-out-of-reach = Čtečka { $name } neodpovídá. Zkontrolujte, zda je zapnutá, nablízku a v režimu SPP
rfconfig-other-file = Toto není soubor .rfconfig: nemá prvek RFIDConfiguration
rfconfig-too-large = Soubor .rfconfig může mít nejvýše 64 KiB
rfconfig-broken = Chyba XML na řádku { $line }: { $cause }
rfconfig-cut-off = Soubor je neúplný
rfconfig-doctype = Soubor obsahuje deklaraci DOCTYPE. Odeberte ji
rfconfig-no-identifier = V souboru chybí ScannerIdentifier. Zadejte název nebo port čtečky
rfconfig-twice = Pole { $field } je uvedeno vícekrát
rfconfig-wrong = Pole { $field } přijímá { $form }, nikoli „{ $text }“
rfconfig-as-flag = true nebo false
rfconfig-as-baud = rychlost, např. 9600
rfconfig-as-substring = začátek a délku, např. 0,12
rfconfig-as-replace = starý a nový znak oddělené čárkou

## Base layers

basemap-unreadable = Soubor mapy nelze přečíst: { $cause }
basemap-foreign = Toto není soubor mapy. Vyberte soubor MBTiles nebo PMTiles
basemap-empty = Tento soubor mapy neobsahuje dlaždice. Znovu ho exportujte nebo stáhněte
basemap-cut = Tento soubor mapy je neúplný. Znovu ho stáhněte nebo zkopírujte
basemap-damaged = Tento soubor mapy je poškozený ({ $cause }). Znovu ho stáhněte nebo zkopírujte
basemap-bad-index = Index tohoto souboru mapy je poškozený. Znovu soubor stáhněte nebo zkopírujte
basemap-pmtiles-version = Číst lze jen PMTiles verze 3. Převeďte soubor příkazem „pmtiles convert“
basemap-packing = Tento soubor mapy používá kompresi Brotli nebo Zstandard. Exportujte ho s kompresí gzip
basemap-unknown-tiles = Dlaždice této mapy nelze zobrazit. Exportujte je jako PNG, JPEG, WebP nebo vektorové dlaždice Mapbox
basemap-too-large = Dlaždice nebo index této mapy má více než { $megabytes } MB. Použijte mapu s menšími dlaždicemi
basemap-too-wide = Dlaždice této mapy má stranu delší než { $pixels } pixelů. Exportujte mapu s dlaždicemi o 256 nebo 512 pixelech
basemap-too-detailed = Dlaždice této mapy je na vykreslení příliš podrobná. Mapu přibližte nebo ji exportujte s méně podrobnostmi
basemap-slow = Hledání dlaždice v tomto souboru mapy trvá příliš dlouho. Exportujte ho znovu s indexem nebo jako PMTiles
basemap-computed = Tento soubor mapy dlaždice počítá, místo aby je uchovával. Exportujte ho znovu jako prosté MBTiles nebo PMTiles
basemap-url-scheme = Adresa dlaždic je webová adresa, která začíná na https:// nebo http://
basemap-url-numbers = Adresa dlaždic musí mít {"{z}"}, {"{x}"} a {"{y}"} na místě čísel dlaždice
basemap-url-unknown = Nahraďte { $placeholder } v adrese dlaždic příslušnou hodnotou
basemap-out-of-reach = Server dlaždic { $host } není dostupný: { $cause }
basemap-refused = Server dlaždic { $host } odpověděl „{ $status }“. Zkontrolujte adresu dlaždic nebo to zkuste později
basemap-no-picture = Server { $host } neposlal dlaždici PNG, JPEG ani WebP. Zkontrolujte adresu dlaždic a zda síť nevyžaduje přihlášení

## Pictures of codes

picture-unknown = Toto není obrázek, který lze naskenovat. Použijte PNG, JPEG, WebP, BMP, GIF nebo TIFF
picture-damaged = Obrázek je poškozený nebo neúplný. Znovu ho pořiďte nebo zkopírujte
picture-too-large = Obrázek má více než { $most } mil. pixelů. Ořízněte ho nebo zmenšete
tesseract-missing = Čtení typových štítků vyžaduje program Tesseract. Nainstalujte ho (v Debianu nebo Ubuntu balíček tesseract-ocr) tak, aby byl v PATH
tesseract-not-here = V tomto zařízení nelze číst typové štítky, protože v něm nelze spustit Tesseract. Naskenujte kód nebo použijte hledání
tesseract-failed = Tesseract selhal: { $cause }
tesseract-too-slow = Tesseract neskončil do { $seconds } sekund. Vyfoťte typový štítek více zblízka
labels-none = Nejsou žádné štítky k tisku
labels-too-many = Najednou lze vytisknout nejvýše { $most } štítků, ale je jich { $count }. Vyberte menší větev
label-code-empty = Štítek „{ $title }“ nemá kód k tisku
label-code-too-long = Kód štítku „{ $title }“ je příliš dlouhý, aby šel při této velikosti naskenovat. Zvolte větší štítky nebo kratší kód
pdf-not-composed = PDF se nepodařilo vytvořit: { $cause }

## Work: properties

progress = Průběh
result = Výsledek
confirmation = Potvrzení
assigned-to = Přiřazeno
start-date = Zahájení
due = Termín
equipment = Vybavení
weight = Váha
branch-of-switch = Větev
task-key = Klíč
task-group = Skupina
needed-in-group = Potřebný počet
lower-limit = Minimum
upper-limit = Maximum
previous-value = Předchozí hodnota
writes-to = Zapisuje do
expression = Výraz
approver = Schvalovatel
reported-by = Nahlásil(a)
predecessor = Předchůdce
predecessors = Předchůdci
add-predecessor = Přidat předchůdce

## Work: results

task-done = Hotovo
task-open = Otevřeno
not-applicable = Netýká se
not-applicable-short = N/A
not-necessary = Už není potřeba
confirmed = Potvrzeno
inspection-passed = OK
inspection-failed = Není OK
defect-fixed = Opraveno
decide = Určit
calculate = Spočítat
revoke = Zrušit potvrzení
limits-are = Meze: { $range }{ $unit }
previous-is = Předchozí: { $value }
group-quota = Skupina: dokončeno { $finished }, potřeba { $needed }
outside-task-limits = Mimo meze
inputs-changed = Vstupní hodnoty se změnily
result-conflicts = Váš výsledek „{ $value }“ je v konfliktu s výsledkem někoho jiného
result-rejected = Váš výsledek „{ $value }“ byl odmítnut: { $cause }
confirmed-by = Potvrdil(a) { $name }, { $time }
confirmation-of = Potvrzení: { $name }
more-tasks = Je jich více. Otevřete balíček a uvidíte jeho úkoly.
more-after-switch = Další úkoly se zobrazí po rozhodnutí o větvení.
progress-is = Hotovo { $percent }
confirmed-is = Potvrzeno { $percent }
defects-count = { $n ->
    [one] { $count } otevřená závada
    [few] { $count } otevřené závady
   *[other] { $count } otevřených závad
}
findings-count = { $n ->
    [one] { $count } nález
    [few] { $count } nálezy
   *[other] { $count } nálezů
}

## Work: rules

locked-by-package = Pracovní balíček je potvrzen. Chcete-li provést změny, zrušte potvrzení
in-template = Toto je součást šablony
finishes-by-itself = Dokončí se automaticky se svou větví
branch-not-taken = Větvení tuto větev neotevřelo
waits-for = Čeká na: { $name }
waits-for-absent = Čeká na úkol, který není v tomto zařízení
not-a-task = Objekt { $name } není úkol
not-a-package = Objekt { $name } není pracovní balíček
not-a-template = Objekt { $name } není šablona pracovního balíčku
only-tasks-follow = Předchůdce může mít jen úkol
sequence-cycle = Úkol { $name } nemůže čekat na „{ $before }“: vznikl by cyklus
takes-no-value = Úkol { $name } nepřijímá žádnou hodnotu
progress-range = Úkol { $name } přijímá číslo od 0 do 100
findings-unseen = Od potvrzení zde přibyl nález. Podívejte se na něj a potvrďte znovu
predecessor-in-template = { $name } je součástí šablony a nikdy se nedokončí
result-not-accepted = Výsledek úkolu, který tuto hodnotu zapsal, nebyl přijat
later-work-relies = Pozdější práce na { $name } na tom závisí. Nejprve odvolejte ji, nebo celou větev
work-out-again = Vstupy úkolu { $name } se změnily. Nejprve jej znovu vyhodnoťte
package-empty = Tento balíček nemá žádné úkoly
tasks-still-open = { $n ->
    [one] { $count } úkol je stále otevřený
    [few] { $count } úkoly jsou stále otevřené
   *[other] { $count } úkolů je stále otevřených
}
packages-still-open = { $n ->
    [one] Obsahuje { $count } nepotvrzený balíček
    [few] Obsahuje { $count } nepotvrzené balíčky
   *[other] Obsahuje { $count } nepotvrzených balíčků
}
needs-picture = Nejprve pořiďte fotku k úkolu { $name }
picture-not-here = Soubor { $file } není v tomto zařízení. Stáhněte ho nebo pořiďte novou fotku
expression-wrong = Výraz nelze přečíst: { $cause }
expression-gives-nothing = Výraz úkolu { $name } nedává výsledek. Větvení vyžaduje true nebo false, výpočet číslo
key-form = Klíč je jedno slovo z písmen, číslic a znaků _ a nesmí to být „Owner“
key-unknown = Žádný úkol v tomto zařízení nemá klíč „{ $key }“
input-missing = Úkol { $name } nemá hodnotu
owner-absent = Vybavení, kterého se úkol týká, není v tomto zařízení. Nejprve ho stáhněte
owner-lacks-value = Vybavení nemá hodnotu s názvem „{ $name }“

## Work: approval

ask-supervisor = Požádat vedoucího
needs-approval = Vyžaduje schválení vedoucím
needs-no-approval = Úkol { $name } nevyžaduje schválení
supervisor-scans = Předejte zařízení vedoucímu, aby naskenoval svůj tag.
tag-unknown = Toto není tag vedoucího
may-not-approve = { $name } nesmí tento úkol schválit. Požadovaný schvalovatel: „{ $approver }“
pin-of = PIN: { $name }
approve = Schválit
approved-by = Schválil(a) { $name }
pin-wrong = { $n ->
    [one] Chybný PIN. Zbývá { $count } pokus
    [few] Chybný PIN. Zbývají { $count } pokusy
   *[other] Chybný PIN. Zbývá { $count } pokusů
}
pin-wrong-again = Třikrát byl zadán chybný PIN. Naskenujte tag znovu
scan-tag-again = Znovu naskenovat tag

## Work: planning

my-work = Moje práce
my-work-meaning = Co je přiřazeno vám nebo vašim skupinám
by-due-date = Podle termínu
by-distance = Podle vzdálenosti
take-offline = Stáhnout offline
take-all-offline = Stáhnout vše offline
taking-offline = Stahování práce včetně vybavení a dokumentů…
nothing-assigned = Nemáte přiřazenou žádnou otevřenou práci.
overdue = Po termínu
timeline = Časová osa
new-work-package = Nový pracovní balíček
work-template = Šablona
no-work-templates = Nebyla nalezena žádná šablona. Vytvořte objekt třídy „Work package template“ a vložte do něj úkoly.
packages-created = { $n ->
    [one] Vytvořen { $count } pracovní balíček
    [few] Vytvořeny { $count } pracovní balíčky
   *[other] Vytvořeno { $count } pracovních balíčků
}
report-defect = Nahlásit závadu
defect = Závada
defect-on = Závada: { $name }
what-is-wrong = Co není v pořádku?
defect-needs-text = Popište, co není v pořádku
defect-reported = Závada nahlášena
the-defect = nahlášení závady u objektu { $name }

## Work: the report

report = Protokol
work-report = Protokol o práci
report-draft = Koncept: tento pracovní balíček není potvrzen.
report-unsettled = Některé výsledky jsou v konfliktu nebo byly odmítnuty. Tento protokol uvádí výsledky ze serveru.
report-made = { $project } · { $time } ({ $zone })
report-too-large = Protokol pojme nejvýše { $rows } úkolů a { $documents } dokumentů. Vyberte podřízený balíček
task = Úkol
tasks = Úkoly
limits = Meze
recorded = Zaznamenáno
findings = Nálezy
progress-of-tasks = { $percent } % (úkoly: { $done } z { $total })
defects-on-equipment = Závady na vybavení
photos = Fotky
further-documents = Další dokumenty
page-of-document = { $name }, stránka { $page }
not-shown = Dokument { $name } není zobrazen: { $cause }

## Imports and exports

model-changed = Datový model se od této úpravy změnil. { $cause }
admins-only = To smí udělat jen správce
table-too-large-to-send = Tabulku větší než { $limit } je nutné importovat na serveru
worksheet = List
encoding = Kódování
is-an-export = Toto je export, takže každý řádek uvádí svůj objekt.
leave-out = Vynechat
check-the-table = Zkontrolovat tabulku
ambiguous-date = Sloupec „{ $column }“: „{ $value }“ v řádku { $row } může začínat dnem, nebo měsícem.
ambiguous-number = Sloupec „{ $column }“: „{ $value }“ v řádku { $row } může mít desetinná místa, nebo tisíce.
no-row-imported = Nepodařilo se importovat žádný řádek. { $cause }
table-imported = Tabulka je importována
nothing-changed-yet = Zatím se nic nezměnilo
import-counts = Nové: { $created }. Aktualizované: { $updated }. Beze změny: { $unchanged }. Vynechané: { $failed }.
objects-exported = Exportované objekty: { $count }
export-partial = Obsahuje jen to, co je v tomto zařízení. Pro úplný export větev stáhněte.
file-format = Formát
only-as-listed = Jen seznam, jak je seřazen a filtrován
export-table-meaning = Jeden řádek na objekt, s neodeslanými změnami a bez dokumentů.
export-table = Exportovat jako tabulku
import-table = Importovat tabulku
export-name = Exportovat: { $name }
import-below = Importovat do: { $name }

no-such-parameter = { $action } nemá parametr „{ $name }“
no-such-action = Akce „{ $name }“ neexistuje
action-does-not-apply = „{ $action }“ zde nelze použít
action-not-yours = Nesmíte spustit „{ $action }“
script-failed = Skript { $file } selhal na řádku { $line }: { $cause }
script-too-long = Běží příliš dlouho
script-too-deep = Jeho funkce se volají příliš hluboko
script-too-large = Potřebuje příliš mnoho paměti
script-object-missing = Objekt tu není nebo je před vámi skrytý
scripts-endless = Skript { $file } donekonečna reaguje na vlastní změny
settle-first = { $name } má konflikt nebo odmítnutou hodnotu. Nejprve to vyřešte
script-too-many-objects = Skript může vypsat nejvýše { $most } objektů
cause-not-accepted = Pravidlo provedlo tuto změnu kvůli úpravě, která nebyla přijata
the-action = akci „{ $name }“
commit-before-action = Tato akce běží na serveru. Nejprve objekt odešlete
notice-created = { $user }: vytvořeno { $name }
notice-changed = { $user }: změněno { $name }
notice-deleted = { $user }: smazáno { $name }
notice-restored = { $user }: obnoveno { $name }
action-done = Hotovo: { $name }.
runs-on-server = Vyžaduje server
no-actions = Pro tyto objekty není žádná akce.
run = Spustit
run-an-action = Spustit akci
run-on = Spustit pro všechny ({ $count })
run-on-rest = Spustit pro zbytek ({ $count })
batch-checking = Kontrola: { $done } z { $total }
batch-running = Probíhá: { $done } z { $total }
batch-paused = Pozastaveno na { $done } z { $total }
batch-doubtful = Selhalo by { $failed } z { $total }. Nic se nezměnilo.
batch-not-started = Přerušeno. Nic se nezměnilo.
batch-aborted = Přerušeno. Hotovo: { $done }. Selhalo: { $failed }. Beze změny: { $left }.
batch-finished = Hotovo: { $done }. Selhalo: { $failed }.
abort = Přerušit
pause = Pozastavit
watch = Sledovat
watch-explained = Dozvíte se, když někdo jiný odešle změnu.
watched-object = Jen { $name }
watched-branch = { $name } a vše pod tím
watched-class = Vše z třídy { $name }
stop-watching = Přestat sledovat
watches-count = Co sledujete ({ $count })
inbox = Doručené
inbox-empty = Zatím nic. Chcete-li vědět o změnách, zvolte u objektu Akce, Sledovat.
unread-count = Nepřečteno: { $count }
notice-new = Nové
mark-all-read = Označit vše jako přečtené
live-offline = Server není připojen. Toto je poslední přijatá hodnota.
live-needs-server = Živá hodnota vyžaduje server.
live-stale = Zdroj mlčí příliš dlouho.
live-uncertain = Zdroj za tuto hodnotu neručí.
quality-good = Živě, dobrá kvalita
quality-uncertain = Nejistá kvalita
quality-bad = Špatná kvalita
quality-stale = Zastaralé

## Built-in classes

class-document = Dokument
class-mark = Značka
class-beacon = Maják
class-task-owner = Vlastník úkolů
class-package = Pracovní balíček
class-template = Šablona pracovního balíčku
class-defect = Hlášení závady
class-check = Kontrolní úkol
class-inspection = Inspekční úkol
class-measurement = Úkol měření
class-progress = Úkol s průběhem
class-signature = Úkol s podpisem
class-picture = Úkol s fotografií
class-supervisor = Úkol nadřízeného
class-switch = Úkol s větvením
class-switch-end = Konec větvení
class-calculation = Výpočetní úkol
