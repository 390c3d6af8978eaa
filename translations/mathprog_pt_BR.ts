<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<extra-origin>Machine-made: translated by a language model, and not reviewed by a person.</extra-origin>
<context>
    <name>Algebra</name>
    <message>
        <source>(%1 more)</source>
        <translation>(mais %1)</translation>
    </message>
</context>
<context>
    <name>Destination</name>
    <message>
        <source>Commands, files and names</source>
        <translation>Comandos, arquivos e nomes</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>menu %1</translation>
    </message>
    <message>
        <source>file in %1</source>
        <translation>arquivo em %1</translation>
    </message>
    <message>
        <source>not saved yet</source>
        <translation>ainda não salvo</translation>
    </message>
    <message>
        <source>language reference</source>
        <translation>referência da linguagem</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Linha %1</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Linha %1, coluna %2</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 em %2, linha %3</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>The example could not be copied to %1.</source>
        <translation>Não foi possível copiar o exemplo para %1.</translation>
    </message>
    <message>
        <source>Linear programs</source>
        <translation>Programação linear</translation>
    </message>
    <message>
        <source>Product mix</source>
        <translation>Mix de produção</translation>
    </message>
    <message>
        <source>How many tables and chairs should a workshop make? Two variables: start here.</source>
        <translation>Quantas mesas e cadeiras uma oficina deve fazer? Duas variáveis: comece aqui.</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Custo mínimo</translation>
    </message>
    <message>
        <source>The cheapest feed for a goat. Two variables, and a region without end.</source>
        <translation>A ração mais barata para uma cabra. Duas variáveis e uma região sem fim.</translation>
    </message>
    <message>
        <source>Three products</source>
        <translation>Três produtos</translation>
    </message>
    <message>
        <source>Mugs, bowls and vases share a kiln. The feasible region is a solid.</source>
        <translation>Canecas, tigelas e vasos dividem um forno. A região viável é um sólido.</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Dieta</translation>
    </message>
    <message>
        <source>The cheapest breakfast that meets every need. Sets, parameters and a data section.</source>
        <translation>O café da manhã completo mais barato. Conjuntos, parâmetros e seção de dados.</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>Mistura</translation>
    </message>
    <message>
        <source>Melt scrap into bronze for a bell, with each element&apos;s share within limits.</source>
        <translation>Funda sucata no bronze de um sino, com o teor de cada elemento nos limites.</translation>
    </message>
    <message>
        <source>Goal programming</source>
        <translation>Programação por metas</translation>
    </message>
    <message>
        <source>A festival cannot meet all its goals. Miss them by as little as possible.</source>
        <translation>Um festival não cumpre todas as metas. É preciso errar pelo mínimo.</translation>
    </message>
    <message>
        <source>Networks and time</source>
        <translation>Redes e tempo</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>Ship flour from mills to bakeries. One model, with a data file for each week.</source>
        <translation>Leve farinha dos moinhos às padarias. Um modelo, com dados para cada semana.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Designação</translation>
    </message>
    <message>
        <source>Who swims which stroke in the relay? The answer is whole without being asked.</source>
        <translation>Quem nada cada estilo no revezamento? A resposta sai inteira sem que se peça.</translation>
    </message>
    <message>
        <source>Maximum flow</source>
        <translation>Fluxo máximo</translation>
    </message>
    <message>
        <source>How much water can reach the town? The shadow prices mark the bottleneck.</source>
        <translation>Quanta água pode chegar à cidade? Os preços-sombra apontam o gargalo.</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Caminho mais curto</translation>
    </message>
    <message>
        <source>The quickest way for an ambulance. One unit of flow finds the route.</source>
        <translation>O caminho mais rápido para uma ambulância. Uma unidade de fluxo encontra a rota.</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>Caminho crítico</translation>
    </message>
    <message>
        <source>How soon can a cafe open, and which jobs must not slip?</source>
        <translation>Quando um café pode abrir, e quais tarefas não podem atrasar?</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>Estoque no tempo</translation>
    </message>
    <message>
        <source>Make bicycles early and store them, or pay for overtime in the spring?</source>
        <translation>Fabricar bicicletas antes e estocar, ou pagar horas extras na primavera?</translation>
    </message>
    <message>
        <source>Integer programs</source>
        <translation>Programação inteira</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Branch-and-bound</translation>
    </message>
    <message>
        <source>Load a ferry with whole vehicles. Two variables, and rounding is not enough.</source>
        <translation>Carregue uma balsa com veículos inteiros. Duas variáveis; arredondar não basta.</translation>
    </message>
    <message>
        <source>Knapsack</source>
        <translation>Mochila</translation>
    </message>
    <message>
        <source>Choose what goes into a delivery van. Binary variables say yes or no.</source>
        <translation>Escolha o que vai na van de entregas. Variáveis binárias dizem sim ou não.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Localização</translation>
    </message>
    <message>
        <source>Which warehouses are worth their rent? Fixed costs against shorter trips.</source>
        <translation>Quais armazéns valem o aluguel? Custos fixos contra viagens mais curtas.</translation>
    </message>
    <message>
        <source>Staffing</source>
        <translation>Escala de pessoal</translation>
    </message>
    <message>
        <source>The fewest nurses who cover a week, five days on and two off. Integer variables.</source>
        <translation>O mínimo de enfermeiros para cobrir a semana em escala 5x2. Variáveis inteiras.</translation>
    </message>
    <message>
        <source>Scheduling</source>
        <translation>Sequenciamento</translation>
    </message>
    <message>
        <source>Four jobs queue for a print shop&apos;s machines. Either-or constraints.</source>
        <translation>Quatro tarefas disputam as máquinas de uma gráfica. Restrições disjuntivas.</translation>
    </message>
    <message>
        <source>Shortest tour</source>
        <translation>Rota mais curta</translation>
    </message>
    <message>
        <source>A mobile library visits seven villages, in one loop and not several.</source>
        <translation>Uma biblioteca itinerante visita sete vilas, em um só circuito, não em vários.</translation>
    </message>
    <message>
        <source>Data from tables</source>
        <translation>Dados de tabelas</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Arquivos CSV</translation>
    </message>
    <message>
        <source>A coffee roaster reads its range from one CSV file and writes its plan to another.</source>
        <translation>Uma torrefação lê seus produtos de um arquivo CSV e grava o plano em outro.</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Banco SQLite</translation>
    </message>
    <message>
        <source>Fruit growers query their orders with SQL, and store the plan beside them.</source>
        <translation>Fruticultores consultam os pedidos com SQL e guardam o plano junto deles.</translation>
    </message>
    <message>
        <source>Scripts with many solves</source>
        <translation>Scripts com muitas resoluções</translation>
    </message>
    <message>
        <source>Column generation</source>
        <translation>Geração de colunas</translation>
    </message>
    <message>
        <source>Cut paper rolls with few offcuts. A second problem invents the patterns.</source>
        <translation>Corte bobinas de papel com poucas sobras. Um segundo problema inventa os padrões.</translation>
    </message>
    <message>
        <source>Subtour elimination</source>
        <translation>Eliminação de sub-rotas</translation>
    </message>
    <message>
        <source>A courier&apos;s round trip. Each solve forbids the short loops of the one before.</source>
        <translation>A rota de um entregador. Cada resolução proíbe os ciclos curtos da anterior.</translation>
    </message>
    <message>
        <source>Benders&apos; method</source>
        <translation>Método de Benders</translation>
    </message>
    <message>
        <source>Choose depots in one problem, and price the deliveries in another.</source>
        <translation>Escolha os depósitos em um problema e avalie as entregas em outro.</translation>
    </message>
    <message>
        <source>Rolling horizon</source>
        <translation>Horizonte rolante</translation>
    </message>
    <message>
        <source>Plan a reservoir a few months ahead, carry out the first, and plan again.</source>
        <translation>Planeje um reservatório alguns meses à frente, execute o primeiro e planeje de novo.</translation>
    </message>
    <message>
        <source>Special cases</source>
        <translation>Casos especiais</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sem solução</translation>
    </message>
    <message>
        <source>A caterer has promised too much. Find the constraints that conflict.</source>
        <translation>Um bufê prometeu demais. Encontre as restrições em conflito.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>A cider farm&apos;s profit is unbounded, because a constraint is missing.</source>
        <translation>O lucro de um produtor de sidra é ilimitado, porque falta uma restrição.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Degeneração</translation>
    </message>
    <message>
        <source>Three lines meet in a bakery&apos;s best corner, and shadow prices turn one-sided.</source>
        <translation>Três retas no melhor vértice de uma padaria: preços-sombra de um lado só.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Ciclagem</translation>
    </message>
    <message>
        <source>Beale&apos;s example sends the textbook simplex method round in a circle.</source>
        <translation>O exemplo de Beale faz o método simplex clássico andar em círculos.</translation>
    </message>
    <message>
        <source>Sudoku</source>
        <translation>Sudoku</translation>
    </message>
    <message>
        <source>A puzzle as 729 binary variables, with rules but no objective.</source>
        <translation>Um passatempo com 729 variáveis binárias, com regras, mas sem objetivo.</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 could not be exported.</source>
        <translation>Não foi possível exportar %1.</translation>
    </message>
    <message>
        <source>The name must end in one of these: %1</source>
        <translation>O nome deve ter uma destas terminações: %1</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exportar para uma pasta</translation>
    </message>
    <message>
        <source>%1 has .%2 files already. Replace those that are named after a variable or a constraint?</source>
        <translation>%1 já tem arquivos .%2. Substituir os que têm o nome de uma variável ou restrição?</translation>
    </message>
</context>
<context>
    <name>GoalForm</name>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Number of solutions</source>
        <translation>Número de soluções</translation>
    </message>
    <message>
        <source>Next Best Solutions</source>
        <translation>Próximas melhores soluções</translation>
    </message>
    <message>
        <source>The list starts with the optimum. Any two solutions in it differ in at least one integer or binary variable.</source>
        <translation>A lista começa pelo ótimo. Duas soluções quaisquer diferem em pelo menos uma variável inteira ou binária.</translation>
    </message>
</context>
<context>
    <name>HandInWriter</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Mathematics</source>
        <translation>Matemática</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Comentários</translation>
    </message>
    <message>
        <source>Numbers of the assignment: %1</source>
        <translation>Números da tarefa: %1</translation>
    </message>
    <message>
        <source>Solved with these values in place of the data: %1</source>
        <translation>Resolvido com estes valores no lugar dos dados: %1</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 lines.</source>
        <translation>Estas são as primeiras %1 de %2 linhas.</translation>
    </message>
    <message>
        <source>A feasible solution was found.</source>
        <translation>Foi encontrada uma solução viável.</translation>
    </message>
    <message>
        <source>Optimal: %1 = %2</source>
        <translation>Ótimo: %1 = %2</translation>
    </message>
    <message>
        <source>Not proved optimal: %1 = %2</source>
        <translation>Sem prova de otimalidade: %1 = %2</translation>
    </message>
    <message>
        <source>The model is infeasible.</source>
        <translation>O modelo é inviável.</translation>
    </message>
    <message>
        <source>The model is unbounded.</source>
        <translation>O modelo é ilimitado.</translation>
    </message>
    <message>
        <source>The model was not solved.</source>
        <translation>O modelo não foi resolvido.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Variables that are 0 are left out.</source>
        <translation>As variáveis iguais a 0 foram omitidas.</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restrição</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Atividade</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Folga</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>There are no ranges for this solution, or the model is too large for them.</source>
        <translation>Não há intervalos para esta solução, ou o modelo é grande demais para eles.</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Preço-sombra</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Holds from</source>
        <translation>Vale de</translation>
    </message>
    <message>
        <source>Holds to</source>
        <translation>Vale até</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Custo reduzido</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>The table ends after %1 rows.</source>
        <translation>A tabela termina após %1 linhas.</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>vários</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>the %1 largest</source>
        <translation>os %1 maiores</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>Filtro: %1</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Membro</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>added</source>
        <translation>adicionado</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>removido</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>ausente</translation>
    </message>
    <message>
        <source>present</source>
        <translation>presente</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>plus</source>
        <translation>mais</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>The run displayed too much to keep it all; these are the first members.</source>
        <translation>A execução exibiu demais para guardar tudo; estes são os primeiros membros.</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Subscript %1</source>
        <translation>Índice %1</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>básica</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>no inferior</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>no superior</translation>
    </message>
    <message>
        <source>free</source>
        <translation>livre</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixa</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>contínua</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>binária</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>inteira</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membros</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Atividade</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Folga</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Preço-sombra</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Custo reduzido</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restrição</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>(%1 more)</source>
        <translation>(mais %1)</translation>
    </message>
    <message>
        <source>there are no values for %1</source>
        <translation>não há valores para %1</translation>
    </message>
    <message>
        <source>%1: the chart has the first %2 of %3</source>
        <translation>%1: o gráfico mostra os primeiros %2 de %3</translation>
    </message>
    <message>
        <source>%1: the chart has the %2 largest of %3</source>
        <translation>%1: o gráfico tem os %2 maiores de %3</translation>
    </message>
    <message>
        <source>%1: %2 of %3 are zero throughout</source>
        <translation>%1: %2 de %3 são sempre zero</translation>
    </message>
    <message>
        <source>%1 others</source>
        <translation>outros %1</translation>
    </message>
    <message>
        <source>Cells without a finite number, which are not drawn: %1</source>
        <translation>Células sem número finito, que não são desenhadas: %1</translation>
    </message>
    <message>
        <source>Objective of each solve</source>
        <translation>Objetivo de cada resolução</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Solve number</source>
        <translation>Número da resolução</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Geração</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Preparação</translation>
    </message>
    <message>
        <source>Phase 1</source>
        <translation>Fase 1</translation>
    </message>
    <message>
        <source>Phase 2</source>
        <translation>Fase 2</translation>
    </message>
    <message>
        <source>Dual phase 1</source>
        <translation>Fase 1 dual</translation>
    </message>
    <message>
        <source>Dual phase 2</source>
        <translation>Fase 2 dual</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Pontos interiores</translation>
    </message>
    <message>
        <source>Branch-and-bound</source>
        <translation>Branch-and-bound</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteração</translation>
    </message>
    <message>
        <source>Finished nodes</source>
        <translation>Nós concluídos</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tempo (ms)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Best solution</source>
        <translation>Melhor solução</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Melhor limitante</translation>
    </message>
    <message>
        <source>New solution</source>
        <translation>Nova solução</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Gap (%)</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nós</translation>
    </message>
    <message>
        <source>Open nodes</source>
        <translation>Nós abertos</translation>
    </message>
    <message>
        <source>log infeasibility</source>
        <translation>log da inviabilidade</translation>
    </message>
    <message>
        <source>Infeasibility</source>
        <translation>Inviabilidade</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Final value</source>
        <translation>Valor final</translation>
    </message>
    <message>
        <source>Limit (RHS)</source>
        <translation>Limite (LD)</translation>
    </message>
    <message>
        <source>Objective coefficient</source>
        <translation>Coef. no objetivo</translation>
    </message>
    <message>
        <source>Allowable increase</source>
        <translation>Aumento permitido</translation>
    </message>
    <message>
        <source>Allowable decrease</source>
        <translation>Redução permitida</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>Integers fixed: every variable is integer, so none can move and all prices are 0. To see what a limit is worth, override or sweep it.</source>
        <translation>Inteiras fixadas: todas as variáveis são inteiras, então nenhuma pode mudar e todos os preços são 0. Para ver quanto vale um limite, ajuste-o ou faça uma varredura.</translation>
    </message>
    <message>
        <source>Integers fixed: these figures hold only while each integer variable keeps its value in this solution.</source>
        <translation>Inteiras fixadas: estes números só valem enquanto cada variável inteira mantiver o valor que tem nesta solução.</translation>
    </message>
    <message>
        <source>These figures are those of an optimal corner, whose values differ from the solver&apos;s.</source>
        <translation>Estes números são os de um vértice ótimo, cujos valores diferem dos do solver.</translation>
    </message>
    <message>
        <source>The solution is degenerate (%1): a price may hold in one direction only, and a range may be too narrow.</source>
        <translation>A solução é degenerada (%1): um preço pode valer em um só sentido, e um intervalo pode ser estreito demais.</translation>
    </message>
    <message>
        <source>Other solutions may be just as good: leaving a bound costs nothing (%1).</source>
        <translation>Pode haver outras soluções igualmente boas: afastar-se de um limite não custa nada (%1).</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridade</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Melhor valor</translation>
    </message>
    <message>
        <source>Held to</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Não resolvido</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Worse by</source>
        <translation>Pior em</translation>
    </message>
    <message>
        <source>Changes from the best</source>
        <translation>Mudanças em relação à melhor</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>from solution %1 on, better ones may be missing</source>
        <translation>a partir da solução %1 podem faltar outras melhores</translation>
    </message>
    <message>
        <source>there are no more solutions that differ in an integer variable</source>
        <translation>não há mais soluções que difiram em uma variável inteira</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Ótimo</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Viável</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Inviável</translation>
    </message>
    <message>
        <source>Unbounded</source>
        <translation>Ilimitado</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>o modelo não tem variável, restrição nem parâmetro &apos;%1&apos;; você quis dizer &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;</source>
        <translation>o modelo não tem variável, restrição nem parâmetro &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no trade-off, because %1 has no best value: %2</source>
        <translation>não há compromisso, porque %1 não tem um melhor valor: %2</translation>
    </message>
    <message>
        <source>each side of a trade-off must name one objective, with its subscripts if it has any</source>
        <translation>cada lado de um compromisso deve nomear um objetivo, com seus índices se os tiver</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>an overlay file has no value to sweep</source>
        <translation>um arquivo de sobreposição não tem valor para varrer</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name two objectives, as in cost,co2 or cost,co2:21</source>
        <translation>&apos;%1&apos; não nomeia dois objetivos, como em cost,co2 ou cost,co2:21</translation>
    </message>
    <message>
        <source>a sweep takes one parameter, two parameters, or a trade-off</source>
        <translation>uma varredura aceita um parâmetro, dois parâmetros ou um compromisso</translation>
    </message>
    <message>
        <source>%1 cannot be swept against itself</source>
        <translation>%1 não pode ser varrido contra si mesmo</translation>
    </message>
    <message>
        <source>a trade-off needs two different objectives</source>
        <translation>um compromisso precisa de dois objetivos diferentes</translation>
    </message>
    <message>
        <source>a trade-off has from 2 to %1 points</source>
        <translation>um compromisso tem de 2 a %1 pontos</translation>
    </message>
    <message>
        <source>those ranges have %1 pairs of values, and the most is %2; take longer steps</source>
        <translation>esses intervalos têm %1 pares de valores, e o máximo é %2; use passos maiores</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 em função de %2</translation>
    </message>
    <message>
        <source>%1 of %2 values of %3 are drawn.</source>
        <translation>São desenhados %1 de %2 valores de %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no member that has a number</source>
        <translation>&apos;%1&apos; não nomeia nenhum membro que tenha um número</translation>
    </message>
    <message>
        <source>%1 of %2 members are drawn: those that move most, and then the largest.</source>
        <translation>São desenhados %1 de %2 membros: os que mais variam e depois os maiores.</translation>
    </message>
    <message>
        <source>the axis takes one member, such as %1, and &apos;%2&apos; names %3</source>
        <translation>o eixo aceita um membro, como %1, e &apos;%2&apos; nomeia %3</translation>
    </message>
    <message>
        <source>Runs without a solution: %1 of %2.</source>
        <translation>Execuções sem solução: %1 de %2.</translation>
    </message>
    <message>
        <source>Solutions that are not proven optimal: %1.</source>
        <translation>Soluções sem otimalidade provada: %1.</translation>
    </message>
    <message>
        <source>Runs that are done: %1 of %2.</source>
        <translation>Execuções concluídas: %1 de %2.</translation>
    </message>
    <message>
        <source>One solution is the best for both objectives.</source>
        <translation>Uma solução é a melhor para os dois objetivos.</translation>
    </message>
    <message>
        <source>With integer variables, there may be no solutions on the line between two points.</source>
        <translation>Com variáveis inteiras, pode não haver soluções na linha entre dois pontos.</translation>
    </message>
    <message>
        <source>the values of that range would need more than 15 digits</source>
        <translation>os valores desse intervalo precisariam de mais de 15 dígitos</translation>
    </message>
    <message>
        <source>the step of a range cannot be 0</source>
        <translation>o passo de um intervalo não pode ser 0</translation>
    </message>
    <message>
        <source>a step of %1 does not lead from %2 to %3</source>
        <translation>um passo de %1 não leva de %2 a %3</translation>
    </message>
    <message>
        <source>that range has %1 values, and the most is %2; take a longer step</source>
        <translation>esse intervalo tem %1 valores, e o máximo é %2; use um passo maior</translation>
    </message>
    <message>
        <source>a range needs three numbers, and &apos;%1&apos; is not one</source>
        <translation>um intervalo precisa de três números, e &apos;%1&apos; não é um número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form FROM:TO:STEP, as in 0:100:5</source>
        <translation>&apos;%1&apos; não tem a forma DE:ATÉ:PASSO, como em 0:100:5</translation>
    </message>
    <message>
        <source>This requirement can never hold.</source>
        <translation>Esta exigência nunca pode ser atendida.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. The search did not finish, so some of them may play no part.</source>
        <translation>Estas %1 exigências não podem ser atendidas ao mesmo tempo. A busca não terminou, então algumas delas podem não ter parte no conflito.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together in whole numbers. Without any one of them, the others can.</source>
        <translation>Estas %1 exigências não podem ser atendidas ao mesmo tempo com números inteiros. Retirando qualquer uma delas, as outras podem.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. Without any one of them, the others can.</source>
        <translation>Estas %1 exigências não podem ser atendidas ao mesmo tempo. Retirando qualquer uma delas, as outras podem.</translation>
    </message>
    <message>
        <source>%1 is integer</source>
        <translation>%1 é inteira</translation>
    </message>
    <message>
        <source>No conflict was found: the problem is feasible, or misses by no more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>Nenhum conflito foi encontrado: o problema é viável, ou deixa de ser apenas por erros de arredondamento. Procure coeficientes muito grandes ou muito pequenos.</translation>
    </message>
    <message>
        <source>%1 by an override</source>
        <translation>%1 por um ajuste</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>%1 by the default in %2, line %3</source>
        <translation>%1 pelo valor padrão em %2, linha %3</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 em %2, linha %3</translation>
    </message>
    <message>
        <source>%1 (one of %2)</source>
        <translation>%1 (um de %2)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>The data behind it: %1, against %2.</source>
        <translation>Os dados por trás disso: %1, contra %2.</translation>
    </message>
    <message>
        <source>The data behind it: %1.</source>
        <translation>Os dados por trás disso: %1.</translation>
    </message>
    <message>
        <source>Definitions and sign bounds: %1</source>
        <translation>Definições e limites de sinal: %1</translation>
    </message>
    <message>
        <source>A repair in the data:</source>
        <translation>Uma correção nos dados:</translation>
    </message>
    <message>
        <source>Raise %1 from %2 to %3.</source>
        <translation>Aumente %1 de %2 para %3.</translation>
    </message>
    <message>
        <source>Lower %1 from %2 to %3.</source>
        <translation>Reduza %1 de %2 para %3.</translation>
    </message>
    <message>
        <source>No repair was found in the time allowed.</source>
        <translation>Nenhuma correção foi encontrada no tempo permitido.</translation>
    </message>
    <message>
        <source>The smallest repair of the whole model:</source>
        <translation>A menor correção do modelo inteiro:</translation>
    </message>
    <message>
        <source>A repair of the whole model, though a smaller one may exist:</source>
        <translation>Uma correção do modelo inteiro, embora possa haver outra menor:</translation>
    </message>
    <message>
        <source>Raise %1 by %2, from %3 to %4.</source>
        <translation>Aumente %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>Lower %1 by %2, from %3 to %4.</source>
        <translation>Reduza %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>Raise the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Aumente o valor fixo de %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>Lower the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Reduza o valor fixo de %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>Raise the upper bound of %1 by %2, from %3 to %4.</source>
        <translation>Aumente o limite superior de %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>Reduce the lower bound of %1 by %2, from %3 to %4.</source>
        <translation>Reduza o limite inferior de %1 em %2, de %3 para %4.</translation>
    </message>
    <message>
        <source>No direction was found in which the objective improves by more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>Não foi encontrada nenhuma direção em que o objetivo melhore mais do que os erros de arredondamento. Procure coeficientes muito grandes ou muito pequenos.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 rises by %2.</source>
        <translation>A partir de qualquer solução, este passo pode ser repetido para sempre. Nenhuma restrição o impede, e a cada vez %1 aumenta em %2.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 falls by %2.</source>
        <translation>A partir de qualquer solução, este passo pode ser repetido para sempre. Nenhuma restrição o impede, e a cada vez %1 diminui em %2.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>o objetivo</translation>
    </message>
    <message>
        <source>rises by %1, and has no upper bound</source>
        <translation>aumenta em %1 e não tem limite superior</translation>
    </message>
    <message>
        <source>falls by %1, and has no lower bound</source>
        <translation>diminui em %1 e não tem limite inferior</translation>
    </message>
    <message>
        <source>A variable can be negative unless it is declared &apos;&gt;= 0&apos;. Add that bound, or a constraint that limits this step.</source>
        <translation>Uma variável pode ser negativa, a menos que seja declarada &apos;&gt;= 0&apos;. Adicione esse limite, ou uma restrição que limite este passo.</translation>
    </message>
    <message>
        <source>Add an upper bound or a constraint that limits this step, and check the direction of the objective and of each inequality.</source>
        <translation>Adicione um limite superior ou uma restrição que limite este passo, e confira o sentido do objetivo e de cada desigualdade.</translation>
    </message>
    <message>
        <source>row %1, column %2 holds &apos;%3&apos;, which is not a number</source>
        <translation>a linha %1, coluna %2 contém &apos;%3&apos;, que não é um número</translation>
    </message>
    <message>
        <source>row %1, column %2 is empty, but needs a label</source>
        <translation>a linha %1, coluna %2 está vazia, mas precisa de um rótulo</translation>
    </message>
    <message>
        <source>%1, by the headings</source>
        <translation>%1, pelos cabeçalhos</translation>
    </message>
    <message>
        <source>%1, as a table</source>
        <translation>%1, como tabela</translation>
    </message>
    <message>
        <source>%1, as a list</source>
        <translation>%1, como lista</translation>
    </message>
    <message>
        <source>%1, from a row</source>
        <translation>%1, a partir de uma linha</translation>
    </message>
    <message>
        <source>the elements of %1</source>
        <translation>os elementos de %1</translation>
    </message>
    <message>
        <source>a new name</source>
        <translation>um novo nome</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a reserved word; choose another name</source>
        <translation>&apos;%1&apos; é uma palavra reservada; escolha outro nome</translation>
    </message>
    <message>
        <source>a name has only letters, digits and &apos;_&apos;, and does not start with a digit</source>
        <translation>um nome tem apenas letras, dígitos e &apos;_&apos;, e não começa com um dígito</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is also the heading of this table&apos;s key; write &apos;%1 &lt;- [%1]&apos; first</source>
        <translation>&apos;%1&apos; também é o cabeçalho da chave desta tabela; escreva primeiro &apos;%1 &lt;- [%1]&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared</source>
        <translation>&apos;%1&apos; já foi declarado</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use here</source>
        <translation>o nome &apos;%1&apos; já está em uso aqui</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change the meaning of the model; choose another name</source>
        <translation>&apos;%1&apos; mudaria o significado do modelo; escolha outro nome</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no ordinary file, so only a run reads it</source>
        <translation>&apos;%1&apos; não é um arquivo comum, por isso só uma execução o lê</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared but never used</source>
        <translation>&apos;%1&apos; é declarado, mas nunca usado</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a parameter in AMPL, but is only a check in MathProg; write &apos;:=&apos;</source>
        <translation>&apos;=&apos; define um parâmetro em AMPL, mas em MathProg é apenas uma verificação; escreva &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ignored: only the first objective is optimised</source>
        <translation>&apos;%1&apos; é ignorado: só o primeiro objetivo é otimizado</translation>
    </message>
    <message>
        <source>the first is &apos;%1&apos;</source>
        <translation>o primeiro é &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to optimise one after the other, solve by priorities</source>
        <translation>para otimizar um após o outro, resolva por prioridades</translation>
    </message>
    <message>
        <source>&apos;%1&apos; never uses the index &apos;%2&apos;, so it repeats the same row for each &apos;%2&apos;</source>
        <translation>&apos;%1&apos; nunca usa o índice &apos;%2&apos;, então repete a mesma linha para cada &apos;%2&apos;</translation>
    </message>
    <message>
        <source>this sum never uses the index &apos;%1&apos;, so it repeats the same term for each &apos;%1&apos;</source>
        <translation>esta soma nunca usa o índice &apos;%1&apos;, então repete o mesmo termo para cada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>these subscripts seem to be in the wrong order; did you mean &apos;%1[%2]&apos;?</source>
        <translation>estes subscritos parecem estar na ordem errada; você quis dizer &apos;%1[%2]&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared over %2</source>
        <translation>&apos;%1&apos; é declarado sobre %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither has &apos;%2&apos;</source>
        <translation>faltam dados para &apos;%1&apos; e para &apos;%2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither have %2 more declarations</source>
        <translation>faltam dados para &apos;%1&apos; e para mais %2 declarações</translation>
    </message>
    <message>
        <source>attach a data file to the run, or write the data below a line &apos;data;&apos;</source>
        <translation>inclua um arquivo de dados na execução, ou escreva os dados abaixo de uma linha &apos;data;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data</source>
        <translation>&apos;%1&apos; não tem dados</translation>
    </message>
    <message>
        <source>give it values in the data, or declare a default</source>
        <translation>dê os valores nos dados, ou declare um padrão com default</translation>
    </message>
    <message>
        <source>a file that is included within a data statement can hold only data</source>
        <translation>um arquivo incluído dentro de uma instrução de dados só pode conter dados</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this data block</source>
        <translation>falta &apos;;&apos; no fim deste bloco de dados</translation>
    </message>
    <message>
        <source>this &apos;;&apos; stands in quotes, so it does not end the block</source>
        <translation>este &apos;;&apos; está entre aspas, então não encerra o bloco</translation>
    </message>
    <message>
        <source>a spreadsheet adds such quotes when it saves text; remove them</source>
        <translation>um programa de planilhas acrescenta essas aspas ao salvar como texto; remova-as</translation>
    </message>
    <message>
        <source>is &apos;;&apos; missing here? The next line is read as more data of this block</source>
        <translation>falta &apos;;&apos; aqui? A próxima linha é lida como mais dados deste bloco</translation>
    </message>
    <message>
        <source>a comma separates two items; a decimal fraction is written with a point</source>
        <translation>a vírgula separa dois itens; um número decimal é escrito com ponto</translation>
    </message>
    <message>
        <source>&apos;set&apos; or &apos;param&apos;</source>
        <translation>&apos;set&apos; ou &apos;param&apos;</translation>
    </message>
    <message>
        <source>this is AMPL; MathProg&apos;s data section gives only sets and parameters</source>
        <translation>isto é AMPL; a seção de dados do MathProg fornece apenas conjuntos e parâmetros</translation>
    </message>
    <message>
        <source>statements belong in the model, above &apos;data;&apos;</source>
        <translation>as instruções ficam no modelo, acima de &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a number or a symbol</source>
        <translation>um número ou um símbolo</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 item</source>
        <translation>o registro que começa com %1 tem %2 item a menos</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 items</source>
        <translation>o registro que começa com %1 tem %2 itens a menos</translation>
    </message>
    <message>
        <source>the cells of a table are separated by spaces, not commas</source>
        <translation>as células de uma tabela são separadas por espaços, não por vírgulas</translation>
    </message>
    <message>
        <source>an item may also be missing, or one too many, earlier in this block</source>
        <translation>também pode haver um item a menos, ou a mais, antes deste ponto do bloco</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared in the model</source>
        <translation>&apos;%1&apos; não foi declarado no modelo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; não foi declarado; você quis dizer &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no data</source>
        <translation>&apos;%1&apos; é calculado no modelo, então não recebe dados</translation>
    </message>
    <message>
        <source>to let data give this value, declare it with &apos;default&apos;</source>
        <translation>para que os dados possam dar este valor, declare-o com &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here</source>
        <translation>&apos;%1&apos; é declarado aqui</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a set</source>
        <translation>&apos;%1&apos; não é um conjunto</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a parameter</source>
        <translation>&apos;%1&apos; não é um parâmetro</translation>
    </message>
    <message>
        <source>to let data override this value, write &apos;default&apos; instead of &apos;:=&apos;</source>
        <translation>para que os dados possam substituir este valor, escreva &apos;default&apos; em vez de &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;,&apos; or &apos;%1&apos;</source>
        <translation>&apos;,&apos; ou &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this has %1 component, but &apos;%2&apos; needs %3</source>
        <translation>isto tem %1 componente, mas &apos;%2&apos; precisa de %3</translation>
    </message>
    <message>
        <source>this has %1 components, but &apos;%2&apos; needs %3</source>
        <translation>isto tem %1 componentes, mas &apos;%2&apos; precisa de %3</translation>
    </message>
    <message>
        <source>for a set of such tuples, declare it with &apos;dimen %1&apos;</source>
        <translation>para um conjunto de tuplas assim, declare-o com &apos;dimen %1&apos;</translation>
    </message>
    <message>
        <source>in the data of a parameter, &apos;(&apos; can only start &apos;(tr)&apos;</source>
        <translation>nos dados de um parâmetro, &apos;(&apos; só pode iniciar &apos;(tr)&apos;</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in [a,b] 5, or stand bare: a b 5</source>
        <translation>os subscritos vão entre colchetes, como em [a,b] 5, ou soltos: a b 5</translation>
    </message>
    <message>
        <source>each row of a table&apos;s heading needs as many names as the first, which has %1</source>
        <translation>cada linha do cabeçalho de uma tabela precisa de tantos nomes quanto a primeira, que tem %1</translation>
    </message>
    <message>
        <source>column names separated by spaces, and then &apos;:=&apos;</source>
        <translation>uma lista de nomes de colunas separados por espaços, e depois &apos;:=&apos;</translation>
    </message>
    <message>
        <source>the heading of this table gives %1 of the subscripts, but there is room for %2</source>
        <translation>o cabeçalho desta tabela dá %1 dos índices, mas há lugar para %2</translation>
    </message>
    <message>
        <source>a table gives two subscripts, row and column, but %1 are open here</source>
        <translation>uma tabela fornece dois subscritos, linha e coluna, mas aqui há %1 em aberto</translation>
    </message>
    <message>
        <source>fix the others with a slice before the table, such as [a,*,*]</source>
        <translation>fixe os outros com uma fatia antes da tabela, como [a,*,*]</translation>
    </message>
    <message>
        <source>a plain list starts with &apos;:=&apos;, not with &apos;:&apos;</source>
        <translation>uma lista simples começa com &apos;:=&apos;, não com &apos;:&apos;</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells</source>
        <translation>esta linha tem %1 de suas %2 células</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells; write &apos;.&apos; for a cell without a value</source>
        <translation>esta linha tem %1 de suas %2 células; escreva &apos;.&apos; em uma célula sem valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data; all its values go in one block</source>
        <translation>&apos;%1&apos; já tem dados; todos os seus valores vão em um único bloco</translation>
    </message>
    <message>
        <source>it is first given here</source>
        <translation>aparece pela primeira vez aqui</translation>
    </message>
    <message>
        <source>as in glpsol, the model ends at &apos;data&apos; because the run has a data file; the rest of this file is ignored</source>
        <translation>como no glpsol, o modelo termina em &apos;data&apos; porque a execução tem um arquivo de dados; o resto deste arquivo é ignorado</translation>
    </message>
    <message>
        <source>this data section is ignored, because the run has a data file</source>
        <translation>esta seção de dados é ignorada, porque a execução tem um arquivo de dados</translation>
    </message>
    <message>
        <source>a &apos;;&apos; that ends no statement</source>
        <translation>um &apos;;&apos; que não encerra nenhuma instrução</translation>
    </message>
    <message>
        <source>the override of %1 names %2, which no member has</source>
        <translation>o ajuste de %1 nomeia %2, que nenhum membro tem</translation>
    </message>
    <message>
        <source>did you mean &apos;%1&apos;?</source>
        <translation>você quis dizer &apos;%1&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name such as budget or cost[Arles,&apos;Le Mans&apos;]</source>
        <translation>&apos;%1&apos; não é um nome como verba ou custo[Natal,&apos;Porto Alegre&apos;]</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>&apos;%1&apos; não tem a forma NOME=VALOR nem NOME[a,b]=VALOR</translation>
    </message>
    <message>
        <source>%1 already has a value</source>
        <translation>%1 já tem um valor</translation>
    </message>
    <message>
        <source>%1 is already in the set %2</source>
        <translation>%1 já está no conjunto %2</translation>
    </message>
    <message>
        <source>data are plain values, so this is a symbol and not a range; list the elements, or define the set in the model with &apos;:=&apos;</source>
        <translation>os dados são valores simples, então isto é um símbolo e não um intervalo; liste os elementos, ou defina o conjunto no modelo com &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is computed from the solution</source>
        <translation>&apos;%1&apos; não pode ser ajustado, porque é calculado a partir da solução</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no default</source>
        <translation>&apos;%1&apos; é calculado no modelo, então não recebe valor padrão</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a default in the model</source>
        <translation>&apos;%1&apos; já tem um valor padrão no modelo</translation>
    </message>
    <message>
        <source>a default of Infinity from the data, once a member needs it</source>
        <translation>Infinity como valor padrão nos dados, assim que um membro precisa dele</translation>
    </message>
    <message>
        <source>Infinity in the data</source>
        <translation>Infinity nos dados</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a number here, not %2</source>
        <translation>&apos;%1&apos; precisa de um número aqui, não de %2</translation>
    </message>
    <message>
        <source>in quotes it is a string; leave them out</source>
        <translation>entre aspas é uma string; retire as aspas</translation>
    </message>
    <message>
        <source>a sign must touch its number</source>
        <translation>o sinal deve ficar junto do número</translation>
    </message>
    <message>
        <source>&apos;.&apos; means &quot;no value&quot; only in a table; in a list, leave the whole record out</source>
        <translation>&apos;.&apos; significa &quot;sem valor&quot; apenas em uma tabela; em uma lista, omita o registro inteiro</translation>
    </message>
    <message>
        <source>an item may be missing before it; a parameter that holds text is declared &apos;symbolic&apos;</source>
        <translation>pode faltar um item antes dele; um parâmetro que guarda texto é declarado &apos;symbolic&apos;</translation>
    </message>
    <message>
        <source>a value or &apos;;&apos;</source>
        <translation>um valor ou &apos;;&apos;</translation>
    </message>
    <message>
        <source>write &apos;%1&apos; instead of &apos;%2&apos;</source>
        <translation>escreva &apos;%1&apos; em vez de &apos;%2&apos;</translation>
    </message>
    <message>
        <source>data are plain values; calculations belong in the model</source>
        <translation>os dados são valores simples; os cálculos ficam no modelo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no indexes, so it cannot be a column of this table</source>
        <translation>&apos;%1&apos; não tem índices, então não pode ser uma coluna desta tabela</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscript, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; tem %2 subscrito, mas as linhas desta tabela têm %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscripts, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; tem %2 subscritos, mas as linhas desta tabela têm %3</translation>
    </message>
    <message>
        <source>this line has %1 items, but a record here has %2</source>
        <translation>esta linha tem %1 itens, mas aqui um registro tem %2</translation>
    </message>
    <message>
        <source>this table names %1 columns, but its rows fill only %2</source>
        <translation>esta tabela nomeia %1 colunas, mas suas linhas preenchem apenas %2</translation>
    </message>
    <message>
        <source>a name with a blank in it goes in quotes, and the column of row names has no heading</source>
        <translation>um nome com espaço vai entre aspas, e a coluna dos nomes das linhas não tem cabeçalho</translation>
    </message>
    <message>
        <source>if %1 is one name, put it in quotes wherever it stands: &apos;%1&apos;</source>
        <translation>se %1 for um único nome, coloque-o entre aspas onde quer que apareça: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is not a parameter</source>
        <translation>&apos;%1&apos; não pode ser ajustado, porque não é um parâmetro</translation>
    </message>
    <message>
        <source>an overlay file can give a set other elements</source>
        <translation>um arquivo de sobreposição pode dar outros elementos a um conjunto</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override; did you mean &apos;%2&apos;?</source>
        <translation>o modelo não tem um parâmetro &apos;%1&apos; para ajustar; você quis dizer &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override</source>
        <translation>o modelo não tem um parâmetro &apos;%1&apos; para ajustar</translation>
    </message>
    <message>
        <source>only a variable has a cost, and that takes =, *= or +=</source>
        <translation>só uma variável tem custo, e ele aceita =, *= ou +=</translation>
    </message>
    <message>
        <source>a symbolic parameter takes only =</source>
        <translation>um parâmetro simbólico só aceita =</translation>
    </message>
    <message>
        <source>a parameter takes =, *= or +=</source>
        <translation>um parâmetro aceita =, *= ou +=</translation>
    </message>
    <message>
        <source>a defined variable takes no override</source>
        <translation>uma variável definida não aceita ajustes</translation>
    </message>
    <message>
        <source>a variable is fixed with =, or bounded with &lt;= or &gt;=</source>
        <translation>uma variável é fixada com =, ou limitada com &lt;= ou &gt;=</translation>
    </message>
    <message>
        <source>an objective is limited with &lt;= or &gt;=</source>
        <translation>um objetivo é limitado com &lt;= ou &gt;=</translation>
    </message>
    <message>
        <source>the override of %1 needs a number or a symbol, with any quotes in pairs</source>
        <translation>o ajuste de %1 precisa de um número ou de um símbolo, com as aspas, se houver, em pares</translation>
    </message>
    <message>
        <source>%1 is overridden with &apos;%2&apos;, but must be a number</source>
        <translation>%1 foi ajustado para &apos;%2&apos;, mas deve ser um número</translation>
    </message>
    <message>
        <source>write a decimal point, and no separator of thousands</source>
        <translation>use ponto decimal, sem separador de milhares</translation>
    </message>
    <message>
        <source>to switch the constraint off, write %1=off</source>
        <translation>para desligar a restrição, escreva %1=off</translation>
    </message>
    <message>
        <source>the override of %1 does not fit: %2</source>
        <translation>o ajuste de %1 não serve: %2</translation>
    </message>
    <message>
        <source>override a parameter that the problem uses, or add a constraint</source>
        <translation>ajuste um parâmetro que o problema use, ou adicione uma restrição</translation>
    </message>
    <message>
        <source>the override of %1 has the wrong number of subscripts: &apos;%2&apos; takes %3</source>
        <translation>o ajuste de %1 tem o número errado de subscritos: &apos;%2&apos; recebe %3</translation>
    </message>
    <message>
        <source>the override of %1 divides by 0</source>
        <translation>o ajuste de %1 divide por 0</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of subscripts: %2 given, %3 declared</source>
        <translation>&apos;%1&apos; tem o número errado de subscritos: %2 nos dados, %3 na declaração</translation>
    </message>
    <message>
        <source>the cells of a set&apos;s table are &apos;+&apos; or &apos;-&apos;, not %1</source>
        <translation>as células da tabela de um conjunto são &apos;+&apos; ou &apos;-&apos;, não %1</translation>
    </message>
    <message>
        <source>after a tuple in parentheses, the next needs parentheses too</source>
        <translation>depois de uma tupla entre parênteses, a seguinte também precisa de parênteses</translation>
    </message>
    <message>
        <source>an element or &apos;;&apos;</source>
        <translation>um elemento ou &apos;;&apos;</translation>
    </message>
    <message>
        <source>data list the elements plainly after &apos;:=&apos;, as in &apos;set %1 := a b c;&apos;</source>
        <translation>nos dados, os elementos são apenas listados depois de &apos;:=&apos;, como em &apos;set %1 := a b c;&apos;</translation>
    </message>
    <message>
        <source>&apos;include&apos; needs the name of a file</source>
        <translation>&apos;include&apos; precisa do nome de um arquivo</translation>
    </message>
    <message>
        <source>this statement includes too many files; does one include itself?</source>
        <translation>esta instrução inclui arquivos demais; algum inclui a si mesmo?</translation>
    </message>
    <message>
        <source>with the files that it includes, this statement is larger than 4 GB</source>
        <translation>com os arquivos que inclui, esta instrução passa de 4 GB</translation>
    </message>
    <message>
        <source>a number is needed here, but this is the string %1</source>
        <translation>aqui é preciso um número, mas isto é a string %1</translation>
    </message>
    <message>
        <source>this string is longer than %1 bytes</source>
        <translation>esta string tem mais de %1 bytes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a regular expression</source>
        <translation>&apos;%1&apos; não é uma expressão regular</translation>
    </message>
    <message>
        <source>%1 is not defined for %2</source>
        <translation>%1 não está definida para %2</translation>
    </message>
    <message>
        <source>no value is left for &apos;%1&apos; in this format</source>
        <translation>não resta nenhum valor para &apos;%1&apos; neste formato</translation>
    </message>
    <message>
        <source>&apos;%1&apos; prints a number, but this is the string %2; use %s</source>
        <translation>&apos;%1&apos; imprime um número, mas isto é a string %2; use %s</translation>
    </message>
    <message>
        <source>a width or precision of printf can be at most %1</source>
        <translation>uma largura ou precisão de printf pode ser no máximo %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of printf</source>
        <translation>&apos;%1&apos; não é uma conversão de printf</translation>
    </message>
    <message>
        <source>exp(%1) is too large for a number</source>
        <translation>exp(%1) é grande demais para um número</translation>
    </message>
    <message>
        <source>a logarithm needs a positive number, not %1</source>
        <translation>um logaritmo precisa de um número positivo, não de %1</translation>
    </message>
    <message>
        <source>a square root needs a number that is not negative, not %1</source>
        <translation>uma raiz quadrada precisa de um número não negativo, não de %1</translation>
    </message>
    <message>
        <source>the angle %1 is beyond the limit of %2</source>
        <translation>o ângulo %1 ultrapassa o limite de %2</translation>
    </message>
    <message>
        <source>the number of decimals must be whole, not %1</source>
        <translation>o número de casas decimais deve ser inteiro, não %1</translation>
    </message>
    <message>
        <source>the lower end %1 must be below the upper end %2</source>
        <translation>o extremo inferior %1 deve ser menor que o extremo superior %2</translation>
    </message>
    <message>
        <source>the random value is too large for a number</source>
        <translation>o valor aleatório é grande demais para um número</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 é dividido por zero</translation>
    </message>
    <message>
        <source>%1 to the power of %2 is undefined</source>
        <translation>%1 elevado a %2 é indefinido</translation>
    </message>
    <message>
        <source>%1 %2 %3 is too large for a number</source>
        <translation>%1 %2 %3 é grande demais para um número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of this function</source>
        <translation>&apos;%1&apos; não é uma conversão desta função</translation>
    </message>
    <message>
        <source>the time &apos;%1&apos; does not fit its format: expected %2 at character %3</source>
        <translation>a data/hora &apos;%1&apos; não segue o formato: esperava-se %2 no caractere %3</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>um número inteiro de %1 a %2</translation>
    </message>
    <message>
        <source>the English name of a month</source>
        <translation>o nome de um mês em inglês</translation>
    </message>
    <message>
        <source>a time zone, such as Z or +01:00</source>
        <translation>um fuso horário, como Z ou +01:00</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives a part of the time for the second time</source>
        <translation>&apos;%1&apos; informa pela segunda vez uma parte da data/hora</translation>
    </message>
    <message>
        <source>there is no such day as &apos;%1&apos;</source>
        <translation>o dia &apos;%1&apos; não existe</translation>
    </message>
    <message>
        <source>the time %1 is outside the years 1 to 4000</source>
        <translation>o instante %1 está fora dos anos de 1 a 4000</translation>
    </message>
    <message>
        <source>there is no set to intersect: the indexes of this &apos;inter&apos; give none</source>
        <translation>não há conjunto para a interseção: os índices deste &apos;inter&apos; não dão nenhum</translation>
    </message>
    <message>
        <source>%1 is not in %2</source>
        <translation>%1 não está em %2</translation>
    </message>
    <message>
        <source>%1 has no element number %2; it has %3</source>
        <translation>%1 não tem um elemento número %2; tem %3</translation>
    </message>
    <message>
        <source>to go round from the last element to the first, use nextw and prevw, or declare the set circular</source>
        <translation>para passar do último elemento ao primeiro, use nextw e prevw, ou declare o conjunto como &apos;circular&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a value only while its script runs</source>
        <translation>&apos;%1&apos; só tem valor enquanto o seu script é executado</translation>
    </message>
    <message>
        <source>this sum has %1 terms, but there can be at most %2</source>
        <translation>esta soma tem %1 termos, mas o máximo é %2</translation>
    </message>
    <message>
        <source>a coefficient or the constant of this expression is too large for a number</source>
        <translation>um coeficiente ou a constante desta expressão é grande demais para um número</translation>
    </message>
    <message>
        <source>this expression is divided by zero</source>
        <translation>esta expressão é dividida por zero</translation>
    </message>
    <message>
        <source>a piecewise-linear term needs one more slope than breakpoints, but the slopes number %1 and the breakpoints %2</source>
        <translation>um termo linear por partes precisa de uma inclinação a mais que pontos de quebra, mas o número de inclinações é %1 e o de pontos %2</translation>
    </message>
    <message>
        <source>breakpoints must not fall, but %1 follows %2</source>
        <translation>os pontos de quebra não podem decrescer, mas %1 vem depois de %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no finite value to choose from: is its set empty?</source>
        <translation>&apos;%1&apos; não tem nenhum valor finito para escolher: o conjunto está vazio?</translation>
    </message>
    <message>
        <source>the range from %1 to %2 has more than %3 elements</source>
        <translation>o intervalo de %1 a %2 tem mais de %3 elementos</translation>
    </message>
    <message>
        <source>%1 stands twice in this set</source>
        <translation>%1 aparece duas vezes neste conjunto</translation>
    </message>
    <message>
        <source>this product has more than %1 elements</source>
        <translation>este produto tem mais de %1 elementos</translation>
    </message>
    <message>
        <source>glpsol gives the opposite answer here, because it takes &apos;not within&apos; to mean that the sets share no element; write &apos;not (A within B)&apos; for both</source>
        <translation>o glpsol dá a resposta oposta aqui, porque entende &apos;not within&apos; como conjuntos sem elementos em comum; escreva &apos;not (A within B)&apos;, que serve para ambos</translation>
    </message>
    <message>
        <source>names and strings longer than 100 bytes</source>
        <translation>nomes e strings com mais de 100 bytes</translation>
    </message>
    <message>
        <source>the start must be a whole number from 1 to %1 for &apos;%2&apos;, not %3</source>
        <translation>o início deve ser um número inteiro de 1 a %1 para &apos;%2&apos;, não %3</translation>
    </message>
    <message>
        <source>the length must be a whole number from 0 to %1 for &apos;%2&apos;, not %3</source>
        <translation>o comprimento deve ser um número inteiro de 0 a %1 para &apos;%2&apos;, não %3</translation>
    </message>
    <message>
        <source>this interval has too many members to go through</source>
        <translation>este intervalo tem elementos demais para percorrer</translation>
    </message>
    <message>
        <source>a variable is a number, but this set holds %1</source>
        <translation>uma variável é um número, mas este conjunto contém %1</translation>
    </message>
    <message>
        <source>this set has more than %1 separate values for a variable</source>
        <translation>este conjunto tem mais de %1 valores separados para uma variável</translation>
    </message>
    <message>
        <source>a file in UTF-16, or with a byte-order mark</source>
        <translation>um arquivo em UTF-16, ou com marca de ordem de bytes (BOM)</translation>
    </message>
    <message>
        <source>only the first %1 are listed</source>
        <translation>a lista mostra apenas os primeiros %1</translation>
    </message>
    <message>
        <source>there is not enough memory to list them all</source>
        <translation>não há memória suficiente para listar todos</translation>
    </message>
    <message>
        <source>there are too many members to list those that take the default</source>
        <translation>há membros demais para listar os que recebem o valor padrão</translation>
    </message>
    <message>
        <source>only expressions, display, printf, check and for can be tried here</source>
        <translation>aqui só é possível testar expressões, display, printf, check e for</translation>
    </message>
    <message>
        <source>no file is written from here; leave out the &apos;&gt;&apos;</source>
        <translation>nenhum arquivo é gravado a partir daqui; retire o &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value, because this run has no solution</source>
        <translation>&apos;%1&apos; não tem valor, porque esta execução não tem solução</translation>
    </message>
    <message>
        <source>there is not enough memory for this statement</source>
        <translation>não há memória suficiente para esta instrução</translation>
    </message>
    <message>
        <source>more than %1 of its values have changed</source>
        <translation>mais de %1 de seus valores mudaram</translation>
    </message>
    <message>
        <source>it was working out &apos;%1&apos;</source>
        <translation>estava calculando &apos;%1&apos;</translation>
    </message>
    <message>
        <source>looping over or testing a setof that has no name</source>
        <translation>percorrer ou testar um setof sem nome</translation>
    </message>
    <message>
        <source>the override of %1 matches no member</source>
        <translation>o ajuste de %1 não corresponde a nenhum membro</translation>
    </message>
    <message>
        <source>a variable is in the problem only if a constraint or an objective uses it</source>
        <translation>uma variável só está no problema se uma restrição ou um objetivo a usa</translation>
    </message>
    <message>
        <source>%1 cannot have the value %2, so it cannot be fixed there</source>
        <translation>%1 não pode ter o valor %2, então não pode ser fixada nele</translation>
    </message>
    <message>
        <source>%1 does not have exactly one limit, so say which to change with &lt;= or &gt;=</source>
        <translation>%1 não tem exatamente um limite; diga qual mudar com &lt;= ou &gt;=</translation>
    </message>
    <message>
        <source>the override of %1 asks for an infinite value</source>
        <translation>o ajuste de %1 pede um valor infinito</translation>
    </message>
    <message>
        <source>the model has no objective, so %1 has no meaning</source>
        <translation>o modelo não tem objetivo, então %1 não tem sentido</translation>
    </message>
    <message>
        <source>this format ends in a backslash; write two to print one</source>
        <translation>este formato termina em barra invertida; escreva duas para imprimir uma</translation>
    </message>
    <message>
        <source>use %d for whole numbers, %f, %e or %g for others, %s for symbols, and %% for a percent sign</source>
        <translation>use %d para números inteiros, %f, %e ou %g para os demais, %s para símbolos e %% para o sinal de porcentagem</translation>
    </message>
    <message>
        <source>%d for a number beyond 2147483647</source>
        <translation>%d para um número além de 2147483647</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 rows, but a problem can have at most %3</source>
        <translation>&apos;%1&apos; tem %2 linhas, mas um problema pode ter no máximo %3</translation>
    </message>
    <message>
        <source>Infinity as a side of this constraint</source>
        <translation>Infinity como um dos lados desta restrição</translation>
    </message>
    <message>
        <source>a bare index at the end of a double inequality</source>
        <translation>um índice sozinho no fim de uma desigualdade dupla</translation>
    </message>
    <message>
        <source>no value can meet this constraint, whose limit is infinite</source>
        <translation>nenhum valor pode satisfazer esta restrição, cujo limite é infinito</translation>
    </message>
    <message>
        <source>this output was skipped; only Run writes files and databases</source>
        <translation>esta saída foi ignorada; só Executar grava arquivos e bancos de dados</translation>
    </message>
    <message>
        <source>the model later writes what the table &apos;%1&apos; reads, but sweeps and sliders skip that output, so each of their runs starts from the same old data</source>
        <translation>o modelo grava mais tarde o que a tabela &apos;%1&apos; lê, mas varreduras e controles deslizantes ignoram essa saída, então cada execução deles parte dos mesmos dados antigos</translation>
    </message>
    <message>
        <source>it is written here</source>
        <translation>é gravado aqui</translation>
    </message>
    <message>
        <source>this is read as an earlier run left it, because sweeps and sliders skip the model&apos;s output to it</source>
        <translation>isto é lido como uma execução anterior o deixou, porque varreduras e controles deslizantes ignoram o que o modelo grava ali</translation>
    </message>
    <message>
        <source>the check &apos;%1&apos; fails</source>
        <translation>a verificação &apos;%1&apos; falha</translation>
    </message>
    <message>
        <source>the left side is %1 and the right side is %2</source>
        <translation>o lado esquerdo é %1 e o lado direito é %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data, so a table cannot fill it</source>
        <translation>&apos;%1&apos; já tem dados, então uma tabela não pode preenchê-lo</translation>
    </message>
    <message>
        <source>the problem has more than %1 non-zeros</source>
        <translation>o problema tem mais de %1 não nulos</translation>
    </message>
    <message>
        <source>%1 was not generated</source>
        <translation>%1 não foi gerado</translation>
    </message>
    <message>
        <source>where %1</source>
        <translation>com %1</translation>
    </message>
    <message>
        <source>while working out %1, which is needed here</source>
        <translation>ao calcular %1, que é necessário aqui</translation>
    </message>
    <message>
        <source>the recursion has gone %1 levels deep at %2; does it have an end?</source>
        <translation>a recursão chegou a %1 níveis em %2; ela tem fim?</translation>
    </message>
    <message>
        <source>recursion this deep</source>
        <translation>uma recursão tão profunda</translation>
    </message>
    <message>
        <source>%1 is defined in terms of itself</source>
        <translation>%1 é definido em termos de si mesmo</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in %3</source>
        <translation>%1 contém %2, que não está em %3</translation>
    </message>
    <message>
        <source>the declaration demands it here</source>
        <translation>a declaração exige isso aqui</translation>
    </message>
    <message>
        <source>%1 has already been used with its default; move the table statement up</source>
        <translation>%1 já foi usado com seu valor padrão; mova a instrução table para cima</translation>
    </message>
    <message>
        <source>%1 has no value</source>
        <translation>%1 não tem valor</translation>
    </message>
    <message>
        <source>the data of &apos;%1&apos; leave it out; add it, or declare a default</source>
        <translation>os dados de &apos;%1&apos; o omitem; adicione-o, ou declare um padrão com default</translation>
    </message>
    <message>
        <source>no data were given for &apos;%1&apos;; is its data file part of the run?</source>
        <translation>nenhum dado foi fornecido para &apos;%1&apos;; o arquivo de dados faz parte da execução?</translation>
    </message>
    <message>
        <source>that set is empty</source>
        <translation>esse conjunto está vazio</translation>
    </message>
    <message>
        <source>the set has %1; a number and a string in quotes are different symbols</source>
        <translation>o conjunto tem %1; um número e uma string entre aspas são símbolos diferentes</translation>
    </message>
    <message>
        <source>the set has %1; a name with a blank in it needs quotes in the set&apos;s data too</source>
        <translation>o conjunto tem %1; um nome com espaço precisa de aspas também nos dados do conjunto</translation>
    </message>
    <message>
        <source>there is no %1: it does not meet the condition &apos;%2&apos;</source>
        <translation>%1 não existe: não atende à condição &apos;%2&apos;</translation>
    </message>
    <message>
        <source>there is no %1: %2 is not in %3</source>
        <translation>%1 não existe: %2 não está em %3</translation>
    </message>
    <message>
        <source>the subscripts are in the wrong order; did you mean %1?</source>
        <translation>os subscritos estão na ordem errada; você quis dizer %1?</translation>
    </message>
    <message>
        <source>in a data section, (tr) before the &apos;:&apos; of a table exchanges its rows and columns</source>
        <translation>em uma seção de dados, (tr) antes do &apos;:&apos; de uma tabela troca suas linhas e colunas</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>um número inteiro</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 ou 1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>um elemento de %1</translation>
    </message>
    <message>
        <source>%1 is overridden with %2, but must be %3</source>
        <translation>%1 foi ajustado para %2, mas deve ser %3</translation>
    </message>
    <message>
        <source>%1 is %2, but must be %3</source>
        <translation>%1 é %2, mas deve ser %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 is overridden with %2</source>
        <translation>%1 foi ajustado para %2</translation>
    </message>
    <message>
        <source>%1 is %2, as read from %3</source>
        <translation>%1 é %2, lido de %3</translation>
    </message>
    <message>
        <source>%1 is %2, as given here</source>
        <translation>%1 é %2, conforme informado aqui</translation>
    </message>
    <message>
        <source>%1 is %2, as computed here</source>
        <translation>%1 é %2, conforme calculado aqui</translation>
    </message>
    <message>
        <source>%1 is %2 by this default, since the data leave it out</source>
        <translation>%1 é %2 por este padrão, pois os dados o omitem</translation>
    </message>
    <message>
        <source>an override names %1</source>
        <translation>um ajuste menciona %1</translation>
    </message>
    <message>
        <source>No point satisfies the constraints within these bounds.</source>
        <translation>Nenhum ponto satisfaz as restrições dentro destes limites.</translation>
    </message>
    <message>
        <source>This node promises more than %1, the best so far.</source>
        <translation>Este nó promete mais que %1, o melhor até agora.</translation>
    </message>
    <message>
        <source>There is no integer solution yet that this node could fail to beat.</source>
        <translation>Ainda não há solução inteira que este nó pudesse deixar de superar.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, so there is nothing to branch on.</source>
        <translation>Todas as variáveis inteiras são inteiras, então não há onde ramificar.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole.</source>
        <translation>%1 é %2, mas deve ser inteira.</translation>
    </message>
    <message>
        <source>Your turn: what becomes of this node?</source>
        <translation>Sua vez: o que fazer com este nó?</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Sua relaxação não tem solução.</translation>
    </message>
    <message>
        <source>The best integer solution so far has %1.</source>
        <translation>A melhor solução inteira até agora vale %1.</translation>
    </message>
    <message>
        <source>There is no integer solution so far.</source>
        <translation>Ainda não há solução inteira.</translation>
    </message>
    <message>
        <source>Branch on it</source>
        <translation>Ramificar</translation>
    </message>
    <message>
        <source>Keep as the best</source>
        <translation>Guardar como a melhor</translation>
    </message>
    <message>
        <source>Prune it</source>
        <translation>Podar</translation>
    </message>
    <message>
        <source>Your turn: which variable to branch on?</source>
        <translation>Sua vez: em qual variável ramificar?</translation>
    </message>
    <message>
        <source>Any that must be whole and is not will do, and the tree follows your choice.</source>
        <translation>Serve qualquer uma que deva ser inteira e não seja, e a árvore segue a sua escolha.</translation>
    </message>
    <message>
        <source>%1 need not be whole.</source>
        <translation>%1 não precisa ser inteira.</translation>
    </message>
    <message>
        <source>%1 is %2, which is whole. A branch on it would not cut off this point.</source>
        <translation>%1 é %2, que é inteiro. Ramificar nela não eliminaria este ponto.</translation>
    </message>
    <message>
        <source>Your turn: where to branch?</source>
        <translation>Sua vez: onde ramificar?</translation>
    </message>
    <message>
        <source>%1 is %2. Which upper bound does the left branch give it?</source>
        <translation>%1 é %2. Que limite superior o ramo esquerdo lhe dá?</translation>
    </message>
    <message>
        <source>Take the largest whole number below %1.</source>
        <translation>Tome o maior inteiro abaixo de %1.</translation>
    </message>
    <message>
        <source>The branches are %1 and %2.</source>
        <translation>Os ramos são %1 e %2.</translation>
    </message>
    <message>
        <source>Your turn: which node comes next?</source>
        <translation>Sua vez: qual nó vem a seguir?</translation>
    </message>
    <message>
        <source>Any open node will do. The order decides only how large the tree grows.</source>
        <translation>Serve qualquer nó aberto. A ordem só decide quanto a árvore cresce.</translation>
    </message>
    <message>
        <source>%1 under node %2</source>
        <translation>%1 sob o nó %2</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole. So the node branches into %3 and %4, which cuts off this point and no integer one.</source>
        <translation>%1 vale %2, mas deve ser inteira. Por isso o nó se ramifica em %3 e %4, o que elimina este ponto sem eliminar nenhum ponto inteiro.</translation>
    </message>
    <message>
        <source>Pruned by bound</source>
        <translation>Podado por limitante</translation>
    </message>
    <message>
        <source>Nothing here can be better than the relaxation, and that does not beat %1 from node %2.</source>
        <translation>Nada aqui pode ser melhor que a relaxação, e ela não supera o valor %1 do nó %2.</translation>
    </message>
    <message>
        <source>%1 is whole at every integer point, so it is %2 at best here. That does not beat %3 from node %4.</source>
        <translation>%1 tem valor inteiro em todo ponto inteiro, então aqui vale %2 na melhor hipótese. Isso não supera o valor %3 do nó %4.</translation>
    </message>
    <message>
        <source>fractional</source>
        <translation>fracionária</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>inviável</translation>
    </message>
    <message>
        <source>no better</source>
        <translation>não melhora</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>ilimitado</translation>
    </message>
    <message>
        <source>not yet solved</source>
        <translation>a resolver</translation>
    </message>
    <message>
        <source>Node %1: %2</source>
        <translation>Nó %1: %2</translation>
    </message>
    <message>
        <source>Node 1: the relaxation</source>
        <translation>Nó 1: a relaxação</translation>
    </message>
    <message>
        <source>First the integer variables may take fractions. No integer solution can be better than the optimum of this relaxation.</source>
        <translation>Primeiro, as variáveis inteiras podem assumir valores fracionários. Nenhuma solução inteira pode ser melhor que o ótimo desta relaxação.</translation>
    </message>
    <message>
        <source>The relaxation&apos;s optimum is %1, where %2 is %3.</source>
        <translation>O ótimo da relaxação é %1, onde %2 vale %3.</translation>
    </message>
    <message>
        <source>Pruned as infeasible</source>
        <translation>Podado por inviabilidade</translation>
    </message>
    <message>
        <source>Integer solution</source>
        <translation>Solução inteira</translation>
    </message>
    <message>
        <source>It is the best so far. Nothing else in this node can be better, so it needs no branching.</source>
        <translation>É a melhor até agora. Nada mais neste nó pode ser melhor, então não é preciso ramificar.</translation>
    </message>
    <message>
        <source>In the relaxation, %1 improves without end.</source>
        <translation>Na relaxação, %1 melhora indefinidamente.</translation>
    </message>
    <message>
        <source>No integer solution so far. The open nodes promise %1 at best.</source>
        <translation>Nenhuma solução inteira até agora. Os nós abertos prometem %1 na melhor hipótese.</translation>
    </message>
    <message>
        <source>No integer solution so far, and no node is open.</source>
        <translation>Nenhuma solução inteira até agora, e nenhum nó está aberto.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. The open nodes promise %3 at best.</source>
        <translation>Melhor até agora: %1, do nó %2. Os nós abertos prometem %3 na melhor hipótese.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. No node is open.</source>
        <translation>Melhor até agora: %1, do nó %2. Nenhum nó está aberto.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>O resultado</translation>
    </message>
    <message>
        <source>The relaxation gives no bound to search with. If the model has any integer solution, it has ever better ones.</source>
        <translation>A relaxação não fornece um limitante para guiar a busca. Se o modelo tem alguma solução inteira, tem outras cada vez melhores.</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Não concluído</translation>
    </message>
    <message>
        <source>The tree stops after %1 nodes. Another order may need fewer.</source>
        <translation>A árvore é interrompida após %1 nós. Outra ordem pode precisar de menos.</translation>
    </message>
    <message>
        <source>No node is open, so every integer point has been accounted for.</source>
        <translation>Nenhum nó está aberto, então todos os pontos inteiros foram considerados.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3, found in node %4.</source>
        <translation>%1 vale %2 em %3, ponto encontrado no nó %4.</translation>
    </message>
    <message>
        <source>The model has no integer solution.</source>
        <translation>O modelo não tem solução inteira.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nó</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ramo</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxação</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>The relaxation&apos;s last tableau</source>
        <translation>O último tableau da relaxação</translation>
    </message>
    <message>
        <source>After cut %1</source>
        <translation>Após o corte %1</translation>
    </message>
    <message>
        <source>A cut whose variable is basic again is no longer needed. Dropped: %1.</source>
        <translation>Um corte cuja variável volta a ser básica não é mais necessário. Descartado: %1.</translation>
    </message>
    <message>
        <source>The problem</source>
        <translation>O problema</translation>
    </message>
    <message>
        <source>A cut is a constraint that removes the relaxation&apos;s optimum, but no integer point. Cuts are added until the optimum is whole.</source>
        <translation>Um corte é uma restrição que remove o ótimo da relaxação, mas nenhum ponto inteiro. Acrescentam-se cortes até que o ótimo seja inteiro.</translation>
    </message>
    <message>
        <source>So that their slacks are whole too, these were multiplied up to whole numbers: %1.</source>
        <translation>Para que suas folgas também sejam inteiras, estas foram multiplicadas até terem números inteiros: %1.</translation>
    </message>
    <message>
        <source>Even the relaxation has no feasible point, so there is nothing to cut.</source>
        <translation>Nem a relaxação tem um ponto viável, então não há o que cortar.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, and no integer point was cut off. So none is better.</source>
        <translation>Todas as variáveis inteiras são inteiras, e nenhum ponto inteiro foi cortado. Logo, nenhum é melhor.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3.</source>
        <translation>%1 vale %2 em %3.</translation>
    </message>
    <message>
        <source>Not yet whole: %1.</source>
        <translation>Ainda sem valor inteiro: %1.</translation>
    </message>
    <message>
        <source>Many cuts have not sufficed, so the first fractional row is taken from now on, as in Gomory&apos;s proof.</source>
        <translation>Muitos cortes não bastaram, então de agora em diante toma-se a primeira linha fracionária, como na prova de Gomory.</translation>
    </message>
    <message>
        <source>The first row that should be whole and is not is that of %1.</source>
        <translation>A primeira linha que deveria ser inteira e não é é a de %1.</translation>
    </message>
    <message>
        <source>Of all rows, that of %1 gives the cut whose first pivot costs the most.</source>
        <translation>De todas as linhas, a de %1 dá o corte cujo primeiro pivô custa mais.</translation>
    </message>
    <message>
        <source>Of the model&apos;s variables, %1 has the largest fractional part.</source>
        <translation>Das variáveis do modelo, %1 tem a maior parte fracionária.</translation>
    </message>
    <message>
        <source>That is a valid choice, though the rule would take %1.</source>
        <translation>É uma escolha válida, embora a regra tomasse %1.</translation>
    </message>
    <message>
        <source>Your turn: which row gives a cut?</source>
        <translation>Sua vez: qual linha dá um corte?</translation>
    </message>
    <message>
        <source>Any will do whose variable must be whole and is not.</source>
        <translation>Serve qualquer uma cuja variável deva ser inteira e não seja.</translation>
    </message>
    <message>
        <source>%1 is whole already, so its row cuts nothing off.</source>
        <translation>%1 já é inteira, então sua linha não corta nada.</translation>
    </message>
    <message>
        <source>Some variables here need not be whole, and keep their entries. A whole one takes its entry&apos;s fractional part, less 1 if that exceeds %1. Then each negative number is multiplied by %2.</source>
        <translation>Algumas variáveis não precisam ser inteiras e mantêm seu coeficiente. Uma inteira toma a parte fracionária do seu, menos 1 se ela exceder %1. Depois, cada número negativo é multiplicado por %2.</translation>
    </message>
    <message>
        <source>Your turn: work out the cut</source>
        <translation>Sua vez: calcule o corte</translation>
    </message>
    <message>
        <source>A fractional part is the number less the whole number below it: %1.</source>
        <translation>A parte fracionária é o número menos o inteiro abaixo dele: %1.</translation>
    </message>
    <message>
        <source>The row says %1. The cut is a sum that is at least some number. Which?</source>
        <translation>A linha diz %1. O corte é uma soma que vale pelo menos certo número. Qual?</translation>
    </message>
    <message>
        <source>The row says %1. What is the cut&apos;s coefficient of %2?</source>
        <translation>A linha diz %1. Qual é o coeficiente de %2 no corte?</translation>
    </message>
    <message>
        <source>Cut %1: from the row of %2</source>
        <translation>Corte %1: da linha de %2</translation>
    </message>
    <message>
        <source>Its row says %1.</source>
        <translation>Sua linha diz %1.</translation>
    </message>
    <message>
        <source>Take the fractional part of each number. At an integer point the two sides then differ by a whole number, and the left is not negative. So it is at least %1, yet here it is 0.</source>
        <translation>Tome a parte fracionária de cada número. Num ponto inteiro os dois lados diferem então por um inteiro, e o esquerdo não é negativo. Logo ele vale pelo menos %1, mas aqui é 0.</translation>
    </message>
    <message>
        <source>%1, which is %2.</source>
        <translation>%1, ou seja, %2.</translation>
    </message>
    <message>
        <source>The cut</source>
        <translation>O corte</translation>
    </message>
    <message>
        <source>Cut %1 joins the tableau</source>
        <translation>O corte %1 entra no tableau</translation>
    </message>
    <message>
        <source>Cut %1: %2 leaves</source>
        <translation>Corte %1: %2 sai</translation>
    </message>
    <message>
        <source>The cut is multiplied by −1, and gets the slack variable %1. The dual simplex method goes on from here.</source>
        <translation>O corte é multiplicado por −1 e ganha a variável de folga %1. O simplex dual continua daqui.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be at least 0. It leaves the basis, which brings it up to 0.</source>
        <translation>%1 vale %2, mas não pode ser negativa. Ela sai da base, o que a eleva até 0.</translation>
    </message>
    <message>
        <source>No variable enters</source>
        <translation>Nenhuma variável entra</translation>
    </message>
    <message>
        <source>No variable raises %1, so it can never be more than %2.</source>
        <translation>Nenhuma variável aumenta %1, que por isso nunca pode passar de %2.</translation>
    </message>
    <message>
        <source>Cut %1: %2 enters</source>
        <translation>Corte %1: %2 entra</translation>
    </message>
    <message>
        <source>The dual ratio test: each variable that raises %1 has a price, which is how much it worsens %2 for each unit that %1 rises.</source>
        <translation>O teste da razão dual: cada variável que aumenta %1 tem um preço, que é o quanto ela piora %2 para cada unidade de aumento de %1.</translation>
    </message>
    <message>
        <source>The least is %1, so %2 enters, and the basis stays dual feasible.</source>
        <translation>A menor razão é %1, então %2 entra, e a base continua dual viável.</translation>
    </message>
    <message>
        <source>There is a tie. It goes to the variable that leaves the first of the model&apos;s variables highest.</source>
        <translation>Há um empate. Escolhe-se a variável que deixa mais alta a primeira variável do modelo.</translation>
    </message>
    <message>
        <source>Branch and bound does the rest</source>
        <translation>O branch-and-bound faz o resto</translation>
    </message>
    <message>
        <source>After %1 cuts the point is still not whole. As a solver would, the lesson now branches, and keeps the last cuts.</source>
        <translation>Após %1 cortes o ponto ainda não é inteiro. Como faria um solver, a lição agora ramifica e mantém os últimos cortes.</translation>
    </message>
    <message>
        <source>Logic and piecewise terms have no dual of their own, so the primal here is their linear form.</source>
        <translation>A lógica e os termos por partes não têm dual próprio, por isso o primal aqui é sua forma linear.</translation>
    </message>
    <message>
        <source>The dual of the LP relaxation: the primal&apos;s integer variables are taken as continuous.</source>
        <translation>O dual da relaxação linear: as variáveis inteiras do primal são tratadas como contínuas.</translation>
    </message>
    <message>
        <source>The dual. Its optimum equals that of the primal.</source>
        <translation>O dual. Seu ótimo é igual ao do primal.</translation>
    </message>
    <message>
        <source>From the primal.</source>
        <translation>Do primal.</translation>
    </message>
    <message>
        <source>The shadow price of each constraint of the primal.</source>
        <translation>O preço-sombra de cada restrição do primal.</translation>
    </message>
    <message>
        <source>The price of each bound of a variable, other than its sign.</source>
        <translation>O preço de cada limite de variável que não seja o de sinal.</translation>
    </message>
    <message>
        <source>A constraint for each variable of the primal.</source>
        <translation>Uma restrição para cada variável do primal.</translation>
    </message>
    <message>
        <source>The primal&apos;s optimum is %1, and the dual&apos;s is %2.</source>
        <translation>O ótimo do primal é %1, e o do dual é %2.</translation>
    </message>
    <message>
        <source>The primal is unbounded, so the dual is infeasible: no prices can bound the objective.</source>
        <translation>O primal é ilimitado, então o dual é inviável: não há preços que limitem o objetivo.</translation>
    </message>
    <message>
        <source>The primal is infeasible, and the dual is unbounded.</source>
        <translation>O primal é inviável, e o dual é ilimitado.</translation>
    </message>
    <message>
        <source>The primal and the dual are both infeasible.</source>
        <translation>O primal e o dual são ambos inviáveis.</translation>
    </message>
    <message>
        <source>The solver could not settle both the primal and the dual.</source>
        <translation>O solver não chegou a uma conclusão para o primal, para o dual ou para ambos.</translation>
    </message>
    <message>
        <source>For %1, both numbers are 0. One would be enough.</source>
        <translation>Para %1, os dois números são 0. Bastaria um.</translation>
    </message>
    <message>
        <source>%1 has slack, so moving its limit gains nothing: its price is 0.</source>
        <translation>%1 tem folga, então mover seu limite não traz ganho: seu preço é 0.</translation>
    </message>
    <message>
        <source>%1 has a price, so the primal leaves it no slack.</source>
        <translation>%1 tem um preço, então o primal não lhe deixa folga.</translation>
    </message>
    <message>
        <source>%1 is not 0, so its constraint in the dual has no slack.</source>
        <translation>%1 não é 0, então sua restrição no dual não tem folga.</translation>
    </message>
    <message>
        <source>%1 stays at 0, because its constraint in the dual has slack: at these prices it does not pay.</source>
        <translation>%1 fica em 0, porque sua restrição no dual tem folga: a estes preços, não compensa.</translation>
    </message>
    <message>
        <source>The axes</source>
        <translation>Os eixos</translation>
    </message>
    <message>
        <source>Each variable has an axis, so that each plan is a point.</source>
        <translation>Cada variável tem um eixo, de modo que cada plano é um ponto.</translation>
    </message>
    <message>
        <source>The shaded points keep these bounds. Each constraint will now cut some of them off.</source>
        <translation>Os pontos sombreados respeitam esses limites. Cada restrição agora eliminará alguns deles.</translation>
    </message>
    <message>
        <source>The method knows nothing of whole numbers. It solves the relaxation, in which integer variables may take fractions.</source>
        <translation>O método não leva em conta números inteiros. Ele resolve a relaxação, em que as variáveis inteiras podem assumir valores fracionários.</translation>
    </message>
    <message>
        <source>%1 axis</source>
        <translation>Eixo %1</translation>
    </message>
    <message>
        <source>Your turn: where is %1?</source>
        <translation>Sua vez: onde fica %1?</translation>
    </message>
    <message>
        <source>At which value does %1 cross the %2 axis?</source>
        <translation>Em que valor %1 cruza o eixo %2?</translation>
    </message>
    <message>
        <source>On that axis, all else is 0. Solve for %1.</source>
        <translation>Nesse eixo, todo o resto é 0. Isole %1.</translation>
    </message>
    <message>
        <source>Draw the line %1. It meets the axes at %2.</source>
        <translation>Trace a reta %1. Ela cruza os eixos em %2.</translation>
    </message>
    <message>
        <source>Draw the plane %1. It meets the axes at %2.</source>
        <translation>Trace o plano %1. Ele cruza os eixos em %2.</translation>
    </message>
    <message>
        <source>This is an equation, so only the points on it are allowed.</source>
        <translation>É uma equação, então só os pontos sobre ela são permitidos.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is allowed. So that side stays.</source>
        <translation>Em %1 o lado esquerdo vale %2, o que é permitido. Então fica esse lado.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is not allowed. So the other side stays.</source>
        <translation>Em %1 o lado esquerdo vale %2, o que não é permitido. Então fica o outro lado.</translation>
    </message>
    <message>
        <source>Your turn: which side stays?</source>
        <translation>Sua vez: qual lado fica?</translation>
    </message>
    <message>
        <source>Which side does %1 allow?</source>
        <translation>Qual lado %1 permite?</translation>
    </message>
    <message>
        <source>That of %1</source>
        <translation>O de %1</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>O outro</translation>
    </message>
    <message>
        <source>Constraint %1 of %2: %3</source>
        <translation>Restrição %1 de %2: %3</translation>
    </message>
    <message>
        <source>It has no variable, so there is nothing to draw.</source>
        <translation>Ela não tem variáveis, então não há o que desenhar.</translation>
    </message>
    <message>
        <source>Redundant</source>
        <translation>Redundante</translation>
    </message>
    <message>
        <source>It cuts off no point that was still allowed.</source>
        <translation>Ela não elimina nenhum ponto que ainda era permitido.</translation>
    </message>
    <message>
        <source>No point is left</source>
        <translation>Não resta nenhum ponto</translation>
    </message>
    <message>
        <source>No point satisfies all of: %1.</source>
        <translation>Nenhum ponto satisfaz ao mesmo tempo: %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Onde se cruzam</translation>
    </message>
    <message>
        <source>The corners</source>
        <translation>Os vértices</translation>
    </message>
    <message>
        <source>What is left is the feasible region.</source>
        <translation>O que resta é a região viável.</translation>
    </message>
    <message>
        <source>It contains a whole line, so it has no corner.</source>
        <translation>Ela contém uma reta inteira, então não tem vértices.</translation>
    </message>
    <message>
        <source>To find a corner, solve the equations of the boundaries that meet there. If there is an optimum, then a corner is optimal.</source>
        <translation>Para achar um vértice, resolva as equações das fronteiras que se cruzam nele. Se há um ótimo, algum vértice é ótimo.</translation>
    </message>
    <message>
        <source>The model has no objective, so any feasible point will do.</source>
        <translation>O modelo não tem objetivo, então qualquer ponto viável serve.</translation>
    </message>
    <message>
        <source>Your turn: which corner is optimal?</source>
        <translation>Sua vez: qual vértice é ótimo?</translation>
    </message>
    <message>
        <source>Move the objective in the direction of its arrows, as far as the region allows.</source>
        <translation>Mova o objetivo na direção de suas setas, até onde a região permitir.</translation>
    </message>
    <message>
        <source>Your turn: what is this corner worth?</source>
        <translation>Sua vez: quanto vale este vértice?</translation>
    </message>
    <message>
        <source>What is %1 at %2?</source>
        <translation>Quanto vale %1 em %2?</translation>
    </message>
    <message>
        <source>Put the coordinates into %1.</source>
        <translation>Substitua as coordenadas em %1.</translation>
    </message>
    <message>
        <source>There %1 is %2, and another corner does better.</source>
        <translation>Ali %1 é %2, e outro vértice é melhor.</translation>
    </message>
    <message>
        <source>The objective</source>
        <translation>O objetivo</translation>
    </message>
    <message>
        <source>All points with %1 = %2 are as good as each other. They are drawn dashed.</source>
        <translation>Todos os pontos com %1 = %2 são igualmente bons. Eles aparecem tracejados.</translation>
    </message>
    <message>
        <source>Each other value gives a parallel, and the arrows point to the better ones.</source>
        <translation>Cada outro valor dá uma paralela, e as setas apontam para as melhores.</translation>
    </message>
    <message>
        <source>No optimum</source>
        <translation>Sem ótimo</translation>
    </message>
    <message>
        <source>%1 improves without end in the direction %2, so no corner is optimal.</source>
        <translation>%1 melhora sem fim na direção %2, então nenhum vértice é ótimo.</translation>
    </message>
    <message>
        <source>The optimum</source>
        <translation>O ótimo</translation>
    </message>
    <message>
        <source>Here the objective only touches the region. Any further, and no feasible point is left.</source>
        <translation>Aqui o objetivo apenas toca a região. Mais adiante não resta nenhum ponto viável.</translation>
    </message>
    <message>
        <source>More than one optimum</source>
        <translation>Mais de um ótimo</translation>
    </message>
    <message>
        <source>The objective is parallel to a side of the region, and all of that side is optimal.</source>
        <translation>O objetivo é paralelo a um lado da região, e todo esse lado é ótimo.</translation>
    </message>
    <message>
        <source>Turning the objective: the cost of %1 is %2</source>
        <translation>Girar o objetivo: o coeficiente de %1 é %2</translation>
    </message>
    <message>
        <source>A change in one cost turns the objective about the optimum. As %1, it lies along an edge, whose points are all equally good.</source>
        <translation>Mudar um coeficiente gira o objetivo em torno do ótimo. Como %1, ele fica sobre uma aresta, cujos pontos são todos igualmente bons.</translation>
    </message>
    <message>
        <source>So %1 stays optimal while the cost of %2 is from %3 to %4.</source>
        <translation>Então %1 continua ótimo enquanto o coeficiente de %2 estiver entre %3 e %4.</translation>
    </message>
    <message>
        <source>if %1</source>
        <extracomment>The condition of one case in a formula.</extracomment>
        <translation>se %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <extracomment>The last case in a formula.</extracomment>
        <translation>caso contrário</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Objective and constraints</source>
        <translation>Objetivo e restrições</translation>
    </message>
    <message>
        <source>evaluate</source>
        <translation>calcular</translation>
    </message>
    <message>
        <source>maximize</source>
        <translation>maximizar</translation>
    </message>
    <message>
        <source>minimize</source>
        <translation>minimizar</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>sujeito a</translation>
    </message>
    <message>
        <source>adds %1 to %2</source>
        <extracomment>Follows a variable. %1 is a term, and %2 a constraint or an objective.</extracomment>
        <translation>soma %1 a %2</translation>
    </message>
    <message>
        <source>in circular order</source>
        <extracomment>Follows the name of a set.</extracomment>
        <translation>em ordem circular</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>ordenado</translation>
    </message>
    <message>
        <source>by default %1</source>
        <translation>por padrão %1</translation>
    </message>
    <message>
        <source>Conditions on the data</source>
        <translation>Condições sobre os dados</translation>
    </message>
    <message>
        <source>The problem as a network</source>
        <translation>O problema como rede</translation>
    </message>
    <message>
        <source>Each node is a job, with its duration in parentheses. An arc leads to a job that must wait for it.</source>
        <translation>Cada nó é uma tarefa, com sua duração entre parênteses. Um arco leva a uma tarefa que precisa esperá-la.</translation>
    </message>
    <message>
        <source>Each arc is a job, with its duration. A node is the moment when the jobs into it are done.</source>
        <translation>Cada arco é uma tarefa, com sua duração. Um nó é o momento em que terminam as tarefas que chegam a ele.</translation>
    </message>
    <message>
        <source>The project ends at %1. Each node will show its earliest and its latest time.</source>
        <translation>O projeto termina em %1. Cada nó mostrará seu tempo mais cedo e seu tempo mais tarde.</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Mais cedo</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Mais tarde</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>ES</source>
        <translation>ES</translation>
    </message>
    <message>
        <source>EF</source>
        <translation>EF</translation>
    </message>
    <message>
        <source>LS</source>
        <translation>LS</translation>
    </message>
    <message>
        <source>LF</source>
        <translation>LF</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Folga</translation>
    </message>
    <message>
        <source>What is the earliest time of %1?</source>
        <translation>Qual é o tempo mais cedo de %1?</translation>
    </message>
    <message>
        <source>What is the latest time of %1?</source>
        <translation>Qual é o tempo mais tarde de %1?</translation>
    </message>
    <message>
        <source>For each arc that enters, add the duration to the earliest time at its start. Take the largest.</source>
        <translation>Para cada arco que entra, some a duração ao tempo mais cedo do seu início. Tome o maior.</translation>
    </message>
    <message>
        <source>For each arc that leaves, take the duration from the latest time at its end. Take the least.</source>
        <translation>Para cada arco que sai, subtraia a duração do tempo mais tarde do seu fim. Tome o menor.</translation>
    </message>
    <message>
        <source>Forward pass: %1</source>
        <translation>Passagem de ida: %1</translation>
    </message>
    <message>
        <source>Backward pass: %1</source>
        <translation>Passagem de volta: %1</translation>
    </message>
    <message>
        <source>%1 waits for nothing, so its earliest time is %2.</source>
        <translation>%1 não espera por nada, então seu tempo mais cedo é %2.</translation>
    </message>
    <message>
        <source>The project is not to take longer, so the latest time of %1 is its earliest, %2.</source>
        <translation>O projeto não deve demorar mais, então o tempo mais tarde de %1 é o mais cedo, %2.</translation>
    </message>
    <message>
        <source>%1 waits for all that comes before it, so its earliest time is %2 = %3.</source>
        <translation>%1 espera por tudo o que vem antes, então seu tempo mais cedo é %2 = %3.</translation>
    </message>
    <message>
        <source>%1 must not delay what comes after it, so its latest time is %2 = %3.</source>
        <translation>%1 não pode atrasar o que vem depois, então seu tempo mais tarde é %2 = %3.</translation>
    </message>
    <message>
        <source>Which node comes before %1?</source>
        <translation>Qual nó vem antes de %1?</translation>
    </message>
    <message>
        <source>%1 has no float.</source>
        <translation>%1 não tem folga.</translation>
    </message>
    <message>
        <source>There is no arc %1 without float.</source>
        <translation>Não há arco %1 sem folga.</translation>
    </message>
    <message>
        <source>The floats</source>
        <translation>As folgas</translation>
    </message>
    <message>
        <source>ES is a job&apos;s earliest start, and EF its earliest finish.</source>
        <translation>ES é o início mais cedo de uma tarefa, e EF seu término mais cedo.</translation>
    </message>
    <message>
        <source>LS is a job&apos;s latest start, and LF its latest finish.</source>
        <translation>LS é o início mais tarde de uma tarefa, e LF seu término mais tarde.</translation>
    </message>
    <message>
        <source>A job&apos;s float is its latest start minus its earliest start, LS − ES. It can slip by that much without delaying the end.</source>
        <translation>A folga de uma tarefa é seu início mais tarde menos o mais cedo, LS − ES. Ela pode atrasar esse tanto sem atrasar o fim.</translation>
    </message>
    <message>
        <source>The critical path</source>
        <translation>O caminho crítico</translation>
    </message>
    <message>
        <source>The jobs without float form a path to the end.</source>
        <translation>As tarefas sem folga formam um caminho até o fim.</translation>
    </message>
    <message>
        <source>%1 is critical: any delay on it delays the end beyond %2.</source>
        <translation>%1 é crítico: qualquer atraso nele leva o fim para além de %2.</translation>
    </message>
    <message>
        <source>Several critical paths</source>
        <translation>Vários caminhos críticos</translation>
    </message>
    <message>
        <source>There is no float on %1 either. To end sooner, every critical path must be shortened.</source>
        <translation>Também não há folga em %1. Para terminar antes, é preciso encurtar todos os caminhos críticos.</translation>
    </message>
    <message>
        <source>%1 is not of the form &quot;one time is at least another time plus a duration&quot;.</source>
        <translation>%1 não tem a forma &quot;um tempo é pelo menos outro tempo mais uma duração&quot;.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 nodes and %2 arcs; this network has %3 and %4. Try it with less data.</source>
        <translation>Os passos são mostrados para até %1 nós e %2 arcos; esta rede tem %3 e %4. Tente com menos dados.</translation>
    </message>
    <message>
        <source>%1 and %2 have different weights in the objective. A maximum flow counts every unit alike.</source>
        <translation>%1 e %2 têm pesos diferentes no objetivo. Um fluxo máximo conta todas as unidades igualmente.</translation>
    </message>
    <message>
        <source>The objective does not ask for more of any flow.</source>
        <translation>O objetivo não pede para aumentar nenhum fluxo.</translation>
    </message>
    <message>
        <source>The objective counts %1, which lies between two nodes that only pass flow on. It should count what reaches the sink, or what leaves the source.</source>
        <translation>O objetivo conta %1, que fica entre dois nós que só repassam o fluxo. Ele deveria contar o que chega ao sumidouro ou o que sai da fonte.</translation>
    </message>
    <message>
        <source>The objective counts both %1 and %2, at different ends of the network. It should count what reaches the sink, or what leaves the source.</source>
        <translation>O objetivo conta %1 e %2, em pontas diferentes da rede. Ele deveria contar o que chega ao sumidouro ou o que sai da fonte.</translation>
    </message>
    <message>
        <source>A gap in the model</source>
        <translation>Uma lacuna no modelo</translation>
    </message>
    <message>
        <source>The objective counts the flow at %1 in one direction only, so flow that goes round and comes back counts too. The node is therefore drawn twice. Subtract the other direction in the objective.</source>
        <translation>O objetivo conta o fluxo em %1 em um só sentido, então o fluxo que dá uma volta e retorna também conta. Por isso o nó é desenhado duas vezes. Subtraia o outro sentido no objetivo.</translation>
    </message>
    <message>
        <source>%1 fixes how much enters or leaves the network. For a maximum flow, each equation says that as much flows in as flows out.</source>
        <translation>%1 fixa quanto entra na rede ou sai dela. Em um fluxo máximo, cada equação diz que entra tanto quanto sai.</translation>
    </message>
    <message>
        <source>Each variable is an arc, which shows its flow and its capacity. At each node with an equation, as much flows in as flows out.</source>
        <translation>Cada variável é um arco, que mostra seu fluxo e sua capacidade. Em cada nó com equação entra tanto quanto sai.</translation>
    </message>
    <message>
        <source>As much as possible is to flow from %1 to %2. Ford and Fulkerson&apos;s method adds one path after another.</source>
        <translation>Deve fluir o máximo possível de %1 para %2. O método de Ford e Fulkerson acrescenta um caminho após o outro.</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluxo</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>%1 is on the path already.</source>
        <translation>%1 já está no caminho.</translation>
    </message>
    <message>
        <source>No arc from %1 to %2 has room, and none the other way has flow to take back.</source>
        <translation>Nenhum arco de %1 para %2 tem capacidade livre, e nenhum no sentido contrário tem fluxo a devolver.</translation>
    </message>
    <message>
        <source>From %1, no way with room leads on to %2.</source>
        <translation>De %1, nenhum caminho com capacidade livre leva a %2.</translation>
    </message>
    <message>
        <source>There is room for %1 on the way to %2.</source>
        <translation>Cabe %1 no caminho para %2.</translation>
    </message>
    <message>
        <source>Path %1</source>
        <translation>Caminho %1</translation>
    </message>
    <message>
        <source>A path may go along an arc that is not full, or against an arc that has flow.</source>
        <translation>Um caminho pode seguir um arco que não esteja cheio, ou ir contra um arco que tenha fluxo.</translation>
    </message>
    <message>
        <source>Where does the path go from %1?</source>
        <translation>Para onde vai o caminho a partir de %1?</translation>
    </message>
    <message>
        <source>%1 has room for %2, and no arc of the path has less.</source>
        <translation>Em %1 cabe %2, e em nenhum arco do caminho cabe menos.</translation>
    </message>
    <message>
        <source>%1 has room for %2, but another arc of the path has less.</source>
        <translation>Em %1 cabe %2, mas em outro arco do caminho cabe menos.</translation>
    </message>
    <message>
        <source>%1 has room for more.</source>
        <translation>Em %1 cabe mais.</translation>
    </message>
    <message>
        <source>It goes against %1, where flow can be taken back and sent another way.</source>
        <translation>Ele vai contra %1, onde se pode devolver fluxo e enviá-lo por outro lado.</translation>
    </message>
    <message>
        <source>No arc of this path has a limit.</source>
        <translation>Nenhum arco deste caminho tem limite.</translation>
    </message>
    <message>
        <source>Which arc limits the path?</source>
        <translation>Qual arco limita o caminho?</translation>
    </message>
    <message>
        <source>After path %1</source>
        <translation>Após o caminho %1</translation>
    </message>
    <message>
        <source>Its arcs have room for min(%1) = %2, with %3 as the bottleneck.</source>
        <translation>Em seus arcos cabe min(%1) = %2, com %3 como gargalo.</translation>
    </message>
    <message>
        <source>That much is sent along the path, and the flow is now %1.</source>
        <translation>Essa quantidade é enviada pelo caminho, e o fluxo agora é %1.</translation>
    </message>
    <message>
        <source>%1 is in the cut already.</source>
        <translation>%1 já está no corte.</translation>
    </message>
    <message>
        <source>%1 leads from a ticked node to one that is not.</source>
        <translation>%1 vai de um nó marcado a um não marcado.</translation>
    </message>
    <message>
        <source>%1 does not lead from a ticked node to one that is not.</source>
        <translation>%1 não vai de um nó marcado a um não marcado.</translation>
    </message>
    <message>
        <source>The minimum cut</source>
        <translation>O corte mínimo</translation>
    </message>
    <message>
        <source>No path with room reaches %1. The ticked nodes can still be reached: %2.</source>
        <translation>Nenhum caminho com capacidade livre chega a %1. Os nós marcados ainda podem ser alcançados: %2.</translation>
    </message>
    <message>
        <source>Pick an arc of the cut.</source>
        <translation>Escolha um arco do corte.</translation>
    </message>
    <message>
        <source>What is the capacity of the cut?</source>
        <translation>Qual é a capacidade do corte?</translation>
    </message>
    <message>
        <source>Add up the capacities of the arcs with a bar.</source>
        <translation>Some as capacidades dos arcos com uma barra.</translation>
    </message>
    <message>
        <source>No arc leaves them, so nothing can flow.</source>
        <translation>Nenhum arco sai deles, então nada pode fluir.</translation>
    </message>
    <message>
        <source>The arcs that leave them are the cut: %1. They are full, and their capacity is %2. All flow must cross them, so no flow is greater.</source>
        <translation>Os arcos que saem deles são o corte: %1. Estão cheios, e sua capacidade é %2. Todo fluxo precisa cruzá-los, então nenhum é maior.</translation>
    </message>
    <message>
        <source>%1 is an inequality. A node&apos;s constraint is an equation between what flows in and what flows out.</source>
        <translation>%1 é uma desigualdade. A restrição de um nó é uma equação entre o que entra e o que sai.</translation>
    </message>
    <message>
        <source>%1 stands in %2 equations. An arc stands in two at most, those of its ends.</source>
        <translation>%1 aparece em %2 equações. Um arco aparece no máximo em duas, as das suas pontas.</translation>
    </message>
    <message>
        <source>The signs do not make a network: %1 cannot leave one of %2 and %3 and enter the other.</source>
        <translation>Os sinais não formam uma rede: %1 não pode sair de um entre %2 e %3 e entrar no outro.</translation>
    </message>
    <message>
        <source>At every node, as much flows in as flows out. A path needs a start where one unit enters the network.</source>
        <translation>Em todos os nós entra tanto quanto sai. Um caminho precisa de um início onde uma unidade entre na rede.</translation>
    </message>
    <message>
        <source>%1 is in the objective, but is no arc between two nodes.</source>
        <translation>%1 está no objetivo, mas não é um arco entre dois nós.</translation>
    </message>
    <message>
        <source>No equation counts the arcs at %1, so flow may vanish at one of these nodes and appear at another. They are drawn as one node.</source>
        <translation>Nenhuma equação conta os arcos em %1, então o fluxo pode sumir em um desses nós e aparecer em outro. Eles são desenhados como um só nó.</translation>
    </message>
    <message>
        <source>%1 has a bound other than 0, so it is not a distance from the start.</source>
        <translation>%1 tem um limite diferente de 0, então não é uma distância a partir do início.</translation>
    </message>
    <message>
        <source>The constraints compare pairs of variables, but not as distances do. For a shortest path, maximize d[goal] - d[start] with d[j] &lt;= d[i] + length[i,j] and no negative length.</source>
        <translation>As restrições comparam pares de variáveis, mas não como distâncias. Para um caminho mais curto, maximize d[goal] - d[start] com d[j] &lt;= d[i] + length[i,j] e sem comprimentos negativos.</translation>
    </message>
    <message>
        <source>What enters the network differs from what leaves it, so there is no solution.</source>
        <translation>O que entra na rede difere do que sai, então não há solução.</translation>
    </message>
    <message>
        <source>Flow starts at both %1 and %2. A path has one start.</source>
        <translation>O fluxo começa tanto em %1 quanto em %2. Um caminho tem um só início.</translation>
    </message>
    <message>
        <source>%1 may be at most %2, which is less than the %3 that is sent. The flow may then need several paths.</source>
        <translation>%1 pode ser no máximo %2, menos que a quantidade enviada, %3. O fluxo pode então precisar de vários caminhos.</translation>
    </message>
    <message>
        <source>These wait for each other in a circle: %1.</source>
        <translation>Estes esperam uns pelos outros em círculo: %1.</translation>
    </message>
    <message>
        <source>Nothing makes the end, %1, wait for %2.</source>
        <translation>Nada faz o fim, %1, esperar por %2.</translation>
    </message>
    <message>
        <source>%1 waits for nothing, and has no earliest time.</source>
        <translation>%1 não espera por nada e não tem um tempo mais cedo.</translation>
    </message>
    <message>
        <source>The model sends flow, but not along the longest path from a start to one end.</source>
        <translation>O modelo envia fluxo, mas não pelo caminho mais longo de um início a um fim.</translation>
    </message>
    <message>
        <source>No time in the model waits for another.</source>
        <translation>Nenhum tempo do modelo espera por outro.</translation>
    </message>
    <message>
        <source>The objective should minimize one time, the end of the project, or the end minus the start.</source>
        <translation>O objetivo deveria minimizar um tempo, o fim do projeto, ou o fim menos o início.</translation>
    </message>
    <message>
        <source>%1 has a deadline of %2. The method finds the latest times by itself, and takes none.</source>
        <translation>%1 tem um prazo de %2. O método encontra sozinho os tempos mais tarde e não aceita prazos.</translation>
    </message>
    <message>
        <source>The objective counts from %1, so no time may have an earliest date, and no duration may be negative.</source>
        <translation>O objetivo conta a partir de %1, então nenhum tempo pode ter uma data mínima e nenhuma duração pode ser negativa.</translation>
    </message>
    <message>
        <source>Going round %1 improves the objective, so the model&apos;s best flow is not just a path.</source>
        <translation>Dar a volta por %1 melhora o objetivo, então o melhor fluxo do modelo não é só um caminho.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>Each variable is a node, and each constraint is an arc with a length.</source>
        <translation>Cada variável é um nó, e cada restrição é um arco com um comprimento.</translation>
    </message>
    <message>
        <source>Each equation is a node, and each variable is an arc whose length is its cost.</source>
        <translation>Cada equação é um nó, e cada variável é um arco cujo comprimento é seu custo.</translation>
    </message>
    <message>
        <source>The model maximizes, so the lengths have the opposite signs.</source>
        <translation>O modelo maximiza, então os comprimentos têm o sinal oposto.</translation>
    </message>
    <message>
        <source>The shortest way from %1 to %2 is wanted. Each node shows the shortest distance found so far: 0 at the start, and ∞ elsewhere.</source>
        <translation>Procura-se o caminho mais curto de %1 a %2. Cada nó mostra a menor distância encontrada até agora: 0 no início e ∞ nos demais.</translation>
    </message>
    <message>
        <source>A length is negative, so Dijkstra&apos;s method could go wrong. That of Bellman and Ford tries all arcs again and again.</source>
        <translation>Há um comprimento negativo, então o método de Dijkstra poderia errar. O de Bellman e Ford testa todos os arcos repetidamente.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s method settles the nodes in the order of their distance.</source>
        <translation>O método de Dijkstra fecha os nós em ordem de distância.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is better than %4.</source>
        <translation>%1: %2 = %3 é melhor que %4.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is no better than %4.</source>
        <translation>%1: %2 = %3 não é melhor que %4.</translation>
    </message>
    <message>
        <source>%1 is settled already.</source>
        <translation>%1 já está fechado.</translation>
    </message>
    <message>
        <source>%1 is at %2, but an open node is nearer, and a way through that could still be shorter.</source>
        <translation>%1 está a %2, mas há um nó aberto mais próximo, e um caminho por ele ainda poderia ser mais curto.</translation>
    </message>
    <message>
        <source>No open node is nearer than %1.</source>
        <translation>Nenhum nó aberto está mais perto que %1.</translation>
    </message>
    <message>
        <source>What is the distance of %1 once %2 has been tried?</source>
        <translation>Qual é a distância de %1 depois de testar %2?</translation>
    </message>
    <message>
        <source>Add the arc&apos;s length to the distance of its start, and keep the old distance if that is less.</source>
        <translation>Some o comprimento do arco à distância do seu início, e mantenha a distância anterior se for menor.</translation>
    </message>
    <message>
        <source>Which node is settled next?</source>
        <translation>Qual nó é fechado agora?</translation>
    </message>
    <message>
        <source>Step %1: %2 is settled</source>
        <translation>Passo %1: %2 é fechado</translation>
    </message>
    <message>
        <source>%1 is the nearest open node, so its distance of %2 is final.</source>
        <translation>%1 é o nó aberto mais próximo, então sua distância de %2 é definitiva.</translation>
    </message>
    <message>
        <source>Round %1: all arcs are tried</source>
        <translation>Rodada %1: todos os arcos são testados</translation>
    </message>
    <message>
        <source>No distance falls, so all are final.</source>
        <translation>Nenhuma distância diminui, então todas são definitivas.</translation>
    </message>
    <message>
        <source>Pick a node whose distance falls in the next round.</source>
        <translation>Escolha um nó cuja distância diminua na próxima rodada.</translation>
    </message>
    <message>
        <source>No arc gives %1 a shorter distance yet.</source>
        <translation>Nenhum arco dá ainda a %1 uma distância menor.</translation>
    </message>
    <message>
        <source>The distance of %1 falls to %2.</source>
        <translation>A distância de %1 cai para %2.</translation>
    </message>
    <message>
        <source>The shortest path</source>
        <translation>O caminho mais curto</translation>
    </message>
    <message>
        <source>The path is read backwards from its end, along the arcs that gave the distances.</source>
        <translation>O caminho é lido de trás para a frente, pelos arcos que deram as distâncias.</translation>
    </message>
    <message>
        <source>The arc from %1 gives %2 its %3.</source>
        <translation>O arco de %1 dá a %2 seu %3.</translation>
    </message>
    <message>
        <source>No arc from %1 gave %2 its %3.</source>
        <translation>Nenhum arco de %1 deu a %2 seu %3.</translation>
    </message>
    <message>
        <source>%1 has the length %2.</source>
        <translation>%1 tem comprimento %2.</translation>
    </message>
    <message>
        <source>There is no path</source>
        <translation>Não há caminho</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sem solução</translation>
    </message>
    <message>
        <source>No arcs lead from %1 to %2.</source>
        <translation>Nenhum arco leva de %1 a %2.</translation>
    </message>
    <message>
        <source>A negative cycle</source>
        <translation>Um ciclo negativo</translation>
    </message>
    <message>
        <source>%1 has the length %2, and flow can go round it any number of times.</source>
        <translation>%1 tem comprimento %2, e o fluxo pode percorrê-lo quantas vezes quiser.</translation>
    </message>
    <message>
        <source>There are no steps to show, because no objective or constraint uses a variable.</source>
        <translation>Não há passos a mostrar, porque nenhum objetivo ou restrição usa uma variável.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 variables; this model has %2. Try it with less data.</source>
        <translation>Os passos são mostrados para até %1 variáveis; este modelo tem %2. Tente com menos dados.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 constraints; this model has %2. Try it with less data.</source>
        <translation>Os passos são mostrados para até %1 restrições; este modelo tem %2. Tente com menos dados.</translation>
    </message>
    <message>
        <source>The Hungarian method does not apply to this model.</source>
        <translation>O método húngaro não se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The shortest path method does not apply to this model.</source>
        <translation>O método do caminho mais curto não se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The maximum flow method does not apply to this model.</source>
        <translation>O método do fluxo máximo não se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The critical path method does not apply to this model.</source>
        <translation>O método do caminho crítico não se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The transportation method does not apply to this model.</source>
        <translation>O método de transporte não se aplica a este modelo.</translation>
    </message>
    <message>
        <source>%1 (x)</source>
        <translation>%1 (x)</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sua vez</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>É %1.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 é %2.</translation>
    </message>
    <message>
        <source>In %1, %2 has the coefficient %3 and %4 has %5. This method needs constraints that only add and subtract variables.</source>
        <translation>Em %1, %2 tem o coeficiente %3 e %4 tem %5. Este método precisa de restrições que só somem e subtraiam variáveis.</translation>
    </message>
    <message>
        <source>%1 has no variable in it and cannot hold, so there is no solution.</source>
        <translation>%1 não contém nenhuma variável e não pode valer, então não há solução.</translation>
    </message>
    <message>
        <source>The model has integer variables, but the limit of %1 is not whole. This method gives whole values only when all limits are whole.</source>
        <translation>O modelo tem variáveis inteiras, mas o limite de %1 não é inteiro. Este método só dá valores inteiros se todos os limites forem inteiros.</translation>
    </message>
    <message>
        <source>%1 may be negative. This method needs it declared with &gt;= 0.</source>
        <translation>%1 pode ser negativa. Este método precisa que ela seja declarada com &gt;= 0.</translation>
    </message>
    <message>
        <source>%1 must be at least %2. This method needs variables that may be 0.</source>
        <translation>%1 deve ser pelo menos %2. Este método precisa de variáveis que possam ser 0.</translation>
    </message>
    <message>
        <source>The bounds of %1 leave it no value, so there is no solution.</source>
        <translation>Os limites de %1 não lhe deixam nenhum valor, então não há solução.</translation>
    </message>
    <message>
        <source>Dummy</source>
        <translation>Fictício</translation>
    </message>
    <message>
        <source>The constraints leave room on both sides. So a dummy column takes what the rows have to spare, and a dummy row makes up what the columns do not get.</source>
        <translation>As restrições deixam margem dos dois lados. Por isso uma coluna fictícia recebe o que sobra nas linhas, e uma linha fictícia supre o que as colunas não recebem.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy column takes the other %3.</source>
        <translation>As linhas somam %1 e as colunas %2, então uma coluna fictícia recebe o resto, %3.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy row gives the other %3.</source>
        <translation>As linhas somam %1 e as colunas %2, então uma linha fictícia fornece o resto, %3.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy&apos;s %1. The steps find the best plan that would. To allow it, write constraints such as %2 with &lt;=, and those of the other side with =.</source>
        <translation>O modelo não permite a quantidade fictícia de %1. Os passos encontram o melhor plano que a permitiria. Para permiti-la, escreva restrições como %2 com &lt;=, e as do outro lado com =.</translation>
    </message>
    <message>
        <source>Nothing really moves there, so its cells cost 0.</source>
        <translation>Ali nada se move de fato, então suas células custam 0.</translation>
    </message>
    <message>
        <source>Each of its cells has the cost of the best thing that the model allows for such a unit: to leave it, or to send it where more is welcome.</source>
        <translation>Cada uma de suas células tem o custo do melhor que o modelo permite para essa unidade: deixá-la, ou enviá-la para onde se aceita mais.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 has an upper limit. The table needs one side with &lt;= or =.</source>
        <translation>Nem %1 nem %2 tem limite superior. A tabela precisa de um lado com &lt;= ou =.</translation>
    </message>
    <message>
        <source>Which cell is filled next?</source>
        <translation>Qual célula é preenchida agora?</translation>
    </message>
    <message>
        <source>%1 is the top left cell of those that are open.</source>
        <translation>%1 é a célula superior esquerda entre as abertas.</translation>
    </message>
    <message>
        <source>%1 is a cheapest open cell, at %2.</source>
        <translation>%1 é uma célula aberta de menor custo, com %2.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2 − %3 = %4, and its cheapest cell is %5.</source>
        <translation>%1 tem a maior penalidade, %2 − %3 = %4, e sua célula mais barata é %5.</translation>
    </message>
    <message>
        <source>%1 lies in a line that is crossed out.</source>
        <translation>%1 está em uma fila riscada.</translation>
    </message>
    <message>
        <source>There is an open cell above %1 or to its left. This rule ignores the costs.</source>
        <translation>Há uma célula aberta acima ou à esquerda de %1. Esta regra ignora os custos.</translation>
    </message>
    <message>
        <source>%1 costs %2, and there is a cheaper open cell.</source>
        <translation>%1 custa %2, e há uma célula aberta mais barata.</translation>
    </message>
    <message>
        <source>The rule allows %1.</source>
        <translation>A regra permite %1.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, but %2 is not its cheapest open cell.</source>
        <translation>%1 tem a maior penalidade, mas %2 não é sua célula aberta mais barata.</translation>
    </message>
    <message>
        <source>Neither the row nor the column of %1 has the largest penalty.</source>
        <translation>Nem a linha nem a coluna de %1 tem a maior penalidade.</translation>
    </message>
    <message>
        <source>How much does %1 get?</source>
        <translation>Quanto %1 recebe?</translation>
    </message>
    <message>
        <source>Compare what its row and its column have left.</source>
        <translation>Compare o que resta na sua linha e na sua coluna.</translation>
    </message>
    <message>
        <source>It gets min(%1, %2) = %3.</source>
        <translation>Ela recebe min(%1, %2) = %3.</translation>
    </message>
    <message>
        <source>That completes the first plan. It costs %1.</source>
        <translation>Isso completa o primeiro plano. Ele custa %1.</translation>
    </message>
    <message>
        <source>%1 has nothing left, and is crossed out.</source>
        <translation>Não resta nada em %1, que é riscado.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Degeneração</translation>
    </message>
    <message>
        <source>The row and the column are used up together. Only one is crossed out, and the other will get a cell with 0, because the test of the plan needs %1 cells in use.</source>
        <translation>A linha e a coluna se esgotam juntas. Só uma é riscada, e a outra receberá uma célula com 0, porque o teste do plano precisa de %1 células em uso.</translation>
    </message>
    <message>
        <source>North-west corner: cell %1</source>
        <translation>Canto noroeste: célula %1</translation>
    </message>
    <message>
        <source>Least cost: cell %1</source>
        <translation>Custo mínimo: célula %1</translation>
    </message>
    <message>
        <source>Vogel&apos;s method: cell %1</source>
        <translation>Método de Vogel: célula %1</translation>
    </message>
    <message>
        <source>The first plan starts at the top left, and gives each cell as much as it can take.</source>
        <translation>O primeiro plano começa no alto à esquerda e dá a cada célula o máximo que ela comporta.</translation>
    </message>
    <message>
        <source>The first plan takes the cheapest open cell each time, and gives it as much as it can take.</source>
        <translation>O primeiro plano toma a cada vez a célula aberta mais barata e lhe dá o máximo que ela comporta.</translation>
    </message>
    <message>
        <source>A line&apos;s penalty is the difference between its two cheapest open cells. The line with the largest penalty gets its cheapest cell first.</source>
        <translation>A penalidade de uma fila é a diferença entre suas duas células abertas mais baratas. A fila com a maior penalidade recebe primeiro sua célula mais barata.</translation>
    </message>
    <message>
        <source>Still left</source>
        <translation>Resta</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Penalidade</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Subtraído</translation>
    </message>
    <message>
        <source>Reducing the rows</source>
        <translation>Redução das linhas</translation>
    </message>
    <message>
        <source>Reducing the columns</source>
        <translation>Redução das colunas</translation>
    </message>
    <message>
        <source>Each row&apos;s least number is taken from the whole row. Every assignment uses each row once, so the best one stays the best.</source>
        <translation>O menor número de cada linha é subtraído da linha inteira. Toda designação usa cada linha uma vez, então a melhor continua sendo a melhor.</translation>
    </message>
    <message>
        <source>The same is done for each column.</source>
        <translation>O mesmo é feito com cada coluna.</translation>
    </message>
    <message>
        <source>Here the least is 0 in each, so nothing changes.</source>
        <translation>Aqui o menor é 0 em todas, então nada muda.</translation>
    </message>
    <message>
        <source>%1 is covered already.</source>
        <translation>%1 já está coberta.</translation>
    </message>
    <message>
        <source>A cover with the fewest lines goes through %1.</source>
        <translation>Uma cobertura com o mínimo de traços passa por %1.</translation>
    </message>
    <message>
        <source>With a line through %1, the zeros would need more lines than they do without it.</source>
        <translation>Com um traço por %1, os zeros precisariam de mais traços do que sem ele.</translation>
    </message>
    <message>
        <source>Round %1: covering the zeros</source>
        <translation>Rodada %1: cobrir os zeros</translation>
    </message>
    <message>
        <source>All zeros are covered with as few lines as possible.</source>
        <translation>Todos os zeros são cobertos com o menor número possível de traços.</translation>
    </message>
    <message>
        <source>Which row or column gets the next line? Pick its name.</source>
        <translation>Qual linha ou coluna recebe o próximo traço? Escolha seu nome.</translation>
    </message>
    <message>
        <source>It takes %1, which is fewer than the %2 rows. So the zeros do not hold a whole assignment yet.</source>
        <translation>O número é %1, menos que as %2 linhas. Então os zeros ainda não contêm uma designação completa.</translation>
    </message>
    <message>
        <source>It takes %1, as many as the %2 rows. So the zeros hold a whole assignment.</source>
        <translation>O número é %1, tantos quanto as %2 linhas. Então os zeros contêm uma designação completa.</translation>
    </message>
    <message>
        <source>Round %1: a new zero</source>
        <translation>Rodada %1: um novo zero</translation>
    </message>
    <message>
        <source>What does the number at %1 become?</source>
        <translation>Em que se transforma o número em %1?</translation>
    </message>
    <message>
        <source>Where two lines cross, the least uncovered number is added.</source>
        <translation>Onde dois traços se cruzam, soma-se o menor número descoberto.</translation>
    </message>
    <message>
        <source>Which number is taken from the uncovered cells?</source>
        <translation>Qual número é subtraído das células descobertas?</translation>
    </message>
    <message>
        <source>Taking %1 would make a smaller uncovered number negative.</source>
        <translation>Subtrair %1 tornaria negativo um número descoberto menor.</translation>
    </message>
    <message>
        <source>No uncovered number is less than %1.</source>
        <translation>Nenhum número descoberto é menor que %1.</translation>
    </message>
    <message>
        <source>The least uncovered number was %1, at %2.</source>
        <translation>O menor número descoberto era %1, em %2.</translation>
    </message>
    <message>
        <source>It is taken from each uncovered cell, and added where two lines cross. The other cells stay as they are.</source>
        <translation>Ele é subtraído de cada célula descoberta e somado onde dois traços se cruzam. As demais células ficam iguais.</translation>
    </message>
    <message>
        <source>The row or the column of %1 has its partner already.</source>
        <translation>A linha ou a coluna de %1 já tem seu par.</translation>
    </message>
    <message>
        <source>%1 is not a zero.</source>
        <translation>%1 não é um zero.</translation>
    </message>
    <message>
        <source>After %1, the other zeros could not pair all that is left. Start with a line that has only one free zero.</source>
        <translation>Depois de %1, os outros zeros não poderiam emparelhar tudo o que resta. Comece por uma fila com um só zero livre.</translation>
    </message>
    <message>
        <source>%1 is part of a whole assignment.</source>
        <translation>%1 faz parte de uma designação completa.</translation>
    </message>
    <message>
        <source>The assignment</source>
        <translation>A designação</translation>
    </message>
    <message>
        <source>One zero is chosen in each row and each column. No number is negative, so no assignment is better.</source>
        <translation>Escolhe-se um zero em cada linha e cada coluna. Nenhum número é negativo, então nenhuma designação é melhor.</translation>
    </message>
    <message>
        <source>Which zero is chosen next?</source>
        <translation>Qual zero é escolhido agora?</translation>
    </message>
    <message>
        <source>Which cell should enter the plan?</source>
        <translation>Qual célula deve entrar no plano?</translation>
    </message>
    <message>
        <source>%1(%2)</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>Round %1: prices</source>
        <translation>Rodada %1: preços</translation>
    </message>
    <message>
        <source>Each row gets a price u and each column a price v, so that u + v is the cost of each cell in use. The first row&apos;s price is set to 0.</source>
        <translation>Cada linha recebe um preço u e cada coluna um preço v, de modo que u + v seja o custo de cada célula em uso. O preço da primeira linha é fixado em 0.</translation>
    </message>
    <message>
        <source>What is %1?</source>
        <translation>Quanto vale %1?</translation>
    </message>
    <message>
        <source>In the marked cell, u + v must equal the cost.</source>
        <translation>Na célula marcada, u + v deve ser igual ao custo.</translation>
    </message>
    <message>
        <source>%1 gives %2 = %3 − %4 = %5.</source>
        <translation>%1 dá %2 = %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>Round %1: the test</source>
        <translation>Rodada %1: o teste</translation>
    </message>
    <message>
        <source>By how much would one unit in %1 change the plan&apos;s cost?</source>
        <translation>Quanto uma unidade em %1 mudaria o custo do plano?</translation>
    </message>
    <message>
        <source>Take its row&apos;s u and its column&apos;s v from its cost.</source>
        <translation>Subtraia do seu custo o u da sua linha e o v da sua coluna.</translation>
    </message>
    <message>
        <source>The prices u and v are found again for the new plan.</source>
        <translation>Os preços u e v são calculados de novo para o novo plano.</translation>
    </message>
    <message>
        <source>Each empty cell shows cost − u − v in parentheses. That is how much one unit sent there would change the plan&apos;s cost.</source>
        <translation>Cada célula vazia mostra custo − u − v entre parênteses. É quanto uma unidade enviada ali mudaria o custo do plano.</translation>
    </message>
    <message>
        <source>There is a negative one, so the method goes on.</source>
        <translation>Há um negativo, então o método continua.</translation>
    </message>
    <message>
        <source>None is negative, so no plan is cheaper.</source>
        <translation>Nenhum é negativo, então nenhum plano é mais barato.</translation>
    </message>
    <message>
        <source>%1 is in the plan already.</source>
        <translation>%1 já está no plano.</translation>
    </message>
    <message>
        <source>Each unit in %1 would add %2 to the cost. Look for a negative number.</source>
        <translation>Cada unidade em %1 somaria %2 ao custo. Procure um número negativo.</translation>
    </message>
    <message>
        <source>Each unit in %1 saves %2.</source>
        <translation>Cada unidade em %1 economiza %2.</translation>
    </message>
    <message>
        <source>Round %1: the loop</source>
        <translation>Rodada %1: o circuito</translation>
    </message>
    <message>
        <source>%1 enters, with %2 − %3 − %4 = %5.</source>
        <translation>%1 entra, com %2 − %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>A loop leads from it along rows and columns, and turns only at cells in use. Its corners gain and lose in turn, so that every line keeps its total.</source>
        <translation>Um circuito parte dela por linhas e colunas, e só vira em células em uso. Seus cantos ganham e perdem alternadamente, de modo que cada fila mantém seu total.</translation>
    </message>
    <message>
        <source>The loop turns at %1.</source>
        <translation>O circuito vira em %1.</translation>
    </message>
    <message>
        <source>%1 is not in use, so the loop cannot turn there.</source>
        <translation>%1 não está em uso, então o circuito não pode virar ali.</translation>
    </message>
    <message>
        <source>The loop goes along a row and a column in turn, so %1 cannot come after %2.</source>
        <translation>O circuito segue alternadamente uma linha e uma coluna, então %1 não pode vir depois de %2.</translation>
    </message>
    <message>
        <source>From %1, no cells in use lead back to the start.</source>
        <translation>De %1, nenhuma célula em uso leva de volta ao início.</translation>
    </message>
    <message>
        <source>Where does the loop turn next?</source>
        <translation>Onde o circuito vira agora?</translation>
    </message>
    <message>
        <source>%1 loses nothing. Look at the corners with a minus.</source>
        <translation>%1 não perde nada. Veja os cantos com sinal de menos.</translation>
    </message>
    <message>
        <source>Moving the %2 of %1 would take another corner below 0.</source>
        <translation>Mover a quantidade %2 de %1 deixaria outro canto abaixo de 0.</translation>
    </message>
    <message>
        <source>No corner with a minus has less than %1.</source>
        <translation>Nenhum canto com sinal de menos tem menos que %1.</translation>
    </message>
    <message>
        <source>Which cell leaves the plan?</source>
        <translation>Qual célula sai do plano?</translation>
    </message>
    <message>
        <source>Round %1: the new plan</source>
        <translation>Rodada %1: o novo plano</translation>
    </message>
    <message>
        <source>The corners with a minus allow min(%1) = %2 to move round the loop, and %3 leaves the plan.</source>
        <translation>Os cantos com sinal de menos permitem mover min(%1) = %2 pelo circuito, e %3 sai do plano.</translation>
    </message>
    <message>
        <source>That saves %1 × %2 = %3, so the plan now costs %4.</source>
        <translation>Isso economiza %1 × %2 = %3, então o plano agora custa %4.</translation>
    </message>
    <message>
        <source>Nothing moves, but another cell is in use, and so the prices change.</source>
        <translation>Nada se move, mas outra célula está em uso, e por isso os preços mudam.</translation>
    </message>
    <message>
        <source>Several corners reach 0 together. Only one leaves, and the others stay in use with 0.</source>
        <translation>Vários cantos chegam a 0 juntos. Só um sai, e os outros continuam em uso com 0.</translation>
    </message>
    <message>
        <source>The best plan</source>
        <translation>O melhor plano</translation>
    </message>
    <message>
        <source>Several optima</source>
        <translation>Vários ótimos</translation>
    </message>
    <message>
        <source>%1 could enter without changing the cost.</source>
        <translation>%1 poderia entrar sem mudar o custo.</translation>
    </message>
    <message>
        <source>The limit of %1 is %2. In an assignment, each row or each column takes 1.</source>
        <translation>O limite de %1 é %2. Em uma designação, cada linha ou cada coluna recebe 1.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 rows and %1 columns; this table has %2 and %3. Try it with less data.</source>
        <translation>Os passos são mostrados para até %1 linhas e %1 colunas; esta tabela tem %2 e %3. Tente com menos dados.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The problem as a table</source>
        <translation>O problema como tabela</translation>
    </message>
    <message>
        <source>Each row is a constraint such as %1, and each column is one such as %2. A cell is the variable that stands in both.</source>
        <translation>Cada linha é uma restrição como %1, e cada coluna uma como %2. Uma célula é a variável que aparece em ambas.</translation>
    </message>
    <message>
        <source>The number in a cell&apos;s corner is what each unit there adds to %1.</source>
        <translation>O número no canto de uma célula é o que cada unidade ali soma a %1.</translation>
    </message>
    <message>
        <source>The number in a cell is what that pair adds to %1.</source>
        <translation>O número em uma célula é o que esse par soma a %1.</translation>
    </message>
    <message>
        <source>A pair that the model does not allow gets M, a number so large that the method avoids the cell if it can.</source>
        <translation>Um par que o modelo não permite recebe M, um número tão grande que o método evita a célula se puder.</translation>
    </message>
    <message>
        <source>Supply and demand both add up to %1.</source>
        <translation>Tanto a oferta quanto a demanda somam %1.</translation>
    </message>
    <message>
        <source>Balancing the table</source>
        <translation>Equilibrar a tabela</translation>
    </message>
    <message>
        <source>A line that takes several partners is repeated, once for each.</source>
        <translation>Uma fila que recebe vários pares é repetida, uma vez para cada um.</translation>
    </message>
    <message>
        <source>From a maximum to a minimum</source>
        <translation>De um máximo a um mínimo</translation>
    </message>
    <message>
        <source>The method minimizes, so each number is taken from the largest, %1. A cell now shows what is lost by using it, and the plan that loses least makes %2 greatest.</source>
        <translation>O método minimiza, então cada número é subtraído do maior, %1. Uma célula mostra agora o que se perde ao usá-la, e o plano que menos perde torna %2 máximo.</translation>
    </message>
    <message>
        <source>Even the best plan uses %1, which the model does not allow.</source>
        <translation>Até o melhor plano usa %1, que o modelo não permite.</translation>
    </message>
    <message>
        <source>In the model&apos;s variables: %1.</source>
        <translation>Nas variáveis do modelo: %1.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy. If it did, %1 would be %2.</source>
        <translation>O modelo não permite a fila fictícia. Se permitisse, %1 seria %2.</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Oferta</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>%1 adds %2 but subtracts %3. A supply or a demand only adds up what is sent.</source>
        <translation>%1 soma %2, mas subtrai %3. Uma oferta ou uma demanda só soma o que é enviado.</translation>
    </message>
    <message>
        <source>%1 stands in %2 constraints. A route stands in two: that of its source and that of its destination.</source>
        <translation>%1 aparece em %2 restrições. Uma rota aparece em duas: a da sua origem e a do seu destino.</translation>
    </message>
    <message>
        <source>No variable stands in two constraints, so nothing is sent from a source to a destination.</source>
        <translation>Nenhuma variável aparece em duas restrições, então nada é enviado de uma origem a um destino.</translation>
    </message>
    <message>
        <source>The constraints do not divide into sources and destinations: %1 joins %2 and %3, which would be on the same side.</source>
        <translation>As restrições não se dividem em origens e destinos: %1 liga %2 e %3, que ficariam do mesmo lado.</translation>
    </message>
    <message>
        <source>%1 cannot hold with amounts of 0 or more, so there is no solution.</source>
        <translation>%1 não pode valer com quantidades de 0 ou mais, então não há solução.</translation>
    </message>
    <message>
        <source>%1 has two limits. The table has room for one.</source>
        <translation>%1 tem dois limites. Na tabela cabe um.</translation>
    </message>
    <message>
        <source>%1 may be at most %2. The table has no room for a limit on one route.</source>
        <translation>%1 pode ser no máximo %2. Na tabela não cabe um limite para uma só rota.</translation>
    </message>
    <message>
        <source>Nothing limits %1, and each unit of it improves the objective.</source>
        <translation>Nada limita %1, e cada unidade melhora o objetivo.</translation>
    </message>
    <message>
        <source>%1 and %2 both join %3 and %4. The table has one cell for each pair.</source>
        <translation>%1 e %2 ligam ambas %3 e %4. A tabela tem uma célula por par.</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>%1 decides which variables, constraints or bounds there are, so no tableau can follow it.</source>
        <translation>%1 decide quais variáveis, restrições ou limites existem, então nenhum tableau pode acompanhá-lo.</translation>
    </message>
    <message>
        <source>%1 multiplies a variable in %2. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 multiplica uma variável em %2. O ótimo é então uma curva, e não é feito de trechos retos.</translation>
    </message>
    <message>
        <source>The limits and costs are not linear in %1.</source>
        <translation>Os limites e os coeficientes do objetivo não são lineares em %1.</translation>
    </message>
    <message>
        <source>The model cannot be generated with another value of %1.</source>
        <translation>O modelo não pode ser gerado com outro valor de %1.</translation>
    </message>
    <message>
        <source>%1 changes both costs and limits. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 muda tanto coeficientes do objetivo quanto limites. O ótimo é então uma curva, e não é feito de trechos retos.</translation>
    </message>
    <message>
        <source>Whatever %1 is, the problem is infeasible or unbounded.</source>
        <translation>Qualquer que seja %1, o problema é inviável ou ilimitado.</translation>
    </message>
    <message>
        <source>What if %1 changes?</source>
        <translation>E se %1 mudar?</translation>
    </message>
    <message>
        <source>Write %1 for %2, which is %3 in the model.</source>
        <translation>Escrevemos %1 para %2, que no modelo vale %3.</translation>
    </message>
    <message>
        <source>No limit and no cost depends on it.</source>
        <translation>Nenhum limite nem coeficiente do objetivo depende dele.</translation>
    </message>
    <message>
        <source>The costs that depend on it are: %1.</source>
        <translation>Os coeficientes do objetivo que dependem dele são: %1.</translation>
    </message>
    <message>
        <source>The limits that depend on it are: %1.</source>
        <translation>Os limites que dependem dele são: %1.</translation>
    </message>
    <message>
        <source>That was found by generating the model at other values (%1 of them), and is taken to hold for all.</source>
        <translation>Isso foi obtido gerando o modelo com outros valores (%1 ao todo), e supõe-se válido para todos.</translation>
    </message>
    <message>
        <source>The optimum is linear in %1 for as long as one basis stays optimal. At each breakpoint, a pivot leads to the next basis.</source>
        <translation>O ótimo é linear em %1 enquanto uma base continuar ótima. Em cada ponto de quebra, um pivô leva à próxima base.</translation>
    </message>
    <message>
        <source>The last tableau at %1 = %2</source>
        <translation>O último tableau em %1 = %2</translation>
    </message>
    <message>
        <source>Back at %1 = %2, to go down</source>
        <translation>De volta a %1 = %2, para descer</translation>
    </message>
    <message>
        <source>The model&apos;s own value has no optimum. This is the nearest that has one.</source>
        <translation>O valor do modelo não tem ótimo. Este é o mais próximo que tem.</translation>
    </message>
    <message>
        <source>With this basis, %1 is %2 at %3.</source>
        <translation>Com esta base, %1 é %2 em %3.</translation>
    </message>
    <message>
        <source>It stays optimal while no entry of the objective&apos;s row changes its sign.</source>
        <translation>Ela continua ótima enquanto nenhum valor da linha do objetivo mudar de sinal.</translation>
    </message>
    <message>
        <source>It stays optimal while no value becomes negative.</source>
        <translation>Ela continua ótima enquanto nenhum valor ficar negativo.</translation>
    </message>
    <message>
        <source>No further breakpoint</source>
        <translation>Não há mais pontos de quebra</translation>
    </message>
    <message>
        <source>This equation and some others follow from each other, so its limit cannot change alone.</source>
        <translation>Esta equação e outras decorrem umas das outras, então seu limite não pode mudar sozinho.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 rises, so this basis stays optimal for ever.</source>
        <translation>Nada muda de sinal quando %1 sobe, então esta base fica ótima para sempre.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 falls, so this basis stays optimal for ever.</source>
        <translation>Nada muda de sinal quando %1 desce, então esta base fica ótima para sempre.</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 up</source>
        <translation>A próxima base, de %1 = %2 para cima</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 down</source>
        <translation>A próxima base, de %1 = %2 para baixo</translation>
    </message>
    <message>
        <source>The first to fail is that of %1: %2 holds only for %3.</source>
        <translation>A primeira condição a falhar é a de %1: %2 só vale para %3.</translation>
    </message>
    <message>
        <source>Your turn: where is the next breakpoint?</source>
        <translation>Sua vez: onde fica o próximo ponto de quebra?</translation>
    </message>
    <message>
        <source>Up to which %1 does this basis stay optimal?</source>
        <translation>Até qual %1, subindo, esta base continua ótima?</translation>
    </message>
    <message>
        <source>Down to which %1 does this basis stay optimal?</source>
        <translation>Até qual %1, descendo, esta base continua ótima?</translation>
    </message>
    <message>
        <source>Look at %1, which needs %2.</source>
        <translation>Observe %1, que precisa de %2.</translation>
    </message>
    <message>
        <source>A breakpoint at %1 = %2</source>
        <translation>Um ponto de quebra em %1 = %2</translation>
    </message>
    <message>
        <source>Beyond it %1 improves %2, and nothing limits it.</source>
        <translation>Além dele, %1 melhora %2, e nada a limita.</translation>
    </message>
    <message>
        <source>Beyond it %1 is negative, and no variable raises it.</source>
        <translation>Além dele, %1 é negativa, e nenhuma variável a aumenta.</translation>
    </message>
    <message>
        <source>So %1 enters, and by the ratio test %2 leaves.</source>
        <translation>Então %1 entra e, pelo teste da razão, %2 sai.</translation>
    </message>
    <message>
        <source>So %2 leaves, and by the dual ratio test %1 enters.</source>
        <translation>Então %2 sai e, pelo teste dual da razão, %1 entra.</translation>
    </message>
    <message>
        <source>This basis goes no further than where it began.</source>
        <translation>Esta base não vai além de onde começou.</translation>
    </message>
    <message>
        <source>Between two breakpoints the plan stays as it is, and only its worth changes.</source>
        <translation>Entre dois pontos de quebra o plano não muda; só muda o seu valor.</translation>
    </message>
    <message>
        <source>Between two breakpoints the shadow prices stay as they are, and give the slope.</source>
        <translation>Entre dois pontos de quebra os preços-sombra não mudam, e dão a inclinação.</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Pontos de quebra</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Não há nenhum.</translation>
    </message>
    <message>
        <source>There are too many pivots, so the outer pieces are missing.</source>
        <translation>Há pivôs demais, então faltam os trechos externos.</translation>
    </message>
    <message>
        <source>A sweep can still solve the model for each of some values.</source>
        <translation>Uma varredura ainda pode resolver o modelo para vários valores.</translation>
    </message>
    <message>
        <source>No exact analysis</source>
        <translation>Sem análise exata</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Row operation</source>
        <translation>Operação de linha</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razão</translation>
    </message>
    <message>
        <source>Non-basic</source>
        <translation>Não básica</translation>
    </message>
    <message>
        <source>In the row of %1</source>
        <translation>Na linha de %1</translation>
    </message>
    <message>
        <source>Your turn: entry %1 of %2</source>
        <translation>Sua vez: célula %1 de %2</translation>
    </message>
    <message>
        <source>What does the new row %1 have under %2?</source>
        <translation>O que a nova linha %1 tem sob %2?</translation>
    </message>
    <message>
        <source>What is the value of the new row %1?</source>
        <translation>Qual é o valor da nova linha %1?</translation>
    </message>
    <message>
        <source>Divide the old entry by the pivot: %1.</source>
        <translation>Divida o número antigo pelo pivô: %1.</translation>
    </message>
    <message>
        <source>From the old entry, take the row&apos;s entry in the pivot&apos;s column times the entry of the pivot&apos;s new row: %1.</source>
        <translation>Do número antigo, subtraia o dessa linha na coluna pivô vezes o da nova linha pivô: %1.</translation>
    </message>
    <message>
        <source>Nothing limits %1, but that proves nothing while an artificial variable is above 0. Take a variable that gains a multiple of M.</source>
        <translation>Nada limita %1, mas isso não prova nada enquanto uma variável artificial for maior que 0. Tome uma variável que ganhe um múltiplo de M.</translation>
    </message>
    <message>
        <source>%1 has a 0 in the objective, so raising it would not change %2.</source>
        <translation>%1 tem coeficiente 0 no objetivo, então aumentá-la não mudaria %2.</translation>
    </message>
    <message>
        <source>Each unit of %1 would lower %2 by %3, and the aim is to raise it.</source>
        <translation>Cada unidade de %1 reduziria %2 em %3, e o que se quer é aumentar esse valor.</translation>
    </message>
    <message>
        <source>Each unit of %1 would raise %2 by %3, and the aim is to lower it.</source>
        <translation>Cada unidade de %1 aumentaria %2 em %3, e o que se quer é reduzir esse valor.</translation>
    </message>
    <message>
        <source>%1 does not change as %2 grows, so it sets no limit. A pivot cannot be 0.</source>
        <translation>%1 não muda quando %2 cresce, então não impõe limite. Um pivô não pode ser 0.</translation>
    </message>
    <message>
        <source>%1 rises as %2 grows, so it sets no limit. Only a variable that falls can leave.</source>
        <translation>%1 aumenta quando %2 cresce, então não impõe limite. Só pode sair uma variável que diminui.</translation>
    </message>
    <message>
        <source>%1 reaches 0 only when %2 is %3. By then %4 would be %5, which is infeasible. Look for the least ratio.</source>
        <translation>%1 só chega a 0 quando %2 vale %3. Nesse ponto, %4 valeria %5, o que é inviável. Procure a menor razão.</translation>
    </message>
    <message>
        <source>%1 is %2, which is allowed. In the dual method, a variable leaves because it is negative.</source>
        <translation>%1 vale %2, o que é permitido. No método dual, uma variável sai por ser negativa.</translation>
    </message>
    <message>
        <source>%1 has no effect on %2, so it cannot bring it up to 0. A pivot cannot be 0.</source>
        <translation>%1 não tem efeito sobre %2, então não pode elevá-la até 0. Um pivô não pode ser 0.</translation>
    </message>
    <message>
        <source>%1 would make %2 more negative still. Only a variable that raises it can enter.</source>
        <translation>%1 tornaria %2 ainda mais negativa. Só pode entrar uma variável que a aumente.</translation>
    </message>
    <message>
        <source>The ratio of %1 is %2, which is not the least. Afterwards %3 could improve %4, so the basis would not be dual feasible.</source>
        <translation>A razão de %1 é %2, que não é a menor. Depois disso, %3 poderia melhorar %4, e a base não seria dual viável.</translation>
    </message>
    <message>
        <source>Your turn: which variable enters?</source>
        <translation>Sua vez: qual variável entra?</translation>
    </message>
    <message>
        <source>Your turn: which variable leaves?</source>
        <translation>Sua vez: qual variável sai?</translation>
    </message>
    <message>
        <source>Pick the row whose variable reaches 0 first as %1 grows.</source>
        <translation>Escolha a linha cuja variável chega primeiro a 0 quando %1 cresce.</translation>
    </message>
    <message>
        <source>Pick the column that raises %1 at the least loss to %2.</source>
        <translation>Escolha a coluna que aumenta %1 com a menor perda para %2.</translation>
    </message>
    <message>
        <source>Pick the row of a variable that makes the point infeasible.</source>
        <translation>Escolha a linha de uma variável que torna o ponto inviável.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would raise %1.</source>
        <translation>Escolha a coluna de uma variável que aumentaria %1.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would lower %1.</source>
        <translation>Escolha a coluna de uma variável que reduziria %1.</translation>
    </message>
    <message>
        <source>Not that one</source>
        <translation>Essa não</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correto</translation>
    </message>
    <message>
        <source>%1 enters the basis.</source>
        <translation>%1 entra na base.</translation>
    </message>
    <message>
        <source>%1 leaves the basis.</source>
        <translation>%1 sai da base.</translation>
    </message>
    <message>
        <source>There is no such variable.</source>
        <translation>Essa variável não existe.</translation>
    </message>
    <message>
        <source>%1 is in the basis already. Only a non-basic variable can enter.</source>
        <translation>%1 já está na base. Só uma variável não básica pode entrar.</translation>
    </message>
    <message>
        <source>maximize %1</source>
        <translation>maximizar %1</translation>
    </message>
    <message>
        <source>minimize %1</source>
        <translation>minimizar %1</translation>
    </message>
    <message>
        <source>Every variable is at least 0 already.</source>
        <translation>Todas as variáveis já são não negativas.</translation>
    </message>
    <message>
        <source>The bounds are %1.</source>
        <translation>Os limites são %1.</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>At least 0</source>
        <translation>Não negativas</translation>
    </message>
    <message>
        <source>The revised method keeps only B⁻¹, the inverse of the basic columns. It gives the values B⁻¹b, and with the basic costs the prices y.</source>
        <translation>O método revisado guarda apenas B⁻¹, a inversa das colunas básicas. Ela dá os valores B⁻¹b e, com os coeficientes básicos, os preços y.</translation>
    </message>
    <message>
        <source>Below, each other variable has its cost c and its column a as the equations state them. One unit of it changes the objective by c − y a.</source>
        <translation>Abaixo, cada outra variável tem seu coeficiente c e sua coluna a, como estão nas equações. Uma unidade dela muda o objetivo em c − y a.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>A primeira linha tem os termos do objetivo passados para a esquerda, então um valor negativo nela indica um modo de aumentá-lo.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>A primeira linha tem os termos do objetivo passados para a esquerda, então um valor positivo nela indica um modo de reduzi-lo.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>A última linha tem os termos do objetivo passados para a esquerda, então um valor negativo nela indica um modo de aumentá-lo.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>A última linha tem os termos do objetivo passados para a esquerda, então um valor positivo nela indica um modo de reduzi-lo.</translation>
    </message>
    <message>
        <source>The row operations that make B⁻¹a into a unit column have made the old inverse into the new one.</source>
        <translation>As operações de linha que tornam B⁻¹a uma coluna unitária transformaram a inversa antiga na nova.</translation>
    </message>
    <message>
        <source>This is the model with its data filled in. The simplex method needs it in standard form: only equations, and every variable at least 0.</source>
        <translation>Este é o modelo com os dados preenchidos. O método simplex precisa dele na forma padrão: apenas equações, e todas as variáveis não negativas.</translation>
    </message>
    <message>
        <source>The short names are: %1.</source>
        <translation>Os nomes curtos são: %1.</translation>
    </message>
    <message>
        <source>Standard form: the variables</source>
        <translation>Forma padrão: as variáveis</translation>
    </message>
    <message>
        <source>A variable with a lower bound other than 0 is measured from that bound.</source>
        <translation>Uma variável com limite inferior diferente de 0 é medida a partir desse limite.</translation>
    </message>
    <message>
        <source>A variable with only an upper bound is measured downwards from it.</source>
        <translation>Uma variável que só tem limite superior é medida a partir dele, para baixo.</translation>
    </message>
    <message>
        <source>A free variable is the difference of two that are at least 0.</source>
        <translation>Uma variável livre é a diferença de duas variáveis não negativas.</translation>
    </message>
    <message>
        <source>A fixed variable is replaced by its value.</source>
        <translation>Uma variável fixa é substituída pelo seu valor.</translation>
    </message>
    <message>
        <source>Standard form: the equations</source>
        <translation>Forma padrão: as equações</translation>
    </message>
    <message>
        <source>The upper bound of a variable becomes a constraint of its own.</source>
        <translation>O limite superior de uma variável torna-se uma restrição à parte.</translation>
    </message>
    <message>
        <source>A range becomes two constraints, one for each end.</source>
        <translation>Um intervalo torna-se duas restrições, uma para cada extremo.</translation>
    </message>
    <message>
        <source>An equality is an equation already.</source>
        <translation>Uma igualdade já é uma equação.</translation>
    </message>
    <message>
        <source>An equality becomes two constraints, one with ≥ and one with ≤.</source>
        <translation>Uma igualdade torna-se duas restrições, uma com ≥ e outra com ≤.</translation>
    </message>
    <message>
        <source>A ≤ constraint gets a slack variable s, which takes up what is left unused.</source>
        <translation>Uma restrição ≤ ganha uma variável de folga s, que absorve o que fica sem uso.</translation>
    </message>
    <message>
        <source>A ≥ constraint has a surplus variable s subtracted, which is the excess over its limit.</source>
        <translation>De uma restrição ≥ subtrai-se uma variável de excesso s, que é o quanto ela passa do limite.</translation>
    </message>
    <message>
        <source>Multiplying by −1 gives a positive right side, or an s with a plus, in: %1.</source>
        <translation>Multiplicar por −1 dá um lado direito positivo, ou um s com sinal de mais, em: %1.</translation>
    </message>
    <message>
        <source>The dual method needs every s with a plus, so these are multiplied by −1: %1.</source>
        <translation>O método dual precisa de todo s com sinal de mais, então estas são multiplicadas por −1: %1.</translation>
    </message>
    <message>
        <source>There is no constraint, and so there is no equation.</source>
        <translation>Não há nenhuma restrição e, portanto, nenhuma equação.</translation>
    </message>
    <message>
        <source>Artificial variables</source>
        <translation>Variáveis artificiais</translation>
    </message>
    <message>
        <source>To start, each equation needs a variable of its own with a plus. Where no slack can serve, an artificial variable a is added.</source>
        <translation>Para começar, cada equação precisa de uma variável só sua, com sinal de mais. Onde nenhuma folga serve, acrescenta-se uma variável artificial a.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So phase one minimizes their sum, %1.</source>
        <translation>As equações só dizem o mesmo que o modelo quando toda variável a vale 0. Por isso a fase 1 minimiza a soma delas, %1.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So each unit of an a worsens %1 by M, which is larger than any other number.</source>
        <translation>As equações dizem o mesmo que o modelo só quando todo a é 0. Por isso cada unidade de um a piora %1 em M, que é maior que qualquer outro número.</translation>
    </message>
    <message>
        <source>Big M: the equations as they stand</source>
        <translation>M grande: as equações como estão</translation>
    </message>
    <message>
        <source>The artificial variables and the slacks with a plus are basic. All others are 0, which is the point %1.</source>
        <translation>As variáveis artificiais e as folgas com sinal de mais são básicas. Todas as outras valem 0, o que dá o ponto %1.</translation>
    </message>
    <message>
        <source>A basic variable must have 0 in the objective, but each a has M there.</source>
        <translation>Uma variável básica deve ter 0 no objetivo, mas cada a tem M ali.</translation>
    </message>
    <message>
        <source>Big M: the first basis</source>
        <translation>M grande: a primeira base</translation>
    </message>
    <message>
        <source>M times the row of each a was used to remove that a from the objective, so %1 starts at %2.</source>
        <translation>Usou-se M vezes a linha de cada a para tirar esse a do objetivo, então %1 começa em %2.</translation>
    </message>
    <message>
        <source>To compare two entries, look at their multiples of M first.</source>
        <translation>Para comparar dois valores, olhe primeiro seus múltiplos de M.</translation>
    </message>
    <message>
        <source>All the ranges</source>
        <translation>Todos os intervalos</translation>
    </message>
    <message>
        <source>Each range holds while all other numbers stay as they are. Beyond it another basis is optimal, and parametric analysis goes on from there.</source>
        <translation>Cada intervalo vale enquanto os demais números não mudarem. Além dele outra base é ótima, e a análise paramétrica continua dali.</translation>
    </message>
    <message>
        <source>The first basis</source>
        <translation>A base inicial</translation>
    </message>
    <message>
        <source>Each equation is solved for one basic variable, at first its slack. All other variables are non-basic, and are 0.</source>
        <translation>Em cada equação isola-se uma variável básica, de início a sua folga. Todas as outras variáveis são não básicas e valem 0.</translation>
    </message>
    <message>
        <source>No value is negative, so this is a feasible corner: %1, where %2 is %3.</source>
        <translation>Nenhum valor é negativo, então este é um vértice viável: %1, onde %2 vale %3.</translation>
    </message>
    <message>
        <source>The slacks are basic and all other variables are 0, which is the point %1.</source>
        <translation>As folgas são básicas e todas as outras variáveis valem 0, o que dá o ponto %1.</translation>
    </message>
    <message>
        <source>No variable could improve %1, so the basis is dual feasible. The dual method keeps it so, and removes negative values one by one.</source>
        <translation>Nenhuma variável poderia melhorar %1, então a base é dual viável. O método dual a mantém assim e elimina os valores negativos um a um.</translation>
    </message>
    <message>
        <source>The dual method must start where no variable could improve %1. Here %2 could, so a phase one comes first.</source>
        <translation>O método dual deve começar onde nenhuma variável possa melhorar %1. Aqui isso é possível com %2, então antes vem uma fase 1.</translation>
    </message>
    <message>
        <source>No work for the dual method</source>
        <translation>Nada a fazer para o método dual</translation>
    </message>
    <message>
        <source>The dual method removes negative values, and there are none, so the primal method goes on from here. To see it work, try a model that minimizes a cost under ≥ constraints.</source>
        <translation>O método dual elimina valores negativos, e não há nenhum, então o método primal segue daqui. Para vê-lo em ação, tente um modelo que minimize um custo com restrições ≥.</translation>
    </message>
    <message>
        <source>Phase one: the first basis</source>
        <translation>Fase 1: a base inicial</translation>
    </message>
    <message>
        <source>Written in the non-basic variables, %1 starts at %2. When it is 0, the point is feasible.</source>
        <translation>Em função das variáveis não básicas, %1 começa em %2. Quando chegar a 0, o ponto será viável.</translation>
    </message>
    <message>
        <source>Phase one: a stand-in objective</source>
        <translation>Fase 1: um objetivo provisório</translation>
    </message>
    <message>
        <source>For now %1 stands in for %2. It has the same terms, but the sign of each that could improve it is reversed.</source>
        <translation>Por enquanto, %1 fica no lugar de %2. Tem os mesmos termos, mas com o sinal trocado em cada um que poderia melhorá-lo.</translation>
    </message>
    <message>
        <source>That makes the basis dual feasible, so the dual method can look for a feasible corner.</source>
        <translation>Isso torna a base dual viável, e o método dual pode procurar um vértice viável.</translation>
    </message>
    <message>
        <source>An artificial variable is still basic</source>
        <translation>Uma variável artificial ainda é básica</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before M can be dropped.</source>
        <translation>%1 é 0, mas deve sair da base antes que M possa ser descartado.</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before phase two.</source>
        <translation>%1 vale 0, mas precisa sair da base antes da fase 2.</translation>
    </message>
    <message>
        <source>Any true variable in its row can replace it without moving the point. The first is %1.</source>
        <translation>Qualquer variável não artificial de sua linha pode substituí-la sem mover o ponto. A primeira é %1.</translation>
    </message>
    <message>
        <source>Redundant equation</source>
        <translation>Equação redundante</translation>
    </message>
    <message>
        <source>Its row has no true variable left, so it follows from the others.</source>
        <translation>Não resta nenhuma variável não artificial em sua linha, então ela decorre das outras.</translation>
    </message>
    <message>
        <source>A row is dropped</source>
        <translation>Uma linha é descartada</translation>
    </message>
    <message>
        <source>The row of %1 said nothing new.</source>
        <translation>A linha de %1 não dizia nada de novo.</translation>
    </message>
    <message>
        <source>M is dropped</source>
        <translation>M é descartado</translation>
    </message>
    <message>
        <source>The artificial variables are all 0 and are dropped. The corner %1 is feasible.</source>
        <translation>Todas as variáveis artificiais valem 0 e são descartadas. O vértice %1 é viável.</translation>
    </message>
    <message>
        <source>Phase two</source>
        <translation>Fase 2</translation>
    </message>
    <message>
        <source>No value is negative, so the corner %1 is feasible. The primal method takes over.</source>
        <translation>Nenhum valor é negativo, então o vértice %1 é viável. O método primal assume.</translation>
    </message>
    <message>
        <source>The true objective returns, written in the non-basic variables: %1 is %2.</source>
        <translation>O objetivo original volta, escrito em função das variáveis não básicas: %1 vale %2.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 enters</source>
        <translation>Pivoteamento %1: %2 entra</translation>
    </message>
    <message>
        <source>Each unit of %1 raises %2 by %3.</source>
        <translation>Cada unidade de %1 aumenta %2 em %3.</translation>
    </message>
    <message>
        <source>Each unit of %1 lowers %2 by %3.</source>
        <translation>Cada unidade de %1 reduz %2 em %3.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Bland&apos;s rule would take %1.</source>
        <translation>É uma escolha válida, embora a regra de Bland escolhesse %1.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Dantzig&apos;s rule would take %1.</source>
        <translation>É uma escolha válida, embora a regra de Dantzig escolhesse %1.</translation>
    </message>
    <message>
        <source>No other variable improves it.</source>
        <translation>Nenhuma outra variável melhora o objetivo.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it by a multiple of M.</source>
        <translation>A regra de Bland toma a primeira variável que o melhora em um múltiplo de M.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it.</source>
        <translation>A regra de Bland escolhe a primeira variável que melhora o objetivo.</translation>
    </message>
    <message>
        <source>No other variable does as much, so Dantzig&apos;s rule takes it.</source>
        <translation>Nenhuma outra variável rende tanto, então a regra de Dantzig a escolhe.</translation>
    </message>
    <message>
        <source>It is the first of those that do the most, so Dantzig&apos;s rule takes it.</source>
        <translation>É a primeira das que mais rendem, então a regra de Dantzig a escolhe.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 leaves</source>
        <translation>Pivoteamento %1: %2 sai</translation>
    </message>
    <message>
        <source>The ratio test: as %1 grows, each basic variable that falls sets a limit, which is its value divided by its fall for each unit.</source>
        <translation>O teste da razão: quando %1 cresce, cada variável básica que diminui impõe um limite, que é o seu valor dividido pela sua queda por unidade.</translation>
    </message>
    <message>
        <source>The least is %1: there %2 is 0, so it leaves the basis.</source>
        <translation>A menor razão é %1: nesse ponto %2 vale 0, e por isso sai da base.</translation>
    </message>
    <message>
        <source>There is a tie (%1), and the first variable is taken.</source>
        <translation>Há um empate (%1), e escolhe-se a primeira variável.</translation>
    </message>
    <message>
        <source>There is a tie (%1), so any of them may leave.</source>
        <translation>Há um empate (%1), então qualquer uma delas pode sair.</translation>
    </message>
    <message>
        <source>Degenerate pivot</source>
        <translation>Pivoteamento degenerado</translation>
    </message>
    <message>
        <source>%1 is 0 already, so %2 cannot grow. The basis will change, but the point will not.</source>
        <translation>%1 já vale 0, então %2 não pode crescer. A base vai mudar, mas o ponto não.</translation>
    </message>
    <message>
        <source>Several variables reach 0 together and only one leaves, so the next basis has a basic variable that is 0.</source>
        <translation>Várias variáveis chegam a 0 juntas e só uma sai, então a próxima base terá uma variável básica igual a 0.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that is negative.</source>
        <translation>A regra de Bland escolhe a primeira variável negativa.</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule takes the most negative value.</source>
        <translation>A regra de Dantzig escolhe o valor mais negativo.</translation>
    </message>
    <message>
        <source>Dual degenerate pivot</source>
        <translation>Pivoteamento dual degenerado</translation>
    </message>
    <message>
        <source>The ratio is 0, so %1 will not change.</source>
        <translation>A razão é 0, então %1 não vai mudar.</translation>
    </message>
    <message>
        <source>Dual degeneracy</source>
        <translation>Degeneração dual</translation>
    </message>
    <message>
        <source>Several variables tie for the least ratio. Those that stay non-basic will have a 0 in the objective.</source>
        <translation>Várias variáveis empatam na menor razão. As que continuarem não básicas terão coeficiente 0 no objetivo.</translation>
    </message>
    <message>
        <source>The point is %1, and %2 stays at %3.</source>
        <translation>O ponto é %1, e %2 continua em %3.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has risen from %3 to %4.</source>
        <translation>O ponto agora é %1, e %2 subiu de %3 para %4.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has fallen from %3 to %4.</source>
        <translation>O ponto agora é %1, e %2 caiu de %3 para %4.</translation>
    </message>
    <message>
        <source>After pivot %1</source>
        <translation>Após o pivoteamento %1</translation>
    </message>
    <message>
        <source>The row of %1 was solved for %2, and then used to remove %2 from every other row.</source>
        <translation>Isolou-se %2 na linha de %1, que depois foi usada para eliminar %2 de todas as outras linhas.</translation>
    </message>
    <message>
        <source>No non-basic variable improves %1, so no feasible point is better.</source>
        <translation>Nenhuma variável não básica melhora %1, então nenhum ponto viável é melhor.</translation>
    </message>
    <message>
        <source>No value is negative, and still no variable improves %1.</source>
        <translation>Nenhum valor é negativo, e continua não havendo variável que melhore %1.</translation>
    </message>
    <message>
        <source>The shadow prices that are not 0 are: %1.</source>
        <translation>Os preços-sombra diferentes de 0 são: %1.</translation>
    </message>
    <message>
        <source>%1 could enter without changing %2, which leads to other optimal points.</source>
        <translation>%1 poderia entrar sem mudar %2, o que leva a outros pontos ótimos.</translation>
    </message>
    <message>
        <source>%1 is basic and yet 0, so other shadow prices may fit as well.</source>
        <translation>%1 é básica, mas vale 0, então outros preços-sombra também podem servir.</translation>
    </message>
    <message>
        <source>No variable leaves</source>
        <translation>Nenhuma variável sai</translation>
    </message>
    <message>
        <source>As %1 grows, no basic variable falls, so the ratio test finds no limit.</source>
        <translation>Quando %1 cresce, nenhuma variável básica diminui, então o teste da razão não encontra limite.</translation>
    </message>
    <message>
        <source>%1 improves without end from the point %2, along the direction %3.</source>
        <translation>%1 melhora indefinidamente a partir do ponto %2, na direção %3.</translation>
    </message>
    <message>
        <source>No point within the variables&apos; bounds satisfies all of: %1.</source>
        <translation>Nenhum ponto dentro dos limites das variáveis satisfaz ao mesmo tempo: %1.</translation>
    </message>
    <message>
        <source>M stays in the objective</source>
        <translation>M permanece no objetivo</translation>
    </message>
    <message>
        <source>No variable improves %1 by a multiple of M, yet it is %2. So the equations cannot hold without an artificial variable.</source>
        <translation>Nenhuma variável melhora %1 em um múltiplo de M, mas ele vale %2. Então as equações não valem sem uma variável artificial.</translation>
    </message>
    <message>
        <source>Phase one fails</source>
        <translation>A fase 1 falha</translation>
    </message>
    <message>
        <source>No variable lowers %1 any further, yet it is %2 and not 0. So the equations cannot hold without an artificial variable.</source>
        <translation>Nenhuma variável reduz mais %1, que ainda vale %2, e não 0. Logo, as equações não podem ser satisfeitas sem uma variável artificial.</translation>
    </message>
    <message>
        <source>The same basis again</source>
        <translation>A mesma base de novo</translation>
    </message>
    <message>
        <source>The last %1 pivots were all degenerate, and have led back to the basis that they began with.</source>
        <translation>Os últimos %1 pivoteamentos foram todos degenerados e levaram de volta à base de onde partiram.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Ciclagem</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule would repeat these pivots for ever. Bland&apos;s rule never cycles.</source>
        <translation>A regra de Dantzig repetiria esses pivoteamentos para sempre. A regra de Bland nunca entra em ciclo.</translation>
    </message>
    <message>
        <source>The same choices would go round for ever. Bland&apos;s rule never cycles.</source>
        <translation>As mesmas escolhas se repetiriam para sempre. A regra de Bland nunca entra em ciclo.</translation>
    </message>
    <message>
        <source>Too many pivots</source>
        <translation>Pivoteamentos demais</translation>
    </message>
    <message>
        <source>The steps stop after %1 pivots. Another rule may need fewer.</source>
        <translation>Os passos param após %1 pivoteamentos. Outra regra pode precisar de menos.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is basic, so Δ times its row is added to the objective&apos;s row, where no entry may change its sign.</source>
        <translation>Suponha que o coeficiente de %1 mude em Δ. Ela é básica, então Δ vezes a sua linha é somado à do objetivo, onde nenhum valor pode mudar de sinal.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is not basic, so only its own entry in the objective&apos;s row changes, and that must keep its sign.</source>
        <translation>Suponha que o coeficiente de %1 mude em Δ. Ela não é básica, então só muda o seu próprio valor na linha do objetivo, que deve manter o sinal.</translation>
    </message>
    <message>
        <source>%1 is fixed, so its cost cannot change the plan.</source>
        <translation>%1 é fixa, então seu coeficiente não pode mudar o plano.</translation>
    </message>
    <message>
        <source>Let the limit of %1 change by Δ. The column of %2 shows how each value changes, and none may become negative.</source>
        <translation>Suponha que o limite de %1 mude em Δ. A coluna de %2 mostra como cada valor muda, e nenhum pode ficar negativo.</translation>
    </message>
    <message>
        <source>The range of the cost of %1</source>
        <translation>O intervalo do coeficiente de %1</translation>
    </message>
    <message>
        <source>The range of the limit of %1</source>
        <translation>O intervalo do limite de %1</translation>
    </message>
    <message>
        <source>So %1, which gives %2.</source>
        <translation>Então %1, o que dá %2.</translation>
    </message>
    <message>
        <source>The plan stays optimal for costs from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>O plano continua ótimo para coeficientes de %1 a %2, e cada unidade muda %3 em %4.</translation>
    </message>
    <message>
        <source>The basis stays optimal for limits from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>A base continua ótima para limites de %1 a %2, e cada unidade muda %3 em %4.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Not a number</source>
        <translation>Não é um número</translation>
    </message>
    <message>
        <source>Type a whole number, a decimal, or a fraction such as -7/2.</source>
        <translation>Digite um inteiro, um decimal ou uma fração como -7/2.</translation>
    </message>
    <message>
        <source>Nearly</source>
        <translation>Quase</translation>
    </message>
    <message>
        <source>That is close, but not exact. Give it as a fraction.</source>
        <translation>Está perto, mas não é exato. Escreva como fração.</translation>
    </message>
    <message>
        <source>Mind the sign</source>
        <translation>Atenção ao sinal</translation>
    </message>
    <message>
        <source>Not that number</source>
        <translation>Não é esse número</translation>
    </message>
    <message>
        <source>%1 (all others 0)</source>
        <translation>%1 (as demais valem 0)</translation>
    </message>
    <message>
        <source>As a decimal, %1.</source>
        <translation>Em decimais, %1.</translation>
    </message>
    <message>
        <source>this needs a strict comparison of values that are not whole numbers, so they are kept at least %1 apart</source>
        <translation>isto exige uma comparação estrita de valores não inteiros, por isso eles ficam separados por pelo menos %1</translation>
    </message>
    <message>
        <source>a linear problem has no &apos;&lt;&apos; or &apos;&gt;&apos;, and the opposite of &apos;&lt;=&apos; is &apos;&gt;&apos;</source>
        <translation>um problema linear não tem &apos;&lt;&apos; nem &apos;&gt;&apos;, e o contrário de &apos;&lt;=&apos; é &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>%1 can take no value: nothing in this set is within its bounds</source>
        <translation>%1 não pode assumir nenhum valor: nada neste conjunto está dentro dos seus limites</translation>
    </message>
    <message>
        <source>%1 needs an upper bound, so that this part of %2 can be made linear</source>
        <translation>%1 precisa de um limite superior para que esta parte de %2 possa ser linearizada</translation>
    </message>
    <message>
        <source>%1 needs a lower bound, so that this part of %2 can be made linear</source>
        <translation>%1 precisa de um limite inferior para que esta parte de %2 possa ser linearizada</translation>
    </message>
    <message>
        <source>give &apos;%1&apos; a bound with &apos;%2&apos; here, as tight as you can: the big M comes from it</source>
        <translation>dê aqui a &apos;%1&apos; um limite com &apos;%2&apos;, o mais justo possível: é dele que vem o M grande</translation>
    </message>
    <message>
        <source>this product is not linear: neither %1 nor %2 is binary</source>
        <translation>este produto não é linear: nem %1 nem %2 é binária</translation>
    </message>
    <message>
        <source>this product is not linear: neither factor is binary</source>
        <translation>este produto não é linear: nenhum fator é binário</translation>
    </message>
    <message>
        <source>a product of variables can be made linear only if one of them is binary</source>
        <translation>um produto de variáveis só pode ser linearizado se uma delas for binária</translation>
    </message>
    <message>
        <source>The file holds the task, the starting files and the numbers of every version. It holds nothing of the key.</source>
        <translation>O arquivo contém o enunciado, os arquivos iniciais e os números de cada versão. Não contém nada do gabarito.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. It holds the numbers and the optimal value of every version, and anyone who opens it in an editor can read them.</source>
        <translation>O arquivo não contém o texto do gabarito. Contém os números e o valor ótimo de cada versão, e quem o abrir em um editor pode lê-los.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text or its names. For every version it holds the optimal value and all coefficients, limits and bounds. Check does not show them, but anyone who opens the file in an editor can rebuild a correct model from them.</source>
        <translation>O arquivo não contém o texto do gabarito nem seus nomes. Para cada versão, contém o valor ótimo e todos os coeficientes, limites e limitantes. Verificar não os mostra, mas quem abrir o arquivo em um editor pode reconstruir com eles um modelo correto.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. For every version it holds the names of the constraints, the optimal value and all coefficients, limits and bounds. Check shows only the names, but anyone who opens the file in an editor can rebuild a correct model.</source>
        <translation>O arquivo não contém o texto do gabarito. Para cada versão, contém os nomes das restrições, o valor ótimo e todos os coeficientes, limites e limitantes. Verificar mostra só os nomes, mas quem abrir o arquivo em um editor pode reconstruir um modelo correto.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is there already, and is not the work of %2; choose another folder</source>
        <translation>&apos;%1&apos; já existe e não é o trabalho de %2; escolha outra pasta</translation>
    </message>
    <message>
        <source>the model does not run</source>
        <translation>o modelo não executa</translation>
    </message>
    <message>
        <source>the result is the key&apos;s; this assignment checks nothing else</source>
        <translation>o resultado é o do gabarito; esta tarefa não verifica mais nada</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an assignment, or it is cut short</source>
        <translation>&apos;%1&apos; não é uma tarefa, ou está incompleto</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; needs a later release of this program</source>
        <translation>a tarefa &apos;%1&apos; precisa de uma versão mais recente deste programa</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is damaged (%2)</source>
        <translation>a tarefa &apos;%1&apos; está danificada (%2)</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is larger than %2 MB</source>
        <translation>a tarefa &apos;%1&apos; tem mais de %2 MB</translation>
    </message>
    <message>
        <source>{{%1}} is not among the numbers that differ for each student</source>
        <translation>{{%1}} não está entre os números que mudam para cada estudante</translation>
    </message>
    <message>
        <source>the assignment needs a title</source>
        <translation>a tarefa precisa de um título</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a starting file; those are .mod, .dat, .csv and .txt files</source>
        <translation>&apos;%1&apos; não pode ser um arquivo inicial; esses são arquivos .mod, .dat, .csv e .txt</translation>
    </message>
    <message>
        <source>two starting files are called &apos;%1&apos;</source>
        <translation>dois arquivos iniciais se chamam &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the starting file &apos;%1&apos; holds the key</source>
        <translation>o arquivo inicial &apos;%1&apos; contém o gabarito</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 aparece duas vezes na lista</translation>
    </message>
    <message>
        <source>the key is too large for hints; let Check compare the optimal value</source>
        <translation>o gabarito é grande demais para dicas; faça Verificar comparar o valor ótimo</translation>
    </message>
    <message>
        <source>the assignment would be too large; ask for fewer versions, or for no hints</source>
        <translation>a tarefa ficaria grande demais; peça menos versões, ou nenhuma dica</translation>
    </message>
    <message>
        <source>the key has no optimum with any of the numbers that were drawn; narrow the ranges</source>
        <translation>o gabarito não tem ótimo com nenhum dos números sorteados; reduza os intervalos</translation>
    </message>
    <message>
        <source>no feasible plan</source>
        <translation>um conjunto viável vazio</translation>
    </message>
    <message>
        <source>an unbounded objective</source>
        <translation>um objetivo ilimitado</translation>
    </message>
    <message>
        <source>the optimum %1</source>
        <translation>o ótimo %1</translation>
    </message>
    <message>
        <source>the same feasible set as the key, and %1 times its objective</source>
        <translation>o mesmo conjunto viável do gabarito, e %1 vezes o seu objetivo</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key, in other units</source>
        <translation>o mesmo conjunto viável e objetivo do gabarito, em outras unidades</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key</source>
        <translation>o mesmo conjunto viável e objetivo do gabarito</translation>
    </message>
    <message>
        <source>%1, after substituting for %2</source>
        <translation>%1, após substituir %2</translation>
    </message>
    <message>
        <source>%1; the number of variables is %2, and the key&apos;s is %3</source>
        <translation>%1; o número de variáveis é %2, e o do gabarito é %3</translation>
    </message>
    <message>
        <source>the key has more variables; check what has to be decided</source>
        <translation>o gabarito tem mais variáveis; verifique o que precisa ser decidido</translation>
    </message>
    <message>
        <source>the key has fewer variables; check what has to be decided</source>
        <translation>o gabarito tem menos variáveis; verifique o que precisa ser decidido</translation>
    </message>
    <message>
        <source>fewer variables than the key</source>
        <translation>menos variáveis que o gabarito</translation>
    </message>
    <message>
        <source>more variables than the key</source>
        <translation>mais variáveis que o gabarito</translation>
    </message>
    <message>
        <source>the model has %1, like the key, but is not shown to be equivalent</source>
        <translation>o modelo tem %1, como o gabarito, mas não foi demonstrado que é equivalente</translation>
    </message>
    <message>
        <source>the model has %1, but the key has %2</source>
        <translation>o modelo tem %1, mas o gabarito tem %2</translation>
    </message>
    <message>
        <source>the model has %1, unlike the key</source>
        <translation>o modelo tem %1, ao contrário do gabarito</translation>
    </message>
    <message>
        <source>%1; a model of this size is compared by its optimum only</source>
        <translation>%1; um modelo deste tamanho só é comparado pelo seu ótimo</translation>
    </message>
    <message>
        <source>%1; the comparison ran out of time</source>
        <translation>%1; o tempo da comparação se esgotou</translation>
    </message>
    <message>
        <source>the model is far from the key; with %1, %2</source>
        <translation>o modelo está longe do gabarito; com %1, %2</translation>
    </message>
    <message>
        <source>the model is far from the key; read the task again</source>
        <translation>o modelo está longe do gabarito; leia o enunciado de novo</translation>
    </message>
    <message>
        <source>a model far from the key</source>
        <translation>um modelo longe do gabarito</translation>
    </message>
    <message>
        <source>the model has no objective</source>
        <translation>o modelo não tem objetivo</translation>
    </message>
    <message>
        <source>the objective is minimized, and should be maximized</source>
        <translation>o objetivo é minimizado, e deveria ser maximizado</translation>
    </message>
    <message>
        <source>the objective is maximized, and should be minimized</source>
        <translation>o objetivo é maximizado, e deveria ser minimizado</translation>
    </message>
    <message>
        <source>check the direction of the objective</source>
        <translation>verifique o sentido do objetivo</translation>
    </message>
    <message>
        <source>the objective is optimized the wrong way</source>
        <translation>o objetivo é otimizado no sentido errado</translation>
    </message>
    <message>
        <source>in the objective, %1</source>
        <translation>no objetivo, %1</translation>
    </message>
    <message>
        <source>a wrong coefficient in the objective</source>
        <translation>um coeficiente errado no objetivo</translation>
    </message>
    <message>
        <source>the constant term is %1, and should be %2</source>
        <translation>o termo constante é %1, e deveria ser %2</translation>
    </message>
    <message>
        <source>check the constant term</source>
        <translation>verifique o termo constante</translation>
    </message>
    <message>
        <source>a wrong constant in the objective</source>
        <translation>uma constante errada no objetivo</translation>
    </message>
    <message>
        <source>check whether %1 must be a whole number</source>
        <translation>verifique se %1 precisa ser um número inteiro</translation>
    </message>
    <message>
        <source>%1 is not declared integer, as it is in the key</source>
        <translation>%1 não é declarada inteira, como é no gabarito</translation>
    </message>
    <message>
        <source>%1 is not integer</source>
        <translation>%1 não é inteira</translation>
    </message>
    <message>
        <source>%1 is integer, but the key allows fractions</source>
        <translation>%1 é inteira, mas o gabarito admite frações</translation>
    </message>
    <message>
        <source>%1 is integer without need</source>
        <translation>%1 é inteira sem necessidade</translation>
    </message>
    <message>
        <source>%1 is an inequality, and should be an equation</source>
        <translation>%1 é uma desigualdade, e deveria ser uma equação</translation>
    </message>
    <message>
        <source>check whether %1 should be an equation</source>
        <translation>verifique se %1 deve ser uma equação</translation>
    </message>
    <message>
        <source>%1 is not an equation</source>
        <translation>%1 não é uma equação</translation>
    </message>
    <message>
        <source>%1 can be negative, and needs &gt;= 0</source>
        <translation>%1 pode ser negativa, e precisa de &gt;= 0</translation>
    </message>
    <message>
        <source>%1 should be at least %2</source>
        <translation>%1 deveria ser pelo menos %2</translation>
    </message>
    <message>
        <source>%1 should be at most %2</source>
        <translation>%1 deveria ser no máximo %2</translation>
    </message>
    <message>
        <source>check the bounds of %1</source>
        <translation>verifique os limitantes de %1</translation>
    </message>
    <message>
        <source>a bound of %1 is missing</source>
        <translation>falta um limitante de %1</translation>
    </message>
    <message>
        <source>nothing limits %1</source>
        <translation>nada limita %1</translation>
    </message>
    <message>
        <source>nothing ensures %1</source>
        <translation>nada garante %1</translation>
    </message>
    <message>
        <source>a constraint is missing</source>
        <translation>falta uma restrição</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>falta %1</translation>
    </message>
    <message>
        <source>a constraint is missing or too loose</source>
        <translation>falta uma restrição, ou ela é frouxa demais</translation>
    </message>
    <message>
        <source>check how you model %1</source>
        <translation>verifique como você modela %1</translation>
    </message>
    <message>
        <source>%1 is modelled otherwise</source>
        <translation>%1 é modelada de outra forma</translation>
    </message>
    <message>
        <source>%1 is an equation, and should be an inequality</source>
        <translation>%1 é uma equação, e deveria ser uma desigualdade</translation>
    </message>
    <message>
        <source>%1 is an equation</source>
        <translation>%1 é uma equação</translation>
    </message>
    <message>
        <source>a constraint that is too strict</source>
        <translation>uma restrição rígida demais</translation>
    </message>
    <message>
        <source>%1 forbids a plan that the task allows</source>
        <translation>%1 proíbe um plano que o enunciado permite</translation>
    </message>
    <message>
        <source>the model allows %1, which breaks the key&apos;s bound on %2</source>
        <translation>o modelo permite %1, o que viola o limitante de %2 no gabarito</translation>
    </message>
    <message>
        <source>the model allows %1, which the key&apos;s %2 forbids</source>
        <translation>o modelo permite %1, o que %2 proíbe no gabarito</translation>
    </message>
    <message>
        <source>the bound on %1 forbids %2, which the key allows</source>
        <translation>o limitante de %1 proíbe %2, o que o gabarito permite</translation>
    </message>
    <message>
        <source>%1 forbids %2, which the key allows</source>
        <translation>%1 proíbe %2, o que o gabarito permite</translation>
    </message>
    <message>
        <source>the plan in which all variables are 0</source>
        <translation>o plano em que todas as variáveis são 0</translation>
    </message>
    <message>
        <source>%1 with all else 0</source>
        <translation>%1 com todo o resto em 0</translation>
    </message>
    <message>
        <source>a plan with %1</source>
        <translation>um plano com %1</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Equivalente</translation>
    </message>
    <message>
        <source>Same optimum</source>
        <translation>Mesmo ótimo</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Diferente</translation>
    </message>
    <message>
        <source>Does not run</source>
        <translation>Não executa</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>linha %1: %2</translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation>em %1, %2</translation>
    </message>
    <message>
        <source>the limit of %1 is %2, and should be %3</source>
        <translation>o limite de %1 é %2, e deveria ser %3</translation>
    </message>
    <message>
        <source>check the limit of %1</source>
        <translation>verifique o limite de %1</translation>
    </message>
    <message>
        <source>the limit is %1, and should be %2</source>
        <translation>o limite é %1, e deveria ser %2</translation>
    </message>
    <message>
        <source>%1 is missing, and should have the coefficient %2</source>
        <translation>falta %1, que deveria ter o coeficiente %2</translation>
    </message>
    <message>
        <source>a variable is missing</source>
        <translation>falta uma variável</translation>
    </message>
    <message>
        <source>%1 does not belong here</source>
        <translation>%1 não deve estar aqui</translation>
    </message>
    <message>
        <source>check whether %1 belongs here</source>
        <translation>verifique se %1 deve estar aqui</translation>
    </message>
    <message>
        <source>the coefficient of %1 is %2, and should be %3</source>
        <translation>o coeficiente de %1 é %2, e deveria ser %3</translation>
    </message>
    <message>
        <source>check the coefficient of %1</source>
        <translation>verifique o coeficiente de %1</translation>
    </message>
    <message>
        <source>the inequality of %1 points the wrong way</source>
        <translation>a desigualdade de %1 está no sentido errado</translation>
    </message>
    <message>
        <source>check the direction of %1</source>
        <translation>verifique o sentido de %1</translation>
    </message>
    <message>
        <source>%1 points the wrong way</source>
        <translation>%1 está no sentido errado</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>a wrong coefficient in %1</source>
        <translation>um coeficiente errado em %1</translation>
    </message>
    <message>
        <source>a wrong limit in %1</source>
        <translation>um limite errado em %1</translation>
    </message>
    <message>
        <source>The variables match the key&apos;s like this: %1.</source>
        <translation>As variáveis correspondem assim às do gabarito: %1.</translation>
    </message>
    <message>
        <source>These remarks read the variables as the key&apos;s like this: %1.</source>
        <translation>Estas observações leem assim as variáveis como as do gabarito: %1.</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>This page names the whole class. Hand out only the others.</source>
        <translation>Esta página cita a turma toda. Distribua apenas as outras.</translation>
    </message>
    <message>
        <source>it was tried on %1 data sets</source>
        <translation>foi testado com %1 conjuntos de dados</translation>
    </message>
    <message>
        <source>the model takes no data, so it was not tried on the key&apos;s other data sets</source>
        <translation>o modelo não recebe dados, por isso não foi testado com os outros conjuntos de dados do gabarito</translation>
    </message>
    <message>
        <source>it was not tried on %1, because its data are not laid out like the key&apos;s</source>
        <translation>não foi testado com %1, porque seus dados não estão organizados como os do gabarito</translation>
    </message>
    <message>
        <source>with the data of %1, %2</source>
        <translation>com os dados de %1, %2</translation>
    </message>
    <message>
        <source>right only for the given data</source>
        <translation>correto só para os dados fornecidos</translation>
    </message>
    <message>
        <source>no model was handed in</source>
        <translation>nenhum modelo foi entregue</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is damaged, locked or larger than %2 MB</source>
        <translation>&apos;%1&apos; está danificado, bloqueado ou tem mais de %2 MB</translation>
    </message>
    <message>
        <source>no model was handed in, only %1</source>
        <translation>nenhum modelo foi entregue, só %1</translation>
    </message>
    <message>
        <source>the model needs more than %1 MB of memory</source>
        <translation>o modelo precisa de mais de %1 MB de memória</translation>
    </message>
    <message>
        <source>the points are a number for each verdict, such as 10,5,2,0, and not &apos;%1&apos;</source>
        <translation>os pontos são um número por veredito, como 10,5,2,0, e não &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; was made with another key, or with other data</source>
        <translation>a tarefa &apos;%1&apos; foi criada com outro gabarito, ou com outros dados</translation>
    </message>
    <message>
        <source>the model comes from an assignment, but was not judged by its numbers</source>
        <translation>o modelo vem de uma tarefa, mas não foi julgado pelos números dela</translation>
    </message>
    <message>
        <source>the model names no student, so it was judged by the numbers for &apos;%1&apos;</source>
        <translation>o modelo não cita nenhum estudante, por isso foi julgado pelos números de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model names &apos;%1&apos;, and was judged by the numbers for that name</source>
        <translation>o modelo cita &apos;%1&apos;, e foi julgado pelos números desse nome</translation>
    </message>
    <message>
        <source>there are no submissions in &apos;%1&apos;</source>
        <translation>não há entregas em &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a model&apos;s name ends in .mod</source>
        <translation>o nome de um modelo termina em .mod</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run: %2</source>
        <translation>o gabarito &apos;%1&apos; não executa: %2</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run with &apos;%2&apos;: %3</source>
        <translation>o gabarito &apos;%1&apos; não executa com &apos;%2&apos;: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text file</source>
        <translation>&apos;%1&apos; não é um arquivo de texto</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, linha %2: %3</translation>
    </message>
    <message>
        <source>the model was not solved</source>
        <translation>o modelo não foi resolvido</translation>
    </message>
    <message>
        <source>the model has no variables</source>
        <translation>o modelo não tem variáveis</translation>
    </message>
    <message>
        <source>the model did not finish within %1 s</source>
        <translation>o modelo não terminou em %1 s</translation>
    </message>
    <message>
        <source>the run failed: %1</source>
        <translation>a execução falhou: %1</translation>
    </message>
    <message>
        <source>the submissions in &apos;%1&apos; cannot be read: %2</source>
        <translation>não é possível ler as entregas em &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>reading a zip file needs the package libzip4: %1</source>
        <translation>para ler um arquivo zip é preciso o pacote libzip4: %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds more than %2 files or 1 GB of models and data</source>
        <translation>&apos;%1&apos; contém mais de %2 arquivos ou 1 GB de modelos e dados</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a folder nor a zip file that can be read</source>
        <translation>&apos;%1&apos; não é uma pasta nem um arquivo zip que possa ser lido</translation>
    </message>
    <message>
        <source>GLPK cannot read &apos;%1&apos;</source>
        <translation>o GLPK não consegue ler &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the solver needs more memory than its limit allows; --memlim or the solver options set another</source>
        <translation>o solver precisa de mais memória do que seu limite permite; defina outro com --memlim ou nas opções do solver</translation>
    </message>
    <message>
        <source>the solver ran out of memory</source>
        <translation>o solver ficou sem memória</translation>
    </message>
    <message>
        <source>GLPK failed: %1</source>
        <translation>o GLPK falhou: %1</translation>
    </message>
    <message>
        <source>the word &apos;end&apos; is missing, so the file may be cut short</source>
        <translation>falta a palavra &apos;end&apos;, então o arquivo pode estar truncado</translation>
    </message>
    <message>
        <source>nothing after &apos;end&apos;</source>
        <translation>nada depois de &apos;end&apos;</translation>
    </message>
    <message>
        <source>&apos;minimize&apos; or &apos;maximize&apos;</source>
        <translation>&apos;minimize&apos; ou &apos;maximize&apos;</translation>
    </message>
    <message>
        <source>this is the LP format of lp_solve; only the CPLEX LP format can be read</source>
        <translation>este é o formato LP do lp_solve; só o formato CPLEX LP pode ser lido</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or &apos;subject to&apos;</source>
        <translation>&apos;+&apos;, &apos;-&apos; ou &apos;subject to&apos;</translation>
    </message>
    <message>
        <source>as in glpsol, an indented &apos;%1&apos; is a variable and not a keyword; other solvers start a section here</source>
        <translation>como no glpsol, um &apos;%1&apos; recuado é uma variável e não uma palavra-chave; outros solvers começam aqui uma seção</translation>
    </message>
    <message>
        <source>a problem can have only one objective</source>
        <translation>um problema só pode ter um objetivo</translation>
    </message>
    <message>
        <source>as in glpsol, the empty section &apos;%1&apos; is read as one more variable, which no row uses</source>
        <translation>como no glpsol, a seção vazia &apos;%1&apos; é lida como mais uma variável, que nenhuma linha usa</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; and the names after it are read as integer variables; to other solvers they are semi-continuous</source>
        <translation>como no glpsol, &apos;%1&apos; e os nomes seguintes são lidos como variáveis inteiras; para outros solvers são semicontínuas</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; holds &apos;%2&apos;, which a name in an LP file cannot</source>
        <translation>o nome &apos;%1&apos; contém &apos;%2&apos;, o que não é permitido em um nome de um arquivo LP</translation>
    </message>
    <message>
        <source>a constraint ends with one number; move all other terms to the left</source>
        <translation>uma restrição termina com um número; passe os demais termos para a esquerda</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;free&apos; also removes the upper bound of &apos;%1&apos;; CBC means it to stay</source>
        <translation>como no glpsol, &apos;free&apos; remove também o limite superior de &apos;%1&apos;; para o CBC ele permanece</translation>
    </message>
    <message>
        <source>as in glpsol, the binary variable &apos;%1&apos; keeps its bounds beyond 0 and 1; other solvers may hold it to 0 and 1</source>
        <translation>como no glpsol, a variável binária &apos;%1&apos; mantém seus limites além de 0 e 1; outros solvers podem restringi-la a 0 e 1</translation>
    </message>
    <message>
        <source>a double inequality needs &apos;&lt;=&apos; twice or &apos;&gt;=&apos; twice</source>
        <translation>uma desigualdade dupla precisa de &apos;&lt;=&apos; duas vezes ou de &apos;&gt;=&apos; duas vezes</translation>
    </message>
    <message>
        <source>a number after &apos;%1&apos;</source>
        <translation>um número depois de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>&apos;&lt;=&apos;, &apos;&gt;=&apos; ou &apos;=&apos;</translation>
    </message>
    <message>
        <source>%1 is too large; numbers go up to about 1.8e308</source>
        <translation>%1 é grande demais; os números vão até cerca de 1.8e308</translation>
    </message>
    <message>
        <source>the name of a variable</source>
        <translation>o nome de uma variável</translation>
    </message>
    <message>
        <source>&apos;nan&apos; is not a number; the program that wrote this file lacked a value here</source>
        <translation>&apos;nan&apos; não é um número; faltou aqui um valor ao programa que gravou este arquivo</translation>
    </message>
    <message>
        <source>expected %1, but the file ends here</source>
        <translation>esperava-se %1, mas o arquivo termina aqui</translation>
    </message>
    <message>
        <source>expected %1, but found &apos;%2&apos;</source>
        <translation>esperava-se %1, mas foi encontrado &apos;%2&apos;</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is a name, rename it: a name in an LP file cannot hold &apos;%2&apos;</source>
        <translation>se &apos;%1&apos; for um nome, altere-o: um nome de um arquivo LP não pode conter &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the file ends without ENDATA, so it may be cut short</source>
        <translation>o arquivo termina sem ENDATA, então pode estar truncado</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a section of an MPS file</source>
        <translation>&apos;%1&apos; não é uma seção de um arquivo MPS</translation>
    </message>
    <message>
        <source>OBJNAME must stand above ROWS</source>
        <translation>OBJNAME deve vir antes de ROWS</translation>
    </message>
    <message>
        <source>MAX or MIN</source>
        <translation>MAX ou MIN</translation>
    </message>
    <message>
        <source>this record does not keep to the columns of the fixed MPS format</source>
        <translation>este registro não respeita as colunas do formato MPS fixo</translation>
    </message>
    <message>
        <source>only the first vector of this section, &apos;%1&apos;, is used</source>
        <translation>só o primeiro vetor desta seção, &apos;%1&apos;, é usado</translation>
    </message>
    <message>
        <source>a name is missing in this record</source>
        <translation>falta um nome neste registro</translation>
    </message>
    <message>
        <source>a number is missing in this record</source>
        <translation>falta um número neste registro</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>um número finito</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; not found</source>
        <translation>a linha &apos;%1&apos; não foi encontrada</translation>
    </message>
    <message>
        <source>the row type N, L, G or E</source>
        <translation>o tipo de linha N, L, G ou E</translation>
    </message>
    <message>
        <source>there is already a row named &apos;%1&apos;</source>
        <translation>já existe uma linha chamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the records of column &apos;%1&apos; must stand together</source>
        <translation>os registros da coluna &apos;%1&apos; devem ficar juntos</translation>
    </message>
    <message>
        <source>this column already has a coefficient in row &apos;%1&apos;</source>
        <translation>esta coluna já tem um coeficiente na linha &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a marker needs &apos;INTORG&apos; or &apos;INTEND&apos;</source>
        <translation>um marcador precisa de &apos;INTORG&apos; ou &apos;INTEND&apos;</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; already has a value in this section</source>
        <translation>a linha &apos;%1&apos; já tem um valor nesta seção</translation>
    </message>
    <message>
        <source>as in glpsol, the objective&apos;s constant is %1 here; other solvers reverse the sign and take %2</source>
        <translation>como no glpsol, a constante do objetivo aqui é %1; outros solvers invertem o sinal e usam %2</translation>
    </message>
    <message>
        <source>a bound type such as UP, LO or FX</source>
        <translation>um tipo de limite como UP, LO ou FX</translation>
    </message>
    <message>
        <source>column &apos;%1&apos; not found</source>
        <translation>a coluna &apos;%1&apos; não foi encontrada</translation>
    </message>
    <message>
        <source>this replaces an earlier bound of &apos;%1&apos;</source>
        <translation>isto substitui um limite anterior de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no row &apos;%1&apos; of type N</source>
        <translation>não há linha &apos;%1&apos; do tipo N</translation>
    </message>
    <message>
        <source>this is only a comment; the problem is minimized unless you choose to maximize (--max)</source>
        <translation>isto é só um comentário; o problema é minimizado, a menos que você escolha maximizar (--max)</translation>
    </message>
    <message>
        <source>as in glpsol, the integer variable &apos;%1&apos; gets the upper bound 1; other solvers give it none</source>
        <translation>como no glpsol, a variável inteira &apos;%1&apos; recebe o limite superior 1; outros solvers não lhe dão nenhum</translation>
    </message>
    <message>
        <source>this holds for each integer variable that has only a lower bound; a bound of type PL lifts it</source>
        <translation>isso vale para cada variável inteira que só tem limite inferior; um limite do tipo PL evita isso</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; keeps its lower bound 0, so no value fits; CBC removes that bound, as a bound of type MI would</source>
        <translation>como no glpsol, &apos;%1&apos; mantém o limite inferior 0, então nenhum valor serve; o CBC remove esse limite, como faria um do tipo MI</translation>
    </message>
    <message>
        <source>a name can have at most %1 bytes</source>
        <translation>um nome pode ter no máximo %1 bytes</translation>
    </message>
    <message>
        <source>a name cannot hold a control character</source>
        <translation>um nome não pode conter um caractere de controle</translation>
    </message>
    <message>
        <source>no value can meet this infinite limit</source>
        <translation>nenhum valor pode satisfazer este limite infinito</translation>
    </message>
    <message>
        <source>as in glpsol, %1 is a finite limit here; other solvers take it for no limit</source>
        <translation>como no glpsol, %1 aqui é um limite finito; para outros solvers significa que não há limite</translation>
    </message>
    <message>
        <source>numbers in this file add up to more than about 1.8e308</source>
        <translation>há números neste arquivo que somam mais de cerca de 1.8e308</translation>
    </message>
    <message>
        <source>this problem has quadratic or other nonlinear terms, and only linear problems can be solved</source>
        <translation>este problema tem termos quadráticos ou outros não lineares, e só problemas lineares podem ser resolvidos</translation>
    </message>
    <message>
        <source>special ordered sets (SOS) are not supported; model them with binary variables</source>
        <translation>conjuntos ordenados especiais (SOS) não são aceitos; modele-os com variáveis binárias</translation>
    </message>
    <message>
        <source>indicator constraints are not supported; model them with a large coefficient on the binary variable</source>
        <translation>restrições indicadoras não são aceitas; modele-as com um coeficiente grande na variável binária</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>variáveis semicontínuas não são aceitas</translation>
    </message>
    <message>
        <source>for an x that is 0 or between L and U, add a binary b with x - L b &gt;= 0 and x - U b &lt;= 0</source>
        <translation>para um x que vale 0 ou fica entre L e U, acrescente um b binário com x - L b &gt;= 0 e x - U b &lt;= 0</translation>
    </message>
    <message>
        <source>the file is in free MPS format; read it with --freemps</source>
        <translation>o arquivo está no formato MPS livre; leia-o com --freemps</translation>
    </message>
    <message>
        <source>the file is in fixed MPS format; read it with --mps</source>
        <translation>o arquivo está no formato MPS fixo; leia-o com --mps</translation>
    </message>
    <message>
        <source>the file is in CPLEX LP format; read it with --lp</source>
        <translation>o arquivo está no formato CPLEX LP; leia-o com --lp</translation>
    </message>
    <message>
        <source>this file (%1)</source>
        <translation>este arquivo (%1)</translation>
    </message>
    <message>
        <source>so it is read by the conventions of other solvers</source>
        <translation>então ele é lido segundo as convenções de outros solvers</translation>
    </message>
    <message>
        <source>the file &apos;%1&apos; is empty</source>
        <translation>o arquivo &apos;%1&apos; está vazio</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: %2</source>
        <translation>o arquivo de projeto &apos;%1&apos; está danificado: %2</translation>
    </message>
    <message>
        <source>%2 is no entry of a project; in its place there can be: %1</source>
        <translation>%2 não é uma entrada de projeto; em seu lugar pode haver: %1</translation>
    </message>
    <message>
        <source>%1 must be an object in braces</source>
        <translation>%1 deve ser um objeto entre chaves</translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets</source>
        <translation>%1 deve ser uma lista entre colchetes</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes</source>
        <translation>%1 deve ser um texto entre aspas</translation>
    </message>
    <message>
        <source>%1 must be a whole number, without quotes</source>
        <translation>%1 deve ser um número inteiro, sem aspas</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 deve ser true ou false</translation>
    </message>
    <message>
        <source>%2 repeats the name &apos;%1&apos;</source>
        <translation>%2 repete o nome &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%2 is not the name of a table driver; they are %1, spelt exactly so</source>
        <translation>%2 não é o nome de um driver de tabela; os drivers são %1, escritos exatamente assim</translation>
    </message>
    <message>
        <source>%1 holds a password; remove it and set &quot;needsPassword&quot;: true</source>
        <translation>%1 contém uma senha; remova-a e defina &quot;needsPassword&quot;: true</translation>
    </message>
    <message>
        <source>%1 must have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>%1 deve ter a forma NOME=VALOR ou NOME[a,b]=VALOR</translation>
    </message>
    <message>
        <source>%1 must be &quot;ampl&quot; or &quot;mathprog&quot;</source>
        <translation>%1 deve ser &quot;ampl&quot; ou &quot;mathprog&quot;</translation>
    </message>
    <message>
        <source>a closing bracket after a comma; remove that comma</source>
        <translation>um colchete ou uma chave de fechamento após uma vírgula; remova essa vírgula</translation>
    </message>
    <message>
        <source>a single backslash; write paths with /</source>
        <translation>uma barra invertida isolada; escreva os caminhos com /</translation>
    </message>
    <message>
        <source>a comment, which JSON does not allow</source>
        <translation>um comentário, o que o JSON não permite</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a MathProg Studio project</source>
        <translation>&apos;%1&apos; não é um projeto do MathProg Studio</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is empty</source>
        <translation>o arquivo de projeto &apos;%1&apos; está vazio</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: line %2 has %3</source>
        <translation>o arquivo de projeto &apos;%1&apos; está danificado: a linha %2 tem %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it is not valid JSON at line %2, column %3</source>
        <translation>o arquivo de projeto &apos;%1&apos; está danificado: o JSON é inválido na linha %2, coluna %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it has a number that is too large</source>
        <translation>o arquivo de projeto &apos;%1&apos; está danificado: tem um número grande demais</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is from a newer MathProg Studio: it has format %2, and this version reads formats up to %3</source>
        <translation>o arquivo de projeto &apos;%1&apos; é de um MathProg Studio mais novo: tem o formato %2, e esta versão lê formatos até o %3</translation>
    </message>
    <message>
        <source>%1 must be at least 1</source>
        <translation>%1 deve ser pelo menos 1</translation>
    </message>
    <message>
        <source>%1 must name another run, which is not based on this one</source>
        <translation>%1 deve nomear outra execução, que não se baseie nesta</translation>
    </message>
    <message>
        <source>the project was not saved: %1</source>
        <translation>o projeto não foi salvo: %1</translation>
    </message>
    <message>
        <source>the project was not saved: a name or path in it is not in UTF-8</source>
        <translation>o projeto não foi salvo: um nome ou caminho nele não está em UTF-8</translation>
    </message>
    <message>
        <source>the project has no runs</source>
        <translation>o projeto não tem execuções</translation>
    </message>
    <message>
        <source>the project has several runs, so one must be named</source>
        <translation>o projeto tem várias execuções, então é preciso indicar uma</translation>
    </message>
    <message>
        <source>the project has no run named &apos;%1&apos;</source>
        <translation>o projeto não tem nenhuma execução chamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>its runs are: %1</source>
        <translation>suas execuções são: %1</translation>
    </message>
    <message>
        <source>%2 must be one of: %1</source>
        <translation>%2 deve ser um de: %1</translation>
    </message>
    <message>
        <source>%2 must be from 0 to %1</source>
        <translation>%2 deve estar entre 0 e %1</translation>
    </message>
    <message>
        <source>cannot export to &apos;%1&apos;: the name must end in .xlsx, .sqlite, .json, .html or /</source>
        <translation>não é possível exportar para &apos;%1&apos;: o nome deve terminar em .xlsx, .sqlite, .json, .html ou /</translation>
    </message>
    <message>
        <source>for a folder with a CSV file for each table, write &apos;%1/&apos;</source>
        <translation>para uma pasta com um arquivo CSV por tabela, escreva &apos;%1/&apos;</translation>
    </message>
    <message>
        <source>mathprog-studio writes PDF, and so does a browser that prints the .html report</source>
        <translation>o mathprog-studio grava PDF, assim como um navegador que imprima o relatório .html</translation>
    </message>
    <message>
        <source>--wlp, --wmps and --wfreemps write the problem</source>
        <translation>--wlp, --wmps e --wfreemps gravam o problema</translation>
    </message>
    <message>
        <source>the run ended before the whole problem was generated</source>
        <translation>a execução terminou antes de gerar o problema todo</translation>
    </message>
    <message>
        <source>the run has no solution</source>
        <translation>a execução não tem solução</translation>
    </message>
    <message>
        <source>ranges need a problem without integer variables that the simplex method has solved to the end</source>
        <translation>os intervalos exigem um problema sem variáveis inteiras que o método simplex tenha resolvido até o fim</translation>
    </message>
    <message>
        <source>the model uses &apos;%1&apos;, so an export must not replace it</source>
        <translation>o modelo usa &apos;%1&apos;, então uma exportação não pode substituí-lo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 columns, but %3 has room for only %4; export it as a list, or as CSV</source>
        <translation>&apos;%1&apos; tem %2 colunas, mas %3 só comporta %4; exporte como lista ou como CSV</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Gerado</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Todas as restrições são satisfeitas</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>Não existe solução</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>Não existe uma melhor solução</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>Nenhuma solução foi encontrada</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>Constraints: %1</source>
        <translation>Restrições: %1</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>Variáveis: %1</translation>
    </message>
    <message>
        <source>Minimize</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Maximize</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Solver: %1</translation>
    </message>
    <message>
        <source>Override: %1</source>
        <translation>Ajuste: %1</translation>
    </message>
    <message>
        <source>%1 · %2 members</source>
        <translation>%1 · %2 membros</translation>
    </message>
    <message>
        <source>Sensitivity: how far each limit or cost can increase or decrease before the basis changes. An empty cell means no end.</source>
        <translation>Sensibilidade: quanto cada limite ou custo pode aumentar ou diminuir antes que a base mude. Uma célula vazia significa sem limite.</translation>
    </message>
    <message>
        <source>Ranges of the limits</source>
        <translation>Intervalos dos limites</translation>
    </message>
    <message>
        <source>Ranges of the costs</source>
        <translation>Intervalos dos custos</translation>
    </message>
    <message>
        <source>A constraint’s value is its activity, and its dual is its shadow price. A variable’s dual is its reduced cost. An empty lower or upper means no limit.</source>
        <translation>O valor de uma restrição é sua atividade, e seu dual é o preço-sombra. O dual de uma variável é seu custo reduzido. Inferior ou superior vazio significa sem limite.</translation>
    </message>
    <message>
        <source>Rows %1 to %2</source>
        <translation>Linhas %1 a %2</translation>
    </message>
    <message>
        <source>%1 rows by %2 columns are too many cells for a file; export a list, or the problem</source>
        <translation>%1 linhas por %2 colunas são células demais para um arquivo; exporte uma lista, ou o problema</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is being changed by another program; close it there, or use another name</source>
        <translation>&apos;%1&apos; está sendo alterado por outro programa; feche-o lá, ou use outro nome</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>não é possível gravar &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>a PDF needs the program mathprog-pdf, which comes with the workbench; .html and .xlsx work without it</source>
        <translation>um PDF precisa do programa mathprog-pdf, que vem com o ambiente; .html e .xlsx funcionam sem ele</translation>
    </message>
    <message>
        <source>the PDF could not be printed: %1</source>
        <translation>não foi possível criar o PDF: %1</translation>
    </message>
    <message>
        <source>cannot write a report to &apos;%1&apos;: the name must end in .pdf, .html or .xlsx</source>
        <translation>não é possível gravar um relatório em &apos;%1&apos;: o nome deve terminar em .pdf, .html ou .xlsx</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows and %3 of %4 columns. The workbook has them all.</source>
        <translation>Estas são as primeiras %1 de %2 linhas e %3 de %4 colunas. A pasta de trabalho tem todas.</translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation>Diferença em relação a %1</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>%1 was run on a text of %2 that is not the one on the disk now.</source>
        <translation>%1 foi executado com um texto de %2 que não é o que está no disco agora.</translation>
    </message>
    <message>
        <source>This view is empty: %1.</source>
        <translation>Esta vista está vazia: %1.</translation>
    </message>
    <message>
        <source>the report needs the scenario &apos;%1&apos;, which has no result</source>
        <translation>o relatório precisa do cenário &apos;%1&apos;, que não tem resultado</translation>
    </message>
    <message>
        <source>a report needs results, so run the scenarios first</source>
        <translation>um relatório precisa de resultados; execute primeiro os cenários</translation>
    </message>
    <message>
        <source>the report needs the view &apos;%1&apos;, which the project does not have</source>
        <translation>o relatório precisa da vista &apos;%1&apos;, que o projeto não tem</translation>
    </message>
    <message>
        <source>the view &apos;%1&apos; is too large for a sheet; filter it</source>
        <translation>a vista &apos;%1&apos; é grande demais para uma planilha; filtre-a</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>MathProg has no logical constraints</source>
        <translation>MathProg não tem restrições lógicas</translation>
    </message>
    <message>
        <source>in linear form, this statement is:</source>
        <translation>em forma linear, esta instrução é:</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is never negative, declare it &apos;&gt;= 0&apos;, and the linear form may be simpler</source>
        <translation>se &apos;%1&apos; nunca é negativo, declare-o &apos;&gt;= 0&apos;, e a forma linear pode ficar mais simples</translation>
    </message>
    <message>
        <source>that is in the options of the project&apos;s run &apos;%1&apos;</source>
        <translation>isso está nas opções da execução &apos;%1&apos; do projeto</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to override, and &apos;%1&apos; is not read as one</source>
        <translation>só um modelo MathProg tem parâmetros para ajustar, e &apos;%1&apos; não é lido como tal</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an input of this run, so it cannot be an output too</source>
        <translation>&apos;%1&apos; é uma entrada desta execução, então não pode ser também uma saída</translation>
    </message>
    <message>
        <source>the script cannot go on, because a declaration has a mistake</source>
        <translation>o script não pode continuar, porque uma declaração tem um erro</translation>
    </message>
    <message>
        <source>there is no solver &apos;%1&apos; here, so one is chosen automatically</source>
        <translation>não existe o solver &apos;%1&apos; aqui, então um é escolhido automaticamente</translation>
    </message>
    <message>
        <source>its cell also gives other values</source>
        <translation>sua célula também fornece outros valores</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has stray control characters; save it from a spreadsheet first</source>
        <translation>&apos;%1&apos; tem caracteres de controle soltos; salve-o antes em um programa de planilhas</translation>
    </message>
    <message>
        <source>in its table, &apos;%1&apos; means &quot;no value&quot;</source>
        <translation>em sua tabela, &apos;%1&apos; significa &quot;sem valor&quot;</translation>
    </message>
    <message>
        <source>a value has characters that the encoding %1 lacks</source>
        <translation>um valor tem caracteres que faltam na codificação %1</translation>
    </message>
    <message>
        <source>in a data block, &apos;.&apos; means &quot;no value&quot;</source>
        <translation>em um bloco de dados, &apos;.&apos; significa &quot;sem valor&quot;</translation>
    </message>
    <message>
        <source>its block has no row for it, and a new row would change a set</source>
        <translation>seu bloco não tem linha para ele, e uma linha nova mudaria um conjunto</translation>
    </message>
    <message>
        <source>%1, as a new entry</source>
        <translation>%1, como nova entrada</translation>
    </message>
    <message>
        <source>a formula in the model gives its value</source>
        <translation>uma fórmula do modelo fornece seu valor</translation>
    </message>
    <message>
        <source>the model gives all its members one value</source>
        <translation>o modelo dá um mesmo valor a todos os seus membros</translation>
    </message>
    <message>
        <source>%1, in a new block</source>
        <translation>%1, em um novo bloco</translation>
    </message>
    <message>
        <source>the database has no row with the key %1</source>
        <translation>o banco de dados não tem linha com a chave %1</translation>
    </message>
    <message>
        <source>its value comes from the model&apos;s own SQL, and not straight from a table</source>
        <translation>seu valor vem do SQL do modelo, e não diretamente de uma tabela</translation>
    </message>
    <message>
        <source>%1, table %2, column %3</source>
        <translation>%1, tabela %2, coluna %3</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linha %2</translation>
    </message>
    <message>
        <source>at most %1 cells can be pasted at once; keep more in a table</source>
        <translation>no máximo %1 células podem ser coladas de uma vez; se forem mais, guarde-as em uma tabela</translation>
    </message>
    <message>
        <source>the block reaches beyond the grid</source>
        <translation>o bloco ultrapassa a grade</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would go into a cell that stands for no single member</source>
        <translation>&apos;%1&apos; iria para uma célula que não corresponde a um único membro</translation>
    </message>
    <message>
        <source>the grid has no row &apos;%1&apos;</source>
        <translation>a grade não tem a linha &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the grid has no column &apos;%1&apos;</source>
        <translation>a grade não tem a coluna &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 stays overridden: %2.</source>
        <translation>%1 continua ajustado: %2.</translation>
    </message>
    <message>
        <source>its place in the data was not found</source>
        <translation>seu lugar nos dados não foi encontrado</translation>
    </message>
    <message>
        <source>in AMPL, only single numbers of data statements can be saved</source>
        <translation>em AMPL, só é possível salvar números isolados de instruções de dados</translation>
    </message>
    <message>
        <source>the model must run with the overrides before their values can be saved</source>
        <translation>o modelo precisa ser executado com os ajustes antes que seus valores possam ser salvos</translation>
    </message>
    <message>
        <source>The overlay %1 stays in use, and takes the changes to its own values.</source>
        <translation>A sobreposição %1 continua em uso e recebe as alterações de seus próprios valores.</translation>
    </message>
    <message>
        <source>These are no data, and stay overridden: %1.</source>
        <translation>Estes não são dados e continuam ajustados: %1.</translation>
    </message>
    <message>
        <source>single values cannot be saved to an xBASE file</source>
        <translation>não é possível salvar valores isolados em um arquivo xBASE</translation>
    </message>
    <message>
        <source>its table has no row for it</source>
        <translation>sua tabela não tem linha para ele</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has changed since it was read</source>
        <translation>&apos;%1&apos; mudou desde que foi lido</translation>
    </message>
    <message>
        <source>The formulas in %1 keep their old results until you open it in a spreadsheet and save it.</source>
        <translation>As fórmulas de %1 mantêm os resultados antigos até você abri-lo em um programa de planilhas e salvá-lo.</translation>
    </message>
    <message>
        <source>%1 is open in a spreadsheet. Reload it there, or saving it will undo these changes.</source>
        <translation>%1 está aberto em um programa de planilhas. Recarregue-o lá, ou salvá-lo desfará estas alterações.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a defined variable, so it cannot be fixed; use a constraint</source>
        <translation>&apos;%1&apos; é uma variável definida, então não pode ser fixada; use uma restrição</translation>
    </message>
    <message>
        <source>ampl or mathprog</source>
        <translation>ampl ou mathprog</translation>
    </message>
    <message>
        <source>the values have run out before &apos;%1&apos; is read</source>
        <translation>os valores acabaram antes da leitura de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the &apos;read&apos; above has no use for this value</source>
        <translation>o &apos;read&apos; acima não precisa deste valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside a loop, an &apos;if&apos; or a block</source>
        <translation>&apos;%1&apos; não pode ficar dentro de um laço, de um &apos;if&apos; ou de um bloco</translation>
    </message>
    <message>
        <source>in AMPL, the override of %1 can have only ranges of numbers; list the labels, as in {a,b}</source>
        <translation>em AMPL, o ajuste de %1 só pode ter intervalos de números; liste os rótulos, como em {a,b}</translation>
    </message>
    <message>
        <source>files are included more than %1 levels deep; does one include itself?</source>
        <translation>os arquivos são incluídos em mais de %1 níveis; algum inclui a si mesmo?</translation>
    </message>
    <message>
        <source>the name of this file is computed, so only a run can check what follows</source>
        <translation>o nome deste arquivo é calculado, por isso só uma execução pode verificar o que vem depois</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be deleted, because &apos;%2&apos; uses it</source>
        <translation>&apos;%1&apos; não pode ser excluído, porque &apos;%2&apos; o usa</translation>
    </message>
    <message>
        <source>&apos;purge&apos; removes what depends on it too</source>
        <translation>&apos;purge&apos; remove também o que depende dele</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared</source>
        <translation>&apos;%1&apos; não foi declarado</translation>
    </message>
    <message>
        <source>the override of %1 has no effect, because the problem has no such member</source>
        <translation>o ajuste de %1 não tem efeito, porque o problema não tem esse membro</translation>
    </message>
    <message>
        <source>no file is written: of the formats of &apos;write&apos;, only m (MPS) is supported</source>
        <translation>nenhum arquivo é gravado: dos formatos de &apos;write&apos;, só m (MPS) é aceito</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to read</source>
        <translation>a tabela &apos;%1&apos; não tem nada para ler</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to write</source>
        <translation>a tabela &apos;%1&apos; não tem nada para gravar</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;</source>
        <translation>a tabela &apos;%1&apos; não existe</translation>
    </message>
    <message>
        <source>nothing can be declared while the script is paused</source>
        <translation>nada pode ser declarado enquanto o script está em pausa</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be given a value</source>
        <translation>não é possível dar um valor a &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to give it another, write &apos;update data %1;&apos; or &apos;reset data %1;&apos; first</source>
        <translation>para dar-lhe outro, escreva antes &apos;update data %1;&apos; ou &apos;reset data %1;&apos;</translation>
    </message>
    <message>
        <source>there is no file &apos;%1&apos;, so &apos;%2&apos; is read</source>
        <translation>não existe o arquivo &apos;%1&apos;, então &apos;%2&apos; é lido</translation>
    </message>
    <message>
        <source>no data or &apos;let&apos; has given &apos;%1&apos; a value so far</source>
        <translation>nem os dados nem &apos;let&apos; deram um valor a &apos;%1&apos; até agora</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be rewritten without losing some of it</source>
        <translation>&apos;%1&apos; não pode ser regravado sem perder parte do conteúdo</translation>
    </message>
    <message>
        <source>write the results to a table of their own, declared with OUT</source>
        <translation>grave os resultados em uma tabela própria, declarada com OUT</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>&apos;%1&apos;</translation>
    </message>
    <message>
        <source>a .tab file starts with &apos;ampl.tab&apos; and the numbers of its key columns and of its other columns</source>
        <translation>um arquivo .tab começa com &apos;ampl.tab&apos; e o número de suas colunas-chave e o das demais colunas</translation>
    </message>
    <message>
        <source>the file ends before the names of all its columns</source>
        <translation>o arquivo termina antes de nomear todas as suas colunas</translation>
    </message>
    <message>
        <source>column %1 is empty, but every row needs its key</source>
        <translation>a coluna %1 está vazia, mas toda linha precisa de sua chave</translation>
    </message>
    <message>
        <source>column %1 must hold numbers</source>
        <translation>a coluna %1 deve conter números</translation>
    </message>
    <message>
        <source>the last row has %1 of the %2 values that a row needs</source>
        <translation>a última linha tem %1 dos %2 valores de que uma linha precisa</translation>
    </message>
    <message>
        <source>there is no table handler for &apos;%1&apos;</source>
        <translation>não há driver de tabela para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table can be a .tab, .csv, .xlsx, .dbf or SQLite file, or lie in a database that &quot;ODBC&quot; or &quot;MySQL&quot; connects to</source>
        <translation>uma tabela pode ser um arquivo .tab, .csv, .xlsx, .dbf ou SQLite, ou estar em um banco de dados ao qual &quot;ODBC&quot; ou &quot;MySQL&quot; se conecte</translation>
    </message>
    <message>
        <source>the name of a file must follow the driver&apos;s</source>
        <translation>depois do nome do driver deve vir o nome de um arquivo</translation>
    </message>
    <message>
        <source>a connection string must follow the driver&apos;s name</source>
        <translation>depois do nome do driver deve vir uma string de conexão</translation>
    </message>
    <message>
        <source>a number or a string must stand here</source>
        <translation>aqui deve haver um número ou uma cadeia de caracteres</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an index, so it takes no subscripts or suffix</source>
        <translation>&apos;%1&apos; é um índice, então não recebe subscritos nem sufixo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no suffix: only variables, constraints and objectives do</source>
        <translation>&apos;%1&apos; não recebe sufixo: só variáveis, restrições e objetivos recebem</translation>
    </message>
    <message>
        <source>there is no suffix &apos;%1&apos;</source>
        <translation>não existe o sufixo &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to have one of your own, declare it with &apos;suffix %1;&apos;</source>
        <translation>para ter um próprio, declare-o com &apos;suffix %1;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of arguments; it is called like this: %2</source>
        <translation>&apos;%1&apos; tem o número errado de argumentos; a chamada é assim: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs its set here, as in &apos;%1(%2, S)&apos;</source>
        <translation>&apos;%1&apos; precisa aqui do seu conjunto, como em &apos;%1(%2, S)&apos;</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>uma condição</translation>
    </message>
    <message>
        <source>a tuple</source>
        <translation>uma tupla</translation>
    </message>
    <message>
        <source>a set</source>
        <translation>um conjunto</translation>
    </message>
    <message>
        <source>an expression with variables</source>
        <translation>uma expressão com variáveis</translation>
    </message>
    <message>
        <source>a symbol</source>
        <translation>um símbolo</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation>&apos;%1&apos; é %2, mas aqui se espera %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a variable, and has no value until &apos;solve&apos;</source>
        <translation>&apos;%1&apos; é uma variável e não tem valor antes de &apos;solve&apos;</translation>
    </message>
    <message>
        <source>to use a condition as a number, write &apos;if ... then 1 else 0&apos;</source>
        <translation>para usar uma condição como número, escreva &apos;if ... then 1 else 0&apos;</translation>
    </message>
    <message>
        <source>the set of whole numbers up to it is written &apos;1..%1&apos;</source>
        <translation>o conjunto dos números inteiros até esse valor é escrito &apos;1..%1&apos;</translation>
    </message>
    <message>
        <source>this condition depends on the variable &apos;%1&apos;, which has no value until &apos;solve&apos;</source>
        <translation>esta condição depende da variável &apos;%1&apos;, que não tem valor antes de &apos;solve&apos;</translation>
    </message>
    <message>
        <source>conditions can test only data; a choice that depends on a variable needs a binary variable</source>
        <translation>as condições só podem testar dados; uma escolha que depende de uma variável precisa de uma variável binária</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: &apos;%2&apos; is applied to the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; não é linear: aplica &apos;%2&apos; à variável &apos;%3&apos;</translation>
    </message>
    <message>
        <source>to minimize an absolute value, minimize a new variable t with t &gt;= x and t &gt;= -x</source>
        <translation>para minimizar um valor absoluto, minimize uma nova variável t com t &gt;= x e t &gt;= -x</translation>
    </message>
    <message>
        <source>use a new variable, with one constraint that compares it with each term</source>
        <translation>use uma nova variável, com uma restrição que a compare com cada termo</translation>
    </message>
    <message>
        <source>a tuple can have at most %1 components</source>
        <translation>uma tupla pode ter no máximo %1 componentes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it divides by the variable &apos;%2&apos;</source>
        <translation>&apos;%1&apos; não é linear: divide pela variável &apos;%2&apos;</translation>
    </message>
    <message>
        <source>if the divisor is positive, multiply both sides of the constraint by it</source>
        <translation>se o divisor for positivo, multiplique por ele os dois lados da restrição</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it multiplies the variable &apos;%2&apos; by the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; não é linear: multiplica a variável &apos;%2&apos; pela variável &apos;%3&apos;</translation>
    </message>
    <message>
        <source>a number, a symbol or a set</source>
        <translation>um número, um símbolo ou um conjunto</translation>
    </message>
    <message>
        <source>an &apos;if&apos; that gives a set needs an &apos;else&apos;</source>
        <translation>um &apos;if&apos; que resulta em um conjunto precisa de um &apos;else&apos;</translation>
    </message>
    <message>
        <source>an element of a set</source>
        <translation>um elemento de um conjunto</translation>
    </message>
    <message>
        <source>a set cannot depend on the variable &apos;%1&apos;</source>
        <translation>um conjunto não pode depender da variável &apos;%1&apos;</translation>
    </message>
    <message>
        <source>indexes can depend only on data; write &apos;if ... then ...&apos; in a term, or &apos;... ==&gt; ...&apos; in a constraint</source>
        <translation>os índices só podem depender de dados; escreva &apos;if ... then ...&apos; em um termo, ou &apos;... ==&gt; ...&apos; em uma restrição</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared without indexes, so it takes no subscripts</source>
        <translation>&apos;%1&apos; é declarado sem índices, então não recebe subscritos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is indexed, so it needs subscripts in square brackets</source>
        <translation>&apos;%1&apos; é indexado, então precisa de subscritos entre colchetes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value until the problem is solved</source>
        <translation>&apos;%1&apos; não tem valor até que o problema seja resolvido</translation>
    </message>
    <message>
        <source>to use one expression in several places, declare a variable and a constraint that equates the two</source>
        <translation>para usar uma expressão em vários lugares, declare uma variável e uma restrição que iguale as duas</translation>
    </message>
    <message>
        <source>put the statement &apos;solve;&apos; above this one</source>
        <translation>coloque a instrução &apos;solve;&apos; acima desta</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>a função &apos;%1&apos; não existe</translation>
    </message>
    <message>
        <source>subscripts go in square brackets: write &apos;%1&apos;</source>
        <translation>os subscritos vão entre colchetes: escreva &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to multiply, write &apos;%1 * (...)&apos;</source>
        <translation>para multiplicar, escreva &apos;%1 * (...)&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL function; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; é uma função do AMPL; o MathProg não tem conjuntos ordenados</translation>
    </message>
    <message>
        <source>use a range such as 1..n, where the next element is t + 1</source>
        <translation>use um intervalo como 1..n, em que o próximo elemento é t + 1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes its indexes in braces, as in &apos;%1{i in I} ...&apos;</source>
        <translation>&apos;%1&apos; recebe seus índices entre chaves, como em &apos;%1{i in I} ...&apos;</translation>
    </message>
    <message>
        <source>the first declaration is here</source>
        <translation>a primeira declaração está aqui</translation>
    </message>
    <message>
        <source>if this is data, the line &apos;data;&apos; must come before it</source>
        <translation>se isto são dados, a linha &apos;data;&apos; deve vir antes</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is not known here</source>
        <translation>o índice &apos;%1&apos; não é conhecido aqui</translation>
    </message>
    <message>
        <source>it exists only in this sum, which ends at the next &apos;+&apos; or &apos;-&apos;; use parentheses to include more terms</source>
        <translation>ele só existe nesta soma, que termina no próximo &apos;+&apos; ou &apos;-&apos;; use parênteses para incluir mais termos</translation>
    </message>
    <message>
        <source>it exists only in this expression</source>
        <translation>ele só existe nesta expressão</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is used before it is declared</source>
        <translation>&apos;%1&apos; é usado antes de ser declarado</translation>
    </message>
    <message>
        <source>move this declaration above its first use</source>
        <translation>mova esta declaração para antes do primeiro uso</translation>
    </message>
    <message>
        <source>the function is called like this: %1</source>
        <translation>a função é chamada assim: %1</translation>
    </message>
    <message>
        <source>if it is an index, introduce it in braces, as in &apos;{%1 in ...}&apos;</source>
        <translation>se for um índice, introduza-o entre chaves, como em &apos;{%1 in ...}&apos;</translation>
    </message>
    <message>
        <source>declare it above with set, param or var; if it is an element of a set, write it in quotes: &apos;%1&apos;</source>
        <translation>declare-o acima com set, param ou var; se for um elemento de um conjunto, escreva-o entre aspas: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only a set of single elements can be ordered or circular</source>
        <translation>só um conjunto de elementos simples pode ser &apos;ordered&apos; ou &apos;circular&apos;</translation>
    </message>
    <message>
        <source>a constraint needs &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;, and a right side</source>
        <translation>uma restrição precisa de &apos;&lt;=&apos;, &apos;&gt;=&apos; ou &apos;=&apos; e de um lado direito</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so it takes no bounds and no type</source>
        <translation>&apos;%1&apos; é definida por uma fórmula, então não aceita limites nem tipo</translation>
    </message>
    <message>
        <source>declare &apos;%1&apos; without this, and relate the variables in a constraint</source>
        <translation>declare &apos;%1&apos; sem isto e relacione as variáveis em uma restrição</translation>
    </message>
    <message>
        <source>the name of a constraint or an objective</source>
        <translation>o nome de uma restrição ou de um objetivo</translation>
    </message>
    <message>
        <source>no loop around this command is called &apos;%1&apos;</source>
        <translation>nenhum laço em volta deste comando se chama &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can stand only inside a loop</source>
        <translation>&apos;%1&apos; só pode ficar dentro de um laço</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so &apos;let&apos; cannot change it</source>
        <translation>&apos;%1&apos; é definido por uma fórmula, então &apos;let&apos; não pode alterá-lo</translation>
    </message>
    <message>
        <source>write &apos;default&apos; in place of &apos;=&apos; to give it a first value that can change</source>
        <translation>escreva &apos;default&apos; no lugar de &apos;=&apos; para dar-lhe um primeiro valor que possa mudar</translation>
    </message>
    <message>
        <source>the name of a set, a parameter or a variable</source>
        <translation>o nome de um conjunto, de um parâmetro ou de uma variável</translation>
    </message>
    <message>
        <source>the name of an objective</source>
        <translation>o nome de um objetivo</translation>
    </message>
    <message>
        <source>the name of a variable, a constraint or an objective</source>
        <translation>o nome de uma variável, de uma restrição ou de um objetivo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes one value at a time; use display for &apos;%2&apos;, or index it, as in &apos;{i in I} x[i]&apos;</source>
        <translation>&apos;%1&apos; recebe um valor de cada vez; use display para &apos;%2&apos;, ou indexe-o, como em &apos;{i in I} x[i]&apos;</translation>
    </message>
    <message>
        <source>the name of a problem</source>
        <translation>o nome de um problema</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has dimension %2, but dimension %3 is needed here</source>
        <translation>&apos;%1&apos; tem dimensão %2, mas aqui é necessária a dimensão %3</translation>
    </message>
    <message>
        <source>{} as an empty set of tuples</source>
        <translation>{} como conjunto vazio de tuplas</translation>
    </message>
    <message>
        <source>these braces need a set, as in &apos;{i in I}&apos;</source>
        <translation>estas chaves precisam de um conjunto, como em &apos;{i in I}&apos;</translation>
    </message>
    <message>
        <source>a list of elements before further indexes needs braces of its own</source>
        <translation>uma lista de elementos antes de outros índices precisa de suas próprias chaves</translation>
    </message>
    <message>
        <source>a condition after a list of elements</source>
        <translation>uma condição após uma lista de elementos</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is introduced twice</source>
        <translation>o índice &apos;%1&apos; é introduzido duas vezes</translation>
    </message>
    <message>
        <source>a single index in parentheses</source>
        <translation>um único índice entre parênteses</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use; give this index another</source>
        <translation>o nome &apos;%1&apos; já está em uso; dê outro a este índice</translation>
    </message>
    <message>
        <source>there is no new index before &apos;in&apos;</source>
        <translation>não há nenhum índice novo antes de &apos;in&apos;</translation>
    </message>
    <message>
        <source>to test membership, put it after &apos;:&apos;, as in &apos;{i in I: (i,j) in S}&apos;</source>
        <translation>para testar a pertinência, coloque o teste depois de &apos;:&apos;, como em &apos;{i in I: (i,j) in S}&apos;</translation>
    </message>
    <message>
        <source>a number as the condition of &apos;check&apos;</source>
        <translation>um número como condição de &apos;check&apos;</translation>
    </message>
    <message>
        <source>a model has only one &apos;solve&apos;</source>
        <translation>um modelo tem apenas um &apos;solve&apos;</translation>
    </message>
    <message>
        <source>variables, constraints and objectives must stand above &apos;solve&apos;</source>
        <translation>variáveis, restrições e objetivos devem ficar acima de &apos;solve&apos;</translation>
    </message>
    <message>
        <source>the problem is solved here</source>
        <translation>o problema é resolvido aqui</translation>
    </message>
    <message>
        <source>&apos;data&apos; needs another set, one without indexes</source>
        <translation>&apos;data&apos; precisa de outro conjunto, sem índices</translation>
    </message>
    <message>
        <source>this list must hold each number from 1 to %1 once</source>
        <translation>esta lista deve conter uma vez cada número de 1 a %1</translation>
    </message>
    <message>
        <source>defining a variable by other variables is AMPL; MathProg uses a constraint</source>
        <translation>definir uma variável por outras variáveis é AMPL; o MathProg usa uma restrição</translation>
    </message>
    <message>
        <source>a bound cannot depend on the variable &apos;%1&apos;</source>
        <translation>um limite não pode depender da variável &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only the middle of a double inequality can hold variables</source>
        <translation>só o meio de uma desigualdade dupla pode conter variáveis</translation>
    </message>
    <message>
        <source>split it into two constraints</source>
        <translation>divida-a em duas restrições</translation>
    </message>
    <message>
        <source>printf takes no parentheses: write &apos;printf &quot;%g\n&quot;, x;&apos;</source>
        <translation>printf não leva parênteses: escreva &apos;printf &quot;%g\n&quot;, x;&apos;</translation>
    </message>
    <message>
        <source>printf prints numbers and symbols, one at a time; use display for &apos;%1&apos;</source>
        <translation>printf imprime números e símbolos, um de cada vez; use display para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a set without indexes</source>
        <translation>&apos;%1&apos; deve ser um conjunto sem índices</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a parameter</source>
        <translation>&apos;%1&apos; deve ser um parâmetro</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed with &apos;:=&apos; in the model, so it takes no data</source>
        <translation>&apos;%1&apos; é calculado com &apos;:=&apos; no modelo, então não recebe dados</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key field in the square brackets, not %3</source>
        <translation>&apos;%1&apos; precisa de %2 campo-chave entre os colchetes, não %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key fields in the square brackets, not %3</source>
        <translation>&apos;%1&apos; precisa de %2 campos-chave entre os colchetes, não %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, but a column holds single values</source>
        <translation>&apos;%1&apos; é um conjunto, mas uma coluna contém valores individuais</translation>
    </message>
    <message>
        <source>the answer from %1 breaks the constraint %2, by %3</source>
        <translation>a resposta de %1 viola a restrição %2 em %3</translation>
    </message>
    <message>
        <source>the answer from %1 breaks a bound of %2, by %3</source>
        <translation>a resposta de %1 viola um limite de %2 em %3</translation>
    </message>
    <message>
        <source>the answer from %1 is not optimal: moving %2 improves it, by %3 for each unit</source>
        <translation>a resposta de %1 não é ótima: mover %2 a melhora em %3 por unidade</translation>
    </message>
    <message>
        <source>%1 gave %2 as the objective, where the checked answer has %3</source>
        <translation>%1 deu %2 como objetivo, mas a resposta verificada tem %3</translation>
    </message>
    <message>
        <source>%1 called a solution optimal that is not proved to be</source>
        <translation>%1 declarou ótima uma solução sem que isso esteja provado</translation>
    </message>
    <message>
        <source>%1 called the problem infeasible, but it has a solution</source>
        <translation>%1 declarou o problema inviável, mas ele tem solução</translation>
    </message>
    <message>
        <source>%1 gave no usable answer</source>
        <translation>%1 não deu nenhuma resposta utilizável</translation>
    </message>
    <message>
        <source>in %1, the integer variable %2 has the coefficient %3, so a fraction that a solver takes for nothing still counts</source>
        <translation>em %1, a variável inteira %2 tem o coeficiente %3, então uma fração que um solver toma por zero ainda conta</translation>
    </message>
    <message>
        <source>make that coefficient as small as the data allow; for this solution, %1 would do</source>
        <translation>torne esse coeficiente tão pequeno quanto os dados permitirem; para esta solução, %1 bastaria</translation>
    </message>
    <message>
        <source>make that coefficient no larger than the other terms can ever be</source>
        <translation>não torne esse coeficiente maior do que os outros termos podem chegar a ser</translation>
    </message>
    <message>
        <source>the model has numbers so small or so large that a solver&apos;s tolerance hides some; choose units that bring them nearer to 1</source>
        <translation>o modelo tem números tão pequenos ou tão grandes que a tolerância de um solver esconde alguns; escolha unidades que os aproximem de 1</translation>
    </message>
    <message>
        <source>the result is not that answer, but one that was solved again and checked</source>
        <translation>o resultado não é essa resposta, mas outra resolvida de novo e verificada</translation>
    </message>
    <message>
        <source>the solution in the file breaks a limit of %1, by %2</source>
        <translation>a solução no arquivo viola um limite de %1 em %2</translation>
    </message>
    <message>
        <source>it may belong to another version of the model or its data</source>
        <translation>ela pode pertencer a outra versão do modelo ou de seus dados</translation>
    </message>
    <message>
        <source>%1 does not accept an option that it was given</source>
        <translation>%1 não aceita uma das opções que recebeu</translation>
    </message>
    <message>
        <source>%1 crashed, with signal %2 (%3)</source>
        <translation>%1 foi encerrado de forma inesperada, com o sinal %2 (%3)</translation>
    </message>
    <message>
        <source>%1 ended with exit code %2, and left no answer that can be read</source>
        <translation>%1 terminou com o código de saída %2 e não deixou uma resposta legível</translation>
    </message>
    <message>
        <source>it said: %1</source>
        <translation>a mensagem foi: %1</translation>
    </message>
    <message>
        <source>the program is &apos;%1&apos;</source>
        <translation>o programa é &apos;%1&apos;</translation>
    </message>
    <message>
        <source>GLPK cannot write the solution; the log says why</source>
        <translation>o GLPK não consegue gravar a solução; o log diz por quê</translation>
    </message>
    <message>
        <source>the simplex method found no optimal basis; look for very large or very small coefficients</source>
        <translation>o método simplex não encontrou uma base ótima; procure coeficientes muito grandes ou muito pequenos</translation>
    </message>
    <message>
        <source>%1 dropped out of the race: %2</source>
        <translation>%1 abandonou a corrida: %2</translation>
    </message>
    <message>
        <source>sensitivity needs a solution, and this run has none</source>
        <translation>a análise de sensibilidade precisa de uma solução, e esta execução não tem nenhuma</translation>
    </message>
    <message>
        <source>sensitivity needs variables, and this problem has none</source>
        <translation>a análise de sensibilidade precisa de variáveis, e este problema não tem nenhuma</translation>
    </message>
    <message>
        <source>sensitivity needs an objective, and this problem has none</source>
        <translation>a análise de sensibilidade precisa de um objetivo, e este problema não tem nenhum</translation>
    </message>
    <message>
        <source>sensitivity needs an optimal solution, and this one is only feasible</source>
        <translation>a análise de sensibilidade precisa de uma solução ótima, e esta é apenas viável</translation>
    </message>
    <message>
        <source>GLPK&apos;s simplex method does not come to an end</source>
        <translation>o método simplex do GLPK não termina</translation>
    </message>
    <message>
        <source>the problem was solved again in another way, by %1</source>
        <translation>o problema foi resolvido de novo de outra forma, por %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no lower bound, which lets the objective improve without limit</source>
        <translation>&apos;%1&apos; não tem limite inferior, o que permite ao objetivo melhorar indefinidamente</translation>
    </message>
    <message>
        <source>a variable can be negative unless it is declared &apos;&gt;= 0&apos;</source>
        <translation>uma variável pode ser negativa, a menos que seja declarada &apos;&gt;= 0&apos;</translation>
    </message>
    <message>
        <source>%1 is %2 in the solution, because &apos;%3&apos; has no lower bound</source>
        <translation>%1 vale %2 na solução porque &apos;%3&apos; não tem limite inferior</translation>
    </message>
    <message>
        <source>the problem has no objective &apos;%1&apos;</source>
        <translation>o problema não tem o objetivo &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands twice among the priorities</source>
        <translation>&apos;%1&apos; aparece duas vezes entre as prioridades</translation>
    </message>
    <message>
        <source>there can be at most %1 priorities</source>
        <translation>pode haver no máximo %1 prioridades</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the name of an objective, such as cost or delay[Lyon]</source>
        <translation>&apos;%1&apos; não é o nome de um objetivo, como cost ou delay[Lyon]</translation>
    </message>
    <message>
        <source>the loss allowed for &apos;%1&apos; must be a number from 0 up, or a percentage, not &apos;%2&apos;</source>
        <translation>a perda permitida para &apos;%1&apos; deve ser um número a partir de 0 ou uma porcentagem, não &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the run was stopped</source>
        <translation>a execução foi parada</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>o limite de tempo foi atingido</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached</source>
        <translation>um limite das opções do solver foi atingido</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble</source>
        <translation>o solver teve dificuldades numéricas</translation>
    </message>
    <message>
        <source>no optimum of &apos;%1&apos; was found, so the priorities after it were left out</source>
        <translation>nenhum ótimo de &apos;%1&apos; foi encontrado, então as prioridades seguintes foram omitidas</translation>
    </message>
    <message>
        <source>the search for solutions ended early: %1</source>
        <translation>a busca de soluções terminou antes do fim: %1</translation>
    </message>
    <message>
        <source>this is solution %1 in the list of next best solutions</source>
        <translation>esta é a solução %1 da lista das próximas melhores soluções</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this problem has none</source>
        <translation>as próximas melhores soluções diferem em variáveis inteiras, e este problema não tem nenhuma</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this run relaxes them</source>
        <translation>as próximas melhores soluções diferem em variáveis inteiras, e esta execução as relaxa</translation>
    </message>
    <message>
        <source>the solver refuses the integer variable %1, because its bound %2 is not whole</source>
        <translation>o solver recusa a variável inteira %1, porque seu limite %2 não é inteiro</translation>
    </message>
    <message>
        <source>round a lower bound up with ceil(), and an upper bound down with floor()</source>
        <translation>arredonde um limite inferior para cima com ceil(), e um superior para baixo com floor()</translation>
    </message>
    <message>
        <source>the variable %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>a variável %1 não pode ser no mínimo %2 e no máximo %3, então nada foi resolvido</translation>
    </message>
    <message>
        <source>the constraint %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>a restrição %1 não pode ser no mínimo %2 e no máximo %3, então nada foi resolvido</translation>
    </message>
    <message>
        <source>the solution in the file is not marked as optimal</source>
        <translation>a solução do arquivo não está marcada como ótima</translation>
    </message>
    <message>
        <source>the solution in the file fails the check, so it does not count as optimal</source>
        <translation>a solução no arquivo não passa na verificação, então não conta como ótima</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached; this is the best solution found so far</source>
        <translation>um limite das opções do solver foi atingido; esta é a melhor solução encontrada até agora</translation>
    </message>
    <message>
        <source>the search was stopped; this is the best solution found so far</source>
        <translation>a busca foi interrompida; esta é a melhor solução encontrada até agora</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached; this is the best solution found so far</source>
        <translation>o limite de tempo de %1 s foi atingido; esta é a melhor solução encontrada até agora</translation>
    </message>
    <message>
        <source>the search ended within the gap that the solver&apos;s options allow; a slightly better solution may exist</source>
        <translation>a busca terminou dentro do gap que as opções do solver permitem; pode existir uma solução um pouco melhor</translation>
    </message>
    <message>
        <source>the search ended within the allowed gap of %1; a slightly better solution may exist</source>
        <translation>a busca terminou dentro do gap permitido de %1; pode existir uma solução um pouco melhor</translation>
    </message>
    <message>
        <source>this solution passes the check, but no solver could be trusted to prove it optimal</source>
        <translation>esta solução passa na verificação, mas nenhum solver pôde provar com segurança que ela é ótima</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; a better solution may exist</source>
        <translation>o solver teve problemas numéricos; pode existir uma solução melhor</translation>
    </message>
    <message>
        <source>the file holds no feasible solution</source>
        <translation>o arquivo não contém uma solução viável</translation>
    </message>
    <message>
        <source>the solver was stopped before it had a solution</source>
        <translation>o solver foi interrompido antes de ter uma solução</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached before the solver had a solution</source>
        <translation>o limite de tempo de %1 s foi atingido antes de o solver ter uma solução</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached before it had a solution</source>
        <translation>um limite das opções do solver foi atingido antes de haver uma solução</translation>
    </message>
    <message>
        <source>the problem is either infeasible or unbounded; a short search could not tell which</source>
        <translation>o problema é inviável ou ilimitado; uma busca rápida não conseguiu dizer qual dos dois</translation>
    </message>
    <message>
        <source>no solver gave an answer that passes the check; look for very large or very small coefficients</source>
        <translation>nenhum solver deu uma resposta que passe na verificação; procure coeficientes muito grandes ou muito pequenos</translation>
    </message>
    <message>
        <source>the solver refuses the bounds of a variable or a constraint</source>
        <translation>o solver recusa os limites de uma variável ou de uma restrição</translation>
    </message>
    <message>
        <source>the simplex method cannot start from the initial basis</source>
        <translation>o método simplex não consegue partir da base inicial</translation>
    </message>
    <message>
        <source>the interior-point method did not converge; try the simplex method</source>
        <translation>o método de pontos interiores não convergiu; tente o método simplex</translation>
    </message>
    <message>
        <source>this method cannot solve a problem that has no constraints or no variables</source>
        <translation>este método não resolve um problema sem restrições ou sem variáveis</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; look for very large or very small coefficients</source>
        <translation>o solver teve problemas numéricos; procure coeficientes muito grandes ou muito pequenos</translation>
    </message>
    <message>
        <source>the problem has no variables: no member of &apos;%1&apos; is in a constraint or an objective</source>
        <translation>o problema não tem variáveis: nenhum membro de &apos;%1&apos; está em uma restrição ou um objetivo</translation>
    </message>
    <message>
        <source>perhaps a set is empty, because its data or its table had no rows</source>
        <translation>talvez um conjunto esteja vazio porque seus dados ou sua tabela não tinham linhas</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an option for a solver; write NAME=VALUE, as in threads=2</source>
        <translation>&apos;%1&apos; não é uma opção para um solver; escreva NOME=VALOR, como em threads=2</translation>
    </message>
    <message>
        <source>a solver can be given at most %1 options</source>
        <translation>um solver pode receber no máximo %1 opções</translation>
    </message>
    <message>
        <source>the option &apos;%1&apos; is unknown, or could name a file or a program</source>
        <translation>a opção &apos;%1&apos; é desconhecida ou poderia indicar um arquivo ou um programa</translation>
    </message>
    <message>
        <source>such an option can be given only with --solver-option</source>
        <translation>uma opção assim só pode ser dada com --solver-option</translation>
    </message>
    <message>
        <source>CBC is not installed: there is no program &apos;cbc&apos; on the search path</source>
        <translation>o CBC não está instalado: não há um programa &apos;cbc&apos; no caminho de busca</translation>
    </message>
    <message>
        <source>on Debian and Ubuntu, it is in the package coinor-cbc</source>
        <translation>no Debian e no Ubuntu, ele está no pacote coinor-cbc</translation>
    </message>
    <message>
        <source>HiGHS is set to be &apos;%1&apos;, but there is no such program</source>
        <translation>o HiGHS está configurado como &apos;%1&apos;, mas esse programa não existe</translation>
    </message>
    <message>
        <source>choose another program, or none to use the HiGHS that comes with MathProg Studio</source>
        <translation>escolha outro programa, ou nenhum para usar o HiGHS que vem com o MathProg Studio</translation>
    </message>
    <message>
        <source>this installation has no HiGHS, and there is no program &apos;highs&apos; on the search path</source>
        <translation>esta instalação não tem o HiGHS, e não há nenhum programa &apos;highs&apos; no caminho de busca</translation>
    </message>
    <message>
        <source>add its folder to PATH, or name the program: with --highs, or in the workbench&apos;s Preferences</source>
        <translation>adicione sua pasta ao PATH, ou indique o programa: com --highs ou nas Preferências</translation>
    </message>
    <message>
        <source>%1 cannot be started as &apos;%2&apos;: %3</source>
        <translation>não é possível iniciar %1 como &apos;%2&apos;: %3</translation>
    </message>
    <message>
        <source>%1 needs more than the memory limit of %2 MB</source>
        <translation>%1 precisa de mais do que o limite de memória de %2 MB</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no solution: the solver that wrote it had found none</source>
        <translation>&apos;%1&apos; não contém solução: o solver que o gravou não tinha encontrado nenhuma</translation>
    </message>
    <message>
        <source>it gives the status as %1</source>
        <translation>ele indica o status %1</translation>
    </message>
    <message>
        <source>there is no solver option &apos;%1&apos;</source>
        <translation>a opção de solver &apos;%1&apos; não existe</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes one of: %3</source>
        <translation>&apos;%1&apos; não pode ser &apos;%2&apos;; aceita um destes valores: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number from 1e-10 to 0.1</source>
        <translation>&apos;%1&apos; não pode ser &apos;%2&apos;; aceita um número de 1e-10 a 0.1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a whole number from %3 to %4</source>
        <translation>&apos;%1&apos; não pode ser &apos;%2&apos;; aceita um número inteiro de %3 a %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number that is at least %3</source>
        <translation>&apos;%1&apos; não pode ser &apos;%2&apos;; aceita um número maior ou igual a %3</translation>
    </message>
    <message>
        <source>the model gives another problem now, so this solution no longer applies</source>
        <translation>o modelo agora gera outro problema, então esta solução não vale mais</translation>
    </message>
    <message>
        <source>the interior-point method cannot solve a problem with integer variables</source>
        <translation>o método de pontos interiores não resolve um problema com variáveis inteiras</translation>
    </message>
    <message>
        <source>the option %1 is ignored, because it is for another solver</source>
        <translation>a opção %1 é ignorada porque é para outro solver</translation>
    </message>
    <message>
        <source>%1 ignores the options that only GLPK has: %2</source>
        <translation>%1 ignora as opções que só o GLPK tem: %2</translation>
    </message>
    <message>
        <source>GLPK&apos;s presolver does not come to an end</source>
        <translation>o presolver do GLPK não termina</translation>
    </message>
    <message>
        <source>%1 crashed</source>
        <translation>%1 encerrou inesperadamente</translation>
    </message>
    <message>
        <source>HiGHS does not accept the option %1</source>
        <translation>o HiGHS não aceita a opção %1</translation>
    </message>
    <message>
        <source>%1 gave up: %2</source>
        <translation>%1 desistiu: %2</translation>
    </message>
    <message>
        <source>no point of this curve has a solution</source>
        <translation>nenhum ponto desta curva tem solução</translation>
    </message>
    <message>
        <source>The picture has the %1 largest of %2 flows</source>
        <translation>A figura tem os %1 maiores de %2 fluxos</translation>
    </message>
    <message>
        <source>Flows from a node to itself, which are not drawn: %1</source>
        <translation>Fluxos de um nó para si mesmo, que não são desenhados: %1</translation>
    </message>
    <message>
        <source>all flows are zero</source>
        <translation>todos os fluxos são zero</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the indexes of &apos;%2&apos;</source>
        <translation>&apos;%1&apos; não tem os índices de &apos;%2&apos;</translation>
    </message>
    <message>
        <source>stop %1</source>
        <translation>parada %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have one index, which runs over the nodes</source>
        <translation>&apos;%1&apos; deve ter um índice, que percorra os nós</translation>
    </message>
    <message>
        <source>%1 has no coordinates, so this is no map</source>
        <translation>%1 não tem coordenadas, por isso isto não é um mapa</translation>
    </message>
    <message>
        <source>Open site</source>
        <translation>Local aberto</translation>
    </message>
    <message>
        <source>Closed site</source>
        <translation>Local fechado</translation>
    </message>
    <message>
        <source>Full, with a bar across it</source>
        <translation>Cheio, com um traço atravessado</translation>
    </message>
    <message>
        <source>Below zero</source>
        <translation>Abaixo de zero</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is damaged, and is left as it is; move it away to start a new one</source>
        <translation>o arquivo de resultados &apos;%1&apos; está danificado e fica como está; mova-o para começar um novo</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; cannot be used, and is left as it is: %2</source>
        <translation>o arquivo de resultados &apos;%1&apos; não pode ser usado e fica como está: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a results file of MathProg Studio, and is left as it is</source>
        <translation>&apos;%1&apos; não é um arquivo de resultados do MathProg Studio e fica como está</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is from a newer MathProg Studio, and is left as it is</source>
        <translation>o arquivo de resultados &apos;%1&apos; é de um MathProg Studio mais recente e fica como está</translation>
    </message>
    <message>
        <source>that run is no longer in &apos;%1&apos;</source>
        <translation>essa execução não está mais em &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this run takes %1 MB, and does not fit into the limit of %2 MB beside the pinned ones</source>
        <translation>esta execução ocupa %1 MB e não cabe no limite de %2 MB ao lado das fixadas</translation>
    </message>
    <message>
        <source>the results file is damaged</source>
        <translation>o arquivo de resultados está danificado</translation>
    </message>
    <message>
        <source>this run was read from the results file; run the model again to evaluate expressions</source>
        <translation>esta execução foi lida do arquivo de resultados; execute o modelo de novo para avaliar expressões</translation>
    </message>
    <message>
        <source>this picture needs a declaration with at least %1 indexes</source>
        <translation>esta figura precisa de uma declaração com pelo menos %1 índices</translation>
    </message>
    <message>
        <source>this run has nothing named &apos;%1&apos;</source>
        <translation>esta execução não tem nada chamado &apos;%1&apos;</translation>
    </message>
    <message>
        <source>The picture has the first %1 of %2 members</source>
        <translation>A figura tem os primeiros %1 de %2 membros</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have pairs of tasks</source>
        <translation>&apos;%1&apos; deve ter pares de tarefas</translation>
    </message>
    <message>
        <source>a Gantt chart needs the duration or the end of each task; choose one in Set Up</source>
        <translation>um gráfico de Gantt precisa da duração ou do fim de cada tarefa; escolha um em Configurar</translation>
    </message>
    <message>
        <source>Tasks without a start or an end, which are not drawn: %1</source>
        <translation>Tarefas sem início ou sem fim, que não são desenhadas: %1</translation>
    </message>
    <message>
        <source>critical</source>
        <translation>crítica</translation>
    </message>
    <message>
        <source>float %1</source>
        <translation>folga %1</translation>
    </message>
    <message>
        <source>The critical path is dark and outlined; a thin line is float</source>
        <translation>O caminho crítico é escuro e contornado; uma linha fina é folga</translation>
    </message>
    <message>
        <source>no member passes the filters</source>
        <translation>nenhum membro passa pelos filtros</translation>
    </message>
    <message>
        <source>an X-Y plot needs a declaration with the same indexes for its x axis; choose one in Set Up</source>
        <translation>um gráfico X-Y precisa, para o eixo x, de uma declaração com os mesmos índices; escolha uma em Configurar</translation>
    </message>
    <message>
        <source>a chart needs numbers, and this grid shows none</source>
        <translation>um gráfico precisa de números, e esta grade não mostra nenhum</translation>
    </message>
    <message>
        <source>these values cannot be added up, so filter them down to one</source>
        <translation>estes valores não podem ser somados; filtre-os até restar um</translation>
    </message>
    <message>
        <source>as in %1</source>
        <translation>como em %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 em relação a %2</translation>
    </message>
    <message>
        <source>Each picture has its own scale</source>
        <translation>Cada figura tem sua própria escala</translation>
    </message>
    <message>
        <source>this curve is worked out when all scenarios are run</source>
        <translation>esta curva é calculada ao executar todos os cenários</translation>
    </message>
    <message>
        <source>run the model to fill this view</source>
        <translation>execute o modelo para preencher esta vista</translation>
    </message>
    <message>
        <source>run all scenarios to fill this view</source>
        <translation>execute todos os cenários para preencher esta vista</translation>
    </message>
    <message>
        <source>Difference from %1, in percent</source>
        <translation>Diferença em relação a %1, em porcentagem</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Stacked bars</source>
        <translation>Barras empilhadas</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Stacked areas</source>
        <translation>Áreas empilhadas</translation>
    </message>
    <message>
        <source>X-Y plot</source>
        <translation>Gráfico X-Y</translation>
    </message>
    <message>
        <source>Network or map</source>
        <translation>Rede ou mapa</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Gráfico de Gantt</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Sankey diagram</source>
        <translation>Diagrama de Sankey</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>Número único</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>a declaration</source>
        <translation>uma declaração</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;=&apos; or &apos;default&apos;</source>
        <translation>&apos;%1&apos; já recebe seu valor de &apos;=&apos; ou &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; aparece duas vezes</translation>
    </message>
    <message>
        <source>the name of a suffix, such as lb or dual</source>
        <translation>o nome de um sufixo, como lb ou dual</translation>
    </message>
    <message>
        <source>an objective is one expression, without &apos;%1&apos;</source>
        <translation>um objetivo é uma única expressão, sem &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>um nome</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as &apos;%2&apos; here</source>
        <translation>&apos;%1&apos; é lido aqui como &apos;%2&apos;</translation>
    </message>
    <message>
        <source>an objective needs a name and a colon, as in &apos;minimize cost: ...;&apos;</source>
        <translation>um objetivo precisa de um nome e de dois-pontos, como em &apos;minimize custo: ...;&apos;</translation>
    </message>
    <message>
        <source>a constraint needs a name and a colon, as in &apos;s.t. limit: x + y &lt;= 4;&apos;</source>
        <translation>uma restrição precisa de um nome e de dois-pontos, como em &apos;s.t. limite: x + y &lt;= 4;&apos;</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;</source>
        <translation>nenhuma instrução começa com &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a declaration starts with set, param or var</source>
        <translation>uma declaração começa com set, param ou var</translation>
    </message>
    <message>
        <source>a declaration takes its indexes in braces, as in &apos;%1{i in I}&apos;</source>
        <translation>uma declaração recebe seus índices entre chaves, como em &apos;%1{i in I}&apos;</translation>
    </message>
    <message>
        <source>a comma before &apos;;&apos;</source>
        <translation>uma vírgula antes de &apos;;&apos;</translation>
    </message>
    <message>
        <source>each name needs a statement of its own, as in &apos;%1 %2 ...; %1 %3 ...;&apos;</source>
        <translation>cada nome precisa de sua própria instrução, como em &apos;%1 %2 ...; %1 %3 ...;&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of dimen, within, := and default</source>
        <translation>&apos;;&apos; ou um entre dimen, within, := e default</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of integer, binary, &gt;=, &lt;= and =</source>
        <translation>&apos;;&apos; ou um entre integer, binary, &gt;=, &lt;= e =</translation>
    </message>
    <message>
        <source>&apos;;&apos;, a condition or one of integer, binary, symbolic, in, := and default</source>
        <translation>&apos;;&apos;, uma condição ou um entre integer, binary, symbolic, in, := e default</translation>
    </message>
    <message>
        <source>a variable is continuous and free unless it is declared otherwise</source>
        <translation>uma variável é contínua e livre, a menos que seja declarada de outro modo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;:=&apos;, &apos;default&apos; or &apos;data&apos;</source>
        <translation>&apos;%1&apos; já recebe seu valor de &apos;:=&apos;, &apos;default&apos; ou &apos;data&apos;</translation>
    </message>
    <message>
        <source>expected an operator or &apos;;&apos;, but found &apos;%1&apos;</source>
        <translation>esperava-se um operador ou &apos;;&apos;, mas foi encontrado &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a plain list of elements belongs below &apos;data;&apos;; in the model, write {&apos;a&apos;, &apos;b&apos;}</source>
        <translation>uma lista simples de elementos fica abaixo de &apos;data;&apos;; no modelo, escreva {&apos;a&apos;, &apos;b&apos;}</translation>
    </message>
    <message>
        <source>a plain list of values belongs below &apos;data;&apos;</source>
        <translation>uma lista simples de valores fica abaixo de &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a whole number from 1 to %1</source>
        <translation>um número inteiro de 1 a %1</translation>
    </message>
    <message>
        <source>&apos;dimen&apos; after an attribute that sets the dimension</source>
        <translation>&apos;dimen&apos; depois de um atributo que define a dimensão</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a set in AMPL; MathProg writes &apos;:=&apos;</source>
        <translation>&apos;=&apos; define um conjunto em AMPL; em MathProg escreve-se &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is AMPL; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; é AMPL; o MathProg não tem conjuntos ordenados</translation>
    </message>
    <message>
        <source>a symbolic parameter cannot be integer or binary</source>
        <translation>um parâmetro simbólico não pode ser inteiro nem binário</translation>
    </message>
    <message>
        <source>&apos;symbolic&apos; after other attributes</source>
        <translation>&apos;symbolic&apos; depois de outros atributos</translation>
    </message>
    <message>
        <source>a starting value for a variable is AMPL; MathProg needs none</source>
        <translation>um valor inicial para uma variável é AMPL; o MathProg não precisa disso</translation>
    </message>
    <message>
        <source>remove it, or write &apos;=&apos; to fix the variable at that value</source>
        <translation>remova-o, ou escreva &apos;=&apos; para fixar a variável nesse valor</translation>
    </message>
    <message>
        <source>&apos;in&apos; on a variable is AMPL; MathProg writes bounds, as in &apos;integer, &gt;= 0, &lt;= 9&apos;</source>
        <translation>&apos;in&apos; em uma variável é AMPL; em MathProg escrevem-se limites, como em &apos;integer, &gt;= 0, &lt;= 9&apos;</translation>
    </message>
    <message>
        <source>a variable takes one lower and one upper bound, or else one fixed value</source>
        <translation>uma variável aceita um limite inferior e um superior, ou então um valor fixo</translation>
    </message>
    <message>
        <source>an operator such as &apos;*&apos;, or &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>um operador como &apos;*&apos;, ou &apos;&lt;=&apos;, &apos;&gt;=&apos; ou &apos;=&apos;</translation>
    </message>
    <message>
        <source>a linear program cannot demand &apos;%1&apos;</source>
        <translation>um programa linear não pode exigir &apos;%1&apos;</translation>
    </message>
    <message>
        <source>let a binary variable choose between a &apos;&lt;=&apos; and a &apos;&gt;=&apos; constraint</source>
        <translation>deixe uma variável binária escolher entre uma restrição &apos;&lt;=&apos; e uma &apos;&gt;=&apos;</translation>
    </message>
    <message>
        <source>a linear program has no strict inequalities; write &apos;%1&apos;</source>
        <translation>um programa linear não tem desigualdades estritas; escreva &apos;%1&apos;</translation>
    </message>
    <message>
        <source>an operator or &apos;;&apos;</source>
        <translation>um operador ou &apos;;&apos;</translation>
    </message>
    <message>
        <source>a constraint ends with &apos;;&apos;; the next one needs a name of its own</source>
        <translation>uma restrição termina com &apos;;&apos;; a seguinte precisa de seu próprio nome</translation>
    </message>
    <message>
        <source>a double inequality reads &apos;a &lt;= ... &lt;= b&apos; or &apos;b &gt;= ... &gt;= a&apos;</source>
        <translation>uma desigualdade dupla tem a forma &apos;a &lt;= ... &lt;= b&apos; ou &apos;b &gt;= ... &gt;= a&apos;</translation>
    </message>
    <message>
        <source>this expression is nested more than %1 levels deep</source>
        <translation>esta expressão tem mais de %1 níveis de aninhamento</translation>
    </message>
    <message>
        <source>implication is AMPL; MathProg has no logical constraints</source>
        <translation>implicação é AMPL; o MathProg não tem restrições lógicas</translation>
    </message>
    <message>
        <source>switch a constraint on with a binary variable b and a large number M, as in &apos;x &lt;= M * b&apos;; for conditions on data, write &apos;not A or B&apos;</source>
        <translation>ative uma restrição com uma variável binária b e um número grande M, como em &apos;x &lt;= M * b&apos;; para condições sobre dados, escreva &apos;not A or B&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;-&apos; is the arrow of a table statement; write &apos;&lt; -&apos; with a space</source>
        <translation>&apos;&lt;-&apos; é a seta de uma instrução table; escreva &apos;&lt; -&apos; com um espaço</translation>
    </message>
    <message>
        <source>&apos;|&apos; has no meaning in MathProg; a condition on indexes follows &apos;:&apos;, and an absolute value is &apos;abs(...)&apos;</source>
        <translation>&apos;|&apos; não tem significado em MathProg; uma condição sobre índices vem depois de &apos;:&apos;, e o valor absoluto é &apos;abs(...)&apos;</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is not supported, because it is not linear</source>
        <translation>&apos;complements&apos; não é aceito, porque não é linear</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is AMPL; MathProg has linear constraints only</source>
        <translation>&apos;complements&apos; é AMPL; o MathProg só tem restrições lineares</translation>
    </message>
    <message>
        <source>two signs or negations in a row</source>
        <translation>dois sinais ou negações seguidos</translation>
    </message>
    <message>
        <source>&apos;in&apos; or &apos;within&apos; after &apos;not&apos;</source>
        <translation>&apos;in&apos; ou &apos;within&apos; depois de &apos;not&apos;</translation>
    </message>
    <message>
        <source>comparisons cannot be chained here; write &apos;a &lt; b and b &lt; c&apos;</source>
        <translation>aqui as comparações não podem ser encadeadas; escreva &apos;a &lt; b and b &lt; c&apos;</translation>
    </message>
    <message>
        <source>to add up terms, write &apos;sum&apos; before these braces</source>
        <translation>para somar termos, escreva &apos;sum&apos; antes destas chaves</translation>
    </message>
    <message>
        <source>&apos;%1{...}&apos; is AMPL; in MathProg, collect the elements with setof, as in &apos;setof{i in I, j in S[i]} j&apos;</source>
        <translation>&apos;%1{...}&apos; é AMPL; em MathProg, reúna os elementos com setof, como em &apos;setof{i in I, j in S[i]} j&apos;</translation>
    </message>
    <message>
        <source>piecewise-linear terms are AMPL; in MathProg, give each piece a variable of its own</source>
        <translation>termos lineares por partes são AMPL; em MathProg, dê a cada parte sua própria variável</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>um número, um nome ou &apos;(&apos;</translation>
    </message>
    <message>
        <source>this statement is unfinished: a number, a name or &apos;(&apos; must follow</source>
        <translation>esta instrução está incompleta: falta em seguida um número, um nome ou &apos;(&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be followed by braces here</source>
        <translation>aqui &apos;%1&apos; não pode ser seguido de chaves</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in x[i]; braces follow sum, prod, min, max, forall, exists and setof</source>
        <translation>os subscritos vão entre colchetes, como em x[i]; as chaves vêm depois de sum, prod, min, max, forall, exists e setof</translation>
    </message>
    <message>
        <source>all subscripts go in one pair of brackets, as in x[i,j]</source>
        <translation>todos os subscritos vão em um único par de colchetes, como em x[i,j]</translation>
    </message>
    <message>
        <source>a dot straight after the name &apos;s&apos;</source>
        <translation>um ponto logo após o nome &apos;s&apos;</translation>
    </message>
    <message>
        <source>one of the suffixes lb, ub, val, dual and status</source>
        <translation>um dos sufixos lb, ub, val, dual e status</translation>
    </message>
    <message>
        <source>AMPL&apos;s &apos;%1&apos; is &apos;%2&apos; in MathProg</source>
        <translation>o &apos;%1&apos; do AMPL é &apos;%2&apos; em MathProg</translation>
    </message>
    <message>
        <source>no &apos;:&apos; follows the braces of &apos;%1&apos;</source>
        <translation>não se usa &apos;:&apos; depois das chaves de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand in this part of the braces</source>
        <translation>&apos;%1&apos; não pode ficar nesta parte das chaves</translation>
    </message>
    <message>
        <source>indexes are introduced with &apos;in&apos;, and a condition follows &apos;:&apos;, as in {i in 1..n, j in 1..n: i &lt; j}</source>
        <translation>os índices são introduzidos com &apos;in&apos;, e a condição vem depois de &apos;:&apos;, como em {i in 1..n, j in 1..n: i &lt; j}</translation>
    </message>
    <message>
        <source>the condition comes last, after all indexes; join conditions with &apos;and&apos;</source>
        <translation>a condição vem por último, depois de todos os índices; junte as condições com &apos;and&apos;</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; is still open</source>
        <translation>este &apos;%1&apos; ainda está aberto</translation>
    </message>
    <message>
        <source>commands are nested more than %1 levels deep</source>
        <translation>os comandos estão aninhados em mais de %1 níveis</translation>
    </message>
    <message>
        <source>&apos;cd&apos; is refused: a script stays in its folder; name files by their paths from there</source>
        <translation>&apos;cd&apos; é recusado: um script fica na sua pasta; indique os arquivos pelo caminho a partir dela</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is refused, because a script cannot start or load other programs</source>
        <translation>&apos;%1&apos; é recusado, porque um script não pode iniciar nem carregar outros programas</translation>
    </message>
    <message>
        <source>the AMPL command &apos;%1&apos; is not supported</source>
        <translation>o comando &apos;%1&apos; do AMPL não é aceito</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>nenhuma instrução começa com &apos;%1&apos;; você quis dizer &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>um comando</translation>
    </message>
    <message>
        <source>this block has no closing &apos;}&apos;</source>
        <translation>este bloco não tem o &apos;}&apos; de fechamento</translation>
    </message>
    <message>
        <source>indexes in braces, as in &apos;for{i in I}&apos;</source>
        <translation>uma lista de índices entre chaves, como em &apos;for{i in I}&apos;</translation>
    </message>
    <message>
        <source>the commands to repeat, in braces</source>
        <translation>a lista de comandos a repetir, entre chaves</translation>
    </message>
    <message>
        <source>there is no model here: the file has no statements</source>
        <translation>não há um modelo aqui: o arquivo não tem instruções</translation>
    </message>
    <message>
        <source>this is a data file; run it together with its model</source>
        <translation>este é um arquivo de dados; execute-o junto com seu modelo</translation>
    </message>
    <message>
        <source>only check, display, printf and for statements can stand inside &apos;for&apos;</source>
        <translation>só as instruções check, display, printf e for podem ficar dentro de &apos;for&apos;</translation>
    </message>
    <message>
        <source>to repeat a declaration, index it, as in &apos;s.t. limit{i in I}: ...&apos;</source>
        <translation>para repetir uma declaração, indexe-a, como em &apos;s.t. limite{i in I}: ...&apos;</translation>
    </message>
    <message>
        <source>naming a problem after &apos;solve&apos; is AMPL; MathProg writes &apos;solve;&apos;</source>
        <translation>indicar um problema depois de &apos;solve&apos; é AMPL; em MathProg escreve-se &apos;solve;&apos;</translation>
    </message>
    <message>
        <source>braces straight after &apos;display&apos; repeat the statement; to show a set, write &apos;display: {...};&apos;</source>
        <translation>chaves logo após &apos;display&apos; repetem a instrução; para mostrar um conjunto, escreva &apos;display: {...};&apos;</translation>
    </message>
    <message>
        <source>&apos;for&apos; is nested more than %1 levels deep</source>
        <translation>&apos;for&apos; tem mais de %1 níveis de aninhamento</translation>
    </message>
    <message>
        <source>an OUT table needs indexes after its name, one record for each, as in &apos;table result{i in I} OUT ...&apos;</source>
        <translation>uma tabela OUT precisa de índices depois do nome, um registro para cada, como em &apos;table resultado{i in I} OUT ...&apos;</translation>
    </message>
    <message>
        <source>&apos;OUT&apos; after a table&apos;s indexes</source>
        <translation>&apos;OUT&apos; depois dos índices de uma tabela</translation>
    </message>
    <message>
        <source>&apos;IN&apos;, or indexes and &apos;OUT&apos;</source>
        <translation>&apos;IN&apos;, ou índices e &apos;OUT&apos;</translation>
    </message>
    <message>
        <source>the name of a parameter</source>
        <translation>o nome de um parâmetro</translation>
    </message>
    <message>
        <source>this value needs a field name: add &apos;~ NAME&apos; after it</source>
        <translation>este valor precisa de um nome de campo: acrescente &apos;~ NOME&apos; depois dele</translation>
    </message>
    <message>
        <source>a field name in quotes</source>
        <translation>um nome de campo entre aspas</translation>
    </message>
    <message>
        <source>the name of a field</source>
        <translation>o nome de um campo</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; closes nothing</source>
        <translation>este &apos;%1&apos; não fecha nada</translation>
    </message>
    <message>
        <source>remove it: the solver and its options are chosen outside the model</source>
        <translation>remova-o: o solver e suas opções são escolhidos fora do modelo</translation>
    </message>
    <message>
        <source>remove it: each run starts afresh, solves one problem and closes its files</source>
        <translation>remova-o: cada execução começa do zero, resolve um problema e fecha seus arquivos</translation>
    </message>
    <message>
        <source>remove it: a MathProg model is one file, which is run directly</source>
        <translation>remova-o: um modelo MathProg é um único arquivo, executado diretamente</translation>
    </message>
    <message>
        <source>write &apos;data;&apos; with the data below it, or attach the data file to the run (-d FILE)</source>
        <translation>escreva &apos;data;&apos; com os dados abaixo, ou inclua o arquivo de dados na execução (-d ARQUIVO)</translation>
    </message>
    <message>
        <source>values never change in MathProg: compute a parameter with &apos;param p := ...;&apos;</source>
        <translation>em MathProg os valores nunca mudam: calcule um parâmetro com &apos;param p := ...;&apos;</translation>
    </message>
    <message>
        <source>use a constraint, with a condition in its braces to switch it on or off</source>
        <translation>use uma restrição, com uma condição entre as chaves para ativá-la ou desativá-la</translation>
    </message>
    <message>
        <source>use display or printf</source>
        <translation>use display ou printf</translation>
    </message>
    <message>
        <source>use a table statement or a data section</source>
        <translation>use uma instrução table ou uma seção de dados</translation>
    </message>
    <message>
        <source>to run statements only when a condition holds, write &apos;for{{0}: condition} { ... }&apos;</source>
        <translation>para executar instruções só quando uma condição vale, escreva &apos;for{{0}: condição} { ... }&apos;</translation>
    </message>
    <message>
        <source>declare a variable for the flows and a balance constraint for the nodes</source>
        <translation>declare uma variável para os fluxos e uma restrição de balanço para os nós</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL command, which MathProg does not have</source>
        <translation>&apos;%1&apos; é um comando do AMPL que o MathProg não tem</translation>
    </message>
    <message>
        <source>a statement, such as set, param, var, minimize or s.t.</source>
        <translation>uma instrução, como set, param, var, minimize ou s.t.</translation>
    </message>
    <message>
        <source>this &apos;;&apos; has ended the statement; remove it if the statement goes on</source>
        <translation>este &apos;;&apos; encerrou a instrução; remova-o se ela continua</translation>
    </message>
    <message>
        <source>a script cannot read from the keyboard</source>
        <translation>um script não pode ler do teclado</translation>
    </message>
    <message>
        <source>read from a file, or write the values after the command</source>
        <translation>leia de um arquivo ou escreva os valores depois do comando</translation>
    </message>
    <message>
        <source>inside a loop, an &apos;if&apos; or a block, &apos;read&apos; needs a file, as in &apos;read x &lt; data.txt;&apos;</source>
        <translation>dentro de um laço, de um &apos;if&apos; ou de um bloco, &apos;read&apos; precisa de um arquivo, como em &apos;read x &lt; data.txt;&apos;</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>o nome de uma coluna</translation>
    </message>
    <message>
        <source>%1 is missing here</source>
        <translation>falta %1 aqui</translation>
    </message>
    <message>
        <source>a comment starts with &apos;#&apos; in MathProg, not with &apos;%1&apos;</source>
        <translation>em MathProg, um comentário começa com &apos;#&apos;, não com &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this is not an ordinary space but the character %1; replace it with a space</source>
        <translation>isto não é um espaço comum, mas o caractere %1; troque-o por um espaço</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a typeset character; type &apos;%2&apos; instead</source>
        <translation>&apos;%1&apos; é um caractere tipográfico; digite &apos;%2&apos; no lugar</translation>
    </message>
    <message>
        <source>letters other than A to Z outside quotes</source>
        <translation>letras que não sejam de A a Z fora de aspas</translation>
    </message>
    <message>
        <source>this string has no closing %1 on its line</source>
        <translation>falta o %1 de fechamento desta string na mesma linha</translation>
    </message>
    <message>
        <source>this comment has no closing */</source>
        <translation>este comentário não tem o */ de fechamento</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a name; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; não é um número nem um nome; você quis dizer &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>%1 is a typeset quote; a string needs plain quotes, &apos; or &quot;</source>
        <translation>%1 é uma aspa tipográfica; uma string precisa de aspas retas, &apos; ou &quot;</translation>
    </message>
    <message>
        <source>the control character %1 cannot stand here</source>
        <translation>o caractere de controle %1 não pode ficar aqui</translation>
    </message>
    <message>
        <source>the character &apos;%1&apos; has no meaning in MathProg</source>
        <translation>o caractere &apos;%1&apos; não tem significado em MathProg</translation>
    </message>
    <message>
        <source>write the number alone, or as a fraction: 0.05 for 5%</source>
        <translation>escreva só o número, ou uma fração: 0.05 para 5%</translation>
    </message>
    <message>
        <source>write the number alone, without a currency sign or separators of thousands</source>
        <translation>escreva só o número, sem símbolo de moeda nem separadores de milhar</translation>
    </message>
    <message>
        <source>put a symbol in quotes when it has other characters than letters, digits and _ + - .</source>
        <translation>coloque um símbolo entre aspas quando ele tiver caracteres além de letras, dígitos e _ + - .</translation>
    </message>
    <message>
        <source>the remainder of a division is written &apos;a mod b&apos;</source>
        <translation>o resto de uma divisão é escrito &apos;a mod b&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this statement</source>
        <translation>falta &apos;;&apos; no fim desta instrução</translation>
    </message>
    <message>
        <source>column %1 holds %2, which is not a value</source>
        <translation>a coluna %1 contém %2, que não é um valor</translation>
    </message>
    <message>
        <source>column %1 holds the date or time %2, not a number</source>
        <translation>a coluna %1 contém a data ou hora %2, não um número</translation>
    </message>
    <message>
        <source>a symbolic parameter can take it, and str2time turns it into seconds</source>
        <translation>um parâmetro simbólico pode recebê-la, e str2time a converte em segundos</translation>
    </message>
    <message>
        <source>quotes, blanks or commas in the value of a numeric parameter</source>
        <translation>aspas, espaços ou vírgulas no valor de um parâmetro numérico</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 can mean %3 or %4</source>
        <translation>&apos;%1&apos; na coluna %2 pode significar %3 ou %4</translation>
    </message>
    <message>
        <source>add the argument &quot;decimal=.&quot; for %1, or &quot;decimal=,&quot; for %2</source>
        <translation>adicione o argumento &quot;decimal=.&quot; para %1, ou &quot;decimal=,&quot; para %2</translation>
    </message>
    <message>
        <source>%1 in column %2 has too many digits for a number, and is rounded, as it is by glpsol</source>
        <translation>%1 na coluna %2 tem dígitos demais para um número e é arredondado, como no glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;text=%1&quot; to keep such keys whole, as strings</source>
        <translation>adicione o argumento &quot;text=%1&quot; para manter essas chaves completas, como strings</translation>
    </message>
    <message>
        <source>the blanks in &apos;%1&apos; are part of the value, as they are for glpsol</source>
        <translation>os espaços em &apos;%1&apos; fazem parte do valor, como no glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;trim=yes&quot; to remove them, or &quot;trim=no&quot; to keep them</source>
        <translation>adicione o argumento &quot;trim=yes&quot; para removê-los, ou &quot;trim=no&quot; para mantê-los</translation>
    </message>
    <message>
        <source>a cell without a value</source>
        <translation>uma célula sem valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number when the decimal mark is &apos;%3&apos;</source>
        <translation>&apos;%1&apos; na coluna %2 não é um número quando o separador decimal é &apos;%3&apos;</translation>
    </message>
    <message>
        <source>column %1 holds the spreadsheet error %2, not a number</source>
        <translation>a coluna %1 contém o erro de planilha %2, não um número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number</source>
        <translation>&apos;%1&apos; na coluna %2 não é um número</translation>
    </message>
    <message>
        <source>write the number alone, with any minus sign in front, and without a unit, a currency or a percent sign</source>
        <translation>escreva só o número, com o sinal de menos, se houver, na frente, e sem unidade, moeda ou sinal de porcentagem</translation>
    </message>
    <message>
        <source>if it means that there is no value, add the argument &quot;missing=%1&quot;</source>
        <translation>se isso significa que não há valor, adicione o argumento &quot;missing=%1&quot;</translation>
    </message>
    <message>
        <source>if this row or column is no part of the matrix, give its label in the option &quot;omit=&quot;</source>
        <translation>se esta linha ou coluna não faz parte da matriz, informe seu rótulo na opção &quot;omit=&quot;</translation>
    </message>
    <message>
        <source>if this row holds units or belongs to the header, add the argument &quot;skip=1&quot;</source>
        <translation>se esta linha contém unidades ou faz parte do cabeçalho, adicione o argumento &quot;skip=1&quot;</translation>
    </message>
    <message>
        <source>%1 has no column named %2</source>
        <translation>%1 não tem nenhuma coluna chamada %2</translation>
    </message>
    <message>
        <source>its columns are: %1</source>
        <translation>suas colunas são: %1</translation>
    </message>
    <message>
        <source>the model may not write &apos;%1&apos;, which is outside its folder</source>
        <translation>o modelo não tem permissão para gravar &apos;%1&apos;, que está fora de sua pasta</translation>
    </message>
    <message>
        <source>the model may not open the database &apos;%1&apos;, which is outside its folder</source>
        <translation>o modelo não tem permissão para abrir o banco de dados &apos;%1&apos;, que está fora de sua pasta</translation>
    </message>
    <message>
        <source>the model may not connect to &apos;%1&apos;, since a connection leads outside its folder</source>
        <translation>o modelo não tem permissão para se conectar a &apos;%1&apos;, pois uma conexão leva para fora de sua pasta</translation>
    </message>
    <message>
        <source>the model may not use &apos;%1&apos;, which could reach anything outside its folder</source>
        <translation>o modelo não tem permissão para usar &apos;%1&apos;, que poderia alcançar qualquer coisa fora de sua pasta</translation>
    </message>
    <message>
        <source>the model may not read &apos;%1&apos;, which is outside its folder</source>
        <translation>o modelo não tem permissão para ler &apos;%1&apos;, que está fora de sua pasta</translation>
    </message>
    <message>
        <source>files that configure programs count as outside, wherever they are</source>
        <translation>arquivos que configuram programas contam como externos, onde quer que estejam</translation>
    </message>
    <message>
        <source>the model&apos;s folder is &apos;%1&apos;</source>
        <translation>a pasta do modelo é &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a byte-order mark in a table</source>
        <translation>uma marca de ordem de bytes (BOM) em uma tabela</translation>
    </message>
    <message>
        <source>a table in %1</source>
        <translation>uma tabela em %1</translation>
    </message>
    <message>
        <source>lines that end without a line feed</source>
        <translation>linhas que terminam sem o caractere LF</translation>
    </message>
    <message>
        <source>a separator other than the comma</source>
        <translation>um separador diferente da vírgula</translation>
    </message>
    <message>
        <source>a title or blank lines above a table&apos;s header</source>
        <translation>um título ou linhas em branco acima do cabeçalho de uma tabela</translation>
    </message>
    <message>
        <source>a table with more than 50 columns</source>
        <translation>uma tabela com mais de 50 colunas</translation>
    </message>
    <message>
        <source>a number as the name of a column</source>
        <translation>um número como nome de coluna</translation>
    </message>
    <message>
        <source>an empty field or a blank line in a table</source>
        <translation>um campo vazio ou uma linha em branco em uma tabela</translation>
    </message>
    <message>
        <source>a field of more than 100 bytes</source>
        <translation>um campo com mais de 100 bytes</translation>
    </message>
    <message>
        <source>a row with more or fewer fields than the header</source>
        <translation>uma linha com mais ou menos campos que o cabeçalho</translation>
    </message>
    <message>
        <source>a tab, a quote or an apostrophe inside a field</source>
        <translation>uma tabulação, aspas ou um apóstrofo dentro de um campo</translation>
    </message>
    <message>
        <source>this quote is not closed at the end of its field</source>
        <translation>estas aspas não são fechadas no fim do campo</translation>
    </message>
    <message>
        <source>inside a quoted field, write each quote twice</source>
        <translation>dentro de um campo entre aspas, escreva cada aspa duas vezes</translation>
    </message>
    <message>
        <source>as in glpsol, this apostrophe opens a quoted field, which joins %1 lines into one row</source>
        <translation>como no glpsol, este apóstrofo abre um campo entre aspas, que junta %1 linhas em uma só</translation>
    </message>
    <message>
        <source>if the apostrophe belongs to the text, put the field in double quotes</source>
        <translation>se o apóstrofo fizer parte do texto, coloque o campo entre aspas duplas</translation>
    </message>
    <message>
        <source>this row ends before column %1; it has %2 of the header&apos;s %3 fields</source>
        <translation>esta linha termina antes da coluna %1; ela tem %2 dos %3 campos do cabeçalho</translation>
    </message>
    <message>
        <source>if this is a remark below the table, add the argument &quot;footer=1&quot;</source>
        <translation>se isto é uma observação abaixo da tabela, adicione o argumento &quot;footer=1&quot;</translation>
    </message>
    <message>
        <source>this row has %1 fields, but the header has %2</source>
        <translation>esta linha tem %1 campos, mas o cabeçalho tem %2</translation>
    </message>
    <message>
        <source>a text or number that contains &apos;%1&apos; must stand in double quotes</source>
        <translation>um texto ou número que contém &apos;%1&apos; deve ficar entre aspas duplas</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no header line with the names of its columns</source>
        <translation>&apos;%1&apos; não tem uma linha de cabeçalho com os nomes das colunas</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text in %2</source>
        <translation>&apos;%1&apos; não é um texto em %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has zero bytes or other control characters, so it is a binary file and not CSV text</source>
        <translation>&apos;%1&apos; tem bytes nulos ou outros caracteres de controle, então é um arquivo binário e não texto CSV</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a workbook or an archive, not CSV text; the driver for workbooks is &quot;XLSX&quot;</source>
        <translation>&apos;%1&apos; é uma pasta de trabalho ou um arquivo compactado, não texto CSV; o driver para pastas de trabalho é &quot;XLSX&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in UTF-8, but line %2 has a byte that is not; it is read as WINDOWS-1252</source>
        <translation>&apos;%1&apos; está em UTF-8, mas a linha %2 tem um byte que não está; ele é lido como WINDOWS-1252</translation>
    </message>
    <message>
        <source>an end-of-file character in a table</source>
        <translation>um caractere de fim de arquivo em uma tabela</translation>
    </message>
    <message>
        <source>zero bytes in a table</source>
        <translation>bytes nulos em uma tabela</translation>
    </message>
    <message>
        <source>the table has characters that the encoding %1 lacks</source>
        <translation>a tabela tem caracteres que não existem na codificação %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no value for the option %2, which takes %3</source>
        <translation>&apos;%1&apos; não é um valor válido para a opção %2, que aceita %3</translation>
    </message>
    <message>
        <source>one punctuation mark, or the word tab or space</source>
        <translation>um sinal de pontuação, ou a palavra tab ou space</translation>
    </message>
    <message>
        <source>a point or a comma</source>
        <translation>um ponto ou uma vírgula</translation>
    </message>
    <message>
        <source>the name of an encoding, such as UTF-8, UTF-16LE or WINDOWS-1250</source>
        <translation>o nome de uma codificação, como UTF-8, UTF-16LE ou WINDOWS-1250</translation>
    </message>
    <message>
        <source>the word yes or no</source>
        <translation>a palavra yes ou no</translation>
    </message>
    <message>
        <source>the driver has no use for the argument &apos;%1&apos;</source>
        <translation>o driver não usa o argumento &apos;%1&apos;</translation>
    </message>
    <message>
        <source>did you mean the option &quot;%1=...&quot;?</source>
        <translation>você quis dizer a opção &quot;%1=...&quot;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no matrix with %2 key columns and %3 header rows</source>
        <translation>&apos;%1&apos; não é uma matriz com %2 colunas de chave e %3 linhas de cabeçalho</translation>
    </message>
    <message>
        <source>this column stands before a key, so it is not read</source>
        <translation>esta coluna vem antes de uma chave, por isso não é lida</translation>
    </message>
    <message>
        <source>add the argument &quot;omit=%1&quot; to leave it out</source>
        <translation>acrescente o argumento &quot;omit=%1&quot; para omiti-la</translation>
    </message>
    <message>
        <source>this column looks like a total, but is read as data</source>
        <translation>esta coluna parece um total, mas é lida como dados</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no columns left for the field %2</source>
        <translation>em &apos;%1&apos; não restam colunas para o campo %2</translation>
    </message>
    <message>
        <source>this cell has no heading above it</source>
        <translation>esta célula não tem cabeçalho acima</translation>
    </message>
    <message>
        <source>a matrix needs both options, as in &quot;across=Town&quot; &quot;cells=Cost&quot;</source>
        <translation>uma matriz precisa das duas opções, como em &quot;across=Town&quot; &quot;cells=Cost&quot;</translation>
    </message>
    <message>
        <source>only the drivers &quot;CSV&quot; and &quot;XLSX&quot; know matrices</source>
        <translation>só os drivers &quot;CSV&quot; e &quot;XLSX&quot; aceitam matrizes</translation>
    </message>
    <message>
        <source>the option across names the field %1, but the statement has only %2</source>
        <translation>a opção across cita o campo %1, mas a instrução só tem %2</translation>
    </message>
    <message>
        <source>there is no table in &apos;%1&apos;; all its cells are empty</source>
        <translation>não há tabela em &apos;%1&apos;; todas as células estão vazias</translation>
    </message>
    <message>
        <source>the option cells names the field %1, but the statement has only %2</source>
        <translation>a opção cells cita o campo %1, mas a instrução só tem %2</translation>
    </message>
    <message>
        <source>two records belong in the cell of row %1 and column %2</source>
        <translation>dois registros pertencem à célula da linha %1 e da coluna %2</translation>
    </message>
    <message>
        <source>write a field for each index</source>
        <translation>escreva um campo para cada índice</translation>
    </message>
    <message>
        <source>the query&apos;s result</source>
        <translation>o resultado da consulta</translation>
    </message>
    <message>
        <source>this line was taken as the header</source>
        <translation>esta linha foi tomada como cabeçalho</translation>
    </message>
    <message>
        <source>in %1, both column %2 and column %3 are named %4</source>
        <translation>%1 tem duas colunas chamadas %4: a coluna %2 e a coluna %3</translation>
    </message>
    <message>
        <source>rename one of them, or name the columns in order with &quot;columns=A,B,C&quot;</source>
        <translation>renomeie uma delas, ou dê os nomes das colunas em ordem com &quot;columns=A,B,C&quot;</translation>
    </message>
    <message>
        <source>a field that is spelt differently from its column &apos;%1&apos;</source>
        <translation>um campo com grafia diferente da de sua coluna &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table without key fields can have only one row</source>
        <translation>uma tabela sem campos de chave só pode ter uma linha</translation>
    </message>
    <message>
        <source>the last row has no key and looks like a total, so it is left out</source>
        <translation>a última linha não tem chave e parece um total, então é ignorada</translation>
    </message>
    <message>
        <source>the last row looks like a total, but is read as data</source>
        <translation>a última linha parece um total, mas é lida como dados</translation>
    </message>
    <message>
        <source>add the argument &quot;footer=1&quot; to leave it out, or &quot;footer=0&quot; to keep it</source>
        <translation>adicione o argumento &quot;footer=1&quot; para ignorá-la, ou &quot;footer=0&quot; para mantê-la</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has two rows named %2</source>
        <translation>&apos;%1&apos; tem duas linhas chamadas %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no row with the name %2 and a value beside it</source>
        <translation>&apos;%1&apos; não tem linha com o nome %2 e um valor ao lado</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; for something that a table cannot fill</source>
        <translation>o modelo usa o nome &apos;%1&apos; para algo que uma tabela não pode preencher</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a parameter, not a set</source>
        <translation>&apos;%1&apos; é um parâmetro, não um conjunto</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, not a parameter</source>
        <translation>&apos;%1&apos; é um conjunto, não um parâmetro</translation>
    </message>
    <message>
        <source>the number of keys is %1, but the model declares &apos;%2&apos; with %3</source>
        <translation>o número de chaves é %1, mas o modelo declara &apos;%2&apos; com %3</translation>
    </message>
    <message>
        <source>another table fills &apos;%1&apos; already</source>
        <translation>outra tabela já preenche &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; already</source>
        <translation>o modelo já usa o nome &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model has no set &apos;%1&apos;, so the table must fill it</source>
        <translation>o modelo não tem o conjunto &apos;%1&apos;, então a tabela deve preenchê-lo</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is used twice</source>
        <translation>o nome &apos;%1&apos; é usado duas vezes</translation>
    </message>
    <message>
        <source>there is not enough memory to read the table</source>
        <translation>não há memória suficiente para ler a tabela</translation>
    </message>
    <message>
        <source>the key %1 occurs twice; the key columns must tell all rows apart</source>
        <translation>a chave %1 ocorre duas vezes; as colunas-chave devem distinguir todas as linhas</translation>
    </message>
    <message>
        <source>choose at least one value to read</source>
        <translation>escolha ao menos um valor para ler</translation>
    </message>
    <message>
        <source>choose at least one column as a key</source>
        <translation>escolha pelo menos uma coluna como chave</translation>
    </message>
    <message>
        <source>a set can have at most 20 keys</source>
        <translation>um conjunto pode ter no máximo 20 chaves</translation>
    </message>
    <message>
        <source>give the set a name</source>
        <translation>dê um nome ao conjunto</translation>
    </message>
    <message>
        <source>choose a file</source>
        <translation>escolha um arquivo</translation>
    </message>
    <message>
        <source>set up the connection</source>
        <translation>configure a conexão</translation>
    </message>
    <message>
        <source>choose a table</source>
        <translation>escolha uma tabela</translation>
    </message>
    <message>
        <source>a string in a model cannot hold a line break</source>
        <translation>uma string em um modelo não pode conter quebra de linha</translation>
    </message>
    <message>
        <source>choose what to write</source>
        <translation>escolha o que gravar</translation>
    </message>
    <message>
        <source>every column needs a name and a value</source>
        <translation>toda coluna precisa de um nome e de um valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid name; &apos;%2&apos; would be</source>
        <translation>&apos;%1&apos; não é um nome válido; &apos;%2&apos; seria</translation>
    </message>
    <message>
        <source>the connection string names the file &apos;%1&apos;, which does not exist</source>
        <translation>a string de conexão cita o arquivo &apos;%1&apos;, que não existe</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; its values are %3</source>
        <translation>%1 não pode ser &apos;%2&apos;; seus valores são %3</translation>
    </message>
    <message>
        <source>the Port in the connection string must be a number up to 65535</source>
        <translation>o valor de Port na string de conexão deve ser um número até 65535</translation>
    </message>
    <message>
        <source>the server does not offer TLS</source>
        <translation>o servidor não oferece TLS</translation>
    </message>
    <message>
        <source>MariaDB&apos;s ODBC driver does not know SslMode; it encrypts with FORCETLS=1, and verifies the server with SSLVERIFY=1 and SSLCA</source>
        <translation>o driver ODBC do MariaDB não conhece SslMode; ele criptografa com FORCETLS=1 e verifica o servidor com SSLVERIFY=1 e SSLCA</translation>
    </message>
    <message>
        <source>the connection string asks for the server to be verified, but the ODBC driver has not done that, so the connection was closed</source>
        <translation>a string de conexão pede que o servidor seja verificado, mas o driver ODBC não fez isso, e por isso a conexão foi fechada</translation>
    </message>
    <message>
        <source>&quot;odbcinst -q -d&quot; lists the drivers, and &quot;odbcinst -q -s&quot; the data sources</source>
        <translation>&quot;odbcinst -q -d&quot; lista os drivers, e &quot;odbcinst -q -s&quot;, as fontes de dados</translation>
    </message>
    <message>
        <source>Windows lists both under &quot;ODBC Data Sources (64-bit)&quot;</source>
        <translation>o Windows lista ambos em &quot;Fontes de Dados ODBC (64 bits)&quot;</translation>
    </message>
    <message>
        <source>cannot open &apos;%1&apos;: %2</source>
        <translation>não é possível abrir &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>the database refused the login: %1</source>
        <translation>o banco de dados recusou o login: %1</translation>
    </message>
    <message>
        <source>cannot connect to the database: %1</source>
        <translation>não é possível conectar ao banco de dados: %1</translation>
    </message>
    <message>
        <source>a project cannot name a program, but &apos;%1&apos; in this connection does</source>
        <translation>um projeto não pode indicar um programa, mas &apos;%1&apos; nesta conexão indica um</translation>
    </message>
    <message>
        <source>a preview loads no program, but &apos;%1&apos; in this connection names one</source>
        <translation>uma prévia não carrega programas, mas &apos;%1&apos; nesta conexão indica um</translation>
    </message>
    <message>
        <source>give the name of an installed driver, or put the setting in a data source; %1</source>
        <translation>informe o nome de um driver instalado, ou coloque a configuração em uma fonte de dados; %1</translation>
    </message>
    <message>
        <source>the database refused the password for the connection &apos;%1&apos;</source>
        <translation>o banco de dados recusou a senha da conexão &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; needs a password</source>
        <translation>a conexão &apos;%1&apos; precisa de uma senha</translation>
    </message>
    <message>
        <source>it can also come from the environment variable %1</source>
        <translation>ela também pode vir da variável de ambiente %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is locked by another program</source>
        <translation>&apos;%1&apos; está bloqueado por outro programa</translation>
    </message>
    <message>
        <source>save or undo the changes there, or close it, and run again</source>
        <translation>salve ou desfaça as alterações nele, ou feche-o, e execute de novo</translation>
    </message>
    <message>
        <source>the ODBC driver or data source is not installed; %1</source>
        <translation>falta instalar o driver ODBC ou a fonte de dados; %1</translation>
    </message>
    <message>
        <source>the server must offer TLS; to be verified, its certificate must come from the authority in SslCa, or without that key from one that this system trusts, and for SslMode=VerifyFull it must name the Server</source>
        <translation>o servidor deve oferecer TLS; para ser verificado, seu certificado deve vir da autoridade em SslCa ou, sem essa chave, de uma em que este sistema confie, e com SslMode=VerifyFull deve trazer o nome indicado em Server</translation>
    </message>
    <message>
        <source>the table %1</source>
        <translation>a tabela %1</translation>
    </message>
    <message>
        <source>the name of a table, or an SQL statement, must follow this argument</source>
        <translation>depois deste argumento deve vir o nome de uma tabela ou uma instrução SQL</translation>
    </message>
    <message>
        <source>only the last argument is used, as the name of a table</source>
        <translation>só o último argumento é usado, como nome de uma tabela</translation>
    </message>
    <message>
        <source>an SQL statement before it must end with a semicolon</source>
        <translation>uma instrução SQL antes dele deve terminar com ponto e vírgula</translation>
    </message>
    <message>
        <source>the database reports: %1</source>
        <translation>o banco de dados informa: %1</translation>
    </message>
    <message>
        <source>a query that does not start with SELECT in capitals</source>
        <translation>uma consulta que não comece com SELECT em maiúsculas</translation>
    </message>
    <message>
        <source>row %1 from the database</source>
        <translation>linha %1 do banco de dados</translation>
    </message>
    <message>
        <source>the database could not undo everything: it keeps the effect of statements such as DROP TABLE, and changes to tables without transactions</source>
        <translation>o banco de dados não conseguiu desfazer tudo: ele mantém o efeito de instruções como DROP TABLE e as alterações em tabelas sem transações</translation>
    </message>
    <message>
        <source>the number of question marks in the SQL statement is %1, but the number of fields is %2</source>
        <translation>o número de pontos de interrogação na instrução SQL é %1, mas o número de campos é %2</translation>
    </message>
    <message>
        <source>the first is row %1, with the values %2</source>
        <translation>a primeira é a linha %1, com os valores %2</translation>
    </message>
    <message>
        <source>that was for row %1, with the values %2</source>
        <translation>isso ocorreu na linha %1, com os valores %2</translation>
    </message>
    <message>
        <source>for %1 of the %2 rows, this UPDATE matches nothing in the database</source>
        <translation>para %1 das %2 linhas, este UPDATE não encontra nada no banco de dados</translation>
    </message>
    <message>
        <source>the last SQL statement must be exactly one; end each earlier one with a semicolon at the end of an argument</source>
        <translation>a última instrução SQL deve ser uma só; termine cada uma das anteriores com ponto e vírgula no fim de um argumento</translation>
    </message>
    <message>
        <source>a preview does not execute &apos;%1&apos;</source>
        <translation>uma prévia não executa &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the key %1 asks for security that this driver does not have; it has SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher and TlsVersion</source>
        <translation>a chave %1 pede uma segurança que este driver não tem; ele aceita SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher e TlsVersion</translation>
    </message>
    <message>
        <source>SslMode turns encryption off, but %1 asks for it</source>
        <translation>SslMode desativa a criptografia, mas %1 a exige</translation>
    </message>
    <message>
        <source>a key about encryption has no &apos;=&apos; and no value; write it as in SslMode=Required</source>
        <translation>uma chave sobre criptografia está sem &apos;=&apos; e sem valor; escreva-a como em SslMode=Required</translation>
    </message>
    <message>
        <source>the connection string asks for encryption, but the connection is not encrypted, so it was closed</source>
        <translation>a string de conexão pede criptografia, mas a conexão não está criptografada e por isso foi fechada</translation>
    </message>
    <message>
        <source>%1 is written as %2, with the 15 digits that glpsol writes</source>
        <translation>%1 é gravado como %2, com os 15 dígitos que o glpsol grava</translation>
    </message>
    <message>
        <source>to keep a long key whole, read it as text</source>
        <translation>para manter completa uma chave longa, leia-a como texto</translation>
    </message>
    <message>
        <source>a table without key fields</source>
        <translation>uma tabela sem campos de chave</translation>
    </message>
    <message>
        <source>the table driver &quot;%1&quot;</source>
        <translation>o driver de tabela &quot;%1&quot;</translation>
    </message>
    <message>
        <source>named connections</source>
        <translation>conexões nomeadas</translation>
    </message>
    <message>
        <source>this works here, but glpsol ignores the options of a table driver</source>
        <translation>isto funciona aqui, mas o glpsol ignora as opções de um driver de tabela</translation>
    </message>
    <message>
        <source>there is no connection named &apos;%1&apos;</source>
        <translation>não há nenhuma conexão chamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>connections are kept in a project file; open the project, or name it with --project</source>
        <translation>as conexões ficam em um arquivo de projeto; abra o projeto, ou indique-o com --project</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; is for the driver &quot;%2&quot;, not &quot;%3&quot;</source>
        <translation>a conexão &apos;%1&apos; é para o driver &quot;%2&quot;, não &quot;%3&quot;</translation>
    </message>
    <message>
        <source>there is no table driver &quot;%1&quot;</source>
        <translation>o driver de tabela &quot;%1&quot; não existe</translation>
    </message>
    <message>
        <source>the drivers are %1, spelt exactly so</source>
        <translation>os drivers são %1, escritos exatamente assim</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name its encoding and is read as %2, which gives &apos;%3&apos;</source>
        <translation>&apos;%1&apos; não informa sua codificação e é lido como %2, o que resulta em &apos;%3&apos;</translation>
    </message>
    <message>
        <source>if that is wrong, add an argument such as &quot;encoding=WINDOWS-1250&quot; or &quot;encoding=GBK&quot;</source>
        <translation>se isso estiver errado, adicione um argumento como &quot;encoding=WINDOWS-1250&quot; ou &quot;encoding=GBK&quot;</translation>
    </message>
    <message>
        <source>the driver &quot;%1&quot; needs a library that is not installed: %2</source>
        <translation>o driver &quot;%1&quot; precisa de uma biblioteca que não está instalada: %2</translation>
    </message>
    <message>
        <source>on Debian, install the package %1</source>
        <translation>no Debian, instale o pacote %1</translation>
    </message>
    <message>
        <source>deleted records in an xBASE file</source>
        <translation>registros excluídos em um arquivo xBASE</translation>
    </message>
    <message>
        <source>blank records in an xBASE file</source>
        <translation>registros em branco em um arquivo xBASE</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an xBASE (.dbf) file</source>
        <translation>&apos;%1&apos; não é um arquivo xBASE (.dbf)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is encrypted; save it without a password</source>
        <translation>&apos;%1&apos; está criptografado; salve-o sem senha</translation>
    </message>
    <message>
        <source>the format of dBASE 7</source>
        <translation>o formato do dBASE 7</translation>
    </message>
    <message>
        <source>xBASE fields other than C and N, or wider than 100</source>
        <translation>campos xBASE que não sejam C ou N, ou com largura maior que 100</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is cut short: it has fewer records than its header says</source>
        <translation>&apos;%1&apos; está truncado: tem menos registros do que o cabeçalho indica</translation>
    </message>
    <message>
        <source>the fields %1 and %2 would both be read from column %3, since xBASE cuts names</source>
        <translation>os campos %1 e %2 seriam ambos lidos da coluna %3, pois o xBASE corta os nomes</translation>
    </message>
    <message>
        <source>the texts of memo fields are in a .dbt or .fpt file beside &apos;%1&apos;, which is missing or damaged</source>
        <translation>os textos dos campos memo ficam em um arquivo .dbt ou .fpt ao lado de &apos;%1&apos;, que está ausente ou danificado</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text that is not in %3</source>
        <translation>o registro %1 de &apos;%2&apos; tem um texto que não está em %3</translation>
    </message>
    <message>
        <source>name the encoding with an argument such as &quot;encoding=WINDOWS-1250&quot;</source>
        <translation>indique a codificação com um argumento como &quot;encoding=WINDOWS-1250&quot;</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text with a letter that is cut off or not in %3; it is read as &apos;%4&apos;</source>
        <translation>o registro %1 de &apos;%2&apos; tem um texto com uma letra cortada ou que não está em %3; ele é lido como &apos;%4&apos;</translation>
    </message>
    <message>
        <source>an xBASE file cannot be in %1</source>
        <translation>um arquivo xBASE não pode estar em %1</translation>
    </message>
    <message>
        <source>an xBASE table without formats such as &quot;C(20)N(12,2)&quot;</source>
        <translation>uma tabela xBASE sem formatos como &quot;C(20)N(12,2)&quot;</translation>
    </message>
    <message>
        <source>blanks or commas between the formats of xBASE fields</source>
        <translation>espaços ou vírgulas entre os formatos dos campos xBASE</translation>
    </message>
    <message>
        <source>the format of field %1 is missing</source>
        <translation>falta o formato do campo %1</translation>
    </message>
    <message>
        <source>the format of field %1 is not valid</source>
        <translation>o formato do campo %1 não é válido</translation>
    </message>
    <message>
        <source>write C(width) for text and N(width) or N(width,decimals) for numbers, with a width from 1 to 254</source>
        <translation>escreva C(largura) para texto e N(largura) ou N(largura,decimais) para números, com largura de 1 a 254</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has characters that the encoding %2 lacks</source>
        <translation>&apos;%1&apos; tem caracteres que não existem na codificação %2</translation>
    </message>
    <message>
        <source>field %1 has the numeric format %2, but its value is the string %3</source>
        <translation>o campo %1 tem o formato numérico %2, mas seu valor é a string %3</translation>
    </message>
    <message>
        <source>%1 does not fit field %2, whose format is %3; it needs a width of %4</source>
        <translation>%1 não cabe no campo %2, cujo formato é %3; é preciso uma largura de %4</translation>
    </message>
    <message>
        <source>the fields %1 and %2 both get the name %3 in the file, so a reader cannot tell them apart</source>
        <translation>os campos %1 e %2 recebem ambos o nome %3 no arquivo, então não podem ser distinguidos na leitura</translation>
    </message>
    <message>
        <source>xBASE keeps 10 bytes of a name; choose names that differ within them</source>
        <translation>o xBASE guarda 10 bytes de um nome; escolha nomes que se diferenciem dentro deles</translation>
    </message>
    <message>
        <source>an xBASE record can have at most 2046 fields and 65535 bytes</source>
        <translation>um registro xBASE pode ter no máximo 2046 campos e 65535 bytes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has too many cells to be read as .ods; save it as .xlsx</source>
        <translation>&apos;%1&apos; tem células demais para ser lido como .ods; salve-o como .xlsx</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is protected by a password; save it without one</source>
        <translation>&apos;%1&apos; está protegido por senha; salve-o sem ela</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an .ods spreadsheet, which can only be read; write to an .xlsx workbook</source>
        <translation>&apos;%1&apos; é uma planilha .ods, que só pode ser lida; grave em uma pasta de trabalho .xlsx</translation>
    </message>
    <message>
        <source>several sheets have a range named &apos;%1&apos;; write one of %2</source>
        <translation>várias planilhas têm um intervalo chamado &apos;%1&apos;; escreva um destes: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is on the sheet &apos;%2&apos;, not on &apos;%3&apos;</source>
        <translation>&apos;%1&apos; está na planilha &apos;%2&apos;, não em &apos;%3&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no columns of that table</source>
        <translation>&apos;%1&apos; não nomeia colunas dessa tabela</translation>
    </message>
    <message>
        <source>the cells named &apos;%1&apos; have been deleted; the name now stands for %2</source>
        <translation>as células chamadas &apos;%1&apos; foram excluídas; o nome agora representa %2</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; stands for the formula %2, which gives no block of cells that can be read here</source>
        <translation>o nome &apos;%1&apos; representa a fórmula %2, que não dá um bloco de células que possa ser lido aqui</translation>
    </message>
    <message>
        <source>name the sheet or a range instead, such as &quot;Sheet1!A1:D20&quot;</source>
        <translation>indique em vez disso a planilha ou um intervalo, como &quot;Sheet1!A1:D20&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a range of cells, such as B3:D20</source>
        <translation>&apos;%1&apos; não é um intervalo de células, como B3:D20</translation>
    </message>
    <message>
        <source>a cell can hold at most 32767 characters</source>
        <translation>uma célula pode conter no máximo 32767 caracteres</translation>
    </message>
    <message>
        <source>the table would overwrite the result of the formula in cell %1, so nothing was written</source>
        <translation>a tabela sobrescreveria o resultado da fórmula da célula %1, então nada foi gravado</translation>
    </message>
    <message>
        <source>the table has grown and would overwrite cell %1, so nothing was written</source>
        <translation>a tabela cresceu e sobrescreveria a célula %1, então nada foi gravado</translation>
    </message>
    <message>
        <source>the table would overwrite the formula in cell %1, so nothing was written</source>
        <translation>a tabela sobrescreveria a fórmula da célula %1, então nada foi gravado</translation>
    </message>
    <message>
        <source>the table would overwrite the merged cells at %1, so nothing was written</source>
        <translation>a tabela sobrescreveria as células mescladas em %1, então nada foi gravado</translation>
    </message>
    <message>
        <source>a formula gives the cell %1 its value</source>
        <translation>uma fórmula fornece o valor da célula %1</translation>
    </message>
    <message>
        <source>the cell %1 is merged with others</source>
        <translation>a célula %1 está mesclada com outras</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in the old .xls format or protected by a password; save it as a plain .xlsx workbook</source>
        <translation>&apos;%1&apos; está no antigo formato .xls ou protegido por senha; salve-o como uma pasta de trabalho .xlsx comum</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; if it is text, the driver for it is &quot;CSV&quot;</source>
        <translation>&apos;%1&apos; não é uma pasta de trabalho .xlsx; se for texto, o driver adequado é &quot;CSV&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; open it in its program and save it as one</source>
        <translation>&apos;%1&apos; não é uma pasta de trabalho .xlsx; abra-o no programa de origem e salve-o nesse formato</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot name a sheet: a name has at most 31 characters, none of [ ] : * ? / \, and no apostrophe at either end</source>
        <translation>&apos;%1&apos; não pode ser nome de planilha: um nome tem no máximo 31 caracteres, nenhum entre [ ] : * ? / \, e não começa nem termina com apóstrofo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no sheet or named range &apos;%2&apos;</source>
        <translation>&apos;%1&apos; não tem planilha nem intervalo nomeado &apos;%2&apos;</translation>
    </message>
    <message>
        <source>its sheets are: %1</source>
        <translation>suas planilhas são: %1</translation>
    </message>
    <message>
        <source>there is no table in that part of sheet &apos;%1&apos;; all its cells are empty</source>
        <translation>não há tabela nessa parte da planilha &apos;%1&apos;; todas as células estão vazias</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged (%2)</source>
        <translation>a pasta de trabalho &apos;%1&apos; está danificada (%2)</translation>
    </message>
    <message>
        <source>this formula has never been computed, so the workbook does not hold its value</source>
        <translation>esta fórmula nunca foi calculada, então a pasta de trabalho não contém o seu valor</translation>
    </message>
    <message>
        <source>formulas have not been computed since the workbook was last changed, so this value may be out of date</source>
        <translation>as fórmulas não foram calculadas desde a última alteração da pasta de trabalho, então este valor pode estar desatualizado</translation>
    </message>
    <message>
        <source>open the workbook in a spreadsheet, recalculate it and save it</source>
        <translation>abra a pasta de trabalho em um programa de planilhas, recalcule-a e salve-a</translation>
    </message>
    <message>
        <source>the table, with its header, has %1 rows and %2 columns, but there is room for only %3 and %4</source>
        <translation>a tabela, com o cabeçalho, tem %1 linhas e %2 colunas, mas só há espaço para %3 e %4</translation>
    </message>
    <message>
        <source>writing here would break the spreadsheet&apos;s table &apos;%1&apos;, so nothing was written</source>
        <translation>gravar aqui danificaria a tabela &apos;%1&apos; da planilha, então nada foi gravado</translation>
    </message>
    <message>
        <source>write to another sheet, or convert that table to a plain range</source>
        <translation>grave em outra planilha, ou converta essa tabela em um intervalo comum</translation>
    </message>
    <message>
        <source>the sheet &apos;%1&apos; is a chart, so nothing was written</source>
        <translation>a planilha &apos;%1&apos; é um gráfico, então nada foi gravado</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is open in a spreadsheet program; reload it there, or saving will undo this table</source>
        <translation>&apos;%1&apos; está aberto em um programa de planilhas; recarregue-o lá, ou esta tabela será desfeita ao salvar</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged or cut short</source>
        <translation>a pasta de trabalho &apos;%1&apos; está danificada ou truncada</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; would unpack to more than %2 GB</source>
        <translation>a pasta de trabalho &apos;%1&apos; ocuparia mais de %2 GB ao ser descompactada</translation>
    </message>
    <message>
        <source>the part &apos;%1&apos; of the workbook &apos;%2&apos; would unpack to more than %3 GB</source>
        <translation>a parte &apos;%1&apos; da pasta de trabalho &apos;%2&apos; ocuparia mais de %3 GB ao ser descompactada</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erro</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>note</source>
        <translation>nota</translation>
    </message>
    <message>
        <source>this works here, but glpsol does not accept %1</source>
        <translation>isto funciona aqui, mas o glpsol não aceita %1</translation>
    </message>
    <message>
        <source>only the first %1 errors are listed</source>
        <translation>apenas os primeiros %1 erros são listados</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>não é possível ler &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>it is larger than 4 GB</source>
        <translation>tem mais de 4 GB</translation>
    </message>
    <message>
        <source>the compressed data are damaged</source>
        <translation>os dados compactados estão danificados</translation>
    </message>
    <message>
        <source>it is a binary file, not plain text</source>
        <translation>é um arquivo binário, não texto simples</translation>
    </message>
    <message>
        <source>there is not enough memory for this model</source>
        <translation>não há memória suficiente para este modelo</translation>
    </message>
    <message>
        <source>there is not enough memory for &apos;%1&apos;</source>
        <translation>não há memória suficiente para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model needs more memory than its limit allows</source>
        <translation>o modelo precisa de mais memória do que seu limite permite</translation>
    </message>
    <message>
        <source>at &apos;%1&apos;, the model needs more memory than its limit allows</source>
        <translation>em &apos;%1&apos;, o modelo precisa de mais memória do que seu limite permite</translation>
    </message>
    <message>
        <source>the limit is %1 MB; raise it with --memlim, or in the solver options</source>
        <translation>o limite é de %1 MB; aumente-o com --memlim ou nas opções do solver</translation>
    </message>
    <message>
        <source>the limit is %1 MB, a share of this computer&apos;s memory; --memlim or the solver options set another</source>
        <translation>o limite é de %1 MB, uma parte da memória deste computador; defina outro com --memlim ou nas opções do solver</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: the folder &apos;%2&apos; does not exist</source>
        <translation>não é possível gravar &apos;%1&apos;: a pasta &apos;%2&apos; não existe</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;, because another program has it open</source>
        <translation>não é possível gravar &apos;%1&apos;, porque outro programa está com o arquivo aberto</translation>
    </message>
    <message>
        <source>cannot replace &apos;%1&apos;, because its folder takes no new file: %2</source>
        <translation>não é possível substituir &apos;%1&apos; porque a pasta não aceita arquivos novos: %2</translation>
    </message>
    <message>
        <source>nothing is said of the sign of &apos;%1&apos;, so it may be negative</source>
        <translation>nada se diz do sinal de &apos;%1&apos;, então ela pode ser negativa</translation>
    </message>
    <message>
        <source>variables are taken to be non-negative, unless they are called free</source>
        <translation>as variáveis são tomadas como não negativas, salvo se ditas livres</translation>
    </message>
    <message>
        <source>this problem is written as in a textbook or LINDO; convert it to MathProg</source>
        <translation>este problema está escrito como em um livro-texto ou no LINDO; converta-o para MathProg</translation>
    </message>
    <message>
        <source>a text of more than %1 kB is not converted</source>
        <translation>um texto de mais de %1 kB não é convertido</translation>
    </message>
    <message>
        <source>this looks like a textbook&apos;s problem, which can be converted once that is mended</source>
        <translation>parece um problema de livro-texto, que poderá ser convertido depois de corrigido isso</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a number</source>
        <translation>&apos;%1&apos; não pode ser lido como número</translation>
    </message>
    <message>
        <source>this term is not linear: a variable can only be multiplied by a number</source>
        <translation>este termo não é linear: uma variável só pode ser multiplicada por um número</translation>
    </message>
    <message>
        <source>a number or a variable</source>
        <translation>um número ou uma variável</translation>
    </message>
    <message>
        <source>a variable of the problem</source>
        <translation>uma variável do problema</translation>
    </message>
    <message>
        <source>one of GIN, INT, FREE, SLB and SUB after END</source>
        <translation>GIN, INT, FREE, SLB ou SUB depois de END</translation>
    </message>
    <message>
        <source>as in LINDO, INT makes a variable binary, and GIN makes it integer</source>
        <translation>como no LINDO, INT torna uma variável binária e GIN a torna inteira</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be a remark or a variable; write brackets around it, or &apos;*&apos; before it</source>
        <translation>&apos;%1&apos; pode ser observação ou variável; escreva entre parênteses ou ponha &apos;*&apos; antes</translation>
    </message>
    <message>
        <source>an objective, such as &apos;max 3x + 5y&apos;</source>
        <translation>um objetivo, como &apos;max 3x + 5y&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a remark, and not as a variable</source>
        <translation>&apos;%1&apos; é lido como observação, não como variável</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or the end of the line</source>
        <translation>&apos;+&apos;, &apos;-&apos; ou o fim da linha</translation>
    </message>
    <message>
        <source>%1 should follow here</source>
        <translation>aqui deveria vir %1</translation>
    </message>
    <message>
        <source>base</source>
        <translation>referência</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>a text is too long for a page; export the report as HTML</source>
        <translation>um texto é longo demais para uma página; exporte o relatório como HTML</translation>
    </message>
    <message>
        <source>the tables have %1 cells, and a PDF report takes at most %2; use another format, or export one table with a filter</source>
        <translation>as tabelas têm %1 células, e um relatório em PDF aceita no máximo %2; use outro formato, ou exporte uma tabela com filtro</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Folgas complementares</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>Primal</translation>
    </message>
    <message>
        <source>Dual of the relaxation</source>
        <translation>Dual da relaxação</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>Dual</translation>
    </message>
    <message>
        <source>An integer model has no dual of its own, so the primal here is its LP relaxation.</source>
        <translation>Um modelo inteiro não tem um dual próprio, então o primal aqui é sua relaxação linear.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produto</translation>
    </message>
    <message>
        <source>slack × price</source>
        <translation>folga × preço</translation>
    </message>
    <message>
        <source>value × slack</source>
        <translation>valor × folga</translation>
    </message>
    <message>
        <source>model: %1</source>
        <translation>modelo: %1</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>inclinação %1</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>A resposta</translation>
    </message>
    <message>
        <source>best</source>
        <translation>melhor</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termos</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>violated</source>
        <translation>violada</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>ativa</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valor antigo</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor novo</translation>
    </message>
    <message>
        <source>Saved to</source>
        <translation>Salvo em</translation>
    </message>
    <message>
        <source>✕ Cannot be saved: %1</source>
        <translation>✕ Não pode ser salvo: %1</translation>
    </message>
    <message>
        <source>choose the parameter to sweep</source>
        <translation>escolha o parâmetro a varrer</translation>
    </message>
    <message>
        <source>a trade-off needs a second objective in the model, as in: minimize co2: 2 * x + 3 * y;</source>
        <translation>um compromisso precisa de um segundo objetivo no modelo, como: minimize co2: 2 * x + 3 * y;</translation>
    </message>
    <message>
        <source>At each step</source>
        <translation>A cada passo</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Exigência</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>como %1</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Dados: %1</translation>
    </message>
    <message>
        <source>it is not text in %1</source>
        <translation>não é um texto em %1</translation>
    </message>
    <message>
        <source>the text has a character that %1 lacks</source>
        <translation>o texto tem um caractere que não existe em %1</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is read-only</source>
        <translation>não é possível gravar &apos;%1&apos;: é somente leitura</translation>
    </message>
</context>
<context>
    <name>OverrideDialog</name>
    <message>
        <source>Override</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Controle deslizante</translation>
    </message>
    <message>
        <source>Your files stay as they are. A name without subscripts stands for all members. A subscript may be *, a range such as 2030..2040, or a list such as {a,b}.</source>
        <translation>Seus arquivos ficam como estão. Um nome sem índices representa todos os membros. Um índice pode ser *, um intervalo como 2030..2040 ou uma lista como {a,b}.</translation>
    </message>
    <message>
        <source>Overlay &amp;File…</source>
        <translation>Arquivo de &amp;sobreposição…</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Um parâmetro</translation>
    </message>
    <message>
        <source>A constraint, with its variables on the left</source>
        <translation>Uma restrição, com suas variáveis à esquerda</translation>
    </message>
    <message>
        <source>An objective, which gets a limit</source>
        <translation>Um objetivo, que recebe um limite</translation>
    </message>
    <message>
        <source>A variable&apos;s coefficient in the objective</source>
        <translation>O coeficiente de uma variável no objetivo</translation>
    </message>
    <message>
        <source>A variable, which keeps the model&apos;s bounds too</source>
        <translation>Uma variável, que mantém também os limites do modelo</translation>
    </message>
    <message>
        <source>The model has nothing named %1.</source>
        <translation>O modelo não tem nada chamado %1.</translation>
    </message>
    <message>
        <source>%1 is a set. An overlay file can give it other elements.</source>
        <translation>%1 é um conjunto. Um arquivo de sobreposição pode dar-lhe outros elementos.</translation>
    </message>
    <message>
        <source>%1 is computed from the solution, so it cannot be overridden.</source>
        <translation>%1 é calculado a partir da solução e por isso não pode ser ajustado.</translation>
    </message>
    <message>
        <source>Only a variable has a cost.</source>
        <translation>Só uma variável tem custo.</translation>
    </message>
    <message>
        <source>This needs a number, such as 27.5.</source>
        <translation>Aqui é preciso um número, como 27.5.</translation>
    </message>
    <message>
        <source>Nothing can be divided by 0.</source>
        <translation>Não é possível dividir por 0.</translation>
    </message>
    <message>
        <source>The quotes of the value do not match.</source>
        <translation>As aspas do valor não formam pares.</translation>
    </message>
    <message>
        <source>Choose an Overlay File</source>
        <translation>Escolher um arquivo de sobreposição</translation>
    </message>
    <message>
        <source>Data files (*.dat *.txt);;All files (*)</source>
        <translation>Arquivos de dados (*.dat *.txt);;Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagem PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Desenho SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Salvar gráfico</translation>
    </message>
    <message>
        <source>The chart could not be saved as %1.</source>
        <translation>Não foi possível salvar o gráfico como %1.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>O nome deve terminar em .png, .svg ou .pdf.</translation>
    </message>
</context>
<context>
    <name>PictureForm</name>
    <message>
        <source>Set Up: %1</source>
        <translation>Configurar: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Such as GWh a year</source>
        <translation>Por exemplo, GWh por ano</translation>
    </message>
    <message>
        <source>Along the x axis</source>
        <translation>No eixo x</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>The two indexes run over different things</source>
        <translation>Os dois índices percorrem coisas diferentes</translation>
    </message>
    <message>
        <source>Further flows</source>
        <translation>Outros fluxos</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>East, or longitude</source>
        <translation>Leste ou longitude</translation>
    </message>
    <message>
        <source>North, or latitude</source>
        <translation>Norte ou latitude</translation>
    </message>
    <message>
        <source>Whether a node is open</source>
        <translation>Se um nó está aberto</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tarefas</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Or the end</source>
        <translation>Ou o fim</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Recurso</translation>
    </message>
    <message>
        <source>Pairs of tasks in order</source>
        <translation>Pares de tarefas em ordem</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Labels in the cells</source>
        <translation>Rótulos nas células</translation>
    </message>
    <message>
        <source>Type several names with commas between them.</source>
        <translation>Digite vários nomes separados por vírgulas.</translation>
    </message>
</context>
<context>
    <name>PrioritiesForm</name>
    <message>
        <source>Solve by Priorities</source>
        <translation>Resolver por prioridades</translation>
    </message>
    <message>
        <source>Each objective is optimized in turn, and is then held to its best value. An allowed loss, such as 10 or 5%, leaves more room for the next.</source>
        <translation>Os objetivos são otimizados um após o outro, e cada um é então mantido em seu melhor valor. Uma perda permitida, como 10 ou 5%, deixa mais folga para o próximo.</translation>
    </message>
    <message>
        <source>Add an objective</source>
        <translation>Adicionar um objetivo</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Allowed loss</source>
        <translation>Perda permitida</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>Allowed loss of objective %1</source>
        <translation>Perda permitida do objetivo %1</translation>
    </message>
    <message>
        <source>Name at least one of the model&apos;s objectives.</source>
        <translation>Indique pelo menos um objetivo do modelo.</translation>
    </message>
    <message>
        <source>%1 stands here twice.</source>
        <translation>%1 aparece aqui duas vezes.</translation>
    </message>
    <message>
        <source>The model declares no objective %1.</source>
        <translation>O modelo não declara o objetivo %1.</translation>
    </message>
</context>
<context>
    <name>RangeSentence</name>
    <message>
        <source>the objective</source>
        <translation>o objetivo</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit lowers %1 by %2.</source>
        <translation>Na margem, cada unidade somada a este limite reduz %1 em %2.</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit raises %1 by %2.</source>
        <translation>Na margem, cada unidade somada a este limite aumenta %1 em %2.</translation>
    </message>
    <message>
        <source>This integer variable is held at its value, so its coefficient has no range.</source>
        <translation>Esta variável inteira está fixada em seu valor, então seu coeficiente não tem intervalo.</translation>
    </message>
    <message>
        <source>With the integers fixed:</source>
        <translation>Com as variáveis inteiras fixadas:</translation>
    </message>
    <message>
        <source>The solution stays optimal while this variable’s coefficient in %1 is from %2 to %3.</source>
        <translation>A solução continua ótima enquanto %1 tiver, para esta variável, um coeficiente de %2 a %3.</translation>
    </message>
    <message>
        <source>Moving this limit does not change %1, for limits from %2 to %3.</source>
        <translation>Mover este limite não altera %1, para limites de %2 a %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit raises %1 by %2, down to a limit of %3.</source>
        <translation>Cada unidade retirada deste limite aumenta %1 em %2, até o limite de %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit lowers %1 by %2, down to a limit of %3.</source>
        <translation>Cada unidade retirada deste limite reduz %1 em %2, até o limite de %3.</translation>
    </message>
    <message>
        <source>This price says nothing of an increase.</source>
        <translation>Este preço nada diz sobre um aumento.</translation>
    </message>
    <message>
        <source>Each unit added to this limit lowers %1 by %2, for limits from %3 to %4.</source>
        <translation>Cada unidade somada a este limite reduz %1 em %2, para limites de %3 a %4.</translation>
    </message>
    <message>
        <source>Each unit added to this limit raises %1 by %2, for limits from %3 to %4.</source>
        <translation>Cada unidade somada a este limite aumenta %1 em %2, para limites de %3 a %4.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it lowers %1 by %2.</source>
        <translation>Forçar mais uma unidade dela reduz %1 em %2.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it raises %1 by %2.</source>
        <translation>Forçar mais uma unidade dela aumenta %1 em %2.</translation>
    </message>
    <message>
        <source>It is basic and yet at a bound, which makes the solution degenerate.</source>
        <translation>Ela é básica, mas está em um limite, o que torna a solução degenerada.</translation>
    </message>
    <message>
        <source>It can leave its bound at no cost, so another solution may be just as good.</source>
        <translation>Ela pode se afastar do limite sem custo, então pode haver outra solução igualmente boa.</translation>
    </message>
</context>
<context>
    <name>RegionWords</name>
    <message>
        <source>relaxation %1</source>
        <translation>relaxação %1</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>melhor %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>ilimitado</translation>
    </message>
    <message>
        <source>%1 (redundant)</source>
        <translation>%1 (redundante)</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>The region is a single point.</source>
        <translation>A região é um único ponto.</translation>
    </message>
    <message>
        <source>The region is a line segment.</source>
        <translation>A região é um segmento de reta.</translation>
    </message>
    <message>
        <source>The region is a whole line.</source>
        <translation>A região é uma reta inteira.</translation>
    </message>
    <message>
        <source>The region is a ray.</source>
        <translation>A região é uma semirreta.</translation>
    </message>
    <message>
        <source>The region goes on for ever.</source>
        <translation>A região se estende indefinidamente.</translation>
    </message>
    <message>
        <source>The region is flat.</source>
        <translation>A região é plana.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every feasible point is as good as any other.</source>
        <translation>O objetivo é o mesmo em toda parte, então todos os pontos viáveis são igualmente bons.</translation>
    </message>
    <message>
        <source>Optimal: %1 on a whole face, which is parallel to the objective.</source>
        <translation>Ótimo: %1 em toda uma face, que é paralela ao objetivo.</translation>
    </message>
    <message>
        <source>Optimal: %1 along a whole edge, which is parallel to the objective.</source>
        <translation>Ótimo: %1 ao longo de toda uma aresta, que é paralela ao objetivo.</translation>
    </message>
    <message>
        <source>Optimal: %1 at %2.</source>
        <translation>Ótimo: %1 em %2.</translation>
    </message>
    <message>
        <source>This corner is degenerate: more limits meet there than it needs.</source>
        <translation>Este vértice é degenerado: nele se encontram mais limites do que o necessário.</translation>
    </message>
    <message>
        <source>Infeasible: no point of the region has whole numbers where the model asks for them.</source>
        <translation>Inviável: nenhum ponto da região tem números inteiros onde o modelo os exige.</translation>
    </message>
    <message>
        <source>No integer point was found in a short search. The relaxation has %1.</source>
        <translation>Nenhum ponto inteiro foi encontrado em uma busca rápida. A relaxação tem %1.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every integer point is as good as any other.</source>
        <translation>O objetivo é o mesmo em toda parte, então todos os pontos inteiros são igualmente bons.</translation>
    </message>
    <message>
        <source>The best in a short search: %1 at %2.</source>
        <translation>O melhor em uma busca rápida: %1 em %2.</translation>
    </message>
    <message>
        <source>The relaxation does no better.</source>
        <translation>A relaxação não consegue nada melhor.</translation>
    </message>
    <message>
        <source>The relaxation reaches %1.</source>
        <translation>A relaxação alcança %1.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty, because no point satisfies %1.</source>
        <translation>Inviável: a região é vazia, porque nenhum ponto satisfaz %1.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty. No point satisfies all of these: %1.</source>
        <translation>Inviável: a região é vazia. Nenhum ponto satisfaz ao mesmo tempo: %1.</translation>
    </message>
    <message>
        <source>The relaxation is unbounded: %1 improves for ever in the direction %2.</source>
        <translation>A relaxação é ilimitada: %1 melhora indefinidamente na direção %2.</translation>
    </message>
    <message>
        <source>Unbounded: %1 improves for ever in the direction %2, and no limit stops it.</source>
        <translation>Ilimitado: %1 melhora indefinidamente na direção %2, sem encontrar nenhum limite.</translation>
    </message>
    <message>
        <source>The integer points are too many to draw.</source>
        <translation>Há pontos inteiros demais para desenhar.</translation>
    </message>
    <message>
        <source>Turned to %1.</source>
        <translation>Girado para %1.</translation>
    </message>
    <message>
        <source>This corner stays optimal while the cost of %1 is from %2 to %3.</source>
        <translation>Este vértice continua ótimo enquanto o coeficiente de %1 estiver entre %2 e %3.</translation>
    </message>
    <message>
        <source>The model still says %1.</source>
        <translation>No modelo, o valor continua %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Onde se cruzam</translation>
    </message>
    <message>
        <source>Each of them shades the side that it allows. Drag one until a region opens.</source>
        <translation>Cada uma sombreia o lado que permite. Arraste uma delas até que uma região se abra.</translation>
    </message>
    <message>
        <source>Arrows point to the side that each allows. Choose one, and move it with the slider.</source>
        <translation>As setas apontam para o lado que cada uma permite. Escolha uma e mova-a com o controle deslizante.</translation>
    </message>
    <message>
        <source>Drag the objective’s line or a constraint, or move it with the slider.</source>
        <translation>Arraste a reta do objetivo ou uma restrição, ou mova-a com o controle deslizante.</translation>
    </message>
    <message>
        <source>Drag to turn the solid. The slider moves the objective’s plane or a constraint.</source>
        <translation>Arraste para girar o sólido. O controle deslizante move o plano do objetivo ou uma restrição.</translation>
    </message>
    <message>
        <source>No feasible point has %1.</source>
        <translation>Nenhum ponto viável tem %1.</translation>
    </message>
    <message>
        <source>%1 only touches the region: any further, and no feasible point is left.</source>
        <translation>%1 apenas toca a região: um pouco além, não resta nenhum ponto viável.</translation>
    </message>
    <message>
        <source>Some points of the region have %1, and others are better. Move on in the direction of the arrow.</source>
        <translation>Alguns pontos da região têm %1, e outros são melhores. Continue no sentido da seta.</translation>
    </message>
    <message>
        <source>It has a slack of %1, so its shadow price is 0.</source>
        <translation>Ela tem folga de %1, então seu preço-sombra é 0.</translation>
    </message>
    <message>
        <source>Its shadow price is %1: each unit added to the limit changes %2 by that, for limits from %3 to %4.</source>
        <translation>Seu preço-sombra é %1: cada unidade somada ao limite altera %2 nesse valor, para limites de %3 a %4.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit rises, up to %2.</source>
        <translation>Seu preço-sombra é %1 quando o limite sobe, até %2.</translation>
    </message>
    <message>
        <source>A higher limit empties the region.</source>
        <translation>Um limite maior torna a região vazia.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit falls, down to %2.</source>
        <translation>Seu preço-sombra é %1 quando o limite desce, até %2.</translation>
    </message>
    <message>
        <source>A smaller limit empties the region.</source>
        <translation>Um limite menor torna a região vazia.</translation>
    </message>
    <message>
        <source>In the relaxation: %1</source>
        <translation>Na relaxação: %1</translation>
    </message>
    <message>
        <source>It is redundant: the region is the same without it.</source>
        <translation>Ela é redundante: a região é a mesma sem ela.</translation>
    </message>
    <message>
        <source>It lies outside the picture.</source>
        <translation>Ela está fora da figura.</translation>
    </message>
    <message>
        <source>Binding here: %1</source>
        <translation>Ativas aqui: %1</translation>
    </message>
</context>
<context>
    <name>ScenarioBox</name>
    <message>
        <source>Runs shown</source>
        <translation>Execuções mostradas</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>Esta execução</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>Todos os cenários</translation>
    </message>
    <message>
        <source>Change from %1</source>
        <translation>Mudança em relação a %1</translation>
    </message>
    <message>
        <source>% from %1</source>
        <translation>% em relação a %1</translation>
    </message>
</context>
<context>
    <name>SolverMenu</name>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automático</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>GLPK &amp;Simplex</source>
        <translation>GLPK &amp;simplex</translation>
    </message>
    <message>
        <source>GLPK simplex</source>
        <translation>GLPK simplex</translation>
    </message>
    <message>
        <source>GLPK &amp;Interior Point</source>
        <translation>GLPK pontos &amp;interiores</translation>
    </message>
    <message>
        <source>GLPK interior point</source>
        <translation>GLPK pontos interiores</translation>
    </message>
    <message>
        <source>&amp;Race All Solvers</source>
        <translation>Co&amp;rrida entre todos os solvers</translation>
    </message>
    <message>
        <source>Race of solvers</source>
        <translation>Corrida de solvers</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (não instalado)</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>✓ Finished</source>
        <translation>✓ Concluído</translation>
    </message>
    <message>
        <source>Nothing was solved</source>
        <translation>Nada foi resolvido</translation>
    </message>
    <message>
        <source>The script met no solve command.</source>
        <translation>O script não chegou a nenhum comando solve.</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Gerado</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Não resolvido</translation>
    </message>
    <message>
        <source>The problem was only generated. Run solves it.</source>
        <translation>O problema foi apenas gerado. Use Executar para resolvê-lo.</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solução %1</translation>
    </message>
    <message>
        <source>with overrides</source>
        <translation>com ajustes</translation>
    </message>
    <message>
        <source>No problem yet</source>
        <translation>Ainda não há problema</translation>
    </message>
    <message>
        <source>The problem cannot be generated from the present data.</source>
        <translation>O problema não pode ser gerado com os dados atuais.</translation>
    </message>
    <message>
        <source>Present values</source>
        <translation>Valores atuais</translation>
    </message>
    <message>
        <source>These are the present values. The problem has not been solved as it stands now.</source>
        <translation>Estes são os valores atuais. O problema não foi resolvido como está agora.</translation>
    </message>
    <message>
        <source>You stopped the script before its end.</source>
        <translation>Você parou o script antes do fim.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Em pausa</translation>
    </message>
    <message>
        <source>From the history</source>
        <translation>Do histórico</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Resolução %1</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>%1 won the race.</source>
        <translation>%1 venceu a corrida.</translation>
    </message>
    <message>
        <source>The first answer could not be used, so the problem was solved again. Problems says why.</source>
        <translation>A primeira resposta não pôde ser usada, então o problema foi resolvido de novo. Problemas diz por quê.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>por %1</translation>
    </message>
    <message>
        <source>by %1, not checked</source>
        <translation>por %1, sem verificação</translation>
    </message>
    <message>
        <source>by %1, checked</source>
        <translation>por %1, verificado</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sem verificação</translation>
    </message>
    <message>
        <source>✕ Failed</source>
        <translation>✕ Falhou</translation>
    </message>
    <message>
        <source>The model could not be read</source>
        <translation>Não foi possível ler o modelo</translation>
    </message>
    <message>
        <source>An error stopped the script</source>
        <translation>Um erro parou o script</translation>
    </message>
    <message>
        <source>The model or its data has an error</source>
        <translation>O modelo ou seus dados têm um erro</translation>
    </message>
    <message>
        <source>The solver gave no answer</source>
        <translation>O solver não respondeu</translation>
    </message>
    <message>
        <source>Solved, but a later statement failed</source>
        <translation>Resolvido, mas uma instrução posterior falhou</translation>
    </message>
    <message>
        <source>An output folder is missing</source>
        <translation>Falta uma pasta de saída</translation>
    </message>
    <message>
        <source>■ Stopped</source>
        <translation>■ Interrompido</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Ainda sem solução</translation>
    </message>
    <message>
        <source>This solution is optimal, but the statements below solve did not finish.</source>
        <translation>Esta solução é ótima, mas as instruções abaixo de solve não foram concluídas.</translation>
    </message>
    <message>
        <source>This is the best solution found before you stopped. A better one may exist.</source>
        <translation>Esta é a melhor solução encontrada antes de você parar. Pode existir uma melhor.</translation>
    </message>
    <message>
        <source>You stopped the solver before it had found a solution.</source>
        <translation>Você parou o solver antes que ele encontrasse uma solução.</translation>
    </message>
    <message>
        <source>You stopped the run before the whole problem was generated.</source>
        <translation>Você parou a execução antes que o problema todo fosse gerado.</translation>
    </message>
    <message>
        <source>Nothing to solve</source>
        <translation>Nada a resolver</translation>
    </message>
    <message>
        <source>No variable appears in a constraint or an objective.</source>
        <translation>Nenhuma variável aparece em uma restrição ou objetivo.</translation>
    </message>
    <message>
        <source>✓ Solved</source>
        <translation>✓ Resolvido</translation>
    </message>
    <message>
        <source>The model has no objective, so any solution is as good as another.</source>
        <translation>O modelo não tem objetivo, então todas as soluções são igualmente boas.</translation>
    </message>
    <message>
        <source>✓ Optimal</source>
        <translation>✓ Ótimo</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Viável</translation>
    </message>
    <message>
        <source>This solution meets every constraint, but a better one may exist.</source>
        <translation>Esta solução satisfaz todas as restrições, mas pode existir uma melhor.</translation>
    </message>
    <message>
        <source>✕ Infeasible</source>
        <translation>✕ Inviável</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>Não existe solução</translation>
    </message>
    <message>
        <source>The constraints and bounds cannot all hold together.</source>
        <translation>As restrições e os limites não podem ser todos satisfeitos ao mesmo tempo.</translation>
    </message>
    <message>
        <source>∞ Unbounded</source>
        <translation>∞ Ilimitado</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>Não existe uma melhor solução</translation>
    </message>
    <message>
        <source>The objective can grow without limit. A constraint or a bound is probably missing.</source>
        <translation>O objetivo pode crescer sem limite. Provavelmente falta uma restrição ou um limite.</translation>
    </message>
    <message>
        <source>The objective can fall without limit. A constraint, or a bound such as &gt;= 0, is probably missing.</source>
        <translation>O objetivo pode diminuir sem limite. Provavelmente falta uma restrição, ou um limite como &gt;= 0.</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>Nenhuma solução foi encontrada</translation>
    </message>
    <message>
        <source>The solver log says why.</source>
        <translation>O log do solver diz por quê.</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Todas as restrições são satisfeitas</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>1 constraint</source>
        <translation>1 restrição</translation>
    </message>
    <message numerus="yes">
        <source>%Ln constraints</source>
        <translation>
            <numerusform>%Ln restrição</numerusform>
            <numerusform>%Ln restrições</numerusform>
        </translation>
    </message>
    <message>
        <source>1 variable</source>
        <translation>1 variável</translation>
    </message>
    <message numerus="yes">
        <source>%Ln variables</source>
        <translation>
            <numerusform>%Ln variável</numerusform>
            <numerusform>%Ln variáveis</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SweepVerdict</name>
    <message>
        <source>With %1: %2</source>
        <translation>Com %1: %2</translation>
    </message>
</context>
<context>
    <name>TableAccess</name>
    <message>
        <source>Give the connection a name.</source>
        <translation>Dê um nome à conexão.</translation>
    </message>
    <message>
        <source>Leave out the @; only the model puts it before the name.</source>
        <translation>Omita o @; só no modelo ele vem antes do nome.</translation>
    </message>
    <message>
        <source>The project has a connection named “%1” already.</source>
        <translation>O projeto já tem uma conexão chamada “%1”.</translation>
    </message>
</context>
<context>
    <name>TableControls</name>
    <message>
        <source>Filter…</source>
        <translation>Filtrar…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
</context>
<context>
    <name>TextSearch</name>
    <message>
        <source>The regular expression has a mistake at character %1: %2.</source>
        <translation>A expressão regular tem um erro no caractere %1: %2.</translation>
    </message>
    <message>
        <source>The text has bytes that are not characters, so it cannot be searched.</source>
        <translation>O texto tem bytes que não são caracteres, então não é possível pesquisar nele.</translation>
    </message>
    <message>
        <source>The regular expression takes too many steps on this text. Try a simpler one.</source>
        <translation>A expressão regular exige passos demais neste texto. Tente uma mais simples.</translation>
    </message>
</context>
<context>
    <name>TopicPage</name>
    <message>
        <source>Example</source>
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>Open as a new model</source>
        <translation>Abrir como novo modelo</translation>
    </message>
    <message>
        <source>It prints</source>
        <translation>Ele imprime</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>A seguir: %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A workbench for GNU MathProg models.</source>
        <translation>Um ambiente de trabalho para modelos em GNU MathProg.</translation>
    </message>
    <message>
        <source>Run the model at once.</source>
        <translation>Executa o modelo imediatamente.</translation>
    </message>
    <message>
        <source>A project, or a model and the data files to run it with.</source>
        <translation>Um projeto, ou um modelo e os arquivos de dados com que executá-lo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>Ar&amp;quivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Ex&amp;ibir</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Projeto</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Dados</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Execu&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Apre&amp;nder</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AnswerBar</name>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Tell Me</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Your answer, such as -7/2</source>
        <translation>Sua resposta, como -7/2</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Sua resposta</translation>
    </message>
    <message>
        <source>Gives the answer to this question</source>
        <translation>Dá a resposta desta pergunta</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentDialog</name>
    <message>
        <source>New Assignment</source>
        <translation>Nova tarefa</translation>
    </message>
    <message>
        <source>Save Assignment…</source>
        <translation>Salvar tarefa…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Gabarito</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>O modelo correto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelos (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Its data</source>
        <translation>Seus dados</translation>
    </message>
    <message>
        <source>Its own, or those beside it</source>
        <translation>Os próprios, ou os que estão ao lado</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Arquivos de dados (*.dat)</translation>
    </message>
    <message>
        <source>Starting files</source>
        <translation>Arquivos iniciais</translation>
    </message>
    <message>
        <source>None, for an empty model</source>
        <translation>Nenhum, para um modelo vazio</translation>
    </message>
    <message>
        <source>Starting files (*.mod *.dat *.csv *.txt)</source>
        <translation>Arquivos iniciais (*.mod *.dat *.csv *.txt)</translation>
    </message>
    <message>
        <source>What the students are to model. Here and in the starting files, {{hours}} stands for each student’s value of the parameter hours.</source>
        <translation>O que os estudantes devem modelar. Aqui e nos arquivos iniciais, {{hours}} representa o valor do parâmetro hours de cada estudante.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Numbers that differ for each student</source>
        <translation>Números que mudam para cada estudante</translation>
    </message>
    <message>
        <source>The key has no parameters</source>
        <translation>O gabarito não tem parâmetros</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Most versions</source>
        <translation>Máximo de versões</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Compares the optimal value</source>
        <translation>Compara o valor ótimo</translation>
    </message>
    <message>
        <source>Gives hints</source>
        <translation>Dá dicas</translation>
    </message>
    <message>
        <source>Gives hints that name the key’s constraints</source>
        <translation>Dá dicas que citam as restrições</translation>
    </message>
    <message>
        <source>Check button</source>
        <translation>Botão Verificar</translation>
    </message>
    <message>
        <source>Only a parameter can differ. In the key, write a number as a param with data, as in “param hours default 96;”.</source>
        <translation>Só um parâmetro pode mudar. No gabarito, escreva um número como param com dados, como em “param hours default 96;”.</translation>
    </message>
    <message>
        <source>Give the assignment a title and a key first.</source>
        <translation>Primeiro dê à tarefa um título e um gabarito.</translation>
    </message>
    <message>
        <source>%1 has changes. Save it first.</source>
        <translation>%1 tem alterações. Salve-o primeiro.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>Solving the key for each version…</source>
        <translation>Resolvendo o gabarito para cada versão…</translation>
    </message>
    <message>
        <source>Saved as %1. Versions: %2. Hand out that file, and keep it for marking.</source>
        <translation>Salva como %1. Versões: %2. Distribua esse arquivo e guarde-o para a correção.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentPanel</name>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Check the assignment</source>
        <translation>Verificar a tarefa</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Dicas</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>The text has changed since the last check.</source>
        <translation>O texto mudou desde a última verificação.</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>Não foi possível abrir a tarefa.</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Seus números</translation>
    </message>
    <message>
        <source>Check runs on this computer, and sends nothing to anyone.</source>
        <translation>Verificar roda neste computador e não envia nada a ninguém.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Verificando…</translation>
    </message>
    <message>
        <source>Right: %1.</source>
        <translation>Certo: %1.</translation>
    </message>
    <message>
        <source>Not yet: %1.</source>
        <translation>Ainda não: %1.</translation>
    </message>
    <message>
        <source>Start the model with the line “%1”, so that it is marked by your numbers.</source>
        <translation>Comece o modelo com a linha “%1”, para que seja corrigido com os seus números.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Assistance</name>
    <message>
        <source>&amp;Summaries Beside Statements</source>
        <translation>Re&amp;sumos ao lado das instruções</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BoardPanel</name>
    <message>
        <source>New views are made in the Solution tab</source>
        <translation>Vistas novas são criadas na aba Solução</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Adicionar vista</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Executar todas</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Arrange a table or a chart in the Solution tab, and press Keep as view. It then stands here, and follows each run and slider.</source>
        <translation>Prepare uma tabela ou um gráfico na aba Solução e pressione Guardar como vista. Ele aparece aqui e acompanha cada execução e cada controle deslizante.</translation>
    </message>
    <message>
        <source>Scenarios run: %1 of %2 · optimal: %3</source>
        <translation>Cenários executados: %1 de %2 · ótimos: %3</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Desatualizados, pois suas entradas mudaram: %1</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Painel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchLesson</name>
    <message>
        <source>Branch and Bound</source>
        <translation>Branch-and-bound</translation>
    </message>
    <message>
        <source>&amp;Best Bound First</source>
        <translation>&amp;Melhor limitante primeiro</translation>
    </message>
    <message>
        <source>&amp;Depth First</source>
        <translation>Busca em pr&amp;ofundidade</translation>
    </message>
    <message>
        <source>B&amp;readth First</source>
        <translation>Busca em &amp;largura</translation>
    </message>
    <message>
        <source>Branch on the &amp;Most Fractional Variable</source>
        <translation>Ramificar na variável mais &amp;fracionária</translation>
    </message>
    <message>
        <source>Branch on the &amp;First Fractional Variable</source>
        <translation>&amp;Ramificar na primeira variável fracionária</translation>
    </message>
    <message>
        <source>Decide about each node yourself</source>
        <translation>Decida você sobre cada nó</translation>
    </message>
    <message>
        <source>Branch and bound needs an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see the tree.</source>
        <translation>O branch-and-bound precisa de uma variável inteira ou binária, e este modelo não tem nenhuma. Acrescente a palavra integer à declaração de uma variável para ver a árvore.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchTreeView</name>
    <message>
        <source>Branch-and-bound tree</source>
        <translation>Árvore de branch-and-bound</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BreakpointMargin</name>
    <message>
        <source>Togg&amp;le Breakpoint</source>
        <translation>&amp;Alternar ponto de parada</translation>
    </message>
    <message>
        <source>Remove All Brea&amp;kpoints</source>
        <translation>&amp;Remover todos os pontos de parada</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CellCommands</name>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Nada foi colado.</translation>
    </message>
    <message>
        <source>Only the values of a parameter can be changed.</source>
        <translation>Só os valores de um parâmetro podem ser alterados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CellEditor</name>
    <message>
        <source>Value of %1</source>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>%1 precisa de um número.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ChangeBox</name>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Fix at</source>
        <translation>Fixar em</translation>
    </message>
    <message>
        <source>Set the limit to</source>
        <translation>Definir o limite como</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Definir como</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplicar por</translation>
    </message>
    <message>
        <source>Divide by</source>
        <translation>Dividir por</translation>
    </message>
    <message>
        <source>Raise by</source>
        <translation>Aumentar em</translation>
    </message>
    <message>
        <source>Lower by</source>
        <translation>Reduzir em</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Desligar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ChartPanel</name>
    <message>
        <source>Kind of chart</source>
        <translation>Tipo de gráfico</translation>
    </message>
    <message>
        <source>Set &amp;Up Chart…</source>
        <translation>&amp;Configurar gráfico…</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>Sal&amp;var gráfico…</translation>
    </message>
    <message>
        <source>Set Up…</source>
        <translation>Configurar…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>gráfico</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ColumnUses</name>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Não usada</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Ler como</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>If the cell is empty</source>
        <translation>Se a célula estiver vazia</translation>
    </message>
    <message>
        <source>as the model declares</source>
        <translation>como o modelo declara</translation>
    </message>
    <message>
        <source>no default</source>
        <translation>sem valor padrão</translation>
    </message>
    <message>
        <source>an empty text</source>
        <translation>um texto vazio</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ComparePanel</name>
    <message>
        <source>Each run is listed here, to be compared with the others. Run &gt; Run All Configurations fills the list at once.</source>
        <translation>Cada execução é listada aqui, para ser comparada com as outras. Executar &gt; Executar todas as configurações preenche a lista de uma vez.</translation>
    </message>
    <message>
        <source>Each run is listed here. Run the model, change it and run again, to see what differs.</source>
        <translation>Cada execução é listada aqui. Execute o modelo, altere-o e execute de novo para ver o que muda.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Completer</name>
    <message>
        <source>&amp;Complete</source>
        <translation>&amp;Completar</translation>
    </message>
    <message>
        <source>Nothing to suggest here.</source>
        <translation>Nada a sugerir aqui.</translation>
    </message>
    <message>
        <source>Show Ar&amp;guments</source>
        <translation>Mostrar ar&amp;gumentos</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CompletionList</name>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>index</source>
        <translation>índice</translation>
    </message>
    <message>
        <source>element</source>
        <translation>elemento</translation>
    </message>
    <message>
        <source>function</source>
        <translation>função</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Sugestões</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationBatch</name>
    <message>
        <source>Run &amp;All Configurations</source>
        <translation>Executar to&amp;das as configurações</translation>
    </message>
    <message>
        <source>Stop All Con&amp;figurations</source>
        <translation>Parar todas as configurações (&amp;W)</translation>
    </message>
    <message>
        <source>Not all was worked out.</source>
        <translation>Nem tudo foi calculado.</translation>
    </message>
    <message>
        <source>%1 of %2 configurations done</source>
        <translation>%1 de %2 configurações concluídas</translation>
    </message>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>A execução não começou. Corrija isto em Executar &gt; Solver &gt; Opções do solver:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationsDialog</name>
    <message>
        <source>Run Configurations</source>
        <translation>Configurações de execução</translation>
    </message>
    <message>
        <source>Run configurations</source>
        <translation>Configurações de execução</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Data files, in the order of reading</source>
        <translation>Arquivos de dados, na ordem de leitura</translation>
    </message>
    <message>
        <source>The ticked files are read from top to bottom.</source>
        <translation>Os arquivos marcados são lidos de cima para baixo.</translation>
    </message>
    <message>
        <source>One to a line, such as supply[Arles]=100</source>
        <translation>Um por linha, como oferta[Natal]=100</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Procurar…</translation>
    </message>
    <message>
        <source>Add file…</source>
        <translation>Adicionar arquivo…</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>A scenario has the files, options and overrides of its base, and adds overrides of its own.</source>
        <translation>Um cenário tem os arquivos, as opções e os ajustes de sua base, e acrescenta ajustes próprios.</translation>
    </message>
    <message>
        <source>Scenario on</source>
        <translation>Cenário sobre</translation>
    </message>
    <message>
        <source>By the name of the file</source>
        <translation>Pelo nome do arquivo</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialeto</translation>
    </message>
    <message>
        <source>Data files</source>
        <translation>Arquivos de dados</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>noun</comment>
        <translation>Execução</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Escolher um modelo</translation>
    </message>
    <message>
        <source>Choose Data Files</source>
        <translation>Escolher arquivos de dados</translation>
    </message>
    <message>
        <source>Each configuration needs a name.</source>
        <translation>Cada configuração precisa de um nome.</translation>
    </message>
    <message>
        <source>Two configurations are named “%1”.</source>
        <translation>Há duas configurações chamadas “%1”.</translation>
    </message>
    <message>
        <source>Choose a model for “%1”.</source>
        <translation>Escolha um modelo para “%1”.</translation>
    </message>
    <message>
        <source>Your “%1” is saved as “%2”.</source>
        <translation>Sua versão de “%1” foi salva como “%2”.</translation>
    </message>
    <message>
        <source>The project was changed elsewhere meanwhile, so both versions are kept.</source>
        <translation>O projeto foi alterado em outro lugar nesse meio-tempo, então as duas versões são mantidas.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionDialog</name>
    <message>
        <source>New Connection</source>
        <translation>Nova conexão</translation>
    </message>
    <message>
        <source>Edit Connection</source>
        <translation>Editar conexão</translation>
    </message>
    <message>
        <source>A model uses this connection as &quot;%1&quot;.</source>
        <translation>Um modelo usa esta conexão como &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Models that use &quot;@%1&quot; must be changed to &quot;%2&quot;.</source>
        <translation>Os modelos que usam &quot;@%1&quot; devem passar a usar &quot;%2&quot;.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionForm</name>
    <message>
        <source>CSV file</source>
        <translation>Arquivo CSV</translation>
    </message>
    <message>
        <source>xBASE file</source>
        <translation>Arquivo xBASE</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Banco SQLite</translation>
    </message>
    <message>
        <source>ODBC</source>
        <translation>ODBC</translation>
    </message>
    <message>
        <source>MySQL or MariaDB</source>
        <translation>MySQL ou MariaDB</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>A name, if wanted</source>
        <translation>Um nome, se quiser</translation>
    </message>
    <message>
        <source>Keeps this connection in the project, so that the model only names it.</source>
        <translation>Guarda esta conexão no projeto, para que o modelo só precise citar o nome dela.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>Testar &amp;conexão</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>Pr&amp;ocurar…</translation>
    </message>
    <message>
        <source>Choose a File</source>
        <translation>Escolher um arquivo</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Type a name under “Save as”. The model then names the connection, and holds no password.</source>
        <translation>Digite um nome em “Salvar como”. Assim o modelo só cita a conexão e não contém a senha.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Escolha um arquivo.</translation>
    </message>
    <message>
        <source>Say which database it is.</source>
        <translation>Informe qual é o banco de dados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Console</name>
    <message>
        <source>Panels</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>Solver log</source>
        <translation>Log do solver</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Go to &amp;Next Problem</source>
        <translation>&amp;Ir para o próximo problema</translation>
    </message>
    <message>
        <source>Fix all</source>
        <translation>Corrigir tudo</translation>
    </message>
    <message>
        <source>What the model&apos;s display and printf statements write appears here.</source>
        <translation>O que as instruções display e printf do modelo escrevem aparece aqui.</translation>
    </message>
    <message>
        <source>The solver&apos;s own account of a run appears here.</source>
        <translation>O relato do próprio solver sobre a execução aparece aqui.</translation>
    </message>
    <message>
        <source>What an earlier run printed is not kept. Run it again to see that.</source>
        <translation>O que uma execução anterior imprimiu não é guardado. Execute-a de novo para vê-lo.</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConstraintsPanel</name>
    <message>
        <source>Binding only</source>
        <translation>Só ativas</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Álgebra</translation>
    </message>
    <message>
        <source>Constraint &amp;Rows</source>
        <translation>Linhas das &amp;restrições</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>A tabela aparece aqui quando a execução termina.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>Go back to the rows by constraint</source>
        <translation>Voltar às linhas por restrição</translation>
    </message>
    <message>
        <source>Show the terms of each row in the table</source>
        <translation>Mostrar na tabela os termos de cada linha</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>All &amp;Rows</source>
        <translation>Todas as &amp;linhas</translation>
    </message>
    <message>
        <source>&amp;Binding Only</source>
        <translation>Só &amp;ativas</translation>
    </message>
    <message>
        <source>With &amp;Slack</source>
        <translation>Com &amp;folga</translation>
    </message>
    <message>
        <source>With a Shadow &amp;Price</source>
        <translation>Com &amp;preço-sombra</translation>
    </message>
    <message>
        <source>&amp;Equalities</source>
        <translation>&amp;Igualdades</translation>
    </message>
    <message>
        <source>&amp;Inequalities</source>
        <translation>&amp;Desigualdades</translation>
    </message>
    <message>
        <source>Without &amp;Terms</source>
        <translation>Sem &amp;termos</translation>
    </message>
    <message>
        <source>A&amp;lgebra in the Table</source>
        <translation>Ál&amp;gebra na tabela</translation>
    </message>
    <message>
        <source>All constraints</source>
        <translation>Todas as restrições</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see each generated constraint here.</source>
        <translation>Execute o modelo, ou escolha Só gerar, para ver aqui cada restrição gerada.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any constraints.</source>
        <translation>A execução terminou antes de gerar qualquer restrição.</translation>
    </message>
    <message>
        <source>This problem has no constraints.</source>
        <translation>Este problema não tem restrições.</translation>
    </message>
    <message>
        <source>Rows with %1  ✕</source>
        <translation>Linhas com %1  ✕</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Nenhuma linha corresponde</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConversionOffer</name>
    <message>
        <source>Convert</source>
        <translation>Converter</translation>
    </message>
    <message>
        <source>This looks like a problem from a textbook or LINDO. %1 converts it to MathProg.</source>
        <translation>Parece um problema de livro-texto ou do LINDO. %1 o converte para MathProg.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurrentProject</name>
    <message>
        <source>%1 could not be opened, and was left as it is.</source>
        <translation>Não foi possível abrir %1, que ficou como estava.</translation>
    </message>
    <message>
        <source>%1 could not be created.</source>
        <translation>Não foi possível criar %1.</translation>
    </message>
    <message>
        <source>%1 was not changed.</source>
        <translation>%1 não foi alterado.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurvePicture</name>
    <message>
        <source>Chart of the optimum</source>
        <translation>Gráfico do ótimo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CutLesson</name>
    <message>
        <source>Gomory Cuts</source>
        <translation>Cortes de Gomory</translation>
    </message>
    <message>
        <source>Cut from the &amp;Largest Fractional Part</source>
        <translation>Cortar pela &amp;maior parte fracionária</translation>
    </message>
    <message>
        <source>Take the &amp;Deepest Cut</source>
        <translation>Tomar o corte mais pro&amp;fundo</translation>
    </message>
    <message>
        <source>Cut from the &amp;First Fractional Row</source>
        <translation>Cortar pela p&amp;rimeira linha fracionária</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Linha do &amp;objetivo no topo</translation>
    </message>
    <message>
        <source>Work out each cut yourself</source>
        <translation>Calcule você cada corte</translation>
    </message>
    <message>
        <source>Cuts need an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see them.</source>
        <translation>Os cortes precisam de uma variável inteira ou binária, e este modelo não tem nenhuma. Acrescente a palavra integer à declaração de uma variável para vê-los.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataCommands</name>
    <message>
        <source>Insert Data &amp;Skeleton</source>
        <translation>&amp;Inserir esqueleto dos dados</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Abra o modelo a que este arquivo pertence.</translation>
    </message>
    <message>
        <source>&amp;Paste Cells as Data…</source>
        <translation>C&amp;olar células como dados…</translation>
    </message>
    <message>
        <source>&amp;Align Data</source>
        <translation>&amp;Alinhar dados</translation>
    </message>
    <message>
        <source>Every set and parameter has a value or a data block.</source>
        <translation>Todo conjunto e parâmetro já tem um valor ou um bloco de dados.</translation>
    </message>
    <message>
        <source>Copy some cells in a spreadsheet first.</source>
        <translation>Primeiro copie algumas células de uma planilha.</translation>
    </message>
    <message>
        <source>It is aligned already.</source>
        <translation>Já está alinhado.</translation>
    </message>
    <message>
        <source>Put the caret in a block of data.</source>
        <translation>Coloque o cursor em um bloco de dados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataOffer</name>
    <message>
        <source>Use the &amp;Offered Data File</source>
        <translation>Usar o arquivo de dados &amp;sugerido</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Usar</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>This model has no data, and %1 lies beside it.</source>
        <translation>Este modelo não tem dados, e %1 está na mesma pasta.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DeclarationBox</name>
    <message>
        <source>Declaration</source>
        <translation>Declaração</translation>
    </message>
    <message>
        <source>%1 (objective)</source>
        <translation>%1 (objetivo)</translation>
    </message>
    <message>
        <source>%1 (auxiliary)</source>
        <translation>%1 (auxiliar)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DialectOffer</name>
    <message>
        <source>Read as AMPL</source>
        <translation>Ler como AMPL</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>%1 seems to be written in AMPL.</source>
        <translation>%1 parece estar escrito em AMPL.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DialectSwitch</name>
    <message>
        <source>Read as A&amp;MPL</source>
        <translation>Ler como A&amp;MPL</translation>
    </message>
    <message>
        <source>%1 loads this file, and decides its dialect.</source>
        <translation>%1 carrega este arquivo e decide seu dialeto.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialeto</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DifferenceView</name>
    <message>
        <source>Compare from</source>
        <translation>Comparar de</translation>
    </message>
    <message>
        <source>Compare to</source>
        <translation>Comparar com</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>Declaração</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>O que comparar</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Lower limits</source>
        <translation>Limites inferiores</translation>
    </message>
    <message>
        <source>Upper limits</source>
        <translation>Limites superiores</translation>
    </message>
    <message>
        <source>Kinds of variable</source>
        <translation>Tipos de variável</translation>
    </message>
    <message>
        <source>Marginals</source>
        <translation>Valores marginais</translation>
    </message>
    <message>
        <source>Basis status</source>
        <translation>Status na base</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferenças</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Change the data or the model and run again, to see here what differs.</source>
        <translation>Altere os dados ou o modelo e execute de novo para ver aqui o que muda.</translation>
    </message>
    <message>
        <source>These runs are of different models. Run one model twice to see what differs, or choose a run above to compare them all the same.</source>
        <translation>Estas execuções são de modelos diferentes. Execute um modelo duas vezes para ver o que muda, ou escolha uma execução acima para compará-las mesmo assim.</translation>
    </message>
    <message>
        <source>All differences</source>
        <translation>Todas as diferenças</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation>Nenhuma diferença corresponde ao filtro.</translation>
    </message>
    <message>
        <source>changed: %1</source>
        <translation>alterados: %1</translation>
    </message>
    <message>
        <source>added: %1</source>
        <translation>adicionados: %1</translation>
    </message>
    <message>
        <source>removed: %1</source>
        <translation>removidos: %1</translation>
    </message>
    <message>
        <source>To see what does, choose: %1.</source>
        <translation>Há diferenças em: %1.</translation>
    </message>
    <message>
        <source>The coefficients differ.</source>
        <translation>Os coeficientes são diferentes.</translation>
    </message>
    <message>
        <source>One run minimizes and the other maximizes.</source>
        <translation>Uma execução minimiza e a outra maximiza.</translation>
    </message>
    <message>
        <source>The runs ended differently.</source>
        <translation>As execuções terminaram de formas diferentes.</translation>
    </message>
    <message>
        <source>The solver or its options differ.</source>
        <translation>O solver ou suas opções são diferentes.</translation>
    </message>
    <message>
        <source>Nothing differs under “%1”.</source>
        <translation>Não há diferença em “%1”.</translation>
    </message>
    <message>
        <source>Nothing differs between these two runs.</source>
        <translation>Não há diferença entre estas duas execuções.</translation>
    </message>
    <message>
        <source>Nothing differs in what could be compared.</source>
        <translation>Não há diferença no que foi possível comparar.</translation>
    </message>
    <message>
        <source>The runs are of different models, which are matched by their names alone.</source>
        <translation>As execuções são de modelos diferentes, pareados apenas pelos nomes.</translation>
    </message>
    <message>
        <source>One of the runs has no solution, so only the data are compared.</source>
        <translation>Uma das execuções não tem solução, então só os dados são comparados.</translation>
    </message>
    <message>
        <source>This needs two LPs that the simplex method has solved.</source>
        <translation>Isto requer dois problemas de PL resolvidos pelo método simplex.</translation>
    </message>
    <message>
        <source>Not compared, because their members cannot all be listed: %1.</source>
        <translation>Fora da comparação, porque não é possível listar todos os membros: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionBar</name>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>Drag an index here</source>
        <translation>Arraste um índice aqui</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, em %2</translation>
    </message>
    <message>
        <source>Drag it to Rows, Columns, Panels or Filters, or press it for a menu</source>
        <translation>Arraste-o para Linhas, Colunas, Quadros ou Filtros, ou pressione-o para ver um menu</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionMenu</name>
    <message>
        <source>Move to &amp;Rows</source>
        <translation>Mover para &amp;Linhas</translation>
    </message>
    <message>
        <source>Move to &amp;Columns</source>
        <translation>Mover para &amp;Colunas</translation>
    </message>
    <message>
        <source>Move to &amp;Panels</source>
        <translation>Mover para &amp;Quadros</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Mover para &amp;antes</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Mover para &amp;depois</translation>
    </message>
    <message>
        <source>Choose or &amp;Group Labels…</source>
        <translation>Escolher ou a&amp;grupar rótulos…</translation>
    </message>
    <message>
        <source>Filter: &amp;All, Added Up</source>
        <translation>Filtro: &amp;todos, somados</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Localizar um rótulo…</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Só %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DiskBar</name>
    <message>
        <source>Reload from Dis&amp;k</source>
        <translation>Recarre&amp;gar do disco</translation>
    </message>
    <message>
        <source>Keep My &amp;Text</source>
        <translation>Manter meu &amp;texto</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recarregar</translation>
    </message>
    <message>
        <source>Keep my text</source>
        <translation>Manter meu texto</translation>
    </message>
    <message>
        <source>Save it again</source>
        <translation>Salvar de novo</translation>
    </message>
    <message>
        <source>%1 could not be read again.</source>
        <translation>Não foi possível reler %1.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Outro programa alterou %1.</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved. Its text is still here.</source>
        <translation>%1 foi excluído ou movido. O texto dele continua aqui.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DisplayWindow</name>
    <message>
        <source>Displayed item</source>
        <translation>Item exibido</translation>
    </message>
    <message>
        <source>Display as a Grid</source>
        <translation>Display em grade</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Linha %1: %2</translation>
    </message>
    <message>
        <source>The last run executed no display statement.</source>
        <translation>A última execução não passou por nenhuma instrução display.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DocumentStatus</name>
    <message>
        <source>Line %1, column %2</source>
        <translation>Linha %1, coluna %2</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 com BOM</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Documents</name>
    <message>
        <source>Open files</source>
        <translation>Arquivos abertos</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>Não foi possível abrir %1.</translation>
    </message>
    <message>
        <source>Not saved to a file yet</source>
        <translation>Ainda não foi salvo em um arquivo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DualPage</name>
    <message>
        <source>Open the Dual as a New Model</source>
        <translation>Abrir o dual como novo modelo</translation>
    </message>
    <message>
        <source>Show the Dual in MathProg</source>
        <translation>Mostrar o dual em MathProg</translation>
    </message>
    <message>
        <source>Write the Dual in Numbers</source>
        <translation>Escrever o dual com números</translation>
    </message>
    <message>
        <source>Export the Dual…</source>
        <translation>Exportar o dual…</translation>
    </message>
    <message>
        <source>MathProg model</source>
        <translation>Modelo MathProg</translation>
    </message>
    <message>
        <source>Open as a Model</source>
        <translation>Abrir como modelo</translation>
    </message>
    <message>
        <source>The primal and its dual</source>
        <translation>O primal e seu dual</translation>
    </message>
    <message>
        <source>The dual in MathProg</source>
        <translation>O dual em MathProg</translation>
    </message>
    <message>
        <source>Working out the dual…</source>
        <translation>Calculando o dual…</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Folgas complementares</translation>
    </message>
    <message>
        <source>MathProg</source>
        <translation>MathProg</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Use a variable in an objective or a constraint, and the dual appears here.</source>
        <translation>Use uma variável em um objetivo ou restrição, e o dual aparecerá aqui.</translation>
    </message>
    <message>
        <source>This lesson takes up to %1 rows and non-zeros together, and this model has %2. On the command line, mathprog --wdual writes a dual of any size.</source>
        <translation>Esta lição aceita até %1 linhas e não nulos somados, e este modelo tem %2. Na linha de comando, mathprog --wdual grava um dual de qualquer tamanho.</translation>
    </message>
    <message>
        <source>Complementary slackness: at an optimum, one number of each pair is 0.</source>
        <translation>Folgas complementares: no ótimo, um número de cada par é 0.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Recor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecionar t&amp;udo</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>&amp;Editor</translation>
    </message>
    <message>
        <source>&amp;Next File</source>
        <translation>Próximo arqui&amp;vo</translation>
    </message>
    <message>
        <source>Pre&amp;vious File</source>
        <translation>Arquivo a&amp;nterior</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExportBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Progress of the export</source>
        <translation>Progresso da exportação</translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation>Cancelar a exportação</translation>
    </message>
    <message>
        <source>Open the export</source>
        <translation>Abrir a exportação</translation>
    </message>
    <message>
        <source>Close the export’s message</source>
        <translation>Fechar a mensagem da exportação</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Nada foi exportado.</translation>
    </message>
    <message>
        <source>%1 could not be exported.</source>
        <translation>Não foi possível exportar %1.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exportado: %1</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was exported.</source>
        <translation>Cancelado. Nada foi exportado.</translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation>Exportando %1…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>Texto CSV</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Banco SQLite</translation>
    </message>
    <message>
        <source>xBASE table</source>
        <translation>Tabela xBASE</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>Texto JSON</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página da web</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>This &amp;Table as Shown…</source>
        <translation>Esta &amp;tabela como exibida…</translation>
    </message>
    <message>
        <source>&amp;Whole Result</source>
        <translation>Resultado &amp;completo</translation>
    </message>
    <message>
        <source>Result as &amp;Excel Workbook…</source>
        <translation>Resultado como pasta de trabalho do &amp;Excel…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;CSV Files…</source>
        <translation>Resultado como pasta de arquivos &amp;CSV…</translation>
    </message>
    <message>
        <source>Result as S&amp;QLite Database…</source>
        <translation>Resultado como banco de dados S&amp;QLite…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;xBASE Files…</source>
        <translation>Resultado como pasta de arquivos &amp;xBASE…</translation>
    </message>
    <message>
        <source>Result as &amp;JSON…</source>
        <translation>Resultado como &amp;JSON…</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>Relatório como &amp;HTML…</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Relatório como &amp;PDF…</translation>
    </message>
    <message>
        <source>With Sensitivity, However Lon&amp;g It Takes</source>
        <translation>Com &amp;sensibilidade, demore o que demorar</translation>
    </message>
    <message>
        <source>Results and reports have the sensitivity ranges of a large problem only when this is ticked, because those take long.</source>
        <translation>Os resultados e relatórios só trazem os intervalos de sensibilidade de um problema grande quando isto está marcado, porque o cálculo é demorado.</translation>
    </message>
    <message>
        <source>Files for Other &amp;Solvers</source>
        <translation>Arquivos para outros &amp;solvers</translation>
    </message>
    <message>
        <source>Problem as &amp;LP…</source>
        <translation>Problema como &amp;LP…</translation>
    </message>
    <message>
        <source>CPLEX LP</source>
        <translation>CPLEX LP</translation>
    </message>
    <message>
        <source>Problem as Free &amp;MPS…</source>
        <translation>Problema como &amp;MPS livre…</translation>
    </message>
    <message>
        <source>Free MPS</source>
        <translation>MPS livre</translation>
    </message>
    <message>
        <source>Problem as Fixe&amp;d MPS…</source>
        <translation>Problema como MPS &amp;fixo…</translation>
    </message>
    <message>
        <source>Fixed MPS</source>
        <translation>MPS fixo</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;Report (-o)…</source>
        <translation>&amp;Relatório de solução do glpsol (-o)…</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;File (-w)…</source>
        <translation>Arqui&amp;vo de solução do glpsol (-w)…</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>glpsol’s &amp;Sensitivity Report (--ranges)…</source>
        <translation>Relatório de &amp;sensibilidade do glpsol (--ranges)…</translation>
    </message>
    <message>
        <source>&amp;Open Last Export</source>
        <translation>&amp;Abrir a última exportação</translation>
    </message>
    <message>
        <source>Ca&amp;ncel Export</source>
        <translation>Ca&amp;ncelar exportação</translation>
    </message>
    <message>
        <source>Run the model first.</source>
        <translation>Primeiro execute o modelo.</translation>
    </message>
    <message>
        <source>Not available: %1.</source>
        <translation>Indisponível: %1.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Outra exportação ainda está em andamento.</translation>
    </message>
    <message>
        <source>No table is in view.</source>
        <translation>Nenhuma tabela está visível.</translation>
    </message>
    <message>
        <source>Open a tab that shows one, such as Solution or Constraints.</source>
        <translation>Abra uma aba que mostre uma, como Solução ou Restrições.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExpressionConsole</name>
    <message>
        <source>Questions and answers</source>
        <translation>Perguntas e respostas</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expressão</translation>
    </message>
    <message>
        <source>Enter evaluates, Tab completes, ↑ recalls</source>
        <translation>Enter calcula, Tab completa, ↑ recupera</translation>
    </message>
    <message>
        <source>Type an expression, or a command such as display, let, fix, drop or solve.</source>
        <translation>Digite uma expressão, ou um comando como display, let, fix, drop ou solve.</translation>
    </message>
    <message>
        <source>Type an expression or a display statement to see its value in the last run.</source>
        <translation>Digite uma expressão ou uma instrução display para ver seu valor na última execução.</translation>
    </message>
    <message>
        <source>There is more. Narrow it down with a condition.</source>
        <translation>Há mais. Restrinja com uma condição.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Interrompido.</translation>
    </message>
    <message>
        <source>The last command is still at work. Escape stops it.</source>
        <translation>O último comando ainda está em andamento. Escape o interrompe.</translation>
    </message>
    <message>
        <source>The script is running. Pause it with Run &gt; Pause to give it commands.</source>
        <translation>O script está em execução. Use Executar &gt; Pausar para dar comandos a ele.</translation>
    </message>
    <message>
        <source>The values are those of the last run, which no longer matches the model.</source>
        <translation>Os valores são os da última execução, que não corresponde mais ao modelo.</translation>
    </message>
    <message>
        <source>Run the model first, to use its names.</source>
        <translation>Execute o modelo primeiro, para usar os nomes dele.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileCommands</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>&amp;New Model</source>
        <translation>&amp;Novo modelo</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sem-nome</translation>
    </message>
    <message>
        <source>New &amp;Data File</source>
        <translation>Novo arquivo de &amp;dados</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>Salvar t&amp;udo</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Fec&amp;har</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Limpar esta lista</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Models and data (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;All files (*)</source>
        <translation>Modelos e dados (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 não foi salvo.</translation>
    </message>
    <message>
        <source>%1 is open in another tab. Close that tab first, or choose another name.</source>
        <translation>%1 está aberto em outra aba. Feche essa aba primeiro, ou escolha outro nome.</translation>
    </message>
    <message>
        <source>Another program has changed %1. Save your text in place of that version?</source>
        <translation>Outro programa alterou %1. Salvar seu texto no lugar dessa versão?</translation>
    </message>
    <message>
        <source>Discard your changes to %1 and read the file again?</source>
        <translation>Descartar suas alterações em %1 e reler o arquivo?</translation>
    </message>
    <message>
        <source>%1 cannot be saved as %2, which lacks the character “%3” in line %4. Save it as UTF-8?</source>
        <translation>%1 não pode ser salvo como %2, que não tem o caractere “%3” da linha %4. Salvar como UTF-8?</translation>
    </message>
    <message>
        <source>%1 was not saved. Your text is still in the editor, and Save As can put it somewhere else.</source>
        <translation>%1 não foi salvo. Seu texto continua no editor, e com Salvar como você pode guardá-lo em outro lugar.</translation>
    </message>
    <message>
        <source>Save the changes to %1 before closing?</source>
        <translation>Salvar as alterações em %1 antes de fechar?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileSearch</name>
    <message>
        <source>Matches replaced: %1</source>
        <translation>Ocorrências substituídas: %1</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Não encontrado</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>Encontradas: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Localizar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Substituir por</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Diferenciar maiúsculas de minúsculas</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Só palavras inteiras</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressão regular</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Search the whole project</source>
        <translation>Pesquisar no projeto todo</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Ocorrência anterior</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Próxima ocorrência</translation>
    </message>
    <message>
        <source>Close the find bar</source>
        <translation>Fechar a barra de pesquisa</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replace this match</source>
        <translation>Substituir esta ocorrência</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Substituir tudo</translation>
    </message>
    <message>
        <source>Replace all matches</source>
        <translation>Substituir todas as ocorrências</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Locali&amp;zar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Localizar próxi&amp;ma</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Localizar &amp;anterior</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Substituir…</translation>
    </message>
    <message>
        <source>Find in Pro&amp;ject…</source>
        <translation>Localizar no pro&amp;jeto…</translation>
    </message>
    <message>
        <source>Replace &amp;in Project…</source>
        <translation>Su&amp;bstituir no projeto…</translation>
    </message>
    <message>
        <source>Find in the project, then press Enter</source>
        <translation>Localizar no projeto: digite e pressione Enter</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FolderOffer</name>
    <message>
        <source>Make the Missing Folder and Run</source>
        <translation>Criar a pasta que falta e executar</translation>
    </message>
    <message>
        <source>Make the folder and run</source>
        <translation>Criar a pasta e executar</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>The model writes to a folder that does not exist: %1</source>
        <translation>O modelo grava em uma pasta que não existe: %1</translation>
    </message>
    <message>
        <source>The model writes to folders that do not exist: %1</source>
        <translation>O modelo grava em pastas que não existem: %1</translation>
    </message>
    <message>
        <source>The folder %1 could not be made.</source>
        <translation>Não foi possível criar a pasta %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FormatCommands</name>
    <message>
        <source>Reopen with Encodin&amp;g</source>
        <translation>Rea&amp;brir com a codificação</translation>
    </message>
    <message>
        <source>Save &amp;with Encoding</source>
        <translation>Sal&amp;var com a codificação</translation>
    </message>
    <message>
        <source>Save with L&amp;ine Ends</source>
        <translation>Salvar com &amp;quebras de linha</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8 with BOM)</source>
        <translation>Unicode (UTF-8 com BOM)</translation>
    </message>
    <message>
        <source>Unicode (UTF-16LE)</source>
        <translation>Unicode (UTF-16LE)</translation>
    </message>
    <message>
        <source>Unicode (UTF-16BE)</source>
        <translation>Unicode (UTF-16BE)</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>Ocidental (Windows-1252)</translation>
    </message>
    <message>
        <source>Western (ISO-8859-15)</source>
        <translation>Ocidental (ISO-8859-15)</translation>
    </message>
    <message>
        <source>Western (Mac Roman)</source>
        <translation>Ocidental (Mac Roman)</translation>
    </message>
    <message>
        <source>Western (DOS 850)</source>
        <translation>Ocidental (DOS 850)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Europa Central (Windows-1250)</translation>
    </message>
    <message>
        <source>Central European (ISO-8859-2)</source>
        <translation>Europa Central (ISO-8859-2)</translation>
    </message>
    <message>
        <source>Baltic (Windows-1257)</source>
        <translation>Báltico (Windows-1257)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Cirílico (Windows-1251)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>Cirílico (KOI8-R)</translation>
    </message>
    <message>
        <source>Greek (Windows-1253)</source>
        <translation>Grego (Windows-1253)</translation>
    </message>
    <message>
        <source>Turkish (Windows-1254)</source>
        <translation>Turco (Windows-1254)</translation>
    </message>
    <message>
        <source>Arabic (Windows-1256)</source>
        <translation>Árabe (Windows-1256)</translation>
    </message>
    <message>
        <source>Hebrew (ISO-8859-8)</source>
        <translation>Hebraico (ISO-8859-8)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japonês (Shift JIS)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>Chinês simplificado (GB18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinês tradicional (Big5)</translation>
    </message>
    <message>
        <source>Korean (Windows-949)</source>
        <translation>Coreano (Windows-949)</translation>
    </message>
    <message>
        <source>LF (&amp;Linux, macOS)</source>
        <translation>LF (&amp;Linux, macOS)</translation>
    </message>
    <message>
        <source>CRLF (&amp;Windows)</source>
        <translation>CRLF (&amp;Windows)</translation>
    </message>
    <message>
        <source>CR (&amp;old Macs)</source>
        <translation>CR (&amp;Macs antigos)</translation>
    </message>
    <message>
        <source>%1 stays as it was.</source>
        <translation>%1 permanece como estava.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FormatForm</name>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Ponto e vírgula</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulação</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espaço</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Ponto: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Vírgula: 1,5</translation>
    </message>
    <message>
        <source>Byte-order mark</source>
        <translation>Marca BOM</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Yes, for Excel</source>
        <translation>Sim, para o Excel</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Cabeçalho</translation>
    </message>
    <message>
        <source>Detect; 0 for none</source>
        <translation>Detectar a linha; 0 se não há</translation>
    </message>
    <message>
        <source>Skip first rows</source>
        <translation>Pular no início</translation>
    </message>
    <message>
        <source>None below the header</source>
        <translation>Nenhuma linha após o cabeçalho</translation>
    </message>
    <message>
        <source>Skip last rows</source>
        <translation>Pular no fim</translation>
    </message>
    <message>
        <source>None; 1 drops a total</source>
        <translation>Nenhuma; 1 ignora um total</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sem valor</translation>
    </message>
    <message>
        <source>Texts such as NA,-</source>
        <translation>Textos como NA,-</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Manter como texto</translation>
    </message>
    <message>
        <source>Columns such as Zip</source>
        <translation>Colunas como CEP</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GoToField</name>
    <message>
        <source>Go to An&amp;ything…</source>
        <translation>Ir para &amp;qualquer lugar…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Ir para a lin&amp;ha…</translation>
    </message>
    <message>
        <source>Go to anything</source>
        <translation>Ir para qualquer lugar</translation>
    </message>
    <message>
        <source>Go to anything… %1</source>
        <translation>Ir para… %1</translation>
    </message>
    <message>
        <source>Start with &gt; for commands, @ for names, ? for the reference or : for a line</source>
        <translation>Comece com &gt; para comandos, @ para nomes, ? para a referência ou : para uma linha</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>No command, file or name matches.</source>
        <translation>Nenhum comando, arquivo ou nome corresponde.</translation>
    </message>
    <message>
        <source>Type a line number from 1 to %1.</source>
        <translation>Digite um número de linha de 1 a %1.</translation>
    </message>
    <message>
        <source>No file is open.</source>
        <translation>Nenhum arquivo está aberto.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalLesson</name>
    <message>
        <source>Drawing the Region</source>
        <translation>Desenhar a região</translation>
    </message>
    <message>
        <source>Place each line and find the best corner yourself</source>
        <translation>Posicione você cada reta e ache o melhor vértice</translation>
    </message>
    <message>
        <source>The region can be drawn step by step for two or three variables, and this model has %1.</source>
        <translation>A região pode ser desenhada passo a passo com duas ou três variáveis, e este modelo tem %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalPage</name>
    <message>
        <source>Across</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>O que a figura mostra</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and no constraint or objective of this model has any yet.</source>
        <translation>A figura precisa de pelo menos duas variáveis, e nenhuma restrição ou objetivo deste modelo tem variáveis ainda.</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and this model uses only one.</source>
        <translation>A figura precisa de pelo menos duas variáveis, e este modelo usa apenas uma.</translation>
    </message>
    <message>
        <source>The picture has room for %1 constraints, and this model has %2.</source>
        <translation>A figura comporta %1 restrições, e este modelo tem %2.</translation>
    </message>
    <message>
        <source>These two variables are in more than %1 constraints, which is more than the picture has room for. Choose others.</source>
        <translation>Estas duas variáveis estão em mais de %1 restrições, o que é mais do que a figura comporta. Escolha outras.</translation>
    </message>
    <message>
        <source>Solving the model, to slice it through the optimum…</source>
        <translation>Resolvendo o modelo, para traçar uma seção pelo ótimo…</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is infeasible, so it has none.</source>
        <translation>Com mais de três variáveis, a figura é uma seção que passa pelo ótimo. Este modelo é inviável, então não tem ótimo.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is unbounded, so it has none.</source>
        <translation>Com mais de três variáveis, a figura é uma seção que passa pelo ótimo. Este modelo é ilimitado, então não tem ótimo.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. Run the model to find it.</source>
        <translation>Com mais de três variáveis, a figura é uma seção que passa pelo ótimo. Execute o modelo para encontrá-lo.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their optimal values, so limits and prices are those of the slice alone.</source>
        <translation>Isto é uma seção: as outras variáveis mantêm seus valores ótimos, então os limites e preços valem só para a seção.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their values in the best solution found.</source>
        <translation>Isto é uma seção: as outras variáveis mantêm os valores da melhor solução encontrada.</translation>
    </message>
    <message>
        <source>In this slice: %1</source>
        <translation>Nesta seção: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridMenu</name>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Grade</translation>
    </message>
    <message>
        <source>&amp;List</source>
        <translation>&amp;Lista</translation>
    </message>
    <message>
        <source>&amp;Pivot Table</source>
        <translation>Tabela &amp;dinâmica</translation>
    </message>
    <message>
        <source>S&amp;wap Rows and Columns</source>
        <translation>T&amp;rocar linhas e colunas</translation>
    </message>
    <message>
        <source>&amp;Totals</source>
        <translation>&amp;Totais</translation>
    </message>
    <message>
        <source>Totals over T&amp;ime</source>
        <translation>Totais &amp;ao longo do tempo</translation>
    </message>
    <message>
        <source>&amp;Heat Colours</source>
        <translation>Cores de &amp;mapa de calor</translation>
    </message>
    <message>
        <source>Hide &amp;Zeros</source>
        <translation>Ocultar &amp;zeros</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Re&amp;staurar o layout</translation>
    </message>
    <message>
        <source>&amp;Number Format</source>
        <translation>&amp;Formato dos números</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automático</translation>
    </message>
    <message>
        <source>&amp;Whole Numbers</source>
        <translation>Números &amp;inteiros</translation>
    </message>
    <message>
        <source>&amp;1 Decimal</source>
        <translation>&amp;1 casa decimal</translation>
    </message>
    <message>
        <source>&amp;%1 Decimals</source>
        <translation>&amp;%1 casas decimais</translation>
    </message>
    <message>
        <source>&amp;Percent</source>
        <translation>&amp;Porcentagem</translation>
    </message>
    <message>
        <source>&amp;Scientific</source>
        <translation>&amp;Científico</translation>
    </message>
    <message>
        <source>All &amp;Digits</source>
        <translation>Todos os &amp;dígitos</translation>
    </message>
    <message>
        <source>&amp;Group Thousands</source>
        <translation>Separar &amp;milhares</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridModel</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Overridden</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>New in this run</source>
        <translation>Novo nesta execução</translation>
    </message>
    <message>
        <source>Was %1 in the run before</source>
        <translation>Era %1 na execução anterior</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridView</name>
    <message>
        <source>What the cells show</source>
        <translation>O que as células mostram</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Gráfico</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Members are missing: %1.</source>
        <translation>Faltam membros: %1.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>It has no members</source>
        <translation>Não tem membros</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Nenhuma linha corresponde</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 coluna</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 colunas</translation>
    </message>
    <message>
        <source>zeros hidden</source>
        <translation>zeros ocultos</translation>
    </message>
    <message>
        <source>◥ %1 changed since the run before</source>
        <translation>◥ alterados desde a execução anterior: %1</translation>
    </message>
    <message>
        <source>type over a value to override it</source>
        <translation>digite sobre um valor para ajustá-lo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HandInDialog</name>
    <message>
        <source>Hand In</source>
        <translation>Entregar</translation>
    </message>
    <message>
        <source>What the solution means, and your answers to the questions</source>
        <translation>O que a solução significa, e suas respostas às perguntas</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Seu nome</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Comentários</translation>
    </message>
    <message>
        <source>The PDF has the model, its mathematics, a picture, the solution, the sensitivity and your comments. It is not sent anywhere. For automatic marking, hand in the model’s file too.</source>
        <translation>O PDF contém o modelo, sua matemática, uma figura, a solução, a sensibilidade e seus comentários. Ele não é enviado a lugar nenhum. Para a correção automática, entregue também o arquivo do modelo.</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Salvar PDF…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HelpWindow</name>
    <message>
        <source>Language Reference – MathProg Studio</source>
        <translation>Referência da linguagem – MathProg Studio</translation>
    </message>
    <message>
        <source>Help on This &amp;Word</source>
        <translation>Ajuda sobre esta &amp;palavra</translation>
    </message>
    <message>
        <source>Language &amp;Reference</source>
        <translation>&amp;Referência da linguagem</translation>
    </message>
    <message>
        <source>Search the reference</source>
        <translation>Pesquisar na referência</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tópico</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avançar</translation>
    </message>
    <message>
        <source>No topic has these words</source>
        <translation>Nenhum tópico tem essas palavras</translation>
    </message>
    <message>
        <source>Topics found: %1</source>
        <translation>Tópicos encontrados: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HistoryView</name>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Histórico</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translation>Histórico de execuções</translation>
    </message>
    <message>
        <source>★ Pin</source>
        <translation>★ Fixar</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Keep the selected run, and compare later runs with it</source>
        <translation>Manter a execução selecionada e comparar as próximas com ela</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Put the selected run into the other tabs</source>
        <translation>Mostrar a execução selecionada nas outras abas</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Executar todas</translation>
    </message>
    <message>
        <source>Run all of the project&apos;s configurations</source>
        <translation>Executar todas as configurações do projeto</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>&amp;Show This Run</source>
        <translation>&amp;Mostrar esta execução</translation>
    </message>
    <message>
        <source>&amp;Pin This Run</source>
        <translation>&amp;Fixar esta execução</translation>
    </message>
    <message>
        <source>Re&amp;name This Run…</source>
        <translation>Re&amp;nomear esta execução…</translation>
    </message>
    <message>
        <source>Compare &amp;from This Run</source>
        <translation>Comparar a &amp;partir desta execução</translation>
    </message>
    <message>
        <source>Compare &amp;to This Run</source>
        <translation>Comparar &amp;com esta execução</translation>
    </message>
    <message>
        <source>&amp;Remove This Run</source>
        <translation>&amp;Remover esta execução</translation>
    </message>
    <message>
        <source>&amp;Clear All but Pinned Runs</source>
        <translation>&amp;Limpar todas, exceto as fixadas</translation>
    </message>
    <message>
        <source>&amp;Limit of the Results File…</source>
        <translation>Limite &amp;do arquivo de resultados…</translation>
    </message>
    <message>
        <source>Kept beside the project: %1 · %2 of at most %3 MB</source>
        <translation>Guardado junto ao projeto: %1 · %2 de no máximo %3 MB</translation>
    </message>
    <message>
        <source>1 run</source>
        <translation>1 execução</translation>
    </message>
    <message numerus="yes">
        <source>%Ln runs</source>
        <translation>
            <numerusform>%Ln execução</numerusform>
            <numerusform>%Ln execuções</numerusform>
        </translation>
    </message>
    <message>
        <source>Press Show to read it from the results file.</source>
        <translation>Pressione Mostrar para lê-la do arquivo de resultados.</translation>
    </message>
    <message>
        <source>Only its objective is kept, to save memory.</source>
        <translation>Só o valor do objetivo é mantido, para poupar memória.</translation>
    </message>
    <message>
        <source>Runs are kept only in a project.</source>
        <translation>As execuções só são guardadas em um projeto.</translation>
    </message>
    <message>
        <source>Choose Project &gt; New Project.</source>
        <translation>Escolha Projeto &gt; Novo projeto.</translation>
    </message>
    <message>
        <source>Limit of the Results File</source>
        <translation>Limite do arquivo de resultados</translation>
    </message>
    <message>
        <source>The oldest runs go when it would pass so many MB:</source>
        <translation>As execuções mais antigas saem se ele for passar de tantos MB:</translation>
    </message>
    <message>
        <source>Rename Run</source>
        <translation>Renomear execução</translation>
    </message>
    <message>
        <source>Name of run %1:</source>
        <translation>Nome da execução %1:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Homework</name>
    <message>
        <source>Homework</source>
        <translation>Tarefas</translation>
    </message>
    <message>
        <source>&amp;Open Assignment…</source>
        <translation>&amp;Abrir tarefa…</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Abrir tarefa</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Tarefas (*.mpassign)</translation>
    </message>
    <message>
        <source>&amp;Check Assignment</source>
        <translation>&amp;Verificar tarefa</translation>
    </message>
    <message>
        <source>&amp;Hand In…</source>
        <translation>&amp;Entregar…</translation>
    </message>
    <message>
        <source>&amp;New Assignment…</source>
        <translation>&amp;Nova tarefa…</translation>
    </message>
    <message>
        <source>&amp;Mark Submissions…</source>
        <translation>&amp;Corrigir entregas…</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>Não foi possível abrir a tarefa.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>The model could not be handed in.</source>
        <translation>Não foi possível entregar o modelo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Hover</name>
    <message>
        <source>&amp;Explain This</source>
        <translation>&amp;Explicar isto</translation>
    </message>
    <message>
        <source>There is no name or problem here.</source>
        <translation>Não há nenhum nome ou problema aqui.</translation>
    </message>
    <message>
        <source>Error:</source>
        <translation>Erro:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Aviso:</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>Nota:</translation>
    </message>
    <message>
        <source>&lt;b&gt;%1&lt;/b&gt;: %2</source>
        <translation>&lt;b&gt;%1&lt;/b&gt;: %2</translation>
    </message>
    <message>
        <source>F1 explains it.</source>
        <translation>F1 mostra a explicação.</translation>
    </message>
    <message>
        <source>In the last run</source>
        <translation>Na última execução</translation>
    </message>
    <message>
        <source>In the last run, before the latest changes</source>
        <translation>Na última execução, antes das alterações mais recentes</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::InputForm</name>
    <message>
        <source>&amp;Fill it with the keys</source>
        <translation>Preenc&amp;her com as chaves</translation>
    </message>
    <message>
        <source>What each column is read as</source>
        <translation>Como cada coluna é lida</translation>
    </message>
    <message>
        <source>Without this, the set gets its elements elsewhere. It can then be several, as in I, J.</source>
        <translation>Sem isto, o conjunto recebe seus elementos de outro lugar. Nesse caso, podem ser vários conjuntos, como em I, J.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Instrução</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Moves the selected column. The keys count from top to bottom.</source>
        <translation>Move a coluna selecionada. As chaves são contadas de cima para baixo.</translation>
    </message>
    <message>
        <source>(the cells)</source>
        <translation>(as células)</translation>
    </message>
    <message>
        <source>%1 (the headings)</source>
        <translation>%1 (os cabeçalhos)</translation>
    </message>
    <message>
        <source>The table&apos;s columns will be listed here, to be read as keys and parameters.</source>
        <translation>As colunas da tabela serão listadas aqui, para serem lidas como chaves e parâmetros.</translation>
    </message>
    <message>
        <source>(the row&apos;s number)</source>
        <translation>(o número da linha)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::KeptRuns</name>
    <message>
        <source>The project’s runs are not being kept.</source>
        <translation>As execuções do projeto não estão sendo guardadas.</translation>
    </message>
    <message>
        <source>Earlier run</source>
        <translation>Execução anterior</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>E se</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LabelDialog</name>
    <message>
        <source>Labels of %1</source>
        <translation>Rótulos de %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>A parameter over this index, or a set of pairs, that gives each label its group.</source>
        <translation>Um parâmetro sobre este índice, ou um conjunto de pares, que dá a cada rótulo seu grupo.</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Localizar um rótulo…</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>Such as E*, !E70 or 2030..2040</source>
        <translation>Por exemplo, E*, !E70 ou 2030..2040</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Agrupar por</translation>
    </message>
    <message>
        <source>Tick these</source>
        <translation>Marcar estes</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Only the largest</source>
        <translation>Só os maiores</translation>
    </message>
    <message>
        <source>With no ticks, all are shown</source>
        <translation>Sem marcas, todos são mostrados</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Marcados: %1</translation>
    </message>
    <message>
        <source>There are more; type above to find them.</source>
        <translation>Há mais; digite acima para encontrá-los.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LatestTask</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LayoutLine</name>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Names and values</source>
        <translation>Nomes e valores</translation>
    </message>
    <message>
        <source>Headings and row labels that are no part of the matrix, with commas between them.</source>
        <translation>Cabeçalhos e rótulos de linha que não fazem parte da matriz, separados por vírgulas.</translation>
    </message>
    <message>
        <source>Key columns</source>
        <translation>Chaves</translation>
    </message>
    <message>
        <source>Header rows</source>
        <translation>Cabeçalhos</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonSource</name>
    <message>
        <source>Open a model, and the lessons will work on it.</source>
        <translation>Abra um modelo, e as lições vão trabalhar com ele.</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Lendo o modelo…</translation>
    </message>
    <message>
        <source>This is the last version without a mistake. %1</source>
        <translation>Esta é a última versão sem erros. %1</translation>
    </message>
    <message>
        <source>The lesson starts once this is mended. %1</source>
        <translation>A lição começa assim que isto for corrigido. %1</translation>
    </message>
    <message>
        <source>The model’s file is too long for this lesson. Move its data to a data file.</source>
        <translation>O arquivo do modelo é longo demais para esta lição. Mova os dados para um arquivo de dados.</translation>
    </message>
    <message>
        <source>This lesson needs a MathProg model, and this file holds only a matrix.</source>
        <translation>Esta lição precisa de um modelo MathProg, e este arquivo contém apenas uma matriz.</translation>
    </message>
    <message>
        <source>This is the last solve of the last run. Run the script to see your changes.</source>
        <translation>Esta é a última resolução da última execução. Execute o script para ver suas mudanças.</translation>
    </message>
    <message>
        <source>Only a run executes a script’s commands. Run it, and the lesson will use its last solve.</source>
        <translation>Só uma execução executa os comandos de um script. Execute-o, e a lição usará sua última resolução.</translation>
    </message>
    <message>
        <source>This is the last run. The model reads a database, so run it to see your changes.</source>
        <translation>Esta é a última execução. O modelo lê um banco de dados, então execute-o para ver suas alterações.</translation>
    </message>
    <message>
        <source>This model reads a database. Run it, and the lesson will use that run.</source>
        <translation>Este modelo lê um banco de dados. Execute-o, e a lição usará essa execução.</translation>
    </message>
    <message>
        <source>This is the last run. The model is large, so run it to see your changes.</source>
        <translation>Esta é a última execução. O modelo é grande, então execute-o para ver suas alterações.</translation>
    </message>
    <message>
        <source>This model is too large to follow as you type. Run it, and the lesson will use that run.</source>
        <translation>Este modelo é grande demais para ser acompanhado enquanto você digita. Execute-o, e a lição usará essa execução.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonTab</name>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Export the lesson</source>
        <translation>Exportar a lição</translation>
    </message>
    <message>
        <source>E&amp;xport Lesson</source>
        <translation>E&amp;xportar lição</translation>
    </message>
    <message>
        <source>&amp;SVG Drawing…</source>
        <translation>Desenho &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>&amp;PNG Picture…</source>
        <translation>Imagem &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>P&amp;DF Document…</source>
        <translation>&amp;Documento PDF…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Nada foi exportado.</translation>
    </message>
    <message>
        <source>This lesson shows nothing yet.</source>
        <translation>Esta lição ainda não mostra nada.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some of the files from %1 to %2 exist already. Replace them?</source>
        <translation>Alguns dos arquivos de %1 a %2 já existem. Substituí-los?</translation>
    </message>
    <message>
        <source>Mathematics</source>
        <translation>Matemática</translation>
    </message>
    <message>
        <source>The Graphical Method</source>
        <translation>O método gráfico</translation>
    </message>
    <message>
        <source>Drawing the Region</source>
        <translation>Desenhar a região</translation>
    </message>
    <message>
        <source>Simplex, Step by Step</source>
        <translation>Simplex passo a passo</translation>
    </message>
    <message>
        <source>Branch and Bound</source>
        <translation>Branch-and-bound</translation>
    </message>
    <message>
        <source>Gomory Cuts</source>
        <translation>Cortes de Gomory</translation>
    </message>
    <message>
        <source>The Dual</source>
        <translation>O dual</translation>
    </message>
    <message>
        <source>Parametric Analysis</source>
        <translation>Análise paramétrica</translation>
    </message>
    <message>
        <source>Transport and Networks</source>
        <translation>Transporte e redes</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineCard</name>
    <message>
        <source>The selected row or variable</source>
        <translation>A linha ou variável selecionada</translation>
    </message>
    <message>
        <source>It was added to make %1 linear.</source>
        <translation>Foi acrescentada para linearizar %1.</translation>
    </message>
    <message>
        <source>(no bounds)</source>
        <translation>(sem limites)</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>It is in no row.</source>
        <translation>Não aparece em nenhuma linha.</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>It is in %1: %2</source>
        <translation>Aparece em %1: %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineControls</name>
    <message>
        <source>Put Back</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Line to move</source>
        <translation>Reta a mover</translation>
    </message>
    <message>
        <source>Position of the line</source>
        <translation>Posição da reta</translation>
    </message>
    <message>
        <source>Puts every line back where the model has it</source>
        <translation>Devolve cada reta à posição que tem no modelo</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Lists the corners with the objective&apos;s value at each</source>
        <translation>Lista os vértices com o valor do objetivo em cada um</translation>
    </message>
    <message>
        <source>Turns the objective, as other costs would</source>
        <translation>Gira o objetivo, como fariam outros coeficientes</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>P&amp;icture</source>
        <translation>&amp;Figura</translation>
    </message>
    <message>
        <source>Choose the &amp;Next Line</source>
        <translation>Escolher a &amp;próxima reta</translation>
    </message>
    <message>
        <source>&amp;Raise the Line’s Value</source>
        <translation>&amp;Aumentar o valor da reta</translation>
    </message>
    <message>
        <source>&amp;Lower the Line’s Value</source>
        <translation>D&amp;iminuir o valor da reta</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Anticlockwise</source>
        <translation>Girar o objetivo no sentido a&amp;nti-horário</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Clockwise</source>
        <translation>Girar o objetivo no sentido &amp;horário</translation>
    </message>
    <message>
        <source>Put the Lines &amp;Back</source>
        <translation>&amp;Restaurar as retas</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Re&amp;duzir</translation>
    </message>
    <message>
        <source>Show the &amp;Whole Region</source>
        <translation>Mostrar &amp;toda a região</translation>
    </message>
    <message>
        <source>&amp;Table of Corners</source>
        <translation>Tabela de &amp;vértices</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MainWindow</name>
    <message>
        <source>Click a file in the tree, or start with File &gt; New Model.</source>
        <translation>Clique em um arquivo da árvore, ou comece com Arquivo &gt; Novo modelo.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Ocorrências</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;About MathProg Studio</source>
        <translation>&amp;Sobre o MathProg Studio</translation>
    </message>
    <message>
        <source>About MathProg Studio</source>
        <translation>Sobre o MathProg Studio</translation>
    </message>
    <message>
        <source>MathProg Studio %1

A workbench for GNU MathProg models, which it solves with GLPK.
It is free software under the GNU General Public License, version 3 or later.</source>
        <translation>MathProg Studio %1

Um ambiente de trabalho para modelos em GNU MathProg, que ele resolve com o GLPK.
É software livre sob a Licença Pública Geral GNU, versão 3 ou posterior.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MarkingWindow</name>
    <message>
        <source>Marking</source>
        <translation>Correção</translation>
    </message>
    <message>
        <source>Marked %1 of %2…</source>
        <translation>Corrigidas %1 de %2…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>A folder or a zip file</source>
        <translation>Uma pasta ou um arquivo zip</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Pasta…</translation>
    </message>
    <message>
        <source>Zip File…</source>
        <translation>Arquivo zip…</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>Arquivos zip (*.zip)</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Gabarito</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>O modelo correto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelos (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>Only if numbers differ for each student</source>
        <translation>Só se os números mudam para cada estudante</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Tarefas (*.mpassign)</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Conjuntos de dados</translation>
    </message>
    <message>
        <source>Those beside the key</source>
        <translation>Os que estão ao lado do gabarito</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Arquivos de dados (*.dat)</translation>
    </message>
    <message>
        <source>Marking was stopped.</source>
        <translation>A correção foi interrompida.</translation>
    </message>
    <message>
        <source>Verdicts and mistakes</source>
        <translation>Vereditos e erros</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudante</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Devolutiva</translation>
    </message>
    <message>
        <source>Choose the submissions and the key, and press Mark. Each model is judged by its meaning, whatever its names, order or scaling. A download from Moodle or Canvas works as it is.</source>
        <translation>Escolha as entregas e o gabarito, e pressione Corrigir. Cada modelo é julgado pelo seu significado, quaisquer que sejam seus nomes, ordem ou escala. Um download do Moodle ou do Canvas serve como está.</translation>
    </message>
    <message>
        <source>Open a Copy</source>
        <translation>Abrir uma cópia</translation>
    </message>
    <message>
        <source>For equivalent, same optimum, different, and does not run</source>
        <translation>Para equivalente, mesmo ótimo, diferente e não executa</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Save Gradebook…</source>
        <translation>Salvar notas…</translation>
    </message>
    <message>
        <source>Save Feedback…</source>
        <translation>Salvar devolutivas…</translation>
    </message>
    <message>
        <source>Save Table…</source>
        <translation>Salvar tabela…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Choose the submissions and the key first.</source>
        <translation>Primeiro escolha as entregas e o gabarito.</translation>
    </message>
    <message>
        <source>The key has changes. Save it first.</source>
        <translation>O gabarito tem alterações. Salve-o primeiro.</translation>
    </message>
    <message>
        <source>Reading the submissions…</source>
        <translation>Lendo as entregas…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Corrigir</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All submissions</source>
        <translation>Todas as entregas</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Equivalent to the key: %1 of %2. Data: %3.</source>
        <translation>Equivalentes ao gabarito: %1 de %2. Dados: %3.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Salvo como %1.</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>Texto CSV</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página da web</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MathematicsPage</name>
    <message>
        <source>Export as &amp;LaTeX…</source>
        <translation>Exportar como &amp;LaTeX…</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copiar como LaTeX</translation>
    </message>
    <message>
        <source>The model as mathematics</source>
        <translation>O modelo em notação matemática</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Lendo o modelo…</translation>
    </message>
    <message>
        <source>Declare a set, a parameter or a variable, and it appears here as mathematics.</source>
        <translation>Declare um conjunto, um parâmetro ou uma variável, e a notação matemática aparecerá aqui.</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <translation>Documento LaTeX</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MatrixPanel</name>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Matri&amp;x</source>
        <translation>Matri&amp;z</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabela</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Figura</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Re&amp;duzir</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Enquadrar</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Matrix</source>
        <translation>&amp;Enquadrar a matriz toda</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>A matrix needs variables and constraints, and this run has generated none.</source>
        <translation>Uma matriz precisa de variáveis e restrições, e esta execução não gerou nenhuma.</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see its coefficients here.</source>
        <translation>Execute o modelo, ou escolha Só gerar, para ver os coeficientes aqui.</translation>
    </message>
    <message>
        <source>%1 × %2 · %3 non-zeros</source>
        <translation>%1 × %2 · %3 não nulos</translation>
    </message>
    <message>
        <source>Rows × columns. %1% of the cells are filled.</source>
        <translation>Linhas × colunas. %1% das células estão preenchidas.</translation>
    </message>
    <message>
        <source>Point at an entry to read it. The wheel zooms, and dragging moves.</source>
        <translation>Aponte para um elemento para lê-lo. Use a roda para o zoom e arraste para mover.</translation>
    </message>
    <message>
        <source>%1 has no term in %2</source>
        <translation>%1 não tem termo em %2</translation>
    </message>
    <message>
        <source>%1 has %2 × %3</source>
        <translation>%1 tem %2 × %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MatrixPicture</name>
    <message>
        <source>Picture of the matrix</source>
        <translation>Figura da matriz</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodLesson</name>
    <message>
        <source>The Hungarian Method</source>
        <translation>O método húngaro</translation>
    </message>
    <message>
        <source>Shortest Path</source>
        <translation>Caminho mais curto</translation>
    </message>
    <message>
        <source>Maximum Flow</source>
        <translation>Fluxo máximo</translation>
    </message>
    <message>
        <source>Critical Path</source>
        <translation>Caminho crítico</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>Canto &amp;noroeste</translation>
    </message>
    <message>
        <source>&amp;Least Cost</source>
        <translation>&amp;Custo mínimo</translation>
    </message>
    <message>
        <source>&amp;Vogel&apos;s Method</source>
        <translation>Método de &amp;Vogel</translation>
    </message>
    <message>
        <source>Make each choice yourself</source>
        <translation>Faça você mesmo cada escolha</translation>
    </message>
    <message>
        <source>The model suits another lesson: %1.</source>
        <translation>O modelo serve para outra lição: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodView</name>
    <message>
        <source>Table or network of this step</source>
        <translation>Tabela ou rede deste passo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Navigation</name>
    <message>
        <source>Go to &amp;Declaration</source>
        <translation>Ir para a &amp;declaração</translation>
    </message>
    <message>
        <source>Find &amp;Uses</source>
        <translation>Localizar &amp;usos</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Renomear…</translation>
    </message>
    <message>
        <source>Go Bac&amp;k</source>
        <translation>&amp;Voltar</translation>
    </message>
    <message>
        <source>Put the caret on a name that the model declares.</source>
        <translation>Coloque o cursor em um nome declarado no modelo.</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Abra o modelo a que este arquivo pertence.</translation>
    </message>
    <message>
        <source>Nothing was renamed, because a file has changed meanwhile.</source>
        <translation>Nada foi renomeado, porque um arquivo mudou nesse meio-tempo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OptionsForm</name>
    <message>
        <source>Solver</source>
        <translation>Solver</translation>
    </message>
    <message>
        <source>Race of solvers</source>
        <translation>Corrida de solvers</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Simplex</source>
        <translation>Simplex</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Pontos interiores</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Limite de tempo em segundos</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Memory limit in MB</source>
        <translation>Limite de memória em MB</translation>
    </message>
    <message>
        <source>half of the memory</source>
        <translation>metade da memória</translation>
    </message>
    <message>
        <source>Accepted relative gap</source>
        <translation>Gap relativo aceito</translation>
    </message>
    <message>
        <source>0, or such as 0.01 for 1 %</source>
        <translation>0, ou algo como 0.01 para 1%</translation>
    </message>
    <message>
        <source>Treat integer variables as continuous</source>
        <translation>Tratar as variáveis inteiras como contínuas</translation>
    </message>
    <message>
        <source>Scale rows and columns</source>
        <translation>Escalonar linhas e colunas</translation>
    </message>
    <message>
        <source>Check each answer, and repair one that fails</source>
        <translation>Verificar cada resposta e reparar a que falhar</translation>
    </message>
    <message>
        <source>Feasibility tolerance</source>
        <translation>Tolerância de viabilidade</translation>
    </message>
    <message>
        <source>Optimality tolerance</source>
        <translation>Tolerância de otimalidade</translation>
    </message>
    <message>
        <source>Integer tolerance</source>
        <translation>Tolerância de integralidade</translation>
    </message>
    <message>
        <source>the solver&apos;s own</source>
        <translation>a do solver</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>Primal</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>Dual</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Base inicial</translation>
    </message>
    <message>
        <source>All slacks</source>
        <translation>Só folgas</translation>
    </message>
    <message>
        <source>Advanced</source>
        <comment>basis</comment>
        <translation>Avançada</translation>
    </message>
    <message>
        <source>Bixby&apos;s</source>
        <translation>De Bixby</translation>
    </message>
    <message>
        <source>Ratio test</source>
        <translation>Teste da razão</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Clássico</translation>
    </message>
    <message>
        <source>Harris</source>
        <translation>Harris</translation>
    </message>
    <message>
        <source>Long step</source>
        <translation>Passo longo</translation>
    </message>
    <message>
        <source>Presolve</source>
        <translation>Pré-processar</translation>
    </message>
    <message>
        <source>Steepest-edge pricing</source>
        <translation>Escolha pela aresta mais íngreme</translation>
    </message>
    <message>
        <source>Solve in exact fractions</source>
        <translation>Resolver com frações exatas</translation>
    </message>
    <message>
        <source>Check the last basis in exact fractions</source>
        <translation>Verificar a última base com frações exatas</translation>
    </message>
    <message>
        <source>Branch on</source>
        <translation>Ramificar em</translation>
    </message>
    <message>
        <source>First variable</source>
        <translation>Primeira variável</translation>
    </message>
    <message>
        <source>Last variable</source>
        <translation>Última variável</translation>
    </message>
    <message>
        <source>Most fractional</source>
        <translation>Mais fracionária</translation>
    </message>
    <message>
        <source>Driebeck and Tomlin&apos;s choice</source>
        <translation>Escolha de Driebeck e Tomlin</translation>
    </message>
    <message>
        <source>Pseudocosts</source>
        <translation>Pseudocustos</translation>
    </message>
    <message>
        <source>Next node</source>
        <translation>Próximo nó</translation>
    </message>
    <message>
        <source>Depth first</source>
        <translation>Em profundidade</translation>
    </message>
    <message>
        <source>Breadth first</source>
        <translation>Em largura</translation>
    </message>
    <message>
        <source>Best projection</source>
        <translation>Melhor projeção</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Melhor limitante</translation>
    </message>
    <message>
        <source>Proximity search in seconds</source>
        <translation>Busca por proximidade em segundos</translation>
    </message>
    <message>
        <source>Feasibility pump</source>
        <translation>Feasibility pump</translation>
    </message>
    <message>
        <source>Gomory cuts</source>
        <translation>Cortes de Gomory</translation>
    </message>
    <message>
        <source>Mixed-integer rounding cuts</source>
        <translation>Cortes de arredondamento inteiro misto</translation>
    </message>
    <message>
        <source>Cover cuts</source>
        <translation>Cortes de cobertura</translation>
    </message>
    <message>
        <source>Clique cuts</source>
        <translation>Cortes de clique</translation>
    </message>
    <message>
        <source>Basis factorization</source>
        <translation>Fatoração da base</translation>
    </message>
    <message>
        <source>Plain LU</source>
        <translation>LU simples</translation>
    </message>
    <message>
        <source>Block triangular</source>
        <translation>Triangular em blocos</translation>
    </message>
    <message>
        <source>Its update</source>
        <translation>Sua atualização</translation>
    </message>
    <message>
        <source>Forrest and Tomlin</source>
        <translation>Forrest e Tomlin</translation>
    </message>
    <message>
        <source>Bartels and Golub</source>
        <translation>Bartels e Golub</translation>
    </message>
    <message>
        <source>Givens rotations</source>
        <translation>Rotações de Givens</translation>
    </message>
    <message>
        <source>Interior-point ordering</source>
        <translation>Ordenação em pontos interiores</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Presolve integer problems</source>
        <translation>Pré-processar problemas inteiros</translation>
    </message>
    <message>
        <source>Replace integers by binaries in that presolver</source>
        <translation>Trocar inteiras por binárias nesse pré-processamento</translation>
    </message>
    <message>
        <source>Options for CBC and HiGHS</source>
        <translation>Opções para CBC e HiGHS</translation>
    </message>
    <message>
        <source>such as threads=2 cbc.cuts=off</source>
        <translation>como threads=2 cbc.cuts=off</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Geral</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>Inteiras</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Precisão</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Seed of random numbers</source>
        <translation>Semente dos números aleatórios</translation>
    </message>
    <message>
        <source>On the command line: %1</source>
        <translation>Na linha de comando: %1</translation>
    </message>
    <message>
        <source>The seed must be a whole number.</source>
        <translation>A semente deve ser um número inteiro.</translation>
    </message>
    <message>
        <source>%1 Restore Defaults removes it.</source>
        <translation>%1 Use Restaurar padrões para removê-la.</translation>
    </message>
    <message>
        <source>Solver Options</source>
        <translation>Opções do solver</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Outline</name>
    <message>
        <source>Outline</source>
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>Estrut&amp;ura</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputForm</name>
    <message>
        <source>Leave out &amp;zeros</source>
        <translation>Omitir &amp;zeros</translation>
    </message>
    <message>
        <source>Results to write</source>
        <translation>Resultados a gravar</translation>
    </message>
    <message>
        <source>Columns to write</source>
        <translation>Colunas a gravar</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>A matrix takes one result that has an index.</source>
        <translation>Uma matriz recebe um resultado que tenha índice.</translation>
    </message>
    <message>
        <source>activity</source>
        <translation>atividade</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>parâmetro</translation>
    </message>
    <message>
        <source>elements</source>
        <translation>elementos</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>reduced cost</source>
        <translation>custo reduzido</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>preço-sombra</translation>
    </message>
    <message>
        <source>Writes only the rows in which a ticked variable is not zero.</source>
        <translation>Grava apenas as linhas em que uma variável marcada não é zero.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Instrução</translation>
    </message>
    <message>
        <source>The model declares nothing yet.</source>
        <translation>O modelo ainda não declara nada.</translation>
    </message>
    <message>
        <source>What you tick on the left becomes a column here.</source>
        <translation>O que você marcar à esquerda vira uma coluna aqui.</translation>
    </message>
    <message>
        <source>It has other indexes, so it needs a table of its own.</source>
        <translation>Tem outros índices, então precisa de uma tabela própria.</translation>
    </message>
    <message>
        <source>As a list</source>
        <translation>Como lista</translation>
    </message>
    <message>
        <source>As a matrix, with %1 across the top</source>
        <translation>Como matriz, com %1 no cabeçalho</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputPanel</name>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>Go to the display statement</source>
        <translation>Ir para a instrução display</translation>
    </message>
    <message>
        <source>Go to the statement of the display block at the caret (Enter)</source>
        <translation>Ir para a instrução do bloco de display sob o cursor (Enter)</translation>
    </message>
    <message>
        <source>Show the display block at the caret as a grid</source>
        <translation>Mostrar em grade o bloco de display sob o cursor</translation>
    </message>
    <message>
        <source>Printed Output</source>
        <translation>Saída impressa</translation>
    </message>
    <message>
        <source>&amp;Find in Output…</source>
        <translation>&amp;Localizar na saída…</translation>
    </message>
    <message>
        <source>Go to Display &amp;Statement</source>
        <translation>Ir para a &amp;instrução display</translation>
    </message>
    <message>
        <source>Display Block as a &amp;Grid</source>
        <translation>Bloco de display em &amp;grade</translation>
    </message>
    <message>
        <source>Files &amp;Written by the Run</source>
        <translation>&amp;Arquivos gravados pela execução</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Linha %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OverrideRow</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Value and Range…</source>
        <translation>&amp;Valor e intervalo…</translation>
    </message>
    <message>
        <source>&amp;Sweep…</source>
        <translation>V&amp;arredura…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>Slider of %1</source>
        <translation>Controle deslizante de %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>Remove the override of %1</source>
        <translation>Remover o ajuste de %1</translation>
    </message>
    <message>
        <source>Its values replace earlier ones</source>
        <translation>Seus valores substituem os anteriores</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Desligada</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>era %1</translation>
    </message>
    <message>
        <source>A slider needs a number.</source>
        <translation>Um controle deslizante precisa de um número.</translation>
    </message>
    <message>
        <source>From %1 to %2 in steps of %3</source>
        <translation>De %1 a %2 em passos de %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ParametricLesson</name>
    <message>
        <source>Parametric Analysis</source>
        <translation>Análise paramétrica</translation>
    </message>
    <message>
        <source>Number to vary</source>
        <translation>Número a variar</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Linha do &amp;objetivo no topo</translation>
    </message>
    <message>
        <source>Find each breakpoint yourself</source>
        <translation>Ache você cada ponto de quebra</translation>
    </message>
    <message>
        <source>Cost of %1</source>
        <translation>Coeficiente de %1</translation>
    </message>
    <message>
        <source>Limit of %1</source>
        <translation>Limite de %1</translation>
    </message>
    <message>
        <source>Bound %1</source>
        <translation>Limite %1</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>Parâmetro %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Passwords</name>
    <message>
        <source>Password</source>
        <translation>Senha</translation>
    </message>
    <message>
        <source>&amp;Keep it in the system keychain</source>
        <translation>&amp;Guardar no chaveiro do sistema</translation>
    </message>
    <message>
        <source>The password for “%1” was refused. Try again:</source>
        <translation>A senha de “%1” foi recusada. Tente de novo:</translation>
    </message>
    <message>
        <source>The connection “%1” needs a password:</source>
        <translation>A conexão “%1” precisa de uma senha:</translation>
    </message>
    <message>
        <source>The system keychain did not take the password, so it lasts until you quit.</source>
        <translation>O chaveiro do sistema não aceitou a senha, então ela só vale até você sair do programa.</translation>
    </message>
    <message>
        <source>It may be locked, or no keychain service may be running. It said: %1</source>
        <translation>Ele pode estar bloqueado, ou talvez não haja um serviço de chaveiro em execução. A mensagem foi: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PastRuns</name>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln ajuste</numerusform>
            <numerusform>%Ln ajustes</numerusform>
        </translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Semente: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solução %1</translation>
    </message>
    <message>
        <source>Priority %1: %2</source>
        <translation>Prioridade %1: %2</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Resolução %1</translation>
    </message>
    <message>
        <source>Solve %1: %2</source>
        <translation>Resolução %1: %2</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Guardada</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PasteDialog</name>
    <message>
        <source>Paste as Data</source>
        <translation>Colar como dados</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Values for</source>
        <translation>Valores para</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PauseBar</name>
    <message>
        <source>Con&amp;tinue</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>Passo p&amp;or cima</translation>
    </message>
    <message>
        <source>St&amp;ep Into</source>
        <translation>Passo para o i&amp;nterior</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>Pa&amp;usar</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Step over</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Step into</source>
        <translation>Entrar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Executando…</translation>
    </message>
    <message>
        <source>Paused at %1, line %2</source>
        <translation>Em pausa em %1, linha %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PermissionBar</name>
    <message>
        <source>Allow the Model&apos;s Request</source>
        <translation>Permitir o pedido do modelo</translation>
    </message>
    <message>
        <source>Always Allow It for This Model</source>
        <translation>Sempre permitir para este modelo</translation>
    </message>
    <message>
        <source>Refuse the Model&apos;s Request</source>
        <translation>Recusar o pedido do modelo</translation>
    </message>
    <message>
        <source>Forget This Model&apos;s Permissions</source>
        <translation>Esquecer as permissões deste modelo</translation>
    </message>
    <message>
        <source>Allow until I quit</source>
        <translation>Permitir até sair</translation>
    </message>
    <message>
        <source>Always allow</source>
        <translation>Sempre permitir</translation>
    </message>
    <message>
        <source>This model may do so until you choose Run &gt; Forget This Model&apos;s Permissions.</source>
        <translation>Este modelo poderá fazer isso até você escolher Executar &gt; Esquecer as permissões deste modelo.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Recusar</translation>
    </message>
    <message>
        <source>The run ends here with an error.</source>
        <translation>A execução termina aqui com um erro.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, a file that may configure your programs.</source>
        <translation>A execução está aguardando: %1 quer gravar “%2”, um arquivo que pode configurar seus programas.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, outside its own folder. Allow it to write files in “%3”?</source>
        <translation>A execução está aguardando: %1 quer gravar “%2”, fora da própria pasta. Permitir que ele grave arquivos em “%3”?</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to open the database “%2”, outside its own folder. It could change it.</source>
        <translation>A execução está aguardando: %1 quer abrir o banco de dados “%2”, fora da própria pasta. Ele poderia alterá-lo.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to connect to “%2”. It could do there all that you can.</source>
        <translation>A execução está aguardando: %1 quer se conectar a “%2”. Lá, ele poderia fazer tudo o que você pode.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to use “%2”, which could run a program or change any of your files. Allow it only if you trust the model.</source>
        <translation>A execução está aguardando: %1 quer usar “%2”, o que poderia executar um programa ou alterar qualquer arquivo seu. Só permita se você confia no modelo.</translation>
    </message>
    <message>
        <source>The file exists, and would be changed.</source>
        <translation>O arquivo já existe e seria alterado.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PhaseBar</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Time of each phase</source>
        <translation>Tempo de cada fase</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Gráfico: %1</translation>
    </message>
    <message>
        <source>The arrow keys move it, + and − zoom, and Home shows all of it.</source>
        <translation>As setas movem, + e − mudam o zoom e Home mostra tudo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PreferencesDialog</name>
    <message>
        <source>Preference&amp;s…</source>
        <translation>&amp;Preferências…</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferências</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>HiGHS program</source>
        <translation>Programa HiGHS</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Seguir o sistema</translation>
    </message>
    <message>
        <source>This translation is machine-made.</source>
        <translation>Esta tradução foi feita por máquina.</translation>
    </message>
    <message>
        <source>The language changes when you next start the program.</source>
        <translation>O idioma muda na próxima vez que você iniciar o programa.</translation>
    </message>
    <message>
        <source>The built-in HiGHS</source>
        <translation>O HiGHS incluído</translation>
    </message>
    <message>
        <source>The one on the search path</source>
        <translation>O que estiver no caminho de busca</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Choose the HiGHS Program</source>
        <translation>Escolher o programa HiGHS</translation>
    </message>
    <message>
        <source>Runs use the HiGHS that comes with MathProg Studio.</source>
        <translation>As execuções usam o HiGHS que vem com o MathProg Studio.</translation>
    </message>
    <message>
        <source>Runs with HiGHS use %1.</source>
        <translation>As execuções com o HiGHS usam %1.</translation>
    </message>
    <message>
        <source>There is no highs on the search path. GLPK works without it.</source>
        <translation>Não há highs no caminho de busca. O GLPK funciona sem ele.</translation>
    </message>
    <message>
        <source>There is no program at that path.</source>
        <translation>Não há nenhum programa nesse caminho.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Presentation</name>
    <message>
        <source>Present&amp;ation Mode</source>
        <translation>Modo de &amp;apresentação</translation>
    </message>
    <message>
        <source>Present a Lesson Alone</source>
        <translation>Apresentar só a lição</translation>
    </message>
    <message>
        <source>Show the Model</source>
        <translation>Mostrar o modelo</translation>
    </message>
    <message>
        <source>End presentation (Esc)</source>
        <translation>Encerrar apresentação (Esc)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PrintCommands</name>
    <message>
        <source>Printing…</source>
        <translation>Imprimindo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Printing page %1…</source>
        <translation>Imprimindo a página %1…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Print to PD&amp;F…</source>
        <translation>Imprimir em PD&amp;F…</translation>
    </message>
    <message>
        <source>%1 was not printed.</source>
        <translation>%1 não foi impresso.</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>A impressora não aceitou as páginas.</translation>
    </message>
    <message>
        <source>Print to PDF</source>
        <translation>Imprimir em PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The pages could not be written to the folder for temporary files.</source>
        <translation>Não foi possível gravar as páginas na pasta de arquivos temporários.</translation>
    </message>
    <message>
        <source>The folder for temporary files cannot be used: %1</source>
        <translation>Não é possível usar a pasta de arquivos temporários: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProblemList</name>
    <message>
        <source>&amp;Fix Problem</source>
        <translation>Corrigir &amp;problema</translation>
    </message>
    <message>
        <source>No problem in view has a fix.</source>
        <translation>Nenhum problema visível tem correção.</translation>
    </message>
    <message>
        <source>convert the whole text to MathProg</source>
        <translation>converter todo o texto para MathProg</translation>
    </message>
    <message>
        <source>replace the statement with these lines</source>
        <translation>substituir a instrução por estas linhas</translation>
    </message>
    <message>
        <source>insert &apos;%1&apos;</source>
        <translation>inserir &apos;%1&apos;</translation>
    </message>
    <message>
        <source>remove &apos;%1&apos;</source>
        <translation>remover &apos;%1&apos;</translation>
    </message>
    <message>
        <source>replace with &apos;%1&apos;</source>
        <translation>substituir por &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is not in the run, so its mistakes are not listed. Tick it to check it.</source>
        <translation>%1 não está na execução, então seus erros não são listados. Marque-o para verificá-lo.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, linha %2: %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Corrigir</translation>
    </message>
    <message>
        <source>Mistakes in the model or its data are listed here, as you type and after a run.</source>
        <translation>Os erros do modelo ou dos dados são listados aqui, enquanto você digita e após uma execução.</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 erro</translation>
    </message>
    <message numerus="yes">
        <source>%Ln errors</source>
        <translation>
            <numerusform>%Ln erro</numerusform>
            <numerusform>%Ln erros</numerusform>
        </translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 aviso</translation>
    </message>
    <message numerus="yes">
        <source>%Ln warnings</source>
        <translation>
            <numerusform>%Ln aviso</numerusform>
            <numerusform>%Ln avisos</numerusform>
        </translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 nota</translation>
    </message>
    <message numerus="yes">
        <source>%Ln notes</source>
        <translation>
            <numerusform>%Ln nota</numerusform>
            <numerusform>%Ln notas</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Nenhum problema</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProfileModel</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Instrução</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tempo (ms)</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Non-zeros</source>
        <translation>Não nulos</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProfilePanel</name>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Generating took %1 s, and solving %2 s.</source>
        <translation>A geração levou %1 s, e a resolução, %2 s.</translation>
    </message>
    <message>
        <source>Generating took %1 s.</source>
        <translation>A geração levou %1 s.</translation>
    </message>
    <message>
        <source>The last run executed no statement.</source>
        <translation>A última execução não passou por nenhuma instrução.</translation>
    </message>
    <message>
        <source>Run the model to see the time, rows and non-zeros of each statement here.</source>
        <translation>Execute o modelo para ver aqui o tempo, as linhas e os não nulos de cada instrução.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProgressPanel</name>
    <message>
        <source>No solution</source>
        <translation>Sem solução</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Ainda sem solução</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>Melhor %1</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>limitante %1</translation>
    </message>
    <message>
        <source>gap %1%</source>
        <translation>gap %1%</translation>
    </message>
    <message>
        <source>nodes: %1 finished, %2 open</source>
        <translation>nós concluídos: %1, abertos: %2</translation>
    </message>
    <message>
        <source>solutions: %1</source>
        <translation>soluções: %1</translation>
    </message>
    <message>
        <source>iteration %1</source>
        <translation>iteração %1</translation>
    </message>
    <message>
        <source>objective %1</source>
        <translation>objetivo %1</translation>
    </message>
    <message>
        <source>infeasibility %1</source>
        <translation>inviabilidade %1</translation>
    </message>
    <message>
        <source>What the charts show</source>
        <translation>O que os gráficos mostram</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>Samples of the solver&apos;s progress</source>
        <translation>Amostras do progresso do solver</translation>
    </message>
    <message>
        <source>Run the model to watch the solver here, and to see where the time goes.</source>
        <translation>Execute o modelo para acompanhar o solver aqui e ver onde o tempo é gasto.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Solves</source>
        <translation>Resoluções</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Gap</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nós</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxação</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Por tempo</translation>
    </message>
    <message>
        <source>By iteration</source>
        <translation>Por iteração</translation>
    </message>
    <message>
        <source>Progress Views</source>
        <translation>Visões do progresso</translation>
    </message>
    <message>
        <source>&amp;Charts of the Solver&apos;s Progress</source>
        <translation>&amp;Gráficos do progresso do solver</translation>
    </message>
    <message>
        <source>S&amp;amples of the Solver&apos;s Progress</source>
        <translation>&amp;Amostras do progresso do solver</translation>
    </message>
    <message>
        <source>&amp;Profile of the Statements</source>
        <translation>&amp;Perfil das instruções</translation>
    </message>
    <message>
        <source>&amp;Objectives of a Script&apos;s Solves</source>
        <translation>&amp;Objetivos das resoluções de um script</translation>
    </message>
    <message>
        <source>&amp;Save Progress Chart…</source>
        <translation>&amp;Salvar gráfico do progresso…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>progresso</translation>
    </message>
    <message>
        <source>By nodes</source>
        <translation>Por nós</translation>
    </message>
    <message>
        <source>The solver has reported no figures of this kind.</source>
        <translation>O solver não informou números desse tipo.</translation>
    </message>
    <message>
        <source>The solver&apos;s progress appears here from its first iteration.</source>
        <translation>O progresso do solver aparece aqui a partir da primeira iteração.</translation>
    </message>
    <message>
        <source>The last run solved nothing.</source>
        <translation>A última execução não resolveu nada.</translation>
    </message>
    <message>
        <source>The solver was stopped before its first iteration.</source>
        <translation>O solver foi interrompido antes da primeira iteração.</translation>
    </message>
    <message>
        <source>The solver ended without an iteration, as it does when presolving settles a problem.</source>
        <translation>O solver terminou sem nenhuma iteração, como acontece quando o pré-processamento resolve o problema.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectCommands</name>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Novo projeto…</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Novo projeto</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>&amp;Abrir projeto…</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>A&amp;dicionar arquivos…</translation>
    </message>
    <message>
        <source>This File &amp;Is in the Project</source>
        <translation>&amp;Este arquivo está no projeto</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>&amp;Fechar projeto</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>Reno&amp;mear…</translation>
    </message>
    <message>
        <source>Projects (*.mpproj)</source>
        <translation>Projetos (*.mpproj)</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>Substituir %1?</translation>
    </message>
    <message>
        <source>Create a Project to Keep This In</source>
        <translation>Criar um projeto para guardar isto</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>Abrir projeto</translation>
    </message>
    <message>
        <source>Add Files to Project</source>
        <translation>Adicionar arquivos ao projeto</translation>
    </message>
    <message>
        <source>Remove %1 from the project? It stays on the disk.

These runs use it: %2. A run that loses its model is removed. One that loses a data file is kept.</source>
        <translation>Remover %1 do projeto? Ele continua no disco.

Estas execuções o usam: %2. Uma execução é removida junto com seu modelo, mas continua existindo sem um arquivo de dados.</translation>
    </message>
    <message>
        <source>Rename File</source>
        <translation>Renomear arquivo</translation>
    </message>
    <message>
        <source>New name:</source>
        <translation>Novo nome:</translation>
    </message>
    <message>
        <source>%1 was not renamed.</source>
        <translation>%1 não foi renomeado.</translation>
    </message>
    <message>
        <source>%1 is open in another tab.</source>
        <translation>%1 está aberto em outra aba.</translation>
    </message>
    <message>
        <source>There is already a file named %1.</source>
        <translation>Já existe um arquivo chamado %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectSearch</name>
    <message>
        <source>Matches in the project</source>
        <translation>Ocorrências no projeto</translation>
    </message>
    <message>
        <source>Edit &gt; Find in Project and Model &gt; Find Uses list their matches here.</source>
        <translation>Editar &gt; Localizar no projeto e Modelo &gt; Localizar usos listam aqui suas ocorrências.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Pesquisando…</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>Matches: %1, in %2 of %3 files.</source>
        <translation>Ocorrências: %1, em %2 de %3 arquivos.</translation>
    </message>
    <message>
        <source>%1 The first %2 are listed.</source>
        <translation>%1 As primeiras %2 estão listadas.</translation>
    </message>
    <message>
        <source>It changed during the search.</source>
        <translation>Ele mudou durante a pesquisa.</translation>
    </message>
    <message>
        <source>Matches replaced: %1, in %2 of %3 files.</source>
        <translation>Ocorrências substituídas: %1, em %2 de %3 arquivos.</translation>
    </message>
    <message>
        <source>%1 The changed files are open and not yet saved.</source>
        <translation>%1 Os arquivos alterados estão abertos e ainda não foram salvos.</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>%1 ficou de fora: %2</translation>
    </message>
    <message>
        <source>%1 more were left out.</source>
        <translation>Outros que ficaram de fora: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectTree</name>
    <message>
        <source>Project files</source>
        <translation>Arquivos do projeto</translation>
    </message>
    <message>
        <source>This File Holds &amp;Data</source>
        <translation>Este arquivo contém &amp;dados</translation>
    </message>
    <message>
        <source>&amp;Use This File in the Run</source>
        <translation>&amp;Usar este arquivo na execução</translation>
    </message>
    <message>
        <source>Project &amp;Files</source>
        <translation>Arquivos do pro&amp;jeto</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectViews</name>
    <message>
        <source>Keep as View</source>
        <translation>Guardar como vista</translation>
    </message>
    <message>
        <source>Name, which is also its title:</source>
        <translation>Nome, que também é seu título:</translation>
    </message>
    <message>
        <source>Replace the view “%1”?</source>
        <translation>Substituir a vista “%1”?</translation>
    </message>
    <message>
        <source>Rename View</source>
        <translation>Renomear vista</translation>
    </message>
    <message>
        <source>The view was not renamed.</source>
        <translation>A vista não foi renomeada.</translation>
    </message>
    <message>
        <source>There is a view named “%1” already.</source>
        <translation>Já existe uma vista chamada “%1”.</translation>
    </message>
    <message>
        <source>Remove the view “%1” from the project and its reports?</source>
        <translation>Remover a vista “%1” do projeto e de seus relatórios?</translation>
    </message>
    <message>
        <source>Remove the report “%1”?</source>
        <translation>Remover o relatório “%1”?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuickFix</name>
    <message>
        <source>Fi&amp;x All</source>
        <translation>Corr&amp;igir tudo</translation>
    </message>
    <message>
        <source>Con&amp;vert from Textbook or LINDO</source>
        <translation>Co&amp;nverter de livro-texto ou LINDO</translation>
    </message>
    <message>
        <source>No problem has a fix.</source>
        <translation>Nenhum problema tem correção.</translation>
    </message>
    <message>
        <source>The text has changed in the meantime, so nothing was fixed.</source>
        <translation>O texto mudou nesse meio-tempo, então nada foi corrigido.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Undo takes them back.</source>
        <translation>Correções feitas: %1. Desfazer as reverte.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Errors left for you: %2.</source>
        <translation>Correções feitas: %1. Erros restantes: %2.</translation>
    </message>
    <message>
        <source>Not converted: %1</source>
        <translation>Não convertido: %1</translation>
    </message>
    <message>
        <source>Converted to MathProg. Press %1 to solve it.</source>
        <translation>Convertido para MathProg. Pressione %1 para resolver.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuizLesson</name>
    <message>
        <source>&amp;Practice Mode</source>
        <translation>Modo de &amp;prática</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Praticar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RangeFields</name>
    <message>
        <source>From</source>
        <comment>a range of numbers</comment>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <comment>a range of numbers</comment>
        <translation>Até</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RangeSummary</name>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Lados direitos</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The coefficients run from %1 to %2.</source>
        <translation>Os coeficientes vão de %1 a %2.</translation>
    </message>
    <message>
        <source>The objective&apos;s coefficients run from %1 to %2.</source>
        <translation>Os coeficientes do objetivo vão de %1 a %2.</translation>
    </message>
    <message>
        <source>The limits run from %1 to %2.</source>
        <translation>Os lados direitos vão de %1 a %2.</translation>
    </message>
    <message>
        <source>The bounds run from %1 to %2.</source>
        <translation>Os limites das variáveis vão de %1 a %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Badly scaled. %1 So wide a range can make the solver slow or its answer wrong. Try other units, or a smaller big M.</source>
        <translation>Mal escalonado. %1 Uma faixa tão ampla pode deixar o solver lento ou sua resposta errada. Tente outras unidades, ou um big M menor.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RecoveryBar</name>
    <message>
        <source>Restore &amp;Unsaved Text</source>
        <translation>R&amp;estaurar texto não salvo</translation>
    </message>
    <message>
        <source>Discard Unsaved Text…</source>
        <translation>Descartar texto não salvo…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Descartar…</translation>
    </message>
    <message>
        <source>Discard the unsaved text for good?</source>
        <translation>Descartar definitivamente o texto não salvo?</translation>
    </message>
    <message>
        <source>MathProg Studio ended with unsaved text in %1.</source>
        <translation>O MathProg Studio foi encerrado com texto não salvo em %1.</translation>
    </message>
    <message>
        <source>Unsaved text cannot be kept safe from a crash, so save often. The cause: %1</source>
        <translation>Não é possível proteger o texto não salvo contra uma falha, então salve com frequência. A causa: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RegionPicture</name>
    <message>
        <source>Picture of the feasible region</source>
        <translation>Figura da região viável</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Places to change: %1, in %2.</source>
        <translation>Locais a alterar: %1, em %2.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Novo nome</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ReportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation>Re&amp;latório…</translation>
    </message>
    <message>
        <source>The report is saved in the project, but was not exported.</source>
        <translation>O relatório está salvo no projeto, mas não foi exportado.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Outra exportação ainda está em andamento.</translation>
    </message>
    <message>
        <source>These scenarios have no result yet: %1. Choose Run &gt; Run All Configurations.</source>
        <translation>Estes cenários ainda não têm resultado: %1. Escolha Executar &gt; Executar todas as configurações.</translation>
    </message>
    <message>
        <source>These scenarios are out of date: %1. Report on them as they were run?</source>
        <translation>Estes cenários estão desatualizados: %1. Relatá-los como foram executados?</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página da web</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Pasta de trabalho do Excel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ReportDialog</name>
    <message>
        <source>Text: %1</source>
        <translation>Texto: %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Press Add text for a paragraph of your own.</source>
        <translation>Pressione Adicionar texto para um parágrafo seu.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Give the report a title.</source>
        <translation>Dê um título ao relatório.</translation>
    </message>
    <message>
        <source>Tick at least one scenario.</source>
        <translation>Marque pelo menos um cenário.</translation>
    </message>
    <message>
        <source>Another report has that title.</source>
        <translation>Outro relatório tem esse título.</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Adicionar vista</translation>
    </message>
    <message>
        <source>Add text</source>
        <translation>Adicionar texto</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultHeader</name>
    <message>
        <source>Progress of the run</source>
        <translation>Progresso da execução</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Ainda não executado</translation>
    </message>
    <message>
        <source>Press Run to solve the model</source>
        <translation>Pressione Executar para resolver</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Parando…</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Executando…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Geração</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Now at “%1”, line %2</source>
        <translation>Agora em “%1”, linha %2</translation>
    </message>
    <message>
        <source>Solves so far: %1</source>
        <translation>Resoluções até agora: %1</translation>
    </message>
    <message>
        <source>Out of date: the text has changed since this run. Press Run to update.</source>
        <translation>Desatualizado: o texto mudou desde esta execução. Pressione Executar para atualizar.</translation>
    </message>
    <message>
        <source>Out of date: %1 has changed since this run. Press Run to update.</source>
        <translation>Desatualizado: %1 mudou desde esta execução. Pressione Executar para atualizar.</translation>
    </message>
    <message>
        <source>Out of date: other data files are ticked now. Press Run to update.</source>
        <translation>Desatualizado: outros arquivos de dados estão marcados agora. Pressione Executar para atualizar.</translation>
    </message>
    <message>
        <source>Out of date: the solver options or the seed have changed. Press Run to update.</source>
        <translation>Desatualizado: as opções do solver ou a semente mudaram. Pressione Executar para atualizar.</translation>
    </message>
    <message>
        <source>Out of date: the overrides have changed. Press Run to update.</source>
        <translation>Desatualizado: os ajustes mudaram. Pressione Executar para atualizar.</translation>
    </message>
    <message>
        <source>These results belong to another model, %1.</source>
        <translation>Estes resultados são de outro modelo, %1.</translation>
    </message>
    <message>
        <source>Until this run ends, the tables and problems are those of the previous one.</source>
        <translation>Até esta execução terminar, as tabelas e os problemas são os da anterior.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultsPane</name>
    <message>
        <source>Result Tabs</source>
        <translation>Abas de resultados</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The caret is in no declaration that has members in the last run.</source>
        <translation>O cursor não está em uma declaração que tenha membros na última execução.</translation>
    </message>
    <message>
        <source>Results of This State&amp;ment</source>
        <translation>Resultados desta &amp;instrução</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsView</name>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Interrompido.</translation>
    </message>
    <message>
        <source>Rows of the table</source>
        <translation>Linhas da tabela</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>First %1 rows</source>
        <translation>Primeiras %1 linhas</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>vírgulas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>ponto e vírgula</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabulações</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>barras verticais</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>espaços</translation>
    </message>
    <message>
        <source>separated by %1</source>
        <translation>separado por %1</translation>
    </message>
    <message>
        <source>header in row %1</source>
        <translation>cabeçalho na linha %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsWindow</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>&amp;More rows</source>
        <translation>&amp;Mais linhas</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Atualizar</translation>
    </message>
    <message>
        <source>Read &amp;into the model…</source>
        <translation>&amp;Ler para o modelo…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Fec&amp;har</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunBar</name>
    <message>
        <source>&amp;Run</source>
        <translation>Execu&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Generate Only</source>
        <translation>Só &amp;gerar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Run configuration</source>
        <translation>Configuração de execução</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Generate only</source>
        <translation>Só gerar</translation>
    </message>
    <message>
        <source>Write out the variables and constraints, without solving (%1)</source>
        <translation>Expandir as variáveis e restrições, sem resolver (%1)</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Solver</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No configuration</source>
        <translation>Sem configuração</translation>
    </message>
    <message>
        <source>No run configuration has these files, options and overrides</source>
        <translation>Nenhuma configuração de execução tem estes arquivos, opções e ajustes</translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Semente: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The solver and its options</source>
        <translation>O solver e suas opções</translation>
    </message>
    <message>
        <source>%1 · %2 set</source>
        <translation>%1 · opções: %2</translation>
    </message>
    <message>
        <source>Open a model to run it</source>
        <translation>Abra um modelo para executá-lo</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Executa %1</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Executa %1 com %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunConfigurations</name>
    <message>
        <source>Run &amp;Configuration</source>
        <translation>Con&amp;figuração de execução</translation>
    </message>
    <message>
        <source>Sol&amp;ver</source>
        <translation>Sol&amp;ver</translation>
    </message>
    <message>
        <source>&amp;New Run Configuration…</source>
        <translation>&amp;Nova configuração de execução…</translation>
    </message>
    <message>
        <source>&amp;Edit Run Configurations…</source>
        <translation>&amp;Editar configurações de execução…</translation>
    </message>
    <message>
        <source>Solver &amp;Options…</source>
        <translation>&amp;Opções do solver…</translation>
    </message>
    <message>
        <source>Your choice is saved in “%1”</source>
        <translation>Sua escolha é salva em “%1”</translation>
    </message>
    <message>
        <source>Save the model and its data first.</source>
        <translation>Primeiro salve o modelo e seus dados.</translation>
    </message>
    <message>
        <source>A run configuration names files on the disk.</source>
        <translation>Uma configuração de execução se refere a arquivos no disco.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Remove the run configuration “%1”?</source>
        <translation>Remover a configuração de execução “%1”?</translation>
    </message>
    <message>
        <source>For runs of %1</source>
        <translation>Para as execuções de %1</translation>
    </message>
    <message>
        <source>For the run configuration “%1”</source>
        <translation>Para a configuração de execução “%1”</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln ajuste</numerusform>
            <numerusform>%Ln ajustes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunFigures</name>
    <message>
        <source>1 member</source>
        <translation>1 membro</translation>
    </message>
    <message>
        <source>%1 members</source>
        <translation>%1 membros</translation>
    </message>
    <message>
        <source>1 value</source>
        <translation>1 valor</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valores</translation>
    </message>
    <message>
        <source>violated</source>
        <translation>violada</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>ativa</translation>
    </message>
    <message>
        <source>slack %1</source>
        <translation>folga %1</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 coluna</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 colunas</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>%1 non-zero</source>
        <translation>não nulos: %1</translation>
    </message>
    <message>
        <source>%1 binding</source>
        <translation>ativas: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunRanges</name>
    <message>
        <source>The ranges could not be worked out: %1</source>
        <translation>Não foi possível calcular os intervalos: %1</translation>
    </message>
    <message>
        <source>Run the model to see here what each limit is worth, and how far limits and costs can move.</source>
        <translation>Execute o modelo para ver aqui quanto vale cada limite e até onde os limites e custos podem variar.</translation>
    </message>
    <message>
        <source>The problem has not been solved as it stands now. Type solve into the console.</source>
        <translation>O problema não foi resolvido como está agora. Digite solve no console.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunSession</name>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>A execução não começou. Corrija isto em Executar &gt; Solver &gt; Opções do solver:</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linha %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Runner</name>
    <message>
        <source>The rest is left out: the window shows %1 MB. Print to a file to keep it all.</source>
        <translation>O restante foi omitido: a janela mostra %1 MB. Imprima em um arquivo para guardar tudo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SaveValuesDialog</name>
    <message>
        <source>Save Changed Values</source>
        <translation>Salvar valores alterados</translation>
    </message>
    <message>
        <source>Parameters to save</source>
        <translation>Parâmetros a salvar</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>O que vai mudar</translation>
    </message>
    <message>
        <source>Looking for the values in the data…</source>
        <translation>Procurando os valores nos dados…</translation>
    </message>
    <message>
        <source>The model must run with the overrides before their values can be saved.</source>
        <translation>O modelo precisa ser executado com os ajustes antes que seus valores possam ser salvos.</translation>
    </message>
    <message>
        <source>No value of a parameter differs from its source.</source>
        <translation>Nenhum valor de parâmetro difere de sua origem.</translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it is changed only in the editor.</source>
        <translation>%1 tem alterações não salvas, por isso só é alterado no editor.</translation>
    </message>
    <message>
        <source>Values to save: %1. Values that stay overrides: %2.</source>
        <translation>Valores a salvar: %1. Valores que continuam como ajustes: %2.</translation>
    </message>
    <message>
        <source>Values to save: %1.</source>
        <translation>Valores a salvar: %1.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Salvando…</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Interrompido.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some values were not saved. They are still overrides.</source>
        <translation>Alguns valores não foram salvos. Eles continuam como ajustes.</translation>
    </message>
    <message>
        <source>Save Changed &amp;Values…</source>
        <translation>Salvar &amp;valores alterados…</translation>
    </message>
    <message>
        <source>Shows how the data would change, and then writes the overridden values to them.</source>
        <translation>Mostra como os dados mudariam e depois grava neles os valores ajustados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityPanel</name>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Integers fixed</source>
        <translation>Inteiras fixadas</translation>
    </message>
    <message>
        <source>Sensitivit&amp;y Report</source>
        <translation>Relatório de sensi&amp;bilidade</translation>
    </message>
    <message>
        <source>Ranges of &amp;Limits</source>
        <translation>Intervalos dos &amp;limites</translation>
    </message>
    <message>
        <source>Ranges of &amp;Costs</source>
        <translation>Intervalos dos &amp;custos</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>Sensitivity report</source>
        <translation>Relatório de sensibilidade</translation>
    </message>
    <message>
        <source>Working out the ranges…</source>
        <translation>Calculando os intervalos…</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Nenhuma linha</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityTab</name>
    <message>
        <source>Why</source>
        <translation>Por quê</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SeriesBar</name>
    <message>
        <source>Solve by &amp;Priorities…</source>
        <translation>Reso&amp;lver por prioridades…</translation>
    </message>
    <message>
        <source>Next &amp;Best Solutions…</source>
        <translation>Próximas &amp;melhores soluções…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>Prioridades</translation>
    </message>
    <message>
        <source>Next best solutions</source>
        <translation>Próximas melhores soluções</translation>
    </message>
    <message>
        <source>Choose a line to see its results.</source>
        <translation>Escolha uma linha para ver seus resultados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ServerForm</name>
    <message>
        <source>Data source</source>
        <translation>Fonte de dados</translation>
    </message>
    <message>
        <source>or else a driver</source>
        <translation>ou então um driver</translation>
    </message>
    <message>
        <source>ODBC driver</source>
        <translation>Driver ODBC</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Banco de dados</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuário</translation>
    </message>
    <message>
        <source>Without a password</source>
        <translation>Sem senha</translation>
    </message>
    <message>
        <source>Ask after each start</source>
        <translation>Perguntar a cada início</translation>
    </message>
    <message>
        <source>Use the keychain</source>
        <translation>Usar o chaveiro</translation>
    </message>
    <message>
        <source>Key=value;Key=value</source>
        <translation>Chave=valor;Chave=valor</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Senha</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Login</translation>
    </message>
    <message>
        <source>Other keys</source>
        <translation>Outras chaves</translation>
    </message>
    <message>
        <source>Password in the model</source>
        <translation>Senha no modelo</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>inalterada</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SimplexLesson</name>
    <message>
        <source>Simplex</source>
        <translation>Simplex</translation>
    </message>
    <message>
        <source>Pick each pivot yourself</source>
        <translation>Escolha você mesmo cada pivô</translation>
    </message>
    <message>
        <source>Practice the &amp;Arithmetic Too</source>
        <translation>Praticar também a &amp;aritmética</translation>
    </message>
    <message>
        <source>&amp;Tableau</source>
        <translation>&amp;Tableau</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Dicionário</translation>
    </message>
    <message>
        <source>Re&amp;vised, with the Inverse Basis</source>
        <translation>Re&amp;visado, com a inversa da base</translation>
    </message>
    <message>
        <source>Dant&amp;zig&apos;s Rule</source>
        <translation>Regra de Dant&amp;zig</translation>
    </message>
    <message>
        <source>&amp;Bland&apos;s Rule</source>
        <translation>Regra de &amp;Bland</translation>
    </message>
    <message>
        <source>P&amp;rimal Simplex</source>
        <translation>Simplex p&amp;rimal</translation>
    </message>
    <message>
        <source>Primal Simplex with Big &amp;M</source>
        <translation>Simplex primal com &amp;M grande</translation>
    </message>
    <message>
        <source>D&amp;ual Simplex</source>
        <translation>Simplex d&amp;ual</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Linha do &amp;objetivo no topo</translation>
    </message>
    <message>
        <source>&amp;Write Out the Row Operations</source>
        <translation>&amp;Escrever as operações de linha</translation>
    </message>
    <message>
        <source>&amp;Short Names</source>
        <translation>Nomes &amp;curtos</translation>
    </message>
    <message>
        <source>Ran&amp;ges from the Last Tableau</source>
        <translation>&amp;Intervalos do último tableau</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Skeletons</name>
    <message>
        <source>Start wit&amp;h a Skeleton</source>
        <translation>N&amp;ovo a partir de esqueleto</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Programa linear</translation>
    </message>
    <message>
        <source>A few variables, with the numbers written in.</source>
        <translation>Poucas variáveis, com os números no texto.</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Programa inteiro</translation>
    </message>
    <message>
        <source>Whole numbers, and a decision of yes or no.</source>
        <translation>Números inteiros e uma decisão de sim ou não.</translation>
    </message>
    <message>
        <source>Sets and data</source>
        <translation>Conjuntos e dados</translation>
    </message>
    <message>
        <source>Products and resources, with their numbers in tables.</source>
        <translation>Produtos e recursos, com os números em tabelas.</translation>
    </message>
    <message>
        <source>Sources and destinations</source>
        <translation>Origens e destinos</translation>
    </message>
    <message>
        <source>Ship from supply to demand at least cost.</source>
        <translation>Enviar da oferta à demanda ao menor custo.</translation>
    </message>
    <message>
        <source>Flow in a network</source>
        <translation>Fluxo em uma rede</translation>
    </message>
    <message>
        <source>Nodes, arcs, and a balance at each node.</source>
        <translation>Nós, arcos e um balanço em cada nó.</translation>
    </message>
    <message>
        <source>Plan over time</source>
        <translation>Plano ao longo do tempo</translation>
    </message>
    <message>
        <source>Periods that are linked by a stock.</source>
        <translation>Períodos ligados por um estoque.</translation>
    </message>
    <message>
        <source>Start typing, or pick a skeleton</source>
        <translation>Comece a digitar ou escolha um esqueleto</translation>
    </message>
    <message>
        <source>You can also paste a problem from a textbook or LINDO, such as “max 3x + 5y”, and convert it with %1.</source>
        <translation>Você também pode colar um problema de livro-texto ou do LINDO, como “max 3x + 5y”, e convertê-lo com %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolutionPanel</name>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>G&amp;uardar como vista…</translation>
    </message>
    <message>
        <source>Keep as view…</source>
        <translation>Guardar como vista…</translation>
    </message>
    <message>
        <source>Rows &amp;with This Variable</source>
        <translation>Lin&amp;has com esta variável</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>A tabela aparece aqui quando a execução termina.</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Desatualizados, pois suas entradas mudaram: %1</translation>
    </message>
    <message>
        <source>Run the model to see the value of each variable here.</source>
        <translation>Execute o modelo para ver aqui o valor de cada variável.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any variables.</source>
        <translation>A execução terminou antes de gerar qualquer variável.</translation>
    </message>
    <message>
        <source>This problem has no variables.</source>
        <translation>Este problema não tem variáveis.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>All variables</source>
        <translation>Todas as variáveis</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolvesChart</name>
    <message>
        <source>Problems in the chart</source>
        <translation>Problemas no gráfico</translation>
    </message>
    <message>
        <source>All problems</source>
        <translation>Todos os problemas</translation>
    </message>
    <message>
        <source>Solves: %1</source>
        <translation>Resoluções: %1</translation>
    </message>
    <message>
        <source>without a solution: %1</source>
        <translation>sem solução: %1</translation>
    </message>
    <message>
        <source>of further problems, not drawn: %1</source>
        <translation>de outros problemas, não desenhadas: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StartDialog</name>
    <message>
        <source>Folder</source>
        <translation>Pasta</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Abrir tarefa</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Seu nome</translation>
    </message>
    <message>
        <source>The starting files go into this folder. Files that are there already are kept.</source>
        <translation>Os arquivos iniciais vão para esta pasta. Os que já existem são mantidos.</translation>
    </message>
    <message>
        <source>Your name decides your numbers, so write it as your course lists it.</source>
        <translation>Seu nome decide seus números, então escreva-o como consta no seu curso.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Começar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepCommands</name>
    <message>
        <source>S&amp;teps</source>
        <translation>&amp;Passos</translation>
    </message>
    <message>
        <source>Lesson &amp;Options</source>
        <translation>&amp;Opções da lição</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Próximo passo</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>Passo &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;First Step</source>
        <translation>P&amp;rimeiro passo</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>Ú&amp;ltimo passo</translation>
    </message>
    <message>
        <source>&amp;Copy Step as Text</source>
        <translation>&amp;Copiar o passo como texto</translation>
    </message>
    <message>
        <source>Copy &amp;Table as LaTeX</source>
        <translation>Copiar a &amp;tabela como LaTeX</translation>
    </message>
    <message>
        <source>&amp;Export Steps as LaTeX…</source>
        <translation>&amp;Exportar os passos como LaTeX…</translation>
    </message>
    <message>
        <source>&amp;Show the Picture</source>
        <translation>&amp;Mostrar a figura</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepLesson</name>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Avançar</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <translation>Documento LaTeX</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StructureCommands</name>
    <message>
        <source>Go to Matching &amp;Bracket</source>
        <translation>Ir para o de&amp;limitador correspondente</translation>
    </message>
    <message>
        <source>F&amp;old</source>
        <translation>Rec&amp;olher</translation>
    </message>
    <message>
        <source>U&amp;nfold</source>
        <translation>E&amp;xpandir</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>Recolher &amp;tudo</translation>
    </message>
    <message>
        <source>Unfold A&amp;ll</source>
        <translation>Exp&amp;andir tudo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepForm</name>
    <message>
        <source>Kind of sweep</source>
        <translation>Tipo de varredura</translation>
    </message>
    <message>
        <source>One parameter</source>
        <translation>Um parâmetro</translation>
    </message>
    <message>
        <source>Two parameters</source>
        <translation>Dois parâmetros</translation>
    </message>
    <message>
        <source>Trade-off of two objectives</source>
        <translation>Compromisso entre dois objetivos</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Segundo parâmetro</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>Segundo objetivo</translation>
    </message>
    <message>
        <source>How many limits on the second objective are tried, with both ends.</source>
        <translation>Quantos limites do segundo objetivo são testados, incluindo os dois extremos.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepWindow</name>
    <message>
        <source>The objective</source>
        <translation>O objetivo</translation>
    </message>
    <message>
        <source>What is swept</source>
        <translation>O que é varrido</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Sweeps and Trade-Offs</source>
        <translation>Varreduras e compromissos</translation>
    </message>
    <message>
        <source>Results of the sweep</source>
        <translation>Resultados da varredura</translation>
    </message>
    <message>
        <source>The table could not be saved.</source>
        <translation>Não foi possível salvar a tabela.</translation>
    </message>
    <message>
        <source>The objective, a variable, a constraint or a parameter. A * stands for any subscript.</source>
        <translation>O objetivo, uma variável, uma restrição ou um parâmetro. Um * representa qualquer subscrito.</translation>
    </message>
    <message>
        <source>What goes along the axis: the swept values, or any one result.</source>
        <translation>O que vai no eixo: os valores varridos ou um resultado qualquer.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Plotar</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Em função de</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>Concluído: %1 de %2</translation>
    </message>
    <message>
        <source>Progress of the sweep</source>
        <translation>Progresso da varredura</translation>
    </message>
    <message>
        <source>&amp;Use This Value</source>
        <translation>&amp;Usar este valor</translation>
    </message>
    <message>
        <source>Makes the overrides that give the selected row.</source>
        <translation>Cria os ajustes que dão a linha selecionada.</translation>
    </message>
    <message>
        <source>Save Ta&amp;ble…</source>
        <translation>Salvar &amp;tabela…</translation>
    </message>
    <message>
        <source>Save &amp;Chart…</source>
        <translation>Salvar &amp;gráfico…</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>varredura</translation>
    </message>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>&amp;Manter como visão…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln ajuste</numerusform>
            <numerusform>%Ln ajustes</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a model to sweep it</source>
        <translation>Abra um modelo para fazer uma varredura</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Executa %1</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Executa %1 com %2</translation>
    </message>
    <message>
        <source>Choose what to sweep, and press Start. The model is solved once for each value, and writes no file or database.</source>
        <translation>Escolha o que varrer e pressione Iniciar. O modelo é resolvido uma vez para cada valor e não grava arquivos nem bancos de dados.</translation>
    </message>
    <message>
        <source>The model has no objective. Choose a variable under Plot.</source>
        <translation>O modelo não tem objetivo. Escolha uma variável em Plotar.</translation>
    </message>
    <message>
        <source>The chart appears with the first solution.</source>
        <translation>O gráfico aparece com a primeira solução.</translation>
    </message>
    <message>
        <source>No value has given a solution, so there is nothing to plot.</source>
        <translation>Nenhum valor deu uma solução, então não há nada a plotar.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Press Start to sweep again with it.</source>
        <translation>Esta varredura não registrou “%1”. Pressione Iniciar para refazê-la com esse item.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Choose something else under Plot.</source>
        <translation>Esta varredura não registrou “%1”. Escolha outra coisa em Plotar.</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2</source>
        <translation>Interrompida após %1 de %2</translation>
    </message>
    <message>
        <source>Different solutions: %1</source>
        <translation>Soluções diferentes: %1</translation>
    </message>
    <message>
        <source>The results below are from the sweep before.</source>
        <translation>Os resultados abaixo são da varredura anterior.</translation>
    </message>
    <message>
        <source>Out of date: the model, its data, options or overrides have changed. Press Start to update.</source>
        <translation>Desatualizado: o modelo, os dados, as opções ou os ajustes mudaram. Pressione Iniciar para atualizar.</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>Arquivo CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Pasta de trabalho do Excel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableChooser</name>
    <message>
        <source>&amp;Replace its rows</source>
        <translation>&amp;Substituir as linhas</translation>
    </message>
    <message>
        <source>Tables and sheets</source>
        <translation>Tabelas e planilhas</translation>
    </message>
    <message>
        <source>Without this, each run adds its rows to those that the table has.</source>
        <translation>Sem isto, cada execução acrescenta suas linhas às que a tabela já tem.</translation>
    </message>
    <message>
        <source>&amp;Formats</source>
        <translation>&amp;Formatos</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <translation>&amp;Tabela</translation>
    </message>
    <message>
        <source>S&amp;heet</source>
        <translation>P&amp;lanilha</translation>
    </message>
    <message>
        <source>Made to fit, or such as C(20)N(12,2)</source>
        <translation>Automáticos, ou como C(20)N(12,2)</translation>
    </message>
    <message>
        <source>A sheet, or a range such as Plan!B3:D40</source>
        <translation>Uma planilha, ou um intervalo como Plano!B3:D40</translation>
    </message>
    <message>
        <source>A table, or a statement with a ? for each column</source>
        <translation>Uma tabela, ou uma instrução com um ? por coluna</translation>
    </message>
    <message>
        <source>A table, or a query that starts with SELECT</source>
        <translation>Uma tabela, ou uma consulta que comece com SELECT</translation>
    </message>
    <message>
        <source>Press “Test connection” to see the tables.</source>
        <translation>Pressione “Testar conexão” para ver as tabelas.</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>Indique o arquivo a gravar.</translation>
    </message>
    <message>
        <source>Choose a file to see its rows.</source>
        <translation>Escolha um arquivo para ver suas linhas.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Choose a file first.</source>
        <translation>Primeiro escolha um arquivo.</translation>
    </message>
    <message>
        <source>Say first which database it is.</source>
        <translation>Primeiro informe qual é o banco de dados.</translation>
    </message>
    <message>
        <source>✓ The folder is there.</source>
        <translation>✓ A pasta existe.</translation>
    </message>
    <message>
        <source>This file is not there yet. The run will create it.</source>
        <translation>Este arquivo ainda não existe. A execução vai criá-lo.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>✓ The file opens.</source>
        <translation>✓ O arquivo abre.</translation>
    </message>
    <message>
        <source>✓ Connected.</source>
        <translation>✓ Conectado.</translation>
    </message>
    <message>
        <source>✕ That did not work.</source>
        <translation>✕ Não funcionou.</translation>
    </message>
    <message>
        <source>Press “Test connection” to execute this SQL and see its rows.</source>
        <translation>Pressione “Testar conexão” para executar este SQL e ver suas linhas.</translation>
    </message>
    <message>
        <source>Choose a table, or name a new one.</source>
        <translation>Escolha uma tabela, ou dê nome a uma nova.</translation>
    </message>
    <message>
        <source>Choose a table.</source>
        <translation>Escolha uma tabela.</translation>
    </message>
    <message>
        <source>This database has no tables.</source>
        <translation>Este banco de dados não tem tabelas.</translation>
    </message>
    <message>
        <source>The run executes this statement for each row.</source>
        <translation>Esta instrução será executada para cada linha.</translation>
    </message>
    <message>
        <source>The run will create this table.</source>
        <translation>A execução vai criar esta tabela.</translation>
    </message>
    <message>
        <source>The run will add a sheet, and keep the others.</source>
        <translation>A execução vai adicionar uma planilha e manter as outras.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableCommands</name>
    <message>
        <source>Edit Co&amp;nnection</source>
        <translation>Editar cone&amp;xão</translation>
    </message>
    <message>
        <source>&amp;Read a Table…</source>
        <translation>&amp;Ler uma tabela…</translation>
    </message>
    <message>
        <source>&amp;Write Results to a Table…</source>
        <translation>&amp;Gravar resultados em uma tabela…</translation>
    </message>
    <message>
        <source>&amp;Edit Table Statement…</source>
        <translation>&amp;Editar instrução table…</translation>
    </message>
    <message>
        <source>New &amp;Connection…</source>
        <translation>Nova &amp;conexão…</translation>
    </message>
    <message>
        <source>There are no results to write.</source>
        <translation>Não há resultados para gravar.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Primeiro abra um modelo.</translation>
    </message>
    <message>
        <source>This dialog writes the table statements of MathProg.</source>
        <translation>Este diálogo escreve as instruções table do MathProg.</translation>
    </message>
    <message>
        <source>In AMPL, declare the table in the text. F1 on the word “table” shows how.</source>
        <translation>Em AMPL, declare a tabela no texto. F1 sobre a palavra “table” mostra como.</translation>
    </message>
    <message>
        <source>There is no table statement to edit here.</source>
        <translation>Não há nenhuma instrução table para editar aqui.</translation>
    </message>
    <message>
        <source>Put the caret in one that has no syntax error, and try again.</source>
        <translation>Coloque o cursor em uma que não tenha erro de sintaxe e tente de novo.</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sem-nome</translation>
    </message>
    <message>
        <source>Remove the connection “%1” from the project? Its data are not touched.</source>
        <translation>Remover a conexão “%1” do projeto? Os dados dela não são alterados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableDialog</name>
    <message>
        <source>Read a Table</source>
        <translation>Ler uma tabela</translation>
    </message>
    <message>
        <source>Write Results to a Table</source>
        <translation>Gravar resultados em uma tabela</translation>
    </message>
    <message>
        <source>The model computes where this table is, so there is no preview.</source>
        <translation>O modelo calcula onde esta tabela está, então não há prévia.</translation>
    </message>
    <message>
        <source>What goes into the model</source>
        <translation>O que vai para o modelo</translation>
    </message>
    <message>
        <source>What goes into the model will be shown here.</source>
        <translation>O que vai para o modelo será mostrado aqui.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Atualizar</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Inserir</translation>
    </message>
    <message>
        <source>Tick the results to write.</source>
        <translation>Marque os resultados a gravar.</translation>
    </message>
    <message>
        <source>An .ods spreadsheet can only be read. Write to an .xlsx workbook.</source>
        <translation>Uma planilha .ods só pode ser lida. Grave em uma pasta de trabalho .xlsx.</translation>
    </message>
    <message>
        <source>Checking all rows…</source>
        <translation>Verificando todas as linhas…</translation>
    </message>
    <message>
        <source>The table has no column “%1”. Click that name to change it.</source>
        <translation>A tabela não tem a coluna “%1”. Clique nesse nome para alterá-lo.</translation>
    </message>
    <message>
        <source>Each run will add its rows to those that are shown above.</source>
        <translation>Cada execução acrescentará suas linhas às mostradas acima.</translation>
    </message>
    <message>
        <source>Each run will replace the rows that are shown above.</source>
        <translation>Cada execução substituirá as linhas mostradas acima.</translation>
    </message>
    <message>
        <source>The headings look like members of a set. A parameter with two indexes needs one row per pair: two key columns and a value.</source>
        <translation>Os cabeçalhos parecem membros de um conjunto. Um parâmetro com dois índices precisa de uma linha por par: duas colunas-chave e um valor.</translation>
    </message>
    <message>
        <source>✓ Cells of the matrix checked: %1. They all fit.</source>
        <translation>✓ Células da matriz verificadas: %1. Todas servem.</translation>
    </message>
    <message>
        <source>✓ The names are there, and their values fit.</source>
        <translation>✓ Os nomes estão lá, e seus valores servem.</translation>
    </message>
    <message>
        <source>✓ Rows checked: %1. They all fit.</source>
        <translation>✓ Linhas verificadas: %1. Todas estão em ordem.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableView</name>
    <message>
        <source>The cells could not be copied.</source>
        <translation>Não foi possível copiar as células.</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation>Ordem cresce&amp;nte por esta coluna</translation>
    </message>
    <message>
        <source>Sort &amp;Descending by This Column</source>
        <translation>Ordem d&amp;ecrescente por esta coluna</translation>
    </message>
    <message>
        <source>The &amp;Model&apos;s Order</source>
        <translation>&amp;Ordem do modelo</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>Nada foi copiado.</translation>
    </message>
    <message>
        <source>The selection has %1 cells, and the clipboard takes %2.</source>
        <translation>A seleção tem %1 células, e a área de transferência aceita %2.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>Selecionar t&amp;udo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableauView</name>
    <message>
        <source>Equations of this step</source>
        <translation>Equações deste passo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextCommands</name>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>C&amp;omentar ou descomentar</translation>
    </message>
    <message>
        <source>&amp;Duplicate Line or Selection</source>
        <translation>Dupl&amp;icar linha ou seleção</translation>
    </message>
    <message>
        <source>Move Lines Up</source>
        <translation>Mover linhas para cima</translation>
    </message>
    <message>
        <source>Move Lines Down</source>
        <translation>Mover linhas para baixo</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Re&amp;duzir</translation>
    </message>
    <message>
        <source>Normal Si&amp;ze</source>
        <translation>Tamanho norma&amp;l</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextFinder</name>
    <message>
        <source>Find…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Previous printed match</source>
        <translation>Ocorrência anterior na saída</translation>
    </message>
    <message>
        <source>Next printed match</source>
        <translation>Próxima ocorrência na saída</translation>
    </message>
    <message>
        <source>Previous match (Shift+Enter)</source>
        <translation>Ocorrência anterior (Shift+Enter)</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>Próxima ocorrência (Enter)</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>mais de %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Pesquisando…</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Nenhuma ocorrência</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Ocorrências: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextPanel</name>
    <message>
        <source>Find in: %1</source>
        <translation>Localizar em: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Theme</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Seguir o &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;High Contrast</source>
        <translation>&amp;Alto contraste</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TlsForm</name>
    <message>
        <source>Not encrypted</source>
        <translation>Sem criptografia</translation>
    </message>
    <message>
        <source>If the server offers it</source>
        <translation>Se o servidor oferecer</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Obrigatória</translation>
    </message>
    <message>
        <source>Verify the certificate</source>
        <translation>Verificar o certificado</translation>
    </message>
    <message>
        <source>Verify the certificate and name</source>
        <translation>Verificar certificado e nome</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Criptografia</translation>
    </message>
    <message>
        <source>CA file</source>
        <translation>Arquivo da AC</translation>
    </message>
    <message>
        <source>the system’s</source>
        <translation>o do sistema</translation>
    </message>
    <message>
        <source>The certificate of the authority that has signed the server’s.</source>
        <translation>O certificado da autoridade que assinou o do servidor.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Choose a Certificate</source>
        <translation>Escolher um certificado</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Certificados</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TreeCommands</name>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>Re&amp;mover</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Execu&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>E&amp;scolher</translation>
    </message>
    <message>
        <source>New &amp;Scenario on This…</source>
        <translation>Novo &amp;cenário sobre este…</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Adicionar…</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>&amp;Por quê?</translation>
    </message>
    <message>
        <source>%1 could not be read.</source>
        <translation>Não foi possível ler %1.</translation>
    </message>
    <message>
        <source>Take off the &amp;Board</source>
        <translation>Tirar do &amp;painel</translation>
    </message>
    <message>
        <source>Put on the &amp;Board</source>
        <translation>Pôr no &amp;painel</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nomear…</translation>
    </message>
    <message>
        <source>&amp;Show Rows</source>
        <translation>Mostrar &amp;linhas</translation>
    </message>
    <message>
        <source>&amp;Hide Tables</source>
        <translation>&amp;Ocultar tabelas</translation>
    </message>
    <message>
        <source>&amp;Show Tables</source>
        <translation>Mostrar &amp;tabelas</translation>
    </message>
    <message>
        <source>Read &amp;into the Model…</source>
        <translation>Le&amp;r para o modelo…</translation>
    </message>
    <message>
        <source>&amp;Write Results Here…</source>
        <translation>&amp;Gravar resultados aqui…</translation>
    </message>
    <message>
        <source>&amp;Open as Text</source>
        <translation>&amp;Abrir como texto</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>Re&amp;mover do projeto</translation>
    </message>
    <message>
        <source>&amp;Add to Project</source>
        <translation>A&amp;dicionar ao projeto</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TreeEntries</name>
    <message>
        <source>Not saved yet</source>
        <translation>Ainda não salvo</translation>
    </message>
    <message>
        <source>Not in the project</source>
        <translation>Fora do projeto</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>ausente</translation>
    </message>
    <message>
        <source>in this run</source>
        <translation>nesta execução</translation>
    </message>
    <message>
        <source>tick to use</source>
        <translation>marque para usar</translation>
    </message>
    <message>
        <source>Double-click to see the rows of %1</source>
        <translation>Clique duas vezes para ver as linhas de %1</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Não foi possível ler</translation>
    </message>
    <message>
        <source>No tables</source>
        <translation>Nenhuma tabela</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Conexões</translation>
    </message>
    <message>
        <source>%1
A model uses it as &quot;@%2&quot;</source>
        <translation>%1
Um modelo a usa como &quot;@%2&quot;</translation>
    </message>
    <message>
        <source>Add a connection…</source>
        <translation>Adicionar conexão…</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Painel</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Relatórios</translation>
    </message>
    <message>
        <source>Add a report…</source>
        <translation>Adicionar um relatório…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Execuções</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>era %1</translation>
    </message>
    <message>
        <source>Its model or data have changed since it gave %1. Double-click to run it</source>
        <translation>O modelo ou os dados mudaram desde que ela deu %1. Clique duas vezes para executar</translation>
    </message>
    <message>
        <source>Double-click to run it</source>
        <translation>Clique duas vezes para executar</translation>
    </message>
    <message>
        <source>Add a run…</source>
        <translation>Adicionar execução…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ViewTile</name>
    <message>
        <source>Fill the window</source>
        <translation>Preencher a janela</translation>
    </message>
    <message>
        <source>Menu of this view</source>
        <translation>Menu desta vista</translation>
    </message>
    <message>
        <source>&amp;Edit in the Solution Tab</source>
        <translation>&amp;Editar na aba Solução</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>Sal&amp;var gráfico…</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nomear…</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>Mais &amp;larga</translation>
    </message>
    <message>
        <source>N&amp;arrower</source>
        <translation>Mais es&amp;treita</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>Ma&amp;is alta</translation>
    </message>
    <message>
        <source>S&amp;horter</source>
        <translation>Mais &amp;baixa</translation>
    </message>
    <message>
        <source>Move Ea&amp;rlier</source>
        <translation>Mover para &amp;antes</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Mover para &amp;depois</translation>
    </message>
    <message>
        <source>Take &amp;off the Board</source>
        <translation>Tirar do &amp;painel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WelcomePage</name>
    <message>
        <source>Open &amp;Example</source>
        <translation>Abrir exemp&amp;lo</translation>
    </message>
    <message>
        <source>Write a linear or integer model, or open a copy of an example, and press Run.</source>
        <translation>Escreva um modelo linear ou inteiro, ou abra a cópia de um exemplo, e pressione Executar.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Novo modelo</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir um arquivo…</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>Novo projeto…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Arquivos recentes</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WhatIfBar</name>
    <message>
        <source>What &amp;If</source>
        <translation>E &amp;se</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>E se</translation>
    </message>
    <message>
        <source>Override This C&amp;ell</source>
        <translation>Ajustar &amp;esta célula</translation>
    </message>
    <message>
        <source>&amp;Override…</source>
        <translation>&amp;Ajustar…</translation>
    </message>
    <message>
        <source>Add an Overlay &amp;File…</source>
        <translation>Adicionar arquivo de &amp;sobreposição…</translation>
    </message>
    <message>
        <source>&amp;Sweep a Parameter…</source>
        <translation>&amp;Varredura de um parâmetro…</translation>
    </message>
    <message>
        <source>&amp;Trade Off Two Objectives…</source>
        <translation>Compromisso entre dois &amp;objetivos…</translation>
    </message>
    <message>
        <source>&amp;Go to the Sliders</source>
        <translation>&amp;Ir para os controles deslizantes</translation>
    </message>
    <message>
        <source>&amp;Keep as a Run Configuration…</source>
        <translation>&amp;Guardar como configuração de execução…</translation>
    </message>
    <message>
        <source>&amp;Clear All Overrides</source>
        <translation>&amp;Limpar todos os ajustes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>The last %1 of %2 overrides</source>
        <translation>Os últimos %1 de %2 ajustes</translation>
    </message>
    <message>
        <source>No file or database is written until you press Run.</source>
        <translation>Nenhum arquivo ou banco de dados é gravado até você pressionar Executar.</translation>
    </message>
    <message>
        <source>The objective is %1 without overrides</source>
        <translation>Objetivo original: %1</translation>
    </message>
    <message>
        <source>The objective has not changed</source>
        <translation>O objetivo não mudou</translation>
    </message>
    <message>
        <source>%1 from %2 without overrides</source>
        <translation>%1 (antes, %2)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WhyPanel</name>
    <message>
        <source>Stop looking</source>
        <translation>Parar a busca</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Buscar de novo</translation>
    </message>
    <message>
        <source>Explain &amp;Why</source>
        <translation>&amp;Explicar por quê</translation>
    </message>
    <message>
        <source>Stop E&amp;xplaining</source>
        <translation>Parar de e&amp;xplicar</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Experimentar</translation>
    </message>
    <message>
        <source>You stopped the search.</source>
        <translation>Você parou a busca.</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>A busca falhou: %1</translation>
    </message>
    <message>
        <source>The data behind it</source>
        <translation>Os dados por trás disso</translation>
    </message>
    <message>
        <source>Overrides these values and solves again. The data stay as they are.</source>
        <translation>Ajusta estes valores e resolve de novo. Os dados ficam como estão.</translation>
    </message>
    <message>
        <source>The cause</source>
        <translation>A causa</translation>
    </message>
    <message>
        <source>What would mend it</source>
        <translation>O que resolveria</translation>
    </message>
    <message>
        <source>Why unbounded?</source>
        <translation>Por que ilimitado?</translation>
    </message>
    <message>
        <source>Why infeasible?</source>
        <translation>Por que inviável?</translation>
    </message>
    <message>
        <source>Looking for the direction…</source>
        <translation>Procurando a direção…</translation>
    </message>
    <message>
        <source>Looking for the smallest repair…</source>
        <translation>Procurando a menor correção…</translation>
    </message>
    <message>
        <source>Looking for a conflict…</source>
        <translation>Procurando um conflito…</translation>
    </message>
    <message>
        <source>Narrowing the conflict down. Requirements left: %1</source>
        <translation>Reduzindo o conflito. Exigências restantes: %1</translation>
    </message>
    <message>
        <source>Further changes, which mathprog --explain lists: %1</source>
        <translation>Outras alterações, que mathprog --explain lista: %1</translation>
    </message>
    <message>
        <source>Nothing was overridden.</source>
        <translation>Nada foi ajustado.</translation>
    </message>
    <message>
        <source>These results are of another model than Run would run.</source>
        <translation>Estes resultados são de um modelo diferente do que seria executado agora.</translation>
    </message>
    <message>
        <source>Make all of these changes together. They also mend any conflict that is not listed above.</source>
        <translation>Faça todas estas mudanças juntas. Elas também corrigem qualquer conflito que não esteja listado acima.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WindowFiller</name>
    <message>
        <source>Fill the Win&amp;dow with This Panel</source>
        <translation>&amp;Preencher a janela com este painel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WordsView</name>
    <message>
        <source>Explanation of this step</source>
        <translation>Explicação deste passo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WrittenFiles</name>
    <message>
        <source>Files written by the run</source>
        <translation>Arquivos gravados pela execução</translation>
    </message>
    <message>
        <source>Files written</source>
        <translation>Arquivos gravados</translation>
    </message>
    <message>
        <source>%1 was not opened.</source>
        <translation>%1 não foi aberto.</translation>
    </message>
    <message>
        <source>The desktop has no program for this kind of file.</source>
        <translation>O sistema não tem um programa para este tipo de arquivo.</translation>
    </message>
    <message>
        <source>It is gone, or cannot be read.</source>
        <translation>Ele não existe mais, ou não pode ser lido.</translation>
    </message>
    <message>
        <source>It is not text, and it might be a program. Only workbooks, databases and pictures that are not marked as executable are handed to the desktop.</source>
        <translation>Não é texto e pode ser um programa. Só são passados ao sistema pastas de trabalho, bancos de dados e imagens que não estejam marcados como executáveis.</translation>
    </message>
</context>
</TS>
