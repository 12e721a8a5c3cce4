# Machine-made from en.ftl.

## Fields and types

name = Nombre
description = Descripción
position = Posición
parent = Objeto superior
deleted = Eliminado
yes = Sí
no = No
type-boolean = sí o no
type-integer = número entero
type-number = número
type-text = texto
type-date = fecha
type-position = posición
type-reference = objeto

## Rules for values

read-only = { $name } es de solo lectura
takes = { $name } admite { $expected }
takes-not = { $name } admite { $expected }, no «{ $typed }»
expected-boolean = sí o no
expected-integer = un número entero
expected-number = un número
expected-text = texto
expected-date = una fecha válida, como 2025-03-31
expected-position = una latitud y una longitud, como 48.21, 16.37
expected-reference = un objeto
two-numbers = { $name }: «{ $typed }» puede significar dos números. Escriba { $whole } o { $fraction }
name-length = Un nombre tiene de 1 a { $most } caracteres
trait-name-length = El nombre de un atributo tiene de 1 a { $most } caracteres
trait-hides = Un atributo no puede ocultar la propiedad { $name }
text-too-large = { $name } admite como máximo 1 MiB de texto
outside-limits = { $name } debe ser { $range }{ $unit }, no { $value }
normal-is = Rango normal: { $range }{ $unit }
range-between = de { $min } a { $max }
range-from = como mínimo { $min }
range-to = como máximo { $max }
range-any = cualquier número
property-gone = El objeto ya no tiene esta propiedad
change-malformed = El cambio tiene un formato incorrecto

## Rights and locks

may-not-edit-field = No tiene permiso para editar { $name }
may-not-edit = No tiene permiso para editar esto
may-not-create = No tiene permiso para crear esto aquí
may-not-delete = No tiene permiso para eliminar esto
checked-out-by = Esta rama está reservada por { $user }
part-checked-out-by = Parte de esta rama está reservada por { $user }
too-deep = El árbol puede tener como máximo { $most } niveles
too-many-passwords = { $n ->
    [one] Demasiadas contraseñas incorrectas. Reinténtelo en { $count } segundo
   *[other] Demasiadas contraseñas incorrectas. Reinténtelo en { $count } segundos
}
may-not-view = No tiene permiso para ver esto
project-has-no-values = El proyecto no tiene valores
move-below-itself = Un objeto no se puede mover debajo de sí mismo
target-in-bin = El destino está en la papelera
class-gone = El proyecto ya no tiene esta clase
viewer-only = Su cuenta puede ver, pero no editar

## Editing

new-object-too-large = Un objeto nuevo admite como máximo 8 MiB. Envíelo antes de añadir más
copy-too-large = Se pueden copiar como máximo { $most } objetos a la vez
copy-incomplete = Falta parte de { $name } en este dispositivo. Descárguela primero
changed-again = { $name } ha vuelto a cambiar desde entonces
overtaken = Otra persona ha cambiado este valor mientras tanto. Ahora es «{ $value }»
overtaken-empty = Otra persona ha cambiado este valor mientras tanto. Ahora está vacío
others-below = Otra persona ha puesto { $name } debajo entretanto
moved-meanwhile = { $name } se ha movido entretanto. Pegue de nuevo para moverlo aquí de todos modos
object-missing = Este objeto no está en el dispositivo
data-newer = Los datos de este dispositivo proceden de una versión más reciente de Walkdown. Actualice la aplicación
database-failed = Falló la base de datos del dispositivo: { $cause }
the-edit = la edición de { $field } en { $name }
the-creation = la creación de { $name }
the-copy = la copia de { $name }
the-move = el traslado de { $name }
the-deletion = la eliminación de { $name }
the-restoring = la restauración de { $name }
the-choice = su elección sobre { $name }
the-revert = la reversión
cannot-undo = No se puede deshacer { $what }. { $cause }
settled-already = Este cambio ya está resuelto
restore-first = Este objeto está en la papelera. Restáurelo primero
not-a-branch = Esta no es una rama descargada
branch-has-changes = Esta rama tiene cambios sin enviar. Envíelos o reviértalos primero
answer-too-late = La respuesta llegó demasiado tarde para usarla

## The server's refusals

device-waiting = Este dispositivo aún no está autorizado. Dé su ID a un administrador: { $id }
device-revoked = Un administrador ha revocado este dispositivo ({ $id })
server-lacks-object = El servidor no tiene este objeto, o usted ya no puede verlo
server-lacks-place = El servidor no tiene el destino, o usted ya no puede verlo
wrong-login = El nombre de usuario o la contraseña son incorrectos
login-expired-again = La sesión ha caducado. Inicie sesión de nuevo
server-has-object = El servidor ya tiene este objeto
holds-locked = Contiene objetos que están reservados o que usted no puede cambiar
server-no-such-object = El servidor no tiene ese objeto para usted

## Connecting

server-busy = El servidor está ocupado. Inténtelo de nuevo en un momento
server-out-of-reach = No se puede acceder al servidor en { $address } ({ $cause })
no-server-there = Ningún servidor de Walkdown responde en { $address } (HTTP { $status })
not-a-profile = { $file } no es un perfil: { $cause }
no-such-profile = No existe el perfil { $name }
cannot-write = No se puede escribir { $path }: { $cause }
log-in-to-open = Inicie sesión para abrir este proyecto
no-password = Este proyecto no tiene contraseña
wrong-password = La contraseña es incorrecta
no-project-open = No hay ningún proyecto abierto. Inicie sesión primero
check-in-first = Tiene esta rama reservada. Libérela primero
not-an-address = Esa no es una dirección de servidor. Un ejemplo: https://plant.example:7450
plain-http = Esta dirección usa HTTP simple. Su contraseña y sus datos viajan por la red sin cifrar
no-certificate = El archivo de la autoridad no contiene ningún certificado en formato PEM
untrusted-authority = su certificado es de una autoridad en la que este dispositivo no confía
not-https = no admite HTTPS
profile-needs-name = Un perfil necesita un nombre
profile-folder = La carpeta de plantillas de un perfil debe estar dentro de la carpeta «templates»
no-default-profile = No hay perfil predeterminado. Indique una dirección
no-uncommitted-work = No hay trabajo sin enviar
nothing-to-undo = No hay nada que deshacer
held-back = Espera a un objeto nuevo que fue rechazado
in-bin = Este objeto está en la papelera

## Amounts and times

objects = { $n ->
    [one] { $count } objeto
   *[other] { $count } objetos
}
levels = { $n ->
    [one] { $count } nivel
   *[other] { $count } niveles
}
uncommitted-changes-count = { $n ->
    [one] { $count } cambio sin enviar
   *[other] { $count } cambios sin enviar
}
just-now = ahora mismo
minutes-ago = { $n ->
    [one] hace { $count } minuto
   *[other] hace { $count } minutos
}
hours-ago = { $n ->
    [one] hace { $count } hora
   *[other] hace { $count } horas
}
days-ago = { $n ->
    [one] hace { $count } día
   *[other] hace { $count } días
}
not-on-device = No está en este dispositivo

## The window

app-stopped = Walkdown se ha detenido. Inícielo de nuevo; el trabajo guardado está a salvo
token-missing = Abra la dirección completa que mostró walkdown-cli, con su token
undo = Deshacer
close = Cerrar
undid = Se deshizo { $what }.
undo-what = Deshacer { $what }
not-saved = No se guardó. { $cause }
save-again = { $cause }. Guarde de nuevo para reemplazarlo o pulse Esc
pick-field = Elegir { $name }
file-too-large-to-read = { $file } supera los 64 MiB, el máximo que lee la aplicación
file-unreadable = No se puede leer { $file }
only-user-confirms = Solo { $user }, que ha iniciado sesión, puede confirmar aquí.
previous-year = Año anterior
previous-month = Mes anterior
next-month = Mes siguiente
next-year = Año siguiente
clear = Borrar
today = Hoy
pick-a-date = Elegir una fecha
date = Fecha
online-meaning = Envía sus cambios y recibe los de los demás automáticamente.
manual-meaning = Recibe los cambios de los demás automáticamente. Envía los suyos cuando toca «Enviar».
offline-meaning = Solo usa la red cuando toca «Enviar», «Sincronizar» o «Descargar».
sync-mode = Modo de sincronización
online = En línea
manual = Manual
offline = Offline
system-language = El del sistema
language = Idioma
leads-nowhere = Este botón no lleva a ningún objeto.
cannot-be-set = No se guardó. Este campo no lleva a nada que se pueda modificar.
project = Proyecto
resume-download = Reanudar descarga
download-all = Descargar todo
download = Descargar
project-empty = Este proyecto aún no tiene objetos.
nothing-below = No hay nada debajo de este objeto.
loading-from-the-server = Cargando del servidor…
branch-not-here = Esta rama no está en el dispositivo. Descárguela cuando el servidor esté accesible.
list-partly-here = Solo una parte de esta lista está en el dispositivo.
open-an-object = Abra un objeto para ver sus propiedades.
properties = Propiedades
location = Ubicación
object = Objeto
list = Lista
details = Detalles
on-this-device = En este dispositivo
new-object = Nuevo objeto
children = Subobjetos
has-uncommitted-changes = Tiene cambios sin enviar
partly-on-this-device = En parte en este dispositivo
not-downloaded = Sin descargar
documents = Documentos
restore = Restaurar
saved = Guardado
revert = Revertir
history = Historial
traits = Atributos

## Changes and conflicts

is-deleted = eliminado
is-not-deleted = no eliminado
no-value = sin valor
created-in = Creado en { $parent }
moved-from-to = Movido: { $old } → { $new }
conflict-deleted = Conflicto: usted puso «{ $mine }» en lugar de «{ $theirs }», pero { $who } eliminó { $name }.
conflict-set = Conflicto: usted puso «{ $mine }», pero { $who } puso «{ $theirs }».
rejected-edit = Su valor «{ $mine }» fue rechazado. { $reason }.
rejected-change = Rechazado: { $change }. { $reason }.
reverted = { $n ->
    [one] { $count } cambio revertido.
   *[other] { $count } cambios revertidos.
}
changes-saved = { $n ->
    [one] { $count } cambio guardado en este dispositivo
   *[other] { $count } cambios guardados en este dispositivo
}
and-deleted = { $value }, y eliminó { $name }
object-left = Un objeto que ya no está
deleted-objects = { $n ->
    [one] { $count } objeto eliminado, con todo lo que había debajo
   *[other] { $count } objetos eliminados, con todo lo que había debajo
}
restored-name = Se restauró { $name }.
deleted-name = Se eliminó { $name }.
moved-name = Se movió { $name }.
copied-name = Se copió { $name }.
move-into = Mover { $name } a { $target }
copy-into = Copiar { $name } en { $target }
move-where = Mover { $name }: abra el destino
copy-where = Copiar { $name }: abra el destino
history-of = Historial de { $name }
entered-at = (introducido: { $time }, según el reloj del dispositivo)
former-property = Una propiedad anterior
new-in = Nuevo en { $name }
committed-count = { $n ->
    [one] { $count } cambio enviado.
   *[other] { $count } cambios enviados.
}
updated-count = { $n ->
    [one] { $count } objeto actualizado.
   *[other] { $count } objetos actualizados.
}
conflicts-count = { $n ->
    [one] { $count } conflicto por resolver.
   *[other] { $count } conflictos por resolver.
}
rejected-count = { $n ->
    [one] El servidor rechazó { $count } cambio.
   *[other] El servidor rechazó { $count } cambios.
}
work-is-safe = { $cause }. Su trabajo está a salvo en este dispositivo.
restored = Restaurado
restore-it = Restaurarlo
keep-mine = Usar el mío
try-again = Reintentar
keep-theirs = Usar el del otro
discard = Descartar
nothing-to-revert = No hay nada que revertir.
someone-else = otra persona
bin-empty = No hay nada eliminado en este dispositivo
loading = Cargando…
bin = Papelera
all-committed = Todo está enviado
export = Exportar
revert-all = Revertir todo
uncommitted-changes = Cambios sin enviar
show-more = Mostrar más
pending = Pendiente
conflict = Conflicto
rejected = Rechazado
commit-this = Enviar este
original = Original
mine = El mío
theirs = El del otro
new-object-below = Nuevo subobjeto
copy = Copiar
move = Mover
delete = Eliminar
download-or-check-out = Descargar o reservar
commit-this-object = Enviar este objeto
revert-this-object = Revertir este objeto
commit-this-branch = Enviar esta rama
revert-this-branch = Revertir esta rama
no-classes = El proyecto aún no tiene clases
saving = Guardando…
class = Clase
create = Crear
writing = Escribiendo…
checking = Comprobando…
export-meaning = Un administrador puede aplicar el archivo en el servidor en su nombre. Los cambios también quedan aquí y nunca cuentan dos veces.
your-password = Su contraseña
write-the-file = Escribir el archivo
give-to-admin = Entregue este archivo a su administrador:
no-records = Aún no se ha enviado ningún cambio.
moving = Moviendo…
copying = Copiando…
pasting = Pegando…
paste-here = Pegar aquí
cancel = Cancelar
up-to-date = Todo está al día.
log-in-again = Volver a entrar
login-expired-safe = Su sesión ha caducado. Su trabajo está a salvo en este dispositivo.

## Offline branches

updated-ago = actualizada { $age }
objects-of = { $objects } de { $total }
levels-deep = { $n ->
    [one] { $count } nivel de profundidad
   *[other] { $count } niveles de profundidad
}
branch-hidden = Una rama que ya no puede ver
download-name = Descargar { $name }
download-size = { $objects }, aprox. { $size }
download-waits = { $cause }. La descarga esperará en la cola.
download-stopped = La descarga de { $name } se detuvo. { $cause }.
downloading-name = Descargando { $name }…
downloading-progress = { $n ->
    [one] Descargando { $name }: { $received } de { $count } objeto
   *[other] Descargando { $name }: { $received } de { $count } objetos
}
more-queued = ({ $count } más en la cola)
no-branches = Aún no hay ninguna. Abra una rama y toque «Descargar»
branches-meaning = Estas funcionan sin red
offline-branches = Ramas offline
complete = Completa
downloading = Descargando
in-the-queue = En la cola
cancelled = Cancelada
stopped = Detenida
branch-up-to-date = La rama está al día.
checked-out = Reservada
resume = Reanudar
refresh = Actualizar
check-in = Liberar
check-out = Reservar
yes-remove-it = Sí, quitar
keep-it = Conservar
remove = Quitar
asking-size = Consultando el tamaño al servidor…
starting = Iniciando…
checking-out = Reservando…
depth = Profundidad
everything-below = Todos los niveles
check-out-meaning = Reservar, para bloquearla a los demás
start-download = Iniciar descarga

## Bars, menus and settings

logged-in-as = Ha iniciado sesión como { $user }. Al cerrarla, se conserva su trabajo sin enviar.
first-hits = { $n ->
    [one] Primer resultado: { $count } objeto. Añada una palabra para acotar
   *[other] Primeros { $count } objetos. Añada una palabra para acotar
}
expand-name = Expandir { $name }
clock-ahead = El reloj de este dispositivo va muy adelantado respecto al del servidor. La sincronización sigue funcionando.
clock-behind = El reloj de este dispositivo va muy atrasado respecto al del servidor. La sincronización sigue funcionando.
log-out = Cerrar sesión
switch-project = Cambiar de proyecto
settings = Ajustes
menu = Menú
export-uncommitted-work = Exportar trabajo sin enviar
in-keyring = El llavero del sistema
in-file = Un archivo que solo este usuario del sistema puede leer
connection = Conexión
user = Usuario
profile = Perfil
server = Servidor
this-device = Este dispositivo
login-kept-in = Sesión guardada en
templates = Plantillas
developer-mode-key = Modo de desarrollador (F12)
strict-templates = Mostrar un error si falta una plantilla que un objeto indica
no-template-name = { $name } no es el nombre de una plantilla
device-id = ID del dispositivo
data-folder = Carpeta de datos
app-version = Versión
display = Pantalla
theme = Tema
theme-light = Claro
theme-dark = Oscuro
copy-link = Copiar su enlace
link-fails = El enlace no se abre en este proyecto. { $cause }
export-diagnostics = Exportar el diagnóstico
diagnostics = Diagnóstico
diagnostics-meaning = Un archivo para el soporte con los ajustes y el registro. No contiene contraseñas, claves ni valores.
no-connection = Sin conexión
login-expired = Sesión caducada
sync-fails = Error al sincronizar
on-request = A petición
connected = Conectado
connecting = Conectando
search = Buscar
uncommitted = sin enviar
commit = Enviar
sync = Sincronizar
path = Ruta
back = Atrás
top = Nivel superior
actions = Acciones
panes = Paneles
browse = Explorar
changes = Cambios
tree = Árbol
nothing-matches = Sin resultados
searching = Buscando…
search-results = Resultados de búsqueda
searched-device-only = Solo se buscó en lo que hay en este dispositivo.
more-in-the-list = Más en la lista…

## The first screen

user-at = { $user } en { $server }
edit-name = Editar { $name }
default = Predeterminado
guessed = { $name } (suposición)
import-rows = { $n ->
    [one] Importar { $count } fila
   *[other] Importar { $count } filas
}
imported-rows = { $n ->
    [one] { $count } fila importada.
   *[other] { $count } filas importadas.
}
rows-left-out = { $n ->
    [one] Se omitió { $count } fila.
   *[other] Se omitieron { $count } filas.
}
logging-in = Iniciando sesión…
logged-in-offline = El servidor no está accesible, así que ha iniciado sesión solo en este dispositivo.
server-address-or-profile = Dirección del servidor o perfil
user-name = Nombre de usuario
password = Contraseña
log-in = Iniciar sesión
tagline = Los equipos de su planta, con o sin red.
start-from-a-spreadsheet = Empezar con una hoja de cálculo
connect-to-a-server = Conectar a un servidor
kept-on-this-device = Guardado en este dispositivo
opening = Abriendo…
your-projects = Sus proyectos
add-another = Añadir otro
try-the-demo-plant = Probar la planta de ejemplo
demo-meaning = Una planta de tratamiento de agua para explorar y editar
building-the-demo-plant = Creando la planta de ejemplo…
spreadsheet-meaning = Convierta un registro de activos CSV o XLSX en un proyecto
server-meaning = Inicie sesión en el proyecto de su equipo
reading = Leyendo…
profiles = Perfiles
new-profile = Nuevo perfil
import-xml = Importar XML
authority-set = Hay una autoridad de certificación privada definida
authority-add = Añadir autoridad de certificación privada
removing = Quitando…
server-address = Dirección del servidor
template-folder = Carpeta de plantillas
use-by-default = Usar como predeterminado
save = Guardar
choose-table = Elegir una tabla: CSV, Excel u ODS
reading-the-table = Leyendo la tabla…
importing = Importando…
decimal-point = Punto: 1,234.5
decimal-comma = Coma: 1.234,5
day-first = Día primero: 31/12/2025
month-first = Mes primero: 12/31/2025
decimal-mark = Separador decimal
as-the-file-shows = Según el archivo
date-order = Orden de la fecha
none = Ninguno
key = Clave
group-by = Agrupar por
then-by = Luego por
key-of-the-parent-row = Clave de la fila superior
column = Columna
read-as = Leer como
example = Ejemplo
open-the-project = Abrir el proyecto

## Developer mode

template-is-default = es la predeterminada.
template-from-server = viene del servidor.
template-from-folder = está en su carpeta de plantillas. Al guardarla, se recarga.
copy-to-my-template-folder = Copiar a mi carpeta de plantillas
developer-mode = Modo de desarrollador
choose-template = Elija una plantilla aquí, o en la pantalla con clic derecho o pulsación larga.
failed-bindings = Enlaces fallidos
view-model = Modelo de vista
copied-to = Copiado en { $path }

## Types and settings of properties

type-instant = fecha y hora
type-signature = firma
type-file = archivo
type-chart = gráfico
type-xml = XML
type-code = código fuente
type-bytes = bytes
expected-instant = una hora con su zona horaria, como 2025-03-31T14:30+01:00
expected-signature = una firma
expected-file = un archivo
expected-chart = pares de números, como 0 12.5; 10 11
expected-bytes = bytes en Base64
value-too-large = { $name } admite como máximo 1 MiB
too-many-points = { $name } admite como máximo { $most } puntos
required = { $name } necesita un valor
length-from = { $n ->
    [one] { $name } necesita como mínimo { $count } carácter
   *[other] { $name } necesita como mínimo { $count } caracteres
}
length-between = { $n ->
    [one] { $name } admite de { $least } a { $count } carácter
   *[other] { $name } admite de { $least } a { $count } caracteres
}
only-endings = { $name } solo admite archivos de estos tipos: { $endings }
file-name = El nombre de un archivo tiene de 1 a 255 caracteres, sin barras
file-too-large = { $file } supera el máximo de { $limit } que admite este proyecto
not-a-choice = { $name } admite uno de estos valores: { $choices }
not-offered = «{ $value }» no está entre las opciones de { $name } aquí
trait-twice = El objeto ya tiene un atributo { $name }
safety-instructions = Instrucciones de seguridad
bytes-count = { $n ->
    [one] { $count } byte
   *[other] { $count } bytes
}
points-count = { $n ->
    [one] { $count } punto
   *[other] { $count } puntos
}
signed = Firmado

## Queries

no-such-class = No existe la clase { $name }
query-needs-field = Una condición de una consulta necesita un campo y un operador
query-needs-value = La condición de { $name } necesita un valor
query-needs-pair = El rango de { $name } necesita dos extremos
query-bad-offset = «{ $text }» no es un desplazamiento de tiempo como -30d o 2h
query-too-large = Una consulta puede tener como máximo { $most } partes
query-bad-branch = La rama de una consulta debe ser el ID de un objeto
allowed-is = Rango permitido: { $range }{ $unit }
needs-password = Para cambiar { $name } se necesita su contraseña
count = Recuento
count-of = Recuento de { $name }
sum-of = Suma de { $name }
average-of = Promedio de { $name }
min-of = Mínimo de { $name }
max-of = Máximo de { $name }
deviation-of = Desviación estándar de { $name }
variance-of = Varianza de { $name }
aggregate-needs-field = Toda agregación salvo count necesita un campo

## Files

server-lacks-file = El servidor no tiene el archivo { $file }
file-not-here = { $file } no está en este dispositivo. { $cause }
server-no-such-file = El servidor no tiene ese archivo para usted
too-many-objects = Se pueden editar como máximo { $most } objetos a la vez
on-object = { $name }: { $cause }
no-longer-offered = Esto ya no está entre las opciones
instructions-changed = Las instrucciones han cambiado. Léalas de nuevo
the-edits = { $n ->
    [one] la edición de { $field } en { $count } objeto
   *[other] la edición de { $field } en { $count } objetos
}

## Editors

number-read-as = Se lee como { $value }
date-pattern-day = DD
date-pattern-month = MM
date-pattern-year = AAAA
expected-local-time = una fecha y una hora, como { $example }
now = Ahora
choose = Elegir…
done = Listo
confirm = Confirmar
confirm-password = Confirme con su contraseña
validated-by = Validado por { $user }, { $time }
not-validated = Aún sin validar
latitude = Latitud
longitude = Longitud
height-in-metres = Altura en metros
measured-from = Medida desde
level-ground = el suelo
level-sea = el nivel del mar
level-ellipsoid = el elipsoide
height-above = { $metres } m sobre { $level }
sign = Firmar
sign-here = Firme aquí
start-again = Repetir
chart-lines = Un punto por línea: x, un espacio, y
add-point = Añadir punto
choose-file = Elegir archivo
adding-file = Añadiendo el archivo: { $percent } %
save-a-copy = Guardar una copia de { $file }
saved-to = Guardado en { $path }
show-all = Mostrar todo
open-linked = Abrir el objeto vinculado
trend-of = Tendencia de { $name }
add-trait = Añadir atributo
trait = Atributo
type = Tipo
value = Valor
trait-needs-value = Un atributo necesita un valor
deleted-trait = Se eliminó el atributo { $name }.
priority-threshold = Mostrar junto a la lista las propiedades con prioridad superior a esta
accept-and-open = Aceptar y abrir
safety-meaning = Léalas antes de trabajar en el objeto. Su aceptación se registra con su nombre y la hora.
accepted-instructions = Instrucciones de seguridad aceptadas

## Lists

select = Seleccionar
select-all = Seleccionar todo
selected-count = { $n ->
    [one] { $count } seleccionado
   *[other] { $count } seleccionados
}
edit-a-property = Editar propiedad
edit-objects = { $n ->
    [one] Editar { $count } objeto
   *[other] Editar { $count } objetos
}
property = Propiedad
nothing-shared = Estos objetos no comparten ninguna propiedad que se pueda editar
all-have = Valor actual de todos: { $value }
values-differ = Ahora tienen valores distintos
saved-on = { $n ->
    [one] Guardado en { $count } objeto.
   *[other] Guardado en { $count } objetos.
}
sort-and-filter = Ordenar y filtrar
sorted-by = Ordenado por { $name }
filters-count = { $n ->
    [one] { $count } filtro
   *[other] { $count } filtros
}
sort-by = Ordenar por
usual-order = El orden habitual
ascending = Ascendente
descending = Descendente
filter-by = Filtrar por
no-filter = Ningún filtro más
condition = Condición
reset = Restablecer
apply = Aplicar
op-equal = es
op-not-equal = no es
op-at-least = es como mínimo
op-at-most = es como máximo
op-contains = contiene
op-starts-with = empieza por
op-empty = no tiene valor
op-not-empty = tiene valor
on-the-server = En el servidor
more-on-server = El servidor tiene más resultados. Acote la búsqueda para verlos.
type-to-narrow = Hay más. Escriba para acotar

## Documents

link = Enlace
on-demand = A petición
always-keep = Conservar siempre
editable = Editable
fit = Ajuste
initial-zoom = Zoom inicial
search-for = Texto a buscar
status = Estado
author = Autor
shape = Forma
revision = Revisión { $label }
link-scheme = Un enlace empieza por http:// o https://
file-empty = { $file } está vacío
document-misplaced = Un documento pertenece a un objeto y solo contiene sus marcas
revisions-are-kept = Una revisión enviada se conserva. Añada el archivo anterior como nueva revisión
mark-open = Abierto
mark-done = Resuelto
mark-rejected = Rechazado
mark-pen = Lápiz
mark-highlighter = Resaltador
mark-line = Línea
mark-arrow = Flecha
mark-rectangle = Rectángulo
mark-ellipse = Elipse
mark-cloud = Nube de revisión
mark-note = Nota
mark-stamp = Sello
mark-distance = Distancia
spot-link = Enlace cuadrado
spot-round-link = Enlace redondo
spot-object = Ficha de objeto
spot-media = Multimedia
spot-input = Campo de entrada
spot-signature = Campo de firma
mark-page-zero = Las páginas se cuentan desde 1
mark-too-few-points = { $n ->
    [one] { $kind } necesita { $count } punto
   *[other] { $kind } necesita { $count } puntos
}
mark-off-page = La marca queda fuera de la página
mark-width = El grosor de una marca es mayor que 0 y como máximo { $most }
spot-needs-target = Una zona activa necesita un objeto de destino
mark-on-page = { $kind } en la página { $page }
file-not-viewable = { $file } no es un PDF ni una imagen que Walkdown pueda mostrar
file-misnamed = { $file } no contiene lo que indica su nombre: no es un PDF ni una imagen
file-damaged = { $file } está dañado y no se puede mostrar
file-cut-short = { $file } está incompleto: falta el final
file-locked = { $file } necesita una contraseña
file-wrong-password = Esa no es la contraseña de { $file }
image-too-large = { $file } tiene más de { $most } megapíxeles
no-such-page = { $file } no tiene la página { $page }
pdfium-missing = Falta la biblioteca PDFium, necesaria para los PDF. Ejecute «{ $command }» para obtenerla
viewer-stopped = { $file } detuvo el visor o tardó demasiado. Su trabajo está a salvo
file-failed = { $file }: { $cause }
not-a-document = { $name } no es un documento
revision-unchanged = { $file } es igual a la revisión actual
revision-gone = Esa revisión ya no existe
mark-gone = Esa marca ya no existe
the-revision = la nueva revisión de { $name }
the-marking = el marcado de { $name }
no-app = No se pudo iniciar ninguna aplicación para abrirlo: { $cause }
never-launched = { $file } no es de un tipo que sea seguro abrir desde aquí. Guarde una copia en su lugar
not-taken-in = Lo guardado en { $path } aún no es una revisión: { $cause }
document-empty = Este documento aún no tiene archivo
unlock = Desbloquear
page-failed = No se pudo mostrar la página { $page }
tool-pan = Mover la página
select-text = Seleccionar texto
tool-select = Seleccionar, mover y redimensionar
tool-erase = Borrador
crop = Recortar
hot-spot = Zona activa
not-in-text = No está en el texto
one-of = { $one } de { $all }
find-in-document = Buscar en el documento
previous-hit = Resultado anterior
next-hit = Resultado siguiente
viewer = Visor
side-panel = Panel lateral
zoom = Zoom
zoom-in = Acercar
zoom-out = Alejar
mark-up = Marcar
document-actions = Exportar y más
page = Página
fit-page = Página entera
fit-width = Ancho de página
red = Rojo
blue = Azul
green = Verde
yellow = Amarillo
black = Negro
thin = Fino
medium = Medio
thick = Grueso
redo = Rehacer
redid = Se rehízo { $what }
file-is-image = { $file } tiene nombre de PDF, pero es una imagen
older-revision = Esta es la revisión { $label }. La actual es la { $current }
show-current = Mostrar la actual
revisions = Revisiones
revisions-parted = Se crearon dos revisiones a partir de la misma. Se conservan ambas
marks-not-here = No todas sus marcas están en este dispositivo
comparing = Rojo: solo en la revisión { $label }. Azul: solo en esta
text-copied = Texto copiado
link-copied = Enlace copiado
clipboard-refused = El sistema no permite a la aplicación copiar el texto
crop-hint = Arrastre sobre la parte que desea conservar
change-text = Cambiar el texto
calibrate = Definir la escala
pages = Páginas
outline = Índice
marks = Marcas
needs-attention = por revisar en «Cambios»
not-committed = sin enviar
all = Todos
no-marks = Sin marcas
compare = Comparar
carry-marks-over = Traer sus marcas
save-original = Guardar una copia sin marcas
pin = Conservar en este dispositivo
unpin = No conservar en este dispositivo
open-elsewhere = Abrir en otra aplicación
open-link = Abrir el enlace
new-revision = Añadir revisión
revision-added = Revisión añadida
turn-left = Girar a la izquierda
turn-right = Girar a la derecha
export-image = Exportar como imagen
export-annotated = Exportar como PDF
export-flattened = Exportar como PDF acoplado
stamp-checked = Revisado
stamp-approved = Aprobado
stamp-as-built = Conforme a obra
calibrate-hint = ¿Cuánto mide esta línea en la planta? Las demás distancias de esta página usan la misma escala
true-length = Longitud real
unit = Unidad
length-above-zero = La longitud debe ser mayor que 0
kind = Tipo
leads-to = Buscar el objeto
spot-needs-property = Ese objeto no tiene ninguna propiedad de este tipo
documents-added = { $n ->
    [one] { $count } documento añadido
   *[other] { $count } documentos añadidos
}
add-files = Elegir o soltar archivos
take-photo = Tomar foto
add-link = Añadir enlace
no-camera = No se puede usar ninguna cámara. Añada la foto como archivo
shutter = Capturar
documents-tab = Documentos ({ $count })
documents-not-here = No todos sus documentos están en este dispositivo
no-documents = Aún no hay documentos
marks-count = { $n ->
    [one] { $count } marca
   *[other] { $count } marcas
}
layout-gallery = Galería
layout-flip = Uno a uno
show-on-drawing = Ver en el plano
clear-documents = Quitar documentos en línea
clear-documents-meaning = Quita los archivos que el servidor puede volver a entregar, también los de las ramas descargadas. Quedan los documentos que conserva en este dispositivo y los que usted subió hace poco
freed = Espacio liberado: { $size }
opening-file = Abriendo { $file }
clear-on-all = Borrar en todos
not-saved-typed = No se guardó: «{ $typed }». { $cause }
accept-first = Abra primero { $name } y acepte sus instrucciones de seguridad
mark-text = Texto
mark-signature = Firma
mark-described = { $mark }: { $facts }

## Positions

control-points = Puntos de control
control-point-form = «{ $line }» no es un punto de control. Escriba x y = latitud, longitud
control-points-count = Un plano necesita de 2 a { $most } puntos de control en lugares distintos
control-points-mirrored = Estos puntos de control reflejarían el plano. Compruebe si hay dos intercambiados
transmit-power = Potencia de transmisión
propagation-factor = Factor de propagación
radius = Radio
beacon-id-form = El ID de una baliza tiene 32 dígitos hexadecimales
calibration-distance = Mida a una distancia de 0,1 a 200 m
calibration-implausible = La señal no se atenúa con la distancia como debería. Mida de nuevo, sin obstáculos hasta la baliza
gps = GPS
location-service = Servicio de ubicación
source-replay = Reproducción, no su posición
source-beacon = Baliza { $name }
source-beacons = { $n ->
    [one] { $count } baliza
   *[other] { $count } balizas
}
source-marker = Marcador de ubicación
source-object = Junto a { $name }
marker-unreadable = Este marcador de ubicación no contiene una posición geográfica válida: { $text }
scan-to-unlock = Escanee { $name } para editar el objeto
has-no-position = { $name } no tiene posición
code-length = Un código tiene de 1 a { $most } bytes
server-not-asked = Solo se buscó en este dispositivo. { $cause }
nothing-located = Nada de lo que hay aquí tiene posición
branch-needed-whole = Falta parte de esta rama en el dispositivo. Descárguela primero
document-has-no-file = Este documento no tiene archivo
no-position = Sin posición
position-stale = Desactualizada: { $position }
seconds-ago = hace { $count } s
position-set = Se estableció su posición
use-location = Usar como mi posición
use-my-position = Usar mi posición
location-denied = El sistema no permite a la aplicación usar el servicio de ubicación. Permítalo en los ajustes del sistema
location-missing = El servicio de ubicación del sistema no da ninguna posición
# North, and then the seven other points clockwise, parted by spaces.
compass-points = N NE E SE S SO O NO
calibrate-beacon = Calibrar
calibrate-name = Calibrar { $name }
calibration-meaning = Sitúese a dos o más de estas distancias, sin obstáculos hasta la baliza, y mida en cada una.
calibration-result = Potencia de transmisión { $power }, factor de propagación { $factor }
measure-at = Medir a { $distance }
beacon-heard = Se recibe con { $signal }, lo que ahora equivale a { $distance }
beacon-not-heard = Esta baliza no se recibe. Active las balizas en «Dispositivos». Si es una de las que aparecen entonces aquí, tóquela.
beacon-needs-position = Asigne primero una posición a esta baliza.

## Scanning

scan = Escanear
scan-again = Escanear de nuevo
scan-into = Escanear a este campo
scan-without-camera = Aquí no hay cámara. Use un lector o elija una imagen.
aim-at-code = Apunte la cámara a un código.
read-tag = Leer una etiqueta NFC
hold-to-tag = Acerque el dispositivo a la etiqueta…
code = Código
nameplate = Placa de datos
read-nameplate = Leer la placa
find = Buscar
picture = La imagen
choose-picture = Elegir imagen
type-code-in = O escriba el código
no-code-found = No se encontró ningún código en esta imagen
no-text-read = No se pudo leer ningún texto
several-codes = Hay varios códigos. ¿A cuál se refiere?
no-match = Ningún objeto coincide
matches-count = { $n ->
    [one] { $count } resultado
   *[other] { $count } resultados
}
asking-server = Consultando al servidor…
close-before-scanning = Complete o cierre este diálogo y escanee de nuevo
search-for-it = Buscarlo
unlocked-for = { $n ->
    [one] Desbloqueado durante { $count } minuto
   *[other] Desbloqueado durante { $count } minutos
}
print-labels = Imprimir etiquetas
object-labels = Etiquetas de objetos
location-markers = Marcadores de ubicación
labels-meaning = 24 por hoja A4. Al escanear una se abre su objeto, aunque haya cambiado de nombre.
markers-meaning = Seis por hoja A4, para objetos con posición. Al escanear uno, el dispositivo sabe dónde está.
labels-count = { $n ->
    [one] { $count } etiqueta
   *[other] { $count } etiquetas
}
open-to-print = Abrir para imprimir

## The map

map = Mapa
show-on-map = Ver en el mapa
follow-me = Seguir mi posición
layers = Capas
layers-meaning = Cualquier documento puede ser una capa: un archivo MBTiles o PMTiles, o un plano que se coloca desde sus «Acciones».
tile-url = URL de teselas
outside-normal = Un valor está fuera de su rango normal
has-defect = Hay un defecto notificado
near-me = Cerca de mí
near-the-middle = Cerca del centro del mapa
at-this-spot = En este punto
here = Aquí
nothing-located-here = Ningún objeto de este dispositivo tiene posición.
guide-to = Guiarme a { $name }
clear-target = Quitar el destino
around-me = A mi alrededor
around-needs-position = Esta vista necesita su posición. Escanee un marcador o una etiqueta, o active un receptor en «Dispositivos».
no-compass = No hay brújula. Gire la vista con las flechas.
replay-walk = Reproducir recorrido
stop-replay = Detener reproducción
place-on-map = Colocar en el mapa
site-plan = Plano del sitio
placing-meaning = Toque dos o más puntos alejados entre sí e indique la posición de cada uno.
point-number = Punto { $number }

## Devices

devices = Dispositivos
devices-meaning = Lo que determina su posición y lee tags
off = Desactivado
working = Funcionando
waiting = Listo
missing = No disponible
position-from = Tomar la posición de
mode-all-sources = Todas las fuentes
mode-beacons-and-markers = Balizas y marcadores
mode-markers = Solo marcadores
scan-sets-position = Escanear un objeto me sitúa junto a él
receiver = Receptor
serial-port = Puerto serie
baud-rate = Velocidad en baudios
host-and-port = Host y puerto
replay-a-file = Reproducir archivo
path-of-file = Ruta del archivo NMEA
beacons = Balizas
listen-for-beacons = Detectar balizas
listen-for-tags = Detectar tags
read-from-tags = Leer de los tags
serial-number = Número de serie
ndef-text = Texto NDEF
keyboard-scanner = Escáner en modo teclado
wedge-meaning = Un escáner que actúa como teclado funciona en cualquier pantalla.
read-keys = Leer sus teclas
keys-as-typed = Tal como se escriben
keys-physical = Como en teclado de EE. UU.
camera = Cámara
camera-missing = El sistema no detecta ninguna cámara
nameplates = Placas de datos
add-reader = Añadir lector desde su archivo .rfconfig
connect = Conectar

## Hardware

device-disconnected = Se perdió la conexión con { $name }. Compruebe que está encendido y conectado
device-unsupported = No disponible en este sistema
port-missing = No existe el puerto { $port }. Conecte el dispositivo o elija otro puerto
port-forbidden = No tiene permiso para usar { $port }. Pídalo a un administrador: en Linux, el grupo «dialout»
port-busy = Otro programa está usando { $port }. Ciérrelo
port-failed = No se puede abrir { $port } como puerto serie: { $cause }
gps-no-fix = El receptor aún no tiene posición. Necesita estar a cielo abierto
gps-silent = { $name } no envía nada. Compruebe que el receptor está encendido
gps-wrong-baud = Lo que envía { $port } no es NMEA. Compruebe la velocidad en baudios
gps-not-nmea = Lo que envía { $address } no es NMEA. Compruebe la dirección
gps-not-gpsd = Lo que responde en { $address } no es gpsd. Compruebe la dirección
gps-no-host = No se encontró la dirección { $address }. Indíquela como host:puerto
gps-no-service = Nada responde en { $address }. Compruebe la dirección y que el servicio está en marcha
gps-unreachable = No se puede acceder a { $address }: { $cause }
gpsd-no-receiver = gpsd está en marcha, pero no tiene receptor. Conecte uno
gps-log-missing = No existe el archivo { $file }. Elija otra grabación
gps-log-unreadable = No se puede leer { $file }: { $cause }
gps-log-too-large = { $file } supera los 64 MiB. Elija una grabación más corta
gps-log-empty = La grabación no contiene ninguna posición. Elija un registro NMEA
bluetooth-no-service = El servicio de Bluetooth no está en marcha. Inícielo
bluetooth-no-adapter = Este dispositivo no tiene adaptador Bluetooth. Conecte uno
bluetooth-off = El Bluetooth está desactivado. Actívelo
bluetooth-forbidden = La aplicación no tiene permiso para usar Bluetooth. Permítalo en los ajustes del sistema
bluetooth-failed = El Bluetooth no funciona: { $cause }
nfc-no-service = El servicio de tarjetas inteligentes no está en marcha. Instálelo o inícielo: en Linux, pcscd
nfc-no-reader = No hay ningún lector NFC conectado. Conecte uno
nfc-forbidden = No tiene permiso para usar el lector NFC. Pídalo a un administrador
nfc-failed = El lector NFC no funciona: { $cause }
nfc-no-text = Este tag no contiene texto
nfc-unread = No se pudo leer el tag. Acérquelo de nuevo al lector y no lo mueva
reader-unknown = Ningún puerto serie, lector USB ni dispositivo Bluetooth emparejado se llama { $name }. Conecte el lector, o active el Bluetooth y empareje el lector
reader-no-port = Ningún puerto serie ni lector USB se llama { $name }. Si es un lector Bluetooth, emparéjelo e indique su puerto como ScannerIdentifier
reader-out-of-reach = { $name } no responde. Compruebe que está encendido, cerca y en modo SPP
rfconfig-other-file = Este no es un archivo .rfconfig: no tiene el elemento RFIDConfiguration
rfconfig-too-large = Un archivo .rfconfig puede tener como máximo 64 KiB
rfconfig-broken = El XML tiene un error en la línea { $line }: { $cause }
rfconfig-cut-off = El archivo está incompleto
rfconfig-doctype = El archivo tiene un DOCTYPE. Quítelo
rfconfig-no-identifier = El archivo no tiene ScannerIdentifier. Indique el nombre o el puerto del lector
rfconfig-twice = { $field } aparece más de una vez
rfconfig-wrong = { $field } debe ser { $form }, no «{ $text }»
rfconfig-as-flag = true o false
rfconfig-as-baud = una velocidad como 9600
rfconfig-as-substring = un inicio y una longitud, como 0,12
rfconfig-as-replace = un carácter antiguo y uno nuevo separados por una coma

## Base layers

basemap-unreadable = No se puede leer el archivo de mapa: { $cause }
basemap-foreign = Este no es un archivo de mapa. Elija un archivo MBTiles o PMTiles
basemap-empty = Este archivo de mapa no contiene teselas. Expórtelo o descárguelo de nuevo
basemap-cut = Este archivo de mapa está incompleto. Descárguelo o cópielo de nuevo
basemap-damaged = Este archivo de mapa está dañado ({ $cause }). Descárguelo o cópielo de nuevo
basemap-bad-index = El índice de este archivo de mapa está dañado. Descargue o copie el archivo de nuevo
basemap-pmtiles-version = Solo se puede leer la versión 3 de PMTiles. Convierta el archivo con «pmtiles convert»
basemap-packing = Este archivo de mapa está comprimido con Brotli o Zstandard. Expórtelo con gzip
basemap-unknown-tiles = No se pueden mostrar las teselas de este mapa. Expórtelas como PNG, JPEG, WebP o teselas vectoriales de Mapbox
basemap-too-large = Una tesela o un índice de este mapa supera los { $megabytes } MB. Use un mapa con teselas más pequeñas
basemap-too-wide = Una tesela de este mapa mide más de { $pixels } píxeles de lado. Expórtelo con teselas de 256 o 512 píxeles
basemap-too-detailed = Una tesela de este mapa tiene demasiado detalle para dibujarla. Acerque el mapa o expórtelo con menos detalle
basemap-slow = Encontrar una tesela en este archivo de mapa tarda demasiado. Expórtelo de nuevo con un índice o como PMTiles
basemap-computed = Este archivo de mapa calcula sus teselas en lugar de almacenarlas. Expórtelo de nuevo como MBTiles o PMTiles simple
basemap-url-scheme = Una dirección de teselas es una dirección web que empieza por https:// o http://
basemap-url-numbers = Una dirección de teselas necesita {"{z}"}, {"{x}"} e {"{y}"} donde van los números de la tesela
basemap-url-unknown = Reemplace { $placeholder } en la dirección de teselas por su valor
basemap-out-of-reach = No se puede acceder al servidor de teselas { $host }: { $cause }
basemap-refused = El servidor de teselas { $host } respondió «{ $status }». Compruebe la dirección de teselas o reinténtelo más tarde
basemap-no-picture = { $host } no envió ninguna tesela PNG, JPEG o WebP. Compruebe la dirección de teselas y si la red pide iniciar sesión

## Pictures of codes

picture-unknown = Esta no es una imagen que se pueda escanear. Use PNG, JPEG, WebP, BMP, GIF o TIFF
picture-damaged = La imagen está dañada o incompleta. Tómela o cópiela de nuevo
picture-too-large = La imagen tiene más de { $most } megapíxeles. Recórtela o redúzcala
tesseract-missing = Para leer placas de datos se necesita el programa Tesseract. Instálelo (en Debian o Ubuntu, el paquete tesseract-ocr) de modo que esté en el PATH
tesseract-not-here = Este dispositivo no puede leer placas de datos porque no puede ejecutar Tesseract. Escanee un código o use la búsqueda
tesseract-failed = Tesseract falló: { $cause }
tesseract-too-slow = Tesseract no terminó en { $seconds } segundos. Tome una foto de la placa más de cerca
labels-none = No hay etiquetas que imprimir
labels-too-many = Se pueden imprimir como máximo { $most } etiquetas a la vez, y estas son { $count }. Elija una rama más pequeña
label-code-empty = La etiqueta «{ $title }» no tiene código que imprimir
label-code-too-long = El código de «{ $title }» es demasiado largo para escanearlo en una etiqueta de este tamaño. Elija etiquetas más grandes o un código más corto
pdf-not-composed = No se pudo crear el PDF: { $cause }

## Work: properties

progress = Avance
result = Resultado
confirmation = Confirmación
assigned-to = Asignado a
start-date = Inicio
due = Vencimiento
equipment = Equipo
weight = Peso
branch-of-switch = Rama
task-key = Clave
task-group = Grupo
needed-in-group = Cantidad necesaria
lower-limit = Mínimo
upper-limit = Máximo
previous-value = Valor anterior
writes-to = Escribe en
expression = Expresión
approver = Aprobador
reported-by = Notificado por
predecessor = Predecesora
predecessors = Predecesoras
add-predecessor = Añadir predecesora

## Work: results

task-done = Hecho
task-open = Abierta
not-applicable = No aplicable
not-applicable-short = N/A
not-necessary = Ya no es necesaria
confirmed = Confirmado
inspection-passed = OK
inspection-failed = No OK
defect-fixed = Resuelto
decide = Decidir
calculate = Calcular
revoke = Revocar
limits-are = Límites: { $range }{ $unit }
previous-is = Anterior: { $value }
group-quota = Grupo: { $finished } de { $needed } necesarias terminadas
outside-task-limits = Fuera de límites
inputs-changed = Sus valores de entrada han cambiado
result-conflicts = Su resultado «{ $value }» está en conflicto con el de otra persona
result-rejected = Su resultado «{ $value }» fue rechazado: { $cause }
confirmed-by = Confirmado por { $name }, { $time }
confirmation-of = Confirmación de { $name }
more-tasks = Hay más. Abra un paquete para ver sus tareas.
more-after-switch = Aparecerán más tareas cuando se decida una bifurcación.
progress-is = { $percent } completado
confirmed-is = { $percent } confirmado
defects-count = { $n ->
    [one] { $count } defecto abierto
   *[other] { $count } defectos abiertos
}
findings-count = { $n ->
    [one] { $count } hallazgo
   *[other] { $count } hallazgos
}

## Work: rules

locked-by-package = El paquete de trabajo está confirmado. Revoque la confirmación para hacer cambios
in-template = Esto forma parte de una plantilla
finishes-by-itself = Termina automáticamente con su rama
branch-not-taken = La bifurcación no ha abierto esta rama
waits-for = En espera de { $name }
waits-for-absent = En espera de una tarea que no está en este dispositivo
not-a-task = { $name } no es una tarea
not-a-package = { $name } no es un paquete de trabajo
not-a-template = { $name } no es una plantilla de paquete de trabajo
only-tasks-follow = Solo una tarea puede tener predecesoras
sequence-cycle = { $name } no puede esperar a { $before }: se formaría un ciclo
takes-no-value = { $name } no admite ningún valor
progress-range = { $name } admite un número de 0 a 100
findings-unseen = Ha llegado un hallazgo desde que se confirmó aquí. Revíselo y confirme de nuevo
predecessor-in-template = { $name } forma parte de una plantilla y nunca se termina
result-not-accepted = No se aceptó el resultado de la tarea que escribió este valor
later-work-relies = El trabajo posterior en { $name } depende de esto. Revierta primero ese trabajo o toda la rama
work-out-again = Los datos de entrada de { $name } han cambiado. Vuelva a evaluarla primero
package-empty = Este paquete no tiene tareas
tasks-still-open = { $n ->
    [one] { $count } tarea sigue abierta
   *[other] { $count } tareas siguen abiertas
}
packages-still-open = { $n ->
    [one] Contiene { $count } paquete sin confirmar
   *[other] Contiene { $count } paquetes sin confirmar
}
needs-picture = Tome primero una foto para { $name }
picture-not-here = { $file } no está en este dispositivo. Descargue el archivo o tome otra foto
expression-wrong = No se puede leer la expresión: { $cause }
expression-gives-nothing = La expresión de { $name } no da ningún resultado. Una bifurcación necesita true o false, y un cálculo, un número
key-form = Una clave es una sola palabra de letras, dígitos y _, y no puede ser «Owner»
key-unknown = Ninguna tarea de este dispositivo tiene la clave «{ $key }»
input-missing = { $name } no tiene valor
owner-absent = El equipo de esta tarea no está en este dispositivo. Descárguelo primero
owner-lacks-value = El equipo no tiene ningún valor llamado «{ $name }»

## Work: approval

ask-supervisor = Pedir al supervisor
needs-approval = Necesita la aprobación de un supervisor
needs-no-approval = { $name } no necesita aprobación
supervisor-scans = Entregue el dispositivo al supervisor para que escanee su tag.
tag-unknown = Este tag no es de un supervisor
may-not-approve = { $name } no puede aprobar esta tarea. Se necesita la aprobación de «{ $approver }»
pin-of = PIN de { $name }
approve = Aprobar
approved-by = Aprobado por { $name }
pin-wrong = { $n ->
    [one] El PIN es incorrecto. Queda { $count } intento
   *[other] El PIN es incorrecto. Quedan { $count } intentos
}
pin-wrong-again = Se introdujo un PIN incorrecto tres veces. Escanee el tag de nuevo
scan-tag-again = Escanear el tag de nuevo

## Work: planning

my-work = Mi trabajo
my-work-meaning = Lo asignado a usted o a sus grupos
by-due-date = Por vencimiento
by-distance = Por distancia
take-offline = Llevar offline
take-all-offline = Llevar todo offline
taking-offline = Descargando el trabajo, sus equipos y sus documentos…
nothing-assigned = No tiene asignado ningún trabajo abierto.
overdue = Vencido
timeline = Cronograma
new-work-package = Nuevo paquete de trabajo
work-template = Plantilla
no-work-templates = No se encontró ninguna plantilla. Cree un objeto de la clase «Work package template» y añádale tareas.
packages-created = { $n ->
    [one] { $count } paquete de trabajo creado
   *[other] { $count } paquetes de trabajo creados
}
report-defect = Notificar defecto
defect = Defecto
defect-on = Defecto en { $name }
what-is-wrong = ¿Cuál es el problema?
defect-needs-text = Describa el problema
defect-reported = Defecto notificado
the-defect = la notificación del defecto en { $name }

## Work: the report

report = Informe
work-report = Informe de trabajo
report-draft = Borrador: este paquete de trabajo no está confirmado.
report-unsettled = Algunos resultados están en conflicto o fueron rechazados. Este informe muestra los del servidor.
report-made = { $project } · { $time } ({ $zone })
report-too-large = Un informe admite como máximo { $rows } tareas y { $documents } documentos. Elija un paquete dentro de este
task = Tarea
tasks = Tareas
limits = Límites
recorded = Registrado
findings = Hallazgos
progress-of-tasks = { $percent } %: { $done } de { $total } tareas
defects-on-equipment = Defectos del equipo
photos = Fotos
further-documents = Otros documentos
page-of-document = { $name }, página { $page }
not-shown = No se muestra { $name }: { $cause }

## Imports and exports

model-changed = El modelo de datos ha cambiado desde esta edición. { $cause }
admins-only = Solo un administrador puede hacer esto
table-too-large-to-send = Una tabla de más de { $limit } debe importarse en el servidor
worksheet = Hoja
encoding = Codificación
is-an-export = Es una exportación, así que cada fila indica qué objeto es.
leave-out = Omitir
check-the-table = Comprobar la tabla
ambiguous-date = Columna «{ $column }»: «{ $value }», en la fila { $row }, puede empezar por el día o por el mes.
ambiguous-number = Columna «{ $column }»: «{ $value }», en la fila { $row }, puede tener decimales o millares.
no-row-imported = No se pudo importar ninguna fila. { $cause }
table-imported = La tabla se ha importado
nothing-changed-yet = Todavía no ha cambiado nada
import-counts = Nuevas: { $created }. Actualizadas: { $updated }. Sin cambios: { $unchanged }. Omitidas: { $failed }.
objects-exported = Objetos exportados: { $count }
export-partial = Solo contiene lo que hay en este dispositivo. Descargue la rama para exportarla entera.
file-format = Formato
only-as-listed = Solo la lista, tal como está ordenada y filtrada
export-table-meaning = Una fila por objeto, con los cambios sin enviar y sin documentos.
export-table = Exportar como tabla
import-table = Importar una tabla
export-name = Exportar { $name }
import-below = Importar en { $name }

no-such-parameter = { $action } no tiene el parámetro «{ $name }»
no-such-action = No existe la acción «{ $name }»
action-does-not-apply = «{ $action }» no se aplica aquí
action-not-yours = No puede ejecutar «{ $action }»
script-failed = El script { $file } falló en la línea { $line }: { $cause }
script-too-long = Tarda demasiado
script-too-deep = Sus funciones se llaman con demasiada profundidad
script-too-large = Necesita demasiada memoria
script-object-missing = El objeto no está aquí o está oculto para usted
scripts-endless = El script { $file } reacciona sin fin a sus propios cambios
settle-first = { $name } tiene un conflicto o un valor rechazado. Resuélvalo primero
script-too-many-objects = Un script puede listar como máximo { $most } objetos
cause-not-accepted = Una regla hizo este cambio por una edición que no se aceptó
the-action = la acción «{ $name }»
commit-before-action = Esta acción se ejecuta en el servidor. Envíe primero el objeto
notice-created = { $user } creó { $name }
notice-changed = { $user } cambió { $name }
notice-deleted = { $user } eliminó { $name }
notice-restored = { $user } restauró { $name }
action-done = Hecho: { $name }.
runs-on-server = Necesita el servidor
no-actions = Ninguna acción se aplica a estos objetos.
run = Ejecutar
run-an-action = Ejecutar una acción
run-on = Ejecutar en los { $count }
run-on-rest = Ejecutar en el resto ({ $count })
batch-checking = Comprobando: { $done } de { $total }
batch-running = En curso: { $done } de { $total }
batch-paused = En pausa en { $done } de { $total }
batch-doubtful = Fallarían { $failed } de { $total }. No se ha cambiado nada.
batch-not-started = Interrumpido. No se ha cambiado nada.
batch-aborted = Interrumpido. Hechos: { $done }. Fallidos: { $failed }. Sin cambios: { $left }.
batch-finished = Hechos: { $done }. Fallidos: { $failed }.
abort = Interrumpir
pause = Pausar
watch = Seguir
watch-explained = Se le avisa cuando otra persona envía un cambio.
watched-object = Solo { $name }
watched-branch = { $name } y todo lo que contiene
watched-class = Todos los de la clase { $name }
stop-watching = Dejar de seguir
watches-count = Lo que sigue ({ $count })
inbox = Bandeja de entrada
inbox-empty = Aún no hay nada. Para recibir avisos, elija Acciones, Seguir en un objeto.
unread-count = Sin leer: { $count }
notice-new = Nuevo
mark-all-read = Marcar todo como leído
live-offline = Sin conexión con el servidor. Este es el último valor recibido.
live-needs-server = Un valor en vivo necesita el servidor.
live-stale = La fuente lleva demasiado tiempo en silencio.
live-uncertain = La fuente no garantiza este valor.
quality-good = En vivo, calidad buena
quality-uncertain = Calidad incierta
quality-bad = Calidad mala
quality-stale = Desactualizado

## Built-in classes

class-document = Documento
class-mark = Marca
class-beacon = Baliza
class-task-owner = Titular de tareas
class-package = Paquete de trabajo
class-template = Plantilla de paquete de trabajo
class-defect = Informe de defecto
class-check = Tarea de comprobación
class-inspection = Tarea de inspección
class-measurement = Tarea de medición
class-progress = Tarea de avance
class-signature = Tarea de firma
class-picture = Tarea de foto
class-supervisor = Tarea de supervisor
class-switch = Tarea de bifurcación
class-switch-end = Fin de la bifurcación
class-calculation = Tarea de cálculo
