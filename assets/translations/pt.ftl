# Machine-made from en.ftl.

## Fields and types

name = Nome
description = Descrição
position = Posição
parent = Objeto superior
deleted = Excluído
yes = Sim
no = Não
type-boolean = sim ou não
type-integer = número inteiro
type-number = número
type-text = texto
type-date = data
type-position = posição
type-reference = objeto

## Rules for values

read-only = { $name } é somente leitura
takes = { $name } aceita { $expected }
takes-not = { $name } aceita { $expected }, não “{ $typed }”
expected-boolean = sim ou não
expected-integer = um número inteiro
expected-number = um número
expected-text = texto
expected-date = uma data válida, como 2025-03-31
expected-position = uma latitude e uma longitude, como 48.21, 16.37
expected-reference = um objeto
two-numbers = { $name }: “{ $typed }” pode significar dois números. Digite { $whole } ou { $fraction }
name-length = Um nome tem de 1 a { $most } caracteres
trait-name-length = O nome de um atributo tem de 1 a { $most } caracteres
trait-hides = Um atributo não pode ocultar a propriedade { $name }
text-too-large = { $name } aceita no máximo 1 MiB de texto
outside-limits = { $name } deve ser { $range }{ $unit }, não { $value }
normal-is = Faixa normal: { $range }{ $unit }
range-between = de { $min } a { $max }
range-from = no mínimo { $min }
range-to = no máximo { $max }
range-any = qualquer número
property-gone = O objeto não tem mais esta propriedade
change-malformed = A alteração tem formato inválido

## Rights and locks

may-not-edit-field = Você não tem permissão para editar { $name }
may-not-edit = Você não tem permissão para editar isto
may-not-create = Você não tem permissão para criar isto aqui
may-not-delete = Você não tem permissão para excluir isto
checked-out-by = Este ramo está reservado por { $user }
part-checked-out-by = Parte deste ramo está reservada por { $user }
too-deep = A árvore pode ter no máximo { $most } níveis
too-many-passwords = { $n ->
    [one] Muitas senhas incorretas. Tente de novo em { $count } segundo
   *[other] Muitas senhas incorretas. Tente de novo em { $count } segundos
}
may-not-view = Você não tem permissão para ver isto
project-has-no-values = O projeto não tem valores
move-below-itself = Um objeto não pode ser movido para baixo de si mesmo
target-in-bin = O destino está na lixeira
class-gone = O projeto não tem mais esta classe
viewer-only = Sua conta pode ver, mas não editar

## Editing

new-object-too-large = Um objeto novo aceita no máximo 8 MiB. Envie-o antes de adicionar mais
copy-too-large = É possível copiar no máximo { $most } objetos por vez
copy-incomplete = Falta parte de { $name } neste dispositivo. Baixe-a primeiro
changed-again = Houve outra alteração em { $name } desde então
overtaken = Outra pessoa alterou este valor nesse meio-tempo. Agora é “{ $value }”
overtaken-empty = Outra pessoa alterou este valor nesse meio-tempo. Agora está vazio
others-below = Outra pessoa colocou { $name } abaixo dele nesse meio-tempo
moved-meanwhile = { $name } foi movido nesse meio-tempo. Cole de novo para movê-lo para cá mesmo assim
object-missing = Este objeto não está no dispositivo
data-newer = Os dados deste dispositivo vêm de uma versão mais recente do Walkdown. Atualize o aplicativo
database-failed = O banco de dados do dispositivo falhou: { $cause }
the-edit = a edição de { $field } em { $name }
the-creation = a criação de { $name }
the-copy = a cópia de { $name }
the-move = a movimentação de { $name }
the-deletion = a exclusão de { $name }
the-restoring = a restauração de { $name }
the-choice = sua escolha sobre { $name }
the-revert = a reversão
cannot-undo = Não é possível desfazer { $what }. { $cause }
settled-already = Esta alteração já foi resolvida
restore-first = Este objeto está na lixeira. Restaure-o primeiro
not-a-branch = Este não é um ramo baixado
branch-has-changes = Este ramo tem alterações não enviadas. Envie-as ou reverta-as primeiro
answer-too-late = A resposta chegou tarde demais para ser usada

## The server's refusals

device-waiting = Este dispositivo ainda não foi autorizado. Informe o ID dele a um administrador: { $id }
device-revoked = Um administrador revogou este dispositivo ({ $id })
server-lacks-object = O servidor não tem este objeto, ou você não pode mais vê-lo
server-lacks-place = O servidor não tem o destino, ou você não pode mais vê-lo
wrong-login = O nome de usuário ou a senha estão incorretos
login-expired-again = A sessão expirou. Entre novamente
server-has-object = O servidor já tem este objeto
holds-locked = Contém objetos que estão reservados ou que você não pode alterar
server-no-such-object = O servidor não tem esse objeto para você

## Connecting

server-busy = O servidor está ocupado. Tente novamente em instantes
server-out-of-reach = Não é possível acessar o servidor em { $address } ({ $cause })
no-server-there = Nenhum servidor Walkdown responde em { $address } (HTTP { $status })
not-a-profile = { $file } não é um perfil: { $cause }
no-such-profile = Não existe o perfil { $name }
cannot-write = Não é possível gravar { $path }: { $cause }
log-in-to-open = Entre para abrir este projeto
no-password = Este projeto não tem senha
wrong-password = A senha está incorreta
no-project-open = Nenhum projeto está aberto. Entre primeiro
check-in-first = Você reservou este ramo. Libere-o primeiro
not-an-address = Isso não é um endereço de servidor. Um exemplo: https://plant.example:7450
plain-http = Este endereço usa HTTP simples. Sua senha e seus dados passam pela rede sem criptografia
no-certificate = O arquivo da autoridade não contém certificado no formato PEM
untrusted-authority = o certificado dele é de uma autoridade em que este dispositivo não confia
not-https = ele não aceita HTTPS
profile-needs-name = Um perfil precisa de um nome
profile-folder = A pasta de modelos de um perfil deve ficar dentro da pasta “templates”
no-default-profile = Não há perfil padrão. Informe um endereço
no-uncommitted-work = Não há trabalho não enviado
nothing-to-undo = Não há nada para desfazer
held-back = Aguarda um objeto novo que foi rejeitado
in-bin = Este objeto está na lixeira

## Amounts and times

objects = { $n ->
    [one] { $count } objeto
   *[other] { $count } objetos
}
levels = { $n ->
    [one] { $count } nível
   *[other] { $count } níveis
}
uncommitted-changes-count = { $n ->
    [one] { $count } alteração não enviada
   *[other] { $count } alterações não enviadas
}
just-now = agora mesmo
minutes-ago = { $n ->
    [one] há { $count } minuto
   *[other] há { $count } minutos
}
hours-ago = { $n ->
    [one] há { $count } hora
   *[other] há { $count } horas
}
days-ago = { $n ->
    [one] há { $count } dia
   *[other] há { $count } dias
}
not-on-device = Não está neste dispositivo

## The window

app-stopped = O Walkdown parou. Inicie-o novamente; o trabalho salvo está seguro
token-missing = Abra o endereço completo que o walkdown-cli mostrou, com o token
undo = Desfazer
close = Fechar
undid = Você desfez { $what }.
undo-what = Desfazer { $what }
not-saved = Não foi salvo. { $cause }
save-again = { $cause }. Salve de novo para substituí-lo ou pressione Esc
pick-field = Escolher { $name }
file-too-large-to-read = { $file } tem mais de 64 MiB, o máximo que o aplicativo lê
file-unreadable = Não é possível ler { $file }
only-user-confirms = Somente { $user }, que está com a sessão aberta, pode confirmar aqui.
previous-year = Ano anterior
previous-month = Mês anterior
next-month = Próximo mês
next-year = Próximo ano
clear = Limpar
today = Hoje
pick-a-date = Escolher uma data
date = Data
online-meaning = Envia suas alterações e busca as dos outros automaticamente.
manual-meaning = Busca as alterações dos outros automaticamente. Envia as suas quando você toca em “Enviar”.
offline-meaning = Só usa a rede quando você toca em “Enviar”, “Sincronizar” ou “Baixar”.
sync-mode = Modo de sincronização
online = Online
manual = Manual
offline = Offline
system-language = Igual ao sistema
language = Idioma
leads-nowhere = Este botão não leva a nenhum objeto.
cannot-be-set = Não foi salvo. Este campo não leva a nada que possa ser definido.
project = Projeto
resume-download = Retomar download
download-all = Baixar tudo
download = Baixar
project-empty = Este projeto ainda não tem objetos.
nothing-below = Não há nada abaixo deste objeto.
loading-from-the-server = Carregando do servidor…
branch-not-here = Este ramo não está no dispositivo. Baixe-o quando o servidor estiver acessível.
list-partly-here = Só parte desta lista está no dispositivo.
open-an-object = Abra um objeto para ver suas propriedades.
properties = Propriedades
location = Localização
object = Objeto
list = Lista
details = Detalhes
on-this-device = Neste dispositivo
new-object = Novo objeto
children = Subobjetos
has-uncommitted-changes = Tem alterações não enviadas
partly-on-this-device = Em parte neste dispositivo
not-downloaded = Não baixado
documents = Documentos
restore = Restaurar
saved = Salvo
revert = Reverter
history = Histórico
traits = Atributos

## Changes and conflicts

is-deleted = excluído
is-not-deleted = não excluído
no-value = sem valor
created-in = Criado em { $parent }
moved-from-to = Movido: { $old } → { $new }
conflict-deleted = Conflito: você definiu “{ $mine }” no lugar de “{ $theirs }”, mas { $who } excluiu { $name }.
conflict-set = Conflito: você definiu “{ $mine }”, mas { $who } definiu “{ $theirs }”.
rejected-edit = Seu valor “{ $mine }” foi rejeitado. { $reason }.
rejected-change = Rejeitado: { $change }. { $reason }.
reverted = { $n ->
    [one] { $count } alteração revertida.
   *[other] { $count } alterações revertidas.
}
changes-saved = { $n ->
    [one] { $count } alteração salva neste dispositivo
   *[other] { $count } alterações salvas neste dispositivo
}
and-deleted = { $value }, e excluiu { $name }
object-left = Um objeto que não está mais aqui
deleted-objects = { $n ->
    [one] { $count } objeto excluído, com tudo o que havia abaixo
   *[other] { $count } objetos excluídos, com tudo o que havia abaixo
}
restored-name = Você restaurou { $name }.
deleted-name = Você excluiu { $name }.
moved-name = Você moveu { $name }.
copied-name = Você copiou { $name }.
move-into = Mover { $name } para { $target }
copy-into = Copiar { $name } para { $target }
move-where = Mover { $name }: abra o destino
copy-where = Copiar { $name }: abra o destino
history-of = Histórico de { $name }
entered-at = (inserido: { $time }, pelo relógio do dispositivo)
former-property = Uma propriedade antiga
new-in = Novo em { $name }
committed-count = { $n ->
    [one] { $count } alteração enviada.
   *[other] { $count } alterações enviadas.
}
updated-count = { $n ->
    [one] { $count } objeto atualizado.
   *[other] { $count } objetos atualizados.
}
conflicts-count = { $n ->
    [one] { $count } conflito a resolver.
   *[other] { $count } conflitos a resolver.
}
rejected-count = { $n ->
    [one] O servidor rejeitou { $count } alteração.
   *[other] O servidor rejeitou { $count } alterações.
}
work-is-safe = { $cause }. Seu trabalho está seguro neste dispositivo.
restored = Restaurado
restore-it = Restaurar
keep-mine = Manter o meu
try-again = Tentar de novo
keep-theirs = Manter o deles
discard = Descartar
nothing-to-revert = Não há nada para reverter.
someone-else = outra pessoa
bin-empty = Não há nada excluído neste dispositivo
loading = Carregando…
bin = Lixeira
all-committed = Tudo foi enviado
export = Exportar
revert-all = Reverter tudo
uncommitted-changes = Alterações não enviadas
show-more = Mostrar mais
pending = Pendente
conflict = Conflito
rejected = Rejeitado
commit-this = Enviar esta
original = Original
mine = O meu
theirs = O deles
new-object-below = Novo subobjeto
copy = Copiar
move = Mover
delete = Excluir
download-or-check-out = Baixar ou reservar
commit-this-object = Enviar este objeto
revert-this-object = Reverter este objeto
commit-this-branch = Enviar este ramo
revert-this-branch = Reverter este ramo
no-classes = O projeto ainda não tem classes
saving = Salvando…
class = Classe
create = Criar
writing = Gravando…
checking = Verificando…
export-meaning = Um administrador pode aplicar o arquivo no servidor em seu nome. As alterações também ficam aqui e nunca contam duas vezes.
your-password = Sua senha
write-the-file = Gravar o arquivo
give-to-admin = Entregue este arquivo ao seu administrador:
no-records = Nenhuma alteração foi enviada ainda.
moving = Movendo…
copying = Copiando…
pasting = Colando…
paste-here = Colar aqui
cancel = Cancelar
up-to-date = Tudo está atualizado.
log-in-again = Entrar novamente
login-expired-safe = Sua sessão expirou. Seu trabalho está seguro neste dispositivo.

## Offline branches

updated-ago = atualizado { $age }
objects-of = { $objects } de { $total }
levels-deep = { $n ->
    [one] { $count } nível de profundidade
   *[other] { $count } níveis de profundidade
}
branch-hidden = Um ramo que você não pode mais ver
download-name = Baixar { $name }
download-size = { $objects }, cerca de { $size }
download-waits = { $cause }. O download aguardará na fila.
download-stopped = O download de { $name } parou. { $cause }.
downloading-name = Baixando { $name }…
downloading-progress = { $n ->
    [one] Baixando { $name }: { $received } de { $count } objeto
   *[other] Baixando { $name }: { $received } de { $count } objetos
}
more-queued = (mais { $count } na fila)
no-branches = Nenhum ainda. Abra um ramo e toque em “Baixar”
branches-meaning = Estes funcionam sem rede
offline-branches = Ramos offline
complete = Completo
downloading = Baixando
in-the-queue = Na fila
cancelled = Cancelado
stopped = Parado
branch-up-to-date = O ramo está atualizado.
checked-out = Reservado
resume = Retomar
refresh = Atualizar
check-in = Liberar
check-out = Reservar
yes-remove-it = Sim, remover
keep-it = Manter
remove = Remover
asking-size = Consultando o tamanho no servidor…
starting = Iniciando…
checking-out = Reservando…
depth = Profundidade
everything-below = Tudo abaixo
check-out-meaning = Reservar, para bloqueá-lo para os outros
start-download = Iniciar download

## Bars, menus and settings

logged-in-as = Você entrou como { $user }. Ao sair, seu trabalho não enviado fica guardado para você.
first-hits = { $n ->
    [one] Primeiro resultado: { $count } objeto. Adicione uma palavra para refinar
   *[other] Primeiros { $count } objetos. Adicione uma palavra para refinar
}
expand-name = Expandir { $name }
clock-ahead = O relógio deste dispositivo está muito adiantado em relação ao do servidor. A sincronização continua funcionando.
clock-behind = O relógio deste dispositivo está muito atrasado em relação ao do servidor. A sincronização continua funcionando.
log-out = Sair
switch-project = Trocar de projeto
settings = Configurações
menu = Menu
export-uncommitted-work = Exportar trabalho não enviado
in-keyring = Chaveiro do sistema
in-file = Arquivo que só este usuário do sistema pode ler
connection = Conexão
user = Usuário
profile = Perfil
server = Servidor
this-device = Este dispositivo
login-kept-in = Sessão guardada em
templates = Modelos
developer-mode-key = Modo de desenvolvedor (F12)
strict-templates = Mostrar um erro quando faltar um modelo indicado por um objeto
no-template-name = { $name } não é o nome de um modelo
device-id = ID do dispositivo
data-folder = Pasta de dados
app-version = Versão
display = Exibição
theme = Tema
theme-light = Claro
theme-dark = Escuro
copy-link = Copiar o link
link-fails = O link não abre neste projeto. { $cause }
export-diagnostics = Exportar o diagnóstico
diagnostics = Diagnóstico
diagnostics-meaning = Um arquivo para o suporte com as configurações e o registro. Não contém senhas, chaves nem valores.
no-connection = Sem conexão
login-expired = Sessão expirada
sync-fails = Falha ao sincronizar
on-request = Sob demanda
connected = Conectado
connecting = Conectando
search = Buscar
uncommitted = a enviar
commit = Enviar
sync = Sincronizar
path = Caminho
back = Voltar
top = Nível superior
actions = Ações
panes = Painéis
browse = Explorar
changes = Alterações
tree = Árvore
nothing-matches = Nenhum resultado
searching = Buscando…
search-results = Resultados da busca
searched-device-only = A busca incluiu só o que está neste dispositivo.
more-in-the-list = Mais na lista…

## The first screen

user-at = { $user } em { $server }
edit-name = Editar { $name }
default = Padrão
guessed = { $name } (suposição)
import-rows = { $n ->
    [one] Importar { $count } linha
   *[other] Importar { $count } linhas
}
imported-rows = { $n ->
    [one] { $count } linha importada.
   *[other] { $count } linhas importadas.
}
rows-left-out = { $n ->
    [one] { $count } linha foi ignorada.
   *[other] { $count } linhas foram ignoradas.
}
logging-in = Entrando…
logged-in-offline = O servidor está inacessível, então você entrou apenas neste dispositivo.
server-address-or-profile = Endereço do servidor ou perfil
user-name = Nome de usuário
password = Senha
log-in = Entrar
tagline = Os equipamentos da sua planta, com ou sem rede.
start-from-a-spreadsheet = Começar com uma planilha
connect-to-a-server = Conectar a um servidor
kept-on-this-device = Guardado neste dispositivo
opening = Abrindo…
your-projects = Seus projetos
add-another = Adicionar outro
try-the-demo-plant = Testar a planta de exemplo
demo-meaning = Uma estação de tratamento de água para explorar e editar
building-the-demo-plant = Criando a planta de exemplo…
spreadsheet-meaning = Transforme um cadastro de ativos CSV ou XLSX em um projeto
server-meaning = Entre no projeto da sua equipe
reading = Lendo…
profiles = Perfis
new-profile = Novo perfil
import-xml = Importar XML
authority-set = Há uma autoridade certificadora privada definida
authority-add = Adicionar autoridade certificadora privada
removing = Removendo…
server-address = Endereço do servidor
template-folder = Pasta de modelos
use-by-default = Usar como padrão
save = Salvar
choose-table = Escolher uma tabela: CSV, Excel ou ODS
reading-the-table = Lendo a tabela…
importing = Importando…
decimal-point = Ponto: 1,234.5
decimal-comma = Vírgula: 1.234,5
day-first = Dia primeiro: 31/12/2025
month-first = Mês primeiro: 12/31/2025
decimal-mark = Separador decimal
as-the-file-shows = Conforme o arquivo
date-order = Ordem da data
none = Nenhum
key = Chave
group-by = Agrupar por
then-by = Depois por
key-of-the-parent-row = Chave da linha superior
column = Coluna
read-as = Ler como
example = Exemplo
open-the-project = Abrir o projeto

## Developer mode

template-is-default = é o padrão.
template-from-server = vem do servidor.
template-from-folder = está na sua pasta de modelos. Ao salvar, ele é recarregado.
copy-to-my-template-folder = Copiar para minha pasta de modelos
developer-mode = Modo de desenvolvedor
choose-template = Escolha um modelo aqui, ou na tela com o botão direito ou um toque longo.
failed-bindings = Vinculações com falha
view-model = Modelo de exibição
copied-to = Copiado para { $path }

## Types and settings of properties

type-instant = data e hora
type-signature = assinatura
type-file = arquivo
type-chart = gráfico
type-xml = XML
type-code = código-fonte
type-bytes = bytes
expected-instant = um horário com fuso, como 2025-03-31T14:30+01:00
expected-signature = uma assinatura
expected-file = um arquivo
expected-chart = pares de números, como 0 12.5; 10 11
expected-bytes = bytes em Base64
value-too-large = { $name } aceita no máximo 1 MiB
too-many-points = { $name } aceita no máximo { $most } pontos
required = { $name } precisa de um valor
length-from = { $n ->
    [one] { $name } precisa de no mínimo { $count } caractere
   *[other] { $name } precisa de no mínimo { $count } caracteres
}
length-between = { $n ->
    [one] { $name } aceita de { $least } a { $count } caractere
   *[other] { $name } aceita de { $least } a { $count } caracteres
}
only-endings = { $name } só aceita arquivos destes tipos: { $endings }
file-name = O nome de um arquivo tem de 1 a 255 caracteres, sem barras
file-too-large = { $file } tem mais de { $limit }, o máximo que este projeto aceita
not-a-choice = { $name } aceita um destes valores: { $choices }
not-offered = “{ $value }” não está entre as opções de { $name } aqui
trait-twice = O objeto já tem um atributo { $name }
safety-instructions = Instruções de segurança
bytes-count = { $n ->
    [one] { $count } byte
   *[other] { $count } bytes
}
points-count = { $n ->
    [one] { $count } ponto
   *[other] { $count } pontos
}
signed = Assinado

## Queries

no-such-class = Não existe a classe { $name }
query-needs-field = Uma condição de uma consulta precisa de um campo e um operador
query-needs-value = A condição de { $name } precisa de um valor
query-needs-pair = A faixa de { $name } precisa de dois limites
query-bad-offset = “{ $text }” não é um deslocamento de tempo como -30d ou 2h
query-too-large = Uma consulta pode ter no máximo { $most } partes
query-bad-branch = O ramo de uma consulta deve ser o ID de um objeto
allowed-is = Faixa permitida: { $range }{ $unit }
needs-password = Alterar { $name } exige sua senha
count = Contagem
count-of = Contagem de { $name }
sum-of = Soma de { $name }
average-of = Média de { $name }
min-of = Mínimo de { $name }
max-of = Máximo de { $name }
deviation-of = Desvio padrão de { $name }
variance-of = Variância de { $name }
aggregate-needs-field = Toda agregação, exceto count, precisa de um campo

## Files

server-lacks-file = O servidor não tem o arquivo { $file }
file-not-here = { $file } não está neste dispositivo. { $cause }
server-no-such-file = O servidor não tem esse arquivo para você
too-many-objects = É possível editar no máximo { $most } objetos por vez
on-object = { $name }: { $cause }
no-longer-offered = Isto não está mais entre as opções
instructions-changed = As instruções mudaram. Leia-as novamente
the-edits = { $n ->
    [one] a edição de { $field } em { $count } objeto
   *[other] a edição de { $field } em { $count } objetos
}

## Editors

number-read-as = Lido como { $value }
date-pattern-day = DD
date-pattern-month = MM
date-pattern-year = AAAA
expected-local-time = uma data e uma hora, como { $example }
now = Agora
choose = Escolher…
done = Concluir
confirm = Confirmar
confirm-password = Confirme com sua senha
validated-by = Validado por { $user }, { $time }
not-validated = Ainda não validado
latitude = Latitude
longitude = Longitude
height-in-metres = Altura em metros
measured-from = Medida desde
level-ground = o solo
level-sea = o nível do mar
level-ellipsoid = o elipsoide
height-above = { $metres } m sobre { $level }
sign = Assinar
sign-here = Assine aqui
start-again = Recomeçar
chart-lines = Um ponto por linha: x, um espaço, y
add-point = Adicionar ponto
choose-file = Escolher arquivo
adding-file = Adicionando o arquivo: { $percent }%
save-a-copy = Salvar uma cópia de { $file }
saved-to = Salvo em { $path }
show-all = Mostrar tudo
open-linked = Abrir o objeto vinculado
trend-of = Tendência de { $name }
add-trait = Adicionar atributo
trait = Atributo
type = Tipo
value = Valor
trait-needs-value = Um atributo precisa de um valor
deleted-trait = Você excluiu o atributo { $name }.
priority-threshold = Mostrar ao lado da lista as propriedades com prioridade acima desta
accept-and-open = Aceitar e abrir
safety-meaning = Leia-as antes de trabalhar no objeto. Sua aceitação é registrada com seu nome e o horário.
accepted-instructions = Instruções de segurança aceitas

## Lists

select = Selecionar
select-all = Selecionar tudo
selected-count = Selecionados: { $count }
edit-a-property = Editar propriedade
edit-objects = { $n ->
    [one] Editar { $count } objeto
   *[other] Editar { $count } objetos
}
property = Propriedade
nothing-shared = Estes objetos não têm em comum nenhuma propriedade editável
all-have = Valor atual de todos: { $value }
values-differ = No momento, eles têm valores diferentes
saved-on = { $n ->
    [one] Salvo em { $count } objeto.
   *[other] Salvo em { $count } objetos.
}
sort-and-filter = Ordenar e filtrar
sorted-by = Ordenado por { $name }
filters-count = { $n ->
    [one] { $count } filtro
   *[other] { $count } filtros
}
sort-by = Ordenar por
usual-order = A ordem habitual
ascending = Crescente
descending = Decrescente
filter-by = Filtrar por
no-filter = Nenhum outro filtro
condition = Condição
reset = Redefinir
apply = Aplicar
op-equal = é
op-not-equal = não é
op-at-least = é no mínimo
op-at-most = é no máximo
op-contains = contém
op-starts-with = começa com
op-empty = não tem valor
op-not-empty = tem valor
on-the-server = No servidor
more-on-server = O servidor tem mais resultados. Refine a busca para vê-los.
type-to-narrow = Há mais. Digite para refinar

## Documents

link = Link
on-demand = Sob demanda
always-keep = Manter sempre
editable = Editável
fit = Ajuste
initial-zoom = Zoom inicial
search-for = Buscar por
status = Status
author = Autor
shape = Forma
revision = Revisão { $label }
link-scheme = Um link começa com http:// ou https://
file-empty = { $file } está vazio
document-misplaced = Um documento pertence a um objeto e só contém suas marcações
revisions-are-kept = Uma revisão enviada é mantida. Adicione o arquivo anterior como nova revisão
mark-open = Em aberto
mark-done = Concluído
mark-rejected = Rejeitado
mark-pen = Caneta
mark-highlighter = Marca-texto
mark-line = Linha
mark-arrow = Seta
mark-rectangle = Retângulo
mark-ellipse = Elipse
mark-cloud = Nuvem de revisão
mark-note = Nota
mark-stamp = Carimbo
mark-distance = Distância
spot-link = Link quadrado
spot-round-link = Link redondo
spot-object = Cartão de objeto
spot-media = Mídia
spot-input = Campo de entrada
spot-signature = Campo de assinatura
mark-page-zero = As páginas são contadas a partir de 1
mark-too-few-points = { $n ->
    [one] { $kind } precisa de { $count } ponto
   *[other] { $kind } precisa de { $count } pontos
}
mark-off-page = A marcação está fora da página
mark-width = A espessura de uma marcação é maior que 0 e no máximo { $most }
spot-needs-target = Uma área ativa precisa de um objeto de destino
mark-on-page = { $kind } na página { $page }
file-not-viewable = { $file } não é um PDF nem uma imagem que o Walkdown possa mostrar
file-misnamed = { $file } não contém o que o nome indica: não é um PDF nem uma imagem
file-damaged = { $file } está danificado e não pode ser mostrado
file-cut-short = { $file } está incompleto: falta o final
file-locked = { $file } exige uma senha
file-wrong-password = Essa não é a senha de { $file }
image-too-large = { $file } tem mais de { $most } megapixels
no-such-page = { $file } não tem a página { $page }
pdfium-missing = Falta a biblioteca PDFium, necessária para PDFs. Execute “{ $command }” para obtê-la
viewer-stopped = { $file } fez o visualizador parar ou demorou demais. Seu trabalho está seguro
file-failed = { $file }: { $cause }
not-a-document = { $name } não é um documento
revision-unchanged = { $file } é igual à revisão atual
revision-gone = Essa revisão não existe mais
mark-gone = Essa marcação não existe mais
the-revision = a nova revisão de { $name }
the-marking = a marcação de { $name }
no-app = Não foi possível iniciar um aplicativo para abri-lo: { $cause }
never-launched = { $file } não é de um tipo seguro para abrir daqui. Em vez disso, salve uma cópia
not-taken-in = O que foi salvo em { $path } ainda não é uma revisão: { $cause }
document-empty = Este documento ainda não tem arquivo
unlock = Desbloquear
page-failed = Não foi possível mostrar a página { $page }
tool-pan = Mover a página
select-text = Selecionar texto
tool-select = Selecionar, mover e redimensionar
tool-erase = Borracha
crop = Recortar
hot-spot = Área ativa
not-in-text = Não está no texto
one-of = { $one } de { $all }
find-in-document = Buscar no documento
previous-hit = Resultado anterior
next-hit = Próximo resultado
viewer = Visualizador
side-panel = Painel lateral
zoom = Zoom
zoom-in = Ampliar
zoom-out = Reduzir
mark-up = Marcar
document-actions = Exportar e mais
page = Página
fit-page = Página inteira
fit-width = Largura da página
red = Vermelho
blue = Azul
green = Verde
yellow = Amarelo
black = Preto
thin = Fino
medium = Médio
thick = Grosso
redo = Refazer
redid = Você refez { $what }
file-is-image = { $file } tem nome de PDF, mas é uma imagem
older-revision = Esta é a revisão { $label }. A atual é a { $current }
show-current = Mostrar a atual
revisions = Revisões
revisions-parted = Duas revisões foram criadas a partir da mesma. Ambas são mantidas
marks-not-here = Nem todas as marcações dele estão neste dispositivo
comparing = Vermelho: só na revisão { $label }. Azul: só nesta
text-copied = Texto copiado
link-copied = Link copiado
clipboard-refused = O sistema não permite que o aplicativo copie o texto
crop-hint = Arraste sobre a parte que deseja manter
change-text = Alterar o texto
calibrate = Definir a escala
pages = Páginas
outline = Sumário
marks = Marcações
needs-attention = verificar em “Alterações”
not-committed = não enviada
all = Todos
no-marks = Nenhuma marcação
compare = Comparar
carry-marks-over = Trazer as marcações
save-original = Salvar uma cópia sem marcações
pin = Manter neste dispositivo
unpin = Não manter neste dispositivo
open-elsewhere = Abrir em outro aplicativo
open-link = Abrir o link
new-revision = Adicionar revisão
revision-added = Revisão adicionada
turn-left = Girar à esquerda
turn-right = Girar à direita
export-image = Exportar como imagem
export-annotated = Exportar como PDF
export-flattened = Exportar como PDF achatado
stamp-checked = Verificado
stamp-approved = Aprovado
stamp-as-built = Como construído
calibrate-hint = Quanto mede esta linha em campo? As demais distâncias desta página usam a mesma escala
true-length = Comprimento real
unit = Unidade
length-above-zero = O comprimento deve ser maior que 0
kind = Tipo
leads-to = Buscar o objeto
spot-needs-property = Esse objeto não tem nenhuma propriedade deste tipo
documents-added = { $n ->
    [one] { $count } documento adicionado
   *[other] { $count } documentos adicionados
}
add-files = Escolher ou soltar arquivos
take-photo = Tirar foto
add-link = Adicionar link
no-camera = Nenhuma câmera pode ser usada. Adicione a foto como arquivo
shutter = Capturar
documents-tab = Documentos ({ $count })
documents-not-here = Nem todos os documentos dele estão neste dispositivo
no-documents = Nenhum documento ainda
marks-count = { $n ->
    [one] { $count } marcação
   *[other] { $count } marcações
}
layout-gallery = Galeria
layout-flip = Um por vez
show-on-drawing = Ver no desenho
clear-documents = Limpar documentos online
clear-documents-meaning = Remove os arquivos que o servidor pode fornecer de novo, inclusive os dos ramos baixados. Ficam os documentos que você mantém neste dispositivo e seus envios recentes
freed = Espaço liberado: { $size }
opening-file = Abrindo { $file }
clear-on-all = Limpar em todos
not-saved-typed = Não foi salvo: “{ $typed }”. { $cause }
accept-first = Abra { $name } primeiro e aceite as instruções de segurança
mark-text = Texto
mark-signature = Assinatura
mark-described = { $mark }: { $facts }

## Positions

control-points = Pontos de controle
control-point-form = “{ $line }” não é um ponto de controle. Escreva x y = latitude, longitude
control-points-count = Uma planta baixa precisa de 2 a { $most } pontos de controle em locais diferentes
control-points-mirrored = Estes pontos de controle espelhariam a planta baixa. Verifique se há dois trocados
transmit-power = Potência de transmissão
propagation-factor = Fator de propagação
radius = Raio
beacon-id-form = O ID de um beacon tem 32 dígitos hexadecimais
calibration-distance = Meça a uma distância de 0,1 a 200 m
calibration-implausible = O sinal não diminui com a distância como deveria. Meça de novo, sem obstáculos até o beacon
gps = GPS
location-service = Serviço de localização
source-replay = Reprodução, não a sua posição
source-beacon = Beacon { $name }
source-beacons = { $n ->
    [one] { $count } beacon
   *[other] { $count } beacons
}
source-marker = Marcador de localização
source-object = Junto a { $name }
marker-unreadable = Este marcador de localização não contém uma posição geográfica válida: { $text }
scan-to-unlock = Escaneie { $name } para editar o objeto
has-no-position = { $name } não tem posição
code-length = Um código tem de 1 a { $most } bytes
server-not-asked = A busca incluiu só este dispositivo. { $cause }
nothing-located = Nada aqui tem posição
branch-needed-whole = Falta parte deste ramo no dispositivo. Baixe-o primeiro
document-has-no-file = Este documento não tem arquivo
no-position = Sem posição
position-stale = Desatualizada: { $position }
seconds-ago = há { $count } s
position-set = Sua posição foi definida
use-location = Usar como minha posição
use-my-position = Usar minha posição
location-denied = O sistema não permite que o aplicativo use o serviço de localização. Permita nas configurações do sistema
location-missing = O serviço de localização do sistema não fornece uma posição
# North, and then the seven other points clockwise, parted by spaces.
compass-points = N NE L SE S SO O NO
calibrate-beacon = Calibrar
calibrate-name = Calibrar { $name }
calibration-meaning = Fique a duas ou mais destas distâncias, sem obstáculos até o beacon, e meça em cada uma.
calibration-result = Potência de transmissão { $power }, fator de propagação { $factor }
measure-at = Medir a { $distance }
beacon-heard = Recebido com { $signal }, o que agora equivale a { $distance }
beacon-not-heard = Este beacon não está sendo recebido. Ative os beacons em “Dispositivos”. Se ele então aparecer nesta lista, toque nele.
beacon-needs-position = Defina primeiro uma posição para este beacon.

## Scanning

scan = Escanear
scan-again = Escanear de novo
scan-into = Escanear para este campo
scan-without-camera = Não há câmera aqui. Use um leitor ou escolha uma imagem.
aim-at-code = Aponte a câmera para um código.
read-tag = Ler uma etiqueta NFC
hold-to-tag = Aproxime o dispositivo da etiqueta…
code = Código
nameplate = Plaqueta
read-nameplate = Ler a plaqueta
find = Buscar
picture = A imagem
choose-picture = Escolher imagem
type-code-in = Ou digite o código
no-code-found = Nenhum código foi encontrado nesta imagem
no-text-read = Não foi possível ler nenhum texto
several-codes = Há vários códigos. Qual você quer?
no-match = Nenhum objeto corresponde
matches-count = { $n ->
    [one] { $count } resultado
   *[other] { $count } resultados
}
asking-server = Consultando o servidor…
close-before-scanning = Conclua ou feche esta caixa de diálogo e escaneie de novo
search-for-it = Buscar por ele
unlocked-for = { $n ->
    [one] Desbloqueado por { $count } minuto
   *[other] Desbloqueado por { $count } minutos
}
print-labels = Imprimir etiquetas
object-labels = Etiquetas de objetos
location-markers = Marcadores de localização
labels-meaning = 24 por folha A4. Escanear uma abre o objeto dela, mesmo depois de renomeado.
markers-meaning = Seis por folha A4, para objetos com posição. Escanear um informa ao dispositivo onde ele está.
labels-count = { $n ->
    [one] { $count } etiqueta
   *[other] { $count } etiquetas
}
open-to-print = Abrir para imprimir

## The map

map = Mapa
show-on-map = Ver no mapa
follow-me = Seguir minha posição
layers = Camadas
layers-meaning = Qualquer documento pode ser uma camada: um arquivo MBTiles ou PMTiles, ou uma planta baixa que você posiciona pelas “Ações” dela.
tile-url = URL dos blocos
outside-normal = Um valor está fora da faixa normal
has-defect = Há um defeito relatado
near-me = Perto de mim
near-the-middle = Perto do centro do mapa
at-this-spot = Neste ponto
here = Aqui
nothing-located-here = Nenhum objeto neste dispositivo tem posição.
guide-to = Guiar até { $name }
clear-target = Limpar o destino
around-me = Ao meu redor
around-needs-position = Esta visualização precisa da sua posição. Escaneie um marcador ou uma etiqueta, ou ative um receptor em “Dispositivos”.
no-compass = Não há bússola. Gire a visualização com as setas.
replay-walk = Reproduzir percurso
stop-replay = Parar reprodução
place-on-map = Posicionar no mapa
site-plan = Planta baixa do local
placing-meaning = Toque em dois ou mais pontos distantes entre si e informe a posição de cada um.
point-number = Ponto { $number }

## Devices

devices = Dispositivos
devices-meaning = O que determina sua posição e lê tags
off = Desativado
working = Funcionando
waiting = Pronto
missing = Ausente
position-from = Obter a posição de
mode-all-sources = Todas as fontes
mode-beacons-and-markers = Beacons e marcadores
mode-markers = Só marcadores
scan-sets-position = Escanear um objeto me posiciona junto a ele
receiver = Receptor
serial-port = Porta serial
baud-rate = Taxa de transmissão
host-and-port = Host e porta
replay-a-file = Reproduzir arquivo
path-of-file = Caminho do arquivo NMEA
beacons = Beacons
listen-for-beacons = Detectar beacons
listen-for-tags = Detectar tags
read-from-tags = Ler das tags
serial-number = Número de série
ndef-text = Texto NDEF
keyboard-scanner = Scanner em modo teclado
wedge-meaning = Um scanner que age como teclado funciona em qualquer tela.
read-keys = Ler as teclas
keys-as-typed = Como digitadas
keys-physical = Como no teclado dos EUA
camera = Câmera
camera-missing = O sistema não detecta nenhuma câmera
nameplates = Plaquetas
add-reader = Adicionar leitor pelo arquivo .rfconfig
connect = Conectar

## Hardware

device-disconnected = A conexão com { $name } foi perdida. Verifique se está ligado e conectado
device-unsupported = Indisponível neste sistema
port-missing = Não existe a porta { $port }. Conecte o dispositivo ou escolha outra porta
port-forbidden = Você não tem permissão para usar { $port }. Peça a um administrador: no Linux, o grupo “dialout”
port-busy = Outro programa está usando { $port }. Feche-o
port-failed = Não é possível abrir { $port } como porta serial: { $cause }
gps-no-fix = O receptor ainda não tem posição. Ele precisa estar a céu aberto
gps-silent = { $name } não envia nada. Verifique se o receptor está ligado
gps-wrong-baud = O que { $port } envia não é NMEA. Verifique a taxa de transmissão
gps-not-nmea = O que { $address } envia não é NMEA. Verifique o endereço
gps-not-gpsd = O que responde em { $address } não é o gpsd. Verifique o endereço
gps-no-host = O endereço { $address } não foi encontrado. Informe-o como host:porta
gps-no-service = Nada responde em { $address }. Verifique o endereço e se o serviço está em execução
gps-unreachable = Não é possível acessar { $address }: { $cause }
gpsd-no-receiver = O gpsd está em execução, mas não tem receptor. Conecte um
gps-log-missing = Não existe o arquivo { $file }. Escolha outra gravação
gps-log-unreadable = Não é possível ler { $file }: { $cause }
gps-log-too-large = { $file } tem mais de 64 MiB. Escolha uma gravação mais curta
gps-log-empty = A gravação não contém nenhuma posição. Escolha um log NMEA
bluetooth-no-service = O serviço de Bluetooth não está em execução. Inicie-o
bluetooth-no-adapter = Este dispositivo não tem adaptador Bluetooth. Conecte um
bluetooth-off = O Bluetooth está desativado. Ative-o
bluetooth-forbidden = O aplicativo não tem permissão para usar o Bluetooth. Permita nas configurações do sistema
bluetooth-failed = O Bluetooth não funciona: { $cause }
nfc-no-service = O serviço de cartão inteligente não está em execução. Instale-o ou inicie-o: no Linux, pcscd
nfc-no-reader = Nenhum leitor NFC está conectado. Conecte um
nfc-forbidden = Você não tem permissão para usar o leitor NFC. Peça a um administrador
nfc-failed = O leitor NFC não funciona: { $cause }
nfc-no-text = Esta tag não contém texto
nfc-unread = Não foi possível ler a tag. Aproxime-a de novo do leitor e mantenha-a parada
reader-unknown = Nenhuma porta serial, leitor USB ou dispositivo Bluetooth pareado se chama { $name }. Conecte o leitor, ou ative o Bluetooth e pareie o leitor
reader-no-port = Nenhuma porta serial ou leitor USB se chama { $name }. Se for um leitor Bluetooth, pareie-o e informe a porta dele como ScannerIdentifier
reader-out-of-reach = { $name } não responde. Verifique se está ligado, próximo e no modo SPP
rfconfig-other-file = Este não é um arquivo .rfconfig: não tem o elemento RFIDConfiguration
rfconfig-too-large = Um arquivo .rfconfig pode ter no máximo 64 KiB
rfconfig-broken = O XML tem um erro na linha { $line }: { $cause }
rfconfig-cut-off = O arquivo está incompleto
rfconfig-doctype = O arquivo tem um DOCTYPE. Remova-o
rfconfig-no-identifier = O arquivo não tem ScannerIdentifier. Informe o nome ou a porta do leitor
rfconfig-twice = { $field } aparece mais de uma vez
rfconfig-wrong = { $field } deve ser { $form }, não “{ $text }”
rfconfig-as-flag = true ou false
rfconfig-as-baud = uma velocidade como 9600
rfconfig-as-substring = um início e um comprimento, como 0,12
rfconfig-as-replace = um caractere antigo e um novo separados por vírgula

## Base layers

basemap-unreadable = Não é possível ler o arquivo de mapa: { $cause }
basemap-foreign = Este não é um arquivo de mapa. Escolha um arquivo MBTiles ou PMTiles
basemap-empty = Este arquivo de mapa não contém blocos. Exporte-o ou baixe-o de novo
basemap-cut = Este arquivo de mapa está incompleto. Baixe-o ou copie-o de novo
basemap-damaged = Este arquivo de mapa está danificado ({ $cause }). Baixe-o ou copie-o de novo
basemap-bad-index = O índice deste arquivo de mapa está danificado. Baixe ou copie o arquivo de novo
basemap-pmtiles-version = Só é possível ler a versão 3 do PMTiles. Converta o arquivo com “pmtiles convert”
basemap-packing = Este arquivo de mapa está compactado com Brotli ou Zstandard. Exporte-o com gzip
basemap-unknown-tiles = Não é possível mostrar os blocos deste mapa. Exporte-os como PNG, JPEG, WebP ou blocos vetoriais do Mapbox
basemap-too-large = Um bloco ou índice deste mapa tem mais de { $megabytes } MB. Use um mapa com blocos menores
basemap-too-wide = Um bloco deste mapa tem mais de { $pixels } pixels de lado. Exporte o mapa com blocos de 256 ou 512 pixels
basemap-too-detailed = Um bloco deste mapa tem detalhes demais para ser desenhado. Amplie o mapa ou exporte-o com menos detalhes
basemap-slow = Encontrar um bloco neste arquivo de mapa demora demais. Exporte o arquivo de novo com um índice ou como PMTiles
basemap-computed = Este arquivo de mapa calcula os blocos em vez de armazená-los. Exporte-o de novo como MBTiles ou PMTiles simples
basemap-url-scheme = Um endereço de blocos é um endereço da web que começa com https:// ou http://
basemap-url-numbers = Um endereço de blocos precisa de {"{z}"}, {"{x}"} e {"{y}"} no lugar dos números do bloco
basemap-url-unknown = Substitua { $placeholder } no endereço de blocos pelo valor correspondente
basemap-out-of-reach = Não é possível acessar o servidor de blocos { $host }: { $cause }
basemap-refused = O servidor de blocos { $host } respondeu “{ $status }”. Verifique o endereço de blocos ou tente de novo mais tarde
basemap-no-picture = { $host } não enviou um bloco PNG, JPEG ou WebP. Verifique o endereço de blocos e se a rede exige login

## Pictures of codes

picture-unknown = Esta não é uma imagem que possa ser escaneada. Use PNG, JPEG, WebP, BMP, GIF ou TIFF
picture-damaged = A imagem está danificada ou incompleta. Capture-a ou copie-a de novo
picture-too-large = A imagem tem mais de { $most } megapixels. Recorte-a ou reduza-a
tesseract-missing = A leitura de plaquetas exige o programa Tesseract. Instale-o (no Debian ou Ubuntu, o pacote tesseract-ocr) de modo que fique no PATH
tesseract-not-here = Este dispositivo não lê plaquetas, pois não pode executar o Tesseract. Escaneie um código ou use a busca
tesseract-failed = O Tesseract falhou: { $cause }
tesseract-too-slow = O Tesseract não terminou em { $seconds } segundos. Tire uma foto da plaqueta mais de perto
labels-none = Não há etiquetas para imprimir
labels-too-many = É possível imprimir no máximo { $most } etiquetas por vez, e estas são { $count }. Escolha um ramo menor
label-code-empty = A etiqueta “{ $title }” não tem código para imprimir
label-code-too-long = O código de “{ $title }” é longo demais para ser escaneado em uma etiqueta deste tamanho. Escolha etiquetas maiores ou um código mais curto
pdf-not-composed = Não foi possível criar o PDF: { $cause }

## Work: properties

progress = Progresso
result = Resultado
confirmation = Confirmação
assigned-to = Atribuído a
start-date = Início
due = Prazo
equipment = Equipamento
weight = Peso
branch-of-switch = Ramo
task-key = Chave
task-group = Grupo
needed-in-group = Quantidade necessária
lower-limit = Mínimo
upper-limit = Máximo
previous-value = Valor anterior
writes-to = Grava em
expression = Expressão
approver = Aprovador
reported-by = Relatado por
predecessor = Predecessora
predecessors = Predecessoras
add-predecessor = Adicionar predecessora

## Work: results

task-done = Feito
task-open = Em aberto
not-applicable = Não se aplica
not-applicable-short = N/A
not-necessary = Não é mais necessária
confirmed = Confirmado
inspection-passed = OK
inspection-failed = Não OK
defect-fixed = Corrigido
decide = Decidir
calculate = Calcular
revoke = Revogar
limits-are = Limites: { $range }{ $unit }
previous-is = Anterior: { $value }
group-quota = Grupo: { $finished } de { $needed } necessárias concluídas
outside-task-limits = Fora dos limites
inputs-changed = Os valores de entrada mudaram
result-conflicts = Seu resultado “{ $value }” está em conflito com o de outra pessoa
result-rejected = Seu resultado “{ $value }” foi rejeitado: { $cause }
confirmed-by = Confirmado por { $name }, { $time }
confirmation-of = Confirmação de { $name }
more-tasks = Há mais. Abra um pacote para ver as tarefas dele.
more-after-switch = Outras tarefas aparecem quando uma bifurcação é decidida.
progress-is = { $percent } concluído
confirmed-is = { $percent } confirmado
defects-count = { $n ->
    [one] { $count } defeito em aberto
   *[other] { $count } defeitos em aberto
}
findings-count = { $n ->
    [one] { $count } não conformidade
   *[other] { $count } não conformidades
}

## Work: rules

locked-by-package = O pacote de trabalho está confirmado. Revogue a confirmação para fazer alterações
in-template = Isto faz parte de um modelo
finishes-by-itself = É concluída automaticamente com o ramo
branch-not-taken = A bifurcação não abriu este ramo
waits-for = Aguarda { $name }
waits-for-absent = Aguarda uma tarefa que não está neste dispositivo
not-a-task = { $name } não é uma tarefa
not-a-package = { $name } não é um pacote de trabalho
not-a-template = { $name } não é um modelo de pacote de trabalho
only-tasks-follow = Só uma tarefa pode ter predecessoras
sequence-cycle = { $name } não pode aguardar { $before }: isso criaria um ciclo
takes-no-value = { $name } não aceita nenhum valor
progress-range = { $name } aceita um número de 0 a 100
findings-unseen = Chegou uma não conformidade depois da confirmação feita aqui. Veja-a e confirme novamente
predecessor-in-template = { $name } faz parte de um modelo e nunca é concluída
result-not-accepted = O resultado da tarefa que escreveu este valor não foi aceito
later-work-relies = O trabalho posterior em { $name } depende disto. Reverta primeiro esse trabalho ou todo o ramo
work-out-again = As entradas de { $name } mudaram. Avalie-a novamente primeiro
package-empty = Este pacote não tem tarefas
tasks-still-open = { $n ->
    [one] { $count } tarefa ainda está em aberto
   *[other] { $count } tarefas ainda estão em aberto
}
packages-still-open = { $n ->
    [one] Contém { $count } pacote não confirmado
   *[other] Contém { $count } pacotes não confirmados
}
needs-picture = Tire primeiro uma foto para { $name }
picture-not-here = { $file } não está neste dispositivo. Baixe o arquivo ou tire outra foto
expression-wrong = Não é possível ler a expressão: { $cause }
expression-gives-nothing = A expressão de { $name } não dá resultado. Uma bifurcação precisa de true ou false, e um cálculo, de um número
key-form = Uma chave é uma única palavra com letras, dígitos e _, e não pode ser “Owner”
key-unknown = Nenhuma tarefa neste dispositivo tem a chave “{ $key }”
input-missing = { $name } não tem valor
owner-absent = O equipamento desta tarefa não está neste dispositivo. Baixe-o primeiro
owner-lacks-value = O equipamento não tem nenhum valor chamado “{ $name }”

## Work: approval

ask-supervisor = Pedir ao supervisor
needs-approval = Exige a aprovação de um supervisor
needs-no-approval = { $name } não exige aprovação
supervisor-scans = Entregue o dispositivo ao supervisor para que ele escaneie a própria tag.
tag-unknown = Esta tag não é de um supervisor
may-not-approve = { $name } não pode aprovar esta tarefa. Ela exige a aprovação de “{ $approver }”
pin-of = PIN de { $name }
approve = Aprovar
approved-by = Aprovado por { $name }
pin-wrong = { $n ->
    [one] O PIN está incorreto. Resta { $count } tentativa
   *[other] O PIN está incorreto. Restam { $count } tentativas
}
pin-wrong-again = O PIN foi digitado errado três vezes. Escaneie a tag de novo
scan-tag-again = Escanear a tag de novo

## Work: planning

my-work = Meu trabalho
my-work-meaning = O que está atribuído a você ou aos seus grupos
by-due-date = Por prazo
by-distance = Por distância
take-offline = Levar offline
take-all-offline = Levar tudo offline
taking-offline = Baixando o trabalho, com equipamentos e documentos…
nothing-assigned = Nenhum trabalho em aberto está atribuído a você.
overdue = Atrasado
timeline = Cronograma
new-work-package = Novo pacote de trabalho
work-template = Modelo
no-work-templates = Nenhum modelo foi encontrado. Crie um objeto da classe “Work package template” e adicione tarefas a ele.
packages-created = { $n ->
    [one] { $count } pacote de trabalho criado
   *[other] { $count } pacotes de trabalho criados
}
report-defect = Relatar defeito
defect = Defeito
defect-on = Defeito em { $name }
what-is-wrong = Qual é o problema?
defect-needs-text = Descreva o problema
defect-reported = Defeito relatado
the-defect = o relato do defeito em { $name }

## Work: the report

report = Relatório
work-report = Relatório de trabalho
report-draft = Rascunho: este pacote de trabalho não está confirmado.
report-unsettled = Alguns resultados estão em conflito ou foram rejeitados. Este relatório mostra os do servidor.
report-made = { $project } · { $time } ({ $zone })
report-too-large = Um relatório comporta no máximo { $rows } tarefas e { $documents } documentos. Escolha um pacote dentro deste
task = Tarefa
tasks = Tarefas
limits = Limites
recorded = Registrado
findings = Não conformidades
progress-of-tasks = { $percent }%: { $done } de { $total } tarefas
defects-on-equipment = Defeitos no equipamento
photos = Fotos
further-documents = Outros documentos
page-of-document = { $name }, página { $page }
not-shown = Não é possível mostrar { $name }: { $cause }

## Imports and exports

model-changed = O modelo de dados mudou desde esta edição. { $cause }
admins-only = Só um administrador pode fazer isto
table-too-large-to-send = Uma tabela com mais de { $limit } deve ser importada no servidor
worksheet = Planilha
encoding = Codificação
is-an-export = Isto é uma exportação, então cada linha indica qual é o seu objeto.
leave-out = Omitir
check-the-table = Verificar a tabela
ambiguous-date = Coluna “{ $column }”: “{ $value }”, na linha { $row }, pode começar pelo dia ou pelo mês.
ambiguous-number = Coluna “{ $column }”: “{ $value }”, na linha { $row }, pode ter decimais ou milhares.
no-row-imported = Nenhuma linha pôde ser importada. { $cause }
table-imported = A tabela foi importada
nothing-changed-yet = Nada mudou ainda
import-counts = Novas: { $created }. Atualizadas: { $updated }. Inalteradas: { $unchanged }. Omitidas: { $failed }.
objects-exported = Objetos exportados: { $count }
export-partial = Contém apenas o que está neste dispositivo. Baixe o ramo para exportar tudo.
file-format = Formato
only-as-listed = Só a lista, como está ordenada e filtrada
export-table-meaning = Uma linha por objeto, com as alterações não enviadas e sem documentos.
export-table = Exportar como tabela
import-table = Importar uma tabela
export-name = Exportar { $name }
import-below = Importar para { $name }

no-such-parameter = { $action } não tem o parâmetro “{ $name }”
no-such-action = Não existe a ação “{ $name }”
action-does-not-apply = “{ $action }” não se aplica aqui
action-not-yours = Você não pode executar “{ $action }”
script-failed = O script { $file } falhou na linha { $line }: { $cause }
script-too-long = Demora demais
script-too-deep = Suas funções se chamam com profundidade excessiva
script-too-large = Precisa de memória demais
script-object-missing = O objeto não está aqui ou está oculto para você
scripts-endless = O script { $file } reage sem fim às próprias alterações
settle-first = { $name } tem um conflito ou um valor rejeitado. Resolva isso primeiro
script-too-many-objects = Um script pode listar no máximo { $most } objetos
cause-not-accepted = Uma regra fez esta alteração por uma edição que não foi aceita
the-action = a ação “{ $name }”
commit-before-action = Esta ação é executada no servidor. Envie primeiro o objeto
notice-created = { $user } criou { $name }
notice-changed = { $user } alterou { $name }
notice-deleted = { $user } excluiu { $name }
notice-restored = { $user } restaurou { $name }
action-done = Concluído: { $name }.
runs-on-server = Precisa do servidor
no-actions = Nenhuma ação se aplica a estes objetos.
run = Executar
run-an-action = Executar uma ação
run-on = Executar nos { $count }
run-on-rest = Executar no restante ({ $count })
batch-checking = Verificando: { $done } de { $total }
batch-running = Em andamento: { $done } de { $total }
batch-paused = Pausado em { $done } de { $total }
batch-doubtful = Falhariam { $failed } de { $total }. Nada foi alterado.
batch-not-started = Interrompido. Nada foi alterado.
batch-aborted = Interrompido. Concluídos: { $done }. Com falha: { $failed }. Sem alteração: { $left }.
batch-finished = Concluídos: { $done }. Com falha: { $failed }.
abort = Interromper
pause = Pausar
watch = Acompanhar
watch-explained = Você é avisado quando outra pessoa envia uma alteração.
watched-object = Somente { $name }
watched-branch = { $name } e tudo abaixo
watched-class = Todos da classe { $name }
stop-watching = Deixar de acompanhar
watches-count = O que você acompanha ({ $count })
inbox = Caixa de entrada
inbox-empty = Nada ainda. Para receber avisos, escolha Ações, Acompanhar em um objeto.
unread-count = Não lidas: { $count }
notice-new = Novo
mark-all-read = Marcar tudo como lido
live-offline = Sem conexão com o servidor. Este é o último valor recebido.
live-needs-server = Um valor ao vivo precisa do servidor.
live-stale = A fonte está em silêncio há tempo demais.
live-uncertain = A fonte não garante este valor.
quality-good = Ao vivo, qualidade boa
quality-uncertain = Qualidade incerta
quality-bad = Qualidade ruim
quality-stale = Desatualizado

## Built-in classes

class-document = Documento
class-mark = Marcação
class-beacon = Beacon
class-task-owner = Titular de tarefas
class-package = Pacote de trabalho
class-template = Modelo de pacote de trabalho
class-defect = Relatório de defeito
class-check = Tarefa de verificação
class-inspection = Tarefa de inspeção
class-measurement = Tarefa de medição
class-progress = Tarefa de progresso
class-signature = Tarefa de assinatura
class-picture = Tarefa de foto
class-supervisor = Tarefa de supervisor
class-switch = Tarefa de desvio
class-switch-end = Fim do desvio
class-calculation = Tarefa de cálculo
