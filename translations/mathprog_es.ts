<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Machine-made: translated by a language model, and not reviewed by a person.</extra-origin>
<context>
    <name>Algebra</name>
    <message>
        <source>(%1 more)</source>
        <translation>(%1 más)</translation>
    </message>
</context>
<context>
    <name>Destination</name>
    <message>
        <source>Commands, files and names</source>
        <translation>Comandos, archivos y nombres</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>menú %1</translation>
    </message>
    <message>
        <source>file in %1</source>
        <translation>archivo en %1</translation>
    </message>
    <message>
        <source>not saved yet</source>
        <translation>aún sin guardar</translation>
    </message>
    <message>
        <source>language reference</source>
        <translation>referencia del lenguaje</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Línea %1, columna %2</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 en %2, línea %3</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>The example could not be copied to %1.</source>
        <translation>No se pudo copiar el ejemplo en %1.</translation>
    </message>
    <message>
        <source>Linear programs</source>
        <translation>Programación lineal</translation>
    </message>
    <message>
        <source>Product mix</source>
        <translation>Mezcla de productos</translation>
    </message>
    <message>
        <source>How many tables and chairs should a workshop make? Two variables: start here.</source>
        <translation>¿Cuántas mesas y sillas debe fabricar un taller? Dos variables: empiece aquí.</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Costo mínimo</translation>
    </message>
    <message>
        <source>The cheapest feed for a goat. Two variables, and a region without end.</source>
        <translation>El alimento más barato para una cabra. Dos variables y una región sin fin.</translation>
    </message>
    <message>
        <source>Three products</source>
        <translation>Tres productos</translation>
    </message>
    <message>
        <source>Mugs, bowls and vases share a kiln. The feasible region is a solid.</source>
        <translation>Tazas, cuencos y jarrones comparten horno. La región factible es un sólido.</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Dieta</translation>
    </message>
    <message>
        <source>The cheapest breakfast that meets every need. Sets, parameters and a data section.</source>
        <translation>El desayuno completo más barato. Conjuntos, parámetros y una sección de datos.</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>Mezclas</translation>
    </message>
    <message>
        <source>Melt scrap into bronze for a bell, with each element&apos;s share within limits.</source>
        <translation>Fundir chatarra en bronce para una campana, con límites para cada elemento.</translation>
    </message>
    <message>
        <source>Goal programming</source>
        <translation>Programación por metas</translation>
    </message>
    <message>
        <source>A festival cannot meet all its goals. Miss them by as little as possible.</source>
        <translation>Un festival no puede cumplir todas sus metas. Hay que fallar por lo mínimo.</translation>
    </message>
    <message>
        <source>Networks and time</source>
        <translation>Redes y tiempo</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>Ship flour from mills to bakeries. One model, with a data file for each week.</source>
        <translation>Enviar harina de molinos a panaderías. Un modelo, y un archivo de datos por semana.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Asignación</translation>
    </message>
    <message>
        <source>Who swims which stroke in the relay? The answer is whole without being asked.</source>
        <translation>¿Quién nada cada estilo en el relevo? La respuesta sale entera sin pedirlo.</translation>
    </message>
    <message>
        <source>Maximum flow</source>
        <translation>Flujo máximo</translation>
    </message>
    <message>
        <source>How much water can reach the town? The shadow prices mark the bottleneck.</source>
        <translation>¿Cuánta agua puede llegar al pueblo? Los precios sombra marcan el cuello de botella.</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Camino más corto</translation>
    </message>
    <message>
        <source>The quickest way for an ambulance. One unit of flow finds the route.</source>
        <translation>El camino más rápido para una ambulancia. Una unidad de flujo encuentra la ruta.</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>Ruta crítica</translation>
    </message>
    <message>
        <source>How soon can a cafe open, and which jobs must not slip?</source>
        <translation>¿Cuándo puede abrir una cafetería, y qué tareas no pueden retrasarse?</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>Inventarios</translation>
    </message>
    <message>
        <source>Make bicycles early and store them, or pay for overtime in the spring?</source>
        <translation>¿Fabricar bicicletas antes y almacenarlas, o pagar horas extra en primavera?</translation>
    </message>
    <message>
        <source>Integer programs</source>
        <translation>Programación entera</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Ramificación y acotación</translation>
    </message>
    <message>
        <source>Load a ferry with whole vehicles. Two variables, and rounding is not enough.</source>
        <translation>Cargar un ferri con vehículos enteros. Dos variables, y no basta con redondear.</translation>
    </message>
    <message>
        <source>Knapsack</source>
        <translation>Mochila</translation>
    </message>
    <message>
        <source>Choose what goes into a delivery van. Binary variables say yes or no.</source>
        <translation>Elegir qué va en un camión de reparto. Las variables binarias dicen sí o no.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Localización</translation>
    </message>
    <message>
        <source>Which warehouses are worth their rent? Fixed costs against shorter trips.</source>
        <translation>¿Qué almacenes valen su alquiler? Costos fijos frente a viajes más cortos.</translation>
    </message>
    <message>
        <source>Staffing</source>
        <translation>Turnos de personal</translation>
    </message>
    <message>
        <source>The fewest nurses who cover a week, five days on and two off. Integer variables.</source>
        <translation>Cubrir una semana con el mínimo de enfermeros, con dos días libres. Variables enteras.</translation>
    </message>
    <message>
        <source>Scheduling</source>
        <translation>Secuenciación</translation>
    </message>
    <message>
        <source>Four jobs queue for a print shop&apos;s machines. Either-or constraints.</source>
        <translation>Cuatro trabajos esperan las máquinas de una imprenta. Restricciones disyuntivas.</translation>
    </message>
    <message>
        <source>Shortest tour</source>
        <translation>Agente viajero</translation>
    </message>
    <message>
        <source>A mobile library visits seven villages, in one loop and not several.</source>
        <translation>Una biblioteca móvil visita siete pueblos, en un solo circuito y no en varios.</translation>
    </message>
    <message>
        <source>Data from tables</source>
        <translation>Datos desde tablas</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Archivos CSV</translation>
    </message>
    <message>
        <source>A coffee roaster reads its range from one CSV file and writes its plan to another.</source>
        <translation>Un tostador de café lee su catálogo de un archivo CSV y escribe su plan en otro.</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Base de datos SQLite</translation>
    </message>
    <message>
        <source>Fruit growers query their orders with SQL, and store the plan beside them.</source>
        <translation>Unos fruticultores consultan sus pedidos con SQL y guardan el plan junto a ellos.</translation>
    </message>
    <message>
        <source>Scripts with many solves</source>
        <translation>Scripts con muchas resoluciones</translation>
    </message>
    <message>
        <source>Column generation</source>
        <translation>Generación de columnas</translation>
    </message>
    <message>
        <source>Cut paper rolls with few offcuts. A second problem invents the patterns.</source>
        <translation>Corte bobinas de papel con pocos sobrantes. Un segundo problema inventa los patrones.</translation>
    </message>
    <message>
        <source>Subtour elimination</source>
        <translation>Eliminación de subtours</translation>
    </message>
    <message>
        <source>A courier&apos;s round trip. Each solve forbids the short loops of the one before.</source>
        <translation>La ruta de un mensajero. Cada resolución prohíbe los ciclos cortos de la anterior.</translation>
    </message>
    <message>
        <source>Benders&apos; method</source>
        <translation>Método de Benders</translation>
    </message>
    <message>
        <source>Choose depots in one problem, and price the deliveries in another.</source>
        <translation>Elija los depósitos en un problema y valore las entregas en otro.</translation>
    </message>
    <message>
        <source>Rolling horizon</source>
        <translation>Horizonte móvil</translation>
    </message>
    <message>
        <source>Plan a reservoir a few months ahead, carry out the first, and plan again.</source>
        <translation>Planifique un embalse a unos meses vista, ejecute el primero y vuelva a planificar.</translation>
    </message>
    <message>
        <source>Special cases</source>
        <translation>Casos especiales</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sin solución</translation>
    </message>
    <message>
        <source>A caterer has promised too much. Find the constraints that conflict.</source>
        <translation>Un servicio de banquetes prometió demasiado. Halle las restricciones en conflicto.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>A cider farm&apos;s profit is unbounded, because a constraint is missing.</source>
        <translation>La ganancia de una sidrería no está acotada, porque falta una restricción.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Degeneración</translation>
    </message>
    <message>
        <source>Three lines meet in a bakery&apos;s best corner, and shadow prices turn one-sided.</source>
        <translation>Tres rectas pasan por el óptimo de una panadería: precios sombra de un solo sentido.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Ciclado</translation>
    </message>
    <message>
        <source>Beale&apos;s example sends the textbook simplex method round in a circle.</source>
        <translation>El ejemplo de Beale hace que el método símplex clásico dé vueltas en círculo.</translation>
    </message>
    <message>
        <source>Sudoku</source>
        <translation>Sudoku</translation>
    </message>
    <message>
        <source>A puzzle as 729 binary variables, with rules but no objective.</source>
        <translation>Un pasatiempo como 729 variables binarias, con reglas pero sin objetivo.</translation>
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
        <translation>No se pudo exportar %1.</translation>
    </message>
    <message>
        <source>The name must end in one of these: %1</source>
        <translation>El nombre debe tener una de estas terminaciones: %1</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exportar a una carpeta</translation>
    </message>
    <message>
        <source>%1 has .%2 files already. Replace those that are named after a variable or a constraint?</source>
        <translation>%1 ya tiene archivos .%2. ¿Reemplazar los que se llaman como una variable o una restricción?</translation>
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
        <translation>Número de soluciones</translation>
    </message>
    <message>
        <source>Next Best Solutions</source>
        <translation>Siguientes mejores soluciones</translation>
    </message>
    <message>
        <source>The list starts with the optimum. Any two solutions in it differ in at least one integer or binary variable.</source>
        <translation>La lista empieza por el óptimo. Dos soluciones cualesquiera difieren en al menos una variable entera o binaria.</translation>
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
        <translation>Formulación</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Comentarios</translation>
    </message>
    <message>
        <source>Numbers of the assignment: %1</source>
        <translation>Números de la tarea: %1</translation>
    </message>
    <message>
        <source>Solved with these values in place of the data: %1</source>
        <translation>Resuelto con estos valores en lugar de los datos: %1</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 lines.</source>
        <translation>Estas son las primeras %1 de %2 líneas.</translation>
    </message>
    <message>
        <source>A feasible solution was found.</source>
        <translation>Se encontró una solución factible.</translation>
    </message>
    <message>
        <source>Optimal: %1 = %2</source>
        <translation>Óptimo: %1 = %2</translation>
    </message>
    <message>
        <source>Not proved optimal: %1 = %2</source>
        <translation>Sin prueba de optimalidad: %1 = %2</translation>
    </message>
    <message>
        <source>The model is infeasible.</source>
        <translation>El modelo es infactible.</translation>
    </message>
    <message>
        <source>The model is unbounded.</source>
        <translation>El modelo no está acotado.</translation>
    </message>
    <message>
        <source>The model was not solved.</source>
        <translation>El modelo no se resolvió.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Variables that are 0 are left out.</source>
        <translation>Se omiten las variables que valen 0.</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restricción</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Holgura</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>There are no ranges for this solution, or the model is too large for them.</source>
        <translation>No hay rangos para esta solución, o el modelo es demasiado grande para ellos.</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Precio sombra</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Holds from</source>
        <translation>Vale desde</translation>
    </message>
    <message>
        <source>Holds to</source>
        <translation>Vale hasta</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Costo reducido</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>The table ends after %1 rows.</source>
        <translation>La tabla termina tras %1 filas.</translation>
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
        <translation>varios</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>the %1 largest</source>
        <translation>los %1 mayores</translation>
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
        <translation>Miembro</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>added</source>
        <translation>añadido</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>eliminado</translation>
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
        <translation>Límite</translation>
    </message>
    <message>
        <source>plus</source>
        <translation>más</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Cota superior</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>The run displayed too much to keep it all; these are the first members.</source>
        <translation>La ejecución mostró demasiado para conservarlo todo; estos son los primeros miembros.</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Subíndice</translation>
    </message>
    <message>
        <source>Subscript %1</source>
        <translation>Subíndice %1</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>básica</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>en cota inf.</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>en cota sup.</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fija</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>continua</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>binaria</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>entera</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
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
        <translation>Holgura</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Precio sombra</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Costo reducido</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restricción</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>(%1 more)</source>
        <translation>(%1 más)</translation>
    </message>
    <message>
        <source>there are no values for %1</source>
        <translation>no hay valores para %1</translation>
    </message>
    <message>
        <source>%1: the chart has the first %2 of %3</source>
        <translation>%1: el gráfico tiene los primeros %2 de %3</translation>
    </message>
    <message>
        <source>%1: the chart has the %2 largest of %3</source>
        <translation>%1: el gráfico tiene los %2 mayores de %3</translation>
    </message>
    <message>
        <source>%1: %2 of %3 are zero throughout</source>
        <translation>%1: %2 de %3 son siempre cero</translation>
    </message>
    <message>
        <source>%1 others</source>
        <translation>otros %1</translation>
    </message>
    <message>
        <source>Cells without a finite number, which are not drawn: %1</source>
        <translation>Celdas sin un número finito, que no se dibujan: %1</translation>
    </message>
    <message>
        <source>Objective of each solve</source>
        <translation>Objetivo de cada resolución</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Solve number</source>
        <translation>Número de resolución</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Generando</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Resolviendo</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Informando</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Preparando</translation>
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
        <translation>Punto interior</translation>
    </message>
    <message>
        <source>Branch-and-bound</source>
        <translation>Ramificación y acotación</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Finished nodes</source>
        <translation>Nodos cerrados</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Best solution</source>
        <translation>Mejor solución</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Mejor cota</translation>
    </message>
    <message>
        <source>New solution</source>
        <translation>Nueva solución</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Brecha (%)</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Open nodes</source>
        <translation>Nodos abiertos</translation>
    </message>
    <message>
        <source>log infeasibility</source>
        <translation>log de infactibilidad</translation>
    </message>
    <message>
        <source>Infeasibility</source>
        <translation>Infactibilidad</translation>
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
        <translation>Lado derecho</translation>
    </message>
    <message>
        <source>Objective coefficient</source>
        <translation>Coef. objetivo</translation>
    </message>
    <message>
        <source>Allowable increase</source>
        <translation>Aumento permisible</translation>
    </message>
    <message>
        <source>Allowable decrease</source>
        <translation>Reducción permisible</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>Integers fixed: every variable is integer, so none can move and all prices are 0. To see what a limit is worth, override or sweep it.</source>
        <translation>Enteras fijadas: todas las variables son enteras, así que ninguna puede moverse y todos los precios son 0. Para ver cuánto vale un límite, sustitúyalo o haga un barrido.</translation>
    </message>
    <message>
        <source>Integers fixed: these figures hold only while each integer variable keeps its value in this solution.</source>
        <translation>Enteras fijadas: estas cifras solo valen mientras cada variable entera conserve su valor en esta solución.</translation>
    </message>
    <message>
        <source>These figures are those of an optimal corner, whose values differ from the solver&apos;s.</source>
        <translation>Estas cifras son las de un vértice óptimo, cuyos valores difieren de los del solver.</translation>
    </message>
    <message>
        <source>The solution is degenerate (%1): a price may hold in one direction only, and a range may be too narrow.</source>
        <translation>La solución es degenerada (%1): un precio puede valer en un solo sentido, y un intervalo puede ser demasiado estrecho.</translation>
    </message>
    <message>
        <source>Other solutions may be just as good: leaving a bound costs nothing (%1).</source>
        <translation>Puede haber otras soluciones igual de buenas: salir de una cota no cuesta nada (%1).</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Mejor valor</translation>
    </message>
    <message>
        <source>Held to</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Sin resolver</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Worse by</source>
        <translation>Peor en</translation>
    </message>
    <message>
        <source>Changes from the best</source>
        <translation>Cambios respecto a la mejor</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>from solution %1 on, better ones may be missing</source>
        <translation>a partir de la solución %1 pueden faltar otras mejores</translation>
    </message>
    <message>
        <source>there are no more solutions that differ in an integer variable</source>
        <translation>no hay más soluciones que difieran en una variable entera</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Factible</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Infactible</translation>
    </message>
    <message>
        <source>Unbounded</source>
        <translation>No acotado</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>el modelo no tiene ninguna variable, restricción ni parámetro &apos;%1&apos;; ¿quiso decir &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;</source>
        <translation>el modelo no tiene ninguna variable, restricción ni parámetro &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no trade-off, because %1 has no best value: %2</source>
        <translation>no hay compromiso, porque %1 no tiene un mejor valor: %2</translation>
    </message>
    <message>
        <source>each side of a trade-off must name one objective, with its subscripts if it has any</source>
        <translation>cada lado de un compromiso debe nombrar un objetivo, con sus subíndices si los tiene</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>an overlay file has no value to sweep</source>
        <translation>un archivo superpuesto no tiene un valor que barrer</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name two objectives, as in cost,co2 or cost,co2:21</source>
        <translation>&apos;%1&apos; no nombra dos objetivos, como en cost,co2 o cost,co2:21</translation>
    </message>
    <message>
        <source>a sweep takes one parameter, two parameters, or a trade-off</source>
        <translation>un barrido admite un parámetro, dos parámetros o un compromiso</translation>
    </message>
    <message>
        <source>%1 cannot be swept against itself</source>
        <translation>%1 no se puede barrer contra sí mismo</translation>
    </message>
    <message>
        <source>a trade-off needs two different objectives</source>
        <translation>un compromiso necesita dos objetivos distintos</translation>
    </message>
    <message>
        <source>a trade-off has from 2 to %1 points</source>
        <translation>un compromiso tiene de 2 a %1 puntos</translation>
    </message>
    <message>
        <source>those ranges have %1 pairs of values, and the most is %2; take longer steps</source>
        <translation>esos rangos tienen %1 pares de valores, y el máximo es %2; use pasos más largos</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 en función de %2</translation>
    </message>
    <message>
        <source>%1 of %2 values of %3 are drawn.</source>
        <translation>Se dibujan %1 de %2 valores de %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no member that has a number</source>
        <translation>&apos;%1&apos; no nombra ningún miembro que tenga un número</translation>
    </message>
    <message>
        <source>%1 of %2 members are drawn: those that move most, and then the largest.</source>
        <translation>Se dibujan %1 de %2 miembros: los que más varían y luego los mayores.</translation>
    </message>
    <message>
        <source>the axis takes one member, such as %1, and &apos;%2&apos; names %3</source>
        <translation>el eje admite un miembro, como %1, y &apos;%2&apos; nombra %3</translation>
    </message>
    <message>
        <source>Runs without a solution: %1 of %2.</source>
        <translation>Ejecuciones sin solución: %1 de %2.</translation>
    </message>
    <message>
        <source>Solutions that are not proven optimal: %1.</source>
        <translation>Soluciones sin optimalidad demostrada: %1.</translation>
    </message>
    <message>
        <source>Runs that are done: %1 of %2.</source>
        <translation>Ejecuciones terminadas: %1 de %2.</translation>
    </message>
    <message>
        <source>One solution is the best for both objectives.</source>
        <translation>Una solución es la mejor para ambos objetivos.</translation>
    </message>
    <message>
        <source>With integer variables, there may be no solutions on the line between two points.</source>
        <translation>Con variables enteras, puede no haber soluciones en la línea entre dos puntos.</translation>
    </message>
    <message>
        <source>the values of that range would need more than 15 digits</source>
        <translation>los valores de ese rango necesitarían más de 15 dígitos</translation>
    </message>
    <message>
        <source>the step of a range cannot be 0</source>
        <translation>el paso de un rango no puede ser 0</translation>
    </message>
    <message>
        <source>a step of %1 does not lead from %2 to %3</source>
        <translation>un paso de %1 no lleva de %2 a %3</translation>
    </message>
    <message>
        <source>that range has %1 values, and the most is %2; take a longer step</source>
        <translation>ese rango tiene %1 valores, y el máximo es %2; use un paso más largo</translation>
    </message>
    <message>
        <source>a range needs three numbers, and &apos;%1&apos; is not one</source>
        <translation>un rango necesita tres números, y &apos;%1&apos; no es un número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form FROM:TO:STEP, as in 0:100:5</source>
        <translation>&apos;%1&apos; no tiene la forma DESDE:HASTA:PASO, como en 0:100:5</translation>
    </message>
    <message>
        <source>This requirement can never hold.</source>
        <translation>Este requisito no puede cumplirse nunca.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. The search did not finish, so some of them may play no part.</source>
        <translation>Estos %1 requisitos no pueden cumplirse a la vez. La búsqueda no terminó, así que puede que algunos no influyan.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together in whole numbers. Without any one of them, the others can.</source>
        <translation>Estos %1 requisitos no pueden cumplirse a la vez con números enteros. Si se quita cualquiera, los demás sí.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. Without any one of them, the others can.</source>
        <translation>Estos %1 requisitos no pueden cumplirse a la vez. Si se quita cualquiera, los demás sí.</translation>
    </message>
    <message>
        <source>%1 is integer</source>
        <translation>%1 es entera</translation>
    </message>
    <message>
        <source>No conflict was found: the problem is feasible, or misses by no more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>No se encontró ningún conflicto: el problema es factible, o deja de serlo solo por errores de redondeo. Busque coeficientes muy grandes o muy pequeños.</translation>
    </message>
    <message>
        <source>%1 by an override</source>
        <translation>%1 por una sustitución</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 by the default in %2, line %3</source>
        <translation>%1 por el valor por defecto de %2, línea %3</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 en %2, línea %3</translation>
    </message>
    <message>
        <source>%1 (one of %2)</source>
        <translation>%1 (uno de %2)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>The data behind it: %1, against %2.</source>
        <translation>Los datos que lo causan: %1, frente a %2.</translation>
    </message>
    <message>
        <source>The data behind it: %1.</source>
        <translation>Los datos que lo causan: %1.</translation>
    </message>
    <message>
        <source>Definitions and sign bounds: %1</source>
        <translation>Definiciones y cotas de signo: %1</translation>
    </message>
    <message>
        <source>A repair in the data:</source>
        <translation>Una corrección en los datos:</translation>
    </message>
    <message>
        <source>Raise %1 from %2 to %3.</source>
        <translation>Aumente %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>Lower %1 from %2 to %3.</source>
        <translation>Reduzca %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>No repair was found in the time allowed.</source>
        <translation>No se encontró ninguna corrección en el tiempo permitido.</translation>
    </message>
    <message>
        <source>The smallest repair of the whole model:</source>
        <translation>La corrección mínima de todo el modelo:</translation>
    </message>
    <message>
        <source>A repair of the whole model, though a smaller one may exist:</source>
        <translation>Una corrección de todo el modelo, aunque puede haber otra menor:</translation>
    </message>
    <message>
        <source>Raise %1 by %2, from %3 to %4.</source>
        <translation>Aumente %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Lower %1 by %2, from %3 to %4.</source>
        <translation>Reduzca %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Raise the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Aumente el valor fijo de %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Lower the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Reduzca el valor fijo de %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Raise the upper bound of %1 by %2, from %3 to %4.</source>
        <translation>Aumente la cota superior de %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Reduce the lower bound of %1 by %2, from %3 to %4.</source>
        <translation>Reduzca la cota inferior de %1 en %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>No direction was found in which the objective improves by more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>No se encontró ninguna dirección en que el objetivo mejore más que por errores de redondeo. Busque coeficientes muy grandes o muy pequeños.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 rises by %2.</source>
        <translation>Desde cualquier solución, este paso puede repetirse sin fin. Ninguna restricción lo impide, y cada vez %1 aumenta en %2.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 falls by %2.</source>
        <translation>Desde cualquier solución, este paso puede repetirse sin fin. Ninguna restricción lo impide, y cada vez %1 disminuye en %2.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>el objetivo</translation>
    </message>
    <message>
        <source>rises by %1, and has no upper bound</source>
        <translation>aumenta en %1, y no tiene cota superior</translation>
    </message>
    <message>
        <source>falls by %1, and has no lower bound</source>
        <translation>disminuye en %1, y no tiene cota inferior</translation>
    </message>
    <message>
        <source>A variable can be negative unless it is declared &apos;&gt;= 0&apos;. Add that bound, or a constraint that limits this step.</source>
        <translation>Una variable puede ser negativa salvo que se declare &apos;&gt;= 0&apos;. Añada esa cota, o una restricción que limite este paso.</translation>
    </message>
    <message>
        <source>Add an upper bound or a constraint that limits this step, and check the direction of the objective and of each inequality.</source>
        <translation>Añada una cota superior o una restricción que limite este paso, y revise el sentido del objetivo y de cada desigualdad.</translation>
    </message>
    <message>
        <source>row %1, column %2 holds &apos;%3&apos;, which is not a number</source>
        <translation>la fila %1, columna %2 contiene &apos;%3&apos;, que no es un número</translation>
    </message>
    <message>
        <source>row %1, column %2 is empty, but needs a label</source>
        <translation>la fila %1, columna %2 está vacía, pero necesita una etiqueta</translation>
    </message>
    <message>
        <source>%1, by the headings</source>
        <translation>%1, según los encabezados</translation>
    </message>
    <message>
        <source>%1, as a table</source>
        <translation>%1, como tabla</translation>
    </message>
    <message>
        <source>%1, as a list</source>
        <translation>%1, como lista</translation>
    </message>
    <message>
        <source>%1, from a row</source>
        <translation>%1, a partir de una fila</translation>
    </message>
    <message>
        <source>the elements of %1</source>
        <translation>los elementos de %1</translation>
    </message>
    <message>
        <source>a new name</source>
        <translation>un nombre nuevo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a reserved word; choose another name</source>
        <translation>&apos;%1&apos; es una palabra reservada; elija otro nombre</translation>
    </message>
    <message>
        <source>a name has only letters, digits and &apos;_&apos;, and does not start with a digit</source>
        <translation>un nombre solo tiene letras, dígitos y &apos;_&apos;, y no empieza por un dígito</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is also the heading of this table&apos;s key; write &apos;%1 &lt;- [%1]&apos; first</source>
        <translation>&apos;%1&apos; es también el encabezado de la clave de esta tabla; escriba primero &apos;%1 &lt;- [%1]&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared</source>
        <translation>&apos;%1&apos; ya está declarado</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use here</source>
        <translation>el nombre &apos;%1&apos; ya se usa aquí</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change the meaning of the model; choose another name</source>
        <translation>&apos;%1&apos; cambiaría el significado del modelo; elija otro nombre</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no ordinary file, so only a run reads it</source>
        <translation>&apos;%1&apos; no es un archivo ordinario, así que solo lo lee una ejecución</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared but never used</source>
        <translation>&apos;%1&apos; se declara pero nunca se usa</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a parameter in AMPL, but is only a check in MathProg; write &apos;:=&apos;</source>
        <translation>&apos;=&apos; define un parámetro en AMPL, pero en MathProg solo es una comprobación; escriba &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ignored: only the first objective is optimised</source>
        <translation>&apos;%1&apos; se ignora: solo se optimiza el primer objetivo</translation>
    </message>
    <message>
        <source>the first is &apos;%1&apos;</source>
        <translation>el primero es &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to optimise one after the other, solve by priorities</source>
        <translation>para optimizar uno tras otro, resuelva por prioridades</translation>
    </message>
    <message>
        <source>&apos;%1&apos; never uses the index &apos;%2&apos;, so it repeats the same row for each &apos;%2&apos;</source>
        <translation>&apos;%1&apos; nunca usa el índice &apos;%2&apos;, así que repite la misma fila para cada &apos;%2&apos;</translation>
    </message>
    <message>
        <source>this sum never uses the index &apos;%1&apos;, so it repeats the same term for each &apos;%1&apos;</source>
        <translation>esta suma nunca usa el índice &apos;%1&apos;, así que repite el mismo término para cada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>these subscripts seem to be in the wrong order; did you mean &apos;%1[%2]&apos;?</source>
        <translation>estos subíndices parecen estar en otro orden; ¿quiso decir &apos;%1[%2]&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared over %2</source>
        <translation>&apos;%1&apos; está declarado sobre %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither has &apos;%2&apos;</source>
        <translation>&apos;%1&apos; no tiene datos, y &apos;%2&apos; tampoco</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither have %2 more declarations</source>
        <translation>&apos;%1&apos; no tiene datos, y otras %2 declaraciones tampoco</translation>
    </message>
    <message>
        <source>attach a data file to the run, or write the data below a line &apos;data;&apos;</source>
        <translation>añada un archivo de datos a la ejecución, o escriba los datos debajo de una línea &apos;data;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data</source>
        <translation>&apos;%1&apos; no tiene datos</translation>
    </message>
    <message>
        <source>give it values in the data, or declare a default</source>
        <translation>dele valores en los datos, o declare un valor predeterminado con default</translation>
    </message>
    <message>
        <source>a file that is included within a data statement can hold only data</source>
        <translation>un archivo incluido dentro de una instrucción de datos solo puede contener datos</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this data block</source>
        <translation>falta &apos;;&apos; al final de este bloque de datos</translation>
    </message>
    <message>
        <source>this &apos;;&apos; stands in quotes, so it does not end the block</source>
        <translation>este &apos;;&apos; está entre comillas, así que no termina el bloque</translation>
    </message>
    <message>
        <source>a spreadsheet adds such quotes when it saves text; remove them</source>
        <translation>un programa de hojas de cálculo añade estas comillas al guardar como texto; quítelas</translation>
    </message>
    <message>
        <source>is &apos;;&apos; missing here? The next line is read as more data of this block</source>
        <translation>quizá falta &apos;;&apos; aquí: la línea siguiente se lee como más datos de este bloque</translation>
    </message>
    <message>
        <source>a comma separates two items; a decimal fraction is written with a point</source>
        <translation>una coma separa dos elementos; los decimales se escriben con punto</translation>
    </message>
    <message>
        <source>&apos;set&apos; or &apos;param&apos;</source>
        <translation>&apos;set&apos; o &apos;param&apos;</translation>
    </message>
    <message>
        <source>this is AMPL; MathProg&apos;s data section gives only sets and parameters</source>
        <translation>esto es AMPL; la sección de datos de MathProg solo da conjuntos y parámetros</translation>
    </message>
    <message>
        <source>statements belong in the model, above &apos;data;&apos;</source>
        <translation>las sentencias van en el modelo, encima de &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a number or a symbol</source>
        <translation>un número o un símbolo</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 item</source>
        <translation>al registro que empieza por %1 le falta %2 elemento</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 items</source>
        <translation>al registro que empieza por %1 le faltan %2 elementos</translation>
    </message>
    <message>
        <source>the cells of a table are separated by spaces, not commas</source>
        <translation>las celdas de una tabla se separan con espacios, no con comas</translation>
    </message>
    <message>
        <source>an item may also be missing, or one too many, earlier in this block</source>
        <translation>también puede faltar o sobrar un elemento más arriba en este bloque</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared in the model</source>
        <translation>&apos;%1&apos; no está declarado en el modelo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; no está declarado; ¿quiso decir &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no data</source>
        <translation>&apos;%1&apos; se calcula en el modelo, así que no admite datos</translation>
    </message>
    <message>
        <source>to let data give this value, declare it with &apos;default&apos;</source>
        <translation>para que los datos puedan dar este valor, declárelo con &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here</source>
        <translation>&apos;%1&apos; se declara aquí</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a set</source>
        <translation>&apos;%1&apos; no es un conjunto</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a parameter</source>
        <translation>&apos;%1&apos; no es un parámetro</translation>
    </message>
    <message>
        <source>to let data override this value, write &apos;default&apos; instead of &apos;:=&apos;</source>
        <translation>para que los datos puedan sustituir este valor, escriba &apos;default&apos; en lugar de &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;,&apos; or &apos;%1&apos;</source>
        <translation>&apos;,&apos; o &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this has %1 component, but &apos;%2&apos; needs %3</source>
        <translation>esto tiene %1 componente, pero &apos;%2&apos; necesita %3</translation>
    </message>
    <message>
        <source>this has %1 components, but &apos;%2&apos; needs %3</source>
        <translation>esto tiene %1 componentes, pero &apos;%2&apos; necesita %3</translation>
    </message>
    <message>
        <source>for a set of such tuples, declare it with &apos;dimen %1&apos;</source>
        <translation>para un conjunto de tuplas así, declárelo con &apos;dimen %1&apos;</translation>
    </message>
    <message>
        <source>in the data of a parameter, &apos;(&apos; can only start &apos;(tr)&apos;</source>
        <translation>en los datos de un parámetro, &apos;(&apos; solo puede iniciar &apos;(tr)&apos;</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in [a,b] 5, or stand bare: a b 5</source>
        <translation>los subíndices van entre corchetes, como en [a,b] 5, o sueltos: a b 5</translation>
    </message>
    <message>
        <source>each row of a table&apos;s heading needs as many names as the first, which has %1</source>
        <translation>cada fila del encabezado de una tabla necesita tantos nombres como la primera, que tiene %1</translation>
    </message>
    <message>
        <source>column names separated by spaces, and then &apos;:=&apos;</source>
        <translation>una lista de nombres de columna separados por espacios, y luego &apos;:=&apos;</translation>
    </message>
    <message>
        <source>the heading of this table gives %1 of the subscripts, but there is room for %2</source>
        <translation>el encabezado de esta tabla da %1 de los subíndices, pero hay sitio para %2</translation>
    </message>
    <message>
        <source>a table gives two subscripts, row and column, but %1 are open here</source>
        <translation>una tabla da dos subíndices, fila y columna, pero aquí el número de subíndices libres es %1</translation>
    </message>
    <message>
        <source>fix the others with a slice before the table, such as [a,*,*]</source>
        <translation>fije los demás con un corte antes de la tabla, como [a,*,*]</translation>
    </message>
    <message>
        <source>a plain list starts with &apos;:=&apos;, not with &apos;:&apos;</source>
        <translation>una lista simple empieza por &apos;:=&apos;, no por &apos;:&apos;</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells</source>
        <translation>esta fila tiene %1 de sus %2 celdas</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells; write &apos;.&apos; for a cell without a value</source>
        <translation>esta fila tiene %1 de sus %2 celdas; escriba &apos;.&apos; en una celda sin valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data; all its values go in one block</source>
        <translation>&apos;%1&apos; ya tiene datos; todos sus valores van en un solo bloque</translation>
    </message>
    <message>
        <source>it is first given here</source>
        <translation>se da por primera vez aquí</translation>
    </message>
    <message>
        <source>as in glpsol, the model ends at &apos;data&apos; because the run has a data file; the rest of this file is ignored</source>
        <translation>como en glpsol, el modelo termina en &apos;data&apos; porque la ejecución tiene un archivo de datos; el resto de este archivo se ignora</translation>
    </message>
    <message>
        <source>this data section is ignored, because the run has a data file</source>
        <translation>esta sección de datos se ignora, porque la ejecución tiene un archivo de datos</translation>
    </message>
    <message>
        <source>a &apos;;&apos; that ends no statement</source>
        <translation>un &apos;;&apos; que no termina ninguna sentencia</translation>
    </message>
    <message>
        <source>the override of %1 names %2, which no member has</source>
        <translation>la sustitución de %1 nombra %2, que ningún miembro tiene</translation>
    </message>
    <message>
        <source>did you mean &apos;%1&apos;?</source>
        <translation>quizá quiso decir &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name such as budget or cost[Arles,&apos;Le Mans&apos;]</source>
        <translation>&apos;%1&apos; no es un nombre como presupuesto o costo[Arles,&apos;Le Mans&apos;]</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>&apos;%1&apos; no tiene la forma NOMBRE=VALOR ni NOMBRE[a,b]=VALOR</translation>
    </message>
    <message>
        <source>%1 already has a value</source>
        <translation>%1 ya tiene un valor</translation>
    </message>
    <message>
        <source>%1 is already in the set %2</source>
        <translation>%1 ya está en el conjunto %2</translation>
    </message>
    <message>
        <source>data are plain values, so this is a symbol and not a range; list the elements, or define the set in the model with &apos;:=&apos;</source>
        <translation>los datos son valores simples, así que esto es un símbolo y no un rango; enumere los elementos, o defina el conjunto en el modelo con &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is computed from the solution</source>
        <translation>&apos;%1&apos; no se puede sustituir, porque se calcula a partir de la solución</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no default</source>
        <translation>&apos;%1&apos; se calcula en el modelo, así que no admite un valor por defecto</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a default in the model</source>
        <translation>&apos;%1&apos; ya tiene un valor predeterminado en el modelo</translation>
    </message>
    <message>
        <source>a default of Infinity from the data, once a member needs it</source>
        <translation>Infinity como valor predeterminado en los datos, en cuanto un miembro lo necesita</translation>
    </message>
    <message>
        <source>Infinity in the data</source>
        <translation>Infinity en los datos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a number here, not %2</source>
        <translation>&apos;%1&apos; necesita aquí un número, no %2</translation>
    </message>
    <message>
        <source>in quotes it is a string; leave them out</source>
        <translation>entre comillas es una cadena; quítelas</translation>
    </message>
    <message>
        <source>a sign must touch its number</source>
        <translation>el signo debe ir pegado a su número</translation>
    </message>
    <message>
        <source>&apos;.&apos; means &quot;no value&quot; only in a table; in a list, leave the whole record out</source>
        <translation>&apos;.&apos; significa &quot;sin valor&quot; solo en una tabla; en una lista, omita el registro entero</translation>
    </message>
    <message>
        <source>an item may be missing before it; a parameter that holds text is declared &apos;symbolic&apos;</source>
        <translation>puede que falte un elemento antes; un parámetro que contiene texto se declara &apos;symbolic&apos;</translation>
    </message>
    <message>
        <source>a value or &apos;;&apos;</source>
        <translation>un valor o &apos;;&apos;</translation>
    </message>
    <message>
        <source>write &apos;%1&apos; instead of &apos;%2&apos;</source>
        <translation>escriba &apos;%1&apos; en lugar de &apos;%2&apos;</translation>
    </message>
    <message>
        <source>data are plain values; calculations belong in the model</source>
        <translation>los datos son valores simples; los cálculos van en el modelo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no indexes, so it cannot be a column of this table</source>
        <translation>&apos;%1&apos; no tiene índices, así que no puede ser una columna de esta tabla</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscript, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; tiene %2 subíndice, pero las filas de esta tabla tienen %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscripts, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; tiene %2 subíndices, pero las filas de esta tabla tienen %3</translation>
    </message>
    <message>
        <source>this line has %1 items, but a record here has %2</source>
        <translation>esta línea tiene %1 elementos, pero aquí un registro tiene %2</translation>
    </message>
    <message>
        <source>this table names %1 columns, but its rows fill only %2</source>
        <translation>esta tabla nombra %1 columnas, pero sus filas solo llenan %2</translation>
    </message>
    <message>
        <source>a name with a blank in it goes in quotes, and the column of row names has no heading</source>
        <translation>un nombre con un espacio va entre comillas, y la columna de los nombres de fila no lleva encabezado</translation>
    </message>
    <message>
        <source>if %1 is one name, put it in quotes wherever it stands: &apos;%1&apos;</source>
        <translation>si %1 es un solo nombre, póngalo entre comillas dondequiera que aparezca: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is not a parameter</source>
        <translation>no se puede sustituir el valor de &apos;%1&apos;, porque no es un parámetro</translation>
    </message>
    <message>
        <source>an overlay file can give a set other elements</source>
        <translation>un archivo superpuesto puede dar otros elementos a un conjunto</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override; did you mean &apos;%2&apos;?</source>
        <translation>el modelo no tiene ningún parámetro &apos;%1&apos; que sustituir; ¿quiso decir &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override</source>
        <translation>el modelo no tiene ningún parámetro &apos;%1&apos; que sustituir</translation>
    </message>
    <message>
        <source>only a variable has a cost, and that takes =, *= or +=</source>
        <translation>solo una variable tiene un costo, y este admite =, *= o +=</translation>
    </message>
    <message>
        <source>a symbolic parameter takes only =</source>
        <translation>un parámetro simbólico solo admite =</translation>
    </message>
    <message>
        <source>a parameter takes =, *= or +=</source>
        <translation>un parámetro admite =, *= o +=</translation>
    </message>
    <message>
        <source>a defined variable takes no override</source>
        <translation>una variable definida no admite sustituciones</translation>
    </message>
    <message>
        <source>a variable is fixed with =, or bounded with &lt;= or &gt;=</source>
        <translation>una variable se fija con =, o se acota con &lt;= o &gt;=</translation>
    </message>
    <message>
        <source>an objective is limited with &lt;= or &gt;=</source>
        <translation>un objetivo se limita con &lt;= o &gt;=</translation>
    </message>
    <message>
        <source>the override of %1 needs a number or a symbol, with any quotes in pairs</source>
        <translation>la sustitución de %1 necesita un número o un símbolo, con las comillas emparejadas si las lleva</translation>
    </message>
    <message>
        <source>%1 is overridden with &apos;%2&apos;, but must be a number</source>
        <translation>%1 se sustituye por &apos;%2&apos;, pero debe ser un número</translation>
    </message>
    <message>
        <source>write a decimal point, and no separator of thousands</source>
        <translation>escriba punto decimal, y ningún separador de miles</translation>
    </message>
    <message>
        <source>to switch the constraint off, write %1=off</source>
        <translation>para desactivar la restricción, escriba %1=off</translation>
    </message>
    <message>
        <source>the override of %1 does not fit: %2</source>
        <translation>la sustitución de %1 no es adecuada: %2</translation>
    </message>
    <message>
        <source>override a parameter that the problem uses, or add a constraint</source>
        <translation>sustituya un parámetro que use el problema, o añada una restricción</translation>
    </message>
    <message>
        <source>the override of %1 has the wrong number of subscripts: &apos;%2&apos; takes %3</source>
        <translation>la sustitución de %1 tiene un número incorrecto de subíndices: &apos;%2&apos; lleva %3</translation>
    </message>
    <message>
        <source>the override of %1 divides by 0</source>
        <translation>la sustitución de %1 divide por 0</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of subscripts: %2 given, %3 declared</source>
        <translation>&apos;%1&apos; tiene un número incorrecto de subíndices: aquí tiene %2, y en su declaración, %3</translation>
    </message>
    <message>
        <source>the cells of a set&apos;s table are &apos;+&apos; or &apos;-&apos;, not %1</source>
        <translation>las celdas de la tabla de un conjunto son &apos;+&apos; o &apos;-&apos;, no %1</translation>
    </message>
    <message>
        <source>after a tuple in parentheses, the next needs parentheses too</source>
        <translation>tras una tupla entre paréntesis, la siguiente también los necesita</translation>
    </message>
    <message>
        <source>an element or &apos;;&apos;</source>
        <translation>un elemento o &apos;;&apos;</translation>
    </message>
    <message>
        <source>data list the elements plainly after &apos;:=&apos;, as in &apos;set %1 := a b c;&apos;</source>
        <translation>en los datos, los elementos se enumeran sin más tras &apos;:=&apos;, como en &apos;set %1 := a b c;&apos;</translation>
    </message>
    <message>
        <source>&apos;include&apos; needs the name of a file</source>
        <translation>&apos;include&apos; necesita el nombre de un archivo</translation>
    </message>
    <message>
        <source>this statement includes too many files; does one include itself?</source>
        <translation>esta instrucción incluye demasiados archivos; ¿alguno se incluye a sí mismo?</translation>
    </message>
    <message>
        <source>with the files that it includes, this statement is larger than 4 GB</source>
        <translation>con los archivos que incluye, esta instrucción supera los 4 GB</translation>
    </message>
    <message>
        <source>a number is needed here, but this is the string %1</source>
        <translation>aquí se necesita un número, pero esto es la cadena %1</translation>
    </message>
    <message>
        <source>this string is longer than %1 bytes</source>
        <translation>esta cadena ocupa más de %1 bytes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a regular expression</source>
        <translation>&apos;%1&apos; no es una expresión regular</translation>
    </message>
    <message>
        <source>%1 is not defined for %2</source>
        <translation>%1 no está definida para %2</translation>
    </message>
    <message>
        <source>no value is left for &apos;%1&apos; in this format</source>
        <translation>no queda ningún valor para &apos;%1&apos; en este formato</translation>
    </message>
    <message>
        <source>&apos;%1&apos; prints a number, but this is the string %2; use %s</source>
        <translation>&apos;%1&apos; imprime un número, pero esto es la cadena %2; use %s</translation>
    </message>
    <message>
        <source>a width or precision of printf can be at most %1</source>
        <translation>un ancho o una precisión de printf puede ser como máximo %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of printf</source>
        <translation>&apos;%1&apos; no es un código de formato de printf</translation>
    </message>
    <message>
        <source>exp(%1) is too large for a number</source>
        <translation>exp(%1) es demasiado grande para un número</translation>
    </message>
    <message>
        <source>a logarithm needs a positive number, not %1</source>
        <translation>un logaritmo necesita un número positivo, no %1</translation>
    </message>
    <message>
        <source>a square root needs a number that is not negative, not %1</source>
        <translation>una raíz cuadrada necesita un número no negativo, no %1</translation>
    </message>
    <message>
        <source>the angle %1 is beyond the limit of %2</source>
        <translation>el ángulo %1 supera el límite de %2</translation>
    </message>
    <message>
        <source>the number of decimals must be whole, not %1</source>
        <translation>el número de decimales debe ser entero, no %1</translation>
    </message>
    <message>
        <source>the lower end %1 must be below the upper end %2</source>
        <translation>el extremo inferior %1 debe ser menor que el extremo superior %2</translation>
    </message>
    <message>
        <source>the random value is too large for a number</source>
        <translation>el valor aleatorio es demasiado grande para un número</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 se divide por cero</translation>
    </message>
    <message>
        <source>%1 to the power of %2 is undefined</source>
        <translation>%1 elevado a %2 no está definido</translation>
    </message>
    <message>
        <source>%1 %2 %3 is too large for a number</source>
        <translation>%1 %2 %3 es demasiado grande para un número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of this function</source>
        <translation>&apos;%1&apos; no es un código de formato de esta función</translation>
    </message>
    <message>
        <source>the time &apos;%1&apos; does not fit its format: expected %2 at character %3</source>
        <translation>la fecha &apos;%1&apos; no se ajusta a su formato: se esperaba %2 en el carácter %3</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>the English name of a month</source>
        <translation>el nombre de un mes en inglés</translation>
    </message>
    <message>
        <source>a time zone, such as Z or +01:00</source>
        <translation>una zona horaria, como Z o +01:00</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives a part of the time for the second time</source>
        <translation>&apos;%1&apos; da por segunda vez una parte de la fecha</translation>
    </message>
    <message>
        <source>there is no such day as &apos;%1&apos;</source>
        <translation>no existe el día &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the time %1 is outside the years 1 to 4000</source>
        <translation>la fecha %1 queda fuera de los años 1 a 4000</translation>
    </message>
    <message>
        <source>there is no set to intersect: the indexes of this &apos;inter&apos; give none</source>
        <translation>no hay ningún conjunto que intersecar: los índices de este &apos;inter&apos; no dan ninguno</translation>
    </message>
    <message>
        <source>%1 is not in %2</source>
        <translation>%1 no está en %2</translation>
    </message>
    <message>
        <source>%1 has no element number %2; it has %3</source>
        <translation>%1 no tiene un elemento número %2; tiene %3</translation>
    </message>
    <message>
        <source>to go round from the last element to the first, use nextw and prevw, or declare the set circular</source>
        <translation>para pasar del último elemento al primero, use nextw y prevw, o declare el conjunto como &apos;circular&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a value only while its script runs</source>
        <translation>&apos;%1&apos; solo tiene valor mientras se ejecuta su script</translation>
    </message>
    <message>
        <source>this sum has %1 terms, but there can be at most %2</source>
        <translation>esta suma tiene %1 términos, pero el máximo es %2</translation>
    </message>
    <message>
        <source>a coefficient or the constant of this expression is too large for a number</source>
        <translation>un coeficiente o la constante de esta expresión es demasiado grande para un número</translation>
    </message>
    <message>
        <source>this expression is divided by zero</source>
        <translation>esta expresión se divide por cero</translation>
    </message>
    <message>
        <source>a piecewise-linear term needs one more slope than breakpoints, but the slopes number %1 and the breakpoints %2</source>
        <translation>un término lineal a trozos necesita una pendiente más que puntos de quiebre, pero el número de pendientes es %1 y el de puntos %2</translation>
    </message>
    <message>
        <source>breakpoints must not fall, but %1 follows %2</source>
        <translation>los puntos de quiebre no pueden decrecer, pero %1 sigue a %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no finite value to choose from: is its set empty?</source>
        <translation>&apos;%1&apos; no tiene ningún valor finito que elegir: ¿está vacío su conjunto?</translation>
    </message>
    <message>
        <source>the range from %1 to %2 has more than %3 elements</source>
        <translation>el rango de %1 a %2 tiene más de %3 elementos</translation>
    </message>
    <message>
        <source>%1 stands twice in this set</source>
        <translation>%1 aparece dos veces en este conjunto</translation>
    </message>
    <message>
        <source>this product has more than %1 elements</source>
        <translation>este producto tiene más de %1 elementos</translation>
    </message>
    <message>
        <source>glpsol gives the opposite answer here, because it takes &apos;not within&apos; to mean that the sets share no element; write &apos;not (A within B)&apos; for both</source>
        <translation>glpsol da aquí la respuesta contraria, porque entiende por &apos;not within&apos; que los conjuntos no comparten ningún elemento; escriba &apos;not (A within B)&apos;, que sirve en ambos</translation>
    </message>
    <message>
        <source>names and strings longer than 100 bytes</source>
        <translation>nombres ni cadenas de más de 100 bytes</translation>
    </message>
    <message>
        <source>the start must be a whole number from 1 to %1 for &apos;%2&apos;, not %3</source>
        <translation>el inicio debe ser un número entero de 1 a %1 para &apos;%2&apos;, no %3</translation>
    </message>
    <message>
        <source>the length must be a whole number from 0 to %1 for &apos;%2&apos;, not %3</source>
        <translation>la longitud debe ser un número entero de 0 a %1 para &apos;%2&apos;, no %3</translation>
    </message>
    <message>
        <source>this interval has too many members to go through</source>
        <translation>este intervalo tiene demasiados elementos para recorrerlos</translation>
    </message>
    <message>
        <source>a variable is a number, but this set holds %1</source>
        <translation>una variable es un número, pero este conjunto contiene %1</translation>
    </message>
    <message>
        <source>this set has more than %1 separate values for a variable</source>
        <translation>este conjunto tiene más de %1 valores separados para una variable</translation>
    </message>
    <message>
        <source>a file in UTF-16, or with a byte-order mark</source>
        <translation>un archivo en UTF-16, o con marca de orden de bytes</translation>
    </message>
    <message>
        <source>only the first %1 are listed</source>
        <translation>solo se muestran los primeros %1</translation>
    </message>
    <message>
        <source>there is not enough memory to list them all</source>
        <translation>no hay memoria suficiente para mostrarlos todos</translation>
    </message>
    <message>
        <source>there are too many members to list those that take the default</source>
        <translation>hay demasiados miembros para mostrar los que toman el valor predeterminado</translation>
    </message>
    <message>
        <source>only expressions, display, printf, check and for can be tried here</source>
        <translation>aquí solo pueden probarse expresiones, display, printf, check y for</translation>
    </message>
    <message>
        <source>no file is written from here; leave out the &apos;&gt;&apos;</source>
        <translation>desde aquí no se escribe ningún archivo; quite el &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value, because this run has no solution</source>
        <translation>&apos;%1&apos; no tiene valor, porque esta ejecución no tiene solución</translation>
    </message>
    <message>
        <source>there is not enough memory for this statement</source>
        <translation>no hay memoria suficiente para esta sentencia</translation>
    </message>
    <message>
        <source>more than %1 of its values have changed</source>
        <translation>han cambiado más de %1 de sus valores</translation>
    </message>
    <message>
        <source>it was working out &apos;%1&apos;</source>
        <translation>se estaba calculando &apos;%1&apos;</translation>
    </message>
    <message>
        <source>looping over or testing a setof that has no name</source>
        <translation>que se recorra o se consulte un setof sin nombre</translation>
    </message>
    <message>
        <source>the override of %1 matches no member</source>
        <translation>la sustitución de %1 no coincide con ningún miembro</translation>
    </message>
    <message>
        <source>a variable is in the problem only if a constraint or an objective uses it</source>
        <translation>una variable solo está en el problema si la usa una restricción o un objetivo</translation>
    </message>
    <message>
        <source>%1 cannot have the value %2, so it cannot be fixed there</source>
        <translation>%1 no puede tener el valor %2, así que no se puede fijar ahí</translation>
    </message>
    <message>
        <source>%1 does not have exactly one limit, so say which to change with &lt;= or &gt;=</source>
        <translation>%1 no tiene exactamente un límite; indique cuál cambiar con &lt;= o &gt;=</translation>
    </message>
    <message>
        <source>the override of %1 asks for an infinite value</source>
        <translation>la sustitución de %1 pide un valor infinito</translation>
    </message>
    <message>
        <source>the model has no objective, so %1 has no meaning</source>
        <translation>el modelo no tiene objetivo, así que %1 no tiene sentido</translation>
    </message>
    <message>
        <source>this format ends in a backslash; write two to print one</source>
        <translation>este formato termina en una barra invertida; escriba dos para imprimir una</translation>
    </message>
    <message>
        <source>use %d for whole numbers, %f, %e or %g for others, %s for symbols, and %% for a percent sign</source>
        <translation>use %d para números enteros, %f, %e o %g para los demás, %s para símbolos y %% para el signo de porcentaje</translation>
    </message>
    <message>
        <source>%d for a number beyond 2147483647</source>
        <translation>%d para un número mayor que 2147483647</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 rows, but a problem can have at most %3</source>
        <translation>&apos;%1&apos; tiene %2 filas, pero un problema puede tener como máximo %3</translation>
    </message>
    <message>
        <source>Infinity as a side of this constraint</source>
        <translation>Infinity como un lado de esta restricción</translation>
    </message>
    <message>
        <source>a bare index at the end of a double inequality</source>
        <translation>un índice suelto al final de una desigualdad doble</translation>
    </message>
    <message>
        <source>no value can meet this constraint, whose limit is infinite</source>
        <translation>ningún valor puede cumplir esta restricción, cuyo límite es infinito</translation>
    </message>
    <message>
        <source>this output was skipped; only Run writes files and databases</source>
        <translation>esta salida se omitió; solo Ejecutar escribe archivos y bases de datos</translation>
    </message>
    <message>
        <source>the model later writes what the table &apos;%1&apos; reads, but sweeps and sliders skip that output, so each of their runs starts from the same old data</source>
        <translation>el modelo escribe más tarde lo que lee la tabla &apos;%1&apos;, pero los barridos y los deslizadores omiten esa salida, así que cada una de sus ejecuciones parte de los mismos datos antiguos</translation>
    </message>
    <message>
        <source>it is written here</source>
        <translation>se escribe aquí</translation>
    </message>
    <message>
        <source>this is read as an earlier run left it, because sweeps and sliders skip the model&apos;s output to it</source>
        <translation>esto se lee como lo dejó una ejecución anterior, porque los barridos y los deslizadores omiten lo que el modelo escribe ahí</translation>
    </message>
    <message>
        <source>the check &apos;%1&apos; fails</source>
        <translation>la comprobación &apos;%1&apos; falla</translation>
    </message>
    <message>
        <source>the left side is %1 and the right side is %2</source>
        <translation>el lado izquierdo es %1 y el lado derecho es %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data, so a table cannot fill it</source>
        <translation>&apos;%1&apos; ya tiene datos, así que una tabla no puede llenarlo</translation>
    </message>
    <message>
        <source>the problem has more than %1 non-zeros</source>
        <translation>el problema tiene más de %1 coeficientes no nulos</translation>
    </message>
    <message>
        <source>%1 was not generated</source>
        <translation>%1 no se generó</translation>
    </message>
    <message>
        <source>where %1</source>
        <translation>donde %1</translation>
    </message>
    <message>
        <source>while working out %1, which is needed here</source>
        <translation>al calcular %1, que se necesita aquí</translation>
    </message>
    <message>
        <source>the recursion has gone %1 levels deep at %2; does it have an end?</source>
        <translation>la recursión alcanzó %1 niveles en %2; ¿tiene fin?</translation>
    </message>
    <message>
        <source>recursion this deep</source>
        <translation>una recursión tan profunda</translation>
    </message>
    <message>
        <source>%1 is defined in terms of itself</source>
        <translation>%1 se define en función de sí mismo</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in %3</source>
        <translation>%1 contiene %2, que no está en %3</translation>
    </message>
    <message>
        <source>the declaration demands it here</source>
        <translation>la declaración lo exige aquí</translation>
    </message>
    <message>
        <source>%1 has already been used with its default; move the table statement up</source>
        <translation>%1 ya se usó con su valor predeterminado; ponga la sentencia table más arriba</translation>
    </message>
    <message>
        <source>%1 has no value</source>
        <translation>%1 no tiene valor</translation>
    </message>
    <message>
        <source>the data of &apos;%1&apos; leave it out; add it, or declare a default</source>
        <translation>los datos de &apos;%1&apos; lo omiten; añádalo, o declare un valor predeterminado con default</translation>
    </message>
    <message>
        <source>no data were given for &apos;%1&apos;; is its data file part of the run?</source>
        <translation>no se dieron datos para &apos;%1&apos;; ¿forma parte de la ejecución su archivo de datos?</translation>
    </message>
    <message>
        <source>that set is empty</source>
        <translation>ese conjunto está vacío</translation>
    </message>
    <message>
        <source>the set has %1; a number and a string in quotes are different symbols</source>
        <translation>el conjunto tiene %1; un número y una cadena entre comillas son símbolos distintos</translation>
    </message>
    <message>
        <source>the set has %1; a name with a blank in it needs quotes in the set&apos;s data too</source>
        <translation>el conjunto tiene %1; un nombre con un espacio necesita comillas también en los datos del conjunto</translation>
    </message>
    <message>
        <source>there is no %1: it does not meet the condition &apos;%2&apos;</source>
        <translation>no existe %1: no cumple la condición &apos;%2&apos;</translation>
    </message>
    <message>
        <source>there is no %1: %2 is not in %3</source>
        <translation>no existe %1: %2 no está en %3</translation>
    </message>
    <message>
        <source>the subscripts are in the wrong order; did you mean %1?</source>
        <translation>los subíndices están en el orden equivocado; ¿quiso decir %1?</translation>
    </message>
    <message>
        <source>in a data section, (tr) before the &apos;:&apos; of a table exchanges its rows and columns</source>
        <translation>en una sección de datos, (tr) antes del &apos;:&apos; de una tabla intercambia sus filas y columnas</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 o 1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>un elemento de %1</translation>
    </message>
    <message>
        <source>%1 is overridden with %2, but must be %3</source>
        <translation>%1 se sustituye por %2, pero debe ser %3</translation>
    </message>
    <message>
        <source>%1 is %2, but must be %3</source>
        <translation>%1 vale %2, pero debe ser %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 is overridden with %2</source>
        <translation>%1 se sustituye por %2</translation>
    </message>
    <message>
        <source>%1 is %2, as read from %3</source>
        <translation>%1 es %2, leído de %3</translation>
    </message>
    <message>
        <source>%1 is %2, as given here</source>
        <translation>%1 es %2, según se indica aquí</translation>
    </message>
    <message>
        <source>%1 is %2, as computed here</source>
        <translation>%1 es %2, según se calcula aquí</translation>
    </message>
    <message>
        <source>%1 is %2 by this default, since the data leave it out</source>
        <translation>%1 es %2 por este valor predeterminado, ya que los datos lo omiten</translation>
    </message>
    <message>
        <source>an override names %1</source>
        <translation>una sustitución nombra %1</translation>
    </message>
    <message>
        <source>No point satisfies the constraints within these bounds.</source>
        <translation>Ningún punto cumple las restricciones dentro de estas cotas.</translation>
    </message>
    <message>
        <source>This node promises more than %1, the best so far.</source>
        <translation>Este nodo promete más que %1, lo mejor hasta ahora.</translation>
    </message>
    <message>
        <source>There is no integer solution yet that this node could fail to beat.</source>
        <translation>Aún no hay una solución entera que este nodo pudiera no superar.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, so there is nothing to branch on.</source>
        <translation>Todas las variables enteras son enteras, así que no hay por dónde ramificar.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole.</source>
        <translation>%1 es %2, pero debe ser entera.</translation>
    </message>
    <message>
        <source>Your turn: what becomes of this node?</source>
        <translation>Su turno: ¿qué se hace con este nodo?</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Su relajación no tiene solución.</translation>
    </message>
    <message>
        <source>The best integer solution so far has %1.</source>
        <translation>La mejor solución entera hasta ahora vale %1.</translation>
    </message>
    <message>
        <source>There is no integer solution so far.</source>
        <translation>Aún no hay ninguna solución entera.</translation>
    </message>
    <message>
        <source>Branch on it</source>
        <translation>Ramificar</translation>
    </message>
    <message>
        <source>Keep as the best</source>
        <translation>Guardar como la mejor</translation>
    </message>
    <message>
        <source>Prune it</source>
        <translation>Podar</translation>
    </message>
    <message>
        <source>Your turn: which variable to branch on?</source>
        <translation>Su turno: ¿por qué variable se ramifica?</translation>
    </message>
    <message>
        <source>Any that must be whole and is not will do, and the tree follows your choice.</source>
        <translation>Sirve cualquiera que deba ser entera y no lo sea, y el árbol sigue su elección.</translation>
    </message>
    <message>
        <source>%1 need not be whole.</source>
        <translation>%1 no tiene que ser entera.</translation>
    </message>
    <message>
        <source>%1 is %2, which is whole. A branch on it would not cut off this point.</source>
        <translation>%1 es %2, que es entero. Ramificar por ella no eliminaría este punto.</translation>
    </message>
    <message>
        <source>Your turn: where to branch?</source>
        <translation>Su turno: ¿dónde se ramifica?</translation>
    </message>
    <message>
        <source>%1 is %2. Which upper bound does the left branch give it?</source>
        <translation>%1 es %2. ¿Qué cota superior le pone la rama izquierda?</translation>
    </message>
    <message>
        <source>Take the largest whole number below %1.</source>
        <translation>Tome el mayor entero menor que %1.</translation>
    </message>
    <message>
        <source>The branches are %1 and %2.</source>
        <translation>Las ramas son %1 y %2.</translation>
    </message>
    <message>
        <source>Your turn: which node comes next?</source>
        <translation>Su turno: ¿qué nodo sigue?</translation>
    </message>
    <message>
        <source>Any open node will do. The order decides only how large the tree grows.</source>
        <translation>Sirve cualquier nodo abierto. El orden solo decide cuánto crece el árbol.</translation>
    </message>
    <message>
        <source>%1 under node %2</source>
        <translation>%1 bajo el nodo %2</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole. So the node branches into %3 and %4, which cuts off this point and no integer one.</source>
        <translation>%1 vale %2, pero debe ser entera. Por eso el nodo se ramifica en %3 y %4, lo que descarta este punto sin descartar ninguno entero.</translation>
    </message>
    <message>
        <source>Pruned by bound</source>
        <translation>Podado por cota</translation>
    </message>
    <message>
        <source>Nothing here can be better than the relaxation, and that does not beat %1 from node %2.</source>
        <translation>Aquí nada puede ser mejor que la relajación, y esta no supera el valor %1 del nodo %2.</translation>
    </message>
    <message>
        <source>%1 is whole at every integer point, so it is %2 at best here. That does not beat %3 from node %4.</source>
        <translation>%1 toma un valor entero en todo punto entero, así que aquí vale %2 en el mejor caso. Eso no supera el valor %3 del nodo %4.</translation>
    </message>
    <message>
        <source>fractional</source>
        <translation>fraccionaria</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>infactible</translation>
    </message>
    <message>
        <source>no better</source>
        <translation>no mejora</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>no acotado</translation>
    </message>
    <message>
        <source>not yet solved</source>
        <translation>sin resolver</translation>
    </message>
    <message>
        <source>Node %1: %2</source>
        <translation>Nodo %1: %2</translation>
    </message>
    <message>
        <source>Node 1: the relaxation</source>
        <translation>Nodo 1: la relajación</translation>
    </message>
    <message>
        <source>First the integer variables may take fractions. No integer solution can be better than the optimum of this relaxation.</source>
        <translation>Primero se permite que las variables enteras tomen valores fraccionarios. Ninguna solución entera puede ser mejor que el óptimo de esta relajación.</translation>
    </message>
    <message>
        <source>The relaxation&apos;s optimum is %1, where %2 is %3.</source>
        <translation>El óptimo de la relajación es %1, donde %2 vale %3.</translation>
    </message>
    <message>
        <source>Pruned as infeasible</source>
        <translation>Podado por infactibilidad</translation>
    </message>
    <message>
        <source>Integer solution</source>
        <translation>Solución entera</translation>
    </message>
    <message>
        <source>It is the best so far. Nothing else in this node can be better, so it needs no branching.</source>
        <translation>Es la mejor hasta ahora. En este nodo nada puede ser mejor, así que no hace falta ramificarlo.</translation>
    </message>
    <message>
        <source>In the relaxation, %1 improves without end.</source>
        <translation>En la relajación, %1 mejora sin fin.</translation>
    </message>
    <message>
        <source>No integer solution so far. The open nodes promise %1 at best.</source>
        <translation>Aún no hay solución entera. Los nodos abiertos prometen %1 en el mejor caso.</translation>
    </message>
    <message>
        <source>No integer solution so far, and no node is open.</source>
        <translation>Aún no hay solución entera, y no queda ningún nodo abierto.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. The open nodes promise %3 at best.</source>
        <translation>Mejor valor hasta ahora: %1, del nodo %2. Los nodos abiertos prometen %3 en el mejor caso.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. No node is open.</source>
        <translation>Mejor valor hasta ahora: %1, del nodo %2. No queda ningún nodo abierto.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>El resultado</translation>
    </message>
    <message>
        <source>The relaxation gives no bound to search with. If the model has any integer solution, it has ever better ones.</source>
        <translation>La relajación no da ninguna cota con que buscar. Si el modelo tiene alguna solución entera, tiene otras cada vez mejores.</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Sin terminar</translation>
    </message>
    <message>
        <source>The tree stops after %1 nodes. Another order may need fewer.</source>
        <translation>El árbol se detiene tras %1 nodos. Con otro orden quizá hagan falta menos.</translation>
    </message>
    <message>
        <source>No node is open, so every integer point has been accounted for.</source>
        <translation>No queda ningún nodo abierto, así que se han considerado todos los puntos enteros.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3, found in node %4.</source>
        <translation>%1 vale %2 en %3, solución hallada en el nodo %4.</translation>
    </message>
    <message>
        <source>The model has no integer solution.</source>
        <translation>El modelo no tiene solución entera.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relajación</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>The relaxation&apos;s last tableau</source>
        <translation>La última tabla de la relajación</translation>
    </message>
    <message>
        <source>After cut %1</source>
        <translation>Tras el corte %1</translation>
    </message>
    <message>
        <source>A cut whose variable is basic again is no longer needed. Dropped: %1.</source>
        <translation>Un corte cuya variable vuelve a ser básica ya no hace falta. Se elimina: %1.</translation>
    </message>
    <message>
        <source>The problem</source>
        <translation>El problema</translation>
    </message>
    <message>
        <source>A cut is a constraint that removes the relaxation&apos;s optimum, but no integer point. Cuts are added until the optimum is whole.</source>
        <translation>Un corte es una restricción que elimina el óptimo de la relajación, pero ningún punto entero. Se añaden cortes hasta que el óptimo es entero.</translation>
    </message>
    <message>
        <source>So that their slacks are whole too, these were multiplied up to whole numbers: %1.</source>
        <translation>Para que sus holguras también sean enteras, estas se multiplicaron hasta tener números enteros: %1.</translation>
    </message>
    <message>
        <source>Even the relaxation has no feasible point, so there is nothing to cut.</source>
        <translation>Ni siquiera la relajación tiene un punto factible, así que no hay nada que cortar.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, and no integer point was cut off. So none is better.</source>
        <translation>Todas las variables enteras son enteras y no se cortó ningún punto entero. Así que ninguno es mejor.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3.</source>
        <translation>%1 vale %2 en %3.</translation>
    </message>
    <message>
        <source>Not yet whole: %1.</source>
        <translation>Aún sin valor entero: %1.</translation>
    </message>
    <message>
        <source>Many cuts have not sufficed, so the first fractional row is taken from now on, as in Gomory&apos;s proof.</source>
        <translation>Muchos cortes no han bastado, así que desde ahora se toma la primera fila fraccionaria, como en la demostración de Gomory.</translation>
    </message>
    <message>
        <source>The first row that should be whole and is not is that of %1.</source>
        <translation>La primera fila que debería ser entera y no lo es es la de %1.</translation>
    </message>
    <message>
        <source>Of all rows, that of %1 gives the cut whose first pivot costs the most.</source>
        <translation>De todas las filas, la de %1 da el corte cuyo primer pivote cuesta más.</translation>
    </message>
    <message>
        <source>Of the model&apos;s variables, %1 has the largest fractional part.</source>
        <translation>De las variables del modelo, %1 tiene la mayor parte fraccionaria.</translation>
    </message>
    <message>
        <source>That is a valid choice, though the rule would take %1.</source>
        <translation>Es una elección válida, aunque la regla tomaría %1.</translation>
    </message>
    <message>
        <source>Your turn: which row gives a cut?</source>
        <translation>Su turno: ¿qué fila da un corte?</translation>
    </message>
    <message>
        <source>Any will do whose variable must be whole and is not.</source>
        <translation>Sirve cualquiera cuya variable deba ser entera y no lo sea.</translation>
    </message>
    <message>
        <source>%1 is whole already, so its row cuts nothing off.</source>
        <translation>%1 ya es entera, así que su fila no corta nada.</translation>
    </message>
    <message>
        <source>Some variables here need not be whole, and keep their entries. A whole one takes its entry&apos;s fractional part, less 1 if that exceeds %1. Then each negative number is multiplied by %2.</source>
        <translation>Algunas variables no tienen que ser enteras y conservan su coeficiente. Una entera toma la parte fraccionaria del suyo, menos 1 si supera %1. Después, cada número negativo se multiplica por %2.</translation>
    </message>
    <message>
        <source>Your turn: work out the cut</source>
        <translation>Su turno: calcule el corte</translation>
    </message>
    <message>
        <source>A fractional part is the number less the whole number below it: %1.</source>
        <translation>La parte fraccionaria es el número menos el entero inferior: %1.</translation>
    </message>
    <message>
        <source>The row says %1. The cut is a sum that is at least some number. Which?</source>
        <translation>La fila dice %1. El corte es una suma que vale al menos cierto número. ¿Cuál?</translation>
    </message>
    <message>
        <source>The row says %1. What is the cut&apos;s coefficient of %2?</source>
        <translation>La fila dice %1. ¿Cuál es el coeficiente de %2 en el corte?</translation>
    </message>
    <message>
        <source>Cut %1: from the row of %2</source>
        <translation>Corte %1: de la fila de %2</translation>
    </message>
    <message>
        <source>Its row says %1.</source>
        <translation>Su fila dice %1.</translation>
    </message>
    <message>
        <source>Take the fractional part of each number. At an integer point the two sides then differ by a whole number, and the left is not negative. So it is at least %1, yet here it is 0.</source>
        <translation>Tome la parte fraccionaria de cada número. En un punto entero los dos lados difieren entonces en un entero, y el izquierdo no es negativo. Así que vale al menos %1, pero aquí es 0.</translation>
    </message>
    <message>
        <source>%1, which is %2.</source>
        <translation>%1, es decir, %2.</translation>
    </message>
    <message>
        <source>The cut</source>
        <translation>El corte</translation>
    </message>
    <message>
        <source>Cut %1 joins the tableau</source>
        <translation>El corte %1 entra en la tabla</translation>
    </message>
    <message>
        <source>Cut %1: %2 leaves</source>
        <translation>Corte %1: sale %2</translation>
    </message>
    <message>
        <source>The cut is multiplied by −1, and gets the slack variable %1. The dual simplex method goes on from here.</source>
        <translation>El corte se multiplica por −1 y recibe la variable de holgura %1. El símplex dual continúa desde aquí.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be at least 0. It leaves the basis, which brings it up to 0.</source>
        <translation>%1 vale %2, pero no puede ser negativa. Sale de la base, con lo que sube a 0.</translation>
    </message>
    <message>
        <source>No variable enters</source>
        <translation>No entra ninguna variable</translation>
    </message>
    <message>
        <source>No variable raises %1, so it can never be more than %2.</source>
        <translation>Ninguna variable aumenta %1, así que nunca puede valer más de %2.</translation>
    </message>
    <message>
        <source>Cut %1: %2 enters</source>
        <translation>Corte %1: entra %2</translation>
    </message>
    <message>
        <source>The dual ratio test: each variable that raises %1 has a price, which is how much it worsens %2 for each unit that %1 rises.</source>
        <translation>La prueba del cociente dual: cada variable que aumenta %1 tiene un precio, que es cuánto empeora %2 por cada unidad que sube %1.</translation>
    </message>
    <message>
        <source>The least is %1, so %2 enters, and the basis stays dual feasible.</source>
        <translation>El mínimo es %1, así que entra %2, y la base sigue siendo dual factible.</translation>
    </message>
    <message>
        <source>There is a tie. It goes to the variable that leaves the first of the model&apos;s variables highest.</source>
        <translation>Hay un empate. Se elige la variable que deja más alta la primera variable del modelo.</translation>
    </message>
    <message>
        <source>Branch and bound does the rest</source>
        <translation>La ramificación y acotación hace el resto</translation>
    </message>
    <message>
        <source>After %1 cuts the point is still not whole. As a solver would, the lesson now branches, and keeps the last cuts.</source>
        <translation>Tras %1 cortes el punto aún no es entero. Como haría un solver, la lección ramifica ahora y conserva los últimos cortes.</translation>
    </message>
    <message>
        <source>Logic and piecewise terms have no dual of their own, so the primal here is their linear form.</source>
        <translation>La lógica y los términos por tramos no tienen dual propio, así que aquí el primal es su forma lineal.</translation>
    </message>
    <message>
        <source>The dual of the LP relaxation: the primal&apos;s integer variables are taken as continuous.</source>
        <translation>El dual de la relajación lineal: las variables enteras del primal se toman como continuas.</translation>
    </message>
    <message>
        <source>The dual. Its optimum equals that of the primal.</source>
        <translation>El dual. Su valor óptimo es igual al del primal.</translation>
    </message>
    <message>
        <source>From the primal.</source>
        <translation>Del primal.</translation>
    </message>
    <message>
        <source>The shadow price of each constraint of the primal.</source>
        <translation>El precio sombra de cada restricción del primal.</translation>
    </message>
    <message>
        <source>The price of each bound of a variable, other than its sign.</source>
        <translation>El precio de cada cota de una variable, aparte de su signo.</translation>
    </message>
    <message>
        <source>A constraint for each variable of the primal.</source>
        <translation>Una restricción por cada variable del primal.</translation>
    </message>
    <message>
        <source>The primal&apos;s optimum is %1, and the dual&apos;s is %2.</source>
        <translation>El óptimo del primal es %1, y el del dual es %2.</translation>
    </message>
    <message>
        <source>The primal is unbounded, so the dual is infeasible: no prices can bound the objective.</source>
        <translation>El primal es no acotado, así que el dual es infactible: no hay precios que acoten el objetivo.</translation>
    </message>
    <message>
        <source>The primal is infeasible, and the dual is unbounded.</source>
        <translation>El primal es infactible, y el dual es no acotado.</translation>
    </message>
    <message>
        <source>The primal and the dual are both infeasible.</source>
        <translation>Tanto el primal como el dual son infactibles.</translation>
    </message>
    <message>
        <source>The solver could not settle both the primal and the dual.</source>
        <translation>El solver no pudo resolver los dos problemas, el primal y el dual.</translation>
    </message>
    <message>
        <source>For %1, both numbers are 0. One would be enough.</source>
        <translation>Para %1, los dos números son 0. Bastaría con uno.</translation>
    </message>
    <message>
        <source>%1 has slack, so moving its limit gains nothing: its price is 0.</source>
        <translation>%1 tiene holgura, así que no se gana nada al mover su límite: su precio es 0.</translation>
    </message>
    <message>
        <source>%1 has a price, so the primal leaves it no slack.</source>
        <translation>%1 tiene precio, así que el primal no le deja holgura.</translation>
    </message>
    <message>
        <source>%1 is not 0, so its constraint in the dual has no slack.</source>
        <translation>%1 no vale 0, así que su restricción en el dual no tiene holgura.</translation>
    </message>
    <message>
        <source>%1 stays at 0, because its constraint in the dual has slack: at these prices it does not pay.</source>
        <translation>%1 se queda en 0, porque su restricción en el dual tiene holgura: a estos precios no conviene.</translation>
    </message>
    <message>
        <source>The axes</source>
        <translation>Los ejes</translation>
    </message>
    <message>
        <source>Each variable has an axis, so that each plan is a point.</source>
        <translation>Cada variable tiene un eje, de modo que cada plan es un punto.</translation>
    </message>
    <message>
        <source>The shaded points keep these bounds. Each constraint will now cut some of them off.</source>
        <translation>Los puntos sombreados cumplen estas cotas. Cada restricción eliminará ahora algunos.</translation>
    </message>
    <message>
        <source>The method knows nothing of whole numbers. It solves the relaxation, in which integer variables may take fractions.</source>
        <translation>El método no sabe nada de números enteros. Resuelve la relajación, en la que las variables enteras pueden tomar valores fraccionarios.</translation>
    </message>
    <message>
        <source>%1 axis</source>
        <translation>Eje %1</translation>
    </message>
    <message>
        <source>Your turn: where is %1?</source>
        <translation>Su turno: ¿dónde está %1?</translation>
    </message>
    <message>
        <source>At which value does %1 cross the %2 axis?</source>
        <translation>¿En qué valor corta %1 el eje %2?</translation>
    </message>
    <message>
        <source>On that axis, all else is 0. Solve for %1.</source>
        <translation>En ese eje todo lo demás es 0. Despeje %1.</translation>
    </message>
    <message>
        <source>Draw the line %1. It meets the axes at %2.</source>
        <translation>Trace la recta %1. Corta los ejes en %2.</translation>
    </message>
    <message>
        <source>Draw the plane %1. It meets the axes at %2.</source>
        <translation>Trace el plano %1. Corta los ejes en %2.</translation>
    </message>
    <message>
        <source>This is an equation, so only the points on it are allowed.</source>
        <translation>Es una ecuación, así que solo se permiten los puntos sobre ella.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is allowed. So that side stays.</source>
        <translation>En %1 el lado izquierdo vale %2, lo cual se permite. Así que queda ese lado.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is not allowed. So the other side stays.</source>
        <translation>En %1 el lado izquierdo vale %2, lo cual no se permite. Así que queda el otro lado.</translation>
    </message>
    <message>
        <source>Your turn: which side stays?</source>
        <translation>Su turno: ¿qué lado queda?</translation>
    </message>
    <message>
        <source>Which side does %1 allow?</source>
        <translation>¿Qué lado permite %1?</translation>
    </message>
    <message>
        <source>That of %1</source>
        <translation>El de %1</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>El otro</translation>
    </message>
    <message>
        <source>Constraint %1 of %2: %3</source>
        <translation>Restricción %1 de %2: %3</translation>
    </message>
    <message>
        <source>It has no variable, so there is nothing to draw.</source>
        <translation>No tiene variables, así que no hay nada que dibujar.</translation>
    </message>
    <message>
        <source>Redundant</source>
        <translation>Redundante</translation>
    </message>
    <message>
        <source>It cuts off no point that was still allowed.</source>
        <translation>No elimina ningún punto que aún estuviera permitido.</translation>
    </message>
    <message>
        <source>No point is left</source>
        <translation>No queda ningún punto</translation>
    </message>
    <message>
        <source>No point satisfies all of: %1.</source>
        <translation>Ningún punto cumple a la vez: %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Donde se cortan</translation>
    </message>
    <message>
        <source>The corners</source>
        <translation>Los vértices</translation>
    </message>
    <message>
        <source>What is left is the feasible region.</source>
        <translation>Lo que queda es la región factible.</translation>
    </message>
    <message>
        <source>It contains a whole line, so it has no corner.</source>
        <translation>Contiene una recta entera, así que no tiene vértices.</translation>
    </message>
    <message>
        <source>To find a corner, solve the equations of the boundaries that meet there. If there is an optimum, then a corner is optimal.</source>
        <translation>Para hallar un vértice, resuelva las ecuaciones de los bordes que se cortan en él. Si hay un óptimo, algún vértice es óptimo.</translation>
    </message>
    <message>
        <source>The model has no objective, so any feasible point will do.</source>
        <translation>El modelo no tiene objetivo, así que sirve cualquier punto factible.</translation>
    </message>
    <message>
        <source>Your turn: which corner is optimal?</source>
        <translation>Su turno: ¿qué vértice es óptimo?</translation>
    </message>
    <message>
        <source>Move the objective in the direction of its arrows, as far as the region allows.</source>
        <translation>Mueva el objetivo en la dirección de sus flechas, hasta donde permita la región.</translation>
    </message>
    <message>
        <source>Your turn: what is this corner worth?</source>
        <translation>Su turno: ¿cuánto vale este vértice?</translation>
    </message>
    <message>
        <source>What is %1 at %2?</source>
        <translation>¿Cuánto vale %1 en %2?</translation>
    </message>
    <message>
        <source>Put the coordinates into %1.</source>
        <translation>Sustituya las coordenadas en %1.</translation>
    </message>
    <message>
        <source>There %1 is %2, and another corner does better.</source>
        <translation>Allí %1 es %2, y otro vértice es mejor.</translation>
    </message>
    <message>
        <source>The objective</source>
        <translation>El objetivo</translation>
    </message>
    <message>
        <source>All points with %1 = %2 are as good as each other. They are drawn dashed.</source>
        <translation>Todos los puntos con %1 = %2 son igual de buenos. Se dibujan a trazos.</translation>
    </message>
    <message>
        <source>Each other value gives a parallel, and the arrows point to the better ones.</source>
        <translation>Cada otro valor da una paralela, y las flechas señalan las mejores.</translation>
    </message>
    <message>
        <source>No optimum</source>
        <translation>Sin óptimo</translation>
    </message>
    <message>
        <source>%1 improves without end in the direction %2, so no corner is optimal.</source>
        <translation>%1 mejora sin fin en la dirección %2, así que ningún vértice es óptimo.</translation>
    </message>
    <message>
        <source>The optimum</source>
        <translation>El óptimo</translation>
    </message>
    <message>
        <source>Here the objective only touches the region. Any further, and no feasible point is left.</source>
        <translation>Aquí el objetivo solo toca la región. Más allá no queda ningún punto factible.</translation>
    </message>
    <message>
        <source>More than one optimum</source>
        <translation>Óptimos alternativos</translation>
    </message>
    <message>
        <source>The objective is parallel to a side of the region, and all of that side is optimal.</source>
        <translation>El objetivo es paralelo a un lado de la región, y todo ese lado es óptimo.</translation>
    </message>
    <message>
        <source>Turning the objective: the cost of %1 is %2</source>
        <translation>Girar el objetivo: el coeficiente de %1 es %2</translation>
    </message>
    <message>
        <source>A change in one cost turns the objective about the optimum. As %1, it lies along an edge, whose points are all equally good.</source>
        <translation>Cambiar un coeficiente gira el objetivo en torno al óptimo. Como %1, queda sobre una arista, cuyos puntos son todos igual de buenos.</translation>
    </message>
    <message>
        <source>So %1 stays optimal while the cost of %2 is from %3 to %4.</source>
        <translation>Así que %1 sigue siendo óptimo mientras el coeficiente de %2 esté entre %3 y %4.</translation>
    </message>
    <message>
        <source>if %1</source>
        <extracomment>The condition of one case in a formula.</extracomment>
        <translation>si %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <extracomment>The last case in a formula.</extracomment>
        <translation>en otro caso</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Objective and constraints</source>
        <translation>Objetivo y restricciones</translation>
    </message>
    <message>
        <source>evaluate</source>
        <translation>evaluar</translation>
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
        <translation>sujeto a</translation>
    </message>
    <message>
        <source>adds %1 to %2</source>
        <extracomment>Follows a variable. %1 is a term, and %2 a constraint or an objective.</extracomment>
        <translation>suma %1 a %2</translation>
    </message>
    <message>
        <source>in circular order</source>
        <extracomment>Follows the name of a set.</extracomment>
        <translation>en orden circular</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>ordenado</translation>
    </message>
    <message>
        <source>by default %1</source>
        <translation>por defecto %1</translation>
    </message>
    <message>
        <source>Conditions on the data</source>
        <translation>Condiciones sobre los datos</translation>
    </message>
    <message>
        <source>The problem as a network</source>
        <translation>El problema como red</translation>
    </message>
    <message>
        <source>Each node is a job, with its duration in parentheses. An arc leads to a job that must wait for it.</source>
        <translation>Cada nodo es una tarea, con su duración entre paréntesis. Un arco lleva a una tarea que debe esperarla.</translation>
    </message>
    <message>
        <source>Each arc is a job, with its duration. A node is the moment when the jobs into it are done.</source>
        <translation>Cada arco es una tarea, con su duración. Un nodo es el momento en que terminan las tareas que llegan a él.</translation>
    </message>
    <message>
        <source>The project ends at %1. Each node will show its earliest and its latest time.</source>
        <translation>El proyecto termina en %1. Cada nodo mostrará su tiempo más temprano y su tiempo más tardío.</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Más temprano</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Más tardío</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tarea</translation>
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
        <translation>Holgura</translation>
    </message>
    <message>
        <source>What is the earliest time of %1?</source>
        <translation>¿Cuál es el tiempo más temprano de %1?</translation>
    </message>
    <message>
        <source>What is the latest time of %1?</source>
        <translation>¿Cuál es el tiempo más tardío de %1?</translation>
    </message>
    <message>
        <source>For each arc that enters, add the duration to the earliest time at its start. Take the largest.</source>
        <translation>Para cada arco que entra, sume la duración al tiempo más temprano de su inicio. Tome el mayor.</translation>
    </message>
    <message>
        <source>For each arc that leaves, take the duration from the latest time at its end. Take the least.</source>
        <translation>Para cada arco que sale, reste la duración del tiempo más tardío de su final. Tome el menor.</translation>
    </message>
    <message>
        <source>Forward pass: %1</source>
        <translation>Pasada hacia adelante: %1</translation>
    </message>
    <message>
        <source>Backward pass: %1</source>
        <translation>Pasada hacia atrás: %1</translation>
    </message>
    <message>
        <source>%1 waits for nothing, so its earliest time is %2.</source>
        <translation>%1 no espera a nada, así que su tiempo más temprano es %2.</translation>
    </message>
    <message>
        <source>The project is not to take longer, so the latest time of %1 is its earliest, %2.</source>
        <translation>El proyecto no debe alargarse, así que el tiempo más tardío de %1 es el más temprano, %2.</translation>
    </message>
    <message>
        <source>%1 waits for all that comes before it, so its earliest time is %2 = %3.</source>
        <translation>%1 espera a todo lo que le precede, así que su tiempo más temprano es %2 = %3.</translation>
    </message>
    <message>
        <source>%1 must not delay what comes after it, so its latest time is %2 = %3.</source>
        <translation>%1 no debe retrasar lo que le sigue, así que su tiempo más tardío es %2 = %3.</translation>
    </message>
    <message>
        <source>Which node comes before %1?</source>
        <translation>¿Qué nodo va antes de %1?</translation>
    </message>
    <message>
        <source>%1 has no float.</source>
        <translation>%1 no tiene holgura.</translation>
    </message>
    <message>
        <source>There is no arc %1 without float.</source>
        <translation>No hay ningún arco %1 sin holgura.</translation>
    </message>
    <message>
        <source>The floats</source>
        <translation>Las holguras</translation>
    </message>
    <message>
        <source>ES is a job&apos;s earliest start, and EF its earliest finish.</source>
        <translation>ES es el inicio más temprano de una tarea, y EF su fin más temprano.</translation>
    </message>
    <message>
        <source>LS is a job&apos;s latest start, and LF its latest finish.</source>
        <translation>LS es el inicio más tardío de una tarea, y LF su fin más tardío.</translation>
    </message>
    <message>
        <source>A job&apos;s float is its latest start minus its earliest start, LS − ES. It can slip by that much without delaying the end.</source>
        <translation>La holgura de una tarea es su inicio más tardío menos el más temprano, LS − ES. Puede retrasarse esa cantidad sin retrasar el final.</translation>
    </message>
    <message>
        <source>The critical path</source>
        <translation>La ruta crítica</translation>
    </message>
    <message>
        <source>The jobs without float form a path to the end.</source>
        <translation>Las tareas sin holgura forman una ruta hasta el final.</translation>
    </message>
    <message>
        <source>%1 is critical: any delay on it delays the end beyond %2.</source>
        <translation>%1 es crítica: cualquier retraso en ella lleva el final más allá de %2.</translation>
    </message>
    <message>
        <source>Several critical paths</source>
        <translation>Varias rutas críticas</translation>
    </message>
    <message>
        <source>There is no float on %1 either. To end sooner, every critical path must be shortened.</source>
        <translation>Tampoco hay holgura en %1. Para terminar antes hay que acortar todas las rutas críticas.</translation>
    </message>
    <message>
        <source>%1 is not of the form &quot;one time is at least another time plus a duration&quot;.</source>
        <translation>%1 no tiene la forma «un tiempo es al menos otro tiempo más una duración».</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 nodes and %2 arcs; this network has %3 and %4. Try it with less data.</source>
        <translation>Los pasos se muestran con hasta %1 nodos y %2 arcos; esta red tiene %3 y %4. Pruebe con menos datos.</translation>
    </message>
    <message>
        <source>%1 and %2 have different weights in the objective. A maximum flow counts every unit alike.</source>
        <translation>%1 y %2 tienen pesos distintos en el objetivo. Un flujo máximo cuenta todas las unidades por igual.</translation>
    </message>
    <message>
        <source>The objective does not ask for more of any flow.</source>
        <translation>El objetivo no pide aumentar ningún flujo.</translation>
    </message>
    <message>
        <source>The objective counts %1, which lies between two nodes that only pass flow on. It should count what reaches the sink, or what leaves the source.</source>
        <translation>El objetivo cuenta %1, que está entre dos nodos que solo dejan pasar el flujo. Debería contar lo que llega al sumidero o lo que sale de la fuente.</translation>
    </message>
    <message>
        <source>The objective counts both %1 and %2, at different ends of the network. It should count what reaches the sink, or what leaves the source.</source>
        <translation>El objetivo cuenta %1 y %2, en extremos distintos de la red. Debería contar lo que llega al sumidero o lo que sale de la fuente.</translation>
    </message>
    <message>
        <source>A gap in the model</source>
        <translation>Un hueco en el modelo</translation>
    </message>
    <message>
        <source>The objective counts the flow at %1 in one direction only, so flow that goes round and comes back counts too. The node is therefore drawn twice. Subtract the other direction in the objective.</source>
        <translation>El objetivo cuenta el flujo en %1 en un solo sentido, así que también cuenta el flujo que da una vuelta y regresa. Por eso el nodo se dibuja dos veces. Reste el otro sentido en el objetivo.</translation>
    </message>
    <message>
        <source>%1 fixes how much enters or leaves the network. For a maximum flow, each equation says that as much flows in as flows out.</source>
        <translation>%1 fija cuánto entra en la red o sale de ella. En un flujo máximo, cada ecuación dice que entra tanto como sale.</translation>
    </message>
    <message>
        <source>Each variable is an arc, which shows its flow and its capacity. At each node with an equation, as much flows in as flows out.</source>
        <translation>Cada variable es un arco, que muestra su flujo y su capacidad. En cada nodo con ecuación entra tanto como sale.</translation>
    </message>
    <message>
        <source>As much as possible is to flow from %1 to %2. Ford and Fulkerson&apos;s method adds one path after another.</source>
        <translation>Debe fluir lo máximo posible de %1 a %2. El método de Ford y Fulkerson añade un camino tras otro.</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>%1 is on the path already.</source>
        <translation>%1 ya está en el camino.</translation>
    </message>
    <message>
        <source>No arc from %1 to %2 has room, and none the other way has flow to take back.</source>
        <translation>Ningún arco de %1 a %2 tiene capacidad libre, y ninguno en sentido contrario tiene flujo que devolver.</translation>
    </message>
    <message>
        <source>From %1, no way with room leads on to %2.</source>
        <translation>Desde %1, ningún camino con capacidad libre lleva a %2.</translation>
    </message>
    <message>
        <source>There is room for %1 on the way to %2.</source>
        <translation>Cabe %1 en el camino a %2.</translation>
    </message>
    <message>
        <source>Path %1</source>
        <translation>Camino %1</translation>
    </message>
    <message>
        <source>A path may go along an arc that is not full, or against an arc that has flow.</source>
        <translation>Un camino puede seguir un arco que no esté lleno, o ir contra un arco que tenga flujo.</translation>
    </message>
    <message>
        <source>Where does the path go from %1?</source>
        <translation>¿Adónde va el camino desde %1?</translation>
    </message>
    <message>
        <source>%1 has room for %2, and no arc of the path has less.</source>
        <translation>En %1 cabe %2, y en ningún arco del camino cabe menos.</translation>
    </message>
    <message>
        <source>%1 has room for %2, but another arc of the path has less.</source>
        <translation>En %1 cabe %2, pero en otro arco del camino cabe menos.</translation>
    </message>
    <message>
        <source>%1 has room for more.</source>
        <translation>En %1 cabe más.</translation>
    </message>
    <message>
        <source>It goes against %1, where flow can be taken back and sent another way.</source>
        <translation>Va contra %1, donde se puede devolver flujo y enviarlo por otro lado.</translation>
    </message>
    <message>
        <source>No arc of this path has a limit.</source>
        <translation>Ningún arco de este camino tiene límite.</translation>
    </message>
    <message>
        <source>Which arc limits the path?</source>
        <translation>¿Qué arco limita el camino?</translation>
    </message>
    <message>
        <source>After path %1</source>
        <translation>Tras el camino %1</translation>
    </message>
    <message>
        <source>Its arcs have room for min(%1) = %2, with %3 as the bottleneck.</source>
        <translation>En sus arcos cabe min(%1) = %2, con %3 como cuello de botella.</translation>
    </message>
    <message>
        <source>That much is sent along the path, and the flow is now %1.</source>
        <translation>Se envía esa cantidad por el camino, y el flujo es ahora %1.</translation>
    </message>
    <message>
        <source>%1 is in the cut already.</source>
        <translation>%1 ya está en el corte.</translation>
    </message>
    <message>
        <source>%1 leads from a ticked node to one that is not.</source>
        <translation>%1 va de un nodo marcado a uno sin marcar.</translation>
    </message>
    <message>
        <source>%1 does not lead from a ticked node to one that is not.</source>
        <translation>%1 no va de un nodo marcado a uno sin marcar.</translation>
    </message>
    <message>
        <source>The minimum cut</source>
        <translation>El corte mínimo</translation>
    </message>
    <message>
        <source>No path with room reaches %1. The ticked nodes can still be reached: %2.</source>
        <translation>Ningún camino con capacidad libre llega a %1. Los nodos marcados aún se pueden alcanzar: %2.</translation>
    </message>
    <message>
        <source>Pick an arc of the cut.</source>
        <translation>Elija un arco del corte.</translation>
    </message>
    <message>
        <source>What is the capacity of the cut?</source>
        <translation>¿Cuál es la capacidad del corte?</translation>
    </message>
    <message>
        <source>Add up the capacities of the arcs with a bar.</source>
        <translation>Sume las capacidades de los arcos con una barra.</translation>
    </message>
    <message>
        <source>No arc leaves them, so nothing can flow.</source>
        <translation>Ningún arco sale de ellos, así que no puede fluir nada.</translation>
    </message>
    <message>
        <source>The arcs that leave them are the cut: %1. They are full, and their capacity is %2. All flow must cross them, so no flow is greater.</source>
        <translation>Los arcos que salen de ellos son el corte: %1. Están llenos, y su capacidad es %2. Todo flujo debe cruzarlos, así que ninguno es mayor.</translation>
    </message>
    <message>
        <source>%1 is an inequality. A node&apos;s constraint is an equation between what flows in and what flows out.</source>
        <translation>%1 es una desigualdad. La restricción de un nodo es una ecuación entre lo que entra y lo que sale.</translation>
    </message>
    <message>
        <source>%1 stands in %2 equations. An arc stands in two at most, those of its ends.</source>
        <translation>%1 aparece en %2 ecuaciones. Un arco aparece como mucho en dos, las de sus extremos.</translation>
    </message>
    <message>
        <source>The signs do not make a network: %1 cannot leave one of %2 and %3 and enter the other.</source>
        <translation>Los signos no forman una red: %1 no puede salir de uno de %2 y %3 y entrar en el otro.</translation>
    </message>
    <message>
        <source>At every node, as much flows in as flows out. A path needs a start where one unit enters the network.</source>
        <translation>En todos los nodos entra tanto como sale. Un camino necesita un inicio donde entre una unidad en la red.</translation>
    </message>
    <message>
        <source>%1 is in the objective, but is no arc between two nodes.</source>
        <translation>%1 está en el objetivo, pero no es un arco entre dos nodos.</translation>
    </message>
    <message>
        <source>No equation counts the arcs at %1, so flow may vanish at one of these nodes and appear at another. They are drawn as one node.</source>
        <translation>Ninguna ecuación cuenta los arcos en %1, así que el flujo puede desaparecer en uno de estos nodos y aparecer en otro. Se dibujan como un solo nodo.</translation>
    </message>
    <message>
        <source>%1 has a bound other than 0, so it is not a distance from the start.</source>
        <translation>%1 tiene una cota distinta de 0, así que no es una distancia desde el inicio.</translation>
    </message>
    <message>
        <source>The constraints compare pairs of variables, but not as distances do. For a shortest path, maximize d[goal] - d[start] with d[j] &lt;= d[i] + length[i,j] and no negative length.</source>
        <translation>Las restricciones comparan pares de variables, pero no como distancias. Para un camino más corto, maximice d[goal] - d[start] con d[j] &lt;= d[i] + length[i,j] y sin longitudes negativas.</translation>
    </message>
    <message>
        <source>What enters the network differs from what leaves it, so there is no solution.</source>
        <translation>Lo que entra en la red difiere de lo que sale, así que no hay solución.</translation>
    </message>
    <message>
        <source>Flow starts at both %1 and %2. A path has one start.</source>
        <translation>El flujo empieza tanto en %1 como en %2. Un camino tiene un solo inicio.</translation>
    </message>
    <message>
        <source>%1 may be at most %2, which is less than the %3 that is sent. The flow may then need several paths.</source>
        <translation>%1 puede ser como mucho %2, menos que la cantidad enviada, %3. El flujo puede necesitar entonces varios caminos.</translation>
    </message>
    <message>
        <source>These wait for each other in a circle: %1.</source>
        <translation>Estos se esperan unos a otros en círculo: %1.</translation>
    </message>
    <message>
        <source>Nothing makes the end, %1, wait for %2.</source>
        <translation>Nada hace que el final, %1, espere a %2.</translation>
    </message>
    <message>
        <source>%1 waits for nothing, and has no earliest time.</source>
        <translation>%1 no espera a nada y no tiene un tiempo más temprano.</translation>
    </message>
    <message>
        <source>The model sends flow, but not along the longest path from a start to one end.</source>
        <translation>El modelo envía flujo, pero no por el camino más largo de un inicio a un final.</translation>
    </message>
    <message>
        <source>No time in the model waits for another.</source>
        <translation>Ningún tiempo del modelo espera a otro.</translation>
    </message>
    <message>
        <source>The objective should minimize one time, the end of the project, or the end minus the start.</source>
        <translation>El objetivo debería minimizar un tiempo, el final del proyecto, o el final menos el inicio.</translation>
    </message>
    <message>
        <source>%1 has a deadline of %2. The method finds the latest times by itself, and takes none.</source>
        <translation>%1 tiene un plazo de %2. El método halla por sí mismo los tiempos más tardíos y no admite plazos.</translation>
    </message>
    <message>
        <source>The objective counts from %1, so no time may have an earliest date, and no duration may be negative.</source>
        <translation>El objetivo cuenta desde %1, así que ningún tiempo puede tener una fecha mínima y ninguna duración puede ser negativa.</translation>
    </message>
    <message>
        <source>Going round %1 improves the objective, so the model&apos;s best flow is not just a path.</source>
        <translation>Dar la vuelta por %1 mejora el objetivo, así que el mejor flujo del modelo no es solo un camino.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Each variable is a node, and each constraint is an arc with a length.</source>
        <translation>Cada variable es un nodo, y cada restricción es un arco con una longitud.</translation>
    </message>
    <message>
        <source>Each equation is a node, and each variable is an arc whose length is its cost.</source>
        <translation>Cada ecuación es un nodo, y cada variable es un arco cuya longitud es su coste.</translation>
    </message>
    <message>
        <source>The model maximizes, so the lengths have the opposite signs.</source>
        <translation>El modelo maximiza, así que las longitudes tienen el signo opuesto.</translation>
    </message>
    <message>
        <source>The shortest way from %1 to %2 is wanted. Each node shows the shortest distance found so far: 0 at the start, and ∞ elsewhere.</source>
        <translation>Se busca el camino más corto de %1 a %2. Cada nodo muestra la menor distancia hallada hasta ahora: 0 en el inicio e ∞ en los demás.</translation>
    </message>
    <message>
        <source>A length is negative, so Dijkstra&apos;s method could go wrong. That of Bellman and Ford tries all arcs again and again.</source>
        <translation>Hay una longitud negativa, así que el método de Dijkstra podría fallar. El de Bellman y Ford prueba todos los arcos una y otra vez.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s method settles the nodes in the order of their distance.</source>
        <translation>El método de Dijkstra fija los nodos por orden de distancia.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is better than %4.</source>
        <translation>%1: %2 = %3 es mejor que %4.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is no better than %4.</source>
        <translation>%1: %2 = %3 no es mejor que %4.</translation>
    </message>
    <message>
        <source>%1 is settled already.</source>
        <translation>%1 ya está fijado.</translation>
    </message>
    <message>
        <source>%1 is at %2, but an open node is nearer, and a way through that could still be shorter.</source>
        <translation>%1 está a %2, pero hay un nodo abierto más cercano, y un camino por él aún podría ser más corto.</translation>
    </message>
    <message>
        <source>No open node is nearer than %1.</source>
        <translation>Ningún nodo abierto está más cerca que %1.</translation>
    </message>
    <message>
        <source>What is the distance of %1 once %2 has been tried?</source>
        <translation>¿Cuál es la distancia de %1 tras probar %2?</translation>
    </message>
    <message>
        <source>Add the arc&apos;s length to the distance of its start, and keep the old distance if that is less.</source>
        <translation>Sume la longitud del arco a la distancia de su inicio, y conserve la distancia anterior si es menor.</translation>
    </message>
    <message>
        <source>Which node is settled next?</source>
        <translation>¿Qué nodo se fija ahora?</translation>
    </message>
    <message>
        <source>Step %1: %2 is settled</source>
        <translation>Paso %1: se fija %2</translation>
    </message>
    <message>
        <source>%1 is the nearest open node, so its distance of %2 is final.</source>
        <translation>%1 es el nodo abierto más cercano, así que su distancia de %2 es definitiva.</translation>
    </message>
    <message>
        <source>Round %1: all arcs are tried</source>
        <translation>Ronda %1: se prueban todos los arcos</translation>
    </message>
    <message>
        <source>No distance falls, so all are final.</source>
        <translation>Ninguna distancia baja, así que todas son definitivas.</translation>
    </message>
    <message>
        <source>Pick a node whose distance falls in the next round.</source>
        <translation>Elija un nodo cuya distancia baje en la próxima ronda.</translation>
    </message>
    <message>
        <source>No arc gives %1 a shorter distance yet.</source>
        <translation>Ningún arco da todavía a %1 una distancia menor.</translation>
    </message>
    <message>
        <source>The distance of %1 falls to %2.</source>
        <translation>La distancia de %1 baja a %2.</translation>
    </message>
    <message>
        <source>The shortest path</source>
        <translation>El camino más corto</translation>
    </message>
    <message>
        <source>The path is read backwards from its end, along the arcs that gave the distances.</source>
        <translation>El camino se lee hacia atrás desde su final, por los arcos que dieron las distancias.</translation>
    </message>
    <message>
        <source>The arc from %1 gives %2 its %3.</source>
        <translation>El arco desde %1 da a %2 su %3.</translation>
    </message>
    <message>
        <source>No arc from %1 gave %2 its %3.</source>
        <translation>Ningún arco desde %1 dio a %2 su %3.</translation>
    </message>
    <message>
        <source>%1 has the length %2.</source>
        <translation>%1 tiene longitud %2.</translation>
    </message>
    <message>
        <source>There is no path</source>
        <translation>No hay camino</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sin solución</translation>
    </message>
    <message>
        <source>No arcs lead from %1 to %2.</source>
        <translation>Ningún arco lleva de %1 a %2.</translation>
    </message>
    <message>
        <source>A negative cycle</source>
        <translation>Un ciclo negativo</translation>
    </message>
    <message>
        <source>%1 has the length %2, and flow can go round it any number of times.</source>
        <translation>%1 tiene longitud %2, y el flujo puede recorrerlo cuantas veces quiera.</translation>
    </message>
    <message>
        <source>There are no steps to show, because no objective or constraint uses a variable.</source>
        <translation>No hay pasos que mostrar, porque ningún objetivo ni restricción usa una variable.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 variables; this model has %2. Try it with less data.</source>
        <translation>Los pasos se muestran con hasta %1 variables; este modelo tiene %2. Pruebe con menos datos.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 constraints; this model has %2. Try it with less data.</source>
        <translation>Los pasos se muestran con hasta %1 restricciones; este modelo tiene %2. Pruebe con menos datos.</translation>
    </message>
    <message>
        <source>The Hungarian method does not apply to this model.</source>
        <translation>El método húngaro no se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The shortest path method does not apply to this model.</source>
        <translation>El método del camino más corto no se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The maximum flow method does not apply to this model.</source>
        <translation>El método del flujo máximo no se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The critical path method does not apply to this model.</source>
        <translation>El método de la ruta crítica no se aplica a este modelo.</translation>
    </message>
    <message>
        <source>The transportation method does not apply to this model.</source>
        <translation>El método del transporte no se aplica a este modelo.</translation>
    </message>
    <message>
        <source>%1 (x)</source>
        <translation>%1 (x)</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Su turno</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>Es %1.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 es %2.</translation>
    </message>
    <message>
        <source>In %1, %2 has the coefficient %3 and %4 has %5. This method needs constraints that only add and subtract variables.</source>
        <translation>En %1, %2 tiene el coeficiente %3 y %4 tiene %5. Este método necesita restricciones que solo sumen y resten variables.</translation>
    </message>
    <message>
        <source>%1 has no variable in it and cannot hold, so there is no solution.</source>
        <translation>%1 no contiene ninguna variable y no puede cumplirse, así que no hay solución.</translation>
    </message>
    <message>
        <source>The model has integer variables, but the limit of %1 is not whole. This method gives whole values only when all limits are whole.</source>
        <translation>El modelo tiene variables enteras, pero el límite de %1 no es entero. Este método solo da valores enteros si todos los límites lo son.</translation>
    </message>
    <message>
        <source>%1 may be negative. This method needs it declared with &gt;= 0.</source>
        <translation>%1 puede ser negativa. Este método necesita que se declare con &gt;= 0.</translation>
    </message>
    <message>
        <source>%1 must be at least %2. This method needs variables that may be 0.</source>
        <translation>%1 debe ser al menos %2. Este método necesita variables que puedan ser 0.</translation>
    </message>
    <message>
        <source>The bounds of %1 leave it no value, so there is no solution.</source>
        <translation>Las cotas de %1 no le dejan ningún valor, así que no hay solución.</translation>
    </message>
    <message>
        <source>Dummy</source>
        <translation>Ficticio</translation>
    </message>
    <message>
        <source>The constraints leave room on both sides. So a dummy column takes what the rows have to spare, and a dummy row makes up what the columns do not get.</source>
        <translation>Las restricciones dejan margen en ambos lados. Por eso una columna ficticia toma lo que sobra en las filas, y una fila ficticia suple lo que no reciben las columnas.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy column takes the other %3.</source>
        <translation>Las filas suman %1 y las columnas %2, así que una columna ficticia toma el resto, %3.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy row gives the other %3.</source>
        <translation>Las filas suman %1 y las columnas %2, así que una fila ficticia aporta el resto, %3.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy&apos;s %1. The steps find the best plan that would. To allow it, write constraints such as %2 with &lt;=, and those of the other side with =.</source>
        <translation>El modelo no permite la cantidad ficticia de %1. Los pasos hallan el mejor plan que la permitiría. Para permitirla, escriba las restricciones como %2 con &lt;=, y las del otro lado con =.</translation>
    </message>
    <message>
        <source>Nothing really moves there, so its cells cost 0.</source>
        <translation>Allí no se mueve nada en realidad, así que sus celdas cuestan 0.</translation>
    </message>
    <message>
        <source>Each of its cells has the cost of the best thing that the model allows for such a unit: to leave it, or to send it where more is welcome.</source>
        <translation>Cada una de sus celdas tiene el coste de lo mejor que el modelo permite para esa unidad: dejarla, o enviarla donde se admite más.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 has an upper limit. The table needs one side with &lt;= or =.</source>
        <translation>Ni %1 ni %2 tienen límite superior. La tabla necesita un lado con &lt;= o =.</translation>
    </message>
    <message>
        <source>Which cell is filled next?</source>
        <translation>¿Qué celda se llena ahora?</translation>
    </message>
    <message>
        <source>%1 is the top left cell of those that are open.</source>
        <translation>%1 es la celda superior izquierda de las abiertas.</translation>
    </message>
    <message>
        <source>%1 is a cheapest open cell, at %2.</source>
        <translation>%1 es una celda abierta de menor coste, con %2.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2 − %3 = %4, and its cheapest cell is %5.</source>
        <translation>%1 tiene la mayor penalización, %2 − %3 = %4, y su celda más barata es %5.</translation>
    </message>
    <message>
        <source>%1 lies in a line that is crossed out.</source>
        <translation>%1 está en una línea tachada.</translation>
    </message>
    <message>
        <source>There is an open cell above %1 or to its left. This rule ignores the costs.</source>
        <translation>Hay una celda abierta encima o a la izquierda de %1. Esta regla ignora los costes.</translation>
    </message>
    <message>
        <source>%1 costs %2, and there is a cheaper open cell.</source>
        <translation>%1 cuesta %2, y hay una celda abierta más barata.</translation>
    </message>
    <message>
        <source>The rule allows %1.</source>
        <translation>La regla permite %1.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, but %2 is not its cheapest open cell.</source>
        <translation>%1 tiene la mayor penalización, pero %2 no es su celda abierta más barata.</translation>
    </message>
    <message>
        <source>Neither the row nor the column of %1 has the largest penalty.</source>
        <translation>Ni la fila ni la columna de %1 tienen la mayor penalización.</translation>
    </message>
    <message>
        <source>How much does %1 get?</source>
        <translation>¿Cuánto recibe %1?</translation>
    </message>
    <message>
        <source>Compare what its row and its column have left.</source>
        <translation>Compare lo que les queda a su fila y a su columna.</translation>
    </message>
    <message>
        <source>It gets min(%1, %2) = %3.</source>
        <translation>Recibe min(%1, %2) = %3.</translation>
    </message>
    <message>
        <source>That completes the first plan. It costs %1.</source>
        <translation>Con ello se completa el primer plan. Cuesta %1.</translation>
    </message>
    <message>
        <source>%1 has nothing left, and is crossed out.</source>
        <translation>A %1 no le queda nada, y se tacha.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Degeneración</translation>
    </message>
    <message>
        <source>The row and the column are used up together. Only one is crossed out, and the other will get a cell with 0, because the test of the plan needs %1 cells in use.</source>
        <translation>La fila y la columna se agotan a la vez. Solo se tacha una, y la otra recibirá una celda con 0, porque la prueba del plan necesita %1 celdas en uso.</translation>
    </message>
    <message>
        <source>North-west corner: cell %1</source>
        <translation>Esquina noroeste: celda %1</translation>
    </message>
    <message>
        <source>Least cost: cell %1</source>
        <translation>Coste mínimo: celda %1</translation>
    </message>
    <message>
        <source>Vogel&apos;s method: cell %1</source>
        <translation>Método de Vogel: celda %1</translation>
    </message>
    <message>
        <source>The first plan starts at the top left, and gives each cell as much as it can take.</source>
        <translation>El primer plan empieza arriba a la izquierda y da a cada celda todo lo que admite.</translation>
    </message>
    <message>
        <source>The first plan takes the cheapest open cell each time, and gives it as much as it can take.</source>
        <translation>El primer plan toma cada vez la celda abierta más barata y le da todo lo que admite.</translation>
    </message>
    <message>
        <source>A line&apos;s penalty is the difference between its two cheapest open cells. The line with the largest penalty gets its cheapest cell first.</source>
        <translation>La penalización de una línea es la diferencia entre sus dos celdas abiertas más baratas. La línea con mayor penalización recibe primero su celda más barata.</translation>
    </message>
    <message>
        <source>Still left</source>
        <translation>Queda</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Penalización</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Restado</translation>
    </message>
    <message>
        <source>Reducing the rows</source>
        <translation>Reducción de las filas</translation>
    </message>
    <message>
        <source>Reducing the columns</source>
        <translation>Reducción de las columnas</translation>
    </message>
    <message>
        <source>Each row&apos;s least number is taken from the whole row. Every assignment uses each row once, so the best one stays the best.</source>
        <translation>El menor número de cada fila se resta de toda la fila. Toda asignación usa cada fila una vez, así que la mejor sigue siendo la mejor.</translation>
    </message>
    <message>
        <source>The same is done for each column.</source>
        <translation>Se hace lo mismo con cada columna.</translation>
    </message>
    <message>
        <source>Here the least is 0 in each, so nothing changes.</source>
        <translation>Aquí el menor es 0 en todas, así que nada cambia.</translation>
    </message>
    <message>
        <source>%1 is covered already.</source>
        <translation>%1 ya está cubierta.</translation>
    </message>
    <message>
        <source>A cover with the fewest lines goes through %1.</source>
        <translation>Una cobertura con el mínimo de líneas pasa por %1.</translation>
    </message>
    <message>
        <source>With a line through %1, the zeros would need more lines than they do without it.</source>
        <translation>Con una línea por %1, los ceros necesitarían más líneas que sin ella.</translation>
    </message>
    <message>
        <source>Round %1: covering the zeros</source>
        <translation>Ronda %1: cubrir los ceros</translation>
    </message>
    <message>
        <source>All zeros are covered with as few lines as possible.</source>
        <translation>Se cubren todos los ceros con el menor número posible de líneas.</translation>
    </message>
    <message>
        <source>Which row or column gets the next line? Pick its name.</source>
        <translation>¿Qué fila o columna recibe la siguiente línea? Elija su nombre.</translation>
    </message>
    <message>
        <source>It takes %1, which is fewer than the %2 rows. So the zeros do not hold a whole assignment yet.</source>
        <translation>El número es %1, menos que las %2 filas. Así que los ceros aún no contienen una asignación completa.</translation>
    </message>
    <message>
        <source>It takes %1, as many as the %2 rows. So the zeros hold a whole assignment.</source>
        <translation>El número es %1, tantas como las %2 filas. Así que los ceros contienen una asignación completa.</translation>
    </message>
    <message>
        <source>Round %1: a new zero</source>
        <translation>Ronda %1: un nuevo cero</translation>
    </message>
    <message>
        <source>What does the number at %1 become?</source>
        <translation>¿En qué se convierte el número de %1?</translation>
    </message>
    <message>
        <source>Where two lines cross, the least uncovered number is added.</source>
        <translation>Donde se cruzan dos líneas se suma el menor número sin cubrir.</translation>
    </message>
    <message>
        <source>Which number is taken from the uncovered cells?</source>
        <translation>¿Qué número se resta de las celdas sin cubrir?</translation>
    </message>
    <message>
        <source>Taking %1 would make a smaller uncovered number negative.</source>
        <translation>Restar %1 haría negativo un número menor sin cubrir.</translation>
    </message>
    <message>
        <source>No uncovered number is less than %1.</source>
        <translation>Ningún número sin cubrir es menor que %1.</translation>
    </message>
    <message>
        <source>The least uncovered number was %1, at %2.</source>
        <translation>El menor número sin cubrir era %1, en %2.</translation>
    </message>
    <message>
        <source>It is taken from each uncovered cell, and added where two lines cross. The other cells stay as they are.</source>
        <translation>Se resta de cada celda sin cubrir y se suma donde se cruzan dos líneas. Las demás celdas quedan igual.</translation>
    </message>
    <message>
        <source>The row or the column of %1 has its partner already.</source>
        <translation>La fila o la columna de %1 ya tiene pareja.</translation>
    </message>
    <message>
        <source>%1 is not a zero.</source>
        <translation>%1 no es un cero.</translation>
    </message>
    <message>
        <source>After %1, the other zeros could not pair all that is left. Start with a line that has only one free zero.</source>
        <translation>Tras %1, los demás ceros no podrían emparejar todo lo que queda. Empiece por una línea con un solo cero libre.</translation>
    </message>
    <message>
        <source>%1 is part of a whole assignment.</source>
        <translation>%1 forma parte de una asignación completa.</translation>
    </message>
    <message>
        <source>The assignment</source>
        <translation>La asignación</translation>
    </message>
    <message>
        <source>One zero is chosen in each row and each column. No number is negative, so no assignment is better.</source>
        <translation>Se elige un cero en cada fila y cada columna. Ningún número es negativo, así que ninguna asignación es mejor.</translation>
    </message>
    <message>
        <source>Which zero is chosen next?</source>
        <translation>¿Qué cero se elige ahora?</translation>
    </message>
    <message>
        <source>Which cell should enter the plan?</source>
        <translation>¿Qué celda debe entrar en el plan?</translation>
    </message>
    <message>
        <source>%1(%2)</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>Round %1: prices</source>
        <translation>Ronda %1: precios</translation>
    </message>
    <message>
        <source>Each row gets a price u and each column a price v, so that u + v is the cost of each cell in use. The first row&apos;s price is set to 0.</source>
        <translation>Cada fila recibe un precio u y cada columna un precio v, de modo que u + v sea el coste de cada celda en uso. El precio de la primera fila se fija en 0.</translation>
    </message>
    <message>
        <source>What is %1?</source>
        <translation>¿Cuánto vale %1?</translation>
    </message>
    <message>
        <source>In the marked cell, u + v must equal the cost.</source>
        <translation>En la celda marcada, u + v debe ser igual al coste.</translation>
    </message>
    <message>
        <source>%1 gives %2 = %3 − %4 = %5.</source>
        <translation>%1 da %2 = %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>Round %1: the test</source>
        <translation>Ronda %1: la prueba</translation>
    </message>
    <message>
        <source>By how much would one unit in %1 change the plan&apos;s cost?</source>
        <translation>¿Cuánto cambiaría el coste del plan una unidad en %1?</translation>
    </message>
    <message>
        <source>Take its row&apos;s u and its column&apos;s v from its cost.</source>
        <translation>Reste de su coste la u de su fila y la v de su columna.</translation>
    </message>
    <message>
        <source>The prices u and v are found again for the new plan.</source>
        <translation>Los precios u y v se hallan de nuevo para el nuevo plan.</translation>
    </message>
    <message>
        <source>Each empty cell shows cost − u − v in parentheses. That is how much one unit sent there would change the plan&apos;s cost.</source>
        <translation>Cada celda vacía muestra coste − u − v entre paréntesis. Es lo que cambiaría el coste del plan al enviar allí una unidad.</translation>
    </message>
    <message>
        <source>There is a negative one, so the method goes on.</source>
        <translation>Hay uno negativo, así que el método continúa.</translation>
    </message>
    <message>
        <source>None is negative, so no plan is cheaper.</source>
        <translation>Ninguno es negativo, así que ningún plan es más barato.</translation>
    </message>
    <message>
        <source>%1 is in the plan already.</source>
        <translation>%1 ya está en el plan.</translation>
    </message>
    <message>
        <source>Each unit in %1 would add %2 to the cost. Look for a negative number.</source>
        <translation>Cada unidad en %1 sumaría %2 al coste. Busque un número negativo.</translation>
    </message>
    <message>
        <source>Each unit in %1 saves %2.</source>
        <translation>Cada unidad en %1 ahorra %2.</translation>
    </message>
    <message>
        <source>Round %1: the loop</source>
        <translation>Ronda %1: el circuito</translation>
    </message>
    <message>
        <source>%1 enters, with %2 − %3 − %4 = %5.</source>
        <translation>Entra %1, con %2 − %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>A loop leads from it along rows and columns, and turns only at cells in use. Its corners gain and lose in turn, so that every line keeps its total.</source>
        <translation>Un circuito parte de ella por filas y columnas, y solo gira en celdas en uso. Sus esquinas ganan y pierden por turnos, de modo que cada línea conserva su total.</translation>
    </message>
    <message>
        <source>The loop turns at %1.</source>
        <translation>El circuito gira en %1.</translation>
    </message>
    <message>
        <source>%1 is not in use, so the loop cannot turn there.</source>
        <translation>%1 no está en uso, así que el circuito no puede girar ahí.</translation>
    </message>
    <message>
        <source>The loop goes along a row and a column in turn, so %1 cannot come after %2.</source>
        <translation>El circuito va por una fila y una columna por turnos, así que %1 no puede seguir a %2.</translation>
    </message>
    <message>
        <source>From %1, no cells in use lead back to the start.</source>
        <translation>Desde %1, ninguna celda en uso lleva de vuelta al inicio.</translation>
    </message>
    <message>
        <source>Where does the loop turn next?</source>
        <translation>¿Dónde gira ahora el circuito?</translation>
    </message>
    <message>
        <source>%1 loses nothing. Look at the corners with a minus.</source>
        <translation>%1 no pierde nada. Mire las esquinas con un signo menos.</translation>
    </message>
    <message>
        <source>Moving the %2 of %1 would take another corner below 0.</source>
        <translation>Mover la cantidad %2 de %1 dejaría otra esquina por debajo de 0.</translation>
    </message>
    <message>
        <source>No corner with a minus has less than %1.</source>
        <translation>Ninguna esquina con signo menos tiene menos que %1.</translation>
    </message>
    <message>
        <source>Which cell leaves the plan?</source>
        <translation>¿Qué celda sale del plan?</translation>
    </message>
    <message>
        <source>Round %1: the new plan</source>
        <translation>Ronda %1: el nuevo plan</translation>
    </message>
    <message>
        <source>The corners with a minus allow min(%1) = %2 to move round the loop, and %3 leaves the plan.</source>
        <translation>Las esquinas con signo menos permiten mover min(%1) = %2 por el circuito, y %3 sale del plan.</translation>
    </message>
    <message>
        <source>That saves %1 × %2 = %3, so the plan now costs %4.</source>
        <translation>Eso ahorra %1 × %2 = %3, así que el plan cuesta ahora %4.</translation>
    </message>
    <message>
        <source>Nothing moves, but another cell is in use, and so the prices change.</source>
        <translation>Nada se mueve, pero hay otra celda en uso, y por eso cambian los precios.</translation>
    </message>
    <message>
        <source>Several corners reach 0 together. Only one leaves, and the others stay in use with 0.</source>
        <translation>Varias esquinas llegan a 0 a la vez. Solo sale una, y las demás siguen en uso con 0.</translation>
    </message>
    <message>
        <source>The best plan</source>
        <translation>El mejor plan</translation>
    </message>
    <message>
        <source>Several optima</source>
        <translation>Varios óptimos</translation>
    </message>
    <message>
        <source>%1 could enter without changing the cost.</source>
        <translation>%1 podría entrar sin cambiar el coste.</translation>
    </message>
    <message>
        <source>The limit of %1 is %2. In an assignment, each row or each column takes 1.</source>
        <translation>El límite de %1 es %2. En una asignación, cada fila o cada columna toma 1.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 rows and %1 columns; this table has %2 and %3. Try it with less data.</source>
        <translation>Los pasos se muestran con hasta %1 filas y %1 columnas; esta tabla tiene %2 y %3. Pruebe con menos datos.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The problem as a table</source>
        <translation>El problema como tabla</translation>
    </message>
    <message>
        <source>Each row is a constraint such as %1, and each column is one such as %2. A cell is the variable that stands in both.</source>
        <translation>Cada fila es una restricción como %1, y cada columna una como %2. Una celda es la variable que aparece en ambas.</translation>
    </message>
    <message>
        <source>The number in a cell&apos;s corner is what each unit there adds to %1.</source>
        <translation>El número en la esquina de una celda es lo que cada unidad allí suma a %1.</translation>
    </message>
    <message>
        <source>The number in a cell is what that pair adds to %1.</source>
        <translation>El número de una celda es lo que esa pareja suma a %1.</translation>
    </message>
    <message>
        <source>A pair that the model does not allow gets M, a number so large that the method avoids the cell if it can.</source>
        <translation>Una pareja que el modelo no permite recibe M, un número tan grande que el método evita la celda si puede.</translation>
    </message>
    <message>
        <source>Supply and demand both add up to %1.</source>
        <translation>Tanto la oferta como la demanda suman %1.</translation>
    </message>
    <message>
        <source>Balancing the table</source>
        <translation>Equilibrar la tabla</translation>
    </message>
    <message>
        <source>A line that takes several partners is repeated, once for each.</source>
        <translation>Una línea que toma varias parejas se repite, una vez por cada una.</translation>
    </message>
    <message>
        <source>From a maximum to a minimum</source>
        <translation>De un máximo a un mínimo</translation>
    </message>
    <message>
        <source>The method minimizes, so each number is taken from the largest, %1. A cell now shows what is lost by using it, and the plan that loses least makes %2 greatest.</source>
        <translation>El método minimiza, así que cada número se resta del mayor, %1. Una celda muestra ahora lo que se pierde al usarla, y el plan que menos pierde hace máximo %2.</translation>
    </message>
    <message>
        <source>Even the best plan uses %1, which the model does not allow.</source>
        <translation>Incluso el mejor plan usa %1, que el modelo no permite.</translation>
    </message>
    <message>
        <source>In the model&apos;s variables: %1.</source>
        <translation>En las variables del modelo: %1.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy. If it did, %1 would be %2.</source>
        <translation>El modelo no permite la línea ficticia. Si lo hiciera, %1 sería %2.</translation>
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
        <translation>%1 suma %2 pero resta %3. Una oferta o una demanda solo suma lo que se envía.</translation>
    </message>
    <message>
        <source>%1 stands in %2 constraints. A route stands in two: that of its source and that of its destination.</source>
        <translation>%1 aparece en %2 restricciones. Una ruta aparece en dos: la de su origen y la de su destino.</translation>
    </message>
    <message>
        <source>No variable stands in two constraints, so nothing is sent from a source to a destination.</source>
        <translation>Ninguna variable aparece en dos restricciones, así que no se envía nada de un origen a un destino.</translation>
    </message>
    <message>
        <source>The constraints do not divide into sources and destinations: %1 joins %2 and %3, which would be on the same side.</source>
        <translation>Las restricciones no se dividen en orígenes y destinos: %1 une %2 y %3, que estarían en el mismo lado.</translation>
    </message>
    <message>
        <source>%1 cannot hold with amounts of 0 or more, so there is no solution.</source>
        <translation>%1 no puede cumplirse con cantidades de 0 o más, así que no hay solución.</translation>
    </message>
    <message>
        <source>%1 has two limits. The table has room for one.</source>
        <translation>%1 tiene dos límites. En la tabla cabe uno.</translation>
    </message>
    <message>
        <source>%1 may be at most %2. The table has no room for a limit on one route.</source>
        <translation>%1 puede ser como mucho %2. En la tabla no cabe un límite para una sola ruta.</translation>
    </message>
    <message>
        <source>Nothing limits %1, and each unit of it improves the objective.</source>
        <translation>Nada limita %1, y cada unidad mejora el objetivo.</translation>
    </message>
    <message>
        <source>%1 and %2 both join %3 and %4. The table has one cell for each pair.</source>
        <translation>%1 y %2 unen ambas %3 y %4. La tabla tiene una celda por pareja.</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>%1 decides which variables, constraints or bounds there are, so no tableau can follow it.</source>
        <translation>%1 decide qué variables, restricciones o cotas hay, así que ninguna tabla puede seguirlo.</translation>
    </message>
    <message>
        <source>%1 multiplies a variable in %2. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 multiplica una variable en %2. El óptimo es entonces una curva, y no está hecho de tramos rectos.</translation>
    </message>
    <message>
        <source>The limits and costs are not linear in %1.</source>
        <translation>Los límites y los coeficientes del objetivo no son lineales en %1.</translation>
    </message>
    <message>
        <source>The model cannot be generated with another value of %1.</source>
        <translation>El modelo no se puede generar con otro valor de %1.</translation>
    </message>
    <message>
        <source>%1 changes both costs and limits. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 cambia tanto coeficientes del objetivo como límites. El óptimo es entonces una curva, y no está hecho de tramos rectos.</translation>
    </message>
    <message>
        <source>Whatever %1 is, the problem is infeasible or unbounded.</source>
        <translation>Valga lo que valga %1, el problema es infactible o no acotado.</translation>
    </message>
    <message>
        <source>What if %1 changes?</source>
        <translation>¿Y si cambia %1?</translation>
    </message>
    <message>
        <source>Write %1 for %2, which is %3 in the model.</source>
        <translation>Escribimos %1 por %2, que en el modelo vale %3.</translation>
    </message>
    <message>
        <source>No limit and no cost depends on it.</source>
        <translation>Ningún límite ni coeficiente del objetivo depende de él.</translation>
    </message>
    <message>
        <source>The costs that depend on it are: %1.</source>
        <translation>Los coeficientes del objetivo que dependen de él son: %1.</translation>
    </message>
    <message>
        <source>The limits that depend on it are: %1.</source>
        <translation>Los límites que dependen de él son: %1.</translation>
    </message>
    <message>
        <source>That was found by generating the model at other values (%1 of them), and is taken to hold for all.</source>
        <translation>Eso se halló generando el modelo con otros valores (%1 en total), y se supone válido para todos.</translation>
    </message>
    <message>
        <source>The optimum is linear in %1 for as long as one basis stays optimal. At each breakpoint, a pivot leads to the next basis.</source>
        <translation>El óptimo es lineal en %1 mientras una base siga siendo óptima. En cada punto de quiebre, un pivote lleva a la base siguiente.</translation>
    </message>
    <message>
        <source>The last tableau at %1 = %2</source>
        <translation>La última tabla en %1 = %2</translation>
    </message>
    <message>
        <source>Back at %1 = %2, to go down</source>
        <translation>De vuelta en %1 = %2, para bajar</translation>
    </message>
    <message>
        <source>The model&apos;s own value has no optimum. This is the nearest that has one.</source>
        <translation>El valor del modelo no tiene óptimo. Este es el más cercano que lo tiene.</translation>
    </message>
    <message>
        <source>With this basis, %1 is %2 at %3.</source>
        <translation>Con esta base, %1 es %2 en %3.</translation>
    </message>
    <message>
        <source>It stays optimal while no entry of the objective&apos;s row changes its sign.</source>
        <translation>Sigue siendo óptima mientras ningún coeficiente de la fila del objetivo cambie de signo.</translation>
    </message>
    <message>
        <source>It stays optimal while no value becomes negative.</source>
        <translation>Sigue siendo óptima mientras ningún valor se haga negativo.</translation>
    </message>
    <message>
        <source>No further breakpoint</source>
        <translation>No hay más puntos de quiebre</translation>
    </message>
    <message>
        <source>This equation and some others follow from each other, so its limit cannot change alone.</source>
        <translation>Esta ecuación y otras se deducen unas de otras, así que su límite no puede cambiar solo.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 rises, so this basis stays optimal for ever.</source>
        <translation>Nada cambia de signo al subir %1, así que esta base es óptima para siempre.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 falls, so this basis stays optimal for ever.</source>
        <translation>Nada cambia de signo al bajar %1, así que esta base es óptima para siempre.</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 up</source>
        <translation>La base siguiente, de %1 = %2 hacia arriba</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 down</source>
        <translation>La base siguiente, de %1 = %2 hacia abajo</translation>
    </message>
    <message>
        <source>The first to fail is that of %1: %2 holds only for %3.</source>
        <translation>La primera condición que falla es la de %1: %2 solo se cumple para %3.</translation>
    </message>
    <message>
        <source>Your turn: where is the next breakpoint?</source>
        <translation>Su turno: ¿dónde está el siguiente punto de quiebre?</translation>
    </message>
    <message>
        <source>Up to which %1 does this basis stay optimal?</source>
        <translation>¿Hasta qué %1, subiendo, sigue siendo óptima esta base?</translation>
    </message>
    <message>
        <source>Down to which %1 does this basis stay optimal?</source>
        <translation>¿Hasta qué %1, bajando, sigue siendo óptima esta base?</translation>
    </message>
    <message>
        <source>Look at %1, which needs %2.</source>
        <translation>Fíjese en %1, que necesita %2.</translation>
    </message>
    <message>
        <source>A breakpoint at %1 = %2</source>
        <translation>Un punto de quiebre en %1 = %2</translation>
    </message>
    <message>
        <source>Beyond it %1 improves %2, and nothing limits it.</source>
        <translation>Más allá, %1 mejora %2 y nada la limita.</translation>
    </message>
    <message>
        <source>Beyond it %1 is negative, and no variable raises it.</source>
        <translation>Más allá, %1 es negativa y ninguna variable la aumenta.</translation>
    </message>
    <message>
        <source>So %1 enters, and by the ratio test %2 leaves.</source>
        <translation>Así que entra %1 y, por la prueba del cociente, sale %2.</translation>
    </message>
    <message>
        <source>So %2 leaves, and by the dual ratio test %1 enters.</source>
        <translation>Así que sale %2 y, por la prueba dual del cociente, entra %1.</translation>
    </message>
    <message>
        <source>This basis goes no further than where it began.</source>
        <translation>Esta base no llega más allá de donde empezó.</translation>
    </message>
    <message>
        <source>Between two breakpoints the plan stays as it is, and only its worth changes.</source>
        <translation>Entre dos puntos de quiebre el plan no cambia; solo cambia su valor.</translation>
    </message>
    <message>
        <source>Between two breakpoints the shadow prices stay as they are, and give the slope.</source>
        <translation>Entre dos puntos de quiebre los precios sombra no cambian, y dan la pendiente.</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Puntos de quiebre</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>No hay ninguno.</translation>
    </message>
    <message>
        <source>There are too many pivots, so the outer pieces are missing.</source>
        <translation>Hay demasiados pivotes, así que faltan los tramos exteriores.</translation>
    </message>
    <message>
        <source>A sweep can still solve the model for each of some values.</source>
        <translation>Un barrido aún puede resolver el modelo para varios valores.</translation>
    </message>
    <message>
        <source>No exact analysis</source>
        <translation>Sin análisis exacto</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Row operation</source>
        <translation>Operación de fila</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Non-basic</source>
        <translation>No básica</translation>
    </message>
    <message>
        <source>In the row of %1</source>
        <translation>En la fila de %1</translation>
    </message>
    <message>
        <source>Your turn: entry %1 of %2</source>
        <translation>Su turno: casilla %1 de %2</translation>
    </message>
    <message>
        <source>What does the new row %1 have under %2?</source>
        <translation>¿Qué tiene la nueva fila %1 bajo %2?</translation>
    </message>
    <message>
        <source>What is the value of the new row %1?</source>
        <translation>¿Cuál es el valor de la nueva fila %1?</translation>
    </message>
    <message>
        <source>Divide the old entry by the pivot: %1.</source>
        <translation>Divida el número anterior por el pivote: %1.</translation>
    </message>
    <message>
        <source>From the old entry, take the row&apos;s entry in the pivot&apos;s column times the entry of the pivot&apos;s new row: %1.</source>
        <translation>Al número anterior réstele el de esa fila en la columna pivote por el de la nueva fila pivote: %1.</translation>
    </message>
    <message>
        <source>Nothing limits %1, but that proves nothing while an artificial variable is above 0. Take a variable that gains a multiple of M.</source>
        <translation>Nada limita %1, pero eso no prueba nada mientras una variable artificial sea mayor que 0. Tome una variable que gane un múltiplo de M.</translation>
    </message>
    <message>
        <source>%1 has a 0 in the objective, so raising it would not change %2.</source>
        <translation>%1 tiene un 0 en el objetivo, así que aumentarla no cambiaría %2.</translation>
    </message>
    <message>
        <source>Each unit of %1 would lower %2 by %3, and the aim is to raise it.</source>
        <translation>Cada unidad de %1 reduciría %2 en %3, y se busca lo contrario.</translation>
    </message>
    <message>
        <source>Each unit of %1 would raise %2 by %3, and the aim is to lower it.</source>
        <translation>Cada unidad de %1 aumentaría %2 en %3, y se busca lo contrario.</translation>
    </message>
    <message>
        <source>%1 does not change as %2 grows, so it sets no limit. A pivot cannot be 0.</source>
        <translation>%1 no cambia al crecer %2, así que no pone ningún límite. Un pivote no puede ser 0.</translation>
    </message>
    <message>
        <source>%1 rises as %2 grows, so it sets no limit. Only a variable that falls can leave.</source>
        <translation>%1 aumenta al crecer %2, así que no pone ningún límite. Solo puede salir una variable que disminuya.</translation>
    </message>
    <message>
        <source>%1 reaches 0 only when %2 is %3. By then %4 would be %5, which is infeasible. Look for the least ratio.</source>
        <translation>%1 llega a 0 solo cuando %2 vale %3. Para entonces %4 valdría %5, lo que es infactible. Busque el cociente mínimo.</translation>
    </message>
    <message>
        <source>%1 is %2, which is allowed. In the dual method, a variable leaves because it is negative.</source>
        <translation>%1 vale %2, lo que está permitido. En el método dual, una variable sale porque es negativa.</translation>
    </message>
    <message>
        <source>%1 has no effect on %2, so it cannot bring it up to 0. A pivot cannot be 0.</source>
        <translation>%1 no influye en %2, así que no puede subirla hasta 0. Un pivote no puede ser 0.</translation>
    </message>
    <message>
        <source>%1 would make %2 more negative still. Only a variable that raises it can enter.</source>
        <translation>%1 haría que %2 fuera aún más negativa. Solo puede entrar una variable que la aumente.</translation>
    </message>
    <message>
        <source>The ratio of %1 is %2, which is not the least. Afterwards %3 could improve %4, so the basis would not be dual feasible.</source>
        <translation>El cociente de %1 es %2, que no es el mínimo. Después %3 podría mejorar %4, así que la base no sería dual factible.</translation>
    </message>
    <message>
        <source>Your turn: which variable enters?</source>
        <translation>Su turno: ¿qué variable entra?</translation>
    </message>
    <message>
        <source>Your turn: which variable leaves?</source>
        <translation>Su turno: ¿qué variable sale?</translation>
    </message>
    <message>
        <source>Pick the row whose variable reaches 0 first as %1 grows.</source>
        <translation>Elija la fila cuya variable llega primero a 0 al crecer %1.</translation>
    </message>
    <message>
        <source>Pick the column that raises %1 at the least loss to %2.</source>
        <translation>Elija la columna que aumenta %1 con la menor pérdida para %2.</translation>
    </message>
    <message>
        <source>Pick the row of a variable that makes the point infeasible.</source>
        <translation>Elija la fila de una variable que haga infactible el punto.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would raise %1.</source>
        <translation>Elija la columna de una variable que aumente %1.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would lower %1.</source>
        <translation>Elija la columna de una variable que reduzca %1.</translation>
    </message>
    <message>
        <source>Not that one</source>
        <translation>Esa no</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>%1 enters the basis.</source>
        <translation>%1 entra en la base.</translation>
    </message>
    <message>
        <source>%1 leaves the basis.</source>
        <translation>%1 sale de la base.</translation>
    </message>
    <message>
        <source>There is no such variable.</source>
        <translation>No existe esa variable.</translation>
    </message>
    <message>
        <source>%1 is in the basis already. Only a non-basic variable can enter.</source>
        <translation>%1 ya está en la base. Solo puede entrar una variable no básica.</translation>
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
        <translation>Todas las variables son ya no negativas.</translation>
    </message>
    <message>
        <source>The bounds are %1.</source>
        <translation>Las cotas son %1.</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Sustitución</translation>
    </message>
    <message>
        <source>At least 0</source>
        <translation>No negativas</translation>
    </message>
    <message>
        <source>The revised method keeps only B⁻¹, the inverse of the basic columns. It gives the values B⁻¹b, and with the basic costs the prices y.</source>
        <translation>El método revisado solo guarda B⁻¹, la inversa de las columnas básicas. Da los valores B⁻¹b y, con los coeficientes básicos, los precios y.</translation>
    </message>
    <message>
        <source>Below, each other variable has its cost c and its column a as the equations state them. One unit of it changes the objective by c − y a.</source>
        <translation>Debajo, cada otra variable tiene su coeficiente c y su columna a, tal como están en las ecuaciones. Una unidad de ella cambia el objetivo en c − y a.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>La primera fila tiene los términos del objetivo pasados a la izquierda, así que un coeficiente negativo en ella indica una forma de aumentarlo.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>La primera fila tiene los términos del objetivo pasados a la izquierda, así que un coeficiente positivo en ella indica una forma de reducirlo.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>La última fila tiene los términos del objetivo pasados a la izquierda, así que un coeficiente negativo en ella indica una forma de aumentarlo.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>La última fila tiene los términos del objetivo pasados a la izquierda, así que un coeficiente positivo en ella indica una forma de reducirlo.</translation>
    </message>
    <message>
        <source>The row operations that make B⁻¹a into a unit column have made the old inverse into the new one.</source>
        <translation>Las operaciones de fila que convierten B⁻¹a en una columna unitaria han convertido la inversa anterior en la nueva.</translation>
    </message>
    <message>
        <source>This is the model with its data filled in. The simplex method needs it in standard form: only equations, and every variable at least 0.</source>
        <translation>Este es el modelo con sus datos. El método símplex lo necesita en forma estándar: solo ecuaciones, y todas las variables no negativas.</translation>
    </message>
    <message>
        <source>The short names are: %1.</source>
        <translation>Los nombres cortos son: %1.</translation>
    </message>
    <message>
        <source>Standard form: the variables</source>
        <translation>Forma estándar: las variables</translation>
    </message>
    <message>
        <source>A variable with a lower bound other than 0 is measured from that bound.</source>
        <translation>Una variable con cota inferior distinta de 0 se mide desde esa cota.</translation>
    </message>
    <message>
        <source>A variable with only an upper bound is measured downwards from it.</source>
        <translation>Una variable que solo tiene cota superior se mide desde ella hacia abajo.</translation>
    </message>
    <message>
        <source>A free variable is the difference of two that are at least 0.</source>
        <translation>Una variable libre es la diferencia de dos no negativas.</translation>
    </message>
    <message>
        <source>A fixed variable is replaced by its value.</source>
        <translation>Una variable fija se reemplaza por su valor.</translation>
    </message>
    <message>
        <source>Standard form: the equations</source>
        <translation>Forma estándar: las ecuaciones</translation>
    </message>
    <message>
        <source>The upper bound of a variable becomes a constraint of its own.</source>
        <translation>La cota superior de una variable pasa a ser una restricción aparte.</translation>
    </message>
    <message>
        <source>A range becomes two constraints, one for each end.</source>
        <translation>Un rango se convierte en dos restricciones, una por cada extremo.</translation>
    </message>
    <message>
        <source>An equality is an equation already.</source>
        <translation>Una igualdad ya es una ecuación.</translation>
    </message>
    <message>
        <source>An equality becomes two constraints, one with ≥ and one with ≤.</source>
        <translation>Una igualdad se convierte en dos restricciones, una con ≥ y otra con ≤.</translation>
    </message>
    <message>
        <source>A ≤ constraint gets a slack variable s, which takes up what is left unused.</source>
        <translation>A una restricción ≤ se le suma una variable de holgura s, que recoge lo que queda sin usar.</translation>
    </message>
    <message>
        <source>A ≥ constraint has a surplus variable s subtracted, which is the excess over its limit.</source>
        <translation>A una restricción ≥ se le resta una variable de exceso s, que es lo que sobrepasa su límite.</translation>
    </message>
    <message>
        <source>Multiplying by −1 gives a positive right side, or an s with a plus, in: %1.</source>
        <translation>Al multiplicar por −1 queda un lado derecho positivo, o una s con signo más, en: %1.</translation>
    </message>
    <message>
        <source>The dual method needs every s with a plus, so these are multiplied by −1: %1.</source>
        <translation>El método dual necesita cada s con signo más, así que se multiplica por −1: %1.</translation>
    </message>
    <message>
        <source>There is no constraint, and so there is no equation.</source>
        <translation>No hay ninguna restricción, y por tanto ninguna ecuación.</translation>
    </message>
    <message>
        <source>Artificial variables</source>
        <translation>Variables artificiales</translation>
    </message>
    <message>
        <source>To start, each equation needs a variable of its own with a plus. Where no slack can serve, an artificial variable a is added.</source>
        <translation>Para empezar, cada ecuación necesita una variable propia con signo más. Donde no sirve una holgura, se añade una variable artificial a.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So phase one minimizes their sum, %1.</source>
        <translation>Las ecuaciones dicen lo mismo que el modelo solo cuando cada a vale 0. Por eso la fase 1 minimiza su suma, %1.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So each unit of an a worsens %1 by M, which is larger than any other number.</source>
        <translation>Las ecuaciones dicen lo mismo que el modelo solo cuando toda a es 0. Por eso cada unidad de una a empeora %1 en M, que es mayor que cualquier otro número.</translation>
    </message>
    <message>
        <source>Big M: the equations as they stand</source>
        <translation>M grande: las ecuaciones tal como están</translation>
    </message>
    <message>
        <source>The artificial variables and the slacks with a plus are basic. All others are 0, which is the point %1.</source>
        <translation>Las variables artificiales y las holguras con signo más son básicas. Las demás valen 0, lo que da el punto %1.</translation>
    </message>
    <message>
        <source>A basic variable must have 0 in the objective, but each a has M there.</source>
        <translation>Una variable básica debe tener 0 en el objetivo, pero cada a tiene M allí.</translation>
    </message>
    <message>
        <source>Big M: the first basis</source>
        <translation>M grande: la primera base</translation>
    </message>
    <message>
        <source>M times the row of each a was used to remove that a from the objective, so %1 starts at %2.</source>
        <translation>Se usó M veces la fila de cada a para quitar esa a del objetivo, así que %1 empieza en %2.</translation>
    </message>
    <message>
        <source>To compare two entries, look at their multiples of M first.</source>
        <translation>Para comparar dos coeficientes, mire primero sus múltiplos de M.</translation>
    </message>
    <message>
        <source>All the ranges</source>
        <translation>Todos los rangos</translation>
    </message>
    <message>
        <source>Each range holds while all other numbers stay as they are. Beyond it another basis is optimal, and parametric analysis goes on from there.</source>
        <translation>Cada rango vale mientras los demás números no cambien. Más allá es óptima otra base, y el análisis paramétrico continúa desde ahí.</translation>
    </message>
    <message>
        <source>The first basis</source>
        <translation>La base inicial</translation>
    </message>
    <message>
        <source>Each equation is solved for one basic variable, at first its slack. All other variables are non-basic, and are 0.</source>
        <translation>En cada ecuación se despeja una variable básica, al principio su holgura. Las demás variables son no básicas y valen 0.</translation>
    </message>
    <message>
        <source>No value is negative, so this is a feasible corner: %1, where %2 is %3.</source>
        <translation>Ningún valor es negativo, así que este es un vértice factible: %1, donde %2 vale %3.</translation>
    </message>
    <message>
        <source>The slacks are basic and all other variables are 0, which is the point %1.</source>
        <translation>Las holguras son básicas y las demás variables valen 0, lo que da el punto %1.</translation>
    </message>
    <message>
        <source>No variable could improve %1, so the basis is dual feasible. The dual method keeps it so, and removes negative values one by one.</source>
        <translation>Ninguna variable podría mejorar %1, así que la base es dual factible. El método dual la mantiene así, y elimina los valores negativos uno a uno.</translation>
    </message>
    <message>
        <source>The dual method must start where no variable could improve %1. Here %2 could, so a phase one comes first.</source>
        <translation>El método dual debe empezar donde ninguna variable pueda mejorar %1. Aquí %2 podría hacerlo, así que antes hace falta una fase 1.</translation>
    </message>
    <message>
        <source>No work for the dual method</source>
        <translation>El método dual no tiene nada que hacer</translation>
    </message>
    <message>
        <source>The dual method removes negative values, and there are none, so the primal method goes on from here. To see it work, try a model that minimizes a cost under ≥ constraints.</source>
        <translation>El método dual elimina valores negativos, y no hay ninguno, así que desde aquí sigue el método primal. Para verlo en acción, pruebe un modelo que minimice un costo con restricciones ≥.</translation>
    </message>
    <message>
        <source>Phase one: the first basis</source>
        <translation>Fase 1: la base inicial</translation>
    </message>
    <message>
        <source>Written in the non-basic variables, %1 starts at %2. When it is 0, the point is feasible.</source>
        <translation>En función de las variables no básicas, %1 empieza en %2. Cuando valga 0, el punto será factible.</translation>
    </message>
    <message>
        <source>Phase one: a stand-in objective</source>
        <translation>Fase 1: un objetivo provisional</translation>
    </message>
    <message>
        <source>For now %1 stands in for %2. It has the same terms, but the sign of each that could improve it is reversed.</source>
        <translation>Por ahora %1 ocupa el lugar de %2. Tiene los mismos términos, pero con el signo cambiado en los que podrían mejorar su valor.</translation>
    </message>
    <message>
        <source>That makes the basis dual feasible, so the dual method can look for a feasible corner.</source>
        <translation>Con eso la base es dual factible, y el método dual puede buscar un vértice factible.</translation>
    </message>
    <message>
        <source>An artificial variable is still basic</source>
        <translation>Una variable artificial sigue siendo básica</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before M can be dropped.</source>
        <translation>%1 es 0, pero debe salir de la base antes de poder quitar M.</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before phase two.</source>
        <translation>%1 vale 0, pero debe salir de la base antes de la fase 2.</translation>
    </message>
    <message>
        <source>Any true variable in its row can replace it without moving the point. The first is %1.</source>
        <translation>Cualquier variable no artificial de su fila puede reemplazarla sin mover el punto. La primera es %1.</translation>
    </message>
    <message>
        <source>Redundant equation</source>
        <translation>Ecuación redundante</translation>
    </message>
    <message>
        <source>Its row has no true variable left, so it follows from the others.</source>
        <translation>En su fila solo quedan variables artificiales, así que se deduce de las demás.</translation>
    </message>
    <message>
        <source>A row is dropped</source>
        <translation>Se elimina una fila</translation>
    </message>
    <message>
        <source>The row of %1 said nothing new.</source>
        <translation>La fila de %1 no decía nada nuevo.</translation>
    </message>
    <message>
        <source>M is dropped</source>
        <translation>Se quita M</translation>
    </message>
    <message>
        <source>The artificial variables are all 0 and are dropped. The corner %1 is feasible.</source>
        <translation>Todas las variables artificiales valen 0 y se eliminan. El vértice %1 es factible.</translation>
    </message>
    <message>
        <source>Phase two</source>
        <translation>Fase 2</translation>
    </message>
    <message>
        <source>No value is negative, so the corner %1 is feasible. The primal method takes over.</source>
        <translation>Ningún valor es negativo, así que el vértice %1 es factible. Continúa el método primal.</translation>
    </message>
    <message>
        <source>The true objective returns, written in the non-basic variables: %1 is %2.</source>
        <translation>Vuelve el objetivo original, en función de las variables no básicas: %1 vale %2.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 enters</source>
        <translation>Pivoteo %1: entra %2</translation>
    </message>
    <message>
        <source>Each unit of %1 raises %2 by %3.</source>
        <translation>Cada unidad de %1 aumenta %2 en %3.</translation>
    </message>
    <message>
        <source>Each unit of %1 lowers %2 by %3.</source>
        <translation>Cada unidad de %1 reduce %2 en %3.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Bland&apos;s rule would take %1.</source>
        <translation>Es una elección válida, aunque la regla de Bland tomaría %1.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Dantzig&apos;s rule would take %1.</source>
        <translation>Es una elección válida, aunque la regla de Dantzig tomaría %1.</translation>
    </message>
    <message>
        <source>No other variable improves it.</source>
        <translation>Ninguna otra variable mejora el objetivo.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it by a multiple of M.</source>
        <translation>La regla de Bland toma la primera variable que lo mejora en un múltiplo de M.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it.</source>
        <translation>La regla de Bland toma la primera variable que mejora el objetivo.</translation>
    </message>
    <message>
        <source>No other variable does as much, so Dantzig&apos;s rule takes it.</source>
        <translation>Ninguna otra variable logra tanto, así que la regla de Dantzig toma esta.</translation>
    </message>
    <message>
        <source>It is the first of those that do the most, so Dantzig&apos;s rule takes it.</source>
        <translation>Es la primera de las que más logran, así que la regla de Dantzig toma esta.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 leaves</source>
        <translation>Pivoteo %1: sale %2</translation>
    </message>
    <message>
        <source>The ratio test: as %1 grows, each basic variable that falls sets a limit, which is its value divided by its fall for each unit.</source>
        <translation>La prueba del cociente: al crecer %1, cada variable básica que disminuye pone un límite, que es su valor dividido por lo que disminuye por unidad.</translation>
    </message>
    <message>
        <source>The least is %1: there %2 is 0, so it leaves the basis.</source>
        <translation>El mínimo es %1: ahí %2 vale 0, así que sale de la base.</translation>
    </message>
    <message>
        <source>There is a tie (%1), and the first variable is taken.</source>
        <translation>Hay un empate (%1), y se toma la primera variable.</translation>
    </message>
    <message>
        <source>There is a tie (%1), so any of them may leave.</source>
        <translation>Hay un empate (%1), así que puede salir cualquiera de ellas.</translation>
    </message>
    <message>
        <source>Degenerate pivot</source>
        <translation>Pivoteo degenerado</translation>
    </message>
    <message>
        <source>%1 is 0 already, so %2 cannot grow. The basis will change, but the point will not.</source>
        <translation>%1 ya vale 0, así que %2 no puede crecer. Cambiará la base, pero no el punto.</translation>
    </message>
    <message>
        <source>Several variables reach 0 together and only one leaves, so the next basis has a basic variable that is 0.</source>
        <translation>Varias variables llegan a 0 a la vez y solo sale una, así que la base siguiente tiene una variable básica que vale 0.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that is negative.</source>
        <translation>La regla de Bland toma la primera variable negativa.</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule takes the most negative value.</source>
        <translation>La regla de Dantzig toma el valor más negativo.</translation>
    </message>
    <message>
        <source>Dual degenerate pivot</source>
        <translation>Pivoteo dual degenerado</translation>
    </message>
    <message>
        <source>The ratio is 0, so %1 will not change.</source>
        <translation>El cociente es 0, así que %1 no cambiará.</translation>
    </message>
    <message>
        <source>Dual degeneracy</source>
        <translation>Degeneración dual</translation>
    </message>
    <message>
        <source>Several variables tie for the least ratio. Those that stay non-basic will have a 0 in the objective.</source>
        <translation>Varias variables empatan en el cociente mínimo. Las que sigan siendo no básicas tendrán un 0 en el objetivo.</translation>
    </message>
    <message>
        <source>The point is %1, and %2 stays at %3.</source>
        <translation>El punto es %1, y %2 se queda en %3.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has risen from %3 to %4.</source>
        <translation>Ahora el punto es %1, y %2 subió de %3 a %4.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has fallen from %3 to %4.</source>
        <translation>Ahora el punto es %1, y %2 bajó de %3 a %4.</translation>
    </message>
    <message>
        <source>After pivot %1</source>
        <translation>Tras el pivoteo %1</translation>
    </message>
    <message>
        <source>The row of %1 was solved for %2, and then used to remove %2 from every other row.</source>
        <translation>En la fila de %1 se despejó %2, y con ella se eliminó %2 de todas las demás filas.</translation>
    </message>
    <message>
        <source>No non-basic variable improves %1, so no feasible point is better.</source>
        <translation>Ninguna variable no básica mejora %1, así que ningún punto factible es mejor.</translation>
    </message>
    <message>
        <source>No value is negative, and still no variable improves %1.</source>
        <translation>Ningún valor es negativo, y sigue sin haber una variable que mejore %1.</translation>
    </message>
    <message>
        <source>The shadow prices that are not 0 are: %1.</source>
        <translation>Los precios sombra distintos de 0 son: %1.</translation>
    </message>
    <message>
        <source>%1 could enter without changing %2, which leads to other optimal points.</source>
        <translation>%1 podría entrar sin cambiar %2, lo que lleva a otros puntos óptimos.</translation>
    </message>
    <message>
        <source>%1 is basic and yet 0, so other shadow prices may fit as well.</source>
        <translation>%1 es básica y sin embargo vale 0, así que también pueden servir otros precios sombra.</translation>
    </message>
    <message>
        <source>No variable leaves</source>
        <translation>No sale ninguna variable</translation>
    </message>
    <message>
        <source>As %1 grows, no basic variable falls, so the ratio test finds no limit.</source>
        <translation>Al crecer %1, ninguna variable básica disminuye, así que la prueba del cociente no encuentra límite.</translation>
    </message>
    <message>
        <source>%1 improves without end from the point %2, along the direction %3.</source>
        <translation>%1 mejora sin fin desde el punto %2, en la dirección %3.</translation>
    </message>
    <message>
        <source>No point within the variables&apos; bounds satisfies all of: %1.</source>
        <translation>Ningún punto dentro de las cotas de las variables cumple a la vez: %1.</translation>
    </message>
    <message>
        <source>M stays in the objective</source>
        <translation>M se queda en el objetivo</translation>
    </message>
    <message>
        <source>No variable improves %1 by a multiple of M, yet it is %2. So the equations cannot hold without an artificial variable.</source>
        <translation>Ninguna variable mejora %1 en un múltiplo de M, pero vale %2. Así que las ecuaciones no se cumplen sin una variable artificial.</translation>
    </message>
    <message>
        <source>Phase one fails</source>
        <translation>La fase 1 falla</translation>
    </message>
    <message>
        <source>No variable lowers %1 any further, yet it is %2 and not 0. So the equations cannot hold without an artificial variable.</source>
        <translation>Ninguna variable reduce más %1, que vale %2 y no 0. Por tanto, las ecuaciones no pueden cumplirse sin una variable artificial.</translation>
    </message>
    <message>
        <source>The same basis again</source>
        <translation>Otra vez la misma base</translation>
    </message>
    <message>
        <source>The last %1 pivots were all degenerate, and have led back to the basis that they began with.</source>
        <translation>Los últimos %1 pivoteos fueron todos degenerados, y han vuelto a la base de la que partieron.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Ciclado</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule would repeat these pivots for ever. Bland&apos;s rule never cycles.</source>
        <translation>La regla de Dantzig repetiría estos pivoteos sin fin. La regla de Bland nunca cicla.</translation>
    </message>
    <message>
        <source>The same choices would go round for ever. Bland&apos;s rule never cycles.</source>
        <translation>Las mismas elecciones se repetirían sin fin. La regla de Bland nunca cicla.</translation>
    </message>
    <message>
        <source>Too many pivots</source>
        <translation>Demasiados pivoteos</translation>
    </message>
    <message>
        <source>The steps stop after %1 pivots. Another rule may need fewer.</source>
        <translation>Los pasos se detienen tras %1 pivoteos. Con otra regla quizá hagan falta menos.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is basic, so Δ times its row is added to the objective&apos;s row, where no entry may change its sign.</source>
        <translation>Suponga que el coeficiente de %1 cambia en Δ. Es básica, así que Δ veces su fila se suma a la del objetivo, donde ningún coeficiente puede cambiar de signo.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is not basic, so only its own entry in the objective&apos;s row changes, and that must keep its sign.</source>
        <translation>Suponga que el coeficiente de %1 cambia en Δ. No es básica, así que solo cambia su propio número en la fila del objetivo, que debe conservar el signo.</translation>
    </message>
    <message>
        <source>%1 is fixed, so its cost cannot change the plan.</source>
        <translation>%1 es fija, así que su coeficiente no puede cambiar el plan.</translation>
    </message>
    <message>
        <source>Let the limit of %1 change by Δ. The column of %2 shows how each value changes, and none may become negative.</source>
        <translation>Suponga que el límite de %1 cambia en Δ. La columna de %2 muestra cómo cambia cada valor, y ninguno puede hacerse negativo.</translation>
    </message>
    <message>
        <source>The range of the cost of %1</source>
        <translation>El rango del coeficiente de %1</translation>
    </message>
    <message>
        <source>The range of the limit of %1</source>
        <translation>El rango del límite de %1</translation>
    </message>
    <message>
        <source>So %1, which gives %2.</source>
        <translation>Así que %1, lo que da %2.</translation>
    </message>
    <message>
        <source>The plan stays optimal for costs from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>El plan sigue siendo óptimo para coeficientes de %1 a %2, y cada unidad cambia %3 en %4.</translation>
    </message>
    <message>
        <source>The basis stays optimal for limits from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>La base sigue siendo óptima para límites de %1 a %2, y cada unidad cambia %3 en %4.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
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
        <translation>No es un número</translation>
    </message>
    <message>
        <source>Type a whole number, a decimal, or a fraction such as -7/2.</source>
        <translation>Escriba un entero, un decimal o una fracción como -7/2.</translation>
    </message>
    <message>
        <source>Nearly</source>
        <translation>Casi</translation>
    </message>
    <message>
        <source>That is close, but not exact. Give it as a fraction.</source>
        <translation>Está cerca, pero no es exacto. Escríbalo como fracción.</translation>
    </message>
    <message>
        <source>Mind the sign</source>
        <translation>Cuidado con el signo</translation>
    </message>
    <message>
        <source>Not that number</source>
        <translation>No es ese número</translation>
    </message>
    <message>
        <source>%1 (all others 0)</source>
        <translation>%1 (las demás, 0)</translation>
    </message>
    <message>
        <source>As a decimal, %1.</source>
        <translation>En decimales, %1.</translation>
    </message>
    <message>
        <source>this needs a strict comparison of values that are not whole numbers, so they are kept at least %1 apart</source>
        <translation>esto requiere una comparación estricta de valores no enteros, así que se mantienen separados al menos %1</translation>
    </message>
    <message>
        <source>a linear problem has no &apos;&lt;&apos; or &apos;&gt;&apos;, and the opposite of &apos;&lt;=&apos; is &apos;&gt;&apos;</source>
        <translation>un problema lineal no tiene &apos;&lt;&apos; ni &apos;&gt;&apos;, y lo contrario de &apos;&lt;=&apos; es &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>%1 can take no value: nothing in this set is within its bounds</source>
        <translation>%1 no puede tomar ningún valor: nada de este conjunto está dentro de sus cotas</translation>
    </message>
    <message>
        <source>%1 needs an upper bound, so that this part of %2 can be made linear</source>
        <translation>%1 necesita una cota superior para poder linealizar esta parte de %2</translation>
    </message>
    <message>
        <source>%1 needs a lower bound, so that this part of %2 can be made linear</source>
        <translation>%1 necesita una cota inferior para poder linealizar esta parte de %2</translation>
    </message>
    <message>
        <source>give &apos;%1&apos; a bound with &apos;%2&apos; here, as tight as you can: the big M comes from it</source>
        <translation>dé aquí a &apos;%1&apos; una cota con &apos;%2&apos;, lo más ajustada posible: de ella sale la M grande</translation>
    </message>
    <message>
        <source>this product is not linear: neither %1 nor %2 is binary</source>
        <translation>este producto no es lineal: ni %1 ni %2 es binaria</translation>
    </message>
    <message>
        <source>this product is not linear: neither factor is binary</source>
        <translation>este producto no es lineal: ningún factor es binario</translation>
    </message>
    <message>
        <source>a product of variables can be made linear only if one of them is binary</source>
        <translation>un producto de variables solo se puede linealizar si una de ellas es binaria</translation>
    </message>
    <message>
        <source>The file holds the task, the starting files and the numbers of every version. It holds nothing of the key.</source>
        <translation>El archivo contiene el enunciado, los archivos iniciales y los números de cada versión. No contiene nada de la clave.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. It holds the numbers and the optimal value of every version, and anyone who opens it in an editor can read them.</source>
        <translation>El archivo no contiene el texto de la clave. Contiene los números y el valor óptimo de cada versión, y quien lo abra en un editor puede leerlos.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text or its names. For every version it holds the optimal value and all coefficients, limits and bounds. Check does not show them, but anyone who opens the file in an editor can rebuild a correct model from them.</source>
        <translation>El archivo no contiene el texto de la clave ni sus nombres. Para cada versión contiene el valor óptimo y todos los coeficientes, límites y cotas. Comprobar no los muestra, pero quien abra el archivo en un editor puede reconstruir con ellos un modelo correcto.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. For every version it holds the names of the constraints, the optimal value and all coefficients, limits and bounds. Check shows only the names, but anyone who opens the file in an editor can rebuild a correct model.</source>
        <translation>El archivo no contiene el texto de la clave. Para cada versión contiene los nombres de las restricciones, el valor óptimo y todos los coeficientes, límites y cotas. Comprobar solo muestra los nombres, pero quien abra el archivo en un editor puede reconstruir un modelo correcto.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is there already, and is not the work of %2; choose another folder</source>
        <translation>&apos;%1&apos; ya existe y no es el trabajo de %2; elija otra carpeta</translation>
    </message>
    <message>
        <source>the model does not run</source>
        <translation>el modelo no se ejecuta</translation>
    </message>
    <message>
        <source>the result is the key&apos;s; this assignment checks nothing else</source>
        <translation>el resultado es el de la clave; esta tarea no comprueba nada más</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an assignment, or it is cut short</source>
        <translation>&apos;%1&apos; no es una tarea, o está incompleto</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; needs a later release of this program</source>
        <translation>la tarea &apos;%1&apos; necesita una versión posterior de este programa</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is damaged (%2)</source>
        <translation>la tarea &apos;%1&apos; está dañada (%2)</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is larger than %2 MB</source>
        <translation>la tarea &apos;%1&apos; ocupa más de %2 MB</translation>
    </message>
    <message>
        <source>{{%1}} is not among the numbers that differ for each student</source>
        <translation>{{%1}} no está entre los números que cambian para cada estudiante</translation>
    </message>
    <message>
        <source>the assignment needs a title</source>
        <translation>la tarea necesita un título</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a starting file; those are .mod, .dat, .csv and .txt files</source>
        <translation>&apos;%1&apos; no puede ser un archivo inicial; estos son archivos .mod, .dat, .csv y .txt</translation>
    </message>
    <message>
        <source>two starting files are called &apos;%1&apos;</source>
        <translation>dos archivos iniciales se llaman &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the starting file &apos;%1&apos; holds the key</source>
        <translation>el archivo inicial &apos;%1&apos; contiene la clave</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 aparece dos veces en la lista</translation>
    </message>
    <message>
        <source>the key is too large for hints; let Check compare the optimal value</source>
        <translation>la clave es demasiado grande para dar pistas; haga que Comprobar compare el valor óptimo</translation>
    </message>
    <message>
        <source>the assignment would be too large; ask for fewer versions, or for no hints</source>
        <translation>la tarea sería demasiado grande; pida menos versiones, o ninguna pista</translation>
    </message>
    <message>
        <source>the key has no optimum with any of the numbers that were drawn; narrow the ranges</source>
        <translation>la clave no tiene óptimo con ninguno de los números sorteados; reduzca los rangos</translation>
    </message>
    <message>
        <source>no feasible plan</source>
        <translation>un conjunto factible vacío</translation>
    </message>
    <message>
        <source>an unbounded objective</source>
        <translation>un objetivo no acotado</translation>
    </message>
    <message>
        <source>the optimum %1</source>
        <translation>el óptimo %1</translation>
    </message>
    <message>
        <source>the same feasible set as the key, and %1 times its objective</source>
        <translation>el mismo conjunto factible que la clave, y %1 veces su objetivo</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key, in other units</source>
        <translation>el mismo conjunto factible y objetivo que la clave, en otras unidades</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key</source>
        <translation>el mismo conjunto factible y objetivo que la clave</translation>
    </message>
    <message>
        <source>%1, after substituting for %2</source>
        <translation>%1, tras sustituir %2</translation>
    </message>
    <message>
        <source>%1; the number of variables is %2, and the key&apos;s is %3</source>
        <translation>%1; el número de variables es %2, y el de la clave es %3</translation>
    </message>
    <message>
        <source>the key has more variables; check what has to be decided</source>
        <translation>la clave tiene más variables; revise qué hay que decidir</translation>
    </message>
    <message>
        <source>the key has fewer variables; check what has to be decided</source>
        <translation>la clave tiene menos variables; revise qué hay que decidir</translation>
    </message>
    <message>
        <source>fewer variables than the key</source>
        <translation>menos variables que la clave</translation>
    </message>
    <message>
        <source>more variables than the key</source>
        <translation>más variables que la clave</translation>
    </message>
    <message>
        <source>the model has %1, like the key, but is not shown to be equivalent</source>
        <translation>el modelo tiene %1, como la clave, pero no se ha demostrado que sea equivalente</translation>
    </message>
    <message>
        <source>the model has %1, but the key has %2</source>
        <translation>el modelo tiene %1, pero la clave tiene %2</translation>
    </message>
    <message>
        <source>the model has %1, unlike the key</source>
        <translation>el modelo tiene %1, a diferencia de la clave</translation>
    </message>
    <message>
        <source>%1; a model of this size is compared by its optimum only</source>
        <translation>%1; un modelo de este tamaño solo se compara por su óptimo</translation>
    </message>
    <message>
        <source>%1; the comparison ran out of time</source>
        <translation>%1; se agotó el tiempo de la comparación</translation>
    </message>
    <message>
        <source>the model is far from the key; with %1, %2</source>
        <translation>el modelo está lejos de la clave; con %1, %2</translation>
    </message>
    <message>
        <source>the model is far from the key; read the task again</source>
        <translation>el modelo está lejos de la clave; vuelva a leer el enunciado</translation>
    </message>
    <message>
        <source>a model far from the key</source>
        <translation>un modelo lejos de la clave</translation>
    </message>
    <message>
        <source>the model has no objective</source>
        <translation>el modelo no tiene objetivo</translation>
    </message>
    <message>
        <source>the objective is minimized, and should be maximized</source>
        <translation>el objetivo se minimiza, y debería maximizarse</translation>
    </message>
    <message>
        <source>the objective is maximized, and should be minimized</source>
        <translation>el objetivo se maximiza, y debería minimizarse</translation>
    </message>
    <message>
        <source>check the direction of the objective</source>
        <translation>revise el sentido del objetivo</translation>
    </message>
    <message>
        <source>the objective is optimized the wrong way</source>
        <translation>el objetivo se optimiza en el sentido equivocado</translation>
    </message>
    <message>
        <source>in the objective, %1</source>
        <translation>en el objetivo, %1</translation>
    </message>
    <message>
        <source>a wrong coefficient in the objective</source>
        <translation>un coeficiente erróneo en el objetivo</translation>
    </message>
    <message>
        <source>the constant term is %1, and should be %2</source>
        <translation>el término constante es %1, y debería ser %2</translation>
    </message>
    <message>
        <source>check the constant term</source>
        <translation>revise el término constante</translation>
    </message>
    <message>
        <source>a wrong constant in the objective</source>
        <translation>una constante errónea en el objetivo</translation>
    </message>
    <message>
        <source>check whether %1 must be a whole number</source>
        <translation>revise si %1 debe ser un número entero</translation>
    </message>
    <message>
        <source>%1 is not declared integer, as it is in the key</source>
        <translation>%1 no se declara entera, como sí en la clave</translation>
    </message>
    <message>
        <source>%1 is not integer</source>
        <translation>%1 no es entera</translation>
    </message>
    <message>
        <source>%1 is integer, but the key allows fractions</source>
        <translation>%1 es entera, pero la clave admite fracciones</translation>
    </message>
    <message>
        <source>%1 is integer without need</source>
        <translation>%1 es entera sin necesidad</translation>
    </message>
    <message>
        <source>%1 is an inequality, and should be an equation</source>
        <translation>%1 es una desigualdad, y debería ser una ecuación</translation>
    </message>
    <message>
        <source>check whether %1 should be an equation</source>
        <translation>revise si %1 debe ser una ecuación</translation>
    </message>
    <message>
        <source>%1 is not an equation</source>
        <translation>%1 no es una ecuación</translation>
    </message>
    <message>
        <source>%1 can be negative, and needs &gt;= 0</source>
        <translation>%1 puede ser negativa, y necesita &gt;= 0</translation>
    </message>
    <message>
        <source>%1 should be at least %2</source>
        <translation>%1 debería ser al menos %2</translation>
    </message>
    <message>
        <source>%1 should be at most %2</source>
        <translation>%1 debería ser como máximo %2</translation>
    </message>
    <message>
        <source>check the bounds of %1</source>
        <translation>revise las cotas de %1</translation>
    </message>
    <message>
        <source>a bound of %1 is missing</source>
        <translation>falta una cota de %1</translation>
    </message>
    <message>
        <source>nothing limits %1</source>
        <translation>nada limita %1</translation>
    </message>
    <message>
        <source>nothing ensures %1</source>
        <translation>nada garantiza %1</translation>
    </message>
    <message>
        <source>a constraint is missing</source>
        <translation>falta una restricción</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>falta %1</translation>
    </message>
    <message>
        <source>a constraint is missing or too loose</source>
        <translation>falta una restricción, o es demasiado holgada</translation>
    </message>
    <message>
        <source>check how you model %1</source>
        <translation>revise cómo modela %1</translation>
    </message>
    <message>
        <source>%1 is modelled otherwise</source>
        <translation>%1 se modela de otra forma</translation>
    </message>
    <message>
        <source>%1 is an equation, and should be an inequality</source>
        <translation>%1 es una ecuación, y debería ser una desigualdad</translation>
    </message>
    <message>
        <source>%1 is an equation</source>
        <translation>%1 es una ecuación</translation>
    </message>
    <message>
        <source>a constraint that is too strict</source>
        <translation>una restricción demasiado estricta</translation>
    </message>
    <message>
        <source>%1 forbids a plan that the task allows</source>
        <translation>%1 prohíbe un plan que el enunciado permite</translation>
    </message>
    <message>
        <source>the model allows %1, which breaks the key&apos;s bound on %2</source>
        <translation>el modelo permite %1, lo que incumple la cota de %2 en la clave</translation>
    </message>
    <message>
        <source>the model allows %1, which the key&apos;s %2 forbids</source>
        <translation>el modelo permite %1, lo que %2 prohíbe en la clave</translation>
    </message>
    <message>
        <source>the bound on %1 forbids %2, which the key allows</source>
        <translation>la cota de %1 prohíbe %2, lo que la clave permite</translation>
    </message>
    <message>
        <source>%1 forbids %2, which the key allows</source>
        <translation>%1 prohíbe %2, lo que la clave permite</translation>
    </message>
    <message>
        <source>the plan in which all variables are 0</source>
        <translation>el plan en que todas las variables valen 0</translation>
    </message>
    <message>
        <source>%1 with all else 0</source>
        <translation>%1 con todo lo demás en 0</translation>
    </message>
    <message>
        <source>a plan with %1</source>
        <translation>un plan con %1</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Equivalente</translation>
    </message>
    <message>
        <source>Same optimum</source>
        <translation>Mismo óptimo</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Distinto</translation>
    </message>
    <message>
        <source>Does not run</source>
        <translation>No se ejecuta</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation>en %1, %2</translation>
    </message>
    <message>
        <source>the limit of %1 is %2, and should be %3</source>
        <translation>el límite de %1 es %2, y debería ser %3</translation>
    </message>
    <message>
        <source>check the limit of %1</source>
        <translation>revise el límite de %1</translation>
    </message>
    <message>
        <source>the limit is %1, and should be %2</source>
        <translation>el límite es %1, y debería ser %2</translation>
    </message>
    <message>
        <source>%1 is missing, and should have the coefficient %2</source>
        <translation>falta %1, que debería tener el coeficiente %2</translation>
    </message>
    <message>
        <source>a variable is missing</source>
        <translation>falta una variable</translation>
    </message>
    <message>
        <source>%1 does not belong here</source>
        <translation>%1 no debe estar aquí</translation>
    </message>
    <message>
        <source>check whether %1 belongs here</source>
        <translation>revise si %1 debe estar aquí</translation>
    </message>
    <message>
        <source>the coefficient of %1 is %2, and should be %3</source>
        <translation>el coeficiente de %1 es %2, y debería ser %3</translation>
    </message>
    <message>
        <source>check the coefficient of %1</source>
        <translation>revise el coeficiente de %1</translation>
    </message>
    <message>
        <source>the inequality of %1 points the wrong way</source>
        <translation>la desigualdad de %1 tiene el sentido equivocado</translation>
    </message>
    <message>
        <source>check the direction of %1</source>
        <translation>revise el sentido de %1</translation>
    </message>
    <message>
        <source>%1 points the wrong way</source>
        <translation>%1 tiene el sentido equivocado</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>a wrong coefficient in %1</source>
        <translation>un coeficiente erróneo en %1</translation>
    </message>
    <message>
        <source>a wrong limit in %1</source>
        <translation>un límite erróneo en %1</translation>
    </message>
    <message>
        <source>The variables match the key&apos;s like this: %1.</source>
        <translation>Las variables corresponden así a las de la clave: %1.</translation>
    </message>
    <message>
        <source>These remarks read the variables as the key&apos;s like this: %1.</source>
        <translation>Estas observaciones leen así las variables como las de la clave: %1.</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>This page names the whole class. Hand out only the others.</source>
        <translation>Esta página nombra a toda la clase. Reparta solo las demás.</translation>
    </message>
    <message>
        <source>it was tried on %1 data sets</source>
        <translation>se probó con %1 conjuntos de datos</translation>
    </message>
    <message>
        <source>the model takes no data, so it was not tried on the key&apos;s other data sets</source>
        <translation>el modelo no toma datos, así que no se probó con los otros conjuntos de datos de la clave</translation>
    </message>
    <message>
        <source>it was not tried on %1, because its data are not laid out like the key&apos;s</source>
        <translation>no se probó con %1, porque sus datos no están organizados como los de la clave</translation>
    </message>
    <message>
        <source>with the data of %1, %2</source>
        <translation>con los datos de %1, %2</translation>
    </message>
    <message>
        <source>right only for the given data</source>
        <translation>correcto solo para los datos dados</translation>
    </message>
    <message>
        <source>no model was handed in</source>
        <translation>no se entregó ningún modelo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is damaged, locked or larger than %2 MB</source>
        <translation>&apos;%1&apos; está dañado, bloqueado u ocupa más de %2 MB</translation>
    </message>
    <message>
        <source>no model was handed in, only %1</source>
        <translation>no se entregó ningún modelo, solo %1</translation>
    </message>
    <message>
        <source>the model needs more than %1 MB of memory</source>
        <translation>el modelo necesita más de %1 MB de memoria</translation>
    </message>
    <message>
        <source>the points are a number for each verdict, such as 10,5,2,0, and not &apos;%1&apos;</source>
        <translation>los puntos son un número por veredicto, como 10,5,2,0, y no &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; was made with another key, or with other data</source>
        <translation>la tarea &apos;%1&apos; se creó con otra clave, o con otros datos</translation>
    </message>
    <message>
        <source>the model comes from an assignment, but was not judged by its numbers</source>
        <translation>el modelo procede de una tarea, pero no se juzgó con sus números</translation>
    </message>
    <message>
        <source>the model names no student, so it was judged by the numbers for &apos;%1&apos;</source>
        <translation>el modelo no nombra a ningún estudiante, así que se juzgó con los números de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model names &apos;%1&apos;, and was judged by the numbers for that name</source>
        <translation>el modelo nombra a &apos;%1&apos;, y se juzgó con los números de ese nombre</translation>
    </message>
    <message>
        <source>there are no submissions in &apos;%1&apos;</source>
        <translation>no hay entregas en &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a model&apos;s name ends in .mod</source>
        <translation>el nombre de un modelo termina en .mod</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run: %2</source>
        <translation>la clave &apos;%1&apos; no se ejecuta: %2</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run with &apos;%2&apos;: %3</source>
        <translation>la clave &apos;%1&apos; no se ejecuta con &apos;%2&apos;: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text file</source>
        <translation>&apos;%1&apos; no es un archivo de texto</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>the model was not solved</source>
        <translation>el modelo no se resolvió</translation>
    </message>
    <message>
        <source>the model has no variables</source>
        <translation>el modelo no tiene variables</translation>
    </message>
    <message>
        <source>the model did not finish within %1 s</source>
        <translation>el modelo no terminó en %1 s</translation>
    </message>
    <message>
        <source>the run failed: %1</source>
        <translation>la ejecución falló: %1</translation>
    </message>
    <message>
        <source>the submissions in &apos;%1&apos; cannot be read: %2</source>
        <translation>no se pueden leer las entregas de &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>reading a zip file needs the package libzip4: %1</source>
        <translation>para leer un archivo zip hace falta el paquete libzip4: %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds more than %2 files or 1 GB of models and data</source>
        <translation>&apos;%1&apos; contiene más de %2 archivos o 1 GB de modelos y datos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a folder nor a zip file that can be read</source>
        <translation>&apos;%1&apos; no es una carpeta ni un archivo zip que se pueda leer</translation>
    </message>
    <message>
        <source>GLPK cannot read &apos;%1&apos;</source>
        <translation>GLPK no puede leer &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the solver needs more memory than its limit allows; --memlim or the solver options set another</source>
        <translation>el solver necesita más memoria de la que permite su límite; fije otro con --memlim o en las opciones del solver</translation>
    </message>
    <message>
        <source>the solver ran out of memory</source>
        <translation>el solver se quedó sin memoria</translation>
    </message>
    <message>
        <source>GLPK failed: %1</source>
        <translation>GLPK falló: %1</translation>
    </message>
    <message>
        <source>the word &apos;end&apos; is missing, so the file may be cut short</source>
        <translation>falta la palabra &apos;end&apos;, así que el archivo puede estar truncado</translation>
    </message>
    <message>
        <source>nothing after &apos;end&apos;</source>
        <translation>nada después de &apos;end&apos;</translation>
    </message>
    <message>
        <source>&apos;minimize&apos; or &apos;maximize&apos;</source>
        <translation>&apos;minimize&apos; o &apos;maximize&apos;</translation>
    </message>
    <message>
        <source>this is the LP format of lp_solve; only the CPLEX LP format can be read</source>
        <translation>este es el formato LP de lp_solve; solo se puede leer el formato CPLEX LP</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or &apos;subject to&apos;</source>
        <translation>&apos;+&apos;, &apos;-&apos; o &apos;subject to&apos;</translation>
    </message>
    <message>
        <source>as in glpsol, an indented &apos;%1&apos; is a variable and not a keyword; other solvers start a section here</source>
        <translation>como en glpsol, un &apos;%1&apos; con sangría es una variable y no una palabra clave; otros solvers empiezan aquí una sección</translation>
    </message>
    <message>
        <source>a problem can have only one objective</source>
        <translation>un problema solo puede tener un objetivo</translation>
    </message>
    <message>
        <source>as in glpsol, the empty section &apos;%1&apos; is read as one more variable, which no row uses</source>
        <translation>como en glpsol, la sección vacía &apos;%1&apos; se lee como una variable más, que ninguna fila usa</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; and the names after it are read as integer variables; to other solvers they are semi-continuous</source>
        <translation>como en glpsol, &apos;%1&apos; y los nombres que siguen se leen como variables enteras; para otros solvers son semicontinuas</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; holds &apos;%2&apos;, which a name in an LP file cannot</source>
        <translation>el nombre &apos;%1&apos; contiene &apos;%2&apos;, que no se admite en un nombre de un archivo LP</translation>
    </message>
    <message>
        <source>a constraint ends with one number; move all other terms to the left</source>
        <translation>una restricción termina con un número; pase los demás términos a la izquierda</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;free&apos; also removes the upper bound of &apos;%1&apos;; CBC means it to stay</source>
        <translation>como en glpsol, &apos;free&apos; quita también la cota superior de &apos;%1&apos;; para CBC se mantiene</translation>
    </message>
    <message>
        <source>as in glpsol, the binary variable &apos;%1&apos; keeps its bounds beyond 0 and 1; other solvers may hold it to 0 and 1</source>
        <translation>como en glpsol, la variable binaria &apos;%1&apos; conserva sus cotas más allá de 0 y 1; otros solvers pueden limitarla a 0 y 1</translation>
    </message>
    <message>
        <source>a double inequality needs &apos;&lt;=&apos; twice or &apos;&gt;=&apos; twice</source>
        <translation>una desigualdad doble necesita &apos;&lt;=&apos; dos veces o &apos;&gt;=&apos; dos veces</translation>
    </message>
    <message>
        <source>a number after &apos;%1&apos;</source>
        <translation>un número después de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>&apos;&lt;=&apos;, &apos;&gt;=&apos; o &apos;=&apos;</translation>
    </message>
    <message>
        <source>%1 is too large; numbers go up to about 1.8e308</source>
        <translation>%1 es demasiado grande; los números llegan hasta cerca de 1.8e308</translation>
    </message>
    <message>
        <source>the name of a variable</source>
        <translation>el nombre de una variable</translation>
    </message>
    <message>
        <source>&apos;nan&apos; is not a number; the program that wrote this file lacked a value here</source>
        <translation>&apos;nan&apos; no es un número; al programa que escribió este archivo le faltaba aquí un valor</translation>
    </message>
    <message>
        <source>expected %1, but the file ends here</source>
        <translation>se esperaba %1, pero el archivo termina aquí</translation>
    </message>
    <message>
        <source>expected %1, but found &apos;%2&apos;</source>
        <translation>se esperaba %1, pero se encontró &apos;%2&apos;</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is a name, rename it: a name in an LP file cannot hold &apos;%2&apos;</source>
        <translation>si &apos;%1&apos; es un nombre, cámbielo: un nombre de un archivo LP no puede contener &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the file ends without ENDATA, so it may be cut short</source>
        <translation>el archivo termina sin ENDATA, así que puede estar truncado</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a section of an MPS file</source>
        <translation>&apos;%1&apos; no es una sección de un archivo MPS</translation>
    </message>
    <message>
        <source>OBJNAME must stand above ROWS</source>
        <translation>OBJNAME debe ir antes de ROWS</translation>
    </message>
    <message>
        <source>MAX or MIN</source>
        <translation>MAX o MIN</translation>
    </message>
    <message>
        <source>this record does not keep to the columns of the fixed MPS format</source>
        <translation>este registro no respeta las columnas del formato MPS fijo</translation>
    </message>
    <message>
        <source>only the first vector of this section, &apos;%1&apos;, is used</source>
        <translation>solo se usa el primer vector de esta sección, &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a name is missing in this record</source>
        <translation>en este registro falta un nombre</translation>
    </message>
    <message>
        <source>a number is missing in this record</source>
        <translation>en este registro falta un número</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>un número finito</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; not found</source>
        <translation>no se encontró la fila &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the row type N, L, G or E</source>
        <translation>el tipo de fila N, L, G o E</translation>
    </message>
    <message>
        <source>there is already a row named &apos;%1&apos;</source>
        <translation>ya hay una fila llamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the records of column &apos;%1&apos; must stand together</source>
        <translation>los registros de la columna &apos;%1&apos; deben ir juntos</translation>
    </message>
    <message>
        <source>this column already has a coefficient in row &apos;%1&apos;</source>
        <translation>esta columna ya tiene un coeficiente en la fila &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a marker needs &apos;INTORG&apos; or &apos;INTEND&apos;</source>
        <translation>un marcador necesita &apos;INTORG&apos; o &apos;INTEND&apos;</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; already has a value in this section</source>
        <translation>la fila &apos;%1&apos; ya tiene un valor en esta sección</translation>
    </message>
    <message>
        <source>as in glpsol, the objective&apos;s constant is %1 here; other solvers reverse the sign and take %2</source>
        <translation>como en glpsol, la constante del objetivo es aquí %1; otros solvers invierten el signo y toman %2</translation>
    </message>
    <message>
        <source>a bound type such as UP, LO or FX</source>
        <translation>un tipo de cota como UP, LO o FX</translation>
    </message>
    <message>
        <source>column &apos;%1&apos; not found</source>
        <translation>no se encontró la columna &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this replaces an earlier bound of &apos;%1&apos;</source>
        <translation>esto sustituye una cota anterior de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no row &apos;%1&apos; of type N</source>
        <translation>no hay ninguna fila &apos;%1&apos; de tipo N</translation>
    </message>
    <message>
        <source>this is only a comment; the problem is minimized unless you choose to maximize (--max)</source>
        <translation>esto es solo un comentario; el problema se minimiza salvo que elija maximizar (--max)</translation>
    </message>
    <message>
        <source>as in glpsol, the integer variable &apos;%1&apos; gets the upper bound 1; other solvers give it none</source>
        <translation>como en glpsol, la variable entera &apos;%1&apos; recibe la cota superior 1; otros solvers no le ponen ninguna</translation>
    </message>
    <message>
        <source>this holds for each integer variable that has only a lower bound; a bound of type PL lifts it</source>
        <translation>esto vale para cada variable entera que solo tiene cota inferior; una cota de tipo PL lo evita</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; keeps its lower bound 0, so no value fits; CBC removes that bound, as a bound of type MI would</source>
        <translation>como en glpsol, &apos;%1&apos; conserva su cota inferior 0, así que ningún valor sirve; CBC quita esa cota, como haría una de tipo MI</translation>
    </message>
    <message>
        <source>a name can have at most %1 bytes</source>
        <translation>un nombre puede tener como máximo %1 bytes</translation>
    </message>
    <message>
        <source>a name cannot hold a control character</source>
        <translation>un nombre no puede contener un carácter de control</translation>
    </message>
    <message>
        <source>no value can meet this infinite limit</source>
        <translation>ningún valor puede cumplir este límite infinito</translation>
    </message>
    <message>
        <source>as in glpsol, %1 is a finite limit here; other solvers take it for no limit</source>
        <translation>como en glpsol, %1 es aquí un límite finito; para otros solvers significa que no hay límite</translation>
    </message>
    <message>
        <source>numbers in this file add up to more than about 1.8e308</source>
        <translation>hay números en este archivo que suman más de 1.8e308, aproximadamente</translation>
    </message>
    <message>
        <source>this problem has quadratic or other nonlinear terms, and only linear problems can be solved</source>
        <translation>este problema tiene términos cuadráticos u otros no lineales, y solo se pueden resolver problemas lineales</translation>
    </message>
    <message>
        <source>special ordered sets (SOS) are not supported; model them with binary variables</source>
        <translation>no se admiten conjuntos ordenados especiales (SOS); modélelos con variables binarias</translation>
    </message>
    <message>
        <source>indicator constraints are not supported; model them with a large coefficient on the binary variable</source>
        <translation>no se admiten restricciones indicadoras; modélelas con un coeficiente grande en la variable binaria</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>no se admiten variables semicontinuas</translation>
    </message>
    <message>
        <source>for an x that is 0 or between L and U, add a binary b with x - L b &gt;= 0 and x - U b &lt;= 0</source>
        <translation>para una x que vale 0 o está entre L y U, añada una b binaria con x - L b &gt;= 0 y x - U b &lt;= 0</translation>
    </message>
    <message>
        <source>the file is in free MPS format; read it with --freemps</source>
        <translation>el archivo está en formato MPS libre; léalo con --freemps</translation>
    </message>
    <message>
        <source>the file is in fixed MPS format; read it with --mps</source>
        <translation>el archivo está en formato MPS fijo; léalo con --mps</translation>
    </message>
    <message>
        <source>the file is in CPLEX LP format; read it with --lp</source>
        <translation>el archivo está en formato CPLEX LP; léalo con --lp</translation>
    </message>
    <message>
        <source>this file (%1)</source>
        <translation>este archivo (%1)</translation>
    </message>
    <message>
        <source>so it is read by the conventions of other solvers</source>
        <translation>así que se lee según las convenciones de otros solvers</translation>
    </message>
    <message>
        <source>the file &apos;%1&apos; is empty</source>
        <translation>el archivo &apos;%1&apos; está vacío</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: %2</source>
        <translation>el archivo de proyecto &apos;%1&apos; está dañado: %2</translation>
    </message>
    <message>
        <source>%2 is no entry of a project; in its place there can be: %1</source>
        <translation>%2 no es una entrada de un proyecto; en su lugar puede ir: %1</translation>
    </message>
    <message>
        <source>%1 must be an object in braces</source>
        <translation>%1 debe ser un objeto entre llaves</translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets</source>
        <translation>%1 debe ser una lista entre corchetes</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes</source>
        <translation>%1 debe ser un texto entre comillas</translation>
    </message>
    <message>
        <source>%1 must be a whole number, without quotes</source>
        <translation>%1 debe ser un número entero, sin comillas</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 debe ser true o false</translation>
    </message>
    <message>
        <source>%2 repeats the name &apos;%1&apos;</source>
        <translation>%2 repite el nombre &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%2 is not the name of a table driver; they are %1, spelt exactly so</source>
        <translation>%2 no es el nombre de un controlador de tablas; son %1, escritos exactamente así</translation>
    </message>
    <message>
        <source>%1 holds a password; remove it and set &quot;needsPassword&quot;: true</source>
        <translation>%1 contiene una contraseña; quítela y ponga &quot;needsPassword&quot;: true</translation>
    </message>
    <message>
        <source>%1 must have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>%1 debe tener la forma NOMBRE=VALOR o NOMBRE[a,b]=VALOR</translation>
    </message>
    <message>
        <source>%1 must be &quot;ampl&quot; or &quot;mathprog&quot;</source>
        <translation>%1 debe ser &quot;ampl&quot; o &quot;mathprog&quot;</translation>
    </message>
    <message>
        <source>a closing bracket after a comma; remove that comma</source>
        <translation>un corchete o una llave de cierre tras una coma; quite esa coma</translation>
    </message>
    <message>
        <source>a single backslash; write paths with /</source>
        <translation>una barra invertida suelta; escriba las rutas con /</translation>
    </message>
    <message>
        <source>a comment, which JSON does not allow</source>
        <translation>un comentario, que JSON no permite</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a MathProg Studio project</source>
        <translation>&apos;%1&apos; no es un proyecto de MathProg Studio</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is empty</source>
        <translation>el archivo de proyecto &apos;%1&apos; está vacío</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: line %2 has %3</source>
        <translation>el archivo de proyecto &apos;%1&apos; está dañado: la línea %2 tiene %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it is not valid JSON at line %2, column %3</source>
        <translation>el archivo de proyecto &apos;%1&apos; está dañado: no es JSON válido en la línea %2, columna %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it has a number that is too large</source>
        <translation>el archivo de proyecto &apos;%1&apos; está dañado: tiene un número demasiado grande</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is from a newer MathProg Studio: it has format %2, and this version reads formats up to %3</source>
        <translation>el archivo de proyecto &apos;%1&apos; es de un MathProg Studio más reciente: tiene el formato %2, y esta versión lee hasta el %3</translation>
    </message>
    <message>
        <source>%1 must be at least 1</source>
        <translation>%1 debe ser al menos 1</translation>
    </message>
    <message>
        <source>%1 must name another run, which is not based on this one</source>
        <translation>%1 debe nombrar otra ejecución, que no se base en esta</translation>
    </message>
    <message>
        <source>the project was not saved: %1</source>
        <translation>el proyecto no se guardó: %1</translation>
    </message>
    <message>
        <source>the project was not saved: a name or path in it is not in UTF-8</source>
        <translation>el proyecto no se guardó: contiene un nombre o una ruta que no está en UTF-8</translation>
    </message>
    <message>
        <source>the project has no runs</source>
        <translation>el proyecto no tiene ejecuciones</translation>
    </message>
    <message>
        <source>the project has several runs, so one must be named</source>
        <translation>el proyecto tiene varias ejecuciones, así que hay que indicar una</translation>
    </message>
    <message>
        <source>the project has no run named &apos;%1&apos;</source>
        <translation>el proyecto no tiene ninguna ejecución llamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>its runs are: %1</source>
        <translation>sus ejecuciones son: %1</translation>
    </message>
    <message>
        <source>%2 must be one of: %1</source>
        <translation>%2 debe ser uno de: %1</translation>
    </message>
    <message>
        <source>%2 must be from 0 to %1</source>
        <translation>%2 debe estar entre 0 y %1</translation>
    </message>
    <message>
        <source>cannot export to &apos;%1&apos;: the name must end in .xlsx, .sqlite, .json, .html or /</source>
        <translation>no se puede exportar a &apos;%1&apos;: el nombre debe terminar en .xlsx, .sqlite, .json, .html o /</translation>
    </message>
    <message>
        <source>for a folder with a CSV file for each table, write &apos;%1/&apos;</source>
        <translation>para obtener una carpeta con un archivo CSV por tabla, escriba &apos;%1/&apos;</translation>
    </message>
    <message>
        <source>mathprog-studio writes PDF, and so does a browser that prints the .html report</source>
        <translation>mathprog-studio escribe PDF, y también un navegador al imprimir el informe .html</translation>
    </message>
    <message>
        <source>--wlp, --wmps and --wfreemps write the problem</source>
        <translation>--wlp, --wmps y --wfreemps escriben el problema</translation>
    </message>
    <message>
        <source>the run ended before the whole problem was generated</source>
        <translation>la ejecución terminó antes de generar todo el problema</translation>
    </message>
    <message>
        <source>the run has no solution</source>
        <translation>la ejecución no tiene solución</translation>
    </message>
    <message>
        <source>ranges need a problem without integer variables that the simplex method has solved to the end</source>
        <translation>los rangos necesitan un problema sin variables enteras que el método símplex haya resuelto hasta el final</translation>
    </message>
    <message>
        <source>the model uses &apos;%1&apos;, so an export must not replace it</source>
        <translation>el modelo usa &apos;%1&apos;, así que una exportación no debe reemplazarlo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 columns, but %3 has room for only %4; export it as a list, or as CSV</source>
        <translation>&apos;%1&apos; tiene %2 columnas, pero en %3 solo caben %4; expórtelo como lista, o como CSV</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generado</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Se cumplen todas las restricciones</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>No existe solución</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>No existe solución óptima</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>No se encontró solución</translation>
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
        <translation>Restricciones: %1</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>Variables: %1</translation>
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
        <translation>Sustitución: %1</translation>
    </message>
    <message>
        <source>%1 · %2 members</source>
        <translation>%1 · %2 miembros</translation>
    </message>
    <message>
        <source>Sensitivity: how far each limit or cost can increase or decrease before the basis changes. An empty cell means no end.</source>
        <translation>Sensibilidad: cuánto puede aumentar o disminuir cada límite o costo antes de que cambie la base. Una celda vacía significa que no hay tope.</translation>
    </message>
    <message>
        <source>Ranges of the limits</source>
        <translation>Rangos de los límites</translation>
    </message>
    <message>
        <source>Ranges of the costs</source>
        <translation>Rangos de los costes</translation>
    </message>
    <message>
        <source>A constraint’s value is its activity, and its dual is its shadow price. A variable’s dual is its reduced cost. An empty lower or upper means no limit.</source>
        <translation>El valor de una restricción es su actividad, y su dual es su precio sombra. El dual de una variable es su costo reducido. Una cota inferior o superior vacía significa que no hay límite.</translation>
    </message>
    <message>
        <source>Rows %1 to %2</source>
        <translation>Filas %1 a %2</translation>
    </message>
    <message>
        <source>%1 rows by %2 columns are too many cells for a file; export a list, or the problem</source>
        <translation>%1 filas por %2 columnas son demasiadas celdas para un archivo; exporte una lista, o el problema</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is being changed by another program; close it there, or use another name</source>
        <translation>otro programa está modificando &apos;%1&apos;; ciérrelo allí, o use otro nombre</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>no se puede escribir &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>a PDF needs the program mathprog-pdf, which comes with the workbench; .html and .xlsx work without it</source>
        <translation>un PDF necesita el programa mathprog-pdf, que viene con el entorno; .html y .xlsx funcionan sin él</translation>
    </message>
    <message>
        <source>the PDF could not be printed: %1</source>
        <translation>no se pudo crear el PDF: %1</translation>
    </message>
    <message>
        <source>cannot write a report to &apos;%1&apos;: the name must end in .pdf, .html or .xlsx</source>
        <translation>no se puede escribir un informe en &apos;%1&apos;: el nombre debe terminar en .pdf, .html o .xlsx</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows and %3 of %4 columns. The workbook has them all.</source>
        <translation>Estas son las primeras %1 de %2 filas y %3 de %4 columnas. El libro las tiene todas.</translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation>Diferencia con %1</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>%1 was run on a text of %2 that is not the one on the disk now.</source>
        <translation>%1 se ejecutó con un texto de %2 que no es el que hay ahora en el disco.</translation>
    </message>
    <message>
        <source>This view is empty: %1.</source>
        <translation>Esta vista está vacía: %1.</translation>
    </message>
    <message>
        <source>the report needs the scenario &apos;%1&apos;, which has no result</source>
        <translation>el informe necesita el escenario &apos;%1&apos;, que no tiene resultado</translation>
    </message>
    <message>
        <source>a report needs results, so run the scenarios first</source>
        <translation>un informe necesita resultados; ejecute primero los escenarios</translation>
    </message>
    <message>
        <source>the report needs the view &apos;%1&apos;, which the project does not have</source>
        <translation>el informe necesita la vista &apos;%1&apos;, que el proyecto no tiene</translation>
    </message>
    <message>
        <source>the view &apos;%1&apos; is too large for a sheet; filter it</source>
        <translation>la vista &apos;%1&apos; es demasiado grande para una hoja; fíltrela</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>MathProg has no logical constraints</source>
        <translation>MathProg no tiene restricciones lógicas</translation>
    </message>
    <message>
        <source>in linear form, this statement is:</source>
        <translation>en forma lineal, esta sentencia es:</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is never negative, declare it &apos;&gt;= 0&apos;, and the linear form may be simpler</source>
        <translation>si &apos;%1&apos; nunca es negativo, declárelo &apos;&gt;= 0&apos; y la forma lineal puede ser más sencilla</translation>
    </message>
    <message>
        <source>that is in the options of the project&apos;s run &apos;%1&apos;</source>
        <translation>eso está en las opciones de la ejecución &apos;%1&apos; del proyecto</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to override, and &apos;%1&apos; is not read as one</source>
        <translation>solo un modelo MathProg tiene parámetros que sustituir, y &apos;%1&apos; no se lee como tal</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an input of this run, so it cannot be an output too</source>
        <translation>&apos;%1&apos; es una entrada de esta ejecución, así que no puede ser también una salida</translation>
    </message>
    <message>
        <source>the script cannot go on, because a declaration has a mistake</source>
        <translation>el script no puede continuar, porque una declaración tiene un error</translation>
    </message>
    <message>
        <source>there is no solver &apos;%1&apos; here, so one is chosen automatically</source>
        <translation>aquí no existe el solver &apos;%1&apos;, así que se elige uno automáticamente</translation>
    </message>
    <message>
        <source>its cell also gives other values</source>
        <translation>su celda también da otros valores</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has stray control characters; save it from a spreadsheet first</source>
        <translation>&apos;%1&apos; tiene caracteres de control sueltos; guárdelo antes desde una hoja de cálculo</translation>
    </message>
    <message>
        <source>in its table, &apos;%1&apos; means &quot;no value&quot;</source>
        <translation>en su tabla, &apos;%1&apos; significa «sin valor»</translation>
    </message>
    <message>
        <source>a value has characters that the encoding %1 lacks</source>
        <translation>un valor tiene caracteres que faltan en la codificación %1</translation>
    </message>
    <message>
        <source>in a data block, &apos;.&apos; means &quot;no value&quot;</source>
        <translation>en un bloque de datos, &apos;.&apos; significa «sin valor»</translation>
    </message>
    <message>
        <source>its block has no row for it, and a new row would change a set</source>
        <translation>su bloque no tiene fila para él, y una fila nueva cambiaría un conjunto</translation>
    </message>
    <message>
        <source>%1, as a new entry</source>
        <translation>%1, como entrada nueva</translation>
    </message>
    <message>
        <source>a formula in the model gives its value</source>
        <translation>una fórmula del modelo da su valor</translation>
    </message>
    <message>
        <source>the model gives all its members one value</source>
        <translation>el modelo da un mismo valor a todos sus miembros</translation>
    </message>
    <message>
        <source>%1, in a new block</source>
        <translation>%1, en un bloque nuevo</translation>
    </message>
    <message>
        <source>the database has no row with the key %1</source>
        <translation>la base de datos no tiene ninguna fila con la clave %1</translation>
    </message>
    <message>
        <source>its value comes from the model&apos;s own SQL, and not straight from a table</source>
        <translation>su valor procede del SQL del modelo, y no directamente de una tabla</translation>
    </message>
    <message>
        <source>%1, table %2, column %3</source>
        <translation>%1, tabla %2, columna %3</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>at most %1 cells can be pasted at once; keep more in a table</source>
        <translation>se pueden pegar como máximo %1 celdas a la vez; si son más, guárdelas en una tabla</translation>
    </message>
    <message>
        <source>the block reaches beyond the grid</source>
        <translation>el bloque se sale de la cuadrícula</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would go into a cell that stands for no single member</source>
        <translation>&apos;%1&apos; iría a una celda que no corresponde a un único miembro</translation>
    </message>
    <message>
        <source>the grid has no row &apos;%1&apos;</source>
        <translation>la cuadrícula no tiene la fila &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the grid has no column &apos;%1&apos;</source>
        <translation>la cuadrícula no tiene la columna &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 stays overridden: %2.</source>
        <translation>%1 sigue sustituido: %2.</translation>
    </message>
    <message>
        <source>its place in the data was not found</source>
        <translation>no se encontró su lugar en los datos</translation>
    </message>
    <message>
        <source>in AMPL, only single numbers of data statements can be saved</source>
        <translation>en AMPL solo se pueden guardar números sueltos de sentencias de datos</translation>
    </message>
    <message>
        <source>the model must run with the overrides before their values can be saved</source>
        <translation>el modelo debe ejecutarse con las sustituciones antes de poder guardar sus valores</translation>
    </message>
    <message>
        <source>The overlay %1 stays in use, and takes the changes to its own values.</source>
        <translation>La superposición %1 sigue en uso y recibe los cambios de sus propios valores.</translation>
    </message>
    <message>
        <source>These are no data, and stay overridden: %1.</source>
        <translation>Estos no son datos y siguen sustituidos: %1.</translation>
    </message>
    <message>
        <source>single values cannot be saved to an xBASE file</source>
        <translation>no se pueden guardar valores sueltos en un archivo xBASE</translation>
    </message>
    <message>
        <source>its table has no row for it</source>
        <translation>su tabla no tiene fila para él</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has changed since it was read</source>
        <translation>&apos;%1&apos; ha cambiado desde que se leyó</translation>
    </message>
    <message>
        <source>The formulas in %1 keep their old results until you open it in a spreadsheet and save it.</source>
        <translation>Las fórmulas de %1 conservan sus resultados anteriores hasta que lo abra en una hoja de cálculo y lo guarde.</translation>
    </message>
    <message>
        <source>%1 is open in a spreadsheet. Reload it there, or saving it will undo these changes.</source>
        <translation>%1 está abierto en una hoja de cálculo. Vuelva a cargarlo allí, o al guardarlo se desharán estos cambios.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a defined variable, so it cannot be fixed; use a constraint</source>
        <translation>&apos;%1&apos; es una variable definida, así que no se puede fijar; use una restricción</translation>
    </message>
    <message>
        <source>ampl or mathprog</source>
        <translation>ampl o mathprog</translation>
    </message>
    <message>
        <source>the values have run out before &apos;%1&apos; is read</source>
        <translation>los valores se han agotado antes de leer &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the &apos;read&apos; above has no use for this value</source>
        <translation>el &apos;read&apos; anterior no necesita este valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside a loop, an &apos;if&apos; or a block</source>
        <translation>&apos;%1&apos; no puede estar dentro de un bucle, un &apos;if&apos; o un bloque</translation>
    </message>
    <message>
        <source>in AMPL, the override of %1 can have only ranges of numbers; list the labels, as in {a,b}</source>
        <translation>en AMPL, la sustitución de %1 solo puede tener rangos de números; enumere las etiquetas, como en {a,b}</translation>
    </message>
    <message>
        <source>files are included more than %1 levels deep; does one include itself?</source>
        <translation>los archivos se incluyen a más de %1 niveles; ¿alguno se incluye a sí mismo?</translation>
    </message>
    <message>
        <source>the name of this file is computed, so only a run can check what follows</source>
        <translation>el nombre de este archivo se calcula, así que solo una ejecución puede comprobar lo que sigue</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be deleted, because &apos;%2&apos; uses it</source>
        <translation>no se puede borrar &apos;%1&apos;, porque &apos;%2&apos; lo usa</translation>
    </message>
    <message>
        <source>&apos;purge&apos; removes what depends on it too</source>
        <translation>&apos;purge&apos; quita también lo que depende de él</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared</source>
        <translation>&apos;%1&apos; no está declarado</translation>
    </message>
    <message>
        <source>the override of %1 has no effect, because the problem has no such member</source>
        <translation>la sustitución de %1 no tiene efecto, porque el problema no tiene ese miembro</translation>
    </message>
    <message>
        <source>no file is written: of the formats of &apos;write&apos;, only m (MPS) is supported</source>
        <translation>no se escribe ningún archivo: de los formatos de &apos;write&apos; solo se admite m (MPS)</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to read</source>
        <translation>la tabla &apos;%1&apos; no tiene nada que leer</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to write</source>
        <translation>la tabla &apos;%1&apos; no tiene nada que escribir</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;</source>
        <translation>no existe la tabla &apos;%1&apos;</translation>
    </message>
    <message>
        <source>nothing can be declared while the script is paused</source>
        <translation>no se puede declarar nada mientras el script está en pausa</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be given a value</source>
        <translation>no se puede dar un valor a &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to give it another, write &apos;update data %1;&apos; or &apos;reset data %1;&apos; first</source>
        <translation>para darle otro, escriba antes &apos;update data %1;&apos; o &apos;reset data %1;&apos;</translation>
    </message>
    <message>
        <source>there is no file &apos;%1&apos;, so &apos;%2&apos; is read</source>
        <translation>no existe el archivo &apos;%1&apos;, así que se lee &apos;%2&apos;</translation>
    </message>
    <message>
        <source>no data or &apos;let&apos; has given &apos;%1&apos; a value so far</source>
        <translation>ni los datos ni &apos;let&apos; han dado todavía un valor a &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be rewritten without losing some of it</source>
        <translation>&apos;%1&apos; no se puede reescribir sin perder parte de su contenido</translation>
    </message>
    <message>
        <source>write the results to a table of their own, declared with OUT</source>
        <translation>escriba los resultados en una tabla propia, declarada con OUT</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>&apos;%1&apos;</translation>
    </message>
    <message>
        <source>a .tab file starts with &apos;ampl.tab&apos; and the numbers of its key columns and of its other columns</source>
        <translation>un archivo .tab empieza con &apos;ampl.tab&apos; y el número de sus columnas clave y el de las demás columnas</translation>
    </message>
    <message>
        <source>the file ends before the names of all its columns</source>
        <translation>el archivo termina antes de nombrar todas sus columnas</translation>
    </message>
    <message>
        <source>column %1 is empty, but every row needs its key</source>
        <translation>la columna %1 está vacía, pero cada fila necesita su clave</translation>
    </message>
    <message>
        <source>column %1 must hold numbers</source>
        <translation>la columna %1 debe contener números</translation>
    </message>
    <message>
        <source>the last row has %1 of the %2 values that a row needs</source>
        <translation>la última fila tiene %1 de los %2 valores que necesita una fila</translation>
    </message>
    <message>
        <source>there is no table handler for &apos;%1&apos;</source>
        <translation>no hay ningún controlador de tablas para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table can be a .tab, .csv, .xlsx, .dbf or SQLite file, or lie in a database that &quot;ODBC&quot; or &quot;MySQL&quot; connects to</source>
        <translation>una tabla puede ser un archivo .tab, .csv, .xlsx, .dbf o SQLite, o estar en una base de datos a la que se conecte &quot;ODBC&quot; o &quot;MySQL&quot;</translation>
    </message>
    <message>
        <source>the name of a file must follow the driver&apos;s</source>
        <translation>tras el nombre del controlador debe ir el de un archivo</translation>
    </message>
    <message>
        <source>a connection string must follow the driver&apos;s name</source>
        <translation>tras el nombre del controlador debe ir una cadena de conexión</translation>
    </message>
    <message>
        <source>a number or a string must stand here</source>
        <translation>aquí debe ir un número o una cadena</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an index, so it takes no subscripts or suffix</source>
        <translation>&apos;%1&apos; es un índice, así que no lleva subíndices ni sufijo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no suffix: only variables, constraints and objectives do</source>
        <translation>&apos;%1&apos; no lleva sufijo: solo lo llevan las variables, las restricciones y los objetivos</translation>
    </message>
    <message>
        <source>there is no suffix &apos;%1&apos;</source>
        <translation>no existe el sufijo &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to have one of your own, declare it with &apos;suffix %1;&apos;</source>
        <translation>para tener uno propio, declárelo con &apos;suffix %1;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of arguments; it is called like this: %2</source>
        <translation>&apos;%1&apos; tiene un número incorrecto de argumentos; se usa así: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs its set here, as in &apos;%1(%2, S)&apos;</source>
        <translation>&apos;%1&apos; necesita aquí su conjunto, como en &apos;%1(%2, S)&apos;</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>una condición</translation>
    </message>
    <message>
        <source>a tuple</source>
        <translation>una tupla</translation>
    </message>
    <message>
        <source>a set</source>
        <translation>un conjunto</translation>
    </message>
    <message>
        <source>an expression with variables</source>
        <translation>una expresión con variables</translation>
    </message>
    <message>
        <source>a symbol</source>
        <translation>un símbolo</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation>&apos;%1&apos; es %2, pero aquí se necesita %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a variable, and has no value until &apos;solve&apos;</source>
        <translation>&apos;%1&apos; es una variable, y no tiene valor hasta &apos;solve&apos;</translation>
    </message>
    <message>
        <source>to use a condition as a number, write &apos;if ... then 1 else 0&apos;</source>
        <translation>para usar una condición como número, escriba &apos;if ... then 1 else 0&apos;</translation>
    </message>
    <message>
        <source>the set of whole numbers up to it is written &apos;1..%1&apos;</source>
        <translation>el conjunto de los enteros hasta ese valor se escribe &apos;1..%1&apos;</translation>
    </message>
    <message>
        <source>this condition depends on the variable &apos;%1&apos;, which has no value until &apos;solve&apos;</source>
        <translation>esta condición depende de la variable &apos;%1&apos;, que no tiene valor hasta &apos;solve&apos;</translation>
    </message>
    <message>
        <source>conditions can test only data; a choice that depends on a variable needs a binary variable</source>
        <translation>las condiciones solo pueden evaluar datos; una elección que depende de una variable necesita una variable binaria</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: &apos;%2&apos; is applied to the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; no es lineal: se aplica &apos;%2&apos; a la variable &apos;%3&apos;</translation>
    </message>
    <message>
        <source>to minimize an absolute value, minimize a new variable t with t &gt;= x and t &gt;= -x</source>
        <translation>para minimizar un valor absoluto, minimice una variable nueva t con t &gt;= x y t &gt;= -x</translation>
    </message>
    <message>
        <source>use a new variable, with one constraint that compares it with each term</source>
        <translation>use una variable nueva, con una restricción que la compare con cada término</translation>
    </message>
    <message>
        <source>a tuple can have at most %1 components</source>
        <translation>una tupla puede tener como máximo %1 componentes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it divides by the variable &apos;%2&apos;</source>
        <translation>&apos;%1&apos; no es lineal: divide por la variable &apos;%2&apos;</translation>
    </message>
    <message>
        <source>if the divisor is positive, multiply both sides of the constraint by it</source>
        <translation>si el divisor es positivo, multiplique por él ambos lados de la restricción</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it multiplies the variable &apos;%2&apos; by the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; no es lineal: multiplica la variable &apos;%2&apos; por la variable &apos;%3&apos;</translation>
    </message>
    <message>
        <source>a number, a symbol or a set</source>
        <translation>un número, un símbolo o un conjunto</translation>
    </message>
    <message>
        <source>an &apos;if&apos; that gives a set needs an &apos;else&apos;</source>
        <translation>un &apos;if&apos; que da un conjunto necesita un &apos;else&apos;</translation>
    </message>
    <message>
        <source>an element of a set</source>
        <translation>un elemento de un conjunto</translation>
    </message>
    <message>
        <source>a set cannot depend on the variable &apos;%1&apos;</source>
        <translation>un conjunto no puede depender de la variable &apos;%1&apos;</translation>
    </message>
    <message>
        <source>indexes can depend only on data; write &apos;if ... then ...&apos; in a term, or &apos;... ==&gt; ...&apos; in a constraint</source>
        <translation>los índices solo pueden depender de datos; escriba &apos;if ... then ...&apos; en un término, o &apos;... ==&gt; ...&apos; en una restricción</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared without indexes, so it takes no subscripts</source>
        <translation>&apos;%1&apos; se declara sin índices, así que no lleva subíndices</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is indexed, so it needs subscripts in square brackets</source>
        <translation>&apos;%1&apos; tiene índices, así que necesita subíndices entre corchetes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value until the problem is solved</source>
        <translation>&apos;%1&apos; no tiene valor hasta que se resuelve el problema</translation>
    </message>
    <message>
        <source>to use one expression in several places, declare a variable and a constraint that equates the two</source>
        <translation>para usar una expresión en varios lugares, declare una variable y una restricción que iguale las dos</translation>
    </message>
    <message>
        <source>put the statement &apos;solve;&apos; above this one</source>
        <translation>ponga la sentencia &apos;solve;&apos; encima de esta</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>no existe la función &apos;%1&apos;</translation>
    </message>
    <message>
        <source>subscripts go in square brackets: write &apos;%1&apos;</source>
        <translation>los subíndices van entre corchetes: escriba &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to multiply, write &apos;%1 * (...)&apos;</source>
        <translation>para multiplicar, escriba &apos;%1 * (...)&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL function; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; es una función de AMPL; MathProg no tiene conjuntos ordenados</translation>
    </message>
    <message>
        <source>use a range such as 1..n, where the next element is t + 1</source>
        <translation>use un rango como 1..n, donde el elemento siguiente es t + 1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes its indexes in braces, as in &apos;%1{i in I} ...&apos;</source>
        <translation>&apos;%1&apos; lleva sus índices entre llaves, como en &apos;%1{i in I} ...&apos;</translation>
    </message>
    <message>
        <source>the first declaration is here</source>
        <translation>la primera declaración está aquí</translation>
    </message>
    <message>
        <source>if this is data, the line &apos;data;&apos; must come before it</source>
        <translation>si esto son datos, antes debe ir la línea &apos;data;&apos;</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is not known here</source>
        <translation>el índice &apos;%1&apos; no se conoce aquí</translation>
    </message>
    <message>
        <source>it exists only in this sum, which ends at the next &apos;+&apos; or &apos;-&apos;; use parentheses to include more terms</source>
        <translation>solo existe en esta suma, que termina en el siguiente &apos;+&apos; o &apos;-&apos;; use paréntesis para incluir más términos</translation>
    </message>
    <message>
        <source>it exists only in this expression</source>
        <translation>solo existe en esta expresión</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is used before it is declared</source>
        <translation>&apos;%1&apos; se usa antes de declararse</translation>
    </message>
    <message>
        <source>move this declaration above its first use</source>
        <translation>ponga esta declaración encima de su primer uso</translation>
    </message>
    <message>
        <source>the function is called like this: %1</source>
        <translation>la función se usa así: %1</translation>
    </message>
    <message>
        <source>if it is an index, introduce it in braces, as in &apos;{%1 in ...}&apos;</source>
        <translation>si es un índice, introdúzcalo entre llaves, como en &apos;{%1 in ...}&apos;</translation>
    </message>
    <message>
        <source>declare it above with set, param or var; if it is an element of a set, write it in quotes: &apos;%1&apos;</source>
        <translation>declárelo más arriba con set, param o var; si es un elemento de un conjunto, escríbalo entre comillas: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only a set of single elements can be ordered or circular</source>
        <translation>solo un conjunto de elementos simples puede ser &apos;ordered&apos; o &apos;circular&apos;</translation>
    </message>
    <message>
        <source>a constraint needs &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;, and a right side</source>
        <translation>una restricción necesita &apos;&lt;=&apos;, &apos;&gt;=&apos; o &apos;=&apos;, y un lado derecho</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so it takes no bounds and no type</source>
        <translation>&apos;%1&apos; se define con una fórmula, así que no admite cotas ni tipo</translation>
    </message>
    <message>
        <source>declare &apos;%1&apos; without this, and relate the variables in a constraint</source>
        <translation>declare &apos;%1&apos; sin esto, y relacione las variables en una restricción</translation>
    </message>
    <message>
        <source>the name of a constraint or an objective</source>
        <translation>el nombre de una restricción o de un objetivo</translation>
    </message>
    <message>
        <source>no loop around this command is called &apos;%1&apos;</source>
        <translation>ningún bucle que rodea este comando se llama &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can stand only inside a loop</source>
        <translation>&apos;%1&apos; solo puede estar dentro de un bucle</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so &apos;let&apos; cannot change it</source>
        <translation>&apos;%1&apos; se define con una fórmula, así que &apos;let&apos; no puede cambiarlo</translation>
    </message>
    <message>
        <source>write &apos;default&apos; in place of &apos;=&apos; to give it a first value that can change</source>
        <translation>escriba &apos;default&apos; en lugar de &apos;=&apos; para darle un primer valor que pueda cambiar</translation>
    </message>
    <message>
        <source>the name of a set, a parameter or a variable</source>
        <translation>el nombre de un conjunto, un parámetro o una variable</translation>
    </message>
    <message>
        <source>the name of an objective</source>
        <translation>el nombre de un objetivo</translation>
    </message>
    <message>
        <source>the name of a variable, a constraint or an objective</source>
        <translation>el nombre de una variable, una restricción o un objetivo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes one value at a time; use display for &apos;%2&apos;, or index it, as in &apos;{i in I} x[i]&apos;</source>
        <translation>&apos;%1&apos; toma los valores de uno en uno; use display para &apos;%2&apos;, o indéxelo, como en &apos;{i in I} x[i]&apos;</translation>
    </message>
    <message>
        <source>the name of a problem</source>
        <translation>el nombre de un problema</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has dimension %2, but dimension %3 is needed here</source>
        <translation>&apos;%1&apos; tiene dimensión %2, pero aquí se necesita dimensión %3</translation>
    </message>
    <message>
        <source>{} as an empty set of tuples</source>
        <translation>{} como conjunto vacío de tuplas</translation>
    </message>
    <message>
        <source>these braces need a set, as in &apos;{i in I}&apos;</source>
        <translation>estas llaves necesitan un conjunto, como en &apos;{i in I}&apos;</translation>
    </message>
    <message>
        <source>a list of elements before further indexes needs braces of its own</source>
        <translation>una lista de elementos seguida de más índices necesita sus propias llaves</translation>
    </message>
    <message>
        <source>a condition after a list of elements</source>
        <translation>una condición tras una lista de elementos</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is introduced twice</source>
        <translation>el índice &apos;%1&apos; se introduce dos veces</translation>
    </message>
    <message>
        <source>a single index in parentheses</source>
        <translation>un solo índice entre paréntesis</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use; give this index another</source>
        <translation>el nombre &apos;%1&apos; ya está en uso; dé otro a este índice</translation>
    </message>
    <message>
        <source>there is no new index before &apos;in&apos;</source>
        <translation>no hay ningún índice nuevo antes de &apos;in&apos;</translation>
    </message>
    <message>
        <source>to test membership, put it after &apos;:&apos;, as in &apos;{i in I: (i,j) in S}&apos;</source>
        <translation>para comprobar la pertenencia, póngala tras &apos;:&apos;, como en &apos;{i in I: (i,j) in S}&apos;</translation>
    </message>
    <message>
        <source>a number as the condition of &apos;check&apos;</source>
        <translation>un número como condición de &apos;check&apos;</translation>
    </message>
    <message>
        <source>a model has only one &apos;solve&apos;</source>
        <translation>un modelo solo tiene un &apos;solve&apos;</translation>
    </message>
    <message>
        <source>variables, constraints and objectives must stand above &apos;solve&apos;</source>
        <translation>las variables, las restricciones y los objetivos deben ir encima de &apos;solve&apos;</translation>
    </message>
    <message>
        <source>the problem is solved here</source>
        <translation>el problema se resuelve aquí</translation>
    </message>
    <message>
        <source>&apos;data&apos; needs another set, one without indexes</source>
        <translation>&apos;data&apos; necesita otro conjunto, uno sin índices</translation>
    </message>
    <message>
        <source>this list must hold each number from 1 to %1 once</source>
        <translation>esta lista debe contener una vez cada número de 1 a %1</translation>
    </message>
    <message>
        <source>defining a variable by other variables is AMPL; MathProg uses a constraint</source>
        <translation>definir una variable mediante otras es propio de AMPL; MathProg usa una restricción</translation>
    </message>
    <message>
        <source>a bound cannot depend on the variable &apos;%1&apos;</source>
        <translation>una cota no puede depender de la variable &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only the middle of a double inequality can hold variables</source>
        <translation>solo el centro de una desigualdad doble puede contener variables</translation>
    </message>
    <message>
        <source>split it into two constraints</source>
        <translation>divídala en dos restricciones</translation>
    </message>
    <message>
        <source>printf takes no parentheses: write &apos;printf &quot;%g\n&quot;, x;&apos;</source>
        <translation>printf no lleva paréntesis: escriba &apos;printf &quot;%g\n&quot;, x;&apos;</translation>
    </message>
    <message>
        <source>printf prints numbers and symbols, one at a time; use display for &apos;%1&apos;</source>
        <translation>printf imprime números y símbolos, de uno en uno; use display para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a set without indexes</source>
        <translation>&apos;%1&apos; debe ser un conjunto sin índices</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a parameter</source>
        <translation>&apos;%1&apos; debe ser un parámetro</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed with &apos;:=&apos; in the model, so it takes no data</source>
        <translation>&apos;%1&apos; se calcula con &apos;:=&apos; en el modelo, así que no admite datos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key field in the square brackets, not %3</source>
        <translation>&apos;%1&apos; necesita %2 campo clave entre los corchetes, no %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key fields in the square brackets, not %3</source>
        <translation>&apos;%1&apos; necesita %2 campos clave entre los corchetes, no %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, but a column holds single values</source>
        <translation>&apos;%1&apos; es un conjunto, pero una columna contiene valores individuales</translation>
    </message>
    <message>
        <source>the answer from %1 breaks the constraint %2, by %3</source>
        <translation>la respuesta de %1 incumple la restricción %2 en %3</translation>
    </message>
    <message>
        <source>the answer from %1 breaks a bound of %2, by %3</source>
        <translation>la respuesta de %1 incumple una cota de %2 en %3</translation>
    </message>
    <message>
        <source>the answer from %1 is not optimal: moving %2 improves it, by %3 for each unit</source>
        <translation>la respuesta de %1 no es óptima: mover %2 la mejora en %3 por unidad</translation>
    </message>
    <message>
        <source>%1 gave %2 as the objective, where the checked answer has %3</source>
        <translation>%1 dio %2 como objetivo, pero la respuesta comprobada tiene %3</translation>
    </message>
    <message>
        <source>%1 called a solution optimal that is not proved to be</source>
        <translation>%1 declaró óptima una solución sin que esté demostrado</translation>
    </message>
    <message>
        <source>%1 called the problem infeasible, but it has a solution</source>
        <translation>%1 declaró infactible el problema, pero tiene solución</translation>
    </message>
    <message>
        <source>%1 gave no usable answer</source>
        <translation>%1 no dio ninguna respuesta utilizable</translation>
    </message>
    <message>
        <source>in %1, the integer variable %2 has the coefficient %3, so a fraction that a solver takes for nothing still counts</source>
        <translation>en %1, la variable entera %2 tiene el coeficiente %3, así que una fracción que un solver toma por cero sigue contando</translation>
    </message>
    <message>
        <source>make that coefficient as small as the data allow; for this solution, %1 would do</source>
        <translation>haga ese coeficiente tan pequeño como permitan los datos; para esta solución bastaría %1</translation>
    </message>
    <message>
        <source>make that coefficient no larger than the other terms can ever be</source>
        <translation>no haga ese coeficiente mayor de lo que puedan llegar a ser los demás términos</translation>
    </message>
    <message>
        <source>the model has numbers so small or so large that a solver&apos;s tolerance hides some; choose units that bring them nearer to 1</source>
        <translation>el modelo tiene números tan pequeños o tan grandes que la tolerancia de un solver oculta algunos; elija unidades que los acerquen a 1</translation>
    </message>
    <message>
        <source>the result is not that answer, but one that was solved again and checked</source>
        <translation>el resultado no es esa respuesta, sino otra resuelta de nuevo y comprobada</translation>
    </message>
    <message>
        <source>the solution in the file breaks a limit of %1, by %2</source>
        <translation>la solución del archivo incumple un límite de %1 en %2</translation>
    </message>
    <message>
        <source>it may belong to another version of the model or its data</source>
        <translation>puede pertenecer a otra versión del modelo o de sus datos</translation>
    </message>
    <message>
        <source>%1 does not accept an option that it was given</source>
        <translation>%1 no acepta una de las opciones que recibió</translation>
    </message>
    <message>
        <source>%1 crashed, with signal %2 (%3)</source>
        <translation>%1 terminó de forma inesperada, con la señal %2 (%3)</translation>
    </message>
    <message>
        <source>%1 ended with exit code %2, and left no answer that can be read</source>
        <translation>%1 terminó con el código de salida %2, y no dejó ninguna respuesta legible</translation>
    </message>
    <message>
        <source>it said: %1</source>
        <translation>su mensaje fue: %1</translation>
    </message>
    <message>
        <source>the program is &apos;%1&apos;</source>
        <translation>el programa es &apos;%1&apos;</translation>
    </message>
    <message>
        <source>GLPK cannot write the solution; the log says why</source>
        <translation>GLPK no puede escribir la solución; el registro dice por qué</translation>
    </message>
    <message>
        <source>the simplex method found no optimal basis; look for very large or very small coefficients</source>
        <translation>el método símplex no encontró una base óptima; busque coeficientes muy grandes o muy pequeños</translation>
    </message>
    <message>
        <source>%1 dropped out of the race: %2</source>
        <translation>%1 abandonó la carrera: %2</translation>
    </message>
    <message>
        <source>sensitivity needs a solution, and this run has none</source>
        <translation>el análisis de sensibilidad necesita una solución, y esta ejecución no la tiene</translation>
    </message>
    <message>
        <source>sensitivity needs variables, and this problem has none</source>
        <translation>el análisis de sensibilidad necesita variables, y este problema no las tiene</translation>
    </message>
    <message>
        <source>sensitivity needs an objective, and this problem has none</source>
        <translation>el análisis de sensibilidad necesita un objetivo, y este problema no lo tiene</translation>
    </message>
    <message>
        <source>sensitivity needs an optimal solution, and this one is only feasible</source>
        <translation>el análisis de sensibilidad necesita una solución óptima, y esta solo es factible</translation>
    </message>
    <message>
        <source>GLPK&apos;s simplex method does not come to an end</source>
        <translation>el método símplex de GLPK no termina</translation>
    </message>
    <message>
        <source>the problem was solved again in another way, by %1</source>
        <translation>el problema se resolvió de nuevo de otra forma, con %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no lower bound, which lets the objective improve without limit</source>
        <translation>&apos;%1&apos; no tiene cota inferior, lo que permite que el objetivo mejore sin límite</translation>
    </message>
    <message>
        <source>a variable can be negative unless it is declared &apos;&gt;= 0&apos;</source>
        <translation>una variable puede ser negativa salvo que se declare &apos;&gt;= 0&apos;</translation>
    </message>
    <message>
        <source>%1 is %2 in the solution, because &apos;%3&apos; has no lower bound</source>
        <translation>%1 vale %2 en la solución porque &apos;%3&apos; no tiene cota inferior</translation>
    </message>
    <message>
        <source>the problem has no objective &apos;%1&apos;</source>
        <translation>el problema no tiene ningún objetivo &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands twice among the priorities</source>
        <translation>&apos;%1&apos; aparece dos veces entre las prioridades</translation>
    </message>
    <message>
        <source>there can be at most %1 priorities</source>
        <translation>puede haber como máximo %1 prioridades</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the name of an objective, such as cost or delay[Lyon]</source>
        <translation>&apos;%1&apos; no es el nombre de un objetivo, como cost o delay[Lyon]</translation>
    </message>
    <message>
        <source>the loss allowed for &apos;%1&apos; must be a number from 0 up, or a percentage, not &apos;%2&apos;</source>
        <translation>la pérdida permitida para &apos;%1&apos; debe ser un número desde 0 o un porcentaje, no &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the run was stopped</source>
        <translation>se detuvo la ejecución</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>se alcanzó el límite de tiempo</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached</source>
        <translation>se alcanzó un límite de las opciones del solver</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble</source>
        <translation>el solver tuvo dificultades numéricas</translation>
    </message>
    <message>
        <source>no optimum of &apos;%1&apos; was found, so the priorities after it were left out</source>
        <translation>no se encontró un óptimo de &apos;%1&apos;, así que se omitieron las prioridades siguientes</translation>
    </message>
    <message>
        <source>the search for solutions ended early: %1</source>
        <translation>la búsqueda de soluciones terminó antes de tiempo: %1</translation>
    </message>
    <message>
        <source>this is solution %1 in the list of next best solutions</source>
        <translation>esta es la solución %1 de la lista de siguientes mejores soluciones</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this problem has none</source>
        <translation>las siguientes mejores soluciones difieren en variables enteras, y este problema no tiene ninguna</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this run relaxes them</source>
        <translation>las siguientes mejores soluciones difieren en variables enteras, y esta ejecución las relaja</translation>
    </message>
    <message>
        <source>the solver refuses the integer variable %1, because its bound %2 is not whole</source>
        <translation>el solver rechaza la variable entera %1, porque su cota %2 no es entera</translation>
    </message>
    <message>
        <source>round a lower bound up with ceil(), and an upper bound down with floor()</source>
        <translation>redondee una cota inferior hacia arriba con ceil(), y una superior hacia abajo con floor()</translation>
    </message>
    <message>
        <source>the variable %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>la variable %1 no puede valer al menos %2 y como máximo %3, así que no se resolvió nada</translation>
    </message>
    <message>
        <source>the constraint %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>la restricción %1 no puede valer al menos %2 y como máximo %3, así que no se resolvió nada</translation>
    </message>
    <message>
        <source>the solution in the file is not marked as optimal</source>
        <translation>la solución del archivo no está marcada como óptima</translation>
    </message>
    <message>
        <source>the solution in the file fails the check, so it does not count as optimal</source>
        <translation>la solución del archivo no supera la comprobación, así que no cuenta como óptima</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached; this is the best solution found so far</source>
        <translation>se alcanzó un límite de las opciones del solver; esta es la mejor solución encontrada hasta ahora</translation>
    </message>
    <message>
        <source>the search was stopped; this is the best solution found so far</source>
        <translation>se detuvo la búsqueda; esta es la mejor solución encontrada hasta ahora</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached; this is the best solution found so far</source>
        <translation>se alcanzó el límite de tiempo de %1 s; esta es la mejor solución encontrada hasta ahora</translation>
    </message>
    <message>
        <source>the search ended within the gap that the solver&apos;s options allow; a slightly better solution may exist</source>
        <translation>la búsqueda terminó dentro de la brecha que permiten las opciones del solver; puede haber una solución algo mejor</translation>
    </message>
    <message>
        <source>the search ended within the allowed gap of %1; a slightly better solution may exist</source>
        <translation>la búsqueda terminó dentro de la brecha permitida de %1; puede haber una solución algo mejor</translation>
    </message>
    <message>
        <source>this solution passes the check, but no solver could be trusted to prove it optimal</source>
        <translation>esta solución supera la comprobación, pero ningún solver pudo demostrar con fiabilidad que es óptima</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; a better solution may exist</source>
        <translation>el solver tuvo dificultades numéricas; puede haber una solución mejor</translation>
    </message>
    <message>
        <source>the file holds no feasible solution</source>
        <translation>el archivo no contiene ninguna solución factible</translation>
    </message>
    <message>
        <source>the solver was stopped before it had a solution</source>
        <translation>se detuvo el solver antes de que tuviera una solución</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached before the solver had a solution</source>
        <translation>se alcanzó el límite de tiempo de %1 s antes de que el solver tuviera una solución</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached before it had a solution</source>
        <translation>se alcanzó un límite de las opciones del solver antes de tener una solución</translation>
    </message>
    <message>
        <source>the problem is either infeasible or unbounded; a short search could not tell which</source>
        <translation>el problema es infactible o no acotado; una búsqueda breve no pudo determinar cuál de los dos</translation>
    </message>
    <message>
        <source>no solver gave an answer that passes the check; look for very large or very small coefficients</source>
        <translation>ningún solver dio una respuesta que supere la comprobación; busque coeficientes muy grandes o muy pequeños</translation>
    </message>
    <message>
        <source>the solver refuses the bounds of a variable or a constraint</source>
        <translation>el solver rechaza las cotas de una variable o de una restricción</translation>
    </message>
    <message>
        <source>the simplex method cannot start from the initial basis</source>
        <translation>el método símplex no puede partir de la base inicial</translation>
    </message>
    <message>
        <source>the interior-point method did not converge; try the simplex method</source>
        <translation>el método de punto interior no convergió; pruebe el método símplex</translation>
    </message>
    <message>
        <source>this method cannot solve a problem that has no constraints or no variables</source>
        <translation>este método no puede resolver un problema sin restricciones o sin variables</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; look for very large or very small coefficients</source>
        <translation>el solver tuvo dificultades numéricas; busque coeficientes muy grandes o muy pequeños</translation>
    </message>
    <message>
        <source>the problem has no variables: no member of &apos;%1&apos; is in a constraint or an objective</source>
        <translation>el problema no tiene variables: ningún miembro de &apos;%1&apos; está en una restricción o un objetivo</translation>
    </message>
    <message>
        <source>perhaps a set is empty, because its data or its table had no rows</source>
        <translation>quizá un conjunto está vacío porque sus datos o su tabla no tenían filas</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an option for a solver; write NAME=VALUE, as in threads=2</source>
        <translation>&apos;%1&apos; no es una opción para un solver; escriba NOMBRE=VALOR, como en threads=2</translation>
    </message>
    <message>
        <source>a solver can be given at most %1 options</source>
        <translation>un solver puede recibir como máximo %1 opciones</translation>
    </message>
    <message>
        <source>the option &apos;%1&apos; is unknown, or could name a file or a program</source>
        <translation>la opción &apos;%1&apos; es desconocida o podría nombrar un archivo o un programa</translation>
    </message>
    <message>
        <source>such an option can be given only with --solver-option</source>
        <translation>una opción así solo puede darse con --solver-option</translation>
    </message>
    <message>
        <source>CBC is not installed: there is no program &apos;cbc&apos; on the search path</source>
        <translation>CBC no está instalado: no hay ningún programa &apos;cbc&apos; en la ruta de búsqueda</translation>
    </message>
    <message>
        <source>on Debian and Ubuntu, it is in the package coinor-cbc</source>
        <translation>en Debian y Ubuntu, está en el paquete coinor-cbc</translation>
    </message>
    <message>
        <source>HiGHS is set to be &apos;%1&apos;, but there is no such program</source>
        <translation>HiGHS está configurado como &apos;%1&apos;, pero ese programa no existe</translation>
    </message>
    <message>
        <source>choose another program, or none to use the HiGHS that comes with MathProg Studio</source>
        <translation>elija otro programa, o ninguno para usar el HiGHS que viene con MathProg Studio</translation>
    </message>
    <message>
        <source>this installation has no HiGHS, and there is no program &apos;highs&apos; on the search path</source>
        <translation>esta instalación no tiene HiGHS, y no hay ningún programa &apos;highs&apos; en la ruta de búsqueda</translation>
    </message>
    <message>
        <source>add its folder to PATH, or name the program: with --highs, or in the workbench&apos;s Preferences</source>
        <translation>añada su carpeta a PATH, o indique el programa: con --highs o en las Preferencias</translation>
    </message>
    <message>
        <source>%1 cannot be started as &apos;%2&apos;: %3</source>
        <translation>no se puede iniciar %1 como &apos;%2&apos;: %3</translation>
    </message>
    <message>
        <source>%1 needs more than the memory limit of %2 MB</source>
        <translation>%1 necesita más que el límite de memoria de %2 MB</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no solution: the solver that wrote it had found none</source>
        <translation>&apos;%1&apos; no contiene ninguna solución: el solver que lo escribió no había encontrado ninguna</translation>
    </message>
    <message>
        <source>it gives the status as %1</source>
        <translation>indica el estado %1</translation>
    </message>
    <message>
        <source>there is no solver option &apos;%1&apos;</source>
        <translation>no existe la opción del solver &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes one of: %3</source>
        <translation>&apos;%1&apos; no puede ser &apos;%2&apos;; admite uno de estos valores: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number from 1e-10 to 0.1</source>
        <translation>&apos;%1&apos; no puede ser &apos;%2&apos;; admite un número de 1e-10 a 0.1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a whole number from %3 to %4</source>
        <translation>&apos;%1&apos; no puede ser &apos;%2&apos;; admite un número entero de %3 a %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number that is at least %3</source>
        <translation>&apos;%1&apos; no puede ser &apos;%2&apos;; admite un número mayor o igual que %3</translation>
    </message>
    <message>
        <source>the model gives another problem now, so this solution no longer applies</source>
        <translation>el modelo da ahora otro problema, así que esta solución ya no vale</translation>
    </message>
    <message>
        <source>the interior-point method cannot solve a problem with integer variables</source>
        <translation>el método de punto interior no puede resolver un problema con variables enteras</translation>
    </message>
    <message>
        <source>the option %1 is ignored, because it is for another solver</source>
        <translation>la opción %1 se ignora porque es para otro solver</translation>
    </message>
    <message>
        <source>%1 ignores the options that only GLPK has: %2</source>
        <translation>%1 ignora las opciones que solo tiene GLPK: %2</translation>
    </message>
    <message>
        <source>GLPK&apos;s presolver does not come to an end</source>
        <translation>el presolver de GLPK no termina</translation>
    </message>
    <message>
        <source>%1 crashed</source>
        <translation>%1 se cerró de forma inesperada</translation>
    </message>
    <message>
        <source>HiGHS does not accept the option %1</source>
        <translation>HiGHS no acepta la opción %1</translation>
    </message>
    <message>
        <source>%1 gave up: %2</source>
        <translation>%1 abandonó: %2</translation>
    </message>
    <message>
        <source>no point of this curve has a solution</source>
        <translation>ningún punto de esta curva tiene solución</translation>
    </message>
    <message>
        <source>The picture has the %1 largest of %2 flows</source>
        <translation>El dibujo tiene los %1 mayores de %2 flujos</translation>
    </message>
    <message>
        <source>Flows from a node to itself, which are not drawn: %1</source>
        <translation>Flujos de un nodo a sí mismo, que no se dibujan: %1</translation>
    </message>
    <message>
        <source>all flows are zero</source>
        <translation>todos los flujos son cero</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the indexes of &apos;%2&apos;</source>
        <translation>&apos;%1&apos; no tiene los índices de &apos;%2&apos;</translation>
    </message>
    <message>
        <source>stop %1</source>
        <translation>parada %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have one index, which runs over the nodes</source>
        <translation>&apos;%1&apos; debe tener un índice, que recorra los nodos</translation>
    </message>
    <message>
        <source>%1 has no coordinates, so this is no map</source>
        <translation>%1 no tiene coordenadas, así que esto no es un mapa</translation>
    </message>
    <message>
        <source>Open site</source>
        <translation>Sitio abierto</translation>
    </message>
    <message>
        <source>Closed site</source>
        <translation>Sitio cerrado</translation>
    </message>
    <message>
        <source>Full, with a bar across it</source>
        <translation>Lleno, con una barra cruzada</translation>
    </message>
    <message>
        <source>Below zero</source>
        <translation>Bajo cero</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is damaged, and is left as it is; move it away to start a new one</source>
        <translation>el archivo de resultados &apos;%1&apos; está dañado y se deja como está; muévalo para empezar uno nuevo</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; cannot be used, and is left as it is: %2</source>
        <translation>el archivo de resultados &apos;%1&apos; no se puede usar y se deja como está: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a results file of MathProg Studio, and is left as it is</source>
        <translation>&apos;%1&apos; no es un archivo de resultados de MathProg Studio y se deja como está</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is from a newer MathProg Studio, and is left as it is</source>
        <translation>el archivo de resultados &apos;%1&apos; es de un MathProg Studio más reciente y se deja como está</translation>
    </message>
    <message>
        <source>that run is no longer in &apos;%1&apos;</source>
        <translation>esa ejecución ya no está en &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this run takes %1 MB, and does not fit into the limit of %2 MB beside the pinned ones</source>
        <translation>esta ejecución ocupa %1 MB y no cabe en el límite de %2 MB junto a las fijadas</translation>
    </message>
    <message>
        <source>the results file is damaged</source>
        <translation>el archivo de resultados está dañado</translation>
    </message>
    <message>
        <source>this run was read from the results file; run the model again to evaluate expressions</source>
        <translation>esta ejecución se leyó del archivo de resultados; ejecute de nuevo el modelo para evaluar expresiones</translation>
    </message>
    <message>
        <source>this picture needs a declaration with at least %1 indexes</source>
        <translation>este dibujo necesita una declaración con al menos %1 índices</translation>
    </message>
    <message>
        <source>this run has nothing named &apos;%1&apos;</source>
        <translation>esta ejecución no tiene nada llamado &apos;%1&apos;</translation>
    </message>
    <message>
        <source>The picture has the first %1 of %2 members</source>
        <translation>El dibujo tiene los primeros %1 de %2 miembros</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have pairs of tasks</source>
        <translation>&apos;%1&apos; debe tener pares de tareas</translation>
    </message>
    <message>
        <source>a Gantt chart needs the duration or the end of each task; choose one in Set Up</source>
        <translation>un diagrama de Gantt necesita la duración o el fin de cada tarea; elija uno en Configurar</translation>
    </message>
    <message>
        <source>Tasks without a start or an end, which are not drawn: %1</source>
        <translation>Tareas sin inicio o sin fin, que no se dibujan: %1</translation>
    </message>
    <message>
        <source>critical</source>
        <translation>crítica</translation>
    </message>
    <message>
        <source>float %1</source>
        <translation>holgura %1</translation>
    </message>
    <message>
        <source>The critical path is dark and outlined; a thin line is float</source>
        <translation>La ruta crítica es oscura y con borde; una línea fina es holgura</translation>
    </message>
    <message>
        <source>no member passes the filters</source>
        <translation>ningún miembro pasa los filtros</translation>
    </message>
    <message>
        <source>an X-Y plot needs a declaration with the same indexes for its x axis; choose one in Set Up</source>
        <translation>un gráfico X-Y necesita para su eje x una declaración con los mismos índices; elija una en Configurar</translation>
    </message>
    <message>
        <source>a chart needs numbers, and this grid shows none</source>
        <translation>un gráfico necesita números, y esta cuadrícula no muestra ninguno</translation>
    </message>
    <message>
        <source>these values cannot be added up, so filter them down to one</source>
        <translation>estos valores no se pueden sumar; fíltrelos hasta dejar uno</translation>
    </message>
    <message>
        <source>as in %1</source>
        <translation>como en %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 respecto a %2</translation>
    </message>
    <message>
        <source>Each picture has its own scale</source>
        <translation>Cada dibujo tiene su propia escala</translation>
    </message>
    <message>
        <source>this curve is worked out when all scenarios are run</source>
        <translation>esta curva se calcula al ejecutar todos los escenarios</translation>
    </message>
    <message>
        <source>run the model to fill this view</source>
        <translation>ejecute el modelo para llenar esta vista</translation>
    </message>
    <message>
        <source>run all scenarios to fill this view</source>
        <translation>ejecute todos los escenarios para llenar esta vista</translation>
    </message>
    <message>
        <source>Difference from %1, in percent</source>
        <translation>Diferencia con %1, en porcentaje</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Stacked bars</source>
        <translation>Barras apiladas</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Stacked areas</source>
        <translation>Áreas apiladas</translation>
    </message>
    <message>
        <source>X-Y plot</source>
        <translation>Gráfico X-Y</translation>
    </message>
    <message>
        <source>Network or map</source>
        <translation>Red o mapa</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Diagrama de Gantt</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>Sankey diagram</source>
        <translation>Diagrama de Sankey</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>Cifra única</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>a declaration</source>
        <translation>una declaración</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;=&apos; or &apos;default&apos;</source>
        <translation>&apos;%1&apos; ya recibe su valor de &apos;=&apos; o &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; aparece dos veces</translation>
    </message>
    <message>
        <source>the name of a suffix, such as lb or dual</source>
        <translation>el nombre de un sufijo, como lb o dual</translation>
    </message>
    <message>
        <source>an objective is one expression, without &apos;%1&apos;</source>
        <translation>un objetivo es una sola expresión, sin &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as &apos;%2&apos; here</source>
        <translation>aquí &apos;%1&apos; se lee como &apos;%2&apos;</translation>
    </message>
    <message>
        <source>an objective needs a name and a colon, as in &apos;minimize cost: ...;&apos;</source>
        <translation>un objetivo necesita un nombre y dos puntos, como en &apos;minimize costo: ...;&apos;</translation>
    </message>
    <message>
        <source>a constraint needs a name and a colon, as in &apos;s.t. limit: x + y &lt;= 4;&apos;</source>
        <translation>una restricción necesita un nombre y dos puntos, como en &apos;s.t. tope: x + y &lt;= 4;&apos;</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;</source>
        <translation>ninguna sentencia empieza por &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a declaration starts with set, param or var</source>
        <translation>una declaración empieza por set, param o var</translation>
    </message>
    <message>
        <source>a declaration takes its indexes in braces, as in &apos;%1{i in I}&apos;</source>
        <translation>una declaración lleva sus índices entre llaves, como en &apos;%1{i in I}&apos;</translation>
    </message>
    <message>
        <source>a comma before &apos;;&apos;</source>
        <translation>una coma antes de &apos;;&apos;</translation>
    </message>
    <message>
        <source>each name needs a statement of its own, as in &apos;%1 %2 ...; %1 %3 ...;&apos;</source>
        <translation>cada nombre necesita su propia sentencia, como en &apos;%1 %2 ...; %1 %3 ...;&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of dimen, within, := and default</source>
        <translation>&apos;;&apos; o bien dimen, within, := o default</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of integer, binary, &gt;=, &lt;= and =</source>
        <translation>&apos;;&apos; o bien integer, binary, &gt;=, &lt;= o =</translation>
    </message>
    <message>
        <source>&apos;;&apos;, a condition or one of integer, binary, symbolic, in, := and default</source>
        <translation>&apos;;&apos;, una condición o bien integer, binary, symbolic, in, := o default</translation>
    </message>
    <message>
        <source>a variable is continuous and free unless it is declared otherwise</source>
        <translation>una variable es continua y libre salvo que se declare otra cosa</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;:=&apos;, &apos;default&apos; or &apos;data&apos;</source>
        <translation>&apos;%1&apos; ya recibe su valor de &apos;:=&apos;, &apos;default&apos; o &apos;data&apos;</translation>
    </message>
    <message>
        <source>expected an operator or &apos;;&apos;, but found &apos;%1&apos;</source>
        <translation>se esperaba un operador o &apos;;&apos;, pero se encontró &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a plain list of elements belongs below &apos;data;&apos;; in the model, write {&apos;a&apos;, &apos;b&apos;}</source>
        <translation>una lista simple de elementos va debajo de &apos;data;&apos;; en el modelo, escriba {&apos;a&apos;, &apos;b&apos;}</translation>
    </message>
    <message>
        <source>a plain list of values belongs below &apos;data;&apos;</source>
        <translation>una lista simple de valores va debajo de &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a whole number from 1 to %1</source>
        <translation>un número entero de 1 a %1</translation>
    </message>
    <message>
        <source>&apos;dimen&apos; after an attribute that sets the dimension</source>
        <translation>&apos;dimen&apos; tras un atributo que fija la dimensión</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a set in AMPL; MathProg writes &apos;:=&apos;</source>
        <translation>&apos;=&apos; define un conjunto en AMPL; en MathProg se escribe &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is AMPL; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; es de AMPL; MathProg no tiene conjuntos ordenados</translation>
    </message>
    <message>
        <source>a symbolic parameter cannot be integer or binary</source>
        <translation>un parámetro simbólico no puede ser entero ni binario</translation>
    </message>
    <message>
        <source>&apos;symbolic&apos; after other attributes</source>
        <translation>&apos;symbolic&apos; tras otros atributos</translation>
    </message>
    <message>
        <source>a starting value for a variable is AMPL; MathProg needs none</source>
        <translation>dar un valor inicial a una variable es propio de AMPL; MathProg no lo necesita</translation>
    </message>
    <message>
        <source>remove it, or write &apos;=&apos; to fix the variable at that value</source>
        <translation>quítelo, o escriba &apos;=&apos; para fijar la variable en ese valor</translation>
    </message>
    <message>
        <source>&apos;in&apos; on a variable is AMPL; MathProg writes bounds, as in &apos;integer, &gt;= 0, &lt;= 9&apos;</source>
        <translation>&apos;in&apos; en una variable es propio de AMPL; en MathProg se escriben cotas, como en &apos;integer, &gt;= 0, &lt;= 9&apos;</translation>
    </message>
    <message>
        <source>a variable takes one lower and one upper bound, or else one fixed value</source>
        <translation>una variable admite una cota inferior y una superior, o bien un valor fijo</translation>
    </message>
    <message>
        <source>an operator such as &apos;*&apos;, or &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>un operador como &apos;*&apos;, o bien &apos;&lt;=&apos;, &apos;&gt;=&apos; o &apos;=&apos;</translation>
    </message>
    <message>
        <source>a linear program cannot demand &apos;%1&apos;</source>
        <translation>un programa lineal no puede exigir &apos;%1&apos;</translation>
    </message>
    <message>
        <source>let a binary variable choose between a &apos;&lt;=&apos; and a &apos;&gt;=&apos; constraint</source>
        <translation>deje que una variable binaria elija entre una restricción &apos;&lt;=&apos; y otra &apos;&gt;=&apos;</translation>
    </message>
    <message>
        <source>a linear program has no strict inequalities; write &apos;%1&apos;</source>
        <translation>un programa lineal no tiene desigualdades estrictas; escriba &apos;%1&apos;</translation>
    </message>
    <message>
        <source>an operator or &apos;;&apos;</source>
        <translation>un operador o &apos;;&apos;</translation>
    </message>
    <message>
        <source>a constraint ends with &apos;;&apos;; the next one needs a name of its own</source>
        <translation>una restricción termina en &apos;;&apos;; la siguiente necesita su propio nombre</translation>
    </message>
    <message>
        <source>a double inequality reads &apos;a &lt;= ... &lt;= b&apos; or &apos;b &gt;= ... &gt;= a&apos;</source>
        <translation>una desigualdad doble se escribe &apos;a &lt;= ... &lt;= b&apos; o &apos;b &gt;= ... &gt;= a&apos;</translation>
    </message>
    <message>
        <source>this expression is nested more than %1 levels deep</source>
        <translation>esta expresión tiene más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>implication is AMPL; MathProg has no logical constraints</source>
        <translation>la implicación es propia de AMPL; MathProg no tiene restricciones lógicas</translation>
    </message>
    <message>
        <source>switch a constraint on with a binary variable b and a large number M, as in &apos;x &lt;= M * b&apos;; for conditions on data, write &apos;not A or B&apos;</source>
        <translation>active una restricción con una variable binaria b y un número grande M, como en &apos;x &lt;= M * b&apos;; para condiciones sobre datos, escriba &apos;not A or B&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;-&apos; is the arrow of a table statement; write &apos;&lt; -&apos; with a space</source>
        <translation>&apos;&lt;-&apos; es la flecha de una sentencia table; escriba &apos;&lt; -&apos; con un espacio</translation>
    </message>
    <message>
        <source>&apos;|&apos; has no meaning in MathProg; a condition on indexes follows &apos;:&apos;, and an absolute value is &apos;abs(...)&apos;</source>
        <translation>&apos;|&apos; no significa nada en MathProg; una condición sobre índices va tras &apos;:&apos;, y un valor absoluto es &apos;abs(...)&apos;</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is not supported, because it is not linear</source>
        <translation>&apos;complements&apos; no se admite, porque no es lineal</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is AMPL; MathProg has linear constraints only</source>
        <translation>&apos;complements&apos; es de AMPL; MathProg solo tiene restricciones lineales</translation>
    </message>
    <message>
        <source>two signs or negations in a row</source>
        <translation>dos signos o negaciones seguidos</translation>
    </message>
    <message>
        <source>&apos;in&apos; or &apos;within&apos; after &apos;not&apos;</source>
        <translation>&apos;in&apos; o &apos;within&apos; tras &apos;not&apos;</translation>
    </message>
    <message>
        <source>comparisons cannot be chained here; write &apos;a &lt; b and b &lt; c&apos;</source>
        <translation>aquí no se pueden encadenar comparaciones; escriba &apos;a &lt; b and b &lt; c&apos;</translation>
    </message>
    <message>
        <source>to add up terms, write &apos;sum&apos; before these braces</source>
        <translation>para sumar términos, escriba &apos;sum&apos; antes de estas llaves</translation>
    </message>
    <message>
        <source>&apos;%1{...}&apos; is AMPL; in MathProg, collect the elements with setof, as in &apos;setof{i in I, j in S[i]} j&apos;</source>
        <translation>&apos;%1{...}&apos; es de AMPL; en MathProg, reúna los elementos con setof, como en &apos;setof{i in I, j in S[i]} j&apos;</translation>
    </message>
    <message>
        <source>piecewise-linear terms are AMPL; in MathProg, give each piece a variable of its own</source>
        <translation>los términos lineales por tramos son propios de AMPL; en MathProg, dé a cada tramo su propia variable</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>un número, un nombre o &apos;(&apos;</translation>
    </message>
    <message>
        <source>this statement is unfinished: a number, a name or &apos;(&apos; must follow</source>
        <translation>esta sentencia está incompleta: debe seguir un número, un nombre o &apos;(&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be followed by braces here</source>
        <translation>aquí no puede haber llaves después de &apos;%1&apos;</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in x[i]; braces follow sum, prod, min, max, forall, exists and setof</source>
        <translation>los subíndices van entre corchetes, como en x[i]; las llaves van tras sum, prod, min, max, forall, exists y setof</translation>
    </message>
    <message>
        <source>all subscripts go in one pair of brackets, as in x[i,j]</source>
        <translation>todos los subíndices van en un solo par de corchetes, como en x[i,j]</translation>
    </message>
    <message>
        <source>a dot straight after the name &apos;s&apos;</source>
        <translation>un punto justo después del nombre &apos;s&apos;</translation>
    </message>
    <message>
        <source>one of the suffixes lb, ub, val, dual and status</source>
        <translation>uno de los sufijos lb, ub, val, dual y status</translation>
    </message>
    <message>
        <source>AMPL&apos;s &apos;%1&apos; is &apos;%2&apos; in MathProg</source>
        <translation>&apos;%1&apos; de AMPL es &apos;%2&apos; en MathProg</translation>
    </message>
    <message>
        <source>no &apos;:&apos; follows the braces of &apos;%1&apos;</source>
        <translation>tras las llaves de &apos;%1&apos; no va &apos;:&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand in this part of the braces</source>
        <translation>&apos;%1&apos; no puede ir en esta parte de las llaves</translation>
    </message>
    <message>
        <source>indexes are introduced with &apos;in&apos;, and a condition follows &apos;:&apos;, as in {i in 1..n, j in 1..n: i &lt; j}</source>
        <translation>los índices se introducen con &apos;in&apos;, y una condición va tras &apos;:&apos;, como en {i in 1..n, j in 1..n: i &lt; j}</translation>
    </message>
    <message>
        <source>the condition comes last, after all indexes; join conditions with &apos;and&apos;</source>
        <translation>la condición va al final, tras todos los índices; una las condiciones con &apos;and&apos;</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; is still open</source>
        <translation>este &apos;%1&apos; sigue abierto</translation>
    </message>
    <message>
        <source>commands are nested more than %1 levels deep</source>
        <translation>los comandos están anidados a más de %1 niveles</translation>
    </message>
    <message>
        <source>&apos;cd&apos; is refused: a script stays in its folder; name files by their paths from there</source>
        <translation>se rechaza &apos;cd&apos;: un script permanece en su carpeta; indique los archivos con su ruta desde allí</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is refused, because a script cannot start or load other programs</source>
        <translation>se rechaza &apos;%1&apos;, porque un script no puede iniciar ni cargar otros programas</translation>
    </message>
    <message>
        <source>the AMPL command &apos;%1&apos; is not supported</source>
        <translation>el comando &apos;%1&apos; de AMPL no se admite</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>ninguna sentencia empieza por &apos;%1&apos;; ¿quiso decir &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>un comando</translation>
    </message>
    <message>
        <source>this block has no closing &apos;}&apos;</source>
        <translation>a este bloque le falta la &apos;}&apos; de cierre</translation>
    </message>
    <message>
        <source>indexes in braces, as in &apos;for{i in I}&apos;</source>
        <translation>una lista de índices entre llaves, como en &apos;for{i in I}&apos;</translation>
    </message>
    <message>
        <source>the commands to repeat, in braces</source>
        <translation>la lista de comandos que se repiten, entre llaves</translation>
    </message>
    <message>
        <source>there is no model here: the file has no statements</source>
        <translation>aquí no hay ningún modelo: el archivo no tiene sentencias</translation>
    </message>
    <message>
        <source>this is a data file; run it together with its model</source>
        <translation>este es un archivo de datos; ejecútelo junto con su modelo</translation>
    </message>
    <message>
        <source>only check, display, printf and for statements can stand inside &apos;for&apos;</source>
        <translation>dentro de &apos;for&apos; solo puede haber sentencias check, display, printf y for</translation>
    </message>
    <message>
        <source>to repeat a declaration, index it, as in &apos;s.t. limit{i in I}: ...&apos;</source>
        <translation>para repetir una declaración, póngale índices, como en &apos;s.t. tope{i in I}: ...&apos;</translation>
    </message>
    <message>
        <source>naming a problem after &apos;solve&apos; is AMPL; MathProg writes &apos;solve;&apos;</source>
        <translation>nombrar un problema tras &apos;solve&apos; es propio de AMPL; en MathProg se escribe &apos;solve;&apos;</translation>
    </message>
    <message>
        <source>braces straight after &apos;display&apos; repeat the statement; to show a set, write &apos;display: {...};&apos;</source>
        <translation>unas llaves justo después de &apos;display&apos; repiten la sentencia; para mostrar un conjunto, escriba &apos;display: {...};&apos;</translation>
    </message>
    <message>
        <source>&apos;for&apos; is nested more than %1 levels deep</source>
        <translation>&apos;for&apos; tiene más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>an OUT table needs indexes after its name, one record for each, as in &apos;table result{i in I} OUT ...&apos;</source>
        <translation>una tabla OUT necesita índices tras su nombre, con un registro por cada uno, como en &apos;table resultado{i in I} OUT ...&apos;</translation>
    </message>
    <message>
        <source>&apos;OUT&apos; after a table&apos;s indexes</source>
        <translation>&apos;OUT&apos; tras los índices de una tabla</translation>
    </message>
    <message>
        <source>&apos;IN&apos;, or indexes and &apos;OUT&apos;</source>
        <translation>&apos;IN&apos;, o índices y &apos;OUT&apos;</translation>
    </message>
    <message>
        <source>the name of a parameter</source>
        <translation>el nombre de un parámetro</translation>
    </message>
    <message>
        <source>this value needs a field name: add &apos;~ NAME&apos; after it</source>
        <translation>este valor necesita un nombre de campo: añada &apos;~ NOMBRE&apos; después</translation>
    </message>
    <message>
        <source>a field name in quotes</source>
        <translation>un nombre de campo entre comillas</translation>
    </message>
    <message>
        <source>the name of a field</source>
        <translation>el nombre de un campo</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; closes nothing</source>
        <translation>este &apos;%1&apos; no cierra nada</translation>
    </message>
    <message>
        <source>remove it: the solver and its options are chosen outside the model</source>
        <translation>quítelo: el solver y sus opciones se eligen fuera del modelo</translation>
    </message>
    <message>
        <source>remove it: each run starts afresh, solves one problem and closes its files</source>
        <translation>quítelo: cada ejecución empieza de cero, resuelve un problema y cierra sus archivos</translation>
    </message>
    <message>
        <source>remove it: a MathProg model is one file, which is run directly</source>
        <translation>quítelo: un modelo MathProg es un solo archivo, que se ejecuta directamente</translation>
    </message>
    <message>
        <source>write &apos;data;&apos; with the data below it, or attach the data file to the run (-d FILE)</source>
        <translation>escriba &apos;data;&apos; con los datos debajo, o añada el archivo de datos a la ejecución (-d ARCHIVO)</translation>
    </message>
    <message>
        <source>values never change in MathProg: compute a parameter with &apos;param p := ...;&apos;</source>
        <translation>en MathProg los valores nunca cambian: calcule un parámetro con &apos;param p := ...;&apos;</translation>
    </message>
    <message>
        <source>use a constraint, with a condition in its braces to switch it on or off</source>
        <translation>use una restricción, con una condición en sus llaves para activarla o desactivarla</translation>
    </message>
    <message>
        <source>use display or printf</source>
        <translation>use display o printf</translation>
    </message>
    <message>
        <source>use a table statement or a data section</source>
        <translation>use una sentencia table o una sección de datos</translation>
    </message>
    <message>
        <source>to run statements only when a condition holds, write &apos;for{{0}: condition} { ... }&apos;</source>
        <translation>para ejecutar sentencias solo si se cumple una condición, escriba &apos;for{{0}: condición} { ... }&apos;</translation>
    </message>
    <message>
        <source>declare a variable for the flows and a balance constraint for the nodes</source>
        <translation>declare una variable para los flujos y una restricción de balance para los nodos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL command, which MathProg does not have</source>
        <translation>&apos;%1&apos; es un comando de AMPL que MathProg no tiene</translation>
    </message>
    <message>
        <source>a statement, such as set, param, var, minimize or s.t.</source>
        <translation>una sentencia, como set, param, var, minimize o s.t.</translation>
    </message>
    <message>
        <source>this &apos;;&apos; has ended the statement; remove it if the statement goes on</source>
        <translation>este &apos;;&apos; terminó la sentencia; quítelo si la sentencia continúa</translation>
    </message>
    <message>
        <source>a script cannot read from the keyboard</source>
        <translation>un script no puede leer del teclado</translation>
    </message>
    <message>
        <source>read from a file, or write the values after the command</source>
        <translation>lea de un archivo o escriba los valores después del comando</translation>
    </message>
    <message>
        <source>inside a loop, an &apos;if&apos; or a block, &apos;read&apos; needs a file, as in &apos;read x &lt; data.txt;&apos;</source>
        <translation>dentro de un bucle, un &apos;if&apos; o un bloque, &apos;read&apos; necesita un archivo, como en &apos;read x &lt; data.txt;&apos;</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>el nombre de una columna</translation>
    </message>
    <message>
        <source>%1 is missing here</source>
        <translation>aquí falta %1</translation>
    </message>
    <message>
        <source>a comment starts with &apos;#&apos; in MathProg, not with &apos;%1&apos;</source>
        <translation>en MathProg un comentario empieza por &apos;#&apos;, no por &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this is not an ordinary space but the character %1; replace it with a space</source>
        <translation>esto no es un espacio normal, sino el carácter %1; reemplácelo por un espacio</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a typeset character; type &apos;%2&apos; instead</source>
        <translation>&apos;%1&apos; es un carácter tipográfico; escriba &apos;%2&apos; en su lugar</translation>
    </message>
    <message>
        <source>letters other than A to Z outside quotes</source>
        <translation>letras distintas de A a Z (como ñ o á) fuera de comillas</translation>
    </message>
    <message>
        <source>this string has no closing %1 on its line</source>
        <translation>a esta cadena le falta la %1 de cierre en su línea</translation>
    </message>
    <message>
        <source>this comment has no closing */</source>
        <translation>a este comentario le falta el */ de cierre</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a name; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; no es un número ni un nombre; ¿quiso decir &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>%1 is a typeset quote; a string needs plain quotes, &apos; or &quot;</source>
        <translation>%1 es una comilla tipográfica; una cadena necesita comillas rectas, &apos; o &quot;</translation>
    </message>
    <message>
        <source>the control character %1 cannot stand here</source>
        <translation>el carácter de control %1 no puede ir aquí</translation>
    </message>
    <message>
        <source>the character &apos;%1&apos; has no meaning in MathProg</source>
        <translation>el carácter &apos;%1&apos; no significa nada en MathProg</translation>
    </message>
    <message>
        <source>write the number alone, or as a fraction: 0.05 for 5%</source>
        <translation>escriba solo el número, o una fracción: 0.05 para 5%</translation>
    </message>
    <message>
        <source>write the number alone, without a currency sign or separators of thousands</source>
        <translation>escriba solo el número, sin símbolo de moneda ni separadores de miles</translation>
    </message>
    <message>
        <source>put a symbol in quotes when it has other characters than letters, digits and _ + - .</source>
        <translation>ponga un símbolo entre comillas si tiene caracteres que no sean letras, dígitos o _ + - .</translation>
    </message>
    <message>
        <source>the remainder of a division is written &apos;a mod b&apos;</source>
        <translation>el resto de una división se escribe &apos;a mod b&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this statement</source>
        <translation>falta &apos;;&apos; al final de esta sentencia</translation>
    </message>
    <message>
        <source>column %1 holds %2, which is not a value</source>
        <translation>la columna %1 contiene %2, que no es un valor</translation>
    </message>
    <message>
        <source>column %1 holds the date or time %2, not a number</source>
        <translation>la columna %1 contiene la fecha u hora %2, no un número</translation>
    </message>
    <message>
        <source>a symbolic parameter can take it, and str2time turns it into seconds</source>
        <translation>un parámetro simbólico puede recibirla, y str2time la convierte en segundos</translation>
    </message>
    <message>
        <source>quotes, blanks or commas in the value of a numeric parameter</source>
        <translation>comillas, espacios ni comas en el valor de un parámetro numérico</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 can mean %3 or %4</source>
        <translation>&apos;%1&apos; en la columna %2 puede significar %3 o %4</translation>
    </message>
    <message>
        <source>add the argument &quot;decimal=.&quot; for %1, or &quot;decimal=,&quot; for %2</source>
        <translation>añada el argumento &quot;decimal=.&quot; para %1, o &quot;decimal=,&quot; para %2</translation>
    </message>
    <message>
        <source>%1 in column %2 has too many digits for a number, and is rounded, as it is by glpsol</source>
        <translation>%1 en la columna %2 tiene demasiados dígitos para un número y se redondea, como en glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;text=%1&quot; to keep such keys whole, as strings</source>
        <translation>añada el argumento &quot;text=%1&quot; para conservar esas claves completas, como cadenas</translation>
    </message>
    <message>
        <source>the blanks in &apos;%1&apos; are part of the value, as they are for glpsol</source>
        <translation>los espacios de &apos;%1&apos; forman parte del valor, igual que en glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;trim=yes&quot; to remove them, or &quot;trim=no&quot; to keep them</source>
        <translation>añada el argumento &quot;trim=yes&quot; para quitarlos, o &quot;trim=no&quot; para conservarlos</translation>
    </message>
    <message>
        <source>a cell without a value</source>
        <translation>una celda sin valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number when the decimal mark is &apos;%3&apos;</source>
        <translation>&apos;%1&apos; en la columna %2 no es un número si el separador decimal es &apos;%3&apos;</translation>
    </message>
    <message>
        <source>column %1 holds the spreadsheet error %2, not a number</source>
        <translation>la columna %1 contiene el error de hoja de cálculo %2, no un número</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number</source>
        <translation>&apos;%1&apos; en la columna %2 no es un número</translation>
    </message>
    <message>
        <source>write the number alone, with any minus sign in front, and without a unit, a currency or a percent sign</source>
        <translation>escriba solo el número, con el signo menos delante si lo lleva, y sin unidad, moneda ni signo de porcentaje</translation>
    </message>
    <message>
        <source>if it means that there is no value, add the argument &quot;missing=%1&quot;</source>
        <translation>si significa que no hay valor, añada el argumento &quot;missing=%1&quot;</translation>
    </message>
    <message>
        <source>if this row or column is no part of the matrix, give its label in the option &quot;omit=&quot;</source>
        <translation>si esta fila o columna no forma parte de la matriz, indique su etiqueta en la opción &quot;omit=&quot;</translation>
    </message>
    <message>
        <source>if this row holds units or belongs to the header, add the argument &quot;skip=1&quot;</source>
        <translation>si esta fila contiene unidades o es parte del encabezado, añada el argumento &quot;skip=1&quot;</translation>
    </message>
    <message>
        <source>%1 has no column named %2</source>
        <translation>%1 no tiene ninguna columna llamada %2</translation>
    </message>
    <message>
        <source>its columns are: %1</source>
        <translation>sus columnas son: %1</translation>
    </message>
    <message>
        <source>the model may not write &apos;%1&apos;, which is outside its folder</source>
        <translation>el modelo no tiene permiso para escribir &apos;%1&apos;, que está fuera de su carpeta</translation>
    </message>
    <message>
        <source>the model may not open the database &apos;%1&apos;, which is outside its folder</source>
        <translation>el modelo no tiene permiso para abrir la base de datos &apos;%1&apos;, que está fuera de su carpeta</translation>
    </message>
    <message>
        <source>the model may not connect to &apos;%1&apos;, since a connection leads outside its folder</source>
        <translation>el modelo no tiene permiso para conectarse a &apos;%1&apos;, ya que una conexión lleva fuera de su carpeta</translation>
    </message>
    <message>
        <source>the model may not use &apos;%1&apos;, which could reach anything outside its folder</source>
        <translation>el modelo no tiene permiso para usar &apos;%1&apos;, que podría alcanzar cualquier cosa fuera de su carpeta</translation>
    </message>
    <message>
        <source>the model may not read &apos;%1&apos;, which is outside its folder</source>
        <translation>el modelo no tiene permiso para leer &apos;%1&apos;, que está fuera de su carpeta</translation>
    </message>
    <message>
        <source>files that configure programs count as outside, wherever they are</source>
        <translation>los archivos que configuran programas cuentan como externos, estén donde estén</translation>
    </message>
    <message>
        <source>the model&apos;s folder is &apos;%1&apos;</source>
        <translation>la carpeta del modelo es &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a byte-order mark in a table</source>
        <translation>una marca de orden de bytes en una tabla</translation>
    </message>
    <message>
        <source>a table in %1</source>
        <translation>una tabla en %1</translation>
    </message>
    <message>
        <source>lines that end without a line feed</source>
        <translation>líneas que terminan sin un carácter de avance de línea</translation>
    </message>
    <message>
        <source>a separator other than the comma</source>
        <translation>un separador distinto de la coma</translation>
    </message>
    <message>
        <source>a title or blank lines above a table&apos;s header</source>
        <translation>un título ni líneas en blanco encima del encabezado de una tabla</translation>
    </message>
    <message>
        <source>a table with more than 50 columns</source>
        <translation>una tabla con más de 50 columnas</translation>
    </message>
    <message>
        <source>a number as the name of a column</source>
        <translation>un número como nombre de una columna</translation>
    </message>
    <message>
        <source>an empty field or a blank line in a table</source>
        <translation>un campo vacío ni una línea en blanco en una tabla</translation>
    </message>
    <message>
        <source>a field of more than 100 bytes</source>
        <translation>un campo de más de 100 bytes</translation>
    </message>
    <message>
        <source>a row with more or fewer fields than the header</source>
        <translation>una fila con más o menos campos que el encabezado</translation>
    </message>
    <message>
        <source>a tab, a quote or an apostrophe inside a field</source>
        <translation>tabulaciones, comillas ni apóstrofos dentro de un campo</translation>
    </message>
    <message>
        <source>this quote is not closed at the end of its field</source>
        <translation>esta comilla no se cierra al final de su campo</translation>
    </message>
    <message>
        <source>inside a quoted field, write each quote twice</source>
        <translation>dentro de un campo entre comillas, escriba cada comilla dos veces</translation>
    </message>
    <message>
        <source>as in glpsol, this apostrophe opens a quoted field, which joins %1 lines into one row</source>
        <translation>como en glpsol, este apóstrofo abre un campo entre comillas, que une %1 líneas en una sola fila</translation>
    </message>
    <message>
        <source>if the apostrophe belongs to the text, put the field in double quotes</source>
        <translation>si el apóstrofo es parte del texto, ponga el campo entre comillas dobles</translation>
    </message>
    <message>
        <source>this row ends before column %1; it has %2 of the header&apos;s %3 fields</source>
        <translation>esta fila termina antes de la columna %1; tiene %2 de los %3 campos del encabezado</translation>
    </message>
    <message>
        <source>if this is a remark below the table, add the argument &quot;footer=1&quot;</source>
        <translation>si es una nota al pie de la tabla, añada el argumento &quot;footer=1&quot;</translation>
    </message>
    <message>
        <source>this row has %1 fields, but the header has %2</source>
        <translation>esta fila tiene %1 campos, pero el encabezado tiene %2</translation>
    </message>
    <message>
        <source>a text or number that contains &apos;%1&apos; must stand in double quotes</source>
        <translation>un texto o número que contenga &apos;%1&apos; debe ir entre comillas dobles</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no header line with the names of its columns</source>
        <translation>&apos;%1&apos; no tiene una línea de encabezado con los nombres de sus columnas</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text in %2</source>
        <translation>&apos;%1&apos; no es un texto en %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has zero bytes or other control characters, so it is a binary file and not CSV text</source>
        <translation>&apos;%1&apos; tiene bytes nulos u otros caracteres de control, así que es un archivo binario y no texto CSV</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a workbook or an archive, not CSV text; the driver for workbooks is &quot;XLSX&quot;</source>
        <translation>&apos;%1&apos; es un libro de hoja de cálculo o un archivo comprimido, no texto CSV; el controlador para libros es &quot;XLSX&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in UTF-8, but line %2 has a byte that is not; it is read as WINDOWS-1252</source>
        <translation>&apos;%1&apos; está en UTF-8, pero la línea %2 tiene un byte que no lo está; se lee como WINDOWS-1252</translation>
    </message>
    <message>
        <source>an end-of-file character in a table</source>
        <translation>un carácter de fin de archivo en una tabla</translation>
    </message>
    <message>
        <source>zero bytes in a table</source>
        <translation>bytes nulos en una tabla</translation>
    </message>
    <message>
        <source>the table has characters that the encoding %1 lacks</source>
        <translation>la tabla tiene caracteres que no existen en la codificación %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no value for the option %2, which takes %3</source>
        <translation>&apos;%1&apos; no es un valor de la opción %2, que admite %3</translation>
    </message>
    <message>
        <source>one punctuation mark, or the word tab or space</source>
        <translation>un signo de puntuación, o la palabra tab o space</translation>
    </message>
    <message>
        <source>a point or a comma</source>
        <translation>un punto o una coma</translation>
    </message>
    <message>
        <source>the name of an encoding, such as UTF-8, UTF-16LE or WINDOWS-1250</source>
        <translation>el nombre de una codificación, como UTF-8, UTF-16LE o WINDOWS-1250</translation>
    </message>
    <message>
        <source>the word yes or no</source>
        <translation>la palabra yes o no</translation>
    </message>
    <message>
        <source>the driver has no use for the argument &apos;%1&apos;</source>
        <translation>el controlador no usa el argumento &apos;%1&apos;</translation>
    </message>
    <message>
        <source>did you mean the option &quot;%1=...&quot;?</source>
        <translation>quizá quiso decir la opción &quot;%1=...&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no matrix with %2 key columns and %3 header rows</source>
        <translation>&apos;%1&apos; no es una matriz con %2 columnas clave y %3 filas de encabezado</translation>
    </message>
    <message>
        <source>this column stands before a key, so it is not read</source>
        <translation>esta columna está antes de una clave, así que no se lee</translation>
    </message>
    <message>
        <source>add the argument &quot;omit=%1&quot; to leave it out</source>
        <translation>añada el argumento &quot;omit=%1&quot; para omitirla</translation>
    </message>
    <message>
        <source>this column looks like a total, but is read as data</source>
        <translation>esta columna parece un total, pero se lee como datos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no columns left for the field %2</source>
        <translation>en &apos;%1&apos; no quedan columnas para el campo %2</translation>
    </message>
    <message>
        <source>this cell has no heading above it</source>
        <translation>esta celda no tiene encabezado encima</translation>
    </message>
    <message>
        <source>a matrix needs both options, as in &quot;across=Town&quot; &quot;cells=Cost&quot;</source>
        <translation>una matriz necesita las dos opciones, como en &quot;across=Town&quot; &quot;cells=Cost&quot;</translation>
    </message>
    <message>
        <source>only the drivers &quot;CSV&quot; and &quot;XLSX&quot; know matrices</source>
        <translation>solo los controladores &quot;CSV&quot; y &quot;XLSX&quot; admiten matrices</translation>
    </message>
    <message>
        <source>the option across names the field %1, but the statement has only %2</source>
        <translation>la opción across nombra el campo %1, pero la sentencia solo tiene %2</translation>
    </message>
    <message>
        <source>there is no table in &apos;%1&apos;; all its cells are empty</source>
        <translation>no hay ninguna tabla en &apos;%1&apos;; todas sus celdas están vacías</translation>
    </message>
    <message>
        <source>the option cells names the field %1, but the statement has only %2</source>
        <translation>la opción cells nombra el campo %1, pero la sentencia solo tiene %2</translation>
    </message>
    <message>
        <source>two records belong in the cell of row %1 and column %2</source>
        <translation>dos registros corresponden a la celda de la fila %1 y la columna %2</translation>
    </message>
    <message>
        <source>write a field for each index</source>
        <translation>escriba un campo por cada índice</translation>
    </message>
    <message>
        <source>the query&apos;s result</source>
        <translation>el resultado de la consulta</translation>
    </message>
    <message>
        <source>this line was taken as the header</source>
        <translation>esta línea se tomó como encabezado</translation>
    </message>
    <message>
        <source>in %1, both column %2 and column %3 are named %4</source>
        <translation>en %1, tanto la columna %2 como la columna %3 se llaman %4</translation>
    </message>
    <message>
        <source>rename one of them, or name the columns in order with &quot;columns=A,B,C&quot;</source>
        <translation>cambie el nombre de una, o nombre las columnas en orden con &quot;columns=A,B,C&quot;</translation>
    </message>
    <message>
        <source>a field that is spelt differently from its column &apos;%1&apos;</source>
        <translation>un campo que se escribe distinto de su columna &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table without key fields can have only one row</source>
        <translation>una tabla sin campos clave solo puede tener una fila</translation>
    </message>
    <message>
        <source>the last row has no key and looks like a total, so it is left out</source>
        <translation>la última fila no tiene clave y parece un total, así que se omite</translation>
    </message>
    <message>
        <source>the last row looks like a total, but is read as data</source>
        <translation>la última fila parece un total, pero se lee como datos</translation>
    </message>
    <message>
        <source>add the argument &quot;footer=1&quot; to leave it out, or &quot;footer=0&quot; to keep it</source>
        <translation>añada el argumento &quot;footer=1&quot; para omitirla, o &quot;footer=0&quot; para conservarla</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has two rows named %2</source>
        <translation>&apos;%1&apos; tiene dos filas llamadas %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no row with the name %2 and a value beside it</source>
        <translation>&apos;%1&apos; no tiene ninguna fila con el nombre %2 y un valor al lado</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; for something that a table cannot fill</source>
        <translation>el modelo usa el nombre &apos;%1&apos; para algo que una tabla no puede llenar</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a parameter, not a set</source>
        <translation>&apos;%1&apos; es un parámetro, no un conjunto</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, not a parameter</source>
        <translation>&apos;%1&apos; es un conjunto, no un parámetro</translation>
    </message>
    <message>
        <source>the number of keys is %1, but the model declares &apos;%2&apos; with %3</source>
        <translation>el número de claves es %1, pero el modelo declara &apos;%2&apos; con %3</translation>
    </message>
    <message>
        <source>another table fills &apos;%1&apos; already</source>
        <translation>otra tabla ya llena &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; already</source>
        <translation>el modelo ya usa el nombre &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model has no set &apos;%1&apos;, so the table must fill it</source>
        <translation>el modelo no tiene el conjunto &apos;%1&apos;, así que la tabla debe llenarlo</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is used twice</source>
        <translation>el nombre &apos;%1&apos; se usa dos veces</translation>
    </message>
    <message>
        <source>there is not enough memory to read the table</source>
        <translation>no hay memoria suficiente para leer la tabla</translation>
    </message>
    <message>
        <source>the key %1 occurs twice; the key columns must tell all rows apart</source>
        <translation>la clave %1 aparece dos veces; las columnas clave deben distinguir todas las filas</translation>
    </message>
    <message>
        <source>choose at least one value to read</source>
        <translation>elija al menos un valor para leer</translation>
    </message>
    <message>
        <source>choose at least one column as a key</source>
        <translation>elija al menos una columna como clave</translation>
    </message>
    <message>
        <source>a set can have at most 20 keys</source>
        <translation>un conjunto puede tener como máximo 20 claves</translation>
    </message>
    <message>
        <source>give the set a name</source>
        <translation>dé un nombre al conjunto</translation>
    </message>
    <message>
        <source>choose a file</source>
        <translation>elija un archivo</translation>
    </message>
    <message>
        <source>set up the connection</source>
        <translation>configure la conexión</translation>
    </message>
    <message>
        <source>choose a table</source>
        <translation>elija una tabla</translation>
    </message>
    <message>
        <source>a string in a model cannot hold a line break</source>
        <translation>una cadena de un modelo no puede contener un salto de línea</translation>
    </message>
    <message>
        <source>choose what to write</source>
        <translation>elija qué escribir</translation>
    </message>
    <message>
        <source>every column needs a name and a value</source>
        <translation>cada columna necesita un nombre y un valor</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid name; &apos;%2&apos; would be</source>
        <translation>&apos;%1&apos; no es un nombre válido; &apos;%2&apos; sí lo sería</translation>
    </message>
    <message>
        <source>the connection string names the file &apos;%1&apos;, which does not exist</source>
        <translation>la cadena de conexión nombra el archivo &apos;%1&apos;, que no existe</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; its values are %3</source>
        <translation>%1 no puede ser &apos;%2&apos;; sus valores son %3</translation>
    </message>
    <message>
        <source>the Port in the connection string must be a number up to 65535</source>
        <translation>el valor de Port en la cadena de conexión debe ser un número no mayor que 65535</translation>
    </message>
    <message>
        <source>the server does not offer TLS</source>
        <translation>el servidor no ofrece TLS</translation>
    </message>
    <message>
        <source>MariaDB&apos;s ODBC driver does not know SslMode; it encrypts with FORCETLS=1, and verifies the server with SSLVERIFY=1 and SSLCA</source>
        <translation>el controlador ODBC de MariaDB no conoce SslMode; cifra con FORCETLS=1 y verifica el servidor con SSLVERIFY=1 y SSLCA</translation>
    </message>
    <message>
        <source>the connection string asks for the server to be verified, but the ODBC driver has not done that, so the connection was closed</source>
        <translation>la cadena de conexión pide verificar el servidor, pero el controlador ODBC no lo hizo, así que se cerró la conexión</translation>
    </message>
    <message>
        <source>&quot;odbcinst -q -d&quot; lists the drivers, and &quot;odbcinst -q -s&quot; the data sources</source>
        <translation>&quot;odbcinst -q -d&quot; muestra los controladores, y &quot;odbcinst -q -s&quot; los orígenes de datos</translation>
    </message>
    <message>
        <source>Windows lists both under &quot;ODBC Data Sources (64-bit)&quot;</source>
        <translation>Windows muestra ambos en &quot;Orígenes de datos ODBC (64 bits)&quot;</translation>
    </message>
    <message>
        <source>cannot open &apos;%1&apos;: %2</source>
        <translation>no se puede abrir &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>the database refused the login: %1</source>
        <translation>la base de datos rechazó el inicio de sesión: %1</translation>
    </message>
    <message>
        <source>cannot connect to the database: %1</source>
        <translation>no se puede conectar con la base de datos: %1</translation>
    </message>
    <message>
        <source>a project cannot name a program, but &apos;%1&apos; in this connection does</source>
        <translation>un proyecto no puede nombrar un programa, pero &apos;%1&apos; lo hace en esta conexión</translation>
    </message>
    <message>
        <source>a preview loads no program, but &apos;%1&apos; in this connection names one</source>
        <translation>una vista previa no carga ningún programa, pero &apos;%1&apos; nombra uno en esta conexión</translation>
    </message>
    <message>
        <source>give the name of an installed driver, or put the setting in a data source; %1</source>
        <translation>indique el nombre de un controlador instalado, o ponga el ajuste en un origen de datos; %1</translation>
    </message>
    <message>
        <source>the database refused the password for the connection &apos;%1&apos;</source>
        <translation>la base de datos rechazó la contraseña de la conexión &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; needs a password</source>
        <translation>la conexión &apos;%1&apos; necesita una contraseña</translation>
    </message>
    <message>
        <source>it can also come from the environment variable %1</source>
        <translation>también puede tomarse de la variable de entorno %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is locked by another program</source>
        <translation>otro programa tiene bloqueado &apos;%1&apos;</translation>
    </message>
    <message>
        <source>save or undo the changes there, or close it, and run again</source>
        <translation>guarde o deshaga allí los cambios, o ciérrelo, y vuelva a ejecutar</translation>
    </message>
    <message>
        <source>the ODBC driver or data source is not installed; %1</source>
        <translation>el controlador ODBC o el origen de datos no está instalado; %1</translation>
    </message>
    <message>
        <source>the server must offer TLS; to be verified, its certificate must come from the authority in SslCa, or without that key from one that this system trusts, and for SslMode=VerifyFull it must name the Server</source>
        <translation>el servidor debe ofrecer TLS; para verificarlo, su certificado debe proceder de la autoridad de SslCa o, sin esa clave, de una en la que confíe este sistema, y con SslMode=VerifyFull debe llevar el nombre indicado en Server</translation>
    </message>
    <message>
        <source>the table %1</source>
        <translation>la tabla %1</translation>
    </message>
    <message>
        <source>the name of a table, or an SQL statement, must follow this argument</source>
        <translation>tras este argumento debe ir el nombre de una tabla, o una sentencia SQL</translation>
    </message>
    <message>
        <source>only the last argument is used, as the name of a table</source>
        <translation>solo se usa el último argumento, como nombre de una tabla</translation>
    </message>
    <message>
        <source>an SQL statement before it must end with a semicolon</source>
        <translation>una sentencia SQL que lo preceda debe terminar en punto y coma</translation>
    </message>
    <message>
        <source>the database reports: %1</source>
        <translation>la base de datos informa: %1</translation>
    </message>
    <message>
        <source>a query that does not start with SELECT in capitals</source>
        <translation>una consulta que no empieza por SELECT en mayúsculas</translation>
    </message>
    <message>
        <source>row %1 from the database</source>
        <translation>fila %1 de la base de datos</translation>
    </message>
    <message>
        <source>the database could not undo everything: it keeps the effect of statements such as DROP TABLE, and changes to tables without transactions</source>
        <translation>la base de datos no pudo deshacerlo todo: conserva el efecto de sentencias como DROP TABLE, y los cambios en tablas sin transacciones</translation>
    </message>
    <message>
        <source>the number of question marks in the SQL statement is %1, but the number of fields is %2</source>
        <translation>el número de signos de interrogación de la sentencia SQL es %1, pero el número de campos es %2</translation>
    </message>
    <message>
        <source>the first is row %1, with the values %2</source>
        <translation>la primera es la fila %1, con los valores %2</translation>
    </message>
    <message>
        <source>that was for row %1, with the values %2</source>
        <translation>ocurrió en la fila %1, con los valores %2</translation>
    </message>
    <message>
        <source>for %1 of the %2 rows, this UPDATE matches nothing in the database</source>
        <translation>para %1 de las %2 filas, este UPDATE no encuentra nada en la base de datos</translation>
    </message>
    <message>
        <source>the last SQL statement must be exactly one; end each earlier one with a semicolon at the end of an argument</source>
        <translation>la última sentencia SQL debe ser exactamente una; termine cada una de las anteriores con un punto y coma al final de un argumento</translation>
    </message>
    <message>
        <source>a preview does not execute &apos;%1&apos;</source>
        <translation>una vista previa no ejecuta &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the key %1 asks for security that this driver does not have; it has SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher and TlsVersion</source>
        <translation>la clave %1 pide una seguridad que este controlador no tiene; admite SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher y TlsVersion</translation>
    </message>
    <message>
        <source>SslMode turns encryption off, but %1 asks for it</source>
        <translation>SslMode desactiva el cifrado, pero %1 lo pide</translation>
    </message>
    <message>
        <source>a key about encryption has no &apos;=&apos; and no value; write it as in SslMode=Required</source>
        <translation>a una clave sobre el cifrado le faltan el &apos;=&apos; y el valor; escríbala como en SslMode=Required</translation>
    </message>
    <message>
        <source>the connection string asks for encryption, but the connection is not encrypted, so it was closed</source>
        <translation>la cadena de conexión pide cifrado, pero la conexión no está cifrada, así que se cerró</translation>
    </message>
    <message>
        <source>%1 is written as %2, with the 15 digits that glpsol writes</source>
        <translation>%1 se escribe como %2, con los 15 dígitos que escribe glpsol</translation>
    </message>
    <message>
        <source>to keep a long key whole, read it as text</source>
        <translation>para conservar completa una clave larga, léala como texto</translation>
    </message>
    <message>
        <source>a table without key fields</source>
        <translation>una tabla sin campos clave</translation>
    </message>
    <message>
        <source>the table driver &quot;%1&quot;</source>
        <translation>el controlador de tablas &quot;%1&quot;</translation>
    </message>
    <message>
        <source>named connections</source>
        <translation>conexiones con nombre</translation>
    </message>
    <message>
        <source>this works here, but glpsol ignores the options of a table driver</source>
        <translation>esto funciona aquí, pero glpsol ignora las opciones de un controlador de tablas</translation>
    </message>
    <message>
        <source>there is no connection named &apos;%1&apos;</source>
        <translation>no hay ninguna conexión llamada &apos;%1&apos;</translation>
    </message>
    <message>
        <source>connections are kept in a project file; open the project, or name it with --project</source>
        <translation>las conexiones se guardan en un archivo de proyecto; abra el proyecto, o indíquelo con --project</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; is for the driver &quot;%2&quot;, not &quot;%3&quot;</source>
        <translation>la conexión &apos;%1&apos; es para el controlador &quot;%2&quot;, no &quot;%3&quot;</translation>
    </message>
    <message>
        <source>there is no table driver &quot;%1&quot;</source>
        <translation>no existe el controlador de tablas &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the drivers are %1, spelt exactly so</source>
        <translation>los controladores son %1, escritos exactamente así</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name its encoding and is read as %2, which gives &apos;%3&apos;</source>
        <translation>&apos;%1&apos; no indica su codificación y se lee como %2, lo que da &apos;%3&apos;</translation>
    </message>
    <message>
        <source>if that is wrong, add an argument such as &quot;encoding=WINDOWS-1250&quot; or &quot;encoding=GBK&quot;</source>
        <translation>si no es correcto, añada un argumento como &quot;encoding=WINDOWS-1250&quot; o &quot;encoding=GBK&quot;</translation>
    </message>
    <message>
        <source>the driver &quot;%1&quot; needs a library that is not installed: %2</source>
        <translation>el controlador &quot;%1&quot; necesita una biblioteca que no está instalada: %2</translation>
    </message>
    <message>
        <source>on Debian, install the package %1</source>
        <translation>en Debian, instale el paquete %1</translation>
    </message>
    <message>
        <source>deleted records in an xBASE file</source>
        <translation>registros eliminados en un archivo xBASE</translation>
    </message>
    <message>
        <source>blank records in an xBASE file</source>
        <translation>registros en blanco en un archivo xBASE</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an xBASE (.dbf) file</source>
        <translation>&apos;%1&apos; no es un archivo xBASE (.dbf)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is encrypted; save it without a password</source>
        <translation>&apos;%1&apos; está cifrado; guárdelo sin contraseña</translation>
    </message>
    <message>
        <source>the format of dBASE 7</source>
        <translation>el formato de dBASE 7</translation>
    </message>
    <message>
        <source>xBASE fields other than C and N, or wider than 100</source>
        <translation>campos xBASE distintos de C y N, o de ancho mayor que 100</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is cut short: it has fewer records than its header says</source>
        <translation>&apos;%1&apos; está truncado: tiene menos registros de los que indica su encabezado</translation>
    </message>
    <message>
        <source>the fields %1 and %2 would both be read from column %3, since xBASE cuts names</source>
        <translation>los campos %1 y %2 se leerían ambos de la columna %3, porque xBASE recorta los nombres</translation>
    </message>
    <message>
        <source>the texts of memo fields are in a .dbt or .fpt file beside &apos;%1&apos;, which is missing or damaged</source>
        <translation>los textos de los campos memo están en un archivo .dbt o .fpt junto a &apos;%1&apos;, que falta o está dañado</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text that is not in %3</source>
        <translation>el registro %1 de &apos;%2&apos; tiene un texto que no está en %3</translation>
    </message>
    <message>
        <source>name the encoding with an argument such as &quot;encoding=WINDOWS-1250&quot;</source>
        <translation>indique la codificación con un argumento como &quot;encoding=WINDOWS-1250&quot;</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text with a letter that is cut off or not in %3; it is read as &apos;%4&apos;</source>
        <translation>el registro %1 de &apos;%2&apos; tiene un texto con una letra cortada o que no está en %3; se lee como &apos;%4&apos;</translation>
    </message>
    <message>
        <source>an xBASE file cannot be in %1</source>
        <translation>un archivo xBASE no puede estar en %1</translation>
    </message>
    <message>
        <source>an xBASE table without formats such as &quot;C(20)N(12,2)&quot;</source>
        <translation>una tabla xBASE sin formatos como &quot;C(20)N(12,2)&quot;</translation>
    </message>
    <message>
        <source>blanks or commas between the formats of xBASE fields</source>
        <translation>espacios ni comas entre los formatos de los campos xBASE</translation>
    </message>
    <message>
        <source>the format of field %1 is missing</source>
        <translation>falta el formato del campo %1</translation>
    </message>
    <message>
        <source>the format of field %1 is not valid</source>
        <translation>el formato del campo %1 no es válido</translation>
    </message>
    <message>
        <source>write C(width) for text and N(width) or N(width,decimals) for numbers, with a width from 1 to 254</source>
        <translation>escriba C(ancho) para texto y N(ancho) o N(ancho,decimales) para números, con un ancho de 1 a 254</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has characters that the encoding %2 lacks</source>
        <translation>&apos;%1&apos; tiene caracteres que no existen en la codificación %2</translation>
    </message>
    <message>
        <source>field %1 has the numeric format %2, but its value is the string %3</source>
        <translation>el campo %1 tiene el formato numérico %2, pero su valor es la cadena %3</translation>
    </message>
    <message>
        <source>%1 does not fit field %2, whose format is %3; it needs a width of %4</source>
        <translation>%1 no cabe en el campo %2, cuyo formato es %3; necesita un ancho de %4</translation>
    </message>
    <message>
        <source>the fields %1 and %2 both get the name %3 in the file, so a reader cannot tell them apart</source>
        <translation>los campos %1 y %2 reciben ambos el nombre %3 en el archivo, así que no se pueden distinguir al leerlo</translation>
    </message>
    <message>
        <source>xBASE keeps 10 bytes of a name; choose names that differ within them</source>
        <translation>xBASE conserva 10 bytes de un nombre; elija nombres que se distingan en ellos</translation>
    </message>
    <message>
        <source>an xBASE record can have at most 2046 fields and 65535 bytes</source>
        <translation>un registro xBASE puede tener como máximo 2046 campos y 65535 bytes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has too many cells to be read as .ods; save it as .xlsx</source>
        <translation>&apos;%1&apos; tiene demasiadas celdas para leerse como .ods; guárdelo como .xlsx</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is protected by a password; save it without one</source>
        <translation>&apos;%1&apos; está protegido con contraseña; guárdelo sin ella</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an .ods spreadsheet, which can only be read; write to an .xlsx workbook</source>
        <translation>&apos;%1&apos; es una hoja .ods, que solo se puede leer; escriba en un libro .xlsx</translation>
    </message>
    <message>
        <source>several sheets have a range named &apos;%1&apos;; write one of %2</source>
        <translation>varias hojas tienen un rango llamado &apos;%1&apos;; escriba uno de estos: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is on the sheet &apos;%2&apos;, not on &apos;%3&apos;</source>
        <translation>&apos;%1&apos; está en la hoja &apos;%2&apos;, no en &apos;%3&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no columns of that table</source>
        <translation>&apos;%1&apos; no nombra columnas de esa tabla</translation>
    </message>
    <message>
        <source>the cells named &apos;%1&apos; have been deleted; the name now stands for %2</source>
        <translation>las celdas llamadas &apos;%1&apos; se han eliminado; el nombre representa ahora %2</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; stands for the formula %2, which gives no block of cells that can be read here</source>
        <translation>el nombre &apos;%1&apos; representa la fórmula %2, que no da un bloque de celdas que se pueda leer aquí</translation>
    </message>
    <message>
        <source>name the sheet or a range instead, such as &quot;Sheet1!A1:D20&quot;</source>
        <translation>indique en su lugar la hoja o un rango, como &quot;Sheet1!A1:D20&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a range of cells, such as B3:D20</source>
        <translation>&apos;%1&apos; no es un rango de celdas, como B3:D20</translation>
    </message>
    <message>
        <source>a cell can hold at most 32767 characters</source>
        <translation>una celda puede contener como máximo 32767 caracteres</translation>
    </message>
    <message>
        <source>the table would overwrite the result of the formula in cell %1, so nothing was written</source>
        <translation>la tabla sobrescribiría el resultado de la fórmula de la celda %1, así que no se escribió nada</translation>
    </message>
    <message>
        <source>the table has grown and would overwrite cell %1, so nothing was written</source>
        <translation>la tabla creció y sobrescribiría la celda %1, así que no se escribió nada</translation>
    </message>
    <message>
        <source>the table would overwrite the formula in cell %1, so nothing was written</source>
        <translation>la tabla sobrescribiría la fórmula de la celda %1, así que no se escribió nada</translation>
    </message>
    <message>
        <source>the table would overwrite the merged cells at %1, so nothing was written</source>
        <translation>la tabla sobrescribiría las celdas combinadas en %1, así que no se escribió nada</translation>
    </message>
    <message>
        <source>a formula gives the cell %1 its value</source>
        <translation>una fórmula da su valor a la celda %1</translation>
    </message>
    <message>
        <source>the cell %1 is merged with others</source>
        <translation>la celda %1 está combinada con otras</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in the old .xls format or protected by a password; save it as a plain .xlsx workbook</source>
        <translation>&apos;%1&apos; está en el antiguo formato .xls o protegido con contraseña; guárdelo como un libro .xlsx normal</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; if it is text, the driver for it is &quot;CSV&quot;</source>
        <translation>&apos;%1&apos; no es un libro .xlsx; si es texto, su controlador es &quot;CSV&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; open it in its program and save it as one</source>
        <translation>&apos;%1&apos; no es un libro .xlsx; ábralo en su programa y guárdelo en ese formato</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot name a sheet: a name has at most 31 characters, none of [ ] : * ? / \, and no apostrophe at either end</source>
        <translation>&apos;%1&apos; no puede ser el nombre de una hoja: un nombre tiene como máximo 31 caracteres, ninguno de [ ] : * ? / \, y no empieza ni termina en apóstrofo</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no sheet or named range &apos;%2&apos;</source>
        <translation>&apos;%1&apos; no tiene ninguna hoja ni rango con el nombre &apos;%2&apos;</translation>
    </message>
    <message>
        <source>its sheets are: %1</source>
        <translation>sus hojas son: %1</translation>
    </message>
    <message>
        <source>there is no table in that part of sheet &apos;%1&apos;; all its cells are empty</source>
        <translation>no hay ninguna tabla en esa parte de la hoja &apos;%1&apos;; todas sus celdas están vacías</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged (%2)</source>
        <translation>el libro &apos;%1&apos; está dañado (%2)</translation>
    </message>
    <message>
        <source>this formula has never been computed, so the workbook does not hold its value</source>
        <translation>esta fórmula nunca se ha calculado, así que el libro no contiene su valor</translation>
    </message>
    <message>
        <source>formulas have not been computed since the workbook was last changed, so this value may be out of date</source>
        <translation>las fórmulas no se han calculado desde el último cambio del libro, así que este valor puede estar desactualizado</translation>
    </message>
    <message>
        <source>open the workbook in a spreadsheet, recalculate it and save it</source>
        <translation>abra el libro en un programa de hojas de cálculo, recalcúlelo y guárdelo</translation>
    </message>
    <message>
        <source>the table, with its header, has %1 rows and %2 columns, but there is room for only %3 and %4</source>
        <translation>la tabla, con su encabezado, tiene %1 filas y %2 columnas, pero solo caben %3 y %4</translation>
    </message>
    <message>
        <source>writing here would break the spreadsheet&apos;s table &apos;%1&apos;, so nothing was written</source>
        <translation>escribir aquí dañaría la tabla &apos;%1&apos; de la hoja de cálculo, así que no se escribió nada</translation>
    </message>
    <message>
        <source>write to another sheet, or convert that table to a plain range</source>
        <translation>escriba en otra hoja, o convierta esa tabla en un rango normal</translation>
    </message>
    <message>
        <source>the sheet &apos;%1&apos; is a chart, so nothing was written</source>
        <translation>la hoja &apos;%1&apos; es un gráfico, así que no se escribió nada</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is open in a spreadsheet program; reload it there, or saving will undo this table</source>
        <translation>&apos;%1&apos; está abierto en un programa de hojas de cálculo; vuelva a cargarlo allí, o al guardar se perderá esta tabla</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged or cut short</source>
        <translation>el libro &apos;%1&apos; está dañado o truncado</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; would unpack to more than %2 GB</source>
        <translation>el libro &apos;%1&apos; ocuparía más de %2 GB al descomprimirse</translation>
    </message>
    <message>
        <source>the part &apos;%1&apos; of the workbook &apos;%2&apos; would unpack to more than %3 GB</source>
        <translation>la parte &apos;%1&apos; del libro &apos;%2&apos; ocuparía más de %3 GB al descomprimirse</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>advertencia</translation>
    </message>
    <message>
        <source>note</source>
        <translation>nota</translation>
    </message>
    <message>
        <source>this works here, but glpsol does not accept %1</source>
        <translation>esto funciona aquí, pero glpsol no acepta %1</translation>
    </message>
    <message>
        <source>only the first %1 errors are listed</source>
        <translation>solo se muestran los primeros %1 errores</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>no se puede leer &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>it is larger than 4 GB</source>
        <translation>ocupa más de 4 GB</translation>
    </message>
    <message>
        <source>the compressed data are damaged</source>
        <translation>los datos comprimidos están dañados</translation>
    </message>
    <message>
        <source>it is a binary file, not plain text</source>
        <translation>es un archivo binario, no de texto</translation>
    </message>
    <message>
        <source>there is not enough memory for this model</source>
        <translation>no hay memoria suficiente para este modelo</translation>
    </message>
    <message>
        <source>there is not enough memory for &apos;%1&apos;</source>
        <translation>no hay memoria suficiente para &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the model needs more memory than its limit allows</source>
        <translation>el modelo necesita más memoria de la que permite su límite</translation>
    </message>
    <message>
        <source>at &apos;%1&apos;, the model needs more memory than its limit allows</source>
        <translation>en &apos;%1&apos;, el modelo necesita más memoria de la que permite su límite</translation>
    </message>
    <message>
        <source>the limit is %1 MB; raise it with --memlim, or in the solver options</source>
        <translation>el límite es de %1 MB; auméntelo con --memlim, o en las opciones del solver</translation>
    </message>
    <message>
        <source>the limit is %1 MB, a share of this computer&apos;s memory; --memlim or the solver options set another</source>
        <translation>el límite es de %1 MB, una parte de la memoria de este equipo; fije otro con --memlim o en las opciones del solver</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: the folder &apos;%2&apos; does not exist</source>
        <translation>no se puede escribir &apos;%1&apos;: la carpeta &apos;%2&apos; no existe</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;, because another program has it open</source>
        <translation>no se puede escribir &apos;%1&apos; porque otro programa lo tiene abierto</translation>
    </message>
    <message>
        <source>cannot replace &apos;%1&apos;, because its folder takes no new file: %2</source>
        <translation>no se puede reemplazar &apos;%1&apos; porque su carpeta no admite archivos nuevos: %2</translation>
    </message>
    <message>
        <source>nothing is said of the sign of &apos;%1&apos;, so it may be negative</source>
        <translation>no se dice nada del signo de &apos;%1&apos;, así que puede ser negativa</translation>
    </message>
    <message>
        <source>variables are taken to be non-negative, unless they are called free</source>
        <translation>las variables se toman como no negativas, salvo que se digan libres</translation>
    </message>
    <message>
        <source>this problem is written as in a textbook or LINDO; convert it to MathProg</source>
        <translation>este problema está escrito como en un libro de texto o en LINDO; conviértalo a MathProg</translation>
    </message>
    <message>
        <source>a text of more than %1 kB is not converted</source>
        <translation>un texto de más de %1 kB no se convierte</translation>
    </message>
    <message>
        <source>this looks like a textbook&apos;s problem, which can be converted once that is mended</source>
        <translation>parece un problema de libro de texto, que podrá convertirse una vez corregido eso</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a number</source>
        <translation>&apos;%1&apos; no puede leerse como número</translation>
    </message>
    <message>
        <source>this term is not linear: a variable can only be multiplied by a number</source>
        <translation>este término no es lineal: una variable solo puede multiplicarse por un número</translation>
    </message>
    <message>
        <source>a number or a variable</source>
        <translation>un número o una variable</translation>
    </message>
    <message>
        <source>a variable of the problem</source>
        <translation>una variable del problema</translation>
    </message>
    <message>
        <source>one of GIN, INT, FREE, SLB and SUB after END</source>
        <translation>GIN, INT, FREE, SLB o SUB después de END</translation>
    </message>
    <message>
        <source>as in LINDO, INT makes a variable binary, and GIN makes it integer</source>
        <translation>como en LINDO, INT hace binaria una variable y GIN la hace entera</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be a remark or a variable; write brackets around it, or &apos;*&apos; before it</source>
        <translation>&apos;%1&apos; puede ser una observación o una variable; escríbalo entre paréntesis o ponga &apos;*&apos; delante</translation>
    </message>
    <message>
        <source>an objective, such as &apos;max 3x + 5y&apos;</source>
        <translation>un objetivo, como &apos;max 3x + 5y&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a remark, and not as a variable</source>
        <translation>&apos;%1&apos; se lee como una observación, no como una variable</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or the end of the line</source>
        <translation>&apos;+&apos;, &apos;-&apos; o el fin de la línea</translation>
    </message>
    <message>
        <source>%1 should follow here</source>
        <translation>aquí debería seguir %1</translation>
    </message>
    <message>
        <source>base</source>
        <translation>referencia</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>a text is too long for a page; export the report as HTML</source>
        <translation>un texto es demasiado largo para una página; exporte el informe como HTML</translation>
    </message>
    <message>
        <source>the tables have %1 cells, and a PDF report takes at most %2; use another format, or export one table with a filter</source>
        <translation>las tablas tienen %1 celdas, y un informe PDF admite como máximo %2; use otro formato, o exporte una sola tabla con un filtro</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Holgura complementaria</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>Primal</translation>
    </message>
    <message>
        <source>Dual of the relaxation</source>
        <translation>Dual de la relajación</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>Dual</translation>
    </message>
    <message>
        <source>An integer model has no dual of its own, so the primal here is its LP relaxation.</source>
        <translation>Un modelo entero no tiene dual propio, así que aquí el primal es su relajación lineal.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>slack × price</source>
        <translation>holgura × precio</translation>
    </message>
    <message>
        <source>value × slack</source>
        <translation>valor × holgura</translation>
    </message>
    <message>
        <source>model: %1</source>
        <translation>modelo: %1</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>pendiente %1</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>La respuesta</translation>
    </message>
    <message>
        <source>best</source>
        <translation>la mejor</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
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
        <translation>incumplida</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>activa</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valor anterior</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>Saved to</source>
        <translation>Se guarda en</translation>
    </message>
    <message>
        <source>✕ Cannot be saved: %1</source>
        <translation>✕ No se puede guardar: %1</translation>
    </message>
    <message>
        <source>choose the parameter to sweep</source>
        <translation>elija el parámetro que se barre</translation>
    </message>
    <message>
        <source>a trade-off needs a second objective in the model, as in: minimize co2: 2 * x + 3 * y;</source>
        <translation>un compromiso necesita un segundo objetivo en el modelo, como: minimize co2: 2 * x + 3 * y;</translation>
    </message>
    <message>
        <source>At each step</source>
        <translation>En cada paso</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Requisito</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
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
        <translation>Datos: %1</translation>
    </message>
    <message>
        <source>it is not text in %1</source>
        <translation>no es texto en %1</translation>
    </message>
    <message>
        <source>the text has a character that %1 lacks</source>
        <translation>el texto tiene un carácter que no existe en %1</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is read-only</source>
        <translation>no se puede escribir &apos;%1&apos;: es de solo lectura</translation>
    </message>
</context>
<context>
    <name>OverrideDialog</name>
    <message>
        <source>Override</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Deslizador</translation>
    </message>
    <message>
        <source>Your files stay as they are. A name without subscripts stands for all members. A subscript may be *, a range such as 2030..2040, or a list such as {a,b}.</source>
        <translation>Sus archivos no cambian. Un nombre sin subíndices representa a todos los miembros. Un subíndice puede ser *, un rango como 2030..2040 o una lista como {a,b}.</translation>
    </message>
    <message>
        <source>Overlay &amp;File…</source>
        <translation>Archivo &amp;superpuesto…</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Un parámetro</translation>
    </message>
    <message>
        <source>A constraint, with its variables on the left</source>
        <translation>Una restricción, con sus variables a la izquierda</translation>
    </message>
    <message>
        <source>An objective, which gets a limit</source>
        <translation>Un objetivo, que recibe un límite</translation>
    </message>
    <message>
        <source>A variable&apos;s coefficient in the objective</source>
        <translation>El coeficiente de una variable en el objetivo</translation>
    </message>
    <message>
        <source>A variable, which keeps the model&apos;s bounds too</source>
        <translation>Una variable, que conserva también las cotas del modelo</translation>
    </message>
    <message>
        <source>The model has nothing named %1.</source>
        <translation>El modelo no tiene nada llamado %1.</translation>
    </message>
    <message>
        <source>%1 is a set. An overlay file can give it other elements.</source>
        <translation>%1 es un conjunto. Un archivo superpuesto puede darle otros elementos.</translation>
    </message>
    <message>
        <source>%1 is computed from the solution, so it cannot be overridden.</source>
        <translation>%1 se calcula a partir de la solución, así que no se puede sustituir.</translation>
    </message>
    <message>
        <source>Only a variable has a cost.</source>
        <translation>Solo una variable tiene un costo.</translation>
    </message>
    <message>
        <source>This needs a number, such as 27.5.</source>
        <translation>Aquí hace falta un número, como 27.5.</translation>
    </message>
    <message>
        <source>Nothing can be divided by 0.</source>
        <translation>No se puede dividir por 0.</translation>
    </message>
    <message>
        <source>The quotes of the value do not match.</source>
        <translation>Las comillas del valor no están emparejadas.</translation>
    </message>
    <message>
        <source>Choose an Overlay File</source>
        <translation>Elegir un archivo superpuesto</translation>
    </message>
    <message>
        <source>Data files (*.dat *.txt);;All files (*)</source>
        <translation>Archivos de datos (*.dat *.txt);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Guardar gráfico</translation>
    </message>
    <message>
        <source>The chart could not be saved as %1.</source>
        <translation>No se pudo guardar el gráfico como %1.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>El nombre debe terminar en .png, .svg o .pdf.</translation>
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
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Such as GWh a year</source>
        <translation>Por ejemplo, GWh al año</translation>
    </message>
    <message>
        <source>Along the x axis</source>
        <translation>En el eje x</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>The two indexes run over different things</source>
        <translation>Los dos índices recorren cosas distintas</translation>
    </message>
    <message>
        <source>Further flows</source>
        <translation>Otros flujos</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>East, or longitude</source>
        <translation>Este o longitud</translation>
    </message>
    <message>
        <source>North, or latitude</source>
        <translation>Norte o latitud</translation>
    </message>
    <message>
        <source>Whether a node is open</source>
        <translation>Si un nodo está abierto</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Or the end</source>
        <translation>O el fin</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Recurso</translation>
    </message>
    <message>
        <source>Pairs of tasks in order</source>
        <translation>Pares de tareas en orden</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Labels in the cells</source>
        <translation>Etiquetas en las celdas</translation>
    </message>
    <message>
        <source>Type several names with commas between them.</source>
        <translation>Escriba varios nombres separados por comas.</translation>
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
        <translation>Los objetivos se optimizan uno tras otro, y cada uno se mantiene luego en su mejor valor. Una pérdida permitida, como 10 o 5%, deja más margen al siguiente.</translation>
    </message>
    <message>
        <source>Add an objective</source>
        <translation>Añadir un objetivo</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Allowed loss</source>
        <translation>Pérdida permitida</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>Allowed loss of objective %1</source>
        <translation>Pérdida permitida del objetivo %1</translation>
    </message>
    <message>
        <source>Name at least one of the model&apos;s objectives.</source>
        <translation>Indique al menos un objetivo del modelo.</translation>
    </message>
    <message>
        <source>%1 stands here twice.</source>
        <translation>%1 aparece aquí dos veces.</translation>
    </message>
    <message>
        <source>The model declares no objective %1.</source>
        <translation>El modelo no declara ningún objetivo %1.</translation>
    </message>
</context>
<context>
    <name>RangeSentence</name>
    <message>
        <source>the objective</source>
        <translation>el objetivo</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit lowers %1 by %2.</source>
        <translation>En el margen, cada unidad añadida a este límite reduce %1 en %2.</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit raises %1 by %2.</source>
        <translation>En el margen, cada unidad añadida a este límite aumenta %1 en %2.</translation>
    </message>
    <message>
        <source>This integer variable is held at its value, so its coefficient has no range.</source>
        <translation>Esta variable entera está fijada en su valor, así que su coeficiente no tiene rango.</translation>
    </message>
    <message>
        <source>With the integers fixed:</source>
        <translation>Con las variables enteras fijadas:</translation>
    </message>
    <message>
        <source>The solution stays optimal while this variable’s coefficient in %1 is from %2 to %3.</source>
        <translation>La solución sigue siendo óptima mientras el coeficiente de esta variable en %1 esté entre %2 y %3.</translation>
    </message>
    <message>
        <source>Moving this limit does not change %1, for limits from %2 to %3.</source>
        <translation>Mover este límite no cambia %1, para límites de %2 a %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit raises %1 by %2, down to a limit of %3.</source>
        <translation>Cada unidad que se quita a este límite aumenta %1 en %2, hasta un límite de %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit lowers %1 by %2, down to a limit of %3.</source>
        <translation>Cada unidad que se quita a este límite reduce %1 en %2, hasta un límite de %3.</translation>
    </message>
    <message>
        <source>This price says nothing of an increase.</source>
        <translation>Este precio no dice nada sobre un aumento.</translation>
    </message>
    <message>
        <source>Each unit added to this limit lowers %1 by %2, for limits from %3 to %4.</source>
        <translation>Cada unidad añadida a este límite reduce %1 en %2, para límites de %3 a %4.</translation>
    </message>
    <message>
        <source>Each unit added to this limit raises %1 by %2, for limits from %3 to %4.</source>
        <translation>Cada unidad añadida a este límite aumenta %1 en %2, para límites de %3 a %4.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it lowers %1 by %2.</source>
        <translation>Forzar una unidad más de esta variable reduce %1 en %2.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it raises %1 by %2.</source>
        <translation>Forzar una unidad más de esta variable aumenta %1 en %2.</translation>
    </message>
    <message>
        <source>It is basic and yet at a bound, which makes the solution degenerate.</source>
        <translation>Es básica y sin embargo está en una cota, por lo que la solución es degenerada.</translation>
    </message>
    <message>
        <source>It can leave its bound at no cost, so another solution may be just as good.</source>
        <translation>Puede salir de su cota sin costo, así que puede haber otra solución igual de buena.</translation>
    </message>
</context>
<context>
    <name>RegionWords</name>
    <message>
        <source>relaxation %1</source>
        <translation>relajación %1</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>mejor %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>no acotado</translation>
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
        <translation>La región es un solo punto.</translation>
    </message>
    <message>
        <source>The region is a line segment.</source>
        <translation>La región es un segmento.</translation>
    </message>
    <message>
        <source>The region is a whole line.</source>
        <translation>La región es una recta completa.</translation>
    </message>
    <message>
        <source>The region is a ray.</source>
        <translation>La región es una semirrecta.</translation>
    </message>
    <message>
        <source>The region goes on for ever.</source>
        <translation>La región se extiende sin fin.</translation>
    </message>
    <message>
        <source>The region is flat.</source>
        <translation>La región es plana.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every feasible point is as good as any other.</source>
        <translation>El objetivo vale lo mismo en todas partes, así que todos los puntos factibles son igual de buenos.</translation>
    </message>
    <message>
        <source>Optimal: %1 on a whole face, which is parallel to the objective.</source>
        <translation>Óptimo: %1 en toda una cara, que es paralela al objetivo.</translation>
    </message>
    <message>
        <source>Optimal: %1 along a whole edge, which is parallel to the objective.</source>
        <translation>Óptimo: %1 en toda una arista, que es paralela al objetivo.</translation>
    </message>
    <message>
        <source>Optimal: %1 at %2.</source>
        <translation>Óptimo: %1 en %2.</translation>
    </message>
    <message>
        <source>This corner is degenerate: more limits meet there than it needs.</source>
        <translation>Este vértice es degenerado: en él se cruzan más límites de los necesarios.</translation>
    </message>
    <message>
        <source>Infeasible: no point of the region has whole numbers where the model asks for them.</source>
        <translation>Infactible: ningún punto de la región tiene valores enteros donde el modelo los pide.</translation>
    </message>
    <message>
        <source>No integer point was found in a short search. The relaxation has %1.</source>
        <translation>Una búsqueda breve no encontró ningún punto entero. La relajación da %1.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every integer point is as good as any other.</source>
        <translation>El objetivo vale lo mismo en todas partes, así que todos los puntos enteros son igual de buenos.</translation>
    </message>
    <message>
        <source>The best in a short search: %1 at %2.</source>
        <translation>Lo mejor en una búsqueda breve: %1 en %2.</translation>
    </message>
    <message>
        <source>The relaxation does no better.</source>
        <translation>La relajación no lo mejora.</translation>
    </message>
    <message>
        <source>The relaxation reaches %1.</source>
        <translation>La relajación alcanza %1.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty, because no point satisfies %1.</source>
        <translation>Infactible: la región está vacía, porque ningún punto cumple %1.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty. No point satisfies all of these: %1.</source>
        <translation>Infactible: la región está vacía. Ningún punto cumple a la vez: %1.</translation>
    </message>
    <message>
        <source>The relaxation is unbounded: %1 improves for ever in the direction %2.</source>
        <translation>La relajación es no acotada: %1 mejora sin fin en la dirección %2.</translation>
    </message>
    <message>
        <source>Unbounded: %1 improves for ever in the direction %2, and no limit stops it.</source>
        <translation>No acotado: %1 mejora sin fin en la dirección %2, y ningún límite lo impide.</translation>
    </message>
    <message>
        <source>The integer points are too many to draw.</source>
        <translation>Hay demasiados puntos enteros para dibujarlos.</translation>
    </message>
    <message>
        <source>Turned to %1.</source>
        <translation>Girado a %1.</translation>
    </message>
    <message>
        <source>This corner stays optimal while the cost of %1 is from %2 to %3.</source>
        <translation>Este vértice sigue siendo óptimo mientras el coeficiente de %1 esté entre %2 y %3.</translation>
    </message>
    <message>
        <source>The model still says %1.</source>
        <translation>El modelo sigue diciendo %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Donde se cortan</translation>
    </message>
    <message>
        <source>Each of them shades the side that it allows. Drag one until a region opens.</source>
        <translation>Cada una sombrea el lado que permite. Arrastre una hasta que se abra una región.</translation>
    </message>
    <message>
        <source>Arrows point to the side that each allows. Choose one, and move it with the slider.</source>
        <translation>Las flechas señalan el lado que permite cada una. Elija una y muévala con el deslizador.</translation>
    </message>
    <message>
        <source>Drag the objective’s line or a constraint, or move it with the slider.</source>
        <translation>Arrastre la recta del objetivo o una restricción, o muévala con el deslizador.</translation>
    </message>
    <message>
        <source>Drag to turn the solid. The slider moves the objective’s plane or a constraint.</source>
        <translation>Arrastre para girar el sólido. El deslizador mueve el plano del objetivo o una restricción.</translation>
    </message>
    <message>
        <source>No feasible point has %1.</source>
        <translation>Ningún punto factible tiene %1.</translation>
    </message>
    <message>
        <source>%1 only touches the region: any further, and no feasible point is left.</source>
        <translation>%1 apenas toca la región: un poco más allá ya no queda ningún punto factible.</translation>
    </message>
    <message>
        <source>Some points of the region have %1, and others are better. Move on in the direction of the arrow.</source>
        <translation>Algunos puntos de la región tienen %1, y otros son mejores. Siga en la dirección de la flecha.</translation>
    </message>
    <message>
        <source>It has a slack of %1, so its shadow price is 0.</source>
        <translation>Tiene una holgura de %1, así que su precio sombra es 0.</translation>
    </message>
    <message>
        <source>Its shadow price is %1: each unit added to the limit changes %2 by that, for limits from %3 to %4.</source>
        <translation>Su precio sombra es %1: cada unidad añadida al límite cambia %2 en esa cantidad, para límites de %3 a %4.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit rises, up to %2.</source>
        <translation>Su precio sombra es %1 al subir el límite, hasta %2.</translation>
    </message>
    <message>
        <source>A higher limit empties the region.</source>
        <translation>Un límite mayor deja vacía la región.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit falls, down to %2.</source>
        <translation>Su precio sombra es %1 al bajar el límite, hasta %2.</translation>
    </message>
    <message>
        <source>A smaller limit empties the region.</source>
        <translation>Un límite menor deja vacía la región.</translation>
    </message>
    <message>
        <source>In the relaxation: %1</source>
        <translation>En la relajación: %1</translation>
    </message>
    <message>
        <source>It is redundant: the region is the same without it.</source>
        <translation>Es redundante: la región es la misma sin ella.</translation>
    </message>
    <message>
        <source>It lies outside the picture.</source>
        <translation>Queda fuera de la figura.</translation>
    </message>
    <message>
        <source>Binding here: %1</source>
        <translation>Activas aquí: %1</translation>
    </message>
</context>
<context>
    <name>ScenarioBox</name>
    <message>
        <source>Runs shown</source>
        <translation>Ejecuciones mostradas</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>Esta ejecución</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>Todos los escenarios</translation>
    </message>
    <message>
        <source>Change from %1</source>
        <translation>Cambio respecto a %1</translation>
    </message>
    <message>
        <source>% from %1</source>
        <translation>% respecto a %1</translation>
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
        <translation>GLPK &amp;símplex</translation>
    </message>
    <message>
        <source>GLPK simplex</source>
        <translation>GLPK símplex</translation>
    </message>
    <message>
        <source>GLPK &amp;Interior Point</source>
        <translation>GLPK punto &amp;interior</translation>
    </message>
    <message>
        <source>GLPK interior point</source>
        <translation>GLPK punto interior</translation>
    </message>
    <message>
        <source>&amp;Race All Solvers</source>
        <translation>Ca&amp;rrera de todos los solvers</translation>
    </message>
    <message>
        <source>Race of solvers</source>
        <translation>Carrera de solvers</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (no instalado)</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>✓ Finished</source>
        <translation>✓ Terminado</translation>
    </message>
    <message>
        <source>Nothing was solved</source>
        <translation>No se resolvió nada</translation>
    </message>
    <message>
        <source>The script met no solve command.</source>
        <translation>El script no llegó a ningún comando solve.</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generado</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Sin resolver</translation>
    </message>
    <message>
        <source>The problem was only generated. Run solves it.</source>
        <translation>El problema solo se generó. Pulse Ejecutar para resolverlo.</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solución %1</translation>
    </message>
    <message>
        <source>with overrides</source>
        <translation>con sustituciones</translation>
    </message>
    <message>
        <source>No problem yet</source>
        <translation>Aún no hay problema</translation>
    </message>
    <message>
        <source>The problem cannot be generated from the present data.</source>
        <translation>El problema no se puede generar con los datos actuales.</translation>
    </message>
    <message>
        <source>Present values</source>
        <translation>Valores actuales</translation>
    </message>
    <message>
        <source>These are the present values. The problem has not been solved as it stands now.</source>
        <translation>Estos son los valores actuales. El problema no se ha resuelto tal como está ahora.</translation>
    </message>
    <message>
        <source>You stopped the script before its end.</source>
        <translation>Detuvo el script antes de que terminara.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>From the history</source>
        <translation>Del historial</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Resolución %1</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>%1 won the race.</source>
        <translation>%1 ganó la carrera.</translation>
    </message>
    <message>
        <source>The first answer could not be used, so the problem was solved again. Problems says why.</source>
        <translation>La primera respuesta no se pudo usar, así que el problema se resolvió de nuevo. Problemas dice por qué.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>by %1, not checked</source>
        <translation>con %1, sin comprobar</translation>
    </message>
    <message>
        <source>by %1, checked</source>
        <translation>con %1, comprobado</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>✕ Failed</source>
        <translation>✕ Falló</translation>
    </message>
    <message>
        <source>The model could not be read</source>
        <translation>No se pudo leer el modelo</translation>
    </message>
    <message>
        <source>An error stopped the script</source>
        <translation>Un error detuvo el script</translation>
    </message>
    <message>
        <source>The model or its data has an error</source>
        <translation>El modelo o sus datos tienen un error</translation>
    </message>
    <message>
        <source>The solver gave no answer</source>
        <translation>El solver no respondió</translation>
    </message>
    <message>
        <source>Solved, but a later statement failed</source>
        <translation>Resuelto, pero falló una sentencia posterior</translation>
    </message>
    <message>
        <source>An output folder is missing</source>
        <translation>Falta una carpeta de salida</translation>
    </message>
    <message>
        <source>■ Stopped</source>
        <translation>■ Detenido</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Aún sin solución</translation>
    </message>
    <message>
        <source>This solution is optimal, but the statements below solve did not finish.</source>
        <translation>Esta solución es óptima, pero las sentencias debajo de solve no terminaron.</translation>
    </message>
    <message>
        <source>This is the best solution found before you stopped. A better one may exist.</source>
        <translation>Esta es la mejor solución encontrada antes de detener la ejecución. Puede haber una mejor.</translation>
    </message>
    <message>
        <source>You stopped the solver before it had found a solution.</source>
        <translation>Usted detuvo el solver antes de que encontrara una solución.</translation>
    </message>
    <message>
        <source>You stopped the run before the whole problem was generated.</source>
        <translation>Usted detuvo la ejecución antes de que se generara todo el problema.</translation>
    </message>
    <message>
        <source>Nothing to solve</source>
        <translation>Nada que resolver</translation>
    </message>
    <message>
        <source>No variable appears in a constraint or an objective.</source>
        <translation>Ninguna variable aparece en una restricción ni en un objetivo.</translation>
    </message>
    <message>
        <source>✓ Solved</source>
        <translation>✓ Resuelto</translation>
    </message>
    <message>
        <source>The model has no objective, so any solution is as good as another.</source>
        <translation>El modelo no tiene objetivo, así que todas las soluciones son igual de buenas.</translation>
    </message>
    <message>
        <source>✓ Optimal</source>
        <translation>✓ Óptimo</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Factible</translation>
    </message>
    <message>
        <source>This solution meets every constraint, but a better one may exist.</source>
        <translation>Esta solución cumple todas las restricciones, pero puede haber una mejor.</translation>
    </message>
    <message>
        <source>✕ Infeasible</source>
        <translation>✕ Infactible</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>No existe solución</translation>
    </message>
    <message>
        <source>The constraints and bounds cannot all hold together.</source>
        <translation>Las restricciones y las cotas no pueden cumplirse todas a la vez.</translation>
    </message>
    <message>
        <source>∞ Unbounded</source>
        <translation>∞ No acotado</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>No existe solución óptima</translation>
    </message>
    <message>
        <source>The objective can grow without limit. A constraint or a bound is probably missing.</source>
        <translation>El objetivo puede crecer sin límite. Probablemente falta una restricción o una cota.</translation>
    </message>
    <message>
        <source>The objective can fall without limit. A constraint, or a bound such as &gt;= 0, is probably missing.</source>
        <translation>El objetivo puede disminuir sin límite. Probablemente falta una restricción, o una cota como &gt;= 0.</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>No se encontró solución</translation>
    </message>
    <message>
        <source>The solver log says why.</source>
        <translation>El registro del solver dice por qué.</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Se cumplen todas las restricciones</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objetivo</translation>
    </message>
    <message>
        <source>1 constraint</source>
        <translation>1 restricción</translation>
    </message>
    <message numerus="yes">
        <source>%Ln constraints</source>
        <translation>
            <numerusform>%Ln restricción</numerusform>
            <numerusform>%Ln restricciones</numerusform>
        </translation>
    </message>
    <message>
        <source>1 variable</source>
        <translation>1 variable</translation>
    </message>
    <message numerus="yes">
        <source>%Ln variables</source>
        <translation>
            <numerusform>%Ln variable</numerusform>
            <numerusform>%Ln variables</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SweepVerdict</name>
    <message>
        <source>With %1: %2</source>
        <translation>Con %1: %2</translation>
    </message>
</context>
<context>
    <name>TableAccess</name>
    <message>
        <source>Give the connection a name.</source>
        <translation>Dé un nombre a la conexión.</translation>
    </message>
    <message>
        <source>Leave out the @; only the model puts it before the name.</source>
        <translation>Quite la @; solo el modelo la pone delante del nombre.</translation>
    </message>
    <message>
        <source>The project has a connection named “%1” already.</source>
        <translation>El proyecto ya tiene una conexión llamada «%1».</translation>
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
        <translation>La expresión regular tiene un error en el carácter %1: %2.</translation>
    </message>
    <message>
        <source>The text has bytes that are not characters, so it cannot be searched.</source>
        <translation>El texto tiene bytes que no son caracteres, así que no se puede buscar en él.</translation>
    </message>
    <message>
        <source>The regular expression takes too many steps on this text. Try a simpler one.</source>
        <translation>La expresión regular necesita demasiados pasos en este texto. Pruebe una más sencilla.</translation>
    </message>
</context>
<context>
    <name>TopicPage</name>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Open as a new model</source>
        <translation>Abrir como modelo nuevo</translation>
    </message>
    <message>
        <source>It prints</source>
        <translation>Imprime</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A workbench for GNU MathProg models.</source>
        <translation>Un entorno de trabajo para modelos en GNU MathProg.</translation>
    </message>
    <message>
        <source>Run the model at once.</source>
        <translation>Ejecutar el modelo de inmediato.</translation>
    </message>
    <message>
        <source>A project, or a model and the data files to run it with.</source>
        <translation>Un proyecto, o un modelo y los archivos de datos con que ejecutarlo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>A&amp;rchivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Proyecto</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Datos</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Ejec&amp;utar</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Apre&amp;nder</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AnswerBar</name>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Tell Me</source>
        <translation>Dígamelo</translation>
    </message>
    <message>
        <source>Your answer, such as -7/2</source>
        <translation>Su respuesta, como -7/2</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Gives the answer to this question</source>
        <translation>Da la respuesta a esta pregunta</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentDialog</name>
    <message>
        <source>New Assignment</source>
        <translation>Nueva tarea</translation>
    </message>
    <message>
        <source>Save Assignment…</source>
        <translation>Guardar tarea…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>El modelo correcto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelos (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Its data</source>
        <translation>Sus datos</translation>
    </message>
    <message>
        <source>Its own, or those beside it</source>
        <translation>Los propios, o los que están al lado</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Archivos de datos (*.dat)</translation>
    </message>
    <message>
        <source>Starting files</source>
        <translation>Archivos iniciales</translation>
    </message>
    <message>
        <source>None, for an empty model</source>
        <translation>Ninguno, para un modelo vacío</translation>
    </message>
    <message>
        <source>Starting files (*.mod *.dat *.csv *.txt)</source>
        <translation>Archivos iniciales (*.mod *.dat *.csv *.txt)</translation>
    </message>
    <message>
        <source>What the students are to model. Here and in the starting files, {{hours}} stands for each student’s value of the parameter hours.</source>
        <translation>Lo que los estudiantes deben modelar. Aquí y en los archivos iniciales, {{hours}} representa el valor del parámetro hours de cada estudiante.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Numbers that differ for each student</source>
        <translation>Números que cambian para cada estudiante</translation>
    </message>
    <message>
        <source>The key has no parameters</source>
        <translation>La clave no tiene parámetros</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Most versions</source>
        <translation>Máximo de versiones</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Compares the optimal value</source>
        <translation>Compara el valor óptimo</translation>
    </message>
    <message>
        <source>Gives hints</source>
        <translation>Da pistas</translation>
    </message>
    <message>
        <source>Gives hints that name the key’s constraints</source>
        <translation>Da pistas que nombran las restricciones</translation>
    </message>
    <message>
        <source>Check button</source>
        <translation>Botón Comprobar</translation>
    </message>
    <message>
        <source>Only a parameter can differ. In the key, write a number as a param with data, as in “param hours default 96;”.</source>
        <translation>Solo un parámetro puede cambiar. En la clave, escriba un número como param con datos, como en «param hours default 96;».</translation>
    </message>
    <message>
        <source>Give the assignment a title and a key first.</source>
        <translation>Primero dé a la tarea un título y una clave.</translation>
    </message>
    <message>
        <source>%1 has changes. Save it first.</source>
        <translation>%1 tiene cambios. Guárdelo primero.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Solving the key for each version…</source>
        <translation>Resolviendo la clave para cada versión…</translation>
    </message>
    <message>
        <source>Saved as %1. Versions: %2. Hand out that file, and keep it for marking.</source>
        <translation>Guardada como %1. Versiones: %2. Reparta ese archivo y consérvelo para corregir.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentPanel</name>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Check the assignment</source>
        <translation>Comprobar la tarea</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>The text has changed since the last check.</source>
        <translation>El texto ha cambiado desde la última comprobación.</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>No se pudo abrir la tarea.</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Sus números</translation>
    </message>
    <message>
        <source>Check runs on this computer, and sends nothing to anyone.</source>
        <translation>Comprobar se ejecuta en este equipo y no envía nada a nadie.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Right: %1.</source>
        <translation>Correcto: %1.</translation>
    </message>
    <message>
        <source>Not yet: %1.</source>
        <translation>Todavía no: %1.</translation>
    </message>
    <message>
        <source>Start the model with the line “%1”, so that it is marked by your numbers.</source>
        <translation>Empiece el modelo con la línea «%1», para que se corrija con sus números.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Assistance</name>
    <message>
        <source>&amp;Summaries Beside Statements</source>
        <translation>Resúmenes &amp;junto a las sentencias</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BoardPanel</name>
    <message>
        <source>New views are made in the Solution tab</source>
        <translation>Las vistas nuevas se crean en la pestaña Solución</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Añadir vista</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Ejecutar todas</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Arrange a table or a chart in the Solution tab, and press Keep as view. It then stands here, and follows each run and slider.</source>
        <translation>Prepare una tabla o un gráfico en la pestaña Solución y pulse Guardar como vista. Aparecerá aquí y seguirá cada ejecución y cada deslizador.</translation>
    </message>
    <message>
        <source>Scenarios run: %1 of %2 · optimal: %3</source>
        <translation>Escenarios ejecutados: %1 de %2 · óptimos: %3</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Desactualizados, porque sus entradas han cambiado: %1</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tablero</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchLesson</name>
    <message>
        <source>Branch and Bound</source>
        <translation>Ramificación y acotación</translation>
    </message>
    <message>
        <source>&amp;Best Bound First</source>
        <translation>Mejor &amp;cota primero</translation>
    </message>
    <message>
        <source>&amp;Depth First</source>
        <translation>En &amp;profundidad</translation>
    </message>
    <message>
        <source>B&amp;readth First</source>
        <translation>En &amp;anchura</translation>
    </message>
    <message>
        <source>Branch on the &amp;Most Fractional Variable</source>
        <translation>Ramificar en la variable más &amp;fraccionaria</translation>
    </message>
    <message>
        <source>Branch on the &amp;First Fractional Variable</source>
        <translation>Ramificar en la p&amp;rimera variable fraccionaria</translation>
    </message>
    <message>
        <source>Decide about each node yourself</source>
        <translation>Decida usted sobre cada nodo</translation>
    </message>
    <message>
        <source>Branch and bound needs an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see the tree.</source>
        <translation>El método de ramificación y acotación necesita una variable entera o binaria, y este modelo no tiene ninguna. Añada la palabra integer a la declaración de una variable para ver el árbol.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchTreeView</name>
    <message>
        <source>Branch-and-bound tree</source>
        <translation>Árbol de ramificación y acotación</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BreakpointMargin</name>
    <message>
        <source>Togg&amp;le Breakpoint</source>
        <translation>A&amp;lternar punto de interrupción</translation>
    </message>
    <message>
        <source>Remove All Brea&amp;kpoints</source>
        <translation>&amp;Quitar todos los puntos de interrupción</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CellCommands</name>
    <message>
        <source>Nothing was pasted.</source>
        <translation>No se pegó nada.</translation>
    </message>
    <message>
        <source>Only the values of a parameter can be changed.</source>
        <translation>Solo se pueden cambiar los valores de un parámetro.</translation>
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
        <translation>%1 necesita un número.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ChangeBox</name>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Fix at</source>
        <translation>Fijar en</translation>
    </message>
    <message>
        <source>Set the limit to</source>
        <translation>Poner el límite en</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Poner en</translation>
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
        <translation>Aumentar en</translation>
    </message>
    <message>
        <source>Lower by</source>
        <translation>Reducir en</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Como mínimo</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Desactivar</translation>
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
        <translation>G&amp;uardar gráfico…</translation>
    </message>
    <message>
        <source>Set Up…</source>
        <translation>Configurar…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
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
        <translation>Clave</translation>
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
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>If the cell is empty</source>
        <translation>Si está vacía</translation>
    </message>
    <message>
        <source>as the model declares</source>
        <translation>según el modelo</translation>
    </message>
    <message>
        <source>no default</source>
        <translation>nada por defecto</translation>
    </message>
    <message>
        <source>an empty text</source>
        <translation>un texto vacío</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ComparePanel</name>
    <message>
        <source>Each run is listed here, to be compared with the others. Run &gt; Run All Configurations fills the list at once.</source>
        <translation>Aquí aparece cada ejecución, para compararla con las demás. Ejecutar &gt; Ejecutar todas las configuraciones llena la lista de una vez.</translation>
    </message>
    <message>
        <source>Each run is listed here. Run the model, change it and run again, to see what differs.</source>
        <translation>Aquí aparece cada ejecución. Ejecute el modelo, cámbielo y vuelva a ejecutarlo para ver las diferencias.</translation>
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
        <translation>Aquí no hay nada que sugerir.</translation>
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
        <translation>función</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Sugerencias</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationBatch</name>
    <message>
        <source>Run &amp;All Configurations</source>
        <translation>Ejecutar &amp;todas las configuraciones</translation>
    </message>
    <message>
        <source>Stop All Con&amp;figurations</source>
        <translation>D&amp;etener todas las configuraciones</translation>
    </message>
    <message>
        <source>Not all was worked out.</source>
        <translation>No se calculó todo.</translation>
    </message>
    <message>
        <source>%1 of %2 configurations done</source>
        <translation>%1 de %2 configuraciones hechas</translation>
    </message>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>La ejecución no empezó. Corrija esto en Ejecutar &gt; Solver &gt; Opciones del solver:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationsDialog</name>
    <message>
        <source>Run Configurations</source>
        <translation>Configuraciones de ejecución</translation>
    </message>
    <message>
        <source>Run configurations</source>
        <translation>Configuraciones de ejecución</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Data files, in the order of reading</source>
        <translation>Archivos de datos, en orden de lectura</translation>
    </message>
    <message>
        <source>The ticked files are read from top to bottom.</source>
        <translation>Los archivos marcados se leen de arriba abajo.</translation>
    </message>
    <message>
        <source>One to a line, such as supply[Arles]=100</source>
        <translation>Una por línea, como oferta[Arles]=100</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Add file…</source>
        <translation>Añadir archivo…</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>A scenario has the files, options and overrides of its base, and adds overrides of its own.</source>
        <translation>Un escenario tiene los archivos, las opciones y las sustituciones de su base, y añade sustituciones propias.</translation>
    </message>
    <message>
        <source>Scenario on</source>
        <translation>Escenario sobre</translation>
    </message>
    <message>
        <source>By the name of the file</source>
        <translation>Según el nombre del archivo</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecto</translation>
    </message>
    <message>
        <source>Data files</source>
        <translation>Archivos de datos</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Sustituciones</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>noun</comment>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Elegir un modelo</translation>
    </message>
    <message>
        <source>Choose Data Files</source>
        <translation>Elegir archivos de datos</translation>
    </message>
    <message>
        <source>Each configuration needs a name.</source>
        <translation>Cada configuración necesita un nombre.</translation>
    </message>
    <message>
        <source>Two configurations are named “%1”.</source>
        <translation>Hay dos configuraciones llamadas «%1».</translation>
    </message>
    <message>
        <source>Choose a model for “%1”.</source>
        <translation>Elija un modelo para «%1».</translation>
    </message>
    <message>
        <source>Your “%1” is saved as “%2”.</source>
        <translation>Su versión de «%1» se guardó como «%2».</translation>
    </message>
    <message>
        <source>The project was changed elsewhere meanwhile, so both versions are kept.</source>
        <translation>El proyecto se modificó mientras tanto en otro lugar, así que se conservan ambas versiones.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionDialog</name>
    <message>
        <source>New Connection</source>
        <translation>Nueva conexión</translation>
    </message>
    <message>
        <source>Edit Connection</source>
        <translation>Editar conexión</translation>
    </message>
    <message>
        <source>A model uses this connection as &quot;%1&quot;.</source>
        <translation>Un modelo usa esta conexión como &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Models that use &quot;@%1&quot; must be changed to &quot;%2&quot;.</source>
        <translation>En los modelos que usan &quot;@%1&quot; hay que cambiarlo por &quot;%2&quot;.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionForm</name>
    <message>
        <source>CSV file</source>
        <translation>Archivo CSV</translation>
    </message>
    <message>
        <source>xBASE file</source>
        <translation>Archivo xBASE</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Base de datos SQLite</translation>
    </message>
    <message>
        <source>ODBC</source>
        <translation>ODBC</translation>
    </message>
    <message>
        <source>MySQL or MariaDB</source>
        <translation>MySQL o MariaDB</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>A name, if wanted</source>
        <translation>Un nombre (opcional)</translation>
    </message>
    <message>
        <source>Keeps this connection in the project, so that the model only names it.</source>
        <translation>Guarda esta conexión en el proyecto, para que el modelo solo tenga que nombrarla.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>&amp;Probar conexión</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Examinar…</translation>
    </message>
    <message>
        <source>Choose a File</source>
        <translation>Elegir un archivo</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Type a name under “Save as”. The model then names the connection, and holds no password.</source>
        <translation>Escriba un nombre en «Guardar como». Así el modelo nombra la conexión y no contiene ninguna contraseña.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Elija un archivo.</translation>
    </message>
    <message>
        <source>Say which database it is.</source>
        <translation>Indique cuál es la base de datos.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Console</name>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Solver log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Go to &amp;Next Problem</source>
        <translation>Ir al problema &amp;siguiente</translation>
    </message>
    <message>
        <source>Fix all</source>
        <translation>Corregir todo</translation>
    </message>
    <message>
        <source>What the model&apos;s display and printf statements write appears here.</source>
        <translation>Aquí aparece lo que escriben las sentencias display y printf del modelo.</translation>
    </message>
    <message>
        <source>The solver&apos;s own account of a run appears here.</source>
        <translation>Aquí aparece lo que el propio solver informa de una ejecución.</translation>
    </message>
    <message>
        <source>What an earlier run printed is not kept. Run it again to see that.</source>
        <translation>Lo que imprimió una ejecución anterior no se guarda. Ejecútela de nuevo para verlo.</translation>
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
        <translation>Solo activas</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Álgebra</translation>
    </message>
    <message>
        <source>Constraint &amp;Rows</source>
        <translation>&amp;Filas de restricciones</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>La tabla aparecerá aquí cuando termine la ejecución.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Go back to the rows by constraint</source>
        <translation>Volver a las filas por restricción</translation>
    </message>
    <message>
        <source>Show the terms of each row in the table</source>
        <translation>Mostrar en la tabla los términos de cada fila</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>All &amp;Rows</source>
        <translation>&amp;Todas las filas</translation>
    </message>
    <message>
        <source>&amp;Binding Only</source>
        <translation>Solo a&amp;ctivas</translation>
    </message>
    <message>
        <source>With &amp;Slack</source>
        <translation>Con &amp;holgura</translation>
    </message>
    <message>
        <source>With a Shadow &amp;Price</source>
        <translation>Con &amp;precio sombra</translation>
    </message>
    <message>
        <source>&amp;Equalities</source>
        <translation>&amp;Igualdades</translation>
    </message>
    <message>
        <source>&amp;Inequalities</source>
        <translation>D&amp;esigualdades</translation>
    </message>
    <message>
        <source>Without &amp;Terms</source>
        <translation>&amp;Sin términos</translation>
    </message>
    <message>
        <source>A&amp;lgebra in the Table</source>
        <translation>Á&amp;lgebra en la tabla</translation>
    </message>
    <message>
        <source>All constraints</source>
        <translation>Todas las restricciones</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see each generated constraint here.</source>
        <translation>Ejecute el modelo, o elija Solo generar, para ver aquí cada restricción generada.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any constraints.</source>
        <translation>La ejecución terminó antes de generar ninguna restricción.</translation>
    </message>
    <message>
        <source>This problem has no constraints.</source>
        <translation>Este problema no tiene restricciones.</translation>
    </message>
    <message>
        <source>Rows with %1  ✕</source>
        <translation>Filas con %1  ✕</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Ninguna fila coincide</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConversionOffer</name>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>This looks like a problem from a textbook or LINDO. %1 converts it to MathProg.</source>
        <translation>Parece un problema de un libro de texto o de LINDO. %1 lo convierte a MathProg.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurrentProject</name>
    <message>
        <source>%1 could not be opened, and was left as it is.</source>
        <translation>No se pudo abrir %1, y se dejó como estaba.</translation>
    </message>
    <message>
        <source>%1 could not be created.</source>
        <translation>No se pudo crear %1.</translation>
    </message>
    <message>
        <source>%1 was not changed.</source>
        <translation>No se modificó %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurvePicture</name>
    <message>
        <source>Chart of the optimum</source>
        <translation>Gráfico del óptimo</translation>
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
        <translation>Cortar por la ma&amp;yor parte fraccionaria</translation>
    </message>
    <message>
        <source>Take the &amp;Deepest Cut</source>
        <translation>Tomar el corte más pro&amp;fundo</translation>
    </message>
    <message>
        <source>Cut from the &amp;First Fractional Row</source>
        <translation>Cortar por la &amp;primera fila fraccionaria</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Fila del &amp;objetivo arriba</translation>
    </message>
    <message>
        <source>Work out each cut yourself</source>
        <translation>Calcule usted cada corte</translation>
    </message>
    <message>
        <source>Cuts need an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see them.</source>
        <translation>Los cortes necesitan una variable entera o binaria, y este modelo no tiene ninguna. Añada la palabra integer a la declaración de una variable para verlos.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataCommands</name>
    <message>
        <source>Insert Data &amp;Skeleton</source>
        <translation>Insertar e&amp;squeleto de datos</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Abra el modelo al que pertenece este archivo.</translation>
    </message>
    <message>
        <source>&amp;Paste Cells as Data…</source>
        <translation>&amp;Pegar celdas como datos…</translation>
    </message>
    <message>
        <source>&amp;Align Data</source>
        <translation>&amp;Alinear datos</translation>
    </message>
    <message>
        <source>Every set and parameter has a value or a data block.</source>
        <translation>Todos los conjuntos y parámetros tienen un valor o un bloque de datos.</translation>
    </message>
    <message>
        <source>Copy some cells in a spreadsheet first.</source>
        <translation>Copie primero unas celdas en una hoja de cálculo.</translation>
    </message>
    <message>
        <source>It is aligned already.</source>
        <translation>Ya está alineado.</translation>
    </message>
    <message>
        <source>Put the caret in a block of data.</source>
        <translation>Ponga el cursor en un bloque de datos.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataOffer</name>
    <message>
        <source>Use the &amp;Offered Data File</source>
        <translation>Usar el archivo de datos &amp;ofrecido</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Usarlo</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>This model has no data, and %1 lies beside it.</source>
        <translation>Este modelo no tiene datos, y %1 está en su misma carpeta.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DeclarationBox</name>
    <message>
        <source>Declaration</source>
        <translation>Declaración</translation>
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
        <translation>Leer como AMPL</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>%1 seems to be written in AMPL.</source>
        <translation>%1 parece estar escrito en AMPL.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DialectSwitch</name>
    <message>
        <source>Read as A&amp;MPL</source>
        <translation>Leer como A&amp;MPL</translation>
    </message>
    <message>
        <source>%1 loads this file, and decides its dialect.</source>
        <translation>%1 carga este archivo y decide su dialecto.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecto</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DifferenceView</name>
    <message>
        <source>Compare from</source>
        <translation>Comparar desde</translation>
    </message>
    <message>
        <source>Compare to</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>Declaración</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Lower limits</source>
        <translation>Límites inferiores</translation>
    </message>
    <message>
        <source>Upper limits</source>
        <translation>Límites superiores</translation>
    </message>
    <message>
        <source>Kinds of variable</source>
        <translation>Tipos de variable</translation>
    </message>
    <message>
        <source>Marginals</source>
        <translation>Valores marginales</translation>
    </message>
    <message>
        <source>Basis status</source>
        <translation>Estado en la base</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Change the data or the model and run again, to see here what differs.</source>
        <translation>Cambie los datos o el modelo y vuelva a ejecutar para ver aquí las diferencias.</translation>
    </message>
    <message>
        <source>These runs are of different models. Run one model twice to see what differs, or choose a run above to compare them all the same.</source>
        <translation>Estas ejecuciones son de modelos distintos. Ejecute un modelo dos veces para ver las diferencias, o elija arriba una ejecución para compararlas de todos modos.</translation>
    </message>
    <message>
        <source>All differences</source>
        <translation>Todas las diferencias</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation>Ninguna diferencia coincide con el filtro.</translation>
    </message>
    <message>
        <source>changed: %1</source>
        <translation>cambiados: %1</translation>
    </message>
    <message>
        <source>added: %1</source>
        <translation>añadidos: %1</translation>
    </message>
    <message>
        <source>removed: %1</source>
        <translation>eliminados: %1</translation>
    </message>
    <message>
        <source>To see what does, choose: %1.</source>
        <translation>Hay diferencias en: %1.</translation>
    </message>
    <message>
        <source>The coefficients differ.</source>
        <translation>Los coeficientes son distintos.</translation>
    </message>
    <message>
        <source>One run minimizes and the other maximizes.</source>
        <translation>Una ejecución minimiza y la otra maximiza.</translation>
    </message>
    <message>
        <source>The runs ended differently.</source>
        <translation>Las ejecuciones terminaron de forma distinta.</translation>
    </message>
    <message>
        <source>The solver or its options differ.</source>
        <translation>El solver o sus opciones son distintos.</translation>
    </message>
    <message>
        <source>Nothing differs under “%1”.</source>
        <translation>No hay diferencias en «%1».</translation>
    </message>
    <message>
        <source>Nothing differs between these two runs.</source>
        <translation>No hay diferencias entre estas dos ejecuciones.</translation>
    </message>
    <message>
        <source>Nothing differs in what could be compared.</source>
        <translation>No hay diferencias en lo que se pudo comparar.</translation>
    </message>
    <message>
        <source>The runs are of different models, which are matched by their names alone.</source>
        <translation>Las ejecuciones son de modelos distintos, que se emparejan solo por los nombres.</translation>
    </message>
    <message>
        <source>One of the runs has no solution, so only the data are compared.</source>
        <translation>Una de las ejecuciones no tiene solución, así que solo se comparan los datos.</translation>
    </message>
    <message>
        <source>This needs two LPs that the simplex method has solved.</source>
        <translation>Para esto hacen falta dos programas lineales resueltos con el método símplex.</translation>
    </message>
    <message>
        <source>Not compared, because their members cannot all be listed: %1.</source>
        <translation>Sin comparar, porque no se pueden enumerar todos sus miembros: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionBar</name>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Drag an index here</source>
        <translation>Arrastre aquí un índice</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>Drag it to Rows, Columns, Panels or Filters, or press it for a menu</source>
        <translation>Arrástrelo a Filas, Columnas, Paneles o Filtros, o púlselo para ver un menú</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionMenu</name>
    <message>
        <source>Move to &amp;Rows</source>
        <translation>Mover a &amp;Filas</translation>
    </message>
    <message>
        <source>Move to &amp;Columns</source>
        <translation>Mover a &amp;Columnas</translation>
    </message>
    <message>
        <source>Move to &amp;Panels</source>
        <translation>Mover a &amp;Paneles</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Mover &amp;antes</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Mover &amp;después</translation>
    </message>
    <message>
        <source>Choose or &amp;Group Labels…</source>
        <translation>Elegir o a&amp;grupar etiquetas…</translation>
    </message>
    <message>
        <source>Filter: &amp;All, Added Up</source>
        <translation>Filtro: &amp;todos, sumados</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Buscar una etiqueta…</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DiskBar</name>
    <message>
        <source>Reload from Dis&amp;k</source>
        <translation>Actuali&amp;zar desde el disco</translation>
    </message>
    <message>
        <source>Keep My &amp;Text</source>
        <translation>Conser&amp;var mi texto</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Keep my text</source>
        <translation>Conservar mi texto</translation>
    </message>
    <message>
        <source>Save it again</source>
        <translation>Volver a guardarlo</translation>
    </message>
    <message>
        <source>%1 could not be read again.</source>
        <translation>No se pudo volver a leer %1.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Otro programa modificó %1.</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved. Its text is still here.</source>
        <translation>%1 se eliminó o se movió. Su texto sigue aquí.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DisplayWindow</name>
    <message>
        <source>Displayed item</source>
        <translation>Elemento mostrado</translation>
    </message>
    <message>
        <source>Display as a Grid</source>
        <translation>Display como cuadrícula</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>The last run executed no display statement.</source>
        <translation>En la última ejecución no hubo ninguna sentencia display.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DocumentStatus</name>
    <message>
        <source>Line %1, column %2</source>
        <translation>Línea %1, columna %2</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 con BOM</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Documents</name>
    <message>
        <source>Open files</source>
        <translation>Archivos abiertos</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>No se pudo abrir %1.</translation>
    </message>
    <message>
        <source>Not saved to a file yet</source>
        <translation>Aún no se ha guardado en un archivo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DualPage</name>
    <message>
        <source>Open the Dual as a New Model</source>
        <translation>Abrir el dual como modelo nuevo</translation>
    </message>
    <message>
        <source>Show the Dual in MathProg</source>
        <translation>Mostrar el dual en MathProg</translation>
    </message>
    <message>
        <source>Write the Dual in Numbers</source>
        <translation>Escribir el dual con números</translation>
    </message>
    <message>
        <source>Export the Dual…</source>
        <translation>Exportar el dual…</translation>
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
        <translation>El primal y su dual</translation>
    </message>
    <message>
        <source>The dual in MathProg</source>
        <translation>El dual en MathProg</translation>
    </message>
    <message>
        <source>Working out the dual…</source>
        <translation>Calculando el dual…</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Holgura complementaria</translation>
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
        <translation>Use una variable en un objetivo o en una restricción, y aquí aparecerá el dual.</translation>
    </message>
    <message>
        <source>This lesson takes up to %1 rows and non-zeros together, and this model has %2. On the command line, mathprog --wdual writes a dual of any size.</source>
        <translation>Esta lección admite hasta %1 filas y coeficientes no nulos en total, y este modelo tiene %2. En la línea de comandos, mathprog --wdual escribe un dual de cualquier tamaño.</translation>
    </message>
    <message>
        <source>Complementary slackness: at an optimum, one number of each pair is 0.</source>
        <translation>Holgura complementaria: en un óptimo, uno de los números de cada par es 0.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>&amp;Editor</translation>
    </message>
    <message>
        <source>&amp;Next File</source>
        <translation>Archivo &amp;siguiente</translation>
    </message>
    <message>
        <source>Pre&amp;vious File</source>
        <translation>Archivo a&amp;nterior</translation>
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
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Progress of the export</source>
        <translation>Progreso de la exportación</translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation>Cancelar la exportación</translation>
    </message>
    <message>
        <source>Open the export</source>
        <translation>Abrir la exportación</translation>
    </message>
    <message>
        <source>Close the export’s message</source>
        <translation>Cerrar el mensaje de la exportación</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>%1 could not be exported.</source>
        <translation>No se pudo exportar %1.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se exportó %1</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was exported.</source>
        <translation>Cancelado. No se exportó nada.</translation>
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
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>Texto CSV</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>Base de datos SQLite</translation>
    </message>
    <message>
        <source>xBASE table</source>
        <translation>Tabla xBASE</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>Texto JSON</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>This &amp;Table as Shown…</source>
        <translation>Esta &amp;tabla tal como se ve…</translation>
    </message>
    <message>
        <source>&amp;Whole Result</source>
        <translation>Resultado &amp;completo</translation>
    </message>
    <message>
        <source>Result as &amp;Excel Workbook…</source>
        <translation>Resultado como libro de &amp;Excel…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;CSV Files…</source>
        <translation>Resultado como carpeta de archivos &amp;CSV…</translation>
    </message>
    <message>
        <source>Result as S&amp;QLite Database…</source>
        <translation>Resultado como base de datos S&amp;QLite…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;xBASE Files…</source>
        <translation>Resultado como carpeta de archivos &amp;xBASE…</translation>
    </message>
    <message>
        <source>Result as &amp;JSON…</source>
        <translation>Resultado como &amp;JSON…</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>Informe como &amp;HTML…</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Informe como &amp;PDF…</translation>
    </message>
    <message>
        <source>With Sensitivity, However Lon&amp;g It Takes</source>
        <translation>Con &amp;sensibilidad, tarde lo que tarde</translation>
    </message>
    <message>
        <source>Results and reports have the sensitivity ranges of a large problem only when this is ticked, because those take long.</source>
        <translation>Los resultados y los informes incluyen los rangos de sensibilidad de un problema grande solo si se marca esto, porque tardan en calcularse.</translation>
    </message>
    <message>
        <source>Files for Other &amp;Solvers</source>
        <translation>Archivos para otros &amp;solucionadores</translation>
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
        <translation>Problema como &amp;MPS libre…</translation>
    </message>
    <message>
        <source>Free MPS</source>
        <translation>MPS libre</translation>
    </message>
    <message>
        <source>Problem as Fixe&amp;d MPS…</source>
        <translation>Problema como MPS &amp;fijo…</translation>
    </message>
    <message>
        <source>Fixed MPS</source>
        <translation>MPS fijo</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;Report (-o)…</source>
        <translation>&amp;Informe de solución de glpsol (-o)…</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;File (-w)…</source>
        <translation>A&amp;rchivo de solución de glpsol (-w)…</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>glpsol’s &amp;Sensitivity Report (--ranges)…</source>
        <translation>Informe de &amp;sensibilidad de glpsol (--ranges)…</translation>
    </message>
    <message>
        <source>&amp;Open Last Export</source>
        <translation>&amp;Abrir la última exportación</translation>
    </message>
    <message>
        <source>Ca&amp;ncel Export</source>
        <translation>Ca&amp;ncelar exportación</translation>
    </message>
    <message>
        <source>Run the model first.</source>
        <translation>Ejecute primero el modelo.</translation>
    </message>
    <message>
        <source>Not available: %1.</source>
        <translation>No disponible: %1.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Hay otra exportación en curso.</translation>
    </message>
    <message>
        <source>No table is in view.</source>
        <translation>No hay ninguna tabla a la vista.</translation>
    </message>
    <message>
        <source>Open a tab that shows one, such as Solution or Constraints.</source>
        <translation>Abra una pestaña que muestre una, como Solución o Restricciones.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExpressionConsole</name>
    <message>
        <source>Questions and answers</source>
        <translation>Preguntas y respuestas</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>Enter evaluates, Tab completes, ↑ recalls</source>
        <translation>Intro evalúa, Tab completa, ↑ recupera</translation>
    </message>
    <message>
        <source>Type an expression, or a command such as display, let, fix, drop or solve.</source>
        <translation>Escriba una expresión, o un comando como display, let, fix, drop o solve.</translation>
    </message>
    <message>
        <source>Type an expression or a display statement to see its value in the last run.</source>
        <translation>Escriba una expresión o una sentencia display para ver su valor en la última ejecución.</translation>
    </message>
    <message>
        <source>There is more. Narrow it down with a condition.</source>
        <translation>Hay más. Filtre con una condición.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>The last command is still at work. Escape stops it.</source>
        <translation>El último comando sigue en curso. Escape lo detiene.</translation>
    </message>
    <message>
        <source>The script is running. Pause it with Run &gt; Pause to give it commands.</source>
        <translation>El script se está ejecutando. Use Ejecutar &gt; Pausar para darle comandos.</translation>
    </message>
    <message>
        <source>The values are those of the last run, which no longer matches the model.</source>
        <translation>Los valores son los de la última ejecución, que ya no corresponde al modelo.</translation>
    </message>
    <message>
        <source>Run the model first, to use its names.</source>
        <translation>Ejecute primero el modelo para usar sus nombres.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileCommands</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;New Model</source>
        <translation>&amp;Nuevo modelo</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sin_nombre</translation>
    </message>
    <message>
        <source>New &amp;Data File</source>
        <translation>Nuevo archivo de &amp;datos</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>Guardar &amp;todo</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Vaciar esta lista</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Models and data (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;All files (*)</source>
        <translation>Modelos y datos (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>No se guardó %1.</translation>
    </message>
    <message>
        <source>%1 is open in another tab. Close that tab first, or choose another name.</source>
        <translation>%1 está abierto en otra pestaña. Cierre primero esa pestaña, o elija otro nombre.</translation>
    </message>
    <message>
        <source>Another program has changed %1. Save your text in place of that version?</source>
        <translation>Otro programa modificó %1. ¿Guardar su texto en lugar de esa versión?</translation>
    </message>
    <message>
        <source>Discard your changes to %1 and read the file again?</source>
        <translation>¿Descartar sus cambios en %1 y volver a leer el archivo?</translation>
    </message>
    <message>
        <source>%1 cannot be saved as %2, which lacks the character “%3” in line %4. Save it as UTF-8?</source>
        <translation>%1 no se puede guardar como %2, que no tiene el carácter «%3» de la línea %4. ¿Guardarlo como UTF-8?</translation>
    </message>
    <message>
        <source>%1 was not saved. Your text is still in the editor, and Save As can put it somewhere else.</source>
        <translation>No se guardó %1. Su texto sigue en el editor, y con Guardar como puede ponerlo en otro lugar.</translation>
    </message>
    <message>
        <source>Save the changes to %1 before closing?</source>
        <translation>¿Guardar los cambios de %1 antes de cerrar?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileSearch</name>
    <message>
        <source>Matches replaced: %1</source>
        <translation>Reemplazos: %1</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontrado</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>Coincidencias: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Solo palabras completas</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Proyecto</translation>
    </message>
    <message>
        <source>Search the whole project</source>
        <translation>Buscar en todo el proyecto</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Coincidencia anterior</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Coincidencia siguiente</translation>
    </message>
    <message>
        <source>Close the find bar</source>
        <translation>Cerrar la barra de búsqueda</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace this match</source>
        <translation>Reemplazar esta coincidencia</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>Replace all matches</source>
        <translation>Reemplazar todas las coincidencias</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Buscar si&amp;guiente</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Buscar &amp;anterior</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Reempla&amp;zar…</translation>
    </message>
    <message>
        <source>Find in Pro&amp;ject…</source>
        <translation>Buscar en el pro&amp;yecto…</translation>
    </message>
    <message>
        <source>Replace &amp;in Project…</source>
        <translation>R&amp;eemplazar en el proyecto…</translation>
    </message>
    <message>
        <source>Find in the project, then press Enter</source>
        <translation>Buscar en el proyecto; pulse Intro</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FolderOffer</name>
    <message>
        <source>Make the Missing Folder and Run</source>
        <translation>Crear la carpeta que falta y ejecutar</translation>
    </message>
    <message>
        <source>Make the folder and run</source>
        <translation>Crear la carpeta y ejecutar</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>The model writes to a folder that does not exist: %1</source>
        <translation>El modelo escribe en una carpeta que no existe: %1</translation>
    </message>
    <message>
        <source>The model writes to folders that do not exist: %1</source>
        <translation>El modelo escribe en carpetas que no existen: %1</translation>
    </message>
    <message>
        <source>The folder %1 could not be made.</source>
        <translation>No se pudo crear la carpeta %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FormatCommands</name>
    <message>
        <source>Reopen with Encodin&amp;g</source>
        <translation>Rea&amp;brir con codificación</translation>
    </message>
    <message>
        <source>Save &amp;with Encoding</source>
        <translation>G&amp;uardar con codificación</translation>
    </message>
    <message>
        <source>Save with L&amp;ine Ends</source>
        <translation>Guardar con fines de &amp;línea</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8 with BOM)</source>
        <translation>Unicode (UTF-8 con BOM)</translation>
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
        <translation>Occidental (Windows-1252)</translation>
    </message>
    <message>
        <source>Western (ISO-8859-15)</source>
        <translation>Occidental (ISO-8859-15)</translation>
    </message>
    <message>
        <source>Western (Mac Roman)</source>
        <translation>Occidental (Mac Roman)</translation>
    </message>
    <message>
        <source>Western (DOS 850)</source>
        <translation>Occidental (DOS 850)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Centroeuropeo (Windows-1250)</translation>
    </message>
    <message>
        <source>Central European (ISO-8859-2)</source>
        <translation>Centroeuropeo (ISO-8859-2)</translation>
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
        <translation>Griego (Windows-1253)</translation>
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
        <translation>Hebreo (ISO-8859-8)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japonés (Shift JIS)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>Chino simplificado (GB18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chino tradicional (Big5)</translation>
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
        <translation>CR (Mac &amp;antiguos)</translation>
    </message>
    <message>
        <source>%1 stays as it was.</source>
        <translation>%1 queda como estaba.</translation>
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
        <translation>Habitual</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulación</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Sep. decimal</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Punto: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Coma: 1,5</translation>
    </message>
    <message>
        <source>Byte-order mark</source>
        <translation>Marca BOM</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Yes, for Excel</source>
        <translation>Sí, para Excel</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>Detect; 0 for none</source>
        <translation>Detectar fila; 0 si no hay</translation>
    </message>
    <message>
        <source>Skip first rows</source>
        <translation>Omitir al inicio</translation>
    </message>
    <message>
        <source>None below the header</source>
        <translation>0 filas tras el encabezado</translation>
    </message>
    <message>
        <source>Skip last rows</source>
        <translation>Omitir al final</translation>
    </message>
    <message>
        <source>None; 1 drops a total</source>
        <translation>0 filas; 1 quita un total</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sin valor</translation>
    </message>
    <message>
        <source>Texts such as NA,-</source>
        <translation>Textos como NA,-</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Dejar como texto</translation>
    </message>
    <message>
        <source>Columns such as Zip</source>
        <translation>Columnas como CP</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GoToField</name>
    <message>
        <source>Go to An&amp;ything…</source>
        <translation>Ir a cual&amp;quier parte…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Ir a la &amp;línea…</translation>
    </message>
    <message>
        <source>Go to anything</source>
        <translation>Ir a cualquier parte</translation>
    </message>
    <message>
        <source>Go to anything… %1</source>
        <translation>Ir a… %1</translation>
    </message>
    <message>
        <source>Start with &gt; for commands, @ for names, ? for the reference or : for a line</source>
        <translation>Empiece con &gt; para comandos, @ para nombres, ? para la referencia o : para una línea</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No command, file or name matches.</source>
        <translation>No coincide ningún comando, archivo ni nombre.</translation>
    </message>
    <message>
        <source>Type a line number from 1 to %1.</source>
        <translation>Escriba un número de línea de 1 a %1.</translation>
    </message>
    <message>
        <source>No file is open.</source>
        <translation>No hay ningún archivo abierto.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalLesson</name>
    <message>
        <source>Drawing the Region</source>
        <translation>Dibujar la región</translation>
    </message>
    <message>
        <source>Place each line and find the best corner yourself</source>
        <translation>Sitúe usted cada recta y halle el mejor vértice</translation>
    </message>
    <message>
        <source>The region can be drawn step by step for two or three variables, and this model has %1.</source>
        <translation>La región se puede dibujar paso a paso con dos o tres variables, y este modelo tiene %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalPage</name>
    <message>
        <source>Across</source>
        <translation>Eje X</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eje Y</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Qué muestra la figura</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and no constraint or objective of this model has any yet.</source>
        <translation>La figura necesita al menos dos variables, y en este modelo aún no hay ninguna en las restricciones ni en el objetivo.</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and this model uses only one.</source>
        <translation>La figura necesita al menos dos variables, y este modelo solo usa una.</translation>
    </message>
    <message>
        <source>The picture has room for %1 constraints, and this model has %2.</source>
        <translation>En la figura caben %1 restricciones, y este modelo tiene %2.</translation>
    </message>
    <message>
        <source>These two variables are in more than %1 constraints, which is more than the picture has room for. Choose others.</source>
        <translation>Estas dos variables están en más de %1 restricciones, más de las que caben en la figura. Elija otras.</translation>
    </message>
    <message>
        <source>Solving the model, to slice it through the optimum…</source>
        <translation>Resolviendo el modelo, para cortarlo por el óptimo…</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is infeasible, so it has none.</source>
        <translation>Con más de tres variables, la figura es un corte que pasa por el óptimo. Este modelo es infactible, así que no tiene óptimo.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is unbounded, so it has none.</source>
        <translation>Con más de tres variables, la figura es un corte que pasa por el óptimo. Este modelo es no acotado, así que no tiene óptimo.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. Run the model to find it.</source>
        <translation>Con más de tres variables, la figura es un corte que pasa por el óptimo. Ejecute el modelo para encontrarlo.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their optimal values, so limits and prices are those of the slice alone.</source>
        <translation>Esto es un corte: las demás variables conservan sus valores óptimos, así que los límites y los precios son solo los del corte.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their values in the best solution found.</source>
        <translation>Esto es un corte: las demás variables conservan sus valores en la mejor solución encontrada.</translation>
    </message>
    <message>
        <source>In this slice: %1</source>
        <translation>En este corte: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridMenu</name>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Cuadrícula</translation>
    </message>
    <message>
        <source>&amp;List</source>
        <translation>&amp;Lista</translation>
    </message>
    <message>
        <source>&amp;Pivot Table</source>
        <translation>Tabla di&amp;námica</translation>
    </message>
    <message>
        <source>S&amp;wap Rows and Columns</source>
        <translation>&amp;Intercambiar filas y columnas</translation>
    </message>
    <message>
        <source>&amp;Totals</source>
        <translation>&amp;Totales</translation>
    </message>
    <message>
        <source>Totals over T&amp;ime</source>
        <translation>Total&amp;es en el tiempo</translation>
    </message>
    <message>
        <source>&amp;Heat Colours</source>
        <translation>Ma&amp;pa de calor</translation>
    </message>
    <message>
        <source>Hide &amp;Zeros</source>
        <translation>&amp;Ocultar ceros</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Restablecer el diseño</translation>
    </message>
    <message>
        <source>&amp;Number Format</source>
        <translation>&amp;Formato de número</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automático</translation>
    </message>
    <message>
        <source>&amp;Whole Numbers</source>
        <translation>Números &amp;enteros</translation>
    </message>
    <message>
        <source>&amp;1 Decimal</source>
        <translation>&amp;1 decimal</translation>
    </message>
    <message>
        <source>&amp;%1 Decimals</source>
        <translation>&amp;%1 decimales</translation>
    </message>
    <message>
        <source>&amp;Percent</source>
        <translation>&amp;Porcentaje</translation>
    </message>
    <message>
        <source>&amp;Scientific</source>
        <translation>&amp;Científico</translation>
    </message>
    <message>
        <source>All &amp;Digits</source>
        <translation>Todos los &amp;dígitos</translation>
    </message>
    <message>
        <source>&amp;Group Thousands</source>
        <translation>Separar &amp;miles</translation>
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
        <translation>Sustituido</translation>
    </message>
    <message>
        <source>New in this run</source>
        <translation>Nuevo en esta ejecución</translation>
    </message>
    <message>
        <source>Was %1 in the run before</source>
        <translation>Era %1 en la ejecución anterior</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridView</name>
    <message>
        <source>What the cells show</source>
        <translation>Qué muestran las celdas</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Gráfico</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Members are missing: %1.</source>
        <translation>Faltan miembros: %1.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>It has no members</source>
        <translation>No tiene miembros</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Ninguna fila coincide</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 columna</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 columnas</translation>
    </message>
    <message>
        <source>zeros hidden</source>
        <translation>ceros ocultos</translation>
    </message>
    <message>
        <source>◥ %1 changed since the run before</source>
        <translation>◥ cambios desde la ejecución anterior: %1</translation>
    </message>
    <message>
        <source>type over a value to override it</source>
        <translation>escriba sobre un valor para sustituirlo</translation>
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
        <translation>Qué significa la solución, y sus respuestas a las preguntas</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Comentarios</translation>
    </message>
    <message>
        <source>The PDF has the model, its mathematics, a picture, the solution, the sensitivity and your comments. It is not sent anywhere. For automatic marking, hand in the model’s file too.</source>
        <translation>El PDF contiene el modelo, sus matemáticas, una imagen, la solución, la sensibilidad y sus comentarios. No se envía a ningún sitio. Para la corrección automática, entregue también el archivo del modelo.</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Guardar PDF…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HelpWindow</name>
    <message>
        <source>Language Reference – MathProg Studio</source>
        <translation>Referencia del lenguaje – MathProg Studio</translation>
    </message>
    <message>
        <source>Help on This &amp;Word</source>
        <translation>Ayuda sobre esta &amp;palabra</translation>
    </message>
    <message>
        <source>Language &amp;Reference</source>
        <translation>&amp;Referencia del lenguaje</translation>
    </message>
    <message>
        <source>Search the reference</source>
        <translation>Buscar en la referencia</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>No topic has these words</source>
        <translation>Ningún tema tiene estas palabras</translation>
    </message>
    <message>
        <source>Topics found: %1</source>
        <translation>Temas encontrados: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HistoryView</name>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translation>Historial de ejecuciones</translation>
    </message>
    <message>
        <source>★ Pin</source>
        <translation>★ Fijar</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Keep the selected run, and compare later runs with it</source>
        <translation>Conservar la ejecución seleccionada y comparar con ella las siguientes</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Put the selected run into the other tabs</source>
        <translation>Mostrar la ejecución seleccionada en las demás pestañas</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Ejecutar todas</translation>
    </message>
    <message>
        <source>Run all of the project&apos;s configurations</source>
        <translation>Ejecutar todas las configuraciones del proyecto</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>&amp;Show This Run</source>
        <translation>&amp;Mostrar esta ejecución</translation>
    </message>
    <message>
        <source>&amp;Pin This Run</source>
        <translation>&amp;Fijar esta ejecución</translation>
    </message>
    <message>
        <source>Re&amp;name This Run…</source>
        <translation>&amp;Renombrar esta ejecución…</translation>
    </message>
    <message>
        <source>Compare &amp;from This Run</source>
        <translation>Comparar &amp;desde esta ejecución</translation>
    </message>
    <message>
        <source>Compare &amp;to This Run</source>
        <translation>Comparar &amp;con esta ejecución</translation>
    </message>
    <message>
        <source>&amp;Remove This Run</source>
        <translation>&amp;Quitar esta ejecución</translation>
    </message>
    <message>
        <source>&amp;Clear All but Pinned Runs</source>
        <translation>&amp;Borrar todas menos las fijadas</translation>
    </message>
    <message>
        <source>&amp;Limit of the Results File…</source>
        <translation>&amp;Límite del archivo de resultados…</translation>
    </message>
    <message>
        <source>Kept beside the project: %1 · %2 of at most %3 MB</source>
        <translation>Guardado junto al proyecto: %1 · %2 de %3 MB como máximo</translation>
    </message>
    <message>
        <source>1 run</source>
        <translation>1 ejecución</translation>
    </message>
    <message numerus="yes">
        <source>%Ln runs</source>
        <translation>
            <numerusform>%Ln ejecución</numerusform>
            <numerusform>%Ln ejecuciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Press Show to read it from the results file.</source>
        <translation>Pulse Mostrar para leerla del archivo de resultados.</translation>
    </message>
    <message>
        <source>Only its objective is kept, to save memory.</source>
        <translation>Solo se conserva su objetivo, para ahorrar memoria.</translation>
    </message>
    <message>
        <source>Runs are kept only in a project.</source>
        <translation>Las ejecuciones solo se guardan en un proyecto.</translation>
    </message>
    <message>
        <source>Choose Project &gt; New Project.</source>
        <translation>Elija Proyecto &gt; Nuevo proyecto.</translation>
    </message>
    <message>
        <source>Limit of the Results File</source>
        <translation>Límite del archivo de resultados</translation>
    </message>
    <message>
        <source>The oldest runs go when it would pass so many MB:</source>
        <translation>Las ejecuciones más antiguas se quitan si fuera a superar estos MB:</translation>
    </message>
    <message>
        <source>Rename Run</source>
        <translation>Renombrar ejecución</translation>
    </message>
    <message>
        <source>Name of run %1:</source>
        <translation>Nombre de la ejecución %1:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Homework</name>
    <message>
        <source>Homework</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>&amp;Open Assignment…</source>
        <translation>&amp;Abrir tarea…</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Abrir tarea</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Tareas (*.mpassign)</translation>
    </message>
    <message>
        <source>&amp;Check Assignment</source>
        <translation>&amp;Comprobar tarea</translation>
    </message>
    <message>
        <source>&amp;Hand In…</source>
        <translation>&amp;Entregar…</translation>
    </message>
    <message>
        <source>&amp;New Assignment…</source>
        <translation>&amp;Nueva tarea…</translation>
    </message>
    <message>
        <source>&amp;Mark Submissions…</source>
        <translation>Co&amp;rregir entregas…</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>No se pudo abrir la tarea.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>The model could not be handed in.</source>
        <translation>No se pudo entregar el modelo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Hover</name>
    <message>
        <source>&amp;Explain This</source>
        <translation>&amp;Explicar esto</translation>
    </message>
    <message>
        <source>There is no name or problem here.</source>
        <translation>Aquí no hay ningún nombre ni problema.</translation>
    </message>
    <message>
        <source>Error:</source>
        <translation>Error:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Advertencia:</translation>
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
        <translation>F1 lo explica.</translation>
    </message>
    <message>
        <source>In the last run</source>
        <translation>En la última ejecución</translation>
    </message>
    <message>
        <source>In the last run, before the latest changes</source>
        <translation>En la última ejecución, antes de los últimos cambios</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::InputForm</name>
    <message>
        <source>&amp;Fill it with the keys</source>
        <translation>&amp;Llenarlo con las claves</translation>
    </message>
    <message>
        <source>What each column is read as</source>
        <translation>Cómo se lee cada columna</translation>
    </message>
    <message>
        <source>Without this, the set gets its elements elsewhere. It can then be several, as in I, J.</source>
        <translation>Sin esto, el conjunto recibe sus elementos en otro lugar. Entonces pueden ser varios, como en I, J.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Sentencia</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Moves the selected column. The keys count from top to bottom.</source>
        <translation>Mueve la columna seleccionada. Las claves se cuentan de arriba abajo.</translation>
    </message>
    <message>
        <source>(the cells)</source>
        <translation>(las celdas)</translation>
    </message>
    <message>
        <source>%1 (the headings)</source>
        <translation>%1 (los encabezados)</translation>
    </message>
    <message>
        <source>The table&apos;s columns will be listed here, to be read as keys and parameters.</source>
        <translation>Aquí aparecerán las columnas de la tabla, para leerlas como claves y parámetros.</translation>
    </message>
    <message>
        <source>(the row&apos;s number)</source>
        <translation>(el número de fila)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::KeptRuns</name>
    <message>
        <source>The project’s runs are not being kept.</source>
        <translation>Las ejecuciones del proyecto no se están guardando.</translation>
    </message>
    <message>
        <source>Earlier run</source>
        <translation>Ejecución anterior</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>¿Y si…?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LabelDialog</name>
    <message>
        <source>Labels of %1</source>
        <translation>Etiquetas de %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>A parameter over this index, or a set of pairs, that gives each label its group.</source>
        <translation>Un parámetro sobre este índice, o un conjunto de pares, que da a cada etiqueta su grupo.</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Buscar una etiqueta…</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Such as E*, !E70 or 2030..2040</source>
        <translation>Por ejemplo, E*, !E70 o 2030..2040</translation>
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
        <translation>Marcar estas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Only the largest</source>
        <translation>Solo los mayores</translation>
    </message>
    <message>
        <source>With no ticks, all are shown</source>
        <translation>Sin marcas se muestran todas</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Marcadas: %1</translation>
    </message>
    <message>
        <source>There are more; type above to find them.</source>
        <translation>Hay más; escriba arriba para encontrarlas.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LatestTask</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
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
        <translation>Nombres y valores</translation>
    </message>
    <message>
        <source>Headings and row labels that are no part of the matrix, with commas between them.</source>
        <translation>Encabezados y etiquetas de fila que no forman parte de la matriz, separados por comas.</translation>
    </message>
    <message>
        <source>Key columns</source>
        <translation>Claves</translation>
    </message>
    <message>
        <source>Header rows</source>
        <translation>Encabezados</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonSource</name>
    <message>
        <source>Open a model, and the lessons will work on it.</source>
        <translation>Abra un modelo, y las lecciones trabajarán con él.</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Leyendo el modelo…</translation>
    </message>
    <message>
        <source>This is the last version without a mistake. %1</source>
        <translation>Esta es la última versión sin errores. %1</translation>
    </message>
    <message>
        <source>The lesson starts once this is mended. %1</source>
        <translation>La lección empezará cuando se corrija esto. %1</translation>
    </message>
    <message>
        <source>The model’s file is too long for this lesson. Move its data to a data file.</source>
        <translation>El archivo del modelo es demasiado largo para esta lección. Pase sus datos a un archivo de datos.</translation>
    </message>
    <message>
        <source>This lesson needs a MathProg model, and this file holds only a matrix.</source>
        <translation>Esta lección necesita un modelo MathProg, y este archivo solo contiene una matriz.</translation>
    </message>
    <message>
        <source>This is the last solve of the last run. Run the script to see your changes.</source>
        <translation>Esta es la última resolución de la última ejecución. Ejecute el script para ver sus cambios.</translation>
    </message>
    <message>
        <source>Only a run executes a script’s commands. Run it, and the lesson will use its last solve.</source>
        <translation>Solo una ejecución ejecuta los comandos de un script. Ejecútelo y la lección usará su última resolución.</translation>
    </message>
    <message>
        <source>This is the last run. The model reads a database, so run it to see your changes.</source>
        <translation>Esta es la última ejecución. El modelo lee una base de datos, así que ejecútelo para ver sus cambios.</translation>
    </message>
    <message>
        <source>This model reads a database. Run it, and the lesson will use that run.</source>
        <translation>Este modelo lee una base de datos. Ejecútelo, y la lección usará esa ejecución.</translation>
    </message>
    <message>
        <source>This is the last run. The model is large, so run it to see your changes.</source>
        <translation>Esta es la última ejecución. El modelo es grande, así que ejecútelo para ver sus cambios.</translation>
    </message>
    <message>
        <source>This model is too large to follow as you type. Run it, and the lesson will use that run.</source>
        <translation>Este modelo es demasiado grande para seguirlo mientras escribe. Ejecútelo, y la lección usará esa ejecución.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonTab</name>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Export the lesson</source>
        <translation>Exportar la lección</translation>
    </message>
    <message>
        <source>E&amp;xport Lesson</source>
        <translation>E&amp;xportar lección</translation>
    </message>
    <message>
        <source>&amp;SVG Drawing…</source>
        <translation>Dibujo &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>&amp;PNG Picture…</source>
        <translation>Imagen &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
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
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>This lesson shows nothing yet.</source>
        <translation>Esta lección aún no muestra nada.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some of the files from %1 to %2 exist already. Replace them?</source>
        <translation>Algunos de los archivos de %1 a %2 ya existen. ¿Reemplazarlos?</translation>
    </message>
    <message>
        <source>Mathematics</source>
        <translation>Formulación</translation>
    </message>
    <message>
        <source>The Graphical Method</source>
        <translation>El método gráfico</translation>
    </message>
    <message>
        <source>Drawing the Region</source>
        <translation>Dibujar la región</translation>
    </message>
    <message>
        <source>Simplex, Step by Step</source>
        <translation>Símplex paso a paso</translation>
    </message>
    <message>
        <source>Branch and Bound</source>
        <translation>Ramificación y acotación</translation>
    </message>
    <message>
        <source>Gomory Cuts</source>
        <translation>Cortes de Gomory</translation>
    </message>
    <message>
        <source>The Dual</source>
        <translation>El dual</translation>
    </message>
    <message>
        <source>Parametric Analysis</source>
        <translation>Análisis paramétrico</translation>
    </message>
    <message>
        <source>Transport and Networks</source>
        <translation>Transporte y redes</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineCard</name>
    <message>
        <source>The selected row or variable</source>
        <translation>La fila o variable seleccionada</translation>
    </message>
    <message>
        <source>It was added to make %1 linear.</source>
        <translation>Se añadió para linealizar %1.</translation>
    </message>
    <message>
        <source>(no bounds)</source>
        <translation>(sin cotas)</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>It is in no row.</source>
        <translation>No está en ninguna fila.</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
    <message>
        <source>It is in %1: %2</source>
        <translation>Está en %1: %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineControls</name>
    <message>
        <source>Put Back</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Line to move</source>
        <translation>Recta que se mueve</translation>
    </message>
    <message>
        <source>Position of the line</source>
        <translation>Posición de la recta</translation>
    </message>
    <message>
        <source>Puts every line back where the model has it</source>
        <translation>Devuelve cada recta a donde la tiene el modelo</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Lists the corners with the objective&apos;s value at each</source>
        <translation>Lista los vértices con el valor del objetivo en cada uno</translation>
    </message>
    <message>
        <source>Turns the objective, as other costs would</source>
        <translation>Gira el objetivo, como lo harían otros coeficientes</translation>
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
        <translation>Elegir la recta &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Raise the Line’s Value</source>
        <translation>S&amp;ubir el valor de la recta</translation>
    </message>
    <message>
        <source>&amp;Lower the Line’s Value</source>
        <translation>&amp;Bajar el valor de la recta</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Anticlockwise</source>
        <translation>Girar el objetivo en sentido a&amp;ntihorario</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Clockwise</source>
        <translation>Girar el objetivo en sentido &amp;horario</translation>
    </message>
    <message>
        <source>Put the Lines &amp;Back</source>
        <translation>&amp;Restablecer las rectas</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Show the &amp;Whole Region</source>
        <translation>Mostrar &amp;toda la región</translation>
    </message>
    <message>
        <source>&amp;Table of Corners</source>
        <translation>Tabla de &amp;vértices</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MainWindow</name>
    <message>
        <source>Click a file in the tree, or start with File &gt; New Model.</source>
        <translation>Haga clic en un archivo del árbol, o empiece con Archivo &gt; Nuevo modelo.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;About MathProg Studio</source>
        <translation>&amp;Acerca de MathProg Studio</translation>
    </message>
    <message>
        <source>About MathProg Studio</source>
        <translation>Acerca de MathProg Studio</translation>
    </message>
    <message>
        <source>MathProg Studio %1

A workbench for GNU MathProg models, which it solves with GLPK.
It is free software under the GNU General Public License, version 3 or later.</source>
        <translation>MathProg Studio %1

Un entorno de trabajo para modelos en GNU MathProg, que resuelve con GLPK.
Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MarkingWindow</name>
    <message>
        <source>Marking</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Marked %1 of %2…</source>
        <translation>Corregidas %1 de %2…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>A folder or a zip file</source>
        <translation>Una carpeta o un archivo zip</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Zip File…</source>
        <translation>Archivo zip…</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>Archivos zip (*.zip)</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>El modelo correcto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelos (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Only if numbers differ for each student</source>
        <translation>Solo si los números cambian para cada estudiante</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Tareas (*.mpassign)</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Conjuntos de datos</translation>
    </message>
    <message>
        <source>Those beside the key</source>
        <translation>Los que están junto a la clave</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Archivos de datos (*.dat)</translation>
    </message>
    <message>
        <source>Marking was stopped.</source>
        <translation>Se detuvo la corrección.</translation>
    </message>
    <message>
        <source>Verdicts and mistakes</source>
        <translation>Veredictos y errores</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudiante</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Comentarios</translation>
    </message>
    <message>
        <source>Choose the submissions and the key, and press Mark. Each model is judged by its meaning, whatever its names, order or scaling. A download from Moodle or Canvas works as it is.</source>
        <translation>Elija las entregas y la clave, y pulse Corregir. Cada modelo se juzga por su significado, sean cuales sean sus nombres, orden o escala. Una descarga de Moodle o Canvas sirve tal cual.</translation>
    </message>
    <message>
        <source>Open a Copy</source>
        <translation>Abrir una copia</translation>
    </message>
    <message>
        <source>For equivalent, same optimum, different, and does not run</source>
        <translation>Para equivalente, mismo óptimo, distinto y no se ejecuta</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Save Gradebook…</source>
        <translation>Guardar notas…</translation>
    </message>
    <message>
        <source>Save Feedback…</source>
        <translation>Guardar comentarios…</translation>
    </message>
    <message>
        <source>Save Table…</source>
        <translation>Guardar tabla…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Choose the submissions and the key first.</source>
        <translation>Primero elija las entregas y la clave.</translation>
    </message>
    <message>
        <source>The key has changes. Save it first.</source>
        <translation>La clave tiene cambios. Guárdela primero.</translation>
    </message>
    <message>
        <source>Reading the submissions…</source>
        <translation>Leyendo las entregas…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All submissions</source>
        <translation>Todas las entregas</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Equivalent to the key: %1 of %2. Data: %3.</source>
        <translation>Equivalentes a la clave: %1 de %2. Datos: %3.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>Texto CSV</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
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
        <translation>El modelo en notación matemática</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Leyendo el modelo…</translation>
    </message>
    <message>
        <source>Declare a set, a parameter or a variable, and it appears here as mathematics.</source>
        <translation>Declare un conjunto, un parámetro o una variable, y aparecerá aquí en notación matemática.</translation>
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
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Matri&amp;x</source>
        <translation>Matri&amp;z</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabla</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Imagen</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Matrix</source>
        <translation>Ver toda la &amp;matriz</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>A matrix needs variables and constraints, and this run has generated none.</source>
        <translation>Una matriz necesita variables y restricciones, y esta ejecución no generó ninguna.</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see its coefficients here.</source>
        <translation>Ejecute el modelo, o elija Solo generar, para ver aquí sus coeficientes.</translation>
    </message>
    <message>
        <source>%1 × %2 · %3 non-zeros</source>
        <translation>%1 × %2 · %3 no nulos</translation>
    </message>
    <message>
        <source>Rows × columns. %1% of the cells are filled.</source>
        <translation>Filas × columnas. El %1% de las celdas están ocupadas.</translation>
    </message>
    <message>
        <source>Point at an entry to read it. The wheel zooms, and dragging moves.</source>
        <translation>Señale un coeficiente para leerlo. Use la rueda para ampliar y arrastre para desplazarse.</translation>
    </message>
    <message>
        <source>%1 has no term in %2</source>
        <translation>%1 no tiene término en %2</translation>
    </message>
    <message>
        <source>%1 has %2 × %3</source>
        <translation>%1 tiene %2 × %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MatrixPicture</name>
    <message>
        <source>Picture of the matrix</source>
        <translation>Imagen de la matriz</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodLesson</name>
    <message>
        <source>The Hungarian Method</source>
        <translation>El método húngaro</translation>
    </message>
    <message>
        <source>Shortest Path</source>
        <translation>Camino más corto</translation>
    </message>
    <message>
        <source>Maximum Flow</source>
        <translation>Flujo máximo</translation>
    </message>
    <message>
        <source>Critical Path</source>
        <translation>Ruta crítica</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transporte</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>Esquina &amp;noroeste</translation>
    </message>
    <message>
        <source>&amp;Least Cost</source>
        <translation>&amp;Coste mínimo</translation>
    </message>
    <message>
        <source>&amp;Vogel&apos;s Method</source>
        <translation>Método de &amp;Vogel</translation>
    </message>
    <message>
        <source>Make each choice yourself</source>
        <translation>Haga usted cada elección</translation>
    </message>
    <message>
        <source>The model suits another lesson: %1.</source>
        <translation>El modelo se ajusta a otra lección: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodView</name>
    <message>
        <source>Table or network of this step</source>
        <translation>Tabla o red de este paso</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Navigation</name>
    <message>
        <source>Go to &amp;Declaration</source>
        <translation>Ir a la &amp;declaración</translation>
    </message>
    <message>
        <source>Find &amp;Uses</source>
        <translation>Buscar &amp;usos</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Renombrar…</translation>
    </message>
    <message>
        <source>Go Bac&amp;k</source>
        <translation>&amp;Volver</translation>
    </message>
    <message>
        <source>Put the caret on a name that the model declares.</source>
        <translation>Ponga el cursor en un nombre que el modelo declare.</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Abra el modelo al que pertenece este archivo.</translation>
    </message>
    <message>
        <source>Nothing was renamed, because a file has changed meanwhile.</source>
        <translation>No se renombró nada, porque un archivo cambió mientras tanto.</translation>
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
        <translation>Carrera de solvers</translation>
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
        <translation>Símplex</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Punto interior</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Límite de tiempo en segundos</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Memory limit in MB</source>
        <translation>Límite de memoria en MB</translation>
    </message>
    <message>
        <source>half of the memory</source>
        <translation>mitad de la memoria</translation>
    </message>
    <message>
        <source>Accepted relative gap</source>
        <translation>Brecha relativa aceptada</translation>
    </message>
    <message>
        <source>0, or such as 0.01 for 1 %</source>
        <translation>0, o p. ej. 0.01 para 1 %</translation>
    </message>
    <message>
        <source>Treat integer variables as continuous</source>
        <translation>Tratar las variables enteras como continuas</translation>
    </message>
    <message>
        <source>Scale rows and columns</source>
        <translation>Escalar filas y columnas</translation>
    </message>
    <message>
        <source>Check each answer, and repair one that fails</source>
        <translation>Comprobar cada respuesta y reparar la que falle</translation>
    </message>
    <message>
        <source>Feasibility tolerance</source>
        <translation>Tolerancia de factibilidad</translation>
    </message>
    <message>
        <source>Optimality tolerance</source>
        <translation>Tolerancia de optimalidad</translation>
    </message>
    <message>
        <source>Integer tolerance</source>
        <translation>Tolerancia de integralidad</translation>
    </message>
    <message>
        <source>the solver&apos;s own</source>
        <translation>la del solver</translation>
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
        <translation>Solo holguras</translation>
    </message>
    <message>
        <source>Advanced</source>
        <comment>basis</comment>
        <translation>Avanzada</translation>
    </message>
    <message>
        <source>Bixby&apos;s</source>
        <translation>De Bixby</translation>
    </message>
    <message>
        <source>Ratio test</source>
        <translation>Prueba del cociente</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Clásica</translation>
    </message>
    <message>
        <source>Harris</source>
        <translation>Harris</translation>
    </message>
    <message>
        <source>Long step</source>
        <translation>Paso largo</translation>
    </message>
    <message>
        <source>Presolve</source>
        <translation>Preproceso</translation>
    </message>
    <message>
        <source>Steepest-edge pricing</source>
        <translation>Regla de la arista más empinada</translation>
    </message>
    <message>
        <source>Solve in exact fractions</source>
        <translation>Resolver con fracciones exactas</translation>
    </message>
    <message>
        <source>Check the last basis in exact fractions</source>
        <translation>Comprobar la última base con fracciones exactas</translation>
    </message>
    <message>
        <source>Branch on</source>
        <translation>Ramificar en</translation>
    </message>
    <message>
        <source>First variable</source>
        <translation>Primera variable</translation>
    </message>
    <message>
        <source>Last variable</source>
        <translation>Última variable</translation>
    </message>
    <message>
        <source>Most fractional</source>
        <translation>La más fraccionaria</translation>
    </message>
    <message>
        <source>Driebeck and Tomlin&apos;s choice</source>
        <translation>Criterio de Driebeck y Tomlin</translation>
    </message>
    <message>
        <source>Pseudocosts</source>
        <translation>Pseudocostos</translation>
    </message>
    <message>
        <source>Next node</source>
        <translation>Nodo siguiente</translation>
    </message>
    <message>
        <source>Depth first</source>
        <translation>En profundidad</translation>
    </message>
    <message>
        <source>Breadth first</source>
        <translation>En anchura</translation>
    </message>
    <message>
        <source>Best projection</source>
        <translation>Mejor proyección</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Mejor cota</translation>
    </message>
    <message>
        <source>Proximity search in seconds</source>
        <translation>Búsqueda por proximidad en segundos</translation>
    </message>
    <message>
        <source>Feasibility pump</source>
        <translation>Bomba de factibilidad</translation>
    </message>
    <message>
        <source>Gomory cuts</source>
        <translation>Cortes de Gomory</translation>
    </message>
    <message>
        <source>Mixed-integer rounding cuts</source>
        <translation>Cortes de redondeo entero mixto</translation>
    </message>
    <message>
        <source>Cover cuts</source>
        <translation>Cortes de cubrimiento</translation>
    </message>
    <message>
        <source>Clique cuts</source>
        <translation>Cortes de clique</translation>
    </message>
    <message>
        <source>Basis factorization</source>
        <translation>Factorización de la base</translation>
    </message>
    <message>
        <source>Plain LU</source>
        <translation>LU simple</translation>
    </message>
    <message>
        <source>Block triangular</source>
        <translation>Triangular por bloques</translation>
    </message>
    <message>
        <source>Its update</source>
        <translation>Su actualización</translation>
    </message>
    <message>
        <source>Forrest and Tomlin</source>
        <translation>Forrest y Tomlin</translation>
    </message>
    <message>
        <source>Bartels and Golub</source>
        <translation>Bartels y Golub</translation>
    </message>
    <message>
        <source>Givens rotations</source>
        <translation>Rotaciones de Givens</translation>
    </message>
    <message>
        <source>Interior-point ordering</source>
        <translation>Ordenación en punto interior</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Presolve integer problems</source>
        <translation>Preprocesar los problemas enteros</translation>
    </message>
    <message>
        <source>Replace integers by binaries in that presolver</source>
        <translation>Cambiar enteras por binarias en ese preproceso</translation>
    </message>
    <message>
        <source>Options for CBC and HiGHS</source>
        <translation>Opciones para CBC y HiGHS</translation>
    </message>
    <message>
        <source>such as threads=2 cbc.cuts=off</source>
        <translation>como threads=2 cbc.cuts=off</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>Enteros</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Precisión</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Seed of random numbers</source>
        <translation>Semilla de números aleatorios</translation>
    </message>
    <message>
        <source>On the command line: %1</source>
        <translation>En la línea de comandos: %1</translation>
    </message>
    <message>
        <source>The seed must be a whole number.</source>
        <translation>La semilla debe ser un número entero.</translation>
    </message>
    <message>
        <source>%1 Restore Defaults removes it.</source>
        <translation>%1 Se quita al restaurar los valores predeterminados.</translation>
    </message>
    <message>
        <source>Solver Options</source>
        <translation>Opciones del solver</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Outline</name>
    <message>
        <source>Outline</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>Es&amp;quema</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputForm</name>
    <message>
        <source>Leave out &amp;zeros</source>
        <translation>&amp;Omitir ceros</translation>
    </message>
    <message>
        <source>Results to write</source>
        <translation>Resultados que escribir</translation>
    </message>
    <message>
        <source>Columns to write</source>
        <translation>Columnas que escribir</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>A matrix takes one result that has an index.</source>
        <translation>Una matriz admite un resultado que tenga índice.</translation>
    </message>
    <message>
        <source>activity</source>
        <translation>actividad</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>parámetro</translation>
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
        <translation>costo reducido</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>precio sombra</translation>
    </message>
    <message>
        <source>Writes only the rows in which a ticked variable is not zero.</source>
        <translation>Escribe solo las filas en las que alguna variable marcada no es cero.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Sentencia</translation>
    </message>
    <message>
        <source>The model declares nothing yet.</source>
        <translation>El modelo aún no declara nada.</translation>
    </message>
    <message>
        <source>What you tick on the left becomes a column here.</source>
        <translation>Lo que marque a la izquierda será aquí una columna.</translation>
    </message>
    <message>
        <source>It has other indexes, so it needs a table of its own.</source>
        <translation>Tiene otros índices, así que necesita su propia tabla.</translation>
    </message>
    <message>
        <source>As a list</source>
        <translation>Como lista</translation>
    </message>
    <message>
        <source>As a matrix, with %1 across the top</source>
        <translation>Como matriz, con %1 en el encabezado</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputPanel</name>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Go to the display statement</source>
        <translation>Ir a la sentencia display</translation>
    </message>
    <message>
        <source>Go to the statement of the display block at the caret (Enter)</source>
        <translation>Ir a la sentencia del bloque display donde está el cursor (Intro)</translation>
    </message>
    <message>
        <source>Show the display block at the caret as a grid</source>
        <translation>Mostrar como cuadrícula el bloque display donde está el cursor</translation>
    </message>
    <message>
        <source>Printed Output</source>
        <translation>Salida impresa</translation>
    </message>
    <message>
        <source>&amp;Find in Output…</source>
        <translation>&amp;Buscar en la salida…</translation>
    </message>
    <message>
        <source>Go to Display &amp;Statement</source>
        <translation>Ir a la sentencia &amp;display</translation>
    </message>
    <message>
        <source>Display Block as a &amp;Grid</source>
        <translation>Bloque display co&amp;mo cuadrícula</translation>
    </message>
    <message>
        <source>Files &amp;Written by the Run</source>
        <translation>Arc&amp;hivos escritos por la ejecución</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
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
        <translation>&amp;Valor y rango…</translation>
    </message>
    <message>
        <source>&amp;Sweep…</source>
        <translation>&amp;Barrido…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Slider of %1</source>
        <translation>Deslizador de %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>Remove the override of %1</source>
        <translation>Quitar la sustitución de %1</translation>
    </message>
    <message>
        <source>Its values replace earlier ones</source>
        <translation>Sus valores reemplazan a los anteriores</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Desactivada</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>era %1</translation>
    </message>
    <message>
        <source>A slider needs a number.</source>
        <translation>Un deslizador necesita un número.</translation>
    </message>
    <message>
        <source>From %1 to %2 in steps of %3</source>
        <translation>De %1 a %2 en pasos de %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ParametricLesson</name>
    <message>
        <source>Parametric Analysis</source>
        <translation>Análisis paramétrico</translation>
    </message>
    <message>
        <source>Number to vary</source>
        <translation>Número que varía</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Fila del &amp;objetivo arriba</translation>
    </message>
    <message>
        <source>Find each breakpoint yourself</source>
        <translation>Halle usted cada punto de quiebre</translation>
    </message>
    <message>
        <source>Cost of %1</source>
        <translation>Coeficiente de %1</translation>
    </message>
    <message>
        <source>Limit of %1</source>
        <translation>Límite de %1</translation>
    </message>
    <message>
        <source>Bound %1</source>
        <translation>Cota %1</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>Parámetro %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Passwords</name>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>&amp;Keep it in the system keychain</source>
        <translation>&amp;Guardarla en el llavero del sistema</translation>
    </message>
    <message>
        <source>The password for “%1” was refused. Try again:</source>
        <translation>Se rechazó la contraseña de «%1». Inténtelo de nuevo:</translation>
    </message>
    <message>
        <source>The connection “%1” needs a password:</source>
        <translation>La conexión «%1» necesita una contraseña:</translation>
    </message>
    <message>
        <source>The system keychain did not take the password, so it lasts until you quit.</source>
        <translation>El llavero del sistema no aceptó la contraseña, así que solo se recordará hasta que salga del programa.</translation>
    </message>
    <message>
        <source>It may be locked, or no keychain service may be running. It said: %1</source>
        <translation>Puede que esté bloqueado, o que no haya ningún servicio de llavero activo. Su mensaje fue: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PastRuns</name>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln sustitución</numerusform>
            <numerusform>%Ln sustituciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Semilla: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solución %1</translation>
    </message>
    <message>
        <source>Priority %1: %2</source>
        <translation>Prioridad %1: %2</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Resolución %1</translation>
    </message>
    <message>
        <source>Solve %1: %2</source>
        <translation>Resolución %1: %2</translation>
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
        <translation>Pegar como datos</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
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
        <translation>Co&amp;ntinuar</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>Paso p&amp;or encima</translation>
    </message>
    <message>
        <source>St&amp;ep Into</source>
        <translation>Paso hacia el &amp;interior</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>P&amp;ausar</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Step over</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Step into</source>
        <translation>Entrar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>Paused at %1, line %2</source>
        <translation>En pausa en %1, línea %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PermissionBar</name>
    <message>
        <source>Allow the Model&apos;s Request</source>
        <translation>Permitir la solicitud del modelo</translation>
    </message>
    <message>
        <source>Always Allow It for This Model</source>
        <translation>Permitirla siempre para este modelo</translation>
    </message>
    <message>
        <source>Refuse the Model&apos;s Request</source>
        <translation>Rechazar la solicitud del modelo</translation>
    </message>
    <message>
        <source>Forget This Model&apos;s Permissions</source>
        <translation>Olvidar los permisos de este modelo</translation>
    </message>
    <message>
        <source>Allow until I quit</source>
        <translation>Permitir hasta salir</translation>
    </message>
    <message>
        <source>Always allow</source>
        <translation>Permitir siempre</translation>
    </message>
    <message>
        <source>This model may do so until you choose Run &gt; Forget This Model&apos;s Permissions.</source>
        <translation>Este modelo podrá hacerlo hasta que usted elija Ejecutar &gt; Olvidar los permisos de este modelo.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>The run ends here with an error.</source>
        <translation>La ejecución termina aquí con un error.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, a file that may configure your programs.</source>
        <translation>Ejecución en espera: %1 quiere escribir «%2», un archivo que puede configurar los programas que usted usa.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, outside its own folder. Allow it to write files in “%3”?</source>
        <translation>Ejecución en espera: %1 quiere escribir «%2», fuera de su propia carpeta. ¿Permitirle escribir archivos en «%3»?</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to open the database “%2”, outside its own folder. It could change it.</source>
        <translation>Ejecución en espera: %1 quiere abrir la base de datos «%2», fuera de su propia carpeta. Podría modificarla.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to connect to “%2”. It could do there all that you can.</source>
        <translation>Ejecución en espera: %1 quiere conectarse a «%2». Allí podría hacer todo lo que usted puede hacer.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to use “%2”, which could run a program or change any of your files. Allow it only if you trust the model.</source>
        <translation>Ejecución en espera: %1 quiere usar «%2», que podría ejecutar un programa o modificar cualquiera de sus archivos. Permítalo solo si confía en el modelo.</translation>
    </message>
    <message>
        <source>The file exists, and would be changed.</source>
        <translation>El archivo ya existe y se modificaría.</translation>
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
        <translation>Tiempo de cada fase</translation>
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
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Gráfico: %1</translation>
    </message>
    <message>
        <source>The arrow keys move it, + and − zoom, and Home shows all of it.</source>
        <translation>Las flechas lo mueven, + y − cambian el zoom e Inicio lo muestra entero.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PreferencesDialog</name>
    <message>
        <source>Preference&amp;s…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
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
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>This translation is machine-made.</source>
        <translation>Esta es una traducción automática.</translation>
    </message>
    <message>
        <source>The language changes when you next start the program.</source>
        <translation>El idioma cambiará la próxima vez que inicie el programa.</translation>
    </message>
    <message>
        <source>The built-in HiGHS</source>
        <translation>El HiGHS incluido</translation>
    </message>
    <message>
        <source>The one on the search path</source>
        <translation>El de la ruta de búsqueda</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Choose the HiGHS Program</source>
        <translation>Elegir el programa HiGHS</translation>
    </message>
    <message>
        <source>Runs use the HiGHS that comes with MathProg Studio.</source>
        <translation>Las ejecuciones usan el HiGHS que viene con MathProg Studio.</translation>
    </message>
    <message>
        <source>Runs with HiGHS use %1.</source>
        <translation>Las ejecuciones con HiGHS usan %1.</translation>
    </message>
    <message>
        <source>There is no highs on the search path. GLPK works without it.</source>
        <translation>No hay ningún highs en la ruta de búsqueda. GLPK funciona sin él.</translation>
    </message>
    <message>
        <source>There is no program at that path.</source>
        <translation>No hay ningún programa en esa ruta.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Presentation</name>
    <message>
        <source>Present&amp;ation Mode</source>
        <translation>Modo de &amp;presentación</translation>
    </message>
    <message>
        <source>Present a Lesson Alone</source>
        <translation>Presentar solo la lección</translation>
    </message>
    <message>
        <source>Show the Model</source>
        <translation>Mostrar el modelo</translation>
    </message>
    <message>
        <source>End presentation (Esc)</source>
        <translation>Terminar la presentación (Esc)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PrintCommands</name>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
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
        <translation>Imprimiendo la página %1…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Print to PD&amp;F…</source>
        <translation>Imprimir en PD&amp;F…</translation>
    </message>
    <message>
        <source>%1 was not printed.</source>
        <translation>No se imprimió %1.</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>La impresora no aceptó las páginas.</translation>
    </message>
    <message>
        <source>Print to PDF</source>
        <translation>Imprimir en PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Archivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The pages could not be written to the folder for temporary files.</source>
        <translation>No se pudieron escribir las páginas en la carpeta de archivos temporales.</translation>
    </message>
    <message>
        <source>The folder for temporary files cannot be used: %1</source>
        <translation>No se puede usar la carpeta de archivos temporales: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProblemList</name>
    <message>
        <source>&amp;Fix Problem</source>
        <translation>Corregir &amp;problema</translation>
    </message>
    <message>
        <source>No problem in view has a fix.</source>
        <translation>Ningún problema a la vista tiene corrección automática.</translation>
    </message>
    <message>
        <source>convert the whole text to MathProg</source>
        <translation>convertir todo el texto a MathProg</translation>
    </message>
    <message>
        <source>replace the statement with these lines</source>
        <translation>sustituir la sentencia por estas líneas</translation>
    </message>
    <message>
        <source>insert &apos;%1&apos;</source>
        <translation>insertar &apos;%1&apos;</translation>
    </message>
    <message>
        <source>remove &apos;%1&apos;</source>
        <translation>quitar &apos;%1&apos;</translation>
    </message>
    <message>
        <source>replace with &apos;%1&apos;</source>
        <translation>reemplazar por &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is not in the run, so its mistakes are not listed. Tick it to check it.</source>
        <translation>%1 no está en la ejecución, así que sus errores no se muestran. Márquelo para comprobarlo.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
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
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Mistakes in the model or its data are listed here, as you type and after a run.</source>
        <translation>Aquí aparecen los errores del modelo o de sus datos, mientras escribe y tras una ejecución.</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 error</translation>
    </message>
    <message numerus="yes">
        <source>%Ln errors</source>
        <translation>
            <numerusform>%Ln error</numerusform>
            <numerusform>%Ln errores</numerusform>
        </translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 advertencia</translation>
    </message>
    <message numerus="yes">
        <source>%Ln warnings</source>
        <translation>
            <numerusform>%Ln advertencia</numerusform>
            <numerusform>%Ln advertencias</numerusform>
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
        <translation>Sin problemas</translation>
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
        <translation>Sentencia</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Non-zeros</source>
        <translation>No nulos</translation>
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
        <translation>Generar tardó %1 s, y resolver, %2 s.</translation>
    </message>
    <message>
        <source>Generating took %1 s.</source>
        <translation>Generar tardó %1 s.</translation>
    </message>
    <message>
        <source>The last run executed no statement.</source>
        <translation>En la última ejecución no se procesó ninguna sentencia.</translation>
    </message>
    <message>
        <source>Run the model to see the time, rows and non-zeros of each statement here.</source>
        <translation>Ejecute el modelo para ver aquí el tiempo, las filas y los coeficientes no nulos de cada sentencia.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProgressPanel</name>
    <message>
        <source>No solution</source>
        <translation>Sin solución</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Aún sin solución</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>Mejor %1</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>cota %1</translation>
    </message>
    <message>
        <source>gap %1%</source>
        <translation>brecha %1%</translation>
    </message>
    <message>
        <source>nodes: %1 finished, %2 open</source>
        <translation>nodos cerrados: %1, abiertos: %2</translation>
    </message>
    <message>
        <source>solutions: %1</source>
        <translation>soluciones: %1</translation>
    </message>
    <message>
        <source>iteration %1</source>
        <translation>iteración %1</translation>
    </message>
    <message>
        <source>objective %1</source>
        <translation>objetivo %1</translation>
    </message>
    <message>
        <source>infeasibility %1</source>
        <translation>infactibilidad %1</translation>
    </message>
    <message>
        <source>What the charts show</source>
        <translation>Qué muestran los gráficos</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Samples of the solver&apos;s progress</source>
        <translation>Muestras del progreso del solver</translation>
    </message>
    <message>
        <source>Run the model to watch the solver here, and to see where the time goes.</source>
        <translation>Ejecute el modelo para seguir aquí al solver y ver en qué se va el tiempo.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Solves</source>
        <translation>Resoluciones</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relajación</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Por tiempo</translation>
    </message>
    <message>
        <source>By iteration</source>
        <translation>Por iteración</translation>
    </message>
    <message>
        <source>Progress Views</source>
        <translation>Vistas del progreso</translation>
    </message>
    <message>
        <source>&amp;Charts of the Solver&apos;s Progress</source>
        <translation>&amp;Gráficos del progreso del solver</translation>
    </message>
    <message>
        <source>S&amp;amples of the Solver&apos;s Progress</source>
        <translation>&amp;Muestras del progreso del solver</translation>
    </message>
    <message>
        <source>&amp;Profile of the Statements</source>
        <translation>&amp;Perfil de las sentencias</translation>
    </message>
    <message>
        <source>&amp;Objectives of a Script&apos;s Solves</source>
        <translation>&amp;Objetivos de las resoluciones de un script</translation>
    </message>
    <message>
        <source>&amp;Save Progress Chart…</source>
        <translation>G&amp;uardar gráfico de progreso…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>progreso</translation>
    </message>
    <message>
        <source>By nodes</source>
        <translation>Por nodos</translation>
    </message>
    <message>
        <source>The solver has reported no figures of this kind.</source>
        <translation>El solver no ha dado cifras de este tipo.</translation>
    </message>
    <message>
        <source>The solver&apos;s progress appears here from its first iteration.</source>
        <translation>El progreso del solver aparece aquí desde su primera iteración.</translation>
    </message>
    <message>
        <source>The last run solved nothing.</source>
        <translation>La última ejecución no resolvió nada.</translation>
    </message>
    <message>
        <source>The solver was stopped before its first iteration.</source>
        <translation>Se detuvo el solver antes de su primera iteración.</translation>
    </message>
    <message>
        <source>The solver ended without an iteration, as it does when presolving settles a problem.</source>
        <translation>El solver terminó sin iterar, como ocurre cuando el preproceso basta para resolver un problema.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectCommands</name>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Nuevo proyecto…</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Nuevo proyecto</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>&amp;Abrir proyecto…</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>Aña&amp;dir archivos…</translation>
    </message>
    <message>
        <source>This File &amp;Is in the Project</source>
        <translation>&amp;Este archivo está en el proyecto</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>&amp;Cerrar proyecto</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>Reno&amp;mbrar…</translation>
    </message>
    <message>
        <source>Projects (*.mpproj)</source>
        <translation>Proyectos (*.mpproj)</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>¿Reemplazar %1?</translation>
    </message>
    <message>
        <source>Create a Project to Keep This In</source>
        <translation>Crear un proyecto donde guardar esto</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>Abrir proyecto</translation>
    </message>
    <message>
        <source>Add Files to Project</source>
        <translation>Añadir archivos al proyecto</translation>
    </message>
    <message>
        <source>Remove %1 from the project? It stays on the disk.

These runs use it: %2. A run that loses its model is removed. One that loses a data file is kept.</source>
        <translation>¿Quitar %1 del proyecto? Seguirá en el disco.

Lo usan estas ejecuciones: %2. Una ejecución se elimina si pierde su modelo, y se mantiene si pierde un archivo de datos.</translation>
    </message>
    <message>
        <source>Rename File</source>
        <translation>Renombrar archivo</translation>
    </message>
    <message>
        <source>New name:</source>
        <translation>Nombre nuevo:</translation>
    </message>
    <message>
        <source>%1 was not renamed.</source>
        <translation>No se renombró %1.</translation>
    </message>
    <message>
        <source>%1 is open in another tab.</source>
        <translation>%1 está abierto en otra pestaña.</translation>
    </message>
    <message>
        <source>There is already a file named %1.</source>
        <translation>Ya existe un archivo llamado %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectSearch</name>
    <message>
        <source>Matches in the project</source>
        <translation>Coincidencias en el proyecto</translation>
    </message>
    <message>
        <source>Edit &gt; Find in Project and Model &gt; Find Uses list their matches here.</source>
        <translation>Editar &gt; Buscar en el proyecto y Modelo &gt; Buscar usos muestran aquí sus coincidencias.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>Matches: %1, in %2 of %3 files.</source>
        <translation>Coincidencias: %1, en %2 de %3 archivos.</translation>
    </message>
    <message>
        <source>%1 The first %2 are listed.</source>
        <translation>%1 Se muestran las primeras %2.</translation>
    </message>
    <message>
        <source>It changed during the search.</source>
        <translation>Cambió durante la búsqueda.</translation>
    </message>
    <message>
        <source>Matches replaced: %1, in %2 of %3 files.</source>
        <translation>Reemplazos: %1, en %2 de %3 archivos.</translation>
    </message>
    <message>
        <source>%1 The changed files are open and not yet saved.</source>
        <translation>%1 Los archivos modificados están abiertos y aún sin guardar.</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>Se omitió %1: %2</translation>
    </message>
    <message>
        <source>%1 more were left out.</source>
        <translation>Otros archivos omitidos: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectTree</name>
    <message>
        <source>Project files</source>
        <translation>Archivos del proyecto</translation>
    </message>
    <message>
        <source>This File Holds &amp;Data</source>
        <translation>Este archivo contiene &amp;datos</translation>
    </message>
    <message>
        <source>&amp;Use This File in the Run</source>
        <translation>&amp;Usar este archivo en la ejecución</translation>
    </message>
    <message>
        <source>Project &amp;Files</source>
        <translation>Archivos del pro&amp;yecto</translation>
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
        <translation>Nombre, que también es su título:</translation>
    </message>
    <message>
        <source>Replace the view “%1”?</source>
        <translation>¿Reemplazar la vista «%1»?</translation>
    </message>
    <message>
        <source>Rename View</source>
        <translation>Renombrar vista</translation>
    </message>
    <message>
        <source>The view was not renamed.</source>
        <translation>No se renombró la vista.</translation>
    </message>
    <message>
        <source>There is a view named “%1” already.</source>
        <translation>Ya hay una vista llamada «%1».</translation>
    </message>
    <message>
        <source>Remove the view “%1” from the project and its reports?</source>
        <translation>¿Quitar la vista «%1» del proyecto y de sus informes?</translation>
    </message>
    <message>
        <source>Remove the report “%1”?</source>
        <translation>¿Quitar el informe «%1»?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuickFix</name>
    <message>
        <source>Fi&amp;x All</source>
        <translation>Correg&amp;ir todo</translation>
    </message>
    <message>
        <source>Con&amp;vert from Textbook or LINDO</source>
        <translation>Convertir de li&amp;bro de texto o LINDO</translation>
    </message>
    <message>
        <source>No problem has a fix.</source>
        <translation>Ningún problema tiene corrección automática.</translation>
    </message>
    <message>
        <source>The text has changed in the meantime, so nothing was fixed.</source>
        <translation>El texto cambió entretanto, así que no se corrigió nada.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Undo takes them back.</source>
        <translation>Correcciones hechas: %1. Deshacer las revierte.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Errors left for you: %2.</source>
        <translation>Correcciones hechas: %1. Errores que quedan: %2.</translation>
    </message>
    <message>
        <source>Not converted: %1</source>
        <translation>No se convirtió: %1</translation>
    </message>
    <message>
        <source>Converted to MathProg. Press %1 to solve it.</source>
        <translation>Convertido a MathProg. Pulse %1 para resolverlo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuizLesson</name>
    <message>
        <source>&amp;Practice Mode</source>
        <translation>&amp;Modo de práctica</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Practicar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RangeFields</name>
    <message>
        <source>From</source>
        <comment>a range of numbers</comment>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <comment>a range of numbers</comment>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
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
        <translation>Límites</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The coefficients run from %1 to %2.</source>
        <translation>Los coeficientes van de %1 a %2.</translation>
    </message>
    <message>
        <source>The objective&apos;s coefficients run from %1 to %2.</source>
        <translation>Los coeficientes del objetivo van de %1 a %2.</translation>
    </message>
    <message>
        <source>The limits run from %1 to %2.</source>
        <translation>Los límites van de %1 a %2.</translation>
    </message>
    <message>
        <source>The bounds run from %1 to %2.</source>
        <translation>Las cotas van de %1 a %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Badly scaled. %1 So wide a range can make the solver slow or its answer wrong. Try other units, or a smaller big M.</source>
        <translation>Mal escalado. %1 Un rango tan amplio puede hacer que el solver sea lento o se equivoque. Pruebe otras unidades, o un valor menor para la M grande.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RecoveryBar</name>
    <message>
        <source>Restore &amp;Unsaved Text</source>
        <translation>Recu&amp;perar texto sin guardar</translation>
    </message>
    <message>
        <source>Discard Unsaved Text…</source>
        <translation>Descartar texto sin guardar…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Descartar…</translation>
    </message>
    <message>
        <source>Discard the unsaved text for good?</source>
        <translation>¿Descartar definitivamente el texto sin guardar?</translation>
    </message>
    <message>
        <source>MathProg Studio ended with unsaved text in %1.</source>
        <translation>MathProg Studio se cerró con texto sin guardar en %1.</translation>
    </message>
    <message>
        <source>Unsaved text cannot be kept safe from a crash, so save often. The cause: %1</source>
        <translation>El texto sin guardar no puede protegerse de un cierre inesperado, así que guarde a menudo. La causa: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RegionPicture</name>
    <message>
        <source>Picture of the feasible region</source>
        <translation>Figura de la región factible</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Places to change: %1, in %2.</source>
        <translation>Lugares que cambiarán: %1, en %2.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nombre nuevo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ReportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation>In&amp;forme…</translation>
    </message>
    <message>
        <source>The report is saved in the project, but was not exported.</source>
        <translation>El informe está guardado en el proyecto, pero no se exportó.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Hay otra exportación en curso.</translation>
    </message>
    <message>
        <source>These scenarios have no result yet: %1. Choose Run &gt; Run All Configurations.</source>
        <translation>Estos escenarios aún no tienen resultado: %1. Elija Ejecutar &gt; Ejecutar todas las configuraciones.</translation>
    </message>
    <message>
        <source>These scenarios are out of date: %1. Report on them as they were run?</source>
        <translation>Estos escenarios están desactualizados: %1. ¿Informar de ellos tal como se ejecutaron?</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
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
        <translation>Informe</translation>
    </message>
    <message>
        <source>Press Add text for a paragraph of your own.</source>
        <translation>Pulse Añadir texto para un párrafo propio.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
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
        <translation>Ponga un título al informe.</translation>
    </message>
    <message>
        <source>Tick at least one scenario.</source>
        <translation>Marque al menos un escenario.</translation>
    </message>
    <message>
        <source>Another report has that title.</source>
        <translation>Otro informe tiene ese título.</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Añadir vista</translation>
    </message>
    <message>
        <source>Add text</source>
        <translation>Añadir texto</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultHeader</name>
    <message>
        <source>Progress of the run</source>
        <translation>Progreso de la ejecución</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Aún sin ejecutar</translation>
    </message>
    <message>
        <source>Press Run to solve the model</source>
        <translation>Pulse Ejecutar para resolver</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Generando</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Resolviendo</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Informando</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Now at “%1”, line %2</source>
        <translation>Ahora en «%1», línea %2</translation>
    </message>
    <message>
        <source>Solves so far: %1</source>
        <translation>Resoluciones hasta ahora: %1</translation>
    </message>
    <message>
        <source>Out of date: the text has changed since this run. Press Run to update.</source>
        <translation>Desactualizado: el texto cambió desde esta ejecución. Pulse Ejecutar para actualizar.</translation>
    </message>
    <message>
        <source>Out of date: %1 has changed since this run. Press Run to update.</source>
        <translation>Desactualizado: %1 cambió desde esta ejecución. Pulse Ejecutar para actualizar.</translation>
    </message>
    <message>
        <source>Out of date: other data files are ticked now. Press Run to update.</source>
        <translation>Desactualizado: ahora hay otros archivos de datos marcados. Pulse Ejecutar para actualizar.</translation>
    </message>
    <message>
        <source>Out of date: the solver options or the seed have changed. Press Run to update.</source>
        <translation>Desactualizado: cambiaron las opciones del solver o la semilla. Pulse Ejecutar para actualizar.</translation>
    </message>
    <message>
        <source>Out of date: the overrides have changed. Press Run to update.</source>
        <translation>Desactualizado: cambiaron las sustituciones. Pulse Ejecutar para actualizar.</translation>
    </message>
    <message>
        <source>These results belong to another model, %1.</source>
        <translation>Estos resultados son de otro modelo, %1.</translation>
    </message>
    <message>
        <source>Until this run ends, the tables and problems are those of the previous one.</source>
        <translation>Hasta que termine esta ejecución, las tablas y los problemas son los de la anterior.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultsPane</name>
    <message>
        <source>Result Tabs</source>
        <translation>Pestañas de resultados</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The caret is in no declaration that has members in the last run.</source>
        <translation>El cursor no está en una declaración que tenga miembros en la última ejecución.</translation>
    </message>
    <message>
        <source>Results of This State&amp;ment</source>
        <translation>Res&amp;ultados de esta sentencia</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsView</name>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>Rows of the table</source>
        <translation>Filas de la tabla</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>First %1 rows</source>
        <translation>Primeras %1 filas</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>comas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>puntos y comas</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabulaciones</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>barras verticales</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>espacios</translation>
    </message>
    <message>
        <source>separated by %1</source>
        <translation>separado por %1</translation>
    </message>
    <message>
        <source>header in row %1</source>
        <translation>encabezado en la fila %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsWindow</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>&amp;More rows</source>
        <translation>&amp;Más filas</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Actualizar</translation>
    </message>
    <message>
        <source>Read &amp;into the model…</source>
        <translation>&amp;Leer en el modelo…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunBar</name>
    <message>
        <source>&amp;Run</source>
        <translation>Ejec&amp;utar</translation>
    </message>
    <message>
        <source>&amp;Generate Only</source>
        <translation>Solo &amp;generar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Run configuration</source>
        <translation>Configuración de ejecución</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Generate only</source>
        <translation>Solo generar</translation>
    </message>
    <message>
        <source>Write out the variables and constraints, without solving (%1)</source>
        <translation>Desarrollar las variables y restricciones, sin resolver (%1)</translation>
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
        <translation>Sin configuración</translation>
    </message>
    <message>
        <source>No run configuration has these files, options and overrides</source>
        <translation>Ninguna configuración de ejecución tiene estos archivos, opciones y sustituciones</translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Semilla: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The solver and its options</source>
        <translation>El solver y sus opciones</translation>
    </message>
    <message>
        <source>%1 · %2 set</source>
        <translation>%1 · ajustes: %2</translation>
    </message>
    <message>
        <source>Open a model to run it</source>
        <translation>Abra un modelo para ejecutarlo</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Ejecuta %1</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Ejecuta %1 con %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunConfigurations</name>
    <message>
        <source>Run &amp;Configuration</source>
        <translation>&amp;Configuración de ejecución</translation>
    </message>
    <message>
        <source>Sol&amp;ver</source>
        <translation>Sol&amp;ver</translation>
    </message>
    <message>
        <source>&amp;New Run Configuration…</source>
        <translation>&amp;Nueva configuración de ejecución…</translation>
    </message>
    <message>
        <source>&amp;Edit Run Configurations…</source>
        <translation>&amp;Editar configuraciones de ejecución…</translation>
    </message>
    <message>
        <source>Solver &amp;Options…</source>
        <translation>&amp;Opciones del solver…</translation>
    </message>
    <message>
        <source>Your choice is saved in “%1”</source>
        <translation>Su elección se guarda en «%1»</translation>
    </message>
    <message>
        <source>Save the model and its data first.</source>
        <translation>Guarde primero el modelo y sus datos.</translation>
    </message>
    <message>
        <source>A run configuration names files on the disk.</source>
        <translation>Una configuración de ejecución se refiere a archivos del disco.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>Remove the run configuration “%1”?</source>
        <translation>¿Quitar la configuración de ejecución «%1»?</translation>
    </message>
    <message>
        <source>For runs of %1</source>
        <translation>Para las ejecuciones de %1</translation>
    </message>
    <message>
        <source>For the run configuration “%1”</source>
        <translation>Para la configuración de ejecución «%1»</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln sustitución</numerusform>
            <numerusform>%Ln sustituciones</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunFigures</name>
    <message>
        <source>1 member</source>
        <translation>1 miembro</translation>
    </message>
    <message>
        <source>%1 members</source>
        <translation>%1 miembros</translation>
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
        <translation>incumplida</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>activa</translation>
    </message>
    <message>
        <source>slack %1</source>
        <translation>holgura %1</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 columna</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 columnas</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
    <message>
        <source>%1 non-zero</source>
        <translation>no nulos: %1</translation>
    </message>
    <message>
        <source>%1 binding</source>
        <translation>activas: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunRanges</name>
    <message>
        <source>The ranges could not be worked out: %1</source>
        <translation>No se pudieron calcular los rangos: %1</translation>
    </message>
    <message>
        <source>Run the model to see here what each limit is worth, and how far limits and costs can move.</source>
        <translation>Ejecute el modelo para ver aquí cuánto vale cada límite, y cuánto pueden variar los límites y los costos.</translation>
    </message>
    <message>
        <source>The problem has not been solved as it stands now. Type solve into the console.</source>
        <translation>El problema no se ha resuelto tal como está ahora. Escriba solve en la consola.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunSession</name>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>La ejecución no empezó. Corrija esto en Ejecutar &gt; Solver &gt; Opciones del solver:</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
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
        <translation>Se omite el resto: la ventana muestra %1 MB. Imprima en un archivo para conservarlo todo.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SaveValuesDialog</name>
    <message>
        <source>Save Changed Values</source>
        <translation>Guardar valores cambiados</translation>
    </message>
    <message>
        <source>Parameters to save</source>
        <translation>Parámetros que se guardan</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>Lo que cambiará</translation>
    </message>
    <message>
        <source>Looking for the values in the data…</source>
        <translation>Buscando los valores en los datos…</translation>
    </message>
    <message>
        <source>The model must run with the overrides before their values can be saved.</source>
        <translation>El modelo debe ejecutarse con las sustituciones antes de poder guardar sus valores.</translation>
    </message>
    <message>
        <source>No value of a parameter differs from its source.</source>
        <translation>Ningún valor de un parámetro difiere de su origen.</translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it is changed only in the editor.</source>
        <translation>%1 tiene cambios sin guardar, así que solo se cambia en el editor.</translation>
    </message>
    <message>
        <source>Values to save: %1. Values that stay overrides: %2.</source>
        <translation>Valores que se guardan: %1. Valores que siguen como sustituciones: %2.</translation>
    </message>
    <message>
        <source>Values to save: %1.</source>
        <translation>Valores que se guardan: %1.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some values were not saved. They are still overrides.</source>
        <translation>Algunos valores no se guardaron. Siguen siendo sustituciones.</translation>
    </message>
    <message>
        <source>Save Changed &amp;Values…</source>
        <translation>Guardar &amp;valores cambiados…</translation>
    </message>
    <message>
        <source>Shows how the data would change, and then writes the overridden values to them.</source>
        <translation>Muestra cómo cambiarían los datos y luego escribe en ellos los valores sustituidos.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityPanel</name>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Integers fixed</source>
        <translation>Enteras fijadas</translation>
    </message>
    <message>
        <source>Sensitivit&amp;y Report</source>
        <translation>&amp;Informe de sensibilidad</translation>
    </message>
    <message>
        <source>Ranges of &amp;Limits</source>
        <translation>Rangos de los &amp;límites</translation>
    </message>
    <message>
        <source>Ranges of &amp;Costs</source>
        <translation>Rangos de los &amp;costos</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Sensitivity report</source>
        <translation>Informe de sensibilidad</translation>
    </message>
    <message>
        <source>Working out the ranges…</source>
        <translation>Calculando los rangos…</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Sin filas</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 fila</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 filas</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityTab</name>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SeriesBar</name>
    <message>
        <source>Solve by &amp;Priorities…</source>
        <translation>&amp;Resolver por prioridades…</translation>
    </message>
    <message>
        <source>Next &amp;Best Solutions…</source>
        <translation>Siguientes &amp;mejores soluciones…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>Prioridades</translation>
    </message>
    <message>
        <source>Next best solutions</source>
        <translation>Siguientes mejores soluciones</translation>
    </message>
    <message>
        <source>Choose a line to see its results.</source>
        <translation>Elija una línea para ver sus resultados.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ServerForm</name>
    <message>
        <source>Data source</source>
        <translation>Origen de datos</translation>
    </message>
    <message>
        <source>or else a driver</source>
        <translation>o bien un controlador</translation>
    </message>
    <message>
        <source>ODBC driver</source>
        <translation>Controlador ODBC</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de datos</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Without a password</source>
        <translation>Sin contraseña</translation>
    </message>
    <message>
        <source>Ask after each start</source>
        <translation>Preguntar en cada sesión</translation>
    </message>
    <message>
        <source>Use the keychain</source>
        <translation>Usar el llavero</translation>
    </message>
    <message>
        <source>Key=value;Key=value</source>
        <translation>Clave=valor;Clave=valor</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Other keys</source>
        <translation>Otras claves</translation>
    </message>
    <message>
        <source>Password in the model</source>
        <translation>Contraseña en el modelo</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>sin cambios</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SimplexLesson</name>
    <message>
        <source>Simplex</source>
        <translation>Símplex</translation>
    </message>
    <message>
        <source>Pick each pivot yourself</source>
        <translation>Elija usted cada pivote</translation>
    </message>
    <message>
        <source>Practice the &amp;Arithmetic Too</source>
        <translation>Practicar también la &amp;aritmética</translation>
    </message>
    <message>
        <source>&amp;Tableau</source>
        <translation>&amp;Tabla símplex</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Diccionario</translation>
    </message>
    <message>
        <source>Re&amp;vised, with the Inverse Basis</source>
        <translation>Re&amp;visado, con la inversa de la base</translation>
    </message>
    <message>
        <source>Dant&amp;zig&apos;s Rule</source>
        <translation>Regla de Dant&amp;zig</translation>
    </message>
    <message>
        <source>&amp;Bland&apos;s Rule</source>
        <translation>Regla de &amp;Bland</translation>
    </message>
    <message>
        <source>P&amp;rimal Simplex</source>
        <translation>Símplex &amp;primal</translation>
    </message>
    <message>
        <source>Primal Simplex with Big &amp;M</source>
        <translation>Símplex primal con M &amp;grande</translation>
    </message>
    <message>
        <source>D&amp;ual Simplex</source>
        <translation>Símplex d&amp;ual</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Fila del &amp;objetivo arriba</translation>
    </message>
    <message>
        <source>&amp;Write Out the Row Operations</source>
        <translation>&amp;Escribir las operaciones de fila</translation>
    </message>
    <message>
        <source>&amp;Short Names</source>
        <translation>Nombres &amp;cortos</translation>
    </message>
    <message>
        <source>Ran&amp;ges from the Last Tableau</source>
        <translation>&amp;Rangos de la última tabla</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Skeletons</name>
    <message>
        <source>Start wit&amp;h a Skeleton</source>
        <translation>Nuevo desde es&amp;queleto</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Programa lineal</translation>
    </message>
    <message>
        <source>A few variables, with the numbers written in.</source>
        <translation>Pocas variables, con los números en el texto.</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Programa entero</translation>
    </message>
    <message>
        <source>Whole numbers, and a decision of yes or no.</source>
        <translation>Números enteros y una decisión de sí o no.</translation>
    </message>
    <message>
        <source>Sets and data</source>
        <translation>Conjuntos y datos</translation>
    </message>
    <message>
        <source>Products and resources, with their numbers in tables.</source>
        <translation>Productos y recursos, con sus números en tablas.</translation>
    </message>
    <message>
        <source>Sources and destinations</source>
        <translation>Orígenes y destinos</translation>
    </message>
    <message>
        <source>Ship from supply to demand at least cost.</source>
        <translation>Enviar de la oferta a la demanda al menor costo.</translation>
    </message>
    <message>
        <source>Flow in a network</source>
        <translation>Flujo en una red</translation>
    </message>
    <message>
        <source>Nodes, arcs, and a balance at each node.</source>
        <translation>Nodos, arcos y un balance en cada nodo.</translation>
    </message>
    <message>
        <source>Plan over time</source>
        <translation>Plan en el tiempo</translation>
    </message>
    <message>
        <source>Periods that are linked by a stock.</source>
        <translation>Periodos unidos por un inventario.</translation>
    </message>
    <message>
        <source>Start typing, or pick a skeleton</source>
        <translation>Empiece a escribir o elija un esqueleto</translation>
    </message>
    <message>
        <source>You can also paste a problem from a textbook or LINDO, such as “max 3x + 5y”, and convert it with %1.</source>
        <translation>También puede pegar un problema de un libro de texto o de LINDO, como «max 3x + 5y», y convertirlo con %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolutionPanel</name>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>Guardar como &amp;vista…</translation>
    </message>
    <message>
        <source>Keep as view…</source>
        <translation>Guardar como vista…</translation>
    </message>
    <message>
        <source>Rows &amp;with This Variable</source>
        <translation>Filas con esta &amp;variable</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>La tabla aparecerá aquí cuando termine la ejecución.</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Desactualizados, porque sus entradas han cambiado: %1</translation>
    </message>
    <message>
        <source>Run the model to see the value of each variable here.</source>
        <translation>Ejecute el modelo para ver aquí el valor de cada variable.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any variables.</source>
        <translation>La ejecución terminó antes de generar ninguna variable.</translation>
    </message>
    <message>
        <source>This problem has no variables.</source>
        <translation>Este problema no tiene variables.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>All variables</source>
        <translation>Todas las variables</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Conjuntos</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolvesChart</name>
    <message>
        <source>Problems in the chart</source>
        <translation>Problemas del gráfico</translation>
    </message>
    <message>
        <source>All problems</source>
        <translation>Todos los problemas</translation>
    </message>
    <message>
        <source>Solves: %1</source>
        <translation>Resoluciones: %1</translation>
    </message>
    <message>
        <source>without a solution: %1</source>
        <translation>sin solución: %1</translation>
    </message>
    <message>
        <source>of further problems, not drawn: %1</source>
        <translation>de otros problemas, sin dibujar: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StartDialog</name>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Abrir tarea</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>The starting files go into this folder. Files that are there already are kept.</source>
        <translation>Los archivos iniciales van a esta carpeta. Los que ya existen se conservan.</translation>
    </message>
    <message>
        <source>Your name decides your numbers, so write it as your course lists it.</source>
        <translation>Su nombre decide sus números, así que escríbalo como figura en su curso.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepCommands</name>
    <message>
        <source>S&amp;teps</source>
        <translation>&amp;Pasos</translation>
    </message>
    <message>
        <source>Lesson &amp;Options</source>
        <translation>&amp;Opciones de la lección</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>Paso &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;First Step</source>
        <translation>&amp;Primer paso</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>Ú&amp;ltimo paso</translation>
    </message>
    <message>
        <source>&amp;Copy Step as Text</source>
        <translation>&amp;Copiar el paso como texto</translation>
    </message>
    <message>
        <source>Copy &amp;Table as LaTeX</source>
        <translation>Copiar la &amp;tabla como LaTeX</translation>
    </message>
    <message>
        <source>&amp;Export Steps as LaTeX…</source>
        <translation>&amp;Exportar los pasos como LaTeX…</translation>
    </message>
    <message>
        <source>&amp;Show the Picture</source>
        <translation>Mostrar la &amp;figura</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepLesson</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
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
        <translation>Ir al paré&amp;ntesis correspondiente</translation>
    </message>
    <message>
        <source>F&amp;old</source>
        <translation>P&amp;legar</translation>
    </message>
    <message>
        <source>U&amp;nfold</source>
        <translation>De&amp;splegar</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>Plegar &amp;todo</translation>
    </message>
    <message>
        <source>Unfold A&amp;ll</source>
        <translation>Desplegar t&amp;odo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepForm</name>
    <message>
        <source>Kind of sweep</source>
        <translation>Tipo de barrido</translation>
    </message>
    <message>
        <source>One parameter</source>
        <translation>Un parámetro</translation>
    </message>
    <message>
        <source>Two parameters</source>
        <translation>Dos parámetros</translation>
    </message>
    <message>
        <source>Trade-off of two objectives</source>
        <translation>Compromiso entre dos objetivos</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Segundo parámetro</translation>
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
        <translation>Cuántos límites del segundo objetivo se prueban, incluidos ambos extremos.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepWindow</name>
    <message>
        <source>The objective</source>
        <translation>El objetivo</translation>
    </message>
    <message>
        <source>What is swept</source>
        <translation>Lo que se barre</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Sweeps and Trade-Offs</source>
        <translation>Barridos y compromisos</translation>
    </message>
    <message>
        <source>Results of the sweep</source>
        <translation>Resultados del barrido</translation>
    </message>
    <message>
        <source>The table could not be saved.</source>
        <translation>No se pudo guardar la tabla.</translation>
    </message>
    <message>
        <source>The objective, a variable, a constraint or a parameter. A * stands for any subscript.</source>
        <translation>El objetivo, una variable, una restricción o un parámetro. Un * representa cualquier subíndice.</translation>
    </message>
    <message>
        <source>What goes along the axis: the swept values, or any one result.</source>
        <translation>Lo que va en el eje: los valores barridos o un resultado cualquiera.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Representar</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>En función de</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>Completado: %1 de %2</translation>
    </message>
    <message>
        <source>Progress of the sweep</source>
        <translation>Progreso del barrido</translation>
    </message>
    <message>
        <source>&amp;Use This Value</source>
        <translation>&amp;Usar este valor</translation>
    </message>
    <message>
        <source>Makes the overrides that give the selected row.</source>
        <translation>Crea las sustituciones que dan la fila seleccionada.</translation>
    </message>
    <message>
        <source>Save Ta&amp;ble…</source>
        <translation>Guardar &amp;tabla…</translation>
    </message>
    <message>
        <source>Save &amp;Chart…</source>
        <translation>Guardar &amp;gráfico…</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>barrido</translation>
    </message>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>&amp;Conservar como vista…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln sustitución</numerusform>
            <numerusform>%Ln sustituciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a model to sweep it</source>
        <translation>Abra un modelo para hacer un barrido</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Ejecuta %1</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Ejecuta %1 con %2</translation>
    </message>
    <message>
        <source>Choose what to sweep, and press Start. The model is solved once for each value, and writes no file or database.</source>
        <translation>Elija qué barrer y pulse Iniciar. El modelo se resuelve una vez por cada valor y no escribe archivos ni bases de datos.</translation>
    </message>
    <message>
        <source>The model has no objective. Choose a variable under Plot.</source>
        <translation>El modelo no tiene objetivo. Elija una variable en Representar.</translation>
    </message>
    <message>
        <source>The chart appears with the first solution.</source>
        <translation>El gráfico aparece con la primera solución.</translation>
    </message>
    <message>
        <source>No value has given a solution, so there is nothing to plot.</source>
        <translation>Ningún valor dio una solución, así que no hay nada que representar.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Press Start to sweep again with it.</source>
        <translation>Este barrido no registró «%1». Pulse Iniciar para repetirlo e incluirlo.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Choose something else under Plot.</source>
        <translation>Este barrido no ha registrado «%1». Elija otra cosa en Representar.</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2</source>
        <translation>Detenido tras %1 de %2</translation>
    </message>
    <message>
        <source>Different solutions: %1</source>
        <translation>Soluciones distintas: %1</translation>
    </message>
    <message>
        <source>The results below are from the sweep before.</source>
        <translation>Los resultados de abajo son del barrido anterior.</translation>
    </message>
    <message>
        <source>Out of date: the model, its data, options or overrides have changed. Press Start to update.</source>
        <translation>Desactualizado: cambiaron el modelo, sus datos, las opciones o las sustituciones. Pulse Iniciar para actualizar.</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>Archivo CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableChooser</name>
    <message>
        <source>&amp;Replace its rows</source>
        <translation>&amp;Reemplazar sus filas</translation>
    </message>
    <message>
        <source>Tables and sheets</source>
        <translation>Tablas y hojas</translation>
    </message>
    <message>
        <source>Without this, each run adds its rows to those that the table has.</source>
        <translation>Sin esto, cada ejecución añade sus filas a las que ya tiene la tabla.</translation>
    </message>
    <message>
        <source>&amp;Formats</source>
        <translation>&amp;Formatos</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <translation>&amp;Tabla</translation>
    </message>
    <message>
        <source>S&amp;heet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>Made to fit, or such as C(20)N(12,2)</source>
        <translation>A medida, o p. ej. C(20)N(12,2)</translation>
    </message>
    <message>
        <source>A sheet, or a range such as Plan!B3:D40</source>
        <translation>Una hoja, o un rango como Plan!B3:D40</translation>
    </message>
    <message>
        <source>A table, or a statement with a ? for each column</source>
        <translation>Una tabla, o una sentencia con un ? por columna</translation>
    </message>
    <message>
        <source>A table, or a query that starts with SELECT</source>
        <translation>Una tabla, o una consulta que empiece por SELECT</translation>
    </message>
    <message>
        <source>Press “Test connection” to see the tables.</source>
        <translation>Pulse «Probar conexión» para ver las tablas.</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>Indique el archivo que se escribirá.</translation>
    </message>
    <message>
        <source>Choose a file to see its rows.</source>
        <translation>Elija un archivo para ver sus filas.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Choose a file first.</source>
        <translation>Elija primero un archivo.</translation>
    </message>
    <message>
        <source>Say first which database it is.</source>
        <translation>Indique primero cuál es la base de datos.</translation>
    </message>
    <message>
        <source>✓ The folder is there.</source>
        <translation>✓ La carpeta existe.</translation>
    </message>
    <message>
        <source>This file is not there yet. The run will create it.</source>
        <translation>Este archivo aún no existe. La ejecución lo creará.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>✓ The file opens.</source>
        <translation>✓ El archivo se abre.</translation>
    </message>
    <message>
        <source>✓ Connected.</source>
        <translation>✓ Conectado.</translation>
    </message>
    <message>
        <source>✕ That did not work.</source>
        <translation>✕ No funcionó.</translation>
    </message>
    <message>
        <source>Press “Test connection” to execute this SQL and see its rows.</source>
        <translation>Pulse «Probar conexión» para ejecutar este SQL y ver sus filas.</translation>
    </message>
    <message>
        <source>Choose a table, or name a new one.</source>
        <translation>Elija una tabla, o dé nombre a una nueva.</translation>
    </message>
    <message>
        <source>Choose a table.</source>
        <translation>Elija una tabla.</translation>
    </message>
    <message>
        <source>This database has no tables.</source>
        <translation>Esta base de datos no tiene tablas.</translation>
    </message>
    <message>
        <source>The run executes this statement for each row.</source>
        <translation>Esta sentencia se ejecutará para cada fila.</translation>
    </message>
    <message>
        <source>The run will create this table.</source>
        <translation>La ejecución creará esta tabla.</translation>
    </message>
    <message>
        <source>The run will add a sheet, and keep the others.</source>
        <translation>La ejecución añadirá una hoja y conservará las demás.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableCommands</name>
    <message>
        <source>Edit Co&amp;nnection</source>
        <translation>Editar co&amp;nexión</translation>
    </message>
    <message>
        <source>&amp;Read a Table…</source>
        <translation>&amp;Leer una tabla…</translation>
    </message>
    <message>
        <source>&amp;Write Results to a Table…</source>
        <translation>Escribir &amp;resultados en una tabla…</translation>
    </message>
    <message>
        <source>&amp;Edit Table Statement…</source>
        <translation>&amp;Editar sentencia table…</translation>
    </message>
    <message>
        <source>New &amp;Connection…</source>
        <translation>Nueva &amp;conexión…</translation>
    </message>
    <message>
        <source>There are no results to write.</source>
        <translation>No hay resultados que escribir.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Abra primero un modelo.</translation>
    </message>
    <message>
        <source>This dialog writes the table statements of MathProg.</source>
        <translation>Este diálogo escribe las sentencias table de MathProg.</translation>
    </message>
    <message>
        <source>In AMPL, declare the table in the text. F1 on the word “table” shows how.</source>
        <translation>En AMPL, declare la tabla en el texto. F1 sobre la palabra «table» muestra cómo.</translation>
    </message>
    <message>
        <source>There is no table statement to edit here.</source>
        <translation>Aquí no hay ninguna sentencia table que editar.</translation>
    </message>
    <message>
        <source>Put the caret in one that has no syntax error, and try again.</source>
        <translation>Ponga el cursor en una que no tenga errores de sintaxis e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sin_nombre</translation>
    </message>
    <message>
        <source>Remove the connection “%1” from the project? Its data are not touched.</source>
        <translation>¿Quitar la conexión «%1» del proyecto? Sus datos no se modifican.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableDialog</name>
    <message>
        <source>Read a Table</source>
        <translation>Leer una tabla</translation>
    </message>
    <message>
        <source>Write Results to a Table</source>
        <translation>Escribir resultados en una tabla</translation>
    </message>
    <message>
        <source>The model computes where this table is, so there is no preview.</source>
        <translation>El modelo calcula dónde está esta tabla, así que no hay vista previa.</translation>
    </message>
    <message>
        <source>What goes into the model</source>
        <translation>Lo que se añade al modelo</translation>
    </message>
    <message>
        <source>What goes into the model will be shown here.</source>
        <translation>Aquí se mostrará lo que se añade al modelo.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Tick the results to write.</source>
        <translation>Marque los resultados que quiere escribir.</translation>
    </message>
    <message>
        <source>An .ods spreadsheet can only be read. Write to an .xlsx workbook.</source>
        <translation>Una hoja .ods solo se puede leer. Escriba en un libro .xlsx.</translation>
    </message>
    <message>
        <source>Checking all rows…</source>
        <translation>Comprobando todas las filas…</translation>
    </message>
    <message>
        <source>The table has no column “%1”. Click that name to change it.</source>
        <translation>La tabla no tiene la columna «%1». Haga clic en ese nombre para cambiarlo.</translation>
    </message>
    <message>
        <source>Each run will add its rows to those that are shown above.</source>
        <translation>Cada ejecución añadirá sus filas a las que se muestran arriba.</translation>
    </message>
    <message>
        <source>Each run will replace the rows that are shown above.</source>
        <translation>Cada ejecución reemplazará las filas que se muestran arriba.</translation>
    </message>
    <message>
        <source>The headings look like members of a set. A parameter with two indexes needs one row per pair: two key columns and a value.</source>
        <translation>Los encabezados parecen miembros de un conjunto. Un parámetro con dos índices necesita una fila por par: dos columnas clave y un valor.</translation>
    </message>
    <message>
        <source>✓ Cells of the matrix checked: %1. They all fit.</source>
        <translation>✓ Celdas de la matriz comprobadas: %1. Todas son válidas.</translation>
    </message>
    <message>
        <source>✓ The names are there, and their values fit.</source>
        <translation>✓ Los nombres están y sus valores son válidos.</translation>
    </message>
    <message>
        <source>✓ Rows checked: %1. They all fit.</source>
        <translation>✓ Filas comprobadas: %1. Todas son válidas.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableView</name>
    <message>
        <source>The cells could not be copied.</source>
        <translation>No se pudieron copiar las celdas.</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation>Orden &amp;ascendente por esta columna</translation>
    </message>
    <message>
        <source>Sort &amp;Descending by This Column</source>
        <translation>Orden &amp;descendente por esta columna</translation>
    </message>
    <message>
        <source>The &amp;Model&apos;s Order</source>
        <translation>Orden del &amp;modelo</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>No se copió nada.</translation>
    </message>
    <message>
        <source>The selection has %1 cells, and the clipboard takes %2.</source>
        <translation>La selección tiene %1 celdas, y el portapapeles admite %2.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableauView</name>
    <message>
        <source>Equations of this step</source>
        <translation>Ecuaciones de este paso</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextCommands</name>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Co&amp;mentar o descomentar</translation>
    </message>
    <message>
        <source>&amp;Duplicate Line or Selection</source>
        <translation>D&amp;uplicar línea o selección</translation>
    </message>
    <message>
        <source>Move Lines Up</source>
        <translation>Subir líneas</translation>
    </message>
    <message>
        <source>Move Lines Down</source>
        <translation>Bajar líneas</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Normal Si&amp;ze</source>
        <translation>Tamaño n&amp;ormal</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextFinder</name>
    <message>
        <source>Find…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>Previous printed match</source>
        <translation>Coincidencia anterior en la salida</translation>
    </message>
    <message>
        <source>Next printed match</source>
        <translation>Coincidencia siguiente en la salida</translation>
    </message>
    <message>
        <source>Previous match (Shift+Enter)</source>
        <translation>Coincidencia anterior (Mayús+Intro)</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>Coincidencia siguiente (Intro)</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>más de %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Sin coincidencias</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Coincidencias: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextPanel</name>
    <message>
        <source>Find in: %1</source>
        <translation>Buscar en: %1</translation>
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
        <translation>El del &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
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
        <translation>Sin cifrar</translation>
    </message>
    <message>
        <source>If the server offers it</source>
        <translation>Si el servidor lo ofrece</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Obligatorio</translation>
    </message>
    <message>
        <source>Verify the certificate</source>
        <translation>Verificar el certificado</translation>
    </message>
    <message>
        <source>Verify the certificate and name</source>
        <translation>Verificar certificado y nombre</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>CA file</source>
        <translation>Archivo de CA</translation>
    </message>
    <message>
        <source>the system’s</source>
        <translation>el del sistema</translation>
    </message>
    <message>
        <source>The certificate of the authority that has signed the server’s.</source>
        <translation>El certificado de la autoridad que firmó el del servidor.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Choose a Certificate</source>
        <translation>Elegir un certificado</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Certificados</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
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
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Ejec&amp;utar</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>E&amp;legir</translation>
    </message>
    <message>
        <source>New &amp;Scenario on This…</source>
        <translation>Nuevo e&amp;scenario sobre este…</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Añadir…</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>¿&amp;Por qué?</translation>
    </message>
    <message>
        <source>%1 could not be read.</source>
        <translation>No se pudo leer %1.</translation>
    </message>
    <message>
        <source>Take off the &amp;Board</source>
        <translation>Quitar del &amp;tablero</translation>
    </message>
    <message>
        <source>Put on the &amp;Board</source>
        <translation>Poner en el &amp;tablero</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nombrar…</translation>
    </message>
    <message>
        <source>&amp;Show Rows</source>
        <translation>&amp;Mostrar filas</translation>
    </message>
    <message>
        <source>&amp;Hide Tables</source>
        <translation>&amp;Ocultar tablas</translation>
    </message>
    <message>
        <source>&amp;Show Tables</source>
        <translation>&amp;Mostrar tablas</translation>
    </message>
    <message>
        <source>Read &amp;into the Model…</source>
        <translation>&amp;Leer en el modelo…</translation>
    </message>
    <message>
        <source>&amp;Write Results Here…</source>
        <translation>Escribir &amp;resultados aquí…</translation>
    </message>
    <message>
        <source>&amp;Open as Text</source>
        <translation>&amp;Abrir como texto</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>&amp;Quitar del proyecto</translation>
    </message>
    <message>
        <source>&amp;Add to Project</source>
        <translation>Añadir al &amp;proyecto</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TreeEntries</name>
    <message>
        <source>Not saved yet</source>
        <translation>Aún sin guardar</translation>
    </message>
    <message>
        <source>Not in the project</source>
        <translation>Fuera del proyecto</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>no existe</translation>
    </message>
    <message>
        <source>in this run</source>
        <translation>en uso</translation>
    </message>
    <message>
        <source>tick to use</source>
        <translation>marque para usar</translation>
    </message>
    <message>
        <source>Double-click to see the rows of %1</source>
        <translation>Haga doble clic para ver las filas de %1</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>No se pudo leer</translation>
    </message>
    <message>
        <source>No tables</source>
        <translation>Sin tablas</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Conexiones</translation>
    </message>
    <message>
        <source>%1
A model uses it as &quot;@%2&quot;</source>
        <translation>%1
Un modelo la usa como &quot;@%2&quot;</translation>
    </message>
    <message>
        <source>Add a connection…</source>
        <translation>Añadir conexión…</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tablero</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Add a report…</source>
        <translation>Añadir un informe…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>era %1</translation>
    </message>
    <message>
        <source>Its model or data have changed since it gave %1. Double-click to run it</source>
        <translation>Su modelo o sus datos han cambiado desde que dio %1. Haga doble clic para ejecutarla</translation>
    </message>
    <message>
        <source>Double-click to run it</source>
        <translation>Haga doble clic para ejecutarla</translation>
    </message>
    <message>
        <source>Add a run…</source>
        <translation>Añadir ejecución…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ViewTile</name>
    <message>
        <source>Fill the window</source>
        <translation>Llenar la ventana</translation>
    </message>
    <message>
        <source>Menu of this view</source>
        <translation>Menú de esta vista</translation>
    </message>
    <message>
        <source>&amp;Edit in the Solution Tab</source>
        <translation>&amp;Editar en la pestaña Solución</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>G&amp;uardar gráfico…</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nombrar…</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>Más a&amp;ncha</translation>
    </message>
    <message>
        <source>N&amp;arrower</source>
        <translation>Más es&amp;trecha</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>Más a&amp;lta</translation>
    </message>
    <message>
        <source>S&amp;horter</source>
        <translation>Más &amp;baja</translation>
    </message>
    <message>
        <source>Move Ea&amp;rlier</source>
        <translation>Mover &amp;antes</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Mover &amp;después</translation>
    </message>
    <message>
        <source>Take &amp;off the Board</source>
        <translation>&amp;Quitar del tablero</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WelcomePage</name>
    <message>
        <source>Open &amp;Example</source>
        <translation>Abrir &amp;ejemplo</translation>
    </message>
    <message>
        <source>Write a linear or integer model, or open a copy of an example, and press Run.</source>
        <translation>Escriba un modelo lineal o entero, o abra una copia de un ejemplo, y pulse Ejecutar.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nuevo modelo</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>Nuevo proyecto…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WhatIfBar</name>
    <message>
        <source>What &amp;If</source>
        <translation>¿&amp;Y si…?</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>Override This C&amp;ell</source>
        <translation>Sustituir esta &amp;celda</translation>
    </message>
    <message>
        <source>&amp;Override…</source>
        <translation>&amp;Sustituir…</translation>
    </message>
    <message>
        <source>Add an Overlay &amp;File…</source>
        <translation>Añadir un &amp;archivo superpuesto…</translation>
    </message>
    <message>
        <source>&amp;Sweep a Parameter…</source>
        <translation>&amp;Barrido de un parámetro…</translation>
    </message>
    <message>
        <source>&amp;Trade Off Two Objectives…</source>
        <translation>Compromiso entre dos &amp;objetivos…</translation>
    </message>
    <message>
        <source>&amp;Go to the Sliders</source>
        <translation>Ir a los &amp;deslizadores</translation>
    </message>
    <message>
        <source>&amp;Keep as a Run Configuration…</source>
        <translation>&amp;Guardar como configuración de ejecución…</translation>
    </message>
    <message>
        <source>&amp;Clear All Overrides</source>
        <translation>Borrar &amp;todas las sustituciones</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>The last %1 of %2 overrides</source>
        <translation>Las últimas %1 de %2 sustituciones</translation>
    </message>
    <message>
        <source>No file or database is written until you press Run.</source>
        <translation>No se escribe ningún archivo ni base de datos hasta que pulse Ejecutar.</translation>
    </message>
    <message>
        <source>The objective is %1 without overrides</source>
        <translation>Objetivo original: %1</translation>
    </message>
    <message>
        <source>The objective has not changed</source>
        <translation>El objetivo no ha cambiado</translation>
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
        <translation>Dejar de buscar</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>Explain &amp;Why</source>
        <translation>Explicar &amp;por qué</translation>
    </message>
    <message>
        <source>Stop E&amp;xplaining</source>
        <translation>Dejar de e&amp;xplicar</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>You stopped the search.</source>
        <translation>Usted detuvo la búsqueda.</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>La búsqueda falló: %1</translation>
    </message>
    <message>
        <source>The data behind it</source>
        <translation>Los datos que lo causan</translation>
    </message>
    <message>
        <source>Overrides these values and solves again. The data stay as they are.</source>
        <translation>Sustituye estos valores y resuelve de nuevo. Los datos quedan como están.</translation>
    </message>
    <message>
        <source>The cause</source>
        <translation>La causa</translation>
    </message>
    <message>
        <source>What would mend it</source>
        <translation>Qué lo corregiría</translation>
    </message>
    <message>
        <source>Why unbounded?</source>
        <translation>¿Por qué no acotado?</translation>
    </message>
    <message>
        <source>Why infeasible?</source>
        <translation>¿Por qué infactible?</translation>
    </message>
    <message>
        <source>Looking for the direction…</source>
        <translation>Buscando la dirección…</translation>
    </message>
    <message>
        <source>Looking for the smallest repair…</source>
        <translation>Buscando la corrección mínima…</translation>
    </message>
    <message>
        <source>Looking for a conflict…</source>
        <translation>Buscando un conflicto…</translation>
    </message>
    <message>
        <source>Narrowing the conflict down. Requirements left: %1</source>
        <translation>Reduciendo el conflicto. Requisitos que quedan: %1</translation>
    </message>
    <message>
        <source>Further changes, which mathprog --explain lists: %1</source>
        <translation>Otros cambios, que mathprog --explain enumera: %1</translation>
    </message>
    <message>
        <source>Nothing was overridden.</source>
        <translation>No se sustituyó nada.</translation>
    </message>
    <message>
        <source>These results are of another model than Run would run.</source>
        <translation>Estos resultados son de un modelo distinto del que se ejecutaría ahora.</translation>
    </message>
    <message>
        <source>Make all of these changes together. They also mend any conflict that is not listed above.</source>
        <translation>Haga todos estos cambios a la vez. También corrigen cualquier conflicto que no figure arriba.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WindowFiller</name>
    <message>
        <source>Fill the Win&amp;dow with This Panel</source>
        <translation>Llena&amp;r la ventana con este panel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WordsView</name>
    <message>
        <source>Explanation of this step</source>
        <translation>Explicación de este paso</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WrittenFiles</name>
    <message>
        <source>Files written by the run</source>
        <translation>Archivos escritos por la ejecución</translation>
    </message>
    <message>
        <source>Files written</source>
        <translation>Archivos escritos</translation>
    </message>
    <message>
        <source>%1 was not opened.</source>
        <translation>No se abrió %1.</translation>
    </message>
    <message>
        <source>The desktop has no program for this kind of file.</source>
        <translation>El escritorio no tiene ningún programa para este tipo de archivo.</translation>
    </message>
    <message>
        <source>It is gone, or cannot be read.</source>
        <translation>Ya no existe, o no se puede leer.</translation>
    </message>
    <message>
        <source>It is not text, and it might be a program. Only workbooks, databases and pictures that are not marked as executable are handed to the desktop.</source>
        <translation>No es texto, y podría ser un programa. Solo se pasan al escritorio los libros, las bases de datos y las imágenes que no estén marcados como ejecutables.</translation>
    </message>
</context>
</TS>
