# The messages of the app. Every other catalogue has the same keys, with the same variables.
# A message with `$count` can choose its plural by `$n`.

## Fields and types

name = Name
description = Description
position = Position
parent = Parent
deleted = Deleted
yes = Yes
no = No
type-boolean = yes or no
type-integer = whole number
type-number = number
type-text = text
type-date = date
type-position = position
type-reference = object

## Rules for values

read-only = { $name } is read-only
takes = { $name } takes { $expected }
takes-not = { $name } takes { $expected }, not “{ $typed }”
expected-boolean = yes or no
expected-integer = a whole number
expected-number = a number
expected-text = text
expected-date = a day of the calendar, such as 2025-03-31
expected-position = a latitude and a longitude such as 48.21, 16.37
expected-reference = an object
two-numbers = { $name }: “{ $typed }” could mean two numbers. Type { $whole } or { $fraction }
name-length = A name has 1 to { $most } characters
trait-name-length = A trait's name has 1 to { $most } characters
trait-hides = A trait cannot hide the property { $name }
text-too-large = { $name } takes at most 1 MiB of text
outside-limits = { $name } must be { $range }{ $unit }, not { $value }
normal-is = Normal is { $range }{ $unit }
range-between = { $min } to { $max }
range-from = at least { $min }
range-to = at most { $max }
range-any = any number
property-gone = The object no longer has this property
change-malformed = The change is malformed

## Rights and locks

may-not-edit-field = You do not have the right to edit { $name }
may-not-edit = You do not have the right to edit this
may-not-create = You do not have the right to create this here
may-not-delete = You do not have the right to delete this
checked-out-by = This branch is checked out by { $user }
part-checked-out-by = A part of this branch is checked out by { $user }
too-deep = The tree may be at most { $most } levels deep
too-many-passwords = { $n ->
    [one] Too many wrong passwords. Try again in { $count } second
   *[other] Too many wrong passwords. Try again in { $count } seconds
}
may-not-view = You do not have the right to view this
project-has-no-values = The project has no values
move-below-itself = An object cannot be moved below itself
target-in-bin = The place for it is in the bin
class-gone = The project no longer has this class
viewer-only = Your account may view, but not edit

## Editing

new-object-too-large = A new object takes at most 8 MiB. Commit it before adding more
copy-too-large = At most { $most } objects can be copied at once
copy-incomplete = Not all of { $name } is on this device. Download it first
changed-again = { $name } has been changed again since
overtaken = Someone else has changed this value meanwhile. It is now “{ $value }”
overtaken-empty = Someone else has changed this value meanwhile. It is now empty
others-below = Someone else has put { $name } below it meanwhile
moved-meanwhile = { $name } has been moved meanwhile. Paste again to move it here all the same
object-missing = This object is not on the device
data-newer = The data on this device comes from a newer release of Walkdown. Update the app
database-failed = The device's database failed: { $cause }
the-edit = the edit of { $field } on { $name }
the-creation = the creation of { $name }
the-copy = the copy of { $name }
the-move = the move of { $name }
the-deletion = the deletion of { $name }
the-restoring = the restoring of { $name }
the-choice = your choice on { $name }
the-revert = the revert
cannot-undo = Cannot undo { $what }. { $cause }
settled-already = This change is settled already
restore-first = This object is in the bin. Restore it first
not-a-branch = This is not a downloaded branch
branch-has-changes = This branch has uncommitted changes. Commit or revert them first
answer-too-late = The answer came too late to be used

## The server's refusals

device-waiting = This device is not admitted yet. Give an admin its id: { $id }
device-revoked = An admin has revoked this device ({ $id })
server-lacks-object = The server does not have this object, or you may no longer view it
server-lacks-place = The server does not have the place for it, or you may no longer view it
wrong-login = The user name or the password is wrong
login-expired-again = The login has expired. Log in again
server-has-object = The server has this object already
holds-locked = It holds objects that are checked out or that you may not change
server-no-such-object = The server has no such object for you

## Connecting

server-busy = The server is busy. Try again in a moment
server-out-of-reach = The server at { $address } cannot be reached ({ $cause })
no-server-there = No Walkdown server answers at { $address } (HTTP { $status })
not-a-profile = { $file } is not a profile: { $cause }
no-such-profile = There is no profile { $name }
cannot-write = { $path } cannot be written: { $cause }
log-in-to-open = Log in to open this project
no-password = This project has no password
wrong-password = The password is wrong
no-project-open = No project is open. Log in first
check-in-first = You have this branch checked out. Check it in first
not-an-address = That is not a server's address. One looks like https://plant.example:7450
plain-http = This address is plain HTTP. Your password and data cross the network unencrypted
no-certificate = The authority's file holds no certificate in PEM form
untrusted-authority = its certificate is from an authority that this device does not trust
not-https = it does not speak HTTPS
profile-needs-name = A profile needs a name
profile-folder = A profile's template folder has to lie below the folder “templates”
no-default-profile = There is no default profile. Give an address
no-uncommitted-work = There is no uncommitted work
nothing-to-undo = There is nothing to undo
held-back = It waits for a new object that was rejected
in-bin = This object is in the bin

## Amounts and times

objects = { $n ->
    [one] { $count } object
   *[other] { $count } objects
}
levels = { $n ->
    [one] { $count } level
   *[other] { $count } levels
}
uncommitted-changes-count = { $n ->
    [one] { $count } uncommitted change
   *[other] { $count } uncommitted changes
}
just-now = just now
minutes-ago = { $n ->
    [one] { $count } minute ago
   *[other] { $count } minutes ago
}
hours-ago = { $n ->
    [one] { $count } hour ago
   *[other] { $count } hours ago
}
days-ago = { $n ->
    [one] { $count } day ago
   *[other] { $count } days ago
}
not-on-device = Not on this device

## The window

app-stopped = Walkdown has stopped. Start it again; saved work is safe
token-missing = Open the whole address that walkdown-cli printed, with its token
undo = Undo
close = Close
undid = Undid { $what }.
undo-what = Undo { $what }
not-saved = Not saved. { $cause }
save-again = { $cause }. Save again to replace it, or press Escape
pick-field = Pick { $name }
file-too-large-to-read = { $file } is larger than 64 MiB, the most that the app reads
file-unreadable = { $file } cannot be read
only-user-confirms = Only { $user }, who is logged in, can confirm here.
previous-year = Previous year
previous-month = Previous month
next-month = Next month
next-year = Next year
clear = Clear
today = Today
pick-a-date = Pick a date
date = Date
online-meaning = Commits your changes and fetches those of others, by itself.
manual-meaning = Fetches the changes of others by itself. Commits yours when you tap Commit.
offline-meaning = Uses the network only when you tap Commit, Sync or Download.
sync-mode = Sync mode
online = Online
manual = Manual
offline = Offline
system-language = As the system
language = Language
leads-nowhere = This button leads to no object.
cannot-be-set = Not saved. This field leads to nothing that can be set.
project = Project
resume-download = Resume download
download-all = Download all
download = Download
project-empty = This project has no objects yet.
nothing-below = There is nothing below this object.
loading-from-the-server = Loading from the server…
branch-not-here = This branch is not on the device. Download it when the server is in reach.
list-partly-here = Only a part of this list is on the device.
open-an-object = Open an object to see its properties.
properties = Properties
location = Location
object = Object
list = List
details = Details
on-this-device = On this device
new-object = New object
children = Children
has-uncommitted-changes = Has uncommitted changes
partly-on-this-device = Partly on this device
not-downloaded = Not downloaded
documents = Documents
restore = Restore
saved = Saved
revert = Revert
history = History
traits = Traits

## Changes and conflicts

is-deleted = deleted
is-not-deleted = not deleted
no-value = no value
created-in = Created in { $parent }
moved-from-to = Moved: { $old } → { $new }
conflict-deleted = Conflict: you set { $mine } in place of { $theirs }, but { $who } deleted { $name }.
conflict-set = Conflict: you set { $mine }, but { $who } set { $theirs }.
rejected-edit = Your { $mine } was rejected. { $reason }.
rejected-change = Rejected: { $change }. { $reason }.
reverted = { $n ->
    [one] Reverted { $count } change.
   *[other] Reverted { $count } changes.
}
changes-saved = { $n ->
    [one] { $count } change saved on this device
   *[other] { $count } changes saved on this device
}
and-deleted = { $value }, and deleted { $name }
object-left = An object that has left
deleted-objects = { $n ->
    [one] { $count } deleted object, with all that lay below
   *[other] { $count } deleted objects, with all that lay below
}
restored-name = Restored { $name }.
deleted-name = Deleted { $name }.
moved-name = Moved { $name }.
copied-name = Copied { $name }.
move-into = Move { $name } into { $target }
copy-into = Copy { $name } into { $target }
move-where = Move { $name }: open the place for it
copy-where = Copy { $name }: open the place for it
history-of = History of { $name }
entered-at = (entered { $time } by the device's clock)
former-property = A former property
new-in = New in { $name }
committed-count = { $n ->
    [one] Committed { $count } change.
   *[other] Committed { $count } changes.
}
updated-count = { $n ->
    [one] Updated { $count } object.
   *[other] Updated { $count } objects.
}
conflicts-count = { $n ->
    [one] { $count } conflict to settle.
   *[other] { $count } conflicts to settle.
}
rejected-count = { $n ->
    [one] The server rejected { $count } change.
   *[other] The server rejected { $count } changes.
}
work-is-safe = { $cause }. Your work is safe on this device.
restored = Restored
restore-it = Restore it
keep-mine = Keep mine
try-again = Try again
keep-theirs = Keep theirs
discard = Discard
nothing-to-revert = There is nothing to revert.
someone-else = someone else
bin-empty = Nothing on this device is deleted
loading = Loading…
bin = Bin
all-committed = Everything is committed
export = Export
revert-all = Revert all
uncommitted-changes = Uncommitted changes
show-more = Show more
pending = Pending
conflict = Conflict
rejected = Rejected
commit-this = Commit this
original = Original
mine = Mine
theirs = Theirs
new-object-below = New object below
copy = Copy
move = Move
delete = Delete
download-or-check-out = Download or check out
commit-this-object = Commit this object
revert-this-object = Revert this object
commit-this-branch = Commit this branch
revert-this-branch = Revert this branch
no-classes = The project has no classes yet
saving = Saving…
class = Class
create = Create
writing = Writing…
checking = Checking…
export-meaning = An admin can apply the file on the server, in your name. The changes also stay here, and never count twice.
your-password = Your password
write-the-file = Write the file
give-to-admin = Give this file to your admin:
no-records = No change has been committed yet.
moving = Moving…
copying = Copying…
pasting = Pasting…
paste-here = Paste here
cancel = Cancel
up-to-date = Everything is up to date.
log-in-again = Log in again
login-expired-safe = Your login has expired. Your work is safe on this device.

## Offline branches

updated-ago = updated { $age }
objects-of = { $objects } of { $total }
levels-deep = { $n ->
    [one] { $count } level deep
   *[other] { $count } levels deep
}
branch-hidden = A branch that you can no longer view
download-name = Download { $name }
download-size = { $objects }, about { $size }
download-waits = { $cause }. The download will wait in the queue.
download-stopped = The download of { $name } stopped. { $cause }.
downloading-name = Downloading { $name }…
downloading-progress = { $n ->
    [one] Downloading { $name }: { $received } of { $count } object
   *[other] Downloading { $name }: { $received } of { $count } objects
}
more-queued = ({ $count } more in the queue)
no-branches = None yet. Open a branch and tap Download
branches-meaning = These work without a network
offline-branches = Offline branches
complete = Complete
downloading = Downloading
in-the-queue = In the queue
cancelled = Cancelled
stopped = Stopped
branch-up-to-date = The branch is up to date.
checked-out = Checked out
resume = Resume
refresh = Refresh
check-in = Check in
check-out = Check out
yes-remove-it = Yes, remove it
keep-it = Keep it
remove = Remove
asking-size = Asking the server for the size…
starting = Starting…
checking-out = Checking out…
depth = Depth
everything-below = Everything below
check-out-meaning = Check out, to lock it for others
start-download = Start download

## Bars, menus and settings

logged-in-as = You are logged in as { $user }. Logging out keeps your uncommitted work for you.
first-hits = { $n ->
    [one] The first { $count } object. Add a word to narrow them down
   *[other] The first { $count } objects. Add a word to narrow them down
}
expand-name = Expand { $name }
clock-ahead = This device's clock is far ahead of the server's. Syncing still works.
clock-behind = This device's clock is far behind the server's. Syncing still works.
log-out = Log out
switch-project = Switch project
settings = Settings
menu = Menu
export-uncommitted-work = Export uncommitted work
in-keyring = The system's keyring
in-file = A file that only this system user can read
connection = Connection
user = User
profile = Profile
server = Server
this-device = This device
login-kept-in = Login kept in
templates = Templates
developer-mode-key = Developer mode (F12)
strict-templates = Show an error where a template that an object names is missing
no-template-name = { $name } is not the name of a template
device-id = Device id
data-folder = Data folder
app-version = Version
display = Display
theme = Theme
theme-light = Light
theme-dark = Dark
copy-link = Copy its link
link-fails = The link does not open in this project. { $cause }
export-diagnostics = Export diagnostics
diagnostics = Diagnostics
diagnostics-meaning = A file for support with the settings and the log. It holds no passwords, keys or values.
no-connection = No connection
login-expired = Login expired
sync-fails = Sync fails
on-request = On request
connected = Connected
connecting = Connecting
search = Search
uncommitted = uncommitted
commit = Commit
sync = Sync
path = Path
back = Back
top = Top
actions = Actions
panes = Panes
browse = Browse
changes = Changes
tree = Tree
nothing-matches = Nothing matches
searching = Searching…
search-results = Search results
searched-device-only = Only what is on this device was searched.
more-in-the-list = More in the list…

## The first screen

user-at = { $user } at { $server }
edit-name = Edit { $name }
default = Default
guessed = { $name } (guessed)
import-rows = { $n ->
    [one] Import { $count } row
   *[other] Import { $count } rows
}
imported-rows = { $n ->
    [one] Imported { $count } row.
   *[other] Imported { $count } rows.
}
rows-left-out = { $n ->
    [one] { $count } row was left out.
   *[other] { $count } rows were left out.
}
logging-in = Logging in…
logged-in-offline = The server is out of reach, so you are logged in on this device alone.
server-address-or-profile = Server address or profile
user-name = User name
password = Password
log-in = Log in
tagline = Your plant's equipment, with or without a network.
start-from-a-spreadsheet = Start from a spreadsheet
connect-to-a-server = Connect to a server
kept-on-this-device = Kept on this device
opening = Opening…
your-projects = Your projects
add-another = Add another
try-the-demo-plant = Try the demo plant
demo-meaning = A water-treatment works to browse and edit
building-the-demo-plant = Building the demo plant…
spreadsheet-meaning = Turn a CSV or XLSX asset register into a project
server-meaning = Log in to your team's project
reading = Reading…
profiles = Profiles
new-profile = New profile
import-xml = Import XML
authority-set = A private certificate authority is set
authority-add = Add a private certificate authority
removing = Removing…
server-address = Server address
template-folder = Template folder
use-by-default = Use by default
save = Save
choose-table = Choose a table: CSV, Excel or ODS
reading-the-table = Reading the table…
importing = Importing…
decimal-point = Point: 1,234.5
decimal-comma = Comma: 1.234,5
day-first = Day first: 31/12/2025
month-first = Month first: 12/31/2025
decimal-mark = Decimal mark
as-the-file-shows = As the file shows
date-order = Date order
none = None
key = Key
group-by = Group by
then-by = Then by
key-of-the-parent-row = Key of the parent row
column = Column
read-as = Read as
example = Example
open-the-project = Open the project

## Developer mode

template-is-default = is the default.
template-from-server = comes from the server.
template-from-folder = is in your template folder. Save it, and it reloads.
copy-to-my-template-folder = Copy to my template folder
developer-mode = Developer mode
choose-template = Choose a template here, or right-click or long-press it on the screen.
failed-bindings = Failed bindings
view-model = View model
copied-to = Copied to { $path }

## Types and settings of properties

type-instant = date and time
type-signature = signature
type-file = file
type-chart = chart
type-xml = XML
type-code = source code
type-bytes = bytes
expected-instant = a time with its zone, such as 2025-03-31T14:30+01:00
expected-signature = a signature
expected-file = a file
expected-chart = pairs of numbers, such as 0 12.5; 10 11
expected-bytes = bytes in Base64
value-too-large = { $name } takes at most 1 MiB
too-many-points = { $name } takes at most { $most } points
required = { $name } needs a value
length-from = { $n ->
    [one] { $name } takes at least { $count } character
   *[other] { $name } takes at least { $count } characters
}
length-between = { $n ->
    [one] { $name } takes { $least } to { $count } character
   *[other] { $name } takes { $least } to { $count } characters
}
only-endings = { $name } takes only files of these types: { $endings }
file-name = A file's name has 1 to 255 characters, and no slashes
file-too-large = { $file } is larger than { $limit }, the most that this project takes
not-a-choice = { $name } is one of: { $choices }
not-offered = “{ $value }” is not among the choices for { $name } here
trait-twice = The object has a trait { $name } already
safety-instructions = Safety instructions
bytes-count = { $n ->
    [one] { $count } byte
   *[other] { $count } bytes
}
points-count = { $n ->
    [one] { $count } point
   *[other] { $count } points
}
signed = Signed

## Queries

no-such-class = There is no class { $name }
query-needs-field = A test in a query needs a field and an operator
query-needs-value = The test of { $name } needs a value
query-needs-pair = The range of { $name } needs two ends
query-bad-offset = “{ $text }” is not an offset such as -30d or 2h
query-too-large = A query may have at most { $most } parts
query-bad-branch = The branch of a query has to be an object's id
allowed-is = Allowed is { $range }{ $unit }
needs-password = Changing { $name } takes your password
count = Count
count-of = Count of { $name }
sum-of = Sum of { $name }
average-of = Average of { $name }
min-of = Lowest { $name }
max-of = Highest { $name }
deviation-of = Standard deviation of { $name }
variance-of = Variance of { $name }
aggregate-needs-field = Every aggregate but count needs a field

## Files

server-lacks-file = The server does not have the file { $file }
file-not-here = { $file } is not on this device. { $cause }
server-no-such-file = The server has no such file for you
too-many-objects = At most { $most } objects can be edited at once
on-object = { $name }: { $cause }
no-longer-offered = This is no longer among the choices
instructions-changed = The instructions have changed. Read them again
the-edits = { $n ->
    [one] the edit of { $field } on { $count } object
   *[other] the edit of { $field } on { $count } objects
}

## Editors

number-read-as = Read as { $value }
date-pattern-day = DD
date-pattern-month = MM
date-pattern-year = YYYY
expected-local-time = a day and a time, such as { $example }
now = Now
choose = Choose…
done = Done
confirm = Confirm
confirm-password = Confirm with your password
validated-by = Validated by { $user }, { $time }
not-validated = Not validated yet
latitude = Latitude
longitude = Longitude
height-in-metres = Height in metres
measured-from = Measured from
level-ground = the ground
level-sea = sea level
level-ellipsoid = the ellipsoid
height-above = { $metres } m above { $level }
sign = Sign
sign-here = Sign here
start-again = Start again
chart-lines = One point to a line: x, a space, y
add-point = Add point
choose-file = Choose a file
adding-file = Adding the file: { $percent } %
save-a-copy = Save a copy of { $file }
saved-to = Saved to { $path }
show-all = Show all
open-linked = Open the linked object
trend-of = Trend of { $name }
add-trait = Add a trait
trait = Trait
type = Type
value = Value
trait-needs-value = A trait needs a value
deleted-trait = Deleted the trait { $name }.
priority-threshold = Show properties beside the list above this priority
accept-and-open = Accept and open
safety-meaning = Read these before you work on it. Your acceptance is recorded with your name and the time.
accepted-instructions = Accepted the safety instructions

## Lists

select = Select
select-all = Select all
selected-count = { $count } selected
edit-a-property = Edit a property
edit-objects = { $n ->
    [one] Edit { $count } object
   *[other] Edit { $count } objects
}
property = Property
nothing-shared = These objects share no property that can be edited
all-have = All have { $value } now
values-differ = They have different values now
saved-on = { $n ->
    [one] Saved on { $count } object.
   *[other] Saved on { $count } objects.
}
sort-and-filter = Sort and filter
sorted-by = Sorted by { $name }
filters-count = { $n ->
    [one] { $count } filter
   *[other] { $count } filters
}
sort-by = Sort by
usual-order = The usual order
ascending = Ascending
descending = Descending
filter-by = Filter by
no-filter = No further filter
condition = Condition
reset = Reset
apply = Apply
op-equal = is
op-not-equal = is not
op-at-least = is at least
op-at-most = is at most
op-contains = contains
op-starts-with = starts with
op-empty = is empty
op-not-empty = is not empty
on-the-server = On the server
more-on-server = The server has more. Narrow the search to see them.
type-to-narrow = There are more. Type to narrow them down

## Documents

link = Link
on-demand = On demand
always-keep = Always keep
editable = Editable
fit = Fit
initial-zoom = Initial zoom
search-for = Search for
status = Status
author = Author
shape = Shape
revision = Revision { $label }
link-scheme = A link starts with http:// or https://
file-empty = { $file } is empty
document-misplaced = A document belongs to an object, and holds nothing but its marks
revisions-are-kept = A committed revision is kept. Add the older file as a new revision
mark-open = Open
mark-done = Done
mark-rejected = Rejected
mark-pen = Pen
mark-highlighter = Highlighter
mark-line = Line
mark-arrow = Arrow
mark-rectangle = Rectangle
mark-ellipse = Ellipse
mark-cloud = Revision cloud
mark-note = Note
mark-stamp = Stamp
mark-distance = Distance
spot-link = Square link
spot-round-link = Round link
spot-object = Object card
spot-media = Media
spot-input = Input field
spot-signature = Signature field
mark-page-zero = Pages count from 1
mark-too-few-points = { $n ->
    [one] { $kind } needs { $count } point
   *[other] { $kind } needs { $count } points
}
mark-off-page = The mark lies off the page
mark-width = The width of a mark is above 0 and at most { $most }
spot-needs-target = A hot spot needs an object to lead to
mark-on-page = { $kind } on page { $page }
file-not-viewable = { $file } is neither a PDF nor an image that Walkdown can show
file-misnamed = { $file } does not hold what its name says: it is neither a PDF nor an image
file-damaged = { $file } is damaged and cannot be shown
file-cut-short = { $file } is cut short: its end is missing
file-locked = { $file } needs a password
file-wrong-password = That is not the password of { $file }
image-too-large = { $file } has more than { $most } million pixels
no-such-page = { $file } has no page { $page }
pdfium-missing = PDFs need the PDFium library, which is missing. Run “{ $command }” to get it
viewer-stopped = { $file } made the viewer stop, or took it too long. Your work is safe
file-failed = { $file }: { $cause }
not-a-document = { $name } is not a document
revision-unchanged = { $file } is the same as the current revision
revision-gone = That revision is no longer there
mark-gone = That mark is no longer there
the-revision = the new revision of { $name }
the-marking = the marking of { $name }
no-app = No app could be started for it: { $cause }
never-launched = { $file } is not of a type that is safe to open from here. Save a copy instead
not-taken-in = What was saved to { $path } is not a revision yet: { $cause }
document-empty = This document has no file yet
unlock = Unlock
page-failed = Page { $page } could not be drawn
tool-pan = Move the page
select-text = Select text
tool-select = Select, move and resize
tool-erase = Eraser
crop = Crop
hot-spot = Hot spot
not-in-text = Not in the text
one-of = { $one } of { $all }
find-in-document = Find in the document
previous-hit = Previous hit
next-hit = Next hit
viewer = Viewer
side-panel = Side panel
zoom = Zoom
zoom-in = Zoom in
zoom-out = Zoom out
mark-up = Mark up
document-actions = Export and more
page = Page
fit-page = Whole page
fit-width = Page width
red = Red
blue = Blue
green = Green
yellow = Yellow
black = Black
thin = Thin
medium = Medium
thick = Thick
redo = Redo
redid = Redid { $what }
file-is-image = { $file } is named as a PDF, but is an image
older-revision = This is revision { $label }. The current one is { $current }
show-current = Show the current one
revisions = Revisions
revisions-parted = Two revisions were made from the same one. Both are kept
marks-not-here = Not all of its marks are on this device
comparing = Red: only in revision { $label }. Blue: only in this one
text-copied = The text is copied
link-copied = The link is copied
clipboard-refused = The system does not let the app copy the text
crop-hint = Drag across the part to keep
change-text = Change the text
calibrate = Set the scale
pages = Pages
outline = Outline
marks = Marks
needs-attention = needs a look in the changes
not-committed = not committed
all = All
no-marks = No marks
compare = Compare
carry-marks-over = Carry its marks over
save-original = Save a copy without marks
pin = Keep on this device
unpin = Stop keeping on this device
open-elsewhere = Open in another app
open-link = Open the link
new-revision = Add a revision
revision-added = Added a revision
turn-left = Turn left
turn-right = Turn right
export-image = Export as an image
export-annotated = Export as PDF
export-flattened = Export as flattened PDF
stamp-checked = Checked
stamp-approved = Approved
stamp-as-built = As built
calibrate-hint = How long is this line in the plant? Further distances on this page use the same scale
true-length = True length
unit = Unit
length-above-zero = The length has to be above 0
kind = Kind
leads-to = Search for the object
spot-needs-property = That object has no property of this kind
documents-added = { $n ->
    [one] Added { $count } document
   *[other] Added { $count } documents
}
add-files = Choose or drop files
take-photo = Take a photo
add-link = Add a link
no-camera = No camera can be used. Add the photo as a file instead
shutter = Take it
documents-tab = Documents ({ $count })
documents-not-here = Not all of its documents are on this device
no-documents = No documents yet
marks-count = { $n ->
    [one] { $count } mark
   *[other] { $count } marks
}
layout-gallery = Gallery
layout-flip = One at a time
show-on-drawing = Show on drawing
clear-documents = Clear online documents
clear-documents-meaning = Removes the files that the server can give again, also those of downloaded branches. Documents that you keep on this device and your own recent uploads stay
freed = Freed { $size }
opening-file = Opening { $file }
clear-on-all = Clear it on all
not-saved-typed = Not saved: “{ $typed }”. { $cause }
accept-first = Open { $name } first, and accept its safety instructions
mark-text = Text
mark-signature = Signature
mark-described = { $mark }: { $facts }

## Positions

control-points = Control points
control-point-form = “{ $line }” is no control point. Write x y = latitude, longitude
control-points-count = A plan needs 2 to { $most } control points at different places
control-points-mirrored = These control points would mirror the plan. Check whether two are swapped
transmit-power = Transmit power
propagation-factor = Propagation factor
radius = Radius
beacon-id-form = A beacon’s id has 32 hexadecimal digits
calibration-distance = Measure at a distance of 0.1 to 200 m
calibration-implausible = The signal does not fade with distance as it should. Measure again, with a clear line to the beacon
gps = GPS
location-service = Location service
source-replay = Replay, not your position
source-beacon = Beacon { $name }
source-beacons = { $n ->
    [one] { $count } beacon
   *[other] { $count } beacons
}
source-marker = Location marker
source-object = At { $name }
marker-unreadable = This location marker holds no position on the globe: { $text }
scan-to-unlock = Scan { $name } to edit it
has-no-position = { $name } has no position
code-length = A code has 1 to { $most } bytes
server-not-asked = Only this device was searched. { $cause }
nothing-located = Nothing here has a position
branch-needed-whole = Not all of this branch is on the device. Download it first
document-has-no-file = This document has no file
no-position = No position
position-stale = Stale: { $position }
seconds-ago = { $count } s ago
position-set = Your position is set
use-location = Use location
use-my-position = Use my position
location-denied = The system does not let the app use its location service. Allow it in the system’s settings
location-missing = The system’s location service gives no position
# North, and then the seven other points clockwise, parted by spaces.
compass-points = N NE E SE S SW W NW
calibrate-beacon = Calibrate
calibrate-name = Calibrate { $name }
calibration-meaning = Stand at two or more of these distances, with a clear line to the beacon, and measure at each.
calibration-result = Transmit power { $power }, propagation factor { $factor }
measure-at = Measure at { $distance }
beacon-heard = Heard at { $signal }, which means { $distance } now
beacon-not-heard = This beacon is not heard. Switch beacons on under Devices. If it is one of those that are then listed here, tap it.
beacon-needs-position = Give this beacon a position first.

## Scanning

scan = Scan
scan-again = Scan again
scan-into = Scan into this field
scan-without-camera = There is no camera here. Use a reader, or choose a picture.
aim-at-code = Point the camera at a code.
read-tag = Read an NFC tag
hold-to-tag = Hold the device to the tag…
code = Code
nameplate = Nameplate
read-nameplate = Read the nameplate
find = Find
picture = The picture
choose-picture = Choose a picture
type-code-in = Or type the code
no-code-found = No code was found in this picture
no-text-read = No text could be read
several-codes = There are several codes. Which one do you mean?
no-match = No object matches
matches-count = { $n ->
    [one] { $count } match
   *[other] { $count } matches
}
asking-server = Asking the server…
close-before-scanning = Finish or close this dialog, and then scan again
search-for-it = Search for it
unlocked-for = { $n ->
    [one] Unlocked for { $count } minute
   *[other] Unlocked for { $count } minutes
}
print-labels = Print labels
object-labels = Labels of objects
location-markers = Location markers
labels-meaning = 24 to a sheet of A4. Scanning one opens its object, even after a rename.
markers-meaning = Six to a sheet of A4, for objects with a position. Scanning one tells the device where it is.
labels-count = { $n ->
    [one] { $count } label
   *[other] { $count } labels
}
open-to-print = Open to print

## The map

map = Map
show-on-map = Show on the map
follow-me = Follow my position
layers = Layers
layers-meaning = Any document can be a layer: an MBTiles or PMTiles file, or a plan that you place from its Actions.
tile-url = Tile URL
outside-normal = A value is outside its normal range
has-defect = A defect is reported
near-me = Near me
near-the-middle = Near the middle of the map
at-this-spot = At this spot
here = Here
nothing-located-here = No object on this device has a position.
guide-to = Guide me to { $name }
clear-target = Clear the target
around-me = Around me
around-needs-position = This view needs your position. Scan a marker or a label, or switch a receiver on under Devices.
no-compass = There is no compass. Turn the view with the arrows.
replay-walk = Replay a walk
stop-replay = Stop the replay
place-on-map = Place on the map
site-plan = Site plan
placing-meaning = Tap two or more points that lie far apart, and give each its position.
point-number = Point { $number }

## Devices

devices = Devices
devices-meaning = What tells your position and reads tags
off = Off
working = Working
waiting = Ready
missing = Missing
position-from = Take the position from
mode-all-sources = All sources
mode-beacons-and-markers = Beacons and markers
mode-markers = Markers only
scan-sets-position = Scanning an object puts me at it
receiver = Receiver
serial-port = Serial port
baud-rate = Baud rate
host-and-port = Host and port
replay-a-file = Replay a file
path-of-file = Path of the NMEA file
beacons = Beacons
listen-for-beacons = Listen for beacons
listen-for-tags = Listen for tags
read-from-tags = Read from tags
serial-number = Serial number
ndef-text = NDEF text
keyboard-scanner = Keyboard scanner
wedge-meaning = A scanner that acts as a keyboard works on any screen.
read-keys = Read its keys
keys-as-typed = As typed
keys-physical = As on a US keyboard
camera = Camera
camera-missing = The system reports no camera
nameplates = Nameplates
add-reader = Add a reader from its .rfconfig file
connect = Connect

## Hardware

device-disconnected = The connection to { $name } was lost. Check that it is on and plugged in
device-unsupported = Not available on this system
port-missing = There is no port { $port }. Plug the device in, or choose another port
port-forbidden = You have no permission to use { $port }. Ask an admin for it: on Linux, the group “dialout”
port-busy = Another program is using { $port }. Close it
port-failed = { $port } cannot be opened as a serial port: { $cause }
gps-no-fix = The receiver has no position yet. It needs a view of the sky
gps-silent = { $name } sends nothing. Check that the receiver is on
gps-wrong-baud = What { $port } sends is not NMEA. Check the baud rate
gps-not-nmea = What { $address } sends is not NMEA. Check the address
gps-not-gpsd = What answers at { $address } is not gpsd. Check the address
gps-no-host = The address { $address } was not found. Give it as host:port
gps-no-service = Nothing answers at { $address }. Check the address, and that the service runs
gps-unreachable = { $address } cannot be reached: { $cause }
gpsd-no-receiver = gpsd runs, but has no receiver. Plug one in
gps-log-missing = There is no file { $file }. Choose another recording
gps-log-unreadable = { $file } cannot be read: { $cause }
gps-log-too-large = { $file } is larger than 64 MiB. Choose a shorter recording
gps-log-empty = The recording holds no position. Choose an NMEA log
bluetooth-no-service = The Bluetooth service is not running. Start it
bluetooth-no-adapter = This device has no Bluetooth adapter. Plug one in
bluetooth-off = Bluetooth is off. Switch it on
bluetooth-forbidden = The app has no permission to use Bluetooth. Allow it in the system's settings
bluetooth-failed = Bluetooth does not work: { $cause }
nfc-no-service = The smart card service is not running. Install or start it: on Linux, pcscd
nfc-no-reader = No NFC reader is connected. Plug one in
nfc-forbidden = You have no permission to use the NFC reader. Ask an admin for it
nfc-failed = The NFC reader does not work: { $cause }
nfc-no-text = This tag holds no text
nfc-unread = The tag could not be read. Hold it to the reader again, and keep it still
reader-unknown = No serial port, USB reader or paired Bluetooth device is called { $name }. Plug the reader in, or switch Bluetooth on and pair it
reader-no-port = No serial port or USB reader is called { $name }. For a Bluetooth reader, pair it and give its port as ScannerIdentifier
reader-out-of-reach = { $name } does not answer. Check that it is on, near and in SPP mode
rfconfig-other-file = This is not an .rfconfig file: it has no RFIDConfiguration element
rfconfig-too-large = An .rfconfig file may be at most 64 KiB
rfconfig-broken = The XML is broken in line { $line }: { $cause }
rfconfig-cut-off = The file is cut off
rfconfig-doctype = The file has a DOCTYPE. Remove it
rfconfig-no-identifier = The file has no ScannerIdentifier. Give the reader's name or port
rfconfig-twice = { $field } is given more than once
rfconfig-wrong = { $field } must be { $form }, not “{ $text }”
rfconfig-as-flag = true or false
rfconfig-as-baud = a speed such as 9600
rfconfig-as-substring = a start and a length, such as 0,12
rfconfig-as-replace = an old and a new character with a comma between them

## Base layers

basemap-unreadable = The map file cannot be read: { $cause }
basemap-foreign = This is not a map file. Choose an MBTiles or PMTiles file
basemap-empty = This map file holds no tiles. Export or download it again
basemap-cut = This map file is cut short. Download or copy it again
basemap-damaged = This map file is damaged ({ $cause }). Download or copy it again
basemap-bad-index = The index of this map file is damaged. Download or copy it again
basemap-pmtiles-version = Only version 3 of PMTiles can be read. Convert the file with “pmtiles convert”
basemap-packing = This map file is packed with Brotli or Zstandard. Export it with gzip
basemap-unknown-tiles = The tiles of this map cannot be shown. Export them as PNG, JPEG, WebP or Mapbox vector tiles
basemap-too-large = A tile or index of this map is larger than { $megabytes } MB. Use a map with smaller tiles
basemap-too-wide = A tile of this map is more than { $pixels } pixels across. Export it with tiles of 256 or 512 pixels
basemap-too-detailed = A tile of this map has too much detail to draw. Zoom in, or export the map with less detail
basemap-slow = Finding a tile in this map file takes too long. Export it again with an index, or as PMTiles
basemap-computed = This map file computes its tiles instead of storing them. Export it again as plain MBTiles or PMTiles
basemap-url-scheme = A tile address is a web address that starts with https:// or http://
basemap-url-numbers = A tile address needs {"{z}"}, {"{x}"} and {"{y}"} where the numbers of a tile go
basemap-url-unknown = Replace { $placeholder } in the tile address with its value
basemap-out-of-reach = The tile server { $host } cannot be reached: { $cause }
basemap-refused = The tile server { $host } answered “{ $status }”. Check the tile address, or try again later
basemap-no-picture = { $host } sent no PNG, JPEG or WebP tile. Check the tile address, and whether the network asks for a login

## Pictures of codes

picture-unknown = This is not a picture that can be scanned. Use PNG, JPEG, WebP, BMP, GIF or TIFF
picture-damaged = The picture is damaged or cut short. Take or copy it again
picture-too-large = The picture has more than { $most } million pixels. Crop it or make it smaller
tesseract-missing = Reading nameplates needs the program Tesseract. Install it (on Debian or Ubuntu, the package tesseract-ocr) so that it is on the PATH
tesseract-not-here = Nameplates cannot be read on this device, which cannot run Tesseract. Scan a code or search instead
tesseract-failed = Tesseract failed: { $cause }
tesseract-too-slow = Tesseract did not finish within { $seconds } seconds. Take a closer picture of the nameplate
labels-none = There are no labels to print
labels-too-many = At most { $most } labels can be printed at once, and these are { $count }. Choose a smaller branch
label-code-empty = The label “{ $title }” has no code to print
label-code-too-long = The code of “{ $title }” is too long to be scanned from a label of this size. Choose larger labels or a shorter code
pdf-not-composed = The PDF could not be made: { $cause }

## Work: properties

progress = Progress
result = Result
confirmation = Confirmation
assigned-to = Assigned to
start-date = Start
due = Due
equipment = Equipment
weight = Weight
branch-of-switch = Branch
task-key = Key
task-group = Group
needed-in-group = Needed
lower-limit = Minimum
upper-limit = Maximum
previous-value = Previous value
writes-to = Writes to
expression = Expression
approver = Approver
reported-by = Reported by
predecessor = Predecessor
predecessors = Predecessors
add-predecessor = Add a predecessor

## Work: results

task-done = Done
task-open = Open
not-applicable = Not applicable
not-applicable-short = N/A
not-necessary = No longer necessary
confirmed = Confirmed
inspection-passed = OK
inspection-failed = Not OK
defect-fixed = Fixed
decide = Decide
calculate = Calculate
revoke = Revoke
limits-are = Limits: { $range }{ $unit }
previous-is = Previous: { $value }
group-quota = Group: { $finished } of { $needed } needed are finished
outside-task-limits = Outside its limits
inputs-changed = Its inputs have changed
result-conflicts = Your “{ $value }” conflicts with someone else’s result
result-rejected = Your “{ $value }” was rejected: { $cause }
confirmed-by = Confirmed by { $name }, { $time }
confirmation-of = Confirmation of { $name }
more-tasks = There are more. Open a package to see its tasks.
more-after-switch = Further tasks appear once a switch is decided.
progress-is = { $percent } done
confirmed-is = { $percent } confirmed
defects-count = { $n ->
    [one] { $count } open defect
   *[other] { $count } open defects
}
findings-count = { $n ->
    [one] { $count } finding
   *[other] { $count } findings
}

## Work: rules

locked-by-package = The work package is confirmed. Revoke that to make changes
in-template = This is part of a template
finishes-by-itself = Finishes by itself with its branch
branch-not-taken = The switch has not opened this branch
waits-for = Waits for { $name }
waits-for-absent = Waits for a task that is not on this device
not-a-task = { $name } is not a task
not-a-package = { $name } is not a work package
not-a-template = { $name } is not a template of a work package
only-tasks-follow = Only a task can have predecessors
sequence-cycle = { $name } cannot wait for { $before }: that would make a cycle
takes-no-value = { $name } takes no value
progress-range = { $name } takes a number from 0 to 100
findings-unseen = A finding has arrived since it was confirmed here. Look at it, and confirm again
predecessor-in-template = { $name } is part of a template, and is never finished
result-not-accepted = The task’s result that wrote this value was not accepted
later-work-relies = Later work on { $name } relies on this. Revert that first, or revert the whole branch
work-out-again = The inputs of { $name } have changed. Work it out again first
package-empty = This package has no tasks
tasks-still-open = { $n ->
    [one] { $count } task is still open
   *[other] { $count } tasks are still open
}
packages-still-open = { $n ->
    [one] { $count } package within it is not confirmed
   *[other] { $count } packages within it are not confirmed
}
needs-picture = Take a photo for { $name } first
picture-not-here = { $file } is not on this device. Download it, or take another photo
expression-wrong = The expression cannot be read: { $cause }
expression-gives-nothing = The expression of { $name } gives no result. A switch needs true or false, and a calculation a number
key-form = A key is one word of letters, digits and _, and is not “Owner”
key-unknown = No task on this device has the key “{ $key }”
input-missing = { $name } has no value
owner-absent = The equipment of this task is not on this device. Download it first
owner-lacks-value = The equipment has no value called “{ $name }”

## Work: approval

ask-supervisor = Ask the supervisor
needs-approval = Needs a supervisor’s approval
needs-no-approval = { $name } needs no approval
supervisor-scans = Hand the device to the supervisor, who scans their tag.
tag-unknown = This is not a supervisor’s tag
may-not-approve = { $name } may not approve this task. It needs “{ $approver }”
pin-of = PIN of { $name }
approve = Approve
approved-by = Approved by { $name }
pin-wrong = { $n ->
    [one] The PIN is wrong. { $count } attempt is left
   *[other] The PIN is wrong. { $count } attempts are left
}
pin-wrong-again = The PIN was wrong three times. Scan the tag again
scan-tag-again = Scan the tag again

## Work: planning

my-work = My work
my-work-meaning = What is assigned to you or your groups
by-due-date = By due date
by-distance = By distance
take-offline = Take offline
take-all-offline = Take all offline
taking-offline = Downloading the work, its equipment and its documents…
nothing-assigned = No open work is assigned to you.
overdue = Overdue
timeline = Timeline
new-work-package = New work package
work-template = Template
no-work-templates = No template was found. Create an object of the class “Work package template”, and put tasks into it.
packages-created = { $n ->
    [one] Created { $count } work package
   *[other] Created { $count } work packages
}
report-defect = Report a defect
defect = Defect
defect-on = Defect on { $name }
what-is-wrong = What is wrong?
defect-needs-text = Say what is wrong
defect-reported = The defect is reported
the-defect = the defect on { $name }

## Work: the report

report = Report
work-report = Work report
report-draft = Draft: this work package is not confirmed.
report-unsettled = Some results are in conflict or were rejected. This report shows those of the server.
report-made = { $project } · { $time } ({ $zone })
report-too-large = A report holds at most { $rows } tasks and { $documents } documents. Choose a package within this one
task = Task
tasks = Tasks
limits = Limits
recorded = Recorded
findings = Findings
progress-of-tasks = { $percent }%: { $done } of { $total } tasks
defects-on-equipment = Defects on the equipment
photos = Photos
further-documents = Further documents
page-of-document = { $name }, page { $page }
not-shown = { $name } is not shown: { $cause }

## Imports and exports

model-changed = The data model has changed since this edit. { $cause }
admins-only = Only an admin may do this
table-too-large-to-send = A table of more than { $limit } has to be imported on the server
worksheet = Sheet
encoding = Encoding
is-an-export = This is an export, so each row says which object it is.
leave-out = Leave out
check-the-table = Check the table
ambiguous-date = Column “{ $column }”: “{ $value }” in row { $row } could have its day or its month first.
ambiguous-number = Column “{ $column }”: “{ $value }” in row { $row } could have decimals or thousands.
no-row-imported = No row could be imported. { $cause }
table-imported = The table is imported
nothing-changed-yet = Nothing has changed yet
import-counts = New: { $created }. Updated: { $updated }. Unchanged: { $unchanged }. Left out: { $failed }.
objects-exported = Objects exported: { $count }
export-partial = It holds only what is on this device. Download the branch to export all of it.
file-format = Format
only-as-listed = Only the list, as it is sorted and filtered
export-table-meaning = One row for each object, with uncommitted changes and without documents.
export-table = Export as a table
import-table = Import a table
export-name = Export { $name }
import-below = Import into { $name }

no-such-parameter = { $action } has no parameter “{ $name }”
no-such-action = There is no action “{ $name }”
action-does-not-apply = “{ $action }” does not apply here
action-not-yours = You may not run “{ $action }”
script-failed = The script { $file } failed in line { $line }: { $cause }
script-too-long = It runs too long
script-too-deep = Its functions call each other too deeply
script-too-large = It needs too much memory
script-object-missing = The object is not here, or is hidden from you
scripts-endless = The script { $file } reacts to its own changes without end
settle-first = { $name } has a conflict or a rejected value. Settle that first
script-too-many-objects = A script can list at most { $most } objects
cause-not-accepted = A rule made this change for an edit that was not accepted
the-action = the action “{ $name }”
commit-before-action = This action runs on the server. Commit the object first
notice-created = { $user } created { $name }
notice-changed = { $user } changed { $name }
notice-deleted = { $user } deleted { $name }
notice-restored = { $user } restored { $name }
action-done = Done: { $name }.
runs-on-server = Needs the server
no-actions = No action applies to these objects.
run = Run
run-an-action = Run an action
run-on = Run on all { $count }
run-on-rest = Run on the rest ({ $count })
batch-checking = Checking: { $done } of { $total }
batch-running = Running: { $done } of { $total }
batch-paused = Paused at { $done } of { $total }
batch-doubtful = { $failed } of { $total } would fail. Nothing is changed.
batch-not-started = Aborted. Nothing is changed.
batch-aborted = Aborted. Done: { $done }. Failed: { $failed }. Left as they were: { $left }.
batch-finished = Done: { $done }. Failed: { $failed }.
abort = Abort
pause = Pause
watch = Watch
watch-explained = You are told when someone else commits a change.
watched-object = { $name } itself
watched-branch = { $name } and all below it
watched-class = All of the class { $name }
stop-watching = Stop watching
watches-count = What you watch ({ $count })
inbox = Inbox
inbox-empty = Nothing yet. To be told of changes, choose Actions, Watch on an object.
unread-count = Unread: { $count }
notice-new = New
mark-all-read = Mark all as read
live-offline = The server is not connected. This is the last value that came.
live-needs-server = A live value needs the server.
live-stale = The source has been silent for too long.
live-uncertain = The source does not vouch for this value.
quality-good = Live, good quality
quality-uncertain = Uncertain quality
quality-bad = Bad quality
quality-stale = Stale

## Built-in classes

class-document = Document
class-mark = Mark
class-beacon = Beacon
class-task-owner = Task owner
class-package = Work package
class-template = Work package template
class-defect = Defect report
class-check = Check task
class-inspection = Inspection task
class-measurement = Measurement task
class-progress = Progress task
class-signature = Signature task
class-picture = Picture task
class-supervisor = Supervisor task
class-switch = Switch task
class-switch-end = Switch end
class-calculation = Calculation task
