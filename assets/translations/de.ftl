# Machine-made from en.ftl.

## Fields and types

name = Name
description = Beschreibung
position = Position
parent = Übergeordnetes Objekt
deleted = Gelöscht
yes = Ja
no = Nein
type-boolean = Ja oder Nein
type-integer = ganze Zahl
type-number = Zahl
type-text = Text
type-date = Datum
type-position = Position
type-reference = Objekt

## Rules for values

read-only = { $name } ist schreibgeschützt
takes = { $name } erwartet { $expected }
takes-not = { $name } erwartet { $expected }, nicht „{ $typed }“
expected-boolean = Ja oder Nein
expected-integer = eine ganze Zahl
expected-number = eine Zahl
expected-text = Text
expected-date = ein gültiges Datum wie 2025-03-31
expected-position = einen Breiten- und einen Längengrad wie 48.21, 16.37
expected-reference = ein Objekt
two-numbers = { $name }: „{ $typed }“ kann zwei Zahlen bedeuten. Geben Sie { $whole } oder { $fraction } ein
name-length = Ein Name hat 1 bis { $most } Zeichen
trait-name-length = Der Name eines Merkmals hat 1 bis { $most } Zeichen
trait-hides = Ein Merkmal darf die Eigenschaft { $name } nicht verdecken
text-too-large = { $name } fasst höchstens 1 MiB Text
outside-limits = { $name } muss { $range }{ $unit } betragen, nicht { $value }
normal-is = Normalbereich: { $range }{ $unit }
range-between = { $min } bis { $max }
range-from = mindestens { $min }
range-to = höchstens { $max }
range-any = eine beliebige Zahl
property-gone = Das Objekt hat diese Eigenschaft nicht mehr
change-malformed = Die Änderung ist fehlerhaft

## Rights and locks

may-not-edit-field = Sie haben keine Berechtigung, { $name } zu bearbeiten
may-not-edit = Sie haben keine Berechtigung, dies zu bearbeiten
may-not-create = Sie haben keine Berechtigung, dies hier anzulegen
may-not-delete = Sie haben keine Berechtigung, dies zu löschen
checked-out-by = Dieser Zweig ist von { $user } ausgecheckt
part-checked-out-by = Ein Teil dieses Zweigs ist von { $user } ausgecheckt
too-deep = Der Baum darf höchstens { $most } Ebenen tief sein
too-many-passwords = { $n ->
    [one] Zu viele falsche Passwörter. Versuchen Sie es in { $count } Sekunde erneut
   *[other] Zu viele falsche Passwörter. Versuchen Sie es in { $count } Sekunden erneut
}
may-not-view = Sie haben keine Berechtigung, dies anzusehen
project-has-no-values = Das Projekt hat keine Werte
move-below-itself = Ein Objekt kann nicht unter sich selbst verschoben werden
target-in-bin = Das Ziel liegt im Papierkorb
class-gone = Das Projekt hat diese Klasse nicht mehr
viewer-only = Ihr Konto darf ansehen, aber nicht bearbeiten

## Editing

new-object-too-large = Ein neues Objekt fasst höchstens 8 MiB. Senden Sie es, bevor Sie mehr hinzufügen
copy-too-large = Höchstens { $most } Objekte können auf einmal kopiert werden
copy-incomplete = { $name } ist nicht vollständig auf diesem Gerät. Laden Sie es zuerst herunter
changed-again = { $name } wurde seitdem erneut geändert
overtaken = Jemand anderes hat diesen Wert inzwischen geändert. Er lautet jetzt „{ $value }“
overtaken-empty = Jemand anderes hat diesen Wert inzwischen geändert. Er ist jetzt leer
others-below = Jemand anderes hat inzwischen { $name } darunter abgelegt
moved-meanwhile = { $name } wurde inzwischen verschoben. Fügen Sie es noch einmal ein, um es trotzdem hierher zu verschieben
object-missing = Dieses Objekt ist nicht auf dem Gerät
data-newer = Die Daten auf diesem Gerät stammen aus einer neueren Version von Walkdown. Aktualisieren Sie die App
database-failed = Fehler in der Datenbank des Geräts: { $cause }
the-edit = Änderung von { $field } an { $name }
the-creation = Anlegen von { $name }
the-copy = Kopieren von { $name }
the-move = Verschieben von { $name }
the-deletion = Löschen von { $name }
the-restoring = Wiederherstellen von { $name }
the-choice = Ihre Entscheidung zu { $name }
the-revert = Zurücksetzen
cannot-undo = Rückgängig nicht möglich: { $what }. { $cause }
settled-already = Diese Änderung ist bereits geklärt
restore-first = Dieses Objekt liegt im Papierkorb. Stellen Sie es zuerst wieder her
not-a-branch = Dies ist kein heruntergeladener Zweig
branch-has-changes = Dieser Zweig hat ungesendete Änderungen. Senden Sie sie zuerst oder setzen Sie sie zurück
answer-too-late = Die Antwort kam zu spät, um verwendet zu werden

## The server's refusals

device-waiting = Dieses Gerät ist noch nicht zugelassen. Nennen Sie einem Administrator seine ID: { $id }
device-revoked = Ein Administrator hat diesem Gerät die Zulassung entzogen ({ $id })
server-lacks-object = Der Server hat dieses Objekt nicht, oder Sie dürfen es nicht mehr ansehen
server-lacks-place = Der Server hat das Ziel nicht, oder Sie dürfen es nicht mehr ansehen
wrong-login = Der Benutzername oder das Passwort ist falsch
login-expired-again = Die Anmeldung ist abgelaufen. Melden Sie sich erneut an
server-has-object = Der Server hat dieses Objekt bereits
holds-locked = Es enthält Objekte, die ausgecheckt sind oder die Sie nicht ändern dürfen
server-no-such-object = Der Server hat kein solches Objekt für Sie

## Connecting

server-busy = Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal
server-out-of-reach = Der Server unter { $address } ist nicht erreichbar ({ $cause })
no-server-there = Unter { $address } antwortet kein Walkdown-Server (HTTP { $status })
not-a-profile = { $file } ist kein Profil: { $cause }
no-such-profile = Es gibt kein Profil { $name }
cannot-write = { $path } kann nicht geschrieben werden: { $cause }
log-in-to-open = Melden Sie sich an, um dieses Projekt zu öffnen
no-password = Dieses Projekt hat kein Passwort
wrong-password = Das Passwort ist falsch
no-project-open = Kein Projekt ist geöffnet. Melden Sie sich zuerst an
check-in-first = Sie haben diesen Zweig ausgecheckt. Checken Sie ihn zuerst ein
not-an-address = Das ist keine Serveradresse. Eine solche sieht so aus: https://plant.example:7450
plain-http = Diese Adresse nutzt einfaches HTTP. Ihr Passwort und Ihre Daten gehen unverschlüsselt durchs Netz
no-certificate = Die Datei der Zertifizierungsstelle enthält kein Zertifikat im PEM-Format
untrusted-authority = sein Zertifikat stammt von einer Zertifizierungsstelle, der dieses Gerät nicht vertraut
not-https = er unterstützt kein HTTPS
profile-needs-name = Ein Profil braucht einen Namen
profile-folder = Der Vorlagenordner eines Profils muss unter dem Ordner „templates“ liegen
no-default-profile = Es gibt kein Standardprofil. Geben Sie eine Adresse an
no-uncommitted-work = Es gibt keine ungesendete Arbeit
nothing-to-undo = Es gibt nichts rückgängig zu machen
held-back = Sie wartet auf ein neues Objekt, das abgelehnt wurde
in-bin = Dieses Objekt liegt im Papierkorb

## Amounts and times

objects = { $n ->
    [one] { $count } Objekt
   *[other] { $count } Objekte
}
levels = { $n ->
    [one] { $count } Ebene
   *[other] { $count } Ebenen
}
uncommitted-changes-count = { $n ->
    [one] { $count } ungesendete Änderung
   *[other] { $count } ungesendete Änderungen
}
just-now = gerade eben
minutes-ago = { $n ->
    [one] vor { $count } Minute
   *[other] vor { $count } Minuten
}
hours-ago = { $n ->
    [one] vor { $count } Stunde
   *[other] vor { $count } Stunden
}
days-ago = { $n ->
    [one] vor { $count } Tag
   *[other] vor { $count } Tagen
}
not-on-device = Nicht auf diesem Gerät

## The window

app-stopped = Walkdown wurde beendet. Starten Sie es neu; gespeicherte Arbeit ist sicher
token-missing = Öffnen Sie die ganze Adresse, die walkdown-cli ausgegeben hat, samt Token
undo = Rückgängig
close = Schließen
undid = Rückgängig gemacht: { $what }.
undo-what = Rückgängig: { $what }
not-saved = Nicht gespeichert. { $cause }
save-again = { $cause }. Speichern Sie erneut, um ihn zu ersetzen, oder drücken Sie Esc
pick-field = { $name } wählen
file-too-large-to-read = { $file } ist größer als 64 MiB; mehr liest die App nicht
file-unreadable = { $file } kann nicht gelesen werden
only-user-confirms = Hier kann nur die angemeldete Person, { $user }, bestätigen.
previous-year = Voriges Jahr
previous-month = Voriger Monat
next-month = Nächster Monat
next-year = Nächstes Jahr
clear = Leeren
today = Heute
pick-a-date = Datum wählen
date = Datum
online-meaning = Sendet Ihre Änderungen und holt die der anderen, automatisch.
manual-meaning = Holt die Änderungen der anderen automatisch. Sendet Ihre, wenn Sie auf „Senden“ tippen.
offline-meaning = Nutzt das Netz nur, wenn Sie auf „Senden“, „Abgleichen“ oder „Herunterladen“ tippen.
sync-mode = Abgleichmodus
online = Online
manual = Manuell
offline = Offline
system-language = Wie das System
language = Sprache
leads-nowhere = Diese Schaltfläche führt zu keinem Objekt.
cannot-be-set = Nicht gespeichert. Dieses Feld führt zu nichts, was sich setzen lässt.
project = Projekt
resume-download = Download fortsetzen
download-all = Alles herunterladen
download = Herunterladen
project-empty = Dieses Projekt hat noch keine Objekte.
nothing-below = Unter diesem Objekt liegt nichts.
loading-from-the-server = Wird vom Server geladen…
branch-not-here = Dieser Zweig ist nicht auf dem Gerät. Laden Sie ihn herunter, wenn der Server erreichbar ist.
list-partly-here = Nur ein Teil dieser Liste ist auf dem Gerät.
open-an-object = Öffnen Sie ein Objekt, um seine Eigenschaften zu sehen.
properties = Eigenschaften
location = Standort
object = Objekt
list = Liste
details = Details
on-this-device = Auf diesem Gerät
new-object = Neues Objekt
children = Unterobjekte
has-uncommitted-changes = Hat ungesendete Änderungen
partly-on-this-device = Teilweise auf diesem Gerät
not-downloaded = Nicht heruntergeladen
documents = Dokumente
restore = Wiederherstellen
saved = Gespeichert
revert = Zurücksetzen
history = Verlauf
traits = Merkmale

## Changes and conflicts

is-deleted = gelöscht
is-not-deleted = nicht gelöscht
no-value = kein Wert
created-in = Angelegt in { $parent }
moved-from-to = Verschoben: { $old } → { $new }
conflict-deleted = Konflikt: Sie haben „{ $mine }“ statt „{ $theirs }“ gesetzt, aber { $who } hat { $name } gelöscht.
conflict-set = Konflikt: Sie haben „{ $mine }“ gesetzt, aber { $who } hat „{ $theirs }“ gesetzt.
rejected-edit = Ihre Eingabe „{ $mine }“ wurde abgelehnt. { $reason }.
rejected-change = Abgelehnt: { $change }. { $reason }.
reverted = { $n ->
    [one] { $count } Änderung zurückgesetzt.
   *[other] { $count } Änderungen zurückgesetzt.
}
changes-saved = { $n ->
    [one] { $count } Änderung auf diesem Gerät gespeichert
   *[other] { $count } Änderungen auf diesem Gerät gespeichert
}
and-deleted = { $value }, und { $name } gelöscht
object-left = Ein nicht mehr verfügbares Objekt
deleted-objects = { $n ->
    [one] { $count } gelöschtes Objekt, mit allem, was darunter lag
   *[other] { $count } gelöschte Objekte, mit allem, was darunter lag
}
restored-name = { $name } wiederhergestellt.
deleted-name = { $name } gelöscht.
moved-name = { $name } verschoben.
copied-name = { $name } kopiert.
move-into = { $name } nach { $target } verschieben
copy-into = { $name } nach { $target } kopieren
move-where = { $name } verschieben: Öffnen Sie das Ziel
copy-where = { $name } kopieren: Öffnen Sie das Ziel
history-of = Verlauf von { $name }
entered-at = (eingegeben { $time } laut Geräteuhr)
former-property = Eine frühere Eigenschaft
new-in = Neu in { $name }
committed-count = { $n ->
    [one] { $count } Änderung gesendet.
   *[other] { $count } Änderungen gesendet.
}
updated-count = { $n ->
    [one] { $count } Objekt aktualisiert.
   *[other] { $count } Objekte aktualisiert.
}
conflicts-count = { $n ->
    [one] { $count } Konflikt zu klären.
   *[other] { $count } Konflikte zu klären.
}
rejected-count = { $n ->
    [one] Der Server hat { $count } Änderung abgelehnt.
   *[other] Der Server hat { $count } Änderungen abgelehnt.
}
work-is-safe = { $cause }. Ihre Arbeit ist auf diesem Gerät sicher.
restored = Wiederhergestellt
restore-it = Wiederherstellen
keep-mine = Meine behalten
try-again = Wiederholen
keep-theirs = Andere behalten
discard = Verwerfen
nothing-to-revert = Es gibt nichts zurückzusetzen.
someone-else = jemand anderes
bin-empty = Auf diesem Gerät ist nichts gelöscht
loading = Wird geladen…
bin = Papierkorb
all-committed = Alles ist gesendet
export = Exportieren
revert-all = Alle zurücksetzen
uncommitted-changes = Ungesendete Änderungen
show-more = Mehr anzeigen
pending = Ausstehend
conflict = Konflikt
rejected = Abgelehnt
commit-this = Diese senden
original = Original
mine = Meine
theirs = Andere
new-object-below = Neues Unterobjekt
copy = Kopieren
move = Verschieben
delete = Löschen
download-or-check-out = Herunterladen oder auschecken
commit-this-object = Dieses Objekt senden
revert-this-object = Dieses Objekt zurücksetzen
commit-this-branch = Diesen Zweig senden
revert-this-branch = Diesen Zweig zurücksetzen
no-classes = Das Projekt hat noch keine Klassen
saving = Speichern…
class = Klasse
create = Anlegen
writing = Schreiben…
checking = Prüfen…
export-meaning = Ein Administrator kann die Datei in Ihrem Namen auf dem Server einspielen. Die Änderungen bleiben auch hier und zählen nie doppelt.
your-password = Ihr Passwort
write-the-file = Datei schreiben
give-to-admin = Geben Sie diese Datei Ihrem Administrator:
no-records = Es wurde noch keine Änderung gesendet.
moving = Verschieben…
copying = Kopieren…
pasting = Einfügen…
paste-here = Hier einfügen
cancel = Abbrechen
up-to-date = Alles ist aktuell.
log-in-again = Erneut anmelden
login-expired-safe = Ihre Anmeldung ist abgelaufen. Ihre Arbeit ist auf diesem Gerät sicher.

## Offline branches

updated-ago = { $age } aktualisiert
objects-of = { $objects } von { $total }
levels-deep = { $n ->
    [one] { $count } Ebene tief
   *[other] { $count } Ebenen tief
}
branch-hidden = Ein Zweig, den Sie nicht mehr ansehen dürfen
download-name = { $name } herunterladen
download-size = { $objects }, etwa { $size }
download-waits = { $cause }. Der Download bleibt in der Warteschlange.
download-stopped = Der Download von { $name } wurde gestoppt. { $cause }.
downloading-name = { $name } wird heruntergeladen…
downloading-progress = { $n ->
    [one] { $name } wird heruntergeladen: { $received } von { $count } Objekt
   *[other] { $name } wird heruntergeladen: { $received } von { $count } Objekten
}
more-queued = ({ $count } weitere in der Warteschlange)
no-branches = Noch keine. Öffnen Sie einen Zweig und tippen Sie auf „Herunterladen“
branches-meaning = Diese funktionieren ohne Netz
offline-branches = Offline-Zweige
complete = Vollständig
downloading = Download läuft
in-the-queue = In Warteschlange
cancelled = Abgebrochen
stopped = Gestoppt
branch-up-to-date = Der Zweig ist aktuell.
checked-out = Ausgecheckt
resume = Fortsetzen
refresh = Aktualisieren
check-in = Einchecken
check-out = Auschecken
yes-remove-it = Ja, entfernen
keep-it = Behalten
remove = Entfernen
asking-size = Größe wird beim Server abgefragt…
starting = Starten…
checking-out = Auschecken…
depth = Tiefe
everything-below = Alles darunter
check-out-meaning = Auschecken, um ihn für andere zu sperren
start-download = Download starten

## Bars, menus and settings

logged-in-as = Sie sind als { $user } angemeldet. Beim Abmelden bleibt Ihre ungesendete Arbeit für Sie erhalten.
first-hits = { $n ->
    [one] Das erste { $count } Objekt. Grenzen Sie mit einem weiteren Wort ein
   *[other] Die ersten { $count } Objekte. Grenzen Sie mit einem weiteren Wort ein
}
expand-name = { $name } aufklappen
clock-ahead = Die Uhr dieses Geräts geht gegenüber dem Server stark vor. Der Abgleich funktioniert trotzdem.
clock-behind = Die Uhr dieses Geräts geht gegenüber dem Server stark nach. Der Abgleich funktioniert trotzdem.
log-out = Abmelden
switch-project = Projekt wechseln
settings = Einstellungen
menu = Menü
export-uncommitted-work = Ungesendete Arbeit exportieren
in-keyring = Schlüsselbund des Systems
in-file = Datei, die nur dieser Systembenutzer lesen kann
connection = Verbindung
user = Benutzer
profile = Profil
server = Server
this-device = Dieses Gerät
login-kept-in = Speicherort der Anmeldung
templates = Vorlagen
developer-mode-key = Entwicklermodus (F12)
strict-templates = Fehler anzeigen, wenn eine von einem Objekt genannte Vorlage fehlt
no-template-name = { $name } ist nicht der Name einer Vorlage
device-id = Geräte-ID
data-folder = Datenordner
app-version = Version
display = Anzeige
theme = Farbschema
theme-light = Hell
theme-dark = Dunkel
copy-link = Link kopieren
link-fails = Der Link lässt sich in diesem Projekt nicht öffnen. { $cause }
export-diagnostics = Diagnose exportieren
diagnostics = Diagnosedaten
diagnostics-meaning = Eine Datei für den Support mit den Einstellungen und dem Protokoll. Sie enthält keine Passwörter, Schlüssel oder Werte.
no-connection = Keine Verbindung
login-expired = Anmeldung abgelaufen
sync-fails = Abgleichfehler
on-request = Auf Anfrage
connected = Verbunden
connecting = Verbindet
search = Suchen
uncommitted = ungesendet
commit = Senden
sync = Abgleichen
path = Pfad
back = Zurück
top = Oberste Ebene
actions = Aktionen
panes = Bereiche
browse = Objekte
changes = Änderungen
tree = Baum
nothing-matches = Keine Treffer
searching = Suche läuft…
search-results = Suchergebnisse
searched-device-only = Durchsucht wurde nur, was auf diesem Gerät ist.
more-in-the-list = Mehr in der Liste…

## The first screen

user-at = { $user } auf { $server }
edit-name = { $name } bearbeiten
default = Standard
guessed = { $name } (vermutet)
import-rows = { $n ->
    [one] { $count } Zeile importieren
   *[other] { $count } Zeilen importieren
}
imported-rows = { $n ->
    [one] { $count } Zeile importiert.
   *[other] { $count } Zeilen importiert.
}
rows-left-out = { $n ->
    [one] { $count } Zeile wurde ausgelassen.
   *[other] { $count } Zeilen wurden ausgelassen.
}
logging-in = Anmelden…
logged-in-offline = Der Server ist nicht erreichbar, daher sind Sie nur auf diesem Gerät angemeldet.
server-address-or-profile = Serveradresse oder Profil
user-name = Benutzername
password = Passwort
log-in = Anmelden
tagline = Die Technik Ihrer Anlage, mit oder ohne Netz.
start-from-a-spreadsheet = Mit einer Tabelle beginnen
connect-to-a-server = Mit einem Server verbinden
kept-on-this-device = Auf diesem Gerät gespeichert
opening = Öffnen…
your-projects = Ihre Projekte
add-another = Weiteres hinzufügen
try-the-demo-plant = Demo-Anlage ausprobieren
demo-meaning = Ein Wasserwerk zum Ansehen und Bearbeiten
building-the-demo-plant = Demo-Anlage wird erstellt…
spreadsheet-meaning = Aus einem Anlagenverzeichnis (CSV oder XLSX) ein Projekt machen
server-meaning = Beim Projekt Ihres Teams anmelden
reading = Lesen…
profiles = Profile
new-profile = Neues Profil
import-xml = XML importieren
authority-set = Eine private Zertifizierungsstelle ist hinterlegt
authority-add = Private Zertifizierungsstelle hinzufügen
removing = Entfernen…
server-address = Serveradresse
template-folder = Vorlagenordner
use-by-default = Als Standard verwenden
save = Speichern
choose-table = Tabelle wählen: CSV, Excel oder ODS
reading-the-table = Tabelle wird gelesen…
importing = Importieren…
decimal-point = Punkt: 1,234.5
decimal-comma = Komma: 1.234,5
day-first = Tag zuerst: 31/12/2025
month-first = Monat zuerst: 12/31/2025
decimal-mark = Dezimalzeichen
as-the-file-shows = Wie in der Datei
date-order = Datumsreihenfolge
none = Keine
key = Schlüssel
group-by = Gruppieren nach
then-by = Dann nach
key-of-the-parent-row = Schlüssel der übergeordneten Zeile
column = Spalte
read-as = Lesen als
example = Beispiel
open-the-project = Projekt öffnen

## Developer mode

template-is-default = ist die Standardvorlage.
template-from-server = kommt vom Server.
template-from-folder = liegt in Ihrem Vorlagenordner. Nach dem Speichern wird sie neu geladen.
copy-to-my-template-folder = In meinen Vorlagenordner kopieren
developer-mode = Entwicklermodus
choose-template = Wählen Sie eine Vorlage hier oder auf dem Bildschirm per Rechtsklick oder langem Drücken.
failed-bindings = Fehlgeschlagene Bindungen
view-model = View-Model
copied-to = Kopiert nach { $path }

## Types and settings of properties

type-instant = Datum und Uhrzeit
type-signature = Unterschrift
type-file = Datei
type-chart = Diagramm
type-xml = XML
type-code = Quellcode
type-bytes = Bytes
expected-instant = eine Zeitangabe mit Zeitzone wie 2025-03-31T14:30+01:00
expected-signature = eine Unterschrift
expected-file = eine Datei
expected-chart = Zahlenpaare wie 0 12.5; 10 11
expected-bytes = Bytes in Base64
value-too-large = { $name } fasst höchstens 1 MiB
too-many-points = { $name } fasst höchstens { $most } Punkte
required = { $name } braucht einen Wert
length-from = { $n ->
    [one] { $name } erwartet mindestens { $count } Zeichen
   *[other] { $name } erwartet mindestens { $count } Zeichen
}
length-between = { $n ->
    [one] { $name } erwartet { $least } bis { $count } Zeichen
   *[other] { $name } erwartet { $least } bis { $count } Zeichen
}
only-endings = { $name } akzeptiert nur Dateien dieser Typen: { $endings }
file-name = Ein Dateiname hat 1 bis 255 Zeichen und keine Schrägstriche
file-too-large = { $file } ist größer als { $limit }; mehr lässt dieses Projekt nicht zu
not-a-choice = { $name } erwartet einen dieser Werte: { $choices }
not-offered = „{ $value }“ steht hier für { $name } nicht zur Auswahl
trait-twice = Das Objekt hat bereits ein Merkmal { $name }
safety-instructions = Sicherheitshinweise
bytes-count = { $n ->
    [one] { $count } Byte
   *[other] { $count } Bytes
}
points-count = { $n ->
    [one] { $count } Punkt
   *[other] { $count } Punkte
}
signed = Unterschrieben

## Queries

no-such-class = Es gibt keine Klasse { $name }
query-needs-field = Eine Bedingung in einer Abfrage braucht ein Feld und einen Operator
query-needs-value = Die Bedingung für { $name } braucht einen Wert
query-needs-pair = Der Bereich für { $name } braucht zwei Grenzen
query-bad-offset = „{ $text }“ ist kein Zeitversatz wie -30d oder 2h
query-too-large = Eine Abfrage darf höchstens { $most } Teile haben
query-bad-branch = Der Zweig einer Abfrage muss die ID eines Objekts sein
allowed-is = Zulässiger Bereich: { $range }{ $unit }
needs-password = Zum Ändern von { $name } ist Ihr Passwort nötig
count = Anzahl
count-of = Anzahl von { $name }
sum-of = Summe von { $name }
average-of = Mittelwert von { $name }
min-of = Minimum von { $name }
max-of = Maximum von { $name }
deviation-of = Standardabweichung von { $name }
variance-of = Varianz von { $name }
aggregate-needs-field = Jede Aggregatfunktion außer count braucht ein Feld

## Files

server-lacks-file = Der Server hat die Datei { $file } nicht
file-not-here = { $file } ist nicht auf diesem Gerät. { $cause }
server-no-such-file = Der Server hat keine solche Datei für Sie
too-many-objects = Höchstens { $most } Objekte können auf einmal bearbeitet werden
on-object = { $name }: { $cause }
no-longer-offered = Dies steht nicht mehr zur Auswahl
instructions-changed = Die Hinweise haben sich geändert. Lesen Sie sie erneut
the-edits = { $n ->
    [one] Änderung von { $field } an { $count } Objekt
   *[other] Änderung von { $field } an { $count } Objekten
}

## Editors

number-read-as = Gelesen als { $value }
date-pattern-day = TT
date-pattern-month = MM
date-pattern-year = JJJJ
expected-local-time = ein Datum mit Uhrzeit wie { $example }
now = Jetzt
choose = Wählen…
done = Fertig
confirm = Bestätigen
confirm-password = Mit Ihrem Passwort bestätigen
validated-by = Validiert von { $user }, { $time }
not-validated = Noch nicht validiert
latitude = Breitengrad
longitude = Längengrad
height-in-metres = Höhe in Metern
measured-from = Gemessen ab
level-ground = Boden
level-sea = Meeresspiegel
level-ellipsoid = Ellipsoid
height-above = { $metres } m über dem { $level }
sign = Unterschreiben
sign-here = Hier unterschreiben
start-again = Neu beginnen
chart-lines = Ein Punkt pro Zeile: x, ein Leerzeichen, y
add-point = Punkt hinzufügen
choose-file = Datei wählen
adding-file = Datei wird hinzugefügt: { $percent } %
save-a-copy = Kopie von { $file } speichern
saved-to = Gespeichert unter { $path }
show-all = Alles anzeigen
open-linked = Verknüpftes Objekt öffnen
trend-of = Trend von { $name }
add-trait = Merkmal hinzufügen
trait = Merkmal
type = Typ
value = Wert
trait-needs-value = Ein Merkmal braucht einen Wert
deleted-trait = Merkmal { $name } gelöscht.
priority-threshold = Eigenschaften mit höherer Priorität als dieser neben der Liste anzeigen
accept-and-open = Akzeptieren und öffnen
safety-meaning = Lesen Sie diese Hinweise, bevor Sie am Objekt arbeiten. Ihre Zustimmung wird mit Ihrem Namen und dem Zeitpunkt protokolliert.
accepted-instructions = Sicherheitshinweise akzeptiert

## Lists

select = Auswählen
select-all = Alle auswählen
selected-count = { $count } ausgewählt
edit-a-property = Eigenschaft ändern
edit-objects = { $n ->
    [one] { $count } Objekt bearbeiten
   *[other] { $count } Objekte bearbeiten
}
property = Eigenschaft
nothing-shared = Diese Objekte haben keine gemeinsame Eigenschaft, die sich bearbeiten lässt
all-have = Derzeit bei allen: { $value }
values-differ = Sie haben derzeit unterschiedliche Werte
saved-on = { $n ->
    [one] An { $count } Objekt gespeichert.
   *[other] An { $count } Objekten gespeichert.
}
sort-and-filter = Sortieren und filtern
sorted-by = Sortiert nach { $name }
filters-count = { $n ->
    [one] { $count } Filter
   *[other] { $count } Filter
}
sort-by = Sortieren nach
usual-order = Übliche Reihenfolge
ascending = Aufsteigend
descending = Absteigend
filter-by = Filtern nach
no-filter = Kein weiterer Filter
condition = Bedingung
reset = Zurücksetzen
apply = Anwenden
op-equal = ist
op-not-equal = ist nicht
op-at-least = ist mindestens
op-at-most = ist höchstens
op-contains = enthält
op-starts-with = beginnt mit
op-empty = ist leer
op-not-empty = ist nicht leer
on-the-server = Auf dem Server
more-on-server = Der Server hat weitere Treffer. Grenzen Sie die Suche ein, um sie zu sehen.
type-to-narrow = Es gibt weitere. Grenzen Sie per Eingabe ein

## Documents

link = Link
on-demand = Bei Bedarf
always-keep = Immer behalten
editable = Bearbeitbar
fit = Einpassung
initial-zoom = Anfangszoom
search-for = Suchen nach
status = Status
author = Autor
shape = Form
revision = Revision { $label }
link-scheme = Ein Link beginnt mit http:// oder https://
file-empty = { $file } ist leer
document-misplaced = Ein Dokument gehört zu einem Objekt und enthält nur seine Markierungen
revisions-are-kept = Eine gesendete Revision bleibt erhalten. Fügen Sie die ältere Datei als neue Revision hinzu
mark-open = Offen
mark-done = Erledigt
mark-rejected = Abgelehnt
mark-pen = Stift
mark-highlighter = Textmarker
mark-line = Linie
mark-arrow = Pfeil
mark-rectangle = Rechteck
mark-ellipse = Ellipse
mark-cloud = Revisionswolke
mark-note = Notiz
mark-stamp = Stempel
mark-distance = Abstand
spot-link = Eckiger Link
spot-round-link = Runder Link
spot-object = Objektkarte
spot-media = Medien
spot-input = Eingabefeld
spot-signature = Unterschriftsfeld
mark-page-zero = Seiten werden ab 1 gezählt
mark-too-few-points = { $n ->
    [one] { $kind } braucht { $count } Punkt
   *[other] { $kind } braucht { $count } Punkte
}
mark-off-page = Die Markierung liegt außerhalb der Seite
mark-width = Die Strichstärke einer Markierung ist größer als 0 und höchstens { $most }
spot-needs-target = Ein Hotspot braucht ein Objekt als Ziel
mark-on-page = { $kind } auf Seite { $page }
file-not-viewable = { $file } ist weder ein PDF noch ein Bild, das Walkdown anzeigen kann
file-misnamed = { $file } enthält nicht, was der Name angibt: Es ist weder ein PDF noch ein Bild
file-damaged = { $file } ist beschädigt und kann nicht angezeigt werden
file-cut-short = { $file } ist unvollständig: Das Ende fehlt
file-locked = { $file } erfordert ein Passwort
file-wrong-password = Das ist nicht das Passwort von { $file }
image-too-large = { $file } hat mehr als { $most } Megapixel
no-such-page = { $file } hat keine Seite { $page }
pdfium-missing = PDFs brauchen die Bibliothek PDFium, die fehlt. Führen Sie „{ $command }“ aus, um sie zu holen
viewer-stopped = { $file } hat die Anzeige zum Absturz gebracht oder zu lange gebraucht. Ihre Arbeit ist sicher
file-failed = { $file }: { $cause }
not-a-document = { $name } ist kein Dokument
revision-unchanged = { $file } ist mit der aktuellen Revision identisch
revision-gone = Diese Revision gibt es nicht mehr
mark-gone = Diese Markierung gibt es nicht mehr
the-revision = Neue Revision von { $name }
the-marking = Markieren von { $name }
no-app = Dafür konnte keine App gestartet werden: { $cause }
never-launched = { $file } hat einen Dateityp, der sich von hier nicht sicher öffnen lässt. Speichern Sie stattdessen eine Kopie
not-taken-in = Was unter { $path } gespeichert wurde, ist noch keine Revision: { $cause }
document-empty = Dieses Dokument hat noch keine Datei
unlock = Entsperren
page-failed = Seite { $page } konnte nicht dargestellt werden
tool-pan = Seite verschieben
select-text = Text auswählen
tool-select = Auswählen, verschieben und Größe ändern
tool-erase = Radierer
crop = Zuschneiden
hot-spot = Hotspot
not-in-text = Nicht im Text
one-of = { $one } von { $all }
find-in-document = Im Dokument suchen
previous-hit = Voriger Treffer
next-hit = Nächster Treffer
viewer = Dokumentanzeige
side-panel = Seitenleiste
zoom = Zoom
zoom-in = Vergrößern
zoom-out = Verkleinern
mark-up = Markieren
document-actions = Exportieren und mehr
page = Seite
fit-page = Ganze Seite
fit-width = Seitenbreite
red = Rot
blue = Blau
green = Grün
yellow = Gelb
black = Schwarz
thin = Dünn
medium = Mittel
thick = Dick
redo = Wiederholen
redid = Wiederholt: { $what }
file-is-image = { $file } ist als PDF benannt, ist aber ein Bild
older-revision = Dies ist Revision { $label }. Die aktuelle ist { $current }
show-current = Aktuelle anzeigen
revisions = Revisionen
revisions-parted = Zwei Revisionen sind aus derselben entstanden. Beide bleiben erhalten
marks-not-here = Nicht alle seine Markierungen sind auf diesem Gerät
comparing = Rot: nur in Revision { $label }. Blau: nur in dieser
text-copied = Text kopiert
link-copied = Link kopiert
clipboard-refused = Das System erlaubt der App nicht, den Text zu kopieren
crop-hint = Ziehen Sie über den Teil, der bleiben soll
change-text = Text ändern
calibrate = Maßstab festlegen
pages = Seiten
outline = Gliederung
marks = Markierungen
needs-attention = unter „Änderungen“ zu prüfen
not-committed = ungesendet
all = Alle
no-marks = Keine Markierungen
compare = Vergleichen
carry-marks-over = Markierungen übernehmen
save-original = Kopie ohne Markierungen speichern
pin = Auf diesem Gerät behalten
unpin = Nicht mehr auf dem Gerät behalten
open-elsewhere = In anderer App öffnen
open-link = Link öffnen
new-revision = Revision hinzufügen
revision-added = Revision hinzugefügt
turn-left = Nach links drehen
turn-right = Nach rechts drehen
export-image = Als Bild exportieren
export-annotated = Als PDF exportieren
export-flattened = Als reduziertes PDF exportieren
stamp-checked = Geprüft
stamp-approved = Freigegeben
stamp-as-built = Wie gebaut
calibrate-hint = Wie lang ist diese Linie in der Anlage? Weitere Abstände auf dieser Seite nutzen denselben Maßstab
true-length = Tatsächliche Länge
unit = Einheit
length-above-zero = Die Länge muss größer als 0 sein
kind = Art
leads-to = Objekt suchen
spot-needs-property = Dieses Objekt hat keine Eigenschaft dieser Art
documents-added = { $n ->
    [one] { $count } Dokument hinzugefügt
   *[other] { $count } Dokumente hinzugefügt
}
add-files = Dateien wählen oder ablegen
take-photo = Foto aufnehmen
add-link = Link hinzufügen
no-camera = Keine Kamera ist nutzbar. Fügen Sie das Foto stattdessen als Datei hinzu
shutter = Auslösen
documents-tab = Dokumente ({ $count })
documents-not-here = Nicht alle seine Dokumente sind auf diesem Gerät
no-documents = Noch keine Dokumente
marks-count = { $n ->
    [one] { $count } Markierung
   *[other] { $count } Markierungen
}
layout-gallery = Galerie
layout-flip = Einzeln
show-on-drawing = In Zeichnung zeigen
clear-documents = Online-Dokumente entfernen
clear-documents-meaning = Entfernt die Dateien, die der Server erneut liefern kann, auch die heruntergeladener Zweige. Dokumente, die Sie auf diesem Gerät behalten, und Ihre eigenen letzten Uploads bleiben
freed = { $size } freigegeben
opening-file = { $file } wird geöffnet
clear-on-all = Bei allen leeren
not-saved-typed = Nicht gespeichert: „{ $typed }“. { $cause }
accept-first = Öffnen Sie zuerst { $name } und akzeptieren Sie die Sicherheitshinweise
mark-text = Text
mark-signature = Unterschrift
mark-described = { $mark }: { $facts }

## Positions

control-points = Passpunkte
control-point-form = „{ $line }“ ist kein Passpunkt. Schreiben Sie x y = Breitengrad, Längengrad
control-points-count = Ein Plan braucht 2 bis { $most } Passpunkte an verschiedenen Stellen
control-points-mirrored = Diese Passpunkte würden den Plan spiegeln. Prüfen Sie, ob zwei vertauscht sind
transmit-power = Sendeleistung
propagation-factor = Ausbreitungs­faktor
radius = Radius
beacon-id-form = Die ID eines Beacons hat 32 Hexadezimalziffern
calibration-distance = Messen Sie in einem Abstand von 0,1 bis 200 m
calibration-implausible = Das Signal nimmt mit dem Abstand nicht wie erwartet ab. Messen Sie erneut, mit freier Sicht zum Beacon
gps = GPS
location-service = Ortungsdienst
source-replay = Wiedergabe, nicht Ihre Position
source-beacon = Beacon { $name }
source-beacons = { $n ->
    [one] { $count } Beacon
   *[other] { $count } Beacons
}
source-marker = Ortsmarke
source-object = Bei { $name }
marker-unreadable = Diese Ortsmarke enthält keine gültige geografische Position: { $text }
scan-to-unlock = Scannen Sie { $name }, um das Objekt zu bearbeiten
has-no-position = { $name } hat keine Position
code-length = Ein Code hat 1 bis { $most } Bytes
server-not-asked = Nur dieses Gerät wurde durchsucht. { $cause }
nothing-located = Nichts hier hat eine Position
branch-needed-whole = Dieser Zweig ist nicht vollständig auf dem Gerät. Laden Sie ihn zuerst herunter
document-has-no-file = Dieses Dokument hat keine Datei
no-position = Keine Position
position-stale = Veraltet: { $position }
seconds-ago = vor { $count } s
position-set = Ihre Position ist gesetzt
use-location = Als meine Position setzen
use-my-position = Meine Position verwenden
location-denied = Das System erlaubt der App nicht, den Ortungsdienst zu nutzen. Erlauben Sie es in den Systemeinstellungen
location-missing = Der Ortungsdienst des Systems liefert keine Position
# North, and then the seven other points clockwise, parted by spaces.
compass-points = N NO O SO S SW W NW
calibrate-beacon = Kalibrieren
calibrate-name = { $name } kalibrieren
calibration-meaning = Messen Sie in mindestens zwei dieser Abstände, jeweils mit freier Sicht zum Beacon.
calibration-result = Sendeleistung { $power }, Ausbreitungsfaktor { $factor }
measure-at = Bei { $distance } messen
beacon-heard = Empfangen mit { $signal }, das entspricht derzeit { $distance }
beacon-not-heard = Dieser Beacon wird nicht empfangen. Schalten Sie Beacons unter „Geräte“ ein. Wenn er dann hier aufgeführt ist, tippen Sie ihn an.
beacon-needs-position = Geben Sie diesem Beacon zuerst eine Position.

## Scanning

scan = Scannen
scan-again = Erneut scannen
scan-into = In dieses Feld scannen
scan-without-camera = Hier gibt es keine Kamera. Nutzen Sie ein Lesegerät oder wählen Sie ein Bild.
aim-at-code = Richten Sie die Kamera auf einen Code.
read-tag = NFC-Tag lesen
hold-to-tag = Halten Sie das Gerät an den Tag…
code = Code
nameplate = Typenschild
read-nameplate = Typenschild lesen
find = Suchen
picture = Das Bild
choose-picture = Bild wählen
type-code-in = Oder Code eingeben
no-code-found = In diesem Bild wurde kein Code gefunden
no-text-read = Es konnte kein Text gelesen werden
several-codes = Es gibt mehrere Codes. Welchen meinen Sie?
no-match = Kein Objekt passt
matches-count = { $n ->
    [one] { $count } Treffer
   *[other] { $count } Treffer
}
asking-server = Server wird abgefragt…
close-before-scanning = Beenden oder schließen Sie diesen Dialog und scannen Sie dann erneut
search-for-it = Danach suchen
unlocked-for = { $n ->
    [one] Für { $count } Minute entsperrt
   *[other] Für { $count } Minuten entsperrt
}
print-labels = Etiketten drucken
object-labels = Objektetiketten
location-markers = Ortsmarken
labels-meaning = 24 pro A4-Blatt. Ein Scan öffnet das Objekt, auch nach einer Umbenennung.
markers-meaning = Sechs pro A4-Blatt, für Objekte mit Position. Ein Scan sagt dem Gerät, wo es ist.
labels-count = { $n ->
    [one] { $count } Etikett
   *[other] { $count } Etiketten
}
open-to-print = Zum Drucken öffnen

## The map

map = Karte
show-on-map = Auf Karte zeigen
follow-me = Meiner Position folgen
layers = Kartenebenen
layers-meaning = Jedes Dokument kann eine Kartenebene sein: eine MBTiles- oder PMTiles-Datei oder ein Plan, den Sie über seine „Aktionen“ platzieren.
tile-url = Kachel-URL
outside-normal = Ein Wert liegt außerhalb des Normalbereichs
has-defect = Ein Mangel ist gemeldet
near-me = In meiner Nähe
near-the-middle = Nahe der Kartenmitte
at-this-spot = An dieser Stelle
here = Hier
nothing-located-here = Kein Objekt auf diesem Gerät hat eine Position.
guide-to = Zu { $name } führen
clear-target = Ziel entfernen
around-me = Um mich herum
around-needs-position = Diese Ansicht braucht Ihre Position. Scannen Sie eine Ortsmarke oder ein Etikett, oder schalten Sie unter „Geräte“ einen Empfänger ein.
no-compass = Es gibt keinen Kompass. Drehen Sie die Ansicht mit den Pfeilen.
replay-walk = Rundgang abspielen
stop-replay = Wiedergabe stoppen
place-on-map = Auf Karte platzieren
site-plan = Lageplan
placing-meaning = Tippen Sie auf mindestens zwei weit auseinanderliegende Punkte und geben Sie jeweils die Position an.
point-number = Punkt { $number }

## Devices

devices = Geräte
devices-meaning = Was Ihre Position bestimmt und Tags liest
off = Aus
working = In Betrieb
waiting = Bereit
missing = Fehlt
position-from = Position bestimmen über
mode-all-sources = Alle Quellen
mode-beacons-and-markers = Beacons und Ortsmarken
mode-markers = Nur Ortsmarken
scan-sets-position = Scannen eines Objekts setzt meine Position dorthin
receiver = Empfänger
serial-port = Serieller Port
baud-rate = Baudrate
host-and-port = Host und Port
replay-a-file = Datei abspielen
path-of-file = Pfad der NMEA-Datei
beacons = Beacons
listen-for-beacons = Beacons empfangen
listen-for-tags = Tags empfangen
read-from-tags = Aus Tags lesen
serial-number = Seriennummer
ndef-text = NDEF-Text
keyboard-scanner = Tastaturscanner
wedge-meaning = Ein Scanner, der sich wie eine Tastatur verhält, funktioniert in jeder Ansicht.
read-keys = Tasten lesen
keys-as-typed = Wie getippt
keys-physical = Wie auf US-Tastatur
camera = Kamera
camera-missing = Das System meldet keine Kamera
nameplates = Typenschilder
add-reader = Lesegerät aus .rfconfig-Datei hinzufügen
connect = Verbinden

## Hardware

device-disconnected = Die Verbindung zu { $name } wurde unterbrochen. Prüfen Sie, ob das Gerät eingeschaltet und angeschlossen ist
device-unsupported = Auf diesem System nicht verfügbar
port-missing = Es gibt keinen Port { $port }. Schließen Sie das Gerät an oder wählen Sie einen anderen Port
port-forbidden = Sie haben keine Berechtigung, { $port } zu nutzen. Bitten Sie einen Administrator darum: unter Linux die Gruppe „dialout“
port-busy = Ein anderes Programm nutzt { $port }. Schließen Sie es
port-failed = { $port } kann nicht als serieller Port geöffnet werden: { $cause }
gps-no-fix = Der Empfänger hat noch keine Position. Er braucht freie Sicht zum Himmel
gps-silent = { $name } sendet nichts. Prüfen Sie, ob der Empfänger eingeschaltet ist
gps-wrong-baud = Was { $port } sendet, ist kein NMEA. Prüfen Sie die Baudrate
gps-not-nmea = Was { $address } sendet, ist kein NMEA. Prüfen Sie die Adresse
gps-not-gpsd = Was unter { $address } antwortet, ist nicht gpsd. Prüfen Sie die Adresse
gps-no-host = Die Adresse { $address } wurde nicht gefunden. Geben Sie sie als Host:Port an
gps-no-service = Unter { $address } antwortet nichts. Prüfen Sie die Adresse und ob der Dienst läuft
gps-unreachable = { $address } ist nicht erreichbar: { $cause }
gpsd-no-receiver = gpsd läuft, hat aber keinen Empfänger. Schließen Sie einen an
gps-log-missing = Es gibt keine Datei { $file }. Wählen Sie eine andere Aufzeichnung
gps-log-unreadable = { $file } kann nicht gelesen werden: { $cause }
gps-log-too-large = { $file } ist größer als 64 MiB. Wählen Sie eine kürzere Aufzeichnung
gps-log-empty = Die Aufzeichnung enthält keine Position. Wählen Sie ein NMEA-Protokoll
bluetooth-no-service = Der Bluetooth-Dienst läuft nicht. Starten Sie ihn
bluetooth-no-adapter = Dieses Gerät hat keinen Bluetooth-Adapter. Schließen Sie einen an
bluetooth-off = Bluetooth ist aus. Schalten Sie es ein
bluetooth-forbidden = Die App hat keine Berechtigung für Bluetooth. Erteilen Sie sie in den Systemeinstellungen
bluetooth-failed = Bluetooth funktioniert nicht: { $cause }
nfc-no-service = Der Smartcard-Dienst läuft nicht. Installieren oder starten Sie ihn: unter Linux pcscd
nfc-no-reader = Kein NFC-Lesegerät ist verbunden. Schließen Sie eines an
nfc-forbidden = Sie haben keine Berechtigung, das NFC-Lesegerät zu nutzen. Bitten Sie einen Administrator darum
nfc-failed = Das NFC-Lesegerät funktioniert nicht: { $cause }
nfc-no-text = Dieser Tag enthält keinen Text
nfc-unread = Der Tag konnte nicht gelesen werden. Halten Sie ihn erneut ruhig an das Lesegerät
reader-unknown = Kein serieller Port, USB-Lesegerät oder gekoppeltes Bluetooth-Gerät heißt { $name }. Schließen Sie das Lesegerät an, oder schalten Sie Bluetooth ein und koppeln Sie das Lesegerät
reader-no-port = Kein serieller Port und kein USB-Lesegerät heißt { $name }. Koppeln Sie ein Bluetooth-Lesegerät und geben Sie seinen Port als ScannerIdentifier an
reader-out-of-reach = { $name } antwortet nicht. Prüfen Sie, ob das Lesegerät eingeschaltet, in der Nähe und im SPP-Modus ist
rfconfig-other-file = Dies ist keine .rfconfig-Datei: Das Element RFIDConfiguration fehlt
rfconfig-too-large = Eine .rfconfig-Datei darf höchstens 64 KiB groß sein
rfconfig-broken = Das XML ist in Zeile { $line } fehlerhaft: { $cause }
rfconfig-cut-off = Die Datei ist unvollständig
rfconfig-doctype = Die Datei enthält einen DOCTYPE. Entfernen Sie ihn
rfconfig-no-identifier = Die Datei hat keinen ScannerIdentifier. Geben Sie den Namen oder Port des Lesegeräts an
rfconfig-twice = { $field } ist mehrfach angegeben
rfconfig-wrong = { $field } erwartet { $form }, nicht „{ $text }“
rfconfig-as-flag = true oder false
rfconfig-as-baud = eine Baudrate wie 9600
rfconfig-as-substring = einen Anfang und eine Länge wie 0,12
rfconfig-as-replace = ein altes und ein neues Zeichen mit einem Komma dazwischen

## Base layers

basemap-unreadable = Die Kartendatei kann nicht gelesen werden: { $cause }
basemap-foreign = Dies ist keine Kartendatei. Wählen Sie eine MBTiles- oder PMTiles-Datei
basemap-empty = Diese Kartendatei enthält keine Kacheln. Exportieren Sie sie erneut oder laden Sie sie erneut herunter
basemap-cut = Diese Kartendatei ist unvollständig. Laden Sie sie erneut herunter oder kopieren Sie sie erneut
basemap-damaged = Diese Kartendatei ist beschädigt ({ $cause }). Laden Sie sie erneut herunter oder kopieren Sie sie erneut
basemap-bad-index = Der Index dieser Kartendatei ist beschädigt. Laden Sie sie erneut herunter oder kopieren Sie sie erneut
basemap-pmtiles-version = Nur Version 3 von PMTiles kann gelesen werden. Konvertieren Sie die Datei mit „pmtiles convert“
basemap-packing = Diese Kartendatei ist mit Brotli oder Zstandard komprimiert. Exportieren Sie sie mit gzip
basemap-unknown-tiles = Die Kacheln dieser Karte können nicht angezeigt werden. Exportieren Sie sie als PNG, JPEG, WebP oder Mapbox-Vektorkacheln
basemap-too-large = Eine Kachel oder ein Index dieser Karte ist größer als { $megabytes } MB. Verwenden Sie eine Karte mit kleineren Kacheln
basemap-too-wide = Eine Kachel dieser Karte hat mehr als { $pixels } Pixel Kantenlänge. Exportieren Sie die Karte mit Kacheln von 256 oder 512 Pixeln
basemap-too-detailed = Eine Kachel dieser Karte hat zu viele Details, um sie darzustellen. Vergrößern Sie die Ansicht oder exportieren Sie die Karte mit weniger Details
basemap-slow = Die Suche nach einer Kachel in dieser Kartendatei dauert zu lange. Exportieren Sie die Datei erneut mit Index oder als PMTiles
basemap-computed = Diese Kartendatei berechnet ihre Kacheln, statt sie zu speichern. Exportieren Sie sie erneut als einfache MBTiles- oder PMTiles-Datei
basemap-url-scheme = Eine Kacheladresse ist eine Webadresse, die mit https:// oder http:// beginnt
basemap-url-numbers = Eine Kacheladresse braucht {"{z}"}, {"{x}"} und {"{y}"} an den Stellen für die Nummern einer Kachel
basemap-url-unknown = Ersetzen Sie { $placeholder } in der Kacheladresse durch seinen Wert
basemap-out-of-reach = Der Kachelserver { $host } ist nicht erreichbar: { $cause }
basemap-refused = Der Kachelserver { $host } hat mit „{ $status }“ geantwortet. Prüfen Sie die Kacheladresse oder versuchen Sie es später erneut
basemap-no-picture = { $host } hat keine PNG-, JPEG- oder WebP-Kachel gesendet. Prüfen Sie die Kacheladresse und ob das Netz eine Anmeldung verlangt

## Pictures of codes

picture-unknown = Dies ist kein Bild, das sich scannen lässt. Verwenden Sie PNG, JPEG, WebP, BMP, GIF oder TIFF
picture-damaged = Das Bild ist beschädigt oder unvollständig. Nehmen Sie es erneut auf oder kopieren Sie es erneut
picture-too-large = Das Bild hat mehr als { $most } Megapixel. Schneiden Sie es zu oder verkleinern Sie es
tesseract-missing = Zum Lesen von Typenschildern ist das Programm Tesseract nötig. Installieren Sie es (unter Debian oder Ubuntu das Paket tesseract-ocr) so, dass es im PATH liegt
tesseract-not-here = Auf diesem Gerät lassen sich keine Typenschilder lesen, da Tesseract hier nicht läuft. Scannen Sie stattdessen einen Code oder suchen Sie
tesseract-failed = Tesseract ist fehlgeschlagen: { $cause }
tesseract-too-slow = Tesseract wurde nicht innerhalb von { $seconds } Sekunden fertig. Fotografieren Sie das Typenschild aus geringerem Abstand
labels-none = Es gibt keine Etiketten zu drucken
labels-too-many = Höchstens { $most } Etiketten können auf einmal gedruckt werden, dies sind { $count }. Wählen Sie einen kleineren Zweig
label-code-empty = Das Etikett „{ $title }“ hat keinen Code zum Drucken
label-code-too-long = Der Code von „{ $title }“ ist zu lang, um von einem Etikett dieser Größe gescannt zu werden. Wählen Sie größere Etiketten oder einen kürzeren Code
pdf-not-composed = Das PDF konnte nicht erstellt werden: { $cause }

## Work: properties

progress = Fortschritt
result = Ergebnis
confirmation = Bestätigung
assigned-to = Zugewiesen an
start-date = Beginn
due = Fällig am
equipment = Betriebsmittel
weight = Gewichtung
branch-of-switch = Zweig
task-key = Schlüssel
task-group = Gruppe
needed-in-group = Benötigte Anzahl
lower-limit = Minimum
upper-limit = Maximum
previous-value = Voriger Wert
writes-to = Schreibt in
expression = Ausdruck
approver = Freigabe durch
reported-by = Gemeldet von
predecessor = Vorgänger
predecessors = Vorgänger
add-predecessor = Vorgänger hinzufügen

## Work: results

task-done = Erledigt
task-open = Offen
not-applicable = Nicht zutreffend
not-applicable-short = Entfällt
not-necessary = Nicht mehr nötig
confirmed = Bestätigt
inspection-passed = i. O.
inspection-failed = n. i. O.
defect-fixed = Behoben
decide = Auswerten
calculate = Berechnen
revoke = Widerrufen
limits-are = Grenzwerte: { $range }{ $unit }
previous-is = Voriger Wert: { $value }
group-quota = Gruppe: { $finished } von { $needed } benötigten erledigt
outside-task-limits = Außerhalb der Grenzwerte
inputs-changed = Die Eingangswerte haben sich geändert
result-conflicts = Ihr Ergebnis „{ $value }“ steht im Konflikt mit dem einer anderen Person
result-rejected = Ihr Ergebnis „{ $value }“ wurde abgelehnt: { $cause }
confirmed-by = Bestätigt von { $name }, { $time }
confirmation-of = Bestätigung für { $name }
more-tasks = Es gibt weitere. Öffnen Sie ein Paket, um seine Aufgaben zu sehen.
more-after-switch = Weitere Aufgaben erscheinen, sobald an einer Verzweigung entschieden ist.
progress-is = { $percent } erledigt
confirmed-is = { $percent } bestätigt
defects-count = { $n ->
    [one] { $count } offener Mangel
   *[other] { $count } offene Mängel
}
findings-count = { $n ->
    [one] { $count } Beanstandung
   *[other] { $count } Beanstandungen
}

## Work: rules

locked-by-package = Das Arbeitspaket ist bestätigt. Widerrufen Sie die Bestätigung, um etwas zu ändern
in-template = Dies ist Teil einer Vorlage
finishes-by-itself = Wird automatisch mit dem Zweig erledigt
branch-not-taken = Die Verzweigung hat diesen Zweig nicht geöffnet
waits-for = Wartet auf { $name }
waits-for-absent = Wartet auf eine Aufgabe, die nicht auf diesem Gerät ist
not-a-task = { $name } ist keine Aufgabe
not-a-package = { $name } ist kein Arbeitspaket
not-a-template = { $name } ist keine Vorlage für ein Arbeitspaket
only-tasks-follow = Nur eine Aufgabe kann Vorgänger haben
sequence-cycle = { $name } kann nicht auf { $before } warten: Das ergäbe einen Zirkelbezug
takes-no-value = { $name } erwartet keinen Wert
progress-range = { $name } erwartet eine Zahl von 0 bis 100
findings-unseen = Seit der Bestätigung hier ist eine Beanstandung hinzugekommen. Prüfen Sie sie und bestätigen Sie erneut
predecessor-in-template = { $name } gehört zu einer Vorlage und wird nie erledigt
result-not-accepted = Das Ergebnis der Aufgabe, das diesen Wert geschrieben hat, wurde nicht angenommen
later-work-relies = Spätere Arbeit an { $name } baut darauf auf. Setzen Sie zuerst diese oder den ganzen Zweig zurück
work-out-again = Die Eingangswerte von { $name } haben sich geändert. Werten Sie die Aufgabe zuerst neu aus
package-empty = Dieses Paket hat keine Aufgaben
tasks-still-open = { $n ->
    [one] { $count } Aufgabe ist noch offen
   *[other] { $count } Aufgaben sind noch offen
}
packages-still-open = { $n ->
    [one] { $count } Paket darin ist nicht bestätigt
   *[other] { $count } Pakete darin sind nicht bestätigt
}
needs-picture = Nehmen Sie zuerst ein Foto für { $name } auf
picture-not-here = { $file } ist nicht auf diesem Gerät. Laden Sie die Datei herunter oder nehmen Sie ein neues Foto auf
expression-wrong = Der Ausdruck kann nicht gelesen werden: { $cause }
expression-gives-nothing = Der Ausdruck von { $name } liefert kein Ergebnis. Eine Verzweigung braucht true oder false, eine Berechnung eine Zahl
key-form = Ein Schlüssel ist ein einzelnes Wort aus Buchstaben, Ziffern und _ und darf nicht „Owner“ lauten
key-unknown = Keine Aufgabe auf diesem Gerät hat den Schlüssel „{ $key }“
input-missing = { $name } hat keinen Wert
owner-absent = Das Betriebsmittel dieser Aufgabe ist nicht auf diesem Gerät. Laden Sie es zuerst herunter
owner-lacks-value = Das Betriebsmittel hat keinen Wert namens „{ $name }“

## Work: approval

ask-supervisor = Aufsicht fragen
needs-approval = Braucht die Freigabe einer Aufsicht
needs-no-approval = { $name } braucht keine Freigabe
supervisor-scans = Geben Sie das Gerät der Aufsicht, damit sie ihren Tag scannt.
tag-unknown = Dieser Tag gehört keiner Aufsicht
may-not-approve = { $name } darf diese Aufgabe nicht freigeben. Sie braucht die Freigabe durch „{ $approver }“
pin-of = PIN von { $name }
approve = Freigeben
approved-by = Freigegeben von { $name }
pin-wrong = { $n ->
    [one] Die PIN ist falsch. Noch { $count } Versuch
   *[other] Die PIN ist falsch. Noch { $count } Versuche
}
pin-wrong-again = Die PIN war dreimal falsch. Scannen Sie den Tag erneut
scan-tag-again = Tag erneut scannen

## Work: planning

my-work = Meine Arbeit
my-work-meaning = Was Ihnen oder Ihren Gruppen zugewiesen ist
by-due-date = Nach Fälligkeit
by-distance = Nach Entfernung
take-offline = Offline mitnehmen
take-all-offline = Alles offline mitnehmen
taking-offline = Die Arbeit wird samt Betriebsmitteln und Dokumenten heruntergeladen…
nothing-assigned = Ihnen ist keine offene Arbeit zugewiesen.
overdue = Überfällig
timeline = Zeitplan
new-work-package = Neues Arbeitspaket
work-template = Vorlage
no-work-templates = Es wurde keine Vorlage gefunden. Legen Sie ein Objekt der Klasse „Work package template“ an und fügen Sie ihm Aufgaben hinzu.
packages-created = { $n ->
    [one] { $count } Arbeitspaket angelegt
   *[other] { $count } Arbeitspakete angelegt
}
report-defect = Mangel melden
defect = Mangel
defect-on = Mangel an { $name }
what-is-wrong = Was ist nicht in Ordnung?
defect-needs-text = Beschreiben Sie den Mangel
defect-reported = Der Mangel ist gemeldet
the-defect = Melden des Mangels an { $name }

## Work: the report

report = Bericht
work-report = Arbeitsbericht
report-draft = Entwurf: Dieses Arbeitspaket ist nicht bestätigt.
report-unsettled = Einige Ergebnisse stehen im Konflikt oder wurden abgelehnt. Dieser Bericht zeigt die Ergebnisse des Servers.
report-made = { $project } · { $time } ({ $zone })
report-too-large = Ein Bericht fasst höchstens { $rows } Aufgaben und { $documents } Dokumente. Wählen Sie ein untergeordnetes Paket
task = Aufgabe
tasks = Aufgaben
limits = Grenzwerte
recorded = Erfasst
findings = Beanstandungen
progress-of-tasks = { $percent } %: { $done } von { $total } Aufgaben
defects-on-equipment = Mängel am Betriebsmittel
photos = Fotos
further-documents = Weitere Dokumente
page-of-document = { $name }, Seite { $page }
not-shown = { $name } wird nicht angezeigt: { $cause }

## Imports and exports

model-changed = Das Datenmodell hat sich seit dieser Änderung geändert. { $cause }
admins-only = Das darf nur ein Administrator
table-too-large-to-send = Eine Tabelle über { $limit } muss auf dem Server importiert werden
worksheet = Tabellenblatt
encoding = Kodierung
is-an-export = Dies ist ein Export, daher nennt jede Zeile ihr Objekt.
leave-out = Auslassen
check-the-table = Tabelle prüfen
ambiguous-date = Spalte „{ $column }“: „{ $value }“ in Zeile { $row } kann mit dem Tag oder dem Monat beginnen.
ambiguous-number = Spalte „{ $column }“: „{ $value }“ in Zeile { $row } kann Nachkommastellen oder Tausender haben.
no-row-imported = Keine Zeile ließ sich importieren. { $cause }
table-imported = Die Tabelle ist importiert
nothing-changed-yet = Noch ist nichts geändert
import-counts = Neu: { $created }. Aktualisiert: { $updated }. Unverändert: { $unchanged }. Ausgelassen: { $failed }.
objects-exported = Exportierte Objekte: { $count }
export-partial = Die Datei enthält nur, was auf diesem Gerät ist. Laden Sie den Zweig herunter, um alles zu exportieren.
file-format = Format
only-as-listed = Nur die Liste, wie sie sortiert und gefiltert ist
export-table-meaning = Eine Zeile je Objekt, mit ungesendeten Änderungen und ohne Dokumente.
export-table = Als Tabelle exportieren
import-table = Tabelle importieren
export-name = { $name } exportieren
import-below = In { $name } importieren

no-such-parameter = { $action } hat keinen Parameter „{ $name }“
no-such-action = Es gibt keine Aktion „{ $name }“
action-does-not-apply = „{ $action }“ ist hier nicht anwendbar
action-not-yours = Sie dürfen „{ $action }“ nicht ausführen
script-failed = Das Skript { $file } ist in Zeile { $line } gescheitert: { $cause }
script-too-long = Es läuft zu lange
script-too-deep = Seine Funktionen rufen sich zu tief auf
script-too-large = Es braucht zu viel Speicher
script-object-missing = Das Objekt ist nicht hier oder für Sie verborgen
scripts-endless = Das Skript { $file } reagiert endlos auf seine eigenen Änderungen
settle-first = { $name } hat einen Konflikt oder einen abgelehnten Wert. Klären Sie das zuerst
script-too-many-objects = Ein Skript kann höchstens { $most } Objekte auflisten
cause-not-accepted = Eine Regel hat dies für eine Änderung getan, die nicht angenommen wurde
the-action = die Aktion „{ $name }“
commit-before-action = Diese Aktion läuft auf dem Server. Senden Sie zuerst das Objekt
notice-created = { $user } hat { $name } angelegt
notice-changed = { $user } hat { $name } geändert
notice-deleted = { $user } hat { $name } gelöscht
notice-restored = { $user } hat { $name } wiederhergestellt
action-done = Erledigt: { $name }.
runs-on-server = Braucht den Server
no-actions = Für diese Objekte gibt es keine Aktion.
run = Ausführen
run-an-action = Aktion ausführen
run-on = Für alle { $count } ausführen
run-on-rest = Für den Rest ausführen ({ $count })
batch-checking = Prüfe: { $done } von { $total }
batch-running = Läuft: { $done } von { $total }
batch-paused = Angehalten bei { $done } von { $total }
batch-doubtful = { $failed } von { $total } würden scheitern. Nichts ist geändert.
batch-not-started = Abgebrochen. Nichts ist geändert.
batch-aborted = Abgebrochen. Erledigt: { $done }. Gescheitert: { $failed }. Unverändert: { $left }.
batch-finished = Erledigt: { $done }. Gescheitert: { $failed }.
abort = Abbrechen
pause = Anhalten
watch = Beobachten
watch-explained = Sie erfahren es, wenn jemand anderes eine Änderung sendet.
watched-object = { $name } selbst
watched-branch = { $name } und alles darunter
watched-class = Alle der Klasse { $name }
stop-watching = Nicht mehr beobachten
watches-count = Was Sie beobachten ({ $count })
inbox = Posteingang
inbox-empty = Noch nichts. Um von Änderungen zu erfahren, wählen Sie bei einem Objekt Aktionen, Beobachten.
unread-count = Ungelesen: { $count }
notice-new = Neu
mark-all-read = Alle als gelesen markieren
live-offline = Keine Verbindung zum Server. Dies ist der letzte empfangene Wert.
live-needs-server = Ein Live-Wert braucht den Server.
live-stale = Die Quelle schweigt schon zu lange.
live-uncertain = Die Quelle bürgt nicht für diesen Wert.
quality-good = Live, gute Qualität
quality-uncertain = Unsichere Qualität
quality-bad = Schlechte Qualität
quality-stale = Veraltet

## Built-in classes

class-document = Dokument
class-mark = Markierung
class-beacon = Beacon
class-task-owner = Aufgabenträger
class-package = Arbeitspaket
class-template = Arbeitspaket-Vorlage
class-defect = Mangelmeldung
class-check = Checkaufgabe
class-inspection = Prüfaufgabe
class-measurement = Messaufgabe
class-progress = Fortschrittsaufgabe
class-signature = Unterschriftsaufgabe
class-picture = Fotoaufgabe
class-supervisor = Freigabeaufgabe
class-switch = Verzweigung
class-switch-end = Ende der Verzweigung
class-calculation = Rechenaufgabe
