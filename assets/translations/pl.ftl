# Machine-made from en.ftl.

## Fields and types

name = Nazwa
description = Opis
position = Pozycja
parent = Obiekt nadrzędny
deleted = Usunięto
yes = Tak
no = Nie
type-boolean = tak lub nie
type-integer = liczba całkowita
type-number = liczba
type-text = tekst
type-date = data
type-position = pozycja
type-reference = obiekt

## Rules for values

read-only = Pole { $name } jest tylko do odczytu
takes = Pole { $name } przyjmuje { $expected }
takes-not = Pole { $name } przyjmuje { $expected }, a nie „{ $typed }”
expected-boolean = tak lub nie
expected-integer = liczbę całkowitą
expected-number = liczbę
expected-text = tekst
expected-date = poprawną datę, np. 2025-03-31
expected-position = szerokość i długość geograficzną, np. 48.21, 16.37
expected-reference = obiekt
two-numbers = { $name }: „{ $typed }” może oznaczać dwie liczby. Wpisz { $whole } lub { $fraction }
name-length = Nazwa ma od 1 do { $most } znaków
trait-name-length = Nazwa cechy ma od 1 do { $most } znaków
trait-hides = Cecha nie może przesłaniać właściwości { $name }
text-too-large = Pole { $name } mieści najwyżej 1 MiB tekstu
outside-limits = { $name } musi wynosić { $range }{ $unit }, a nie { $value }
normal-is = Norma: { $range }{ $unit }
range-between = od { $min } do { $max }
range-from = co najmniej { $min }
range-to = najwyżej { $max }
range-any = dowolna liczba
property-gone = Obiekt nie ma już tej właściwości
change-malformed = Zmiana ma błędny format

## Rights and locks

may-not-edit-field = Nie masz uprawnień do edycji pola { $name }
may-not-edit = Nie masz uprawnień, aby to edytować
may-not-create = Nie masz uprawnień, aby to tutaj utworzyć
may-not-delete = Nie masz uprawnień, aby to usunąć
checked-out-by = Ta gałąź jest zarezerwowana przez użytkownika { $user }
part-checked-out-by = Część tej gałęzi jest zarezerwowana przez użytkownika { $user }
too-deep = Maksymalna liczba poziomów drzewa to { $most }
too-many-passwords = { $n ->
    [one] Zbyt wiele błędnych haseł. Spróbuj ponownie za { $count } sekundę
    [few] Zbyt wiele błędnych haseł. Spróbuj ponownie za { $count } sekundy
   *[many] Zbyt wiele błędnych haseł. Spróbuj ponownie za { $count } sekund
}
may-not-view = Nie masz uprawnień, aby to wyświetlić
project-has-no-values = Projekt nie ma wartości
move-below-itself = Nie można przenieść obiektu pod niego samego
target-in-bin = Miejsce docelowe jest w koszu
class-gone = Projekt nie ma już tej klasy
viewer-only = Twoje konto pozwala przeglądać, ale nie edytować

## Editing

new-object-too-large = Nowy obiekt mieści najwyżej 8 MiB. Wyślij go, zanim dodasz więcej
copy-too-large = Naraz można skopiować najwyżej { $most } obiektów
copy-incomplete = Obiekt { $name } nie jest w całości na tym urządzeniu. Najpierw go pobierz
changed-again = Od tego czasu ponownie zmieniono: { $name }
overtaken = Ktoś inny zmienił w międzyczasie tę wartość. Teraz to „{ $value }”
overtaken-empty = Ktoś inny zmienił w międzyczasie tę wartość. Teraz jest pusta
others-below = Ktoś inny umieścił pod nim w międzyczasie { $name }
moved-meanwhile = Obiekt { $name } został w międzyczasie przeniesiony. Wklej ponownie, aby mimo to przenieść go tutaj
object-missing = Tego obiektu nie ma na urządzeniu
data-newer = Dane na tym urządzeniu pochodzą z nowszej wersji Walkdown. Zaktualizuj aplikację
database-failed = Błąd bazy danych urządzenia: { $cause }
the-edit = edycja pola { $field } w obiekcie { $name }
the-creation = utworzenie obiektu { $name }
the-copy = skopiowanie obiektu { $name }
the-move = przeniesienie obiektu { $name }
the-deletion = usunięcie obiektu { $name }
the-restoring = przywrócenie obiektu { $name }
the-choice = Twój wybór dla obiektu { $name }
the-revert = wycofanie zmian
cannot-undo = Nie można cofnąć: { $what }. { $cause }
settled-already = Ta zmiana jest już rozstrzygnięta
restore-first = Ten obiekt jest w koszu. Najpierw go przywróć
not-a-branch = To nie jest pobrana gałąź
branch-has-changes = Ta gałąź ma niewysłane zmiany. Najpierw je wyślij lub wycofaj
answer-too-late = Odpowiedź przyszła zbyt późno, aby jej użyć

## The server's refusals

device-waiting = To urządzenie nie jest jeszcze dopuszczone. Podaj administratorowi jego ID: { $id }
device-revoked = Administrator odebrał dostęp temu urządzeniu ({ $id })
server-lacks-object = Serwer nie ma tego obiektu albo nie możesz go już wyświetlać
server-lacks-place = Serwer nie ma miejsca docelowego albo nie możesz go już wyświetlać
wrong-login = Błędna nazwa użytkownika lub hasło
login-expired-again = Sesja wygasła. Zaloguj się ponownie
server-has-object = Serwer ma już ten obiekt
holds-locked = Zawiera obiekty zarezerwowane lub takie, których nie możesz zmieniać
server-no-such-object = Serwer nie ma dla Ciebie takiego obiektu

## Connecting

server-busy = Serwer jest zajęty. Spróbuj ponownie za chwilę
server-out-of-reach = Serwer pod adresem { $address } jest nieosiągalny ({ $cause })
no-server-there = Pod adresem { $address } nie odpowiada żaden serwer Walkdown (HTTP { $status })
not-a-profile = { $file } nie jest profilem: { $cause }
no-such-profile = Nie ma profilu { $name }
cannot-write = Nie można zapisać { $path }: { $cause }
log-in-to-open = Zaloguj się, aby otworzyć ten projekt
no-password = Ten projekt nie ma hasła
wrong-password = Błędne hasło
no-project-open = Żaden projekt nie jest otwarty. Najpierw się zaloguj
check-in-first = Ta gałąź jest zarezerwowana przez Ciebie. Najpierw ją zwolnij
not-an-address = To nie jest adres serwera. Przykład: https://plant.example:7450
plain-http = Ten adres używa zwykłego HTTP. Twoje hasło i dane są przesyłane przez sieć bez szyfrowania
no-certificate = Plik urzędu certyfikacji nie zawiera certyfikatu w formacie PEM
untrusted-authority = jego certyfikat pochodzi od urzędu, któremu to urządzenie nie ufa
not-https = nie obsługuje HTTPS
profile-needs-name = Profil musi mieć nazwę
profile-folder = Folder szablonów profilu musi leżeć w folderze „templates”
no-default-profile = Nie ma profilu domyślnego. Podaj adres
no-uncommitted-work = Nie ma niewysłanej pracy
nothing-to-undo = Nie ma nic do cofnięcia
held-back = Czeka na nowy obiekt, który został odrzucony
in-bin = Ten obiekt jest w koszu

## Amounts and times

objects = { $n ->
    [one] { $count } obiekt
    [few] { $count } obiekty
   *[many] { $count } obiektów
}
levels = { $n ->
    [one] { $count } poziom
    [few] { $count } poziomy
   *[many] { $count } poziomów
}
uncommitted-changes-count = { $n ->
    [one] { $count } niewysłana zmiana
    [few] { $count } niewysłane zmiany
   *[many] { $count } niewysłanych zmian
}
just-now = przed chwilą
minutes-ago = { $n ->
    [one] { $count } minutę temu
    [few] { $count } minuty temu
   *[many] { $count } minut temu
}
hours-ago = { $n ->
    [one] { $count } godzinę temu
    [few] { $count } godziny temu
   *[many] { $count } godzin temu
}
days-ago = { $n ->
    [one] { $count } dzień temu
    [few] { $count } dni temu
   *[many] { $count } dni temu
}
not-on-device = Brak na tym urządzeniu

## The window

app-stopped = Walkdown przestał działać. Uruchom go ponownie; zapisana praca jest bezpieczna
token-missing = Otwórz cały adres wypisany przez walkdown-cli, wraz z tokenem
undo = Cofnij
close = Zamknij
undid = Cofnięto: { $what }.
undo-what = Cofnij: { $what }
not-saved = Nie zapisano. { $cause }
save-again = { $cause }. Zapisz ponownie, aby ją zastąpić, lub naciśnij Esc
pick-field = Wybierz: { $name }
file-too-large-to-read = Plik { $file } ma ponad 64 MiB, a większych aplikacja nie odczytuje
file-unreadable = Nie można odczytać pliku { $file }
only-user-confirms = Potwierdzić może tu tylko zalogowany użytkownik { $user }.
previous-year = Poprzedni rok
previous-month = Poprzedni miesiąc
next-month = Następny miesiąc
next-year = Następny rok
clear = Wyczyść
today = Dzisiaj
pick-a-date = Wybierz datę
date = Data
online-meaning = Automatycznie wysyła Twoje zmiany i pobiera zmiany innych.
manual-meaning = Automatycznie pobiera zmiany innych. Twoje wysyła, gdy dotkniesz „Wyślij”.
offline-meaning = Używa sieci tylko wtedy, gdy dotkniesz „Wyślij”, „Synchronizuj” lub „Pobierz”.
sync-mode = Tryb synchronizacji
online = Online
manual = Ręczny
offline = Offline
system-language = Jak w systemie
language = Język
leads-nowhere = Ten przycisk nie prowadzi do żadnego obiektu.
cannot-be-set = Nie zapisano. To pole nie prowadzi do niczego, co można ustawić.
project = Projekt
resume-download = Wznów pobieranie
download-all = Pobierz wszystko
download = Pobierz
project-empty = Ten projekt nie ma jeszcze obiektów.
nothing-below = Pod tym obiektem nic nie ma.
loading-from-the-server = Wczytywanie z serwera…
branch-not-here = Tej gałęzi nie ma na urządzeniu. Pobierz ją, gdy serwer będzie osiągalny.
list-partly-here = Na urządzeniu jest tylko część tej listy.
open-an-object = Otwórz obiekt, aby zobaczyć jego właściwości.
properties = Właściwości
location = Lokalizacja
object = Obiekt
list = Lista
details = Szczegóły
on-this-device = Na tym urządzeniu
new-object = Nowy obiekt
children = Obiekty podrzędne
has-uncommitted-changes = Ma niewysłane zmiany
partly-on-this-device = Częściowo na tym urządzeniu
not-downloaded = Nie pobrano
documents = Dokumenty
restore = Przywróć
saved = Zapisano
revert = Wycofaj
history = Historia
traits = Cechy

## Changes and conflicts

is-deleted = usunięty
is-not-deleted = nieusunięty
no-value = brak wartości
created-in = Utworzono w: { $parent }
moved-from-to = Przeniesiono: { $old } → { $new }
conflict-deleted = Konflikt: Twoja wartość to „{ $mine }” zamiast „{ $theirs }”, ale { $who } usunął(-ęła) obiekt { $name }.
conflict-set = Konflikt: Twoja wartość to „{ $mine }”, ale { $who } ustawił(a) „{ $theirs }”.
rejected-edit = Twoja wartość „{ $mine }” została odrzucona. { $reason }.
rejected-change = Odrzucono: { $change }. { $reason }.
reverted = { $n ->
    [one] Wycofano { $count } zmianę.
    [few] Wycofano { $count } zmiany.
   *[many] Wycofano { $count } zmian.
}
changes-saved = { $n ->
    [one] { $count } zmiana zapisana na tym urządzeniu
    [few] { $count } zmiany zapisane na tym urządzeniu
   *[many] { $count } zmian zapisanych na tym urządzeniu
}
and-deleted = { $value } oraz usunięto obiekt { $name }
object-left = Obiekt, którego już nie ma
deleted-objects = { $n ->
    [one] { $count } usunięty obiekt wraz z całą zawartością
    [few] { $count } usunięte obiekty wraz z całą zawartością
   *[many] { $count } usuniętych obiektów wraz z całą zawartością
}
restored-name = Przywrócono: { $name }.
deleted-name = Usunięto: { $name }.
moved-name = Przeniesiono: { $name }.
copied-name = Skopiowano: { $name }.
move-into = Przenieś { $name } do: { $target }
copy-into = Kopiuj { $name } do: { $target }
move-where = Przenieś { $name }: otwórz miejsce docelowe
copy-where = Kopiuj { $name }: otwórz miejsce docelowe
history-of = Historia: { $name }
entered-at = (wprowadzono { $time } według zegara urządzenia)
former-property = Dawna właściwość
new-in = Nowy w: { $name }
committed-count = { $n ->
    [one] Wysłano { $count } zmianę.
    [few] Wysłano { $count } zmiany.
   *[many] Wysłano { $count } zmian.
}
updated-count = { $n ->
    [one] Zaktualizowano { $count } obiekt.
    [few] Zaktualizowano { $count } obiekty.
   *[many] Zaktualizowano { $count } obiektów.
}
conflicts-count = { $n ->
    [one] { $count } konflikt do rozstrzygnięcia.
    [few] { $count } konflikty do rozstrzygnięcia.
   *[many] { $count } konfliktów do rozstrzygnięcia.
}
rejected-count = { $n ->
    [one] Serwer odrzucił { $count } zmianę.
    [few] Serwer odrzucił { $count } zmiany.
   *[many] Serwer odrzucił { $count } zmian.
}
work-is-safe = { $cause }. Twoja praca jest bezpieczna na tym urządzeniu.
restored = Przywrócono
restore-it = Przywróć
keep-mine = Zachowaj moją
try-again = Ponów
keep-theirs = Zachowaj ich
discard = Porzuć
nothing-to-revert = Nie ma nic do wycofania.
someone-else = ktoś inny
bin-empty = Na tym urządzeniu nic nie jest usunięte
loading = Wczytywanie…
bin = Kosz
all-committed = Wszystko wysłano
export = Eksportuj
revert-all = Wycofaj wszystko
uncommitted-changes = Niewysłane zmiany
show-more = Pokaż więcej
pending = Oczekuje
conflict = Konflikt
rejected = Odrzucono
commit-this = Wyślij tę
original = Pierwotna
mine = Moja
theirs = Ich
new-object-below = Nowy obiekt podrzędny
copy = Kopiuj
move = Przenieś
delete = Usuń
download-or-check-out = Pobierz lub zarezerwuj
commit-this-object = Wyślij ten obiekt
revert-this-object = Wycofaj zmiany obiektu
commit-this-branch = Wyślij tę gałąź
revert-this-branch = Wycofaj zmiany gałęzi
no-classes = Projekt nie ma jeszcze klas
saving = Zapisywanie…
class = Klasa
create = Utwórz
writing = Zapisywanie…
checking = Sprawdzanie…
export-meaning = Administrator może zastosować plik na serwerze w Twoim imieniu. Zmiany zostają też tutaj i nigdy nie liczą się podwójnie.
your-password = Twoje hasło
write-the-file = Zapisz plik
give-to-admin = Przekaż ten plik administratorowi:
no-records = Nie wysłano jeszcze żadnej zmiany.
moving = Przenoszenie…
copying = Kopiowanie…
pasting = Wklejanie…
paste-here = Wklej tutaj
cancel = Anuluj
up-to-date = Wszystko jest aktualne.
log-in-again = Zaloguj ponownie
login-expired-safe = Twoja sesja wygasła. Twoja praca jest bezpieczna na tym urządzeniu.

## Offline branches

updated-ago = zaktualizowano { $age }
objects-of = { $objects } z { $total }
levels-deep = { $n ->
    [one] { $count } poziom w głąb
    [few] { $count } poziomy w głąb
   *[many] { $count } poziomów w głąb
}
branch-hidden = Gałąź, której nie możesz już wyświetlać
download-name = Pobierz: { $name }
download-size = { $objects }, około { $size }
download-waits = { $cause }. Pobieranie poczeka w kolejce.
download-stopped = Pobieranie gałęzi { $name } zostało zatrzymane. { $cause }.
downloading-name = Pobieranie gałęzi { $name }…
downloading-progress = { $n ->
    [one] Pobieranie gałęzi { $name }: { $received } z { $count } obiektu
    [few] Pobieranie gałęzi { $name }: { $received } z { $count } obiektów
   *[many] Pobieranie gałęzi { $name }: { $received } z { $count } obiektów
}
more-queued = (jeszcze { $count } w kolejce)
no-branches = Jeszcze żadnej. Otwórz gałąź i dotknij „Pobierz”
branches-meaning = Działają bez sieci
offline-branches = Gałęzie offline
complete = Kompletna
downloading = Pobieranie
in-the-queue = W kolejce
cancelled = Anulowano
stopped = Zatrzymano
branch-up-to-date = Gałąź jest aktualna.
checked-out = Zarezerwowana
resume = Wznów
refresh = Odśwież
check-in = Zwolnij
check-out = Zarezerwuj
yes-remove-it = Tak, usuń
keep-it = Zachowaj
remove = Usuń
asking-size = Sprawdzanie rozmiaru na serwerze…
starting = Rozpoczynanie…
checking-out = Rezerwowanie…
depth = Głębokość
everything-below = Wszystko poniżej
check-out-meaning = Zarezerwuj, aby zablokować ją dla innych
start-download = Zacznij pobieranie

## Bars, menus and settings

logged-in-as = Zalogowano jako { $user }. Po wylogowaniu Twoja niewysłana praca zostanie zachowana.
first-hits = { $n ->
    [one] Pierwszy { $count } obiekt. Dodaj słowo, aby zawęzić wyniki
    [few] Pierwsze { $count } obiekty. Dodaj słowo, aby zawęzić wyniki
   *[many] Pierwszych { $count } obiektów. Dodaj słowo, aby zawęzić wyniki
}
expand-name = Rozwiń: { $name }
clock-ahead = Zegar tego urządzenia znacznie się spieszy względem serwera. Synchronizacja nadal działa.
clock-behind = Zegar tego urządzenia znacznie się spóźnia względem serwera. Synchronizacja nadal działa.
log-out = Wyloguj
switch-project = Zmień projekt
settings = Ustawienia
menu = Menu
export-uncommitted-work = Eksportuj niewysłaną pracę
in-keyring = Systemowy pęk kluczy
in-file = Plik, który może odczytać tylko ten użytkownik systemu
connection = Połączenie
user = Użytkownik
profile = Profil
server = Serwer
this-device = To urządzenie
login-kept-in = Miejsce zapisu sesji
templates = Szablony
developer-mode-key = Tryb programisty (F12)
strict-templates = Pokaż błąd, gdy brakuje szablonu wskazanego przez obiekt
no-template-name = { $name } nie jest nazwą szablonu
device-id = ID urządzenia
data-folder = Folder danych
app-version = Wersja
display = Wyświetlanie
theme = Motyw
theme-light = Jasny
theme-dark = Ciemny
copy-link = Kopiuj link
link-fails = Tego linku nie można otworzyć w tym projekcie. { $cause }
export-diagnostics = Eksportuj diagnostykę
diagnostics = Diagnostyka
diagnostics-meaning = Plik dla pomocy technicznej z ustawieniami i dziennikiem. Nie zawiera haseł, kluczy ani wartości.
no-connection = Brak połączenia
login-expired = Sesja wygasła
sync-fails = Błąd synchronizacji
on-request = Na żądanie
connected = Połączono
connecting = Łączenie
search = Szukaj
uncommitted = do wysłania
commit = Wyślij
sync = Synchronizuj
path = Ścieżka
back = Wstecz
top = Najwyższy poziom
actions = Akcje
panes = Panele
browse = Przeglądaj
changes = Zmiany
tree = Drzewo
nothing-matches = Brak wyników
searching = Wyszukiwanie…
search-results = Wyniki wyszukiwania
searched-device-only = Przeszukano tylko to, co jest na tym urządzeniu.
more-in-the-list = Więcej na liście…

## The first screen

user-at = { $user } na serwerze { $server }
edit-name = Edytuj: { $name }
default = Domyślny
guessed = { $name } (odgadnięto)
import-rows = { $n ->
    [one] Importuj { $count } wiersz
    [few] Importuj { $count } wiersze
   *[many] Importuj { $count } wierszy
}
imported-rows = { $n ->
    [one] Zaimportowano { $count } wiersz.
    [few] Zaimportowano { $count } wiersze.
   *[many] Zaimportowano { $count } wierszy.
}
rows-left-out = { $n ->
    [one] Pominięto { $count } wiersz.
    [few] Pominięto { $count } wiersze.
   *[many] Pominięto { $count } wierszy.
}
logging-in = Logowanie…
logged-in-offline = Serwer jest nieosiągalny, więc zalogowano Cię tylko na tym urządzeniu.
server-address-or-profile = Adres serwera lub profil
user-name = Nazwa użytkownika
password = Hasło
log-in = Zaloguj
tagline = Wyposażenie Twojego zakładu, z siecią lub bez.
start-from-a-spreadsheet = Zacznij od arkusza
connect-to-a-server = Połącz z serwerem
kept-on-this-device = Przechowywany na tym urządzeniu
opening = Otwieranie…
your-projects = Twoje projekty
add-another = Dodaj kolejny
try-the-demo-plant = Wypróbuj zakład demo
demo-meaning = Stacja uzdatniania wody do przeglądania i edycji
building-the-demo-plant = Tworzenie zakładu demo…
spreadsheet-meaning = Zamień rejestr majątku CSV lub XLSX w projekt
server-meaning = Zaloguj się do projektu swojego zespołu
reading = Odczytywanie…
profiles = Profile
new-profile = Nowy profil
import-xml = Importuj XML
authority-set = Ustawiono prywatny urząd certyfikacji
authority-add = Dodaj prywatny urząd certyfikacji
removing = Usuwanie…
server-address = Adres serwera
template-folder = Folder szablonów
use-by-default = Używaj domyślnie
save = Zapisz
choose-table = Wybierz tabelę: CSV, Excel lub ODS
reading-the-table = Odczytywanie tabeli…
importing = Importowanie…
decimal-point = Kropka: 1,234.5
decimal-comma = Przecinek: 1.234,5
day-first = Najpierw dzień: 31/12/2025
month-first = Najpierw miesiąc: 12/31/2025
decimal-mark = Separator dziesiętny
as-the-file-shows = Jak w pliku
date-order = Kolejność w dacie
none = Brak
key = Klucz
group-by = Grupuj według
then-by = Następnie według
key-of-the-parent-row = Klucz wiersza nadrzędnego
column = Kolumna
read-as = Odczytaj jako
example = Przykład
open-the-project = Otwórz projekt

## Developer mode

template-is-default = to szablon domyślny.
template-from-server = pochodzi z serwera.
template-from-folder = jest w Twoim folderze szablonów. Po zapisaniu wczyta się ponownie.
copy-to-my-template-folder = Kopiuj do mojego folderu szablonów
developer-mode = Tryb programisty
choose-template = Wybierz szablon tutaj albo na ekranie, klikając go prawym przyciskiem lub przytrzymując.
failed-bindings = Nieudane powiązania
view-model = Model widoku
copied-to = Skopiowano do { $path }

## Types and settings of properties

type-instant = data i godzina
type-signature = podpis
type-file = plik
type-chart = wykres
type-xml = XML
type-code = kod źródłowy
type-bytes = bajty
expected-instant = czas ze strefą czasową, np. 2025-03-31T14:30+01:00
expected-signature = podpis
expected-file = plik
expected-chart = pary liczb, np. 0 12.5; 10 11
expected-bytes = bajty w Base64
value-too-large = Pole { $name } mieści najwyżej 1 MiB
too-many-points = Pole { $name } mieści najwyżej { $most } punktów
required = Pole { $name } musi mieć wartość
length-from = { $n ->
    [one] Pole { $name } musi mieć co najmniej { $count } znak
    [few] Pole { $name } musi mieć co najmniej { $count } znaki
   *[many] Pole { $name } musi mieć co najmniej { $count } znaków
}
length-between = { $n ->
    [one] Pole { $name } przyjmuje od { $least } do { $count } znaku
    [few] Pole { $name } przyjmuje od { $least } do { $count } znaków
   *[many] Pole { $name } przyjmuje od { $least } do { $count } znaków
}
only-endings = Pole { $name } przyjmuje tylko pliki tych typów: { $endings }
file-name = Nazwa pliku ma od 1 do 255 znaków, bez ukośników
file-too-large = Plik { $file } ma ponad { $limit }, a większych ten projekt nie przyjmuje
not-a-choice = Pole { $name } przyjmuje jedną z wartości: { $choices }
not-offered = Wartość „{ $value }” nie jest tu dostępna do wyboru w polu { $name }
trait-twice = Obiekt ma już cechę { $name }
safety-instructions = Instrukcje bezpieczeństwa
bytes-count = { $n ->
    [one] { $count } bajt
    [few] { $count } bajty
   *[many] { $count } bajtów
}
points-count = { $n ->
    [one] { $count } punkt
    [few] { $count } punkty
   *[many] { $count } punktów
}
signed = Podpisano

## Queries

no-such-class = Nie ma klasy { $name }
query-needs-field = Warunek w zapytaniu musi mieć pole i operator
query-needs-value = Warunek dla pola { $name } musi mieć wartość
query-needs-pair = Zakres pola { $name } musi mieć dwie granice
query-bad-offset = „{ $text }” nie jest przesunięciem czasu, takim jak -30d lub 2h
query-too-large = Zapytanie może mieć najwyżej { $most } części
query-bad-branch = Gałąź w zapytaniu musi być podana jako ID obiektu
allowed-is = Dozwolony zakres: { $range }{ $unit }
needs-password = Zmiana pola { $name } wymaga Twojego hasła
count = Liczba
count-of = Liczba: { $name }
sum-of = Suma: { $name }
average-of = Średnia: { $name }
min-of = Minimum: { $name }
max-of = Maksimum: { $name }
deviation-of = Odchylenie standardowe: { $name }
variance-of = Wariancja: { $name }
aggregate-needs-field = Każda agregacja oprócz count wymaga pola

## Files

server-lacks-file = Serwer nie ma pliku { $file }
file-not-here = Pliku { $file } nie ma na tym urządzeniu. { $cause }
server-no-such-file = Serwer nie ma dla Ciebie takiego pliku
too-many-objects = Naraz można edytować najwyżej { $most } obiektów
on-object = { $name }: { $cause }
no-longer-offered = Ta wartość nie jest już dostępna do wyboru
instructions-changed = Instrukcje się zmieniły. Przeczytaj je ponownie
the-edits = { $n ->
    [one] edycja pola { $field } w { $count } obiekcie
    [few] edycja pola { $field } w { $count } obiektach
   *[many] edycja pola { $field } w { $count } obiektach
}

## Editors

number-read-as = Odczytano jako { $value }
date-pattern-day = DD
date-pattern-month = MM
date-pattern-year = RRRR
expected-local-time = datę i godzinę, np. { $example }
now = Teraz
choose = Wybierz…
done = Gotowe
confirm = Potwierdź
confirm-password = Potwierdź swoim hasłem
validated-by = Zatwierdzone przez użytkownika { $user }, { $time }
not-validated = Jeszcze nie zatwierdzono
latitude = Szerokość geograficzna
longitude = Długość geograficzna
height-in-metres = Wysokość w metrach
measured-from = Mierzona od
level-ground = poziomu gruntu
level-sea = poziomu morza
level-ellipsoid = elipsoidy
height-above = { $metres } m powyżej { $level }
sign = Podpisz
sign-here = Podpisz tutaj
start-again = Od nowa
chart-lines = Jeden punkt w wierszu: x, spacja, y
add-point = Dodaj punkt
choose-file = Wybierz plik
adding-file = Dodawanie pliku: { $percent }%
save-a-copy = Zapisz kopię pliku { $file }
saved-to = Zapisano w { $path }
show-all = Pokaż wszystko
open-linked = Otwórz powiązany obiekt
trend-of = Trend: { $name }
add-trait = Dodaj cechę
trait = Cecha
type = Typ
value = Wartość
trait-needs-value = Cecha musi mieć wartość
deleted-trait = Usunięto cechę { $name }.
priority-threshold = Pokaż obok listy właściwości o priorytecie wyższym niż ten
accept-and-open = Akceptuj i otwórz
safety-meaning = Przeczytaj je przed rozpoczęciem pracy przy obiekcie. Akceptacja zostanie zapisana wraz z Twoją nazwą użytkownika i czasem.
accepted-instructions = Zaakceptowano instrukcje bezpieczeństwa

## Lists

select = Zaznacz
select-all = Zaznacz wszystko
selected-count = Zaznaczono: { $count }
edit-a-property = Edytuj właściwość
edit-objects = { $n ->
    [one] Edytuj { $count } obiekt
    [few] Edytuj { $count } obiekty
   *[many] Edytuj { $count } obiektów
}
property = Właściwość
nothing-shared = Te obiekty nie mają wspólnej właściwości, którą można edytować
all-have = Obecnie we wszystkich: { $value }
values-differ = Obecnie mają różne wartości
saved-on = { $n ->
    [one] Zapisano w { $count } obiekcie.
    [few] Zapisano w { $count } obiektach.
   *[many] Zapisano w { $count } obiektach.
}
sort-and-filter = Sortuj i filtruj
sorted-by = Sortowanie: { $name }
filters-count = { $n ->
    [one] { $count } filtr
    [few] { $count } filtry
   *[many] { $count } filtrów
}
sort-by = Sortuj według
usual-order = Zwykła kolejność
ascending = Rosnąco
descending = Malejąco
filter-by = Filtruj według
no-filter = Bez kolejnego filtra
condition = Warunek
reset = Resetuj
apply = Zastosuj
op-equal = to
op-not-equal = to nie
op-at-least = to co najmniej
op-at-most = to najwyżej
op-contains = zawiera
op-starts-with = zaczyna się od
op-empty = nie ma wartości
op-not-empty = ma wartość
on-the-server = Na serwerze
more-on-server = Na serwerze jest więcej wyników. Zawęź wyszukiwanie, aby je zobaczyć.
type-to-narrow = Jest ich więcej. Zacznij pisać, aby zawęzić wyniki

## Documents

link = Link
on-demand = Na żądanie
always-keep = Zawsze zachowuj
editable = Edytowalny
fit = Dopasowanie
initial-zoom = Powiększenie początkowe
search-for = Szukany tekst
status = Status
author = Autor
shape = Kształt
revision = Rewizja { $label }
link-scheme = Link zaczyna się od http:// lub https://
file-empty = Plik { $file } jest pusty
document-misplaced = Dokument należy do obiektu i zawiera tylko swoje adnotacje
revisions-are-kept = Wysłana rewizja zostaje zachowana. Dodaj starszy plik jako nową rewizję
mark-open = Otwarte
mark-done = Wykonano
mark-rejected = Odrzucono
mark-pen = Pióro
mark-highlighter = Zakreślacz
mark-line = Linia
mark-arrow = Strzałka
mark-rectangle = Prostokąt
mark-ellipse = Elipsa
mark-cloud = Chmurka rewizyjna
mark-note = Notatka
mark-stamp = Pieczątka
mark-distance = Odległość
spot-link = Link prostokątny
spot-round-link = Link okrągły
spot-object = Karta obiektu
spot-media = Multimedia
spot-input = Pole wprowadzania
spot-signature = Pole podpisu
mark-page-zero = Strony liczy się od 1
mark-too-few-points = { $n ->
    [one] { $kind } wymaga { $count } punktu
    [few] { $kind } wymaga { $count } punktów
   *[many] { $kind } wymaga { $count } punktów
}
mark-off-page = Adnotacja leży poza stroną
mark-width = Grubość linii adnotacji musi być większa od 0 i wynosić najwyżej { $most }
spot-needs-target = Aktywny obszar musi prowadzić do obiektu
mark-on-page = { $kind } na stronie { $page }
file-not-viewable = Plik { $file } nie jest ani PDF-em, ani obrazem, który Walkdown może wyświetlić
file-misnamed = Plik { $file } nie zawiera tego, na co wskazuje nazwa: nie jest ani PDF-em, ani obrazem
file-damaged = Plik { $file } jest uszkodzony i nie można go wyświetlić
file-cut-short = Plik { $file } jest niekompletny: brakuje jego końca
file-locked = Plik { $file } wymaga hasła
file-wrong-password = To nie jest hasło do pliku { $file }
image-too-large = Plik { $file } ma ponad { $most } mln pikseli
no-such-page = Plik { $file } nie ma strony { $page }
pdfium-missing = Pliki PDF wymagają biblioteki PDFium, której brakuje. Uruchom „{ $command }”, aby ją pobrać
viewer-stopped = Plik { $file } zatrzymał przeglądarkę lub wczytywał się zbyt długo. Twoja praca jest bezpieczna
file-failed = { $file }: { $cause }
not-a-document = Obiekt { $name } nie jest dokumentem
revision-unchanged = Plik { $file } jest taki sam jak bieżąca rewizja
revision-gone = Tej rewizji już nie ma
mark-gone = Tej adnotacji już nie ma
the-revision = nowa rewizja dokumentu { $name }
the-marking = zmiana adnotacji w dokumencie { $name }
no-app = Nie udało się uruchomić aplikacji dla tego pliku: { $cause }
never-launched = Pliku { $file } nie można stąd bezpiecznie otworzyć ze względu na jego typ. Zamiast tego zapisz kopię
not-taken-in = To, co zapisano w { $path }, nie jest jeszcze rewizją: { $cause }
document-empty = Ten dokument nie ma jeszcze pliku
unlock = Odblokuj
page-failed = Nie udało się wyświetlić strony { $page }
tool-pan = Przesuń stronę
select-text = Zaznacz tekst
tool-select = Zaznacz, przesuń i zmień rozmiar
tool-erase = Gumka
crop = Przytnij
hot-spot = Aktywny obszar
not-in-text = Brak w tekście
one-of = { $one } z { $all }
find-in-document = Szukaj w dokumencie
previous-hit = Poprzedni wynik
next-hit = Następny wynik
viewer = Przeglądarka
side-panel = Panel boczny
zoom = Powiększenie
zoom-in = Powiększ
zoom-out = Pomniejsz
mark-up = Adnotuj
document-actions = Eksport i więcej
page = Strona
fit-page = Cała strona
fit-width = Szerokość strony
red = Czerwony
blue = Niebieski
green = Zielony
yellow = Żółty
black = Czarny
thin = Cienka
medium = Średnia
thick = Gruba
redo = Ponów
redid = Ponowiono: { $what }
file-is-image = Plik { $file } ma nazwę jak PDF, ale jest obrazem
older-revision = To jest rewizja { $label }. Bieżąca to { $current }
show-current = Pokaż bieżącą
revisions = Rewizje
revisions-parted = Z tej samej rewizji powstały dwie nowe. Obie zostają zachowane
marks-not-here = Nie wszystkie jego adnotacje są na tym urządzeniu
comparing = Czerwony: tylko w rewizji { $label }. Niebieski: tylko w tej
text-copied = Skopiowano tekst
link-copied = Skopiowano link
clipboard-refused = System nie pozwala aplikacji skopiować tekstu
crop-hint = Przeciągnij po części, którą chcesz zachować
change-text = Zmień tekst
calibrate = Ustaw skalę
pages = Strony
outline = Spis treści
marks = Adnotacje
needs-attention = do sprawdzenia w „Zmianach”
not-committed = nie wysłano
all = Wszystkie
no-marks = Brak adnotacji
compare = Porównaj
carry-marks-over = Przejmij adnotacje
save-original = Zapisz kopię bez adnotacji
pin = Zachowaj na tym urządzeniu
unpin = Nie zachowuj na tym urządzeniu
open-elsewhere = Otwórz w innej aplikacji
open-link = Otwórz link
new-revision = Dodaj rewizję
revision-added = Dodano rewizję
turn-left = Obróć w lewo
turn-right = Obróć w prawo
export-image = Eksportuj jako obraz
export-annotated = Eksportuj jako PDF
export-flattened = Eksportuj jako spłaszczony PDF
stamp-checked = Sprawdzono
stamp-approved = Zatwierdzono
stamp-as-built = Stan powykonawczy
calibrate-hint = Jaką długość ma ta linia w zakładzie? Kolejne odległości na tej stronie używają tej samej skali
true-length = Rzeczywista długość
unit = Jednostka
length-above-zero = Długość musi być większa od 0
kind = Rodzaj
leads-to = Wyszukaj obiekt
spot-needs-property = Ten obiekt nie ma właściwości tego rodzaju
documents-added = { $n ->
    [one] Dodano { $count } dokument
    [few] Dodano { $count } dokumenty
   *[many] Dodano { $count } dokumentów
}
add-files = Wybierz lub upuść pliki
take-photo = Zrób zdjęcie
add-link = Dodaj link
no-camera = Nie można użyć żadnego aparatu. Dodaj zdjęcie jako plik
shutter = Zrób zdjęcie
documents-tab = Dokumenty ({ $count })
documents-not-here = Nie wszystkie jego dokumenty są na tym urządzeniu
no-documents = Nie ma jeszcze dokumentów
marks-count = { $n ->
    [one] { $count } adnotacja
    [few] { $count } adnotacje
   *[many] { $count } adnotacji
}
layout-gallery = Galeria
layout-flip = Pojedynczo
show-on-drawing = Pokaż na rysunku
clear-documents = Wyczyść dokumenty online
clear-documents-meaning = Usuwa pliki, które można ponownie pobrać z serwera, także te z pobranych gałęzi. Dokumenty zachowane na tym urządzeniu i pliki ostatnio przez Ciebie wysłane zostają
freed = Zwolniono { $size }
opening-file = Otwieranie pliku { $file }
clear-on-all = Wyczyść wszystkim
not-saved-typed = Nie zapisano: „{ $typed }”. { $cause }
accept-first = Najpierw otwórz obiekt { $name } i zaakceptuj jego instrukcje bezpieczeństwa
mark-text = Tekst
mark-signature = Podpis
mark-described = { $mark }: { $facts }

## Positions

control-points = Punkty kontrolne
control-point-form = „{ $line }” nie jest punktem kontrolnym. Wpisz x y = szerokość, długość geograficzna
control-points-count = Plan wymaga od 2 do { $most } punktów kontrolnych w różnych miejscach
control-points-mirrored = Te punkty kontrolne dałyby lustrzane odbicie planu. Sprawdź, czy dwa nie są zamienione
transmit-power = Moc nadawania
propagation-factor = Współczynnik propagacji
radius = Promień
beacon-id-form = ID beacona ma 32 cyfry szesnastkowe
calibration-distance = Mierz w odległości od 0,1 do 200 m
calibration-implausible = Sygnał nie słabnie z odległością tak, jak powinien. Zmierz ponownie, bez przeszkód na drodze do beacona
gps = GPS
location-service = Usługa lokalizacji
source-replay = Odtwarzanie, nie Twoja pozycja
source-beacon = Beacon { $name }
source-beacons = { $n ->
    [one] { $count } beacon
    [few] { $count } beacony
   *[many] { $count } beaconów
}
source-marker = Znacznik lokalizacji
source-object = Przy obiekcie { $name }
marker-unreadable = Ten znacznik lokalizacji nie zawiera poprawnej pozycji geograficznej: { $text }
scan-to-unlock = Zeskanuj obiekt { $name }, aby go edytować
has-no-position = Obiekt { $name } nie ma pozycji
code-length = Kod ma od 1 do { $most } bajtów
server-not-asked = Przeszukano tylko to urządzenie. { $cause }
nothing-located = Nic tutaj nie ma pozycji
branch-needed-whole = Ta gałąź nie jest w całości na urządzeniu. Najpierw ją pobierz
document-has-no-file = Ten dokument nie ma pliku
no-position = Brak pozycji
position-stale = Nieaktualna: { $position }
seconds-ago = { $count } s temu
position-set = Ustawiono Twoją pozycję
use-location = Ustaw jako moją pozycję
use-my-position = Użyj mojej pozycji
location-denied = System nie pozwala aplikacji używać usługi lokalizacji. Zezwól na to w ustawieniach systemu
location-missing = Systemowa usługa lokalizacji nie podaje pozycji
# North, and then the seven other points clockwise, parted by spaces.
compass-points = N NE E SE S SW W NW
calibrate-beacon = Kalibruj
calibrate-name = Kalibruj: { $name }
calibration-meaning = Stań w co najmniej dwóch z tych odległości, bez przeszkód na drodze do beacona, i w każdej wykonaj pomiar.
calibration-result = Moc nadawania { $power }, współczynnik propagacji { $factor }
measure-at = Zmierz z { $distance }
beacon-heard = Sygnał { $signal }, co teraz odpowiada { $distance }
beacon-not-heard = Brak sygnału tego beacona. Włącz beacony w „Urządzeniach”. Jeśli pojawi się wtedy na tej liście, dotknij go.
beacon-needs-position = Najpierw nadaj temu beaconowi pozycję.

## Scanning

scan = Skanuj
scan-again = Skanuj ponownie
scan-into = Skanuj do tego pola
scan-without-camera = Nie ma tu aparatu. Użyj czytnika lub wybierz obraz.
aim-at-code = Skieruj aparat na kod.
read-tag = Odczytaj tag NFC
hold-to-tag = Przyłóż urządzenie do tagu…
code = Kod
nameplate = Tabliczka znamionowa
read-nameplate = Odczytaj tabliczkę
find = Znajdź
picture = Obraz
choose-picture = Wybierz obraz
type-code-in = Lub wpisz kod
no-code-found = Nie znaleziono kodu na tym obrazie
no-text-read = Nie udało się odczytać tekstu
several-codes = Jest kilka kodów. O który chodzi?
no-match = Żaden obiekt nie pasuje
matches-count = { $n ->
    [one] { $count } wynik
    [few] { $count } wyniki
   *[many] { $count } wyników
}
asking-server = Sprawdzanie na serwerze…
close-before-scanning = Zakończ lub zamknij to okno, a potem zeskanuj ponownie
search-for-it = Wyszukaj
unlocked-for = { $n ->
    [one] Odblokowano na { $count } minutę
    [few] Odblokowano na { $count } minuty
   *[many] Odblokowano na { $count } minut
}
print-labels = Drukuj etykiety
object-labels = Etykiety obiektów
location-markers = Znaczniki lokalizacji
labels-meaning = 24 na arkusz A4. Zeskanowanie etykiety otwiera jej obiekt, nawet po zmianie nazwy.
markers-meaning = Sześć na arkusz A4, dla obiektów z pozycją. Po zeskanowaniu znacznika urządzenie wie, gdzie jest.
labels-count = { $n ->
    [one] { $count } etykieta
    [few] { $count } etykiety
   *[many] { $count } etykiet
}
open-to-print = Otwórz do druku

## The map

map = Mapa
show-on-map = Pokaż na mapie
follow-me = Śledź moją pozycję
layers = Warstwy
layers-meaning = Warstwą może być każdy dokument: plik MBTiles lub PMTiles albo plan, który umieścisz z jego menu „Akcje”.
tile-url = URL kafelków
outside-normal = Wartość jest poza normą
has-defect = Zgłoszono usterkę
near-me = W pobliżu
near-the-middle = Blisko środka mapy
at-this-spot = W tym miejscu
here = Tutaj
nothing-located-here = Żaden obiekt na tym urządzeniu nie ma pozycji.
guide-to = Prowadź do: { $name }
clear-target = Wyczyść cel
around-me = Wokół mnie
around-needs-position = Ten widok wymaga Twojej pozycji. Zeskanuj znacznik lub etykietę albo włącz odbiornik w „Urządzeniach”.
no-compass = Brak kompasu. Obracaj widok strzałkami.
replay-walk = Odtwórz obchód
stop-replay = Zatrzymaj odtwarzanie
place-on-map = Umieść na mapie
site-plan = Plan terenu
placing-meaning = Dotknij co najmniej dwóch odległych od siebie punktów i podaj pozycję każdego z nich.
point-number = Punkt { $number }

## Devices

devices = Urządzenia
devices-meaning = To, co ustala Twoją pozycję i odczytuje tagi
off = Wyłączone
working = Działa
waiting = W gotowości
missing = Brak
position-from = Źródło pozycji
mode-all-sources = Wszystkie źródła
mode-beacons-and-markers = Beacony i znaczniki
mode-markers = Tylko znaczniki
scan-sets-position = Zeskanowanie obiektu ustawia przy nim moją pozycję
receiver = Odbiornik
serial-port = Port szeregowy
baud-rate = Prędkość transmisji
host-and-port = Host i port
replay-a-file = Odtwórz plik
path-of-file = Ścieżka pliku NMEA
beacons = Beacony
listen-for-beacons = Wykrywaj beacony
listen-for-tags = Wykrywaj tagi
read-from-tags = Odczytuj z tagów
serial-number = Numer seryjny
ndef-text = Tekst NDEF
keyboard-scanner = Skaner klawiaturowy
wedge-meaning = Skaner pracujący jako klawiatura działa na każdym ekranie.
read-keys = Odczytuj klawisze
keys-as-typed = Jak wpisano
keys-physical = Jak na klawiaturze US
camera = Aparat
camera-missing = System nie wykrywa aparatu
nameplates = Tabliczki znamionowe
add-reader = Dodaj czytnik z pliku .rfconfig
connect = Połącz

## Hardware

device-disconnected = Utracono połączenie z urządzeniem { $name }. Sprawdź, czy jest włączone i podłączone
device-unsupported = Niedostępne w tym systemie
port-missing = Nie ma portu { $port }. Podłącz urządzenie lub wybierz inny port
port-forbidden = Nie masz uprawnień do portu { $port }. Poproś o nie administratora: w Linuksie to grupa „dialout”
port-busy = Inny program używa portu { $port }. Zamknij go
port-failed = Nie można otworzyć { $port } jako portu szeregowego: { $cause }
gps-no-fix = Odbiornik nie ma jeszcze pozycji. Potrzebuje widoku nieba
gps-silent = { $name } nic nie wysyła. Sprawdź, czy odbiornik jest włączony
gps-wrong-baud = Dane z portu { $port } to nie NMEA. Sprawdź prędkość transmisji
gps-not-nmea = Dane z adresu { $address } to nie NMEA. Sprawdź adres
gps-not-gpsd = Pod adresem { $address } odpowiada coś innego niż gpsd. Sprawdź adres
gps-no-host = Nie znaleziono adresu { $address }. Podaj go jako host:port
gps-no-service = Pod adresem { $address } nic nie odpowiada. Sprawdź adres i czy usługa działa
gps-unreachable = Adres { $address } jest nieosiągalny: { $cause }
gpsd-no-receiver = gpsd działa, ale nie ma odbiornika. Podłącz odbiornik
gps-log-missing = Nie ma pliku { $file }. Wybierz inne nagranie
gps-log-unreadable = Nie można odczytać pliku { $file }: { $cause }
gps-log-too-large = Plik { $file } ma ponad 64 MiB. Wybierz krótsze nagranie
gps-log-empty = Nagranie nie zawiera żadnej pozycji. Wybierz dziennik NMEA
bluetooth-no-service = Usługa Bluetooth nie działa. Uruchom ją
bluetooth-no-adapter = To urządzenie nie ma adaptera Bluetooth. Podłącz adapter
bluetooth-off = Bluetooth jest wyłączony. Włącz go
bluetooth-forbidden = Aplikacja nie ma uprawnień do używania Bluetootha. Zezwól na to w ustawieniach systemu
bluetooth-failed = Bluetooth nie działa: { $cause }
nfc-no-service = Usługa kart inteligentnych nie działa. Zainstaluj ją lub uruchom: w Linuksie to pcscd
nfc-no-reader = Nie podłączono czytnika NFC. Podłącz czytnik
nfc-forbidden = Nie masz uprawnień do czytnika NFC. Poproś o nie administratora
nfc-failed = Czytnik NFC nie działa: { $cause }
nfc-no-text = Ten tag nie zawiera tekstu
nfc-unread = Nie udało się odczytać tagu. Przyłóż go ponownie do czytnika i trzymaj nieruchomo
reader-unknown = Żaden port szeregowy, czytnik USB ani sparowane urządzenie Bluetooth nie nazywa się { $name }. Podłącz czytnik albo włącz Bluetooth i sparuj czytnik
reader-no-port = Żaden port szeregowy ani czytnik USB nie nazywa się { $name }. Jeśli to czytnik Bluetooth, sparuj go i podaj jego port jako ScannerIdentifier
reader-out-of-reach = Czytnik { $name } nie odpowiada. Sprawdź, czy jest włączony, w pobliżu i w trybie SPP
rfconfig-other-file = To nie jest plik .rfconfig: nie ma elementu RFIDConfiguration
rfconfig-too-large = Plik .rfconfig może mieć najwyżej 64 KiB
rfconfig-broken = Błąd XML w wierszu { $line }: { $cause }
rfconfig-cut-off = Plik jest niekompletny
rfconfig-doctype = Plik zawiera deklarację DOCTYPE. Usuń ją
rfconfig-no-identifier = W pliku brakuje ScannerIdentifier. Podaj nazwę lub port czytnika
rfconfig-twice = Pole { $field } podano więcej niż raz
rfconfig-wrong = Pole { $field } przyjmuje { $form }, a nie „{ $text }”
rfconfig-as-flag = true lub false
rfconfig-as-baud = prędkość, np. 9600
rfconfig-as-substring = początek i długość, np. 0,12
rfconfig-as-replace = stary i nowy znak rozdzielone przecinkiem

## Base layers

basemap-unreadable = Nie można odczytać pliku mapy: { $cause }
basemap-foreign = To nie jest plik mapy. Wybierz plik MBTiles lub PMTiles
basemap-empty = Ten plik mapy nie zawiera kafelków. Wyeksportuj lub pobierz go ponownie
basemap-cut = Ten plik mapy jest niekompletny. Pobierz lub skopiuj go ponownie
basemap-damaged = Ten plik mapy jest uszkodzony ({ $cause }). Pobierz lub skopiuj go ponownie
basemap-bad-index = Indeks tego pliku mapy jest uszkodzony. Pobierz lub skopiuj plik ponownie
basemap-pmtiles-version = Można odczytać tylko wersję 3 formatu PMTiles. Przekonwertuj plik poleceniem „pmtiles convert”
basemap-packing = Ten plik mapy ma kompresję Brotli lub Zstandard. Wyeksportuj go z kompresją gzip
basemap-unknown-tiles = Nie można wyświetlić kafelków tej mapy. Wyeksportuj je jako PNG, JPEG, WebP lub kafelki wektorowe Mapbox
basemap-too-large = Kafelek lub indeks tej mapy ma ponad { $megabytes } MB. Użyj mapy z mniejszymi kafelkami
basemap-too-wide = Kafelek tej mapy ma bok dłuższy niż { $pixels } px. Wyeksportuj ją z kafelkami o boku 256 lub 512 px
basemap-too-detailed = Kafelek tej mapy ma zbyt wiele szczegółów, aby go wyświetlić. Powiększ mapę lub wyeksportuj ją z mniejszą liczbą szczegółów
basemap-slow = Wyszukanie kafelka w tym pliku mapy trwa zbyt długo. Wyeksportuj plik ponownie z indeksem lub jako PMTiles
basemap-computed = Ten plik mapy oblicza kafelki, zamiast je przechowywać. Wyeksportuj go ponownie jako zwykły plik MBTiles lub PMTiles
basemap-url-scheme = Adres kafelków to adres internetowy zaczynający się od https:// lub http://
basemap-url-numbers = Adres kafelków musi zawierać {"{z}"}, {"{x}"} i {"{y}"} w miejscu numerów kafelka
basemap-url-unknown = Zastąp { $placeholder } w adresie kafelków odpowiednią wartością
basemap-out-of-reach = Serwer kafelków { $host } jest nieosiągalny: { $cause }
basemap-refused = Serwer kafelków { $host } odpowiedział „{ $status }”. Sprawdź adres kafelków lub spróbuj ponownie później
basemap-no-picture = Serwer { $host } nie wysłał kafelka PNG, JPEG ani WebP. Sprawdź adres kafelków i czy sieć nie wymaga logowania

## Pictures of codes

picture-unknown = To nie jest obraz, który można zeskanować. Użyj PNG, JPEG, WebP, BMP, GIF lub TIFF
picture-damaged = Obraz jest uszkodzony lub niekompletny. Zrób nowe zdjęcie lub skopiuj go ponownie
picture-too-large = Obraz ma ponad { $most } mln pikseli. Przytnij go lub zmniejsz
tesseract-missing = Odczyt tabliczek znamionowych wymaga programu Tesseract. Zainstaluj go (w Debianie lub Ubuntu pakiet tesseract-ocr) tak, aby był w PATH
tesseract-not-here = To urządzenie nie odczyta tabliczek znamionowych, bo nie może uruchomić programu Tesseract. Zeskanuj kod lub użyj wyszukiwania
tesseract-failed = Błąd programu Tesseract: { $cause }
tesseract-too-slow = Tesseract nie skończył w ciągu { $seconds } sekund. Zrób zdjęcie tabliczki z mniejszej odległości
labels-none = Nie ma etykiet do wydrukowania
labels-too-many = Naraz można wydrukować najwyżej { $most } etykiet, a wybrano { $count }. Wybierz mniejszą gałąź
label-code-empty = Etykieta „{ $title }” nie ma kodu do wydrukowania
label-code-too-long = Kod etykiety „{ $title }” jest zbyt długi, aby dało się go zeskanować przy tym rozmiarze. Wybierz większe etykiety lub krótszy kod
pdf-not-composed = Nie udało się utworzyć pliku PDF: { $cause }

## Work: properties

progress = Postęp
result = Wynik
confirmation = Potwierdzenie
assigned-to = Przypisano do
start-date = Początek
due = Termin
equipment = Wyposażenie
weight = Waga
branch-of-switch = Gałąź
task-key = Klucz
task-group = Grupa
needed-in-group = Wymagana liczba
lower-limit = Minimum
upper-limit = Maksimum
previous-value = Poprzednia wartość
writes-to = Zapisuje do
expression = Wyrażenie
approver = Zatwierdzający
reported-by = Zgłaszający
predecessor = Poprzednik
predecessors = Poprzedniki
add-predecessor = Dodaj poprzednik

## Work: results

task-done = Gotowe
task-open = Otwarte
not-applicable = Nie dotyczy
not-applicable-short = Nd.
not-necessary = Już niepotrzebne
confirmed = Potwierdzono
inspection-passed = OK
inspection-failed = Nie OK
defect-fixed = Usunięta
decide = Ustal
calculate = Oblicz
revoke = Odwołaj
limits-are = Granice: { $range }{ $unit }
previous-is = Poprzednio: { $value }
group-quota = Grupa: ukończono { $finished }, wymagane: { $needed }
outside-task-limits = Poza granicami
inputs-changed = Dane wejściowe się zmieniły
result-conflicts = Twój wynik „{ $value }” jest w konflikcie z wynikiem innej osoby
result-rejected = Twój wynik „{ $value }” został odrzucony: { $cause }
confirmed-by = Potwierdził(a) { $name }, { $time }
confirmation-of = Potwierdzenie: { $name }
more-tasks = Jest ich więcej. Otwórz pakiet, aby zobaczyć jego zadania.
more-after-switch = Kolejne zadania pojawią się po rozstrzygnięciu rozgałęzienia.
progress-is = Wykonano { $percent }
confirmed-is = Potwierdzono { $percent }
defects-count = { $n ->
    [one] { $count } otwarta usterka
    [few] { $count } otwarte usterki
   *[many] { $count } otwartych usterek
}
findings-count = { $n ->
    [one] { $count } niezgodność
    [few] { $count } niezgodności
   *[many] { $count } niezgodności
}

## Work: rules

locked-by-package = Pakiet prac jest potwierdzony. Odwołaj potwierdzenie, aby wprowadzić zmiany
in-template = To jest część szablonu
finishes-by-itself = Kończy się automatycznie wraz ze swoją gałęzią
branch-not-taken = Rozgałęzienie nie otworzyło tej gałęzi
waits-for = Czeka na: { $name }
waits-for-absent = Czeka na zadanie, którego nie ma na tym urządzeniu
not-a-task = Obiekt { $name } nie jest zadaniem
not-a-package = Obiekt { $name } nie jest pakietem prac
not-a-template = Obiekt { $name } nie jest szablonem pakietu prac
only-tasks-follow = Tylko zadanie może mieć poprzedniki
sequence-cycle = Zadanie { $name } nie może czekać na „{ $before }”: powstałby cykl
takes-no-value = Zadanie { $name } nie przyjmuje wartości
progress-range = Zadanie { $name } przyjmuje liczbę od 0 do 100
findings-unseen = Od potwierdzenia na tym urządzeniu pojawiła się niezgodność. Sprawdź ją i potwierdź ponownie
predecessor-in-template = { $name } należy do szablonu i nigdy nie zostanie ukończone
result-not-accepted = Wynik zadania, który zapisał tę wartość, nie został przyjęty
later-work-relies = Późniejsza praca nad { $name } opiera się na tym. Najpierw wycofaj ją albo całą gałąź
work-out-again = Dane wejściowe { $name } zmieniły się. Najpierw oblicz je ponownie
package-empty = Ten pakiet nie ma zadań
tasks-still-open = { $n ->
    [one] { $count } zadanie jest nadal otwarte
    [few] { $count } zadania są nadal otwarte
   *[many] { $count } zadań jest nadal otwartych
}
packages-still-open = { $n ->
    [one] Zawiera { $count } niepotwierdzony pakiet
    [few] Zawiera { $count } niepotwierdzone pakiety
   *[many] Zawiera { $count } niepotwierdzonych pakietów
}
needs-picture = Najpierw zrób zdjęcie do zadania { $name }
picture-not-here = Pliku { $file } nie ma na tym urządzeniu. Pobierz go lub zrób nowe zdjęcie
expression-wrong = Nie można odczytać wyrażenia: { $cause }
expression-gives-nothing = Wyrażenie zadania { $name } nie daje wyniku. Rozgałęzienie wymaga true lub false, a obliczenie – liczby
key-form = Klucz to jedno słowo z liter, cyfr i znaków _, inne niż „Owner”
key-unknown = Żadne zadanie na tym urządzeniu nie ma klucza „{ $key }”
input-missing = Zadanie { $name } nie ma wartości
owner-absent = Wyposażenia, którego dotyczy to zadanie, nie ma na tym urządzeniu. Najpierw je pobierz
owner-lacks-value = Wyposażenie nie ma wartości o nazwie „{ $name }”

## Work: approval

ask-supervisor = Poproś przełożonego
needs-approval = Wymaga zatwierdzenia przez przełożonego
needs-no-approval = Zadanie { $name } nie wymaga zatwierdzenia
supervisor-scans = Przekaż urządzenie przełożonemu, aby zeskanował swój tag.
tag-unknown = To nie jest tag przełożonego
may-not-approve = { $name } nie może zatwierdzić tego zadania. Wymagany zatwierdzający: „{ $approver }”
pin-of = PIN: { $name }
approve = Zatwierdź
approved-by = Zatwierdził(a) { $name }
pin-wrong = { $n ->
    [one] Błędny PIN. Pozostała { $count } próba
    [few] Błędny PIN. Pozostały { $count } próby
   *[many] Błędny PIN. Pozostało { $count } prób
}
pin-wrong-again = Trzy razy podano błędny PIN. Zeskanuj tag ponownie
scan-tag-again = Zeskanuj tag ponownie

## Work: planning

my-work = Moje prace
my-work-meaning = Prace przypisane do Ciebie lub Twoich grup
by-due-date = Według terminu
by-distance = Według odległości
take-offline = Pobierz offline
take-all-offline = Pobierz wszystko offline
taking-offline = Pobieranie prac wraz z wyposażeniem i dokumentami…
nothing-assigned = Nie masz przypisanych otwartych prac.
overdue = Po terminie
timeline = Oś czasu
new-work-package = Nowy pakiet prac
work-template = Szablon
no-work-templates = Nie znaleziono szablonu. Utwórz obiekt klasy „Work package template” i dodaj do niego zadania.
packages-created = { $n ->
    [one] Utworzono { $count } pakiet prac
    [few] Utworzono { $count } pakiety prac
   *[many] Utworzono { $count } pakietów prac
}
report-defect = Zgłoś usterkę
defect = Usterka
defect-on = Usterka: { $name }
what-is-wrong = Co jest nie tak?
defect-needs-text = Opisz, co jest nie tak
defect-reported = Zgłoszono usterkę
the-defect = zgłoszenie usterki obiektu { $name }

## Work: the report

report = Raport
work-report = Raport z prac
report-draft = Wersja robocza: ten pakiet prac nie jest potwierdzony.
report-unsettled = Niektóre wyniki są w konflikcie lub zostały odrzucone. Ten raport pokazuje wyniki z serwera.
report-made = { $project } · { $time } ({ $zone })
report-too-large = Raport mieści najwyżej { $rows } zadań i { $documents } dokumentów. Wybierz pakiet podrzędny
task = Zadanie
tasks = Zadania
limits = Granice
recorded = Zarejestrowano
findings = Niezgodności
progress-of-tasks = { $percent }% (zadania: { $done } z { $total })
defects-on-equipment = Usterki wyposażenia
photos = Zdjęcia
further-documents = Pozostałe dokumenty
page-of-document = { $name }, strona { $page }
not-shown = Nie pokazano dokumentu { $name }: { $cause }

## Imports and exports

model-changed = Model danych zmienił się od czasu tej edycji. { $cause }
admins-only = Może to zrobić tylko administrator
table-too-large-to-send = Tabelę większą niż { $limit } trzeba zaimportować na serwerze
worksheet = Arkusz
encoding = Kodowanie
is-an-export = To jest eksport, więc każdy wiersz wskazuje swój obiekt.
leave-out = Pomiń
check-the-table = Sprawdź tabelę
ambiguous-date = Kolumna „{ $column }”: „{ $value }” w wierszu { $row } może zaczynać się od dnia albo od miesiąca.
ambiguous-number = Kolumna „{ $column }”: „{ $value }” w wierszu { $row } może mieć część dziesiętną albo tysiące.
no-row-imported = Nie udało się zaimportować żadnego wiersza. { $cause }
table-imported = Tabela została zaimportowana
nothing-changed-yet = Nic jeszcze nie zmieniono
import-counts = Nowe: { $created }. Zaktualizowane: { $updated }. Bez zmian: { $unchanged }. Pominięte: { $failed }.
objects-exported = Wyeksportowane obiekty: { $count }
export-partial = Zawiera tylko to, co jest na tym urządzeniu. Pobierz gałąź, aby wyeksportować całość.
file-format = Format
only-as-listed = Tylko lista, tak jak jest posortowana i przefiltrowana
export-table-meaning = Jeden wiersz na obiekt, z niewysłanymi zmianami i bez dokumentów.
export-table = Eksportuj jako tabelę
import-table = Importuj tabelę
export-name = Eksportuj: { $name }
import-below = Importuj do: { $name }

no-such-parameter = { $action } nie ma parametru „{ $name }”
no-such-action = Nie ma akcji „{ $name }”
action-does-not-apply = „{ $action }” nie ma tu zastosowania
action-not-yours = Nie możesz uruchomić „{ $action }”
script-failed = Skrypt { $file } zawiódł w wierszu { $line }: { $cause }
script-too-long = Działa zbyt długo
script-too-deep = Jego funkcje wywołują się zbyt głęboko
script-too-large = Potrzebuje zbyt dużo pamięci
script-object-missing = Obiektu tu nie ma lub jest przed Tobą ukryty
scripts-endless = Skrypt { $file } bez końca reaguje na własne zmiany
settle-first = { $name } ma konflikt lub odrzuconą wartość. Najpierw to rozstrzygnij
script-too-many-objects = Skrypt może wymienić najwyżej { $most } obiektów
cause-not-accepted = Reguła wprowadziła tę zmianę dla edycji, której nie przyjęto
the-action = akcję „{ $name }”
commit-before-action = Ta akcja działa na serwerze. Najpierw wyślij obiekt
notice-created = { $user }: utworzono { $name }
notice-changed = { $user }: zmieniono { $name }
notice-deleted = { $user }: usunięto { $name }
notice-restored = { $user }: przywrócono { $name }
action-done = Gotowe: { $name }.
runs-on-server = Wymaga serwera
no-actions = Żadna akcja nie dotyczy tych obiektów.
run = Uruchom
run-an-action = Uruchom akcję
run-on = Uruchom dla wszystkich ({ $count })
run-on-rest = Uruchom dla reszty ({ $count })
batch-checking = Sprawdzanie: { $done } z { $total }
batch-running = W toku: { $done } z { $total }
batch-paused = Wstrzymano na { $done } z { $total }
batch-doubtful = Nie powiodłoby się { $failed } z { $total }. Nic nie zmieniono.
batch-not-started = Przerwano. Nic nie zmieniono.
batch-aborted = Przerwano. Gotowe: { $done }. Nieudane: { $failed }. Bez zmian: { $left }.
batch-finished = Gotowe: { $done }. Nieudane: { $failed }.
abort = Przerwij
pause = Wstrzymaj
watch = Obserwuj
watch-explained = Dowiesz się, gdy ktoś inny wyśle zmianę.
watched-object = Tylko { $name }
watched-branch = { $name } i wszystko poniżej
watched-class = Wszystkie z klasy { $name }
stop-watching = Przestań obserwować
watches-count = Co obserwujesz ({ $count })
inbox = Skrzynka odbiorcza
inbox-empty = Jeszcze nic. Aby dowiadywać się o zmianach, wybierz przy obiekcie Akcje, Obserwuj.
unread-count = Nieprzeczytane: { $count }
notice-new = Nowe
mark-all-read = Oznacz wszystkie jako przeczytane
live-offline = Brak połączenia z serwerem. To ostatnia otrzymana wartość.
live-needs-server = Wartość na żywo wymaga serwera.
live-stale = Źródło milczy zbyt długo.
live-uncertain = Źródło nie ręczy za tę wartość.
quality-good = Na żywo, dobra jakość
quality-uncertain = Niepewna jakość
quality-bad = Zła jakość
quality-stale = Nieaktualne

## Built-in classes

class-document = Dokument
class-mark = Znacznik
class-beacon = Beacon
class-task-owner = Właściciel zadań
class-package = Pakiet prac
class-template = Szablon pakietu prac
class-defect = Zgłoszenie usterki
class-check = Zadanie kontrolne
class-inspection = Zadanie inspekcyjne
class-measurement = Zadanie pomiarowe
class-progress = Zadanie z postępem
class-signature = Zadanie z podpisem
class-picture = Zadanie ze zdjęciem
class-supervisor = Zadanie przełożonego
class-switch = Zadanie rozgałęziające
class-switch-end = Koniec rozgałęzienia
class-calculation = Zadanie obliczeniowe
