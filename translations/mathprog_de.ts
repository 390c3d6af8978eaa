<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<extra-origin>Machine-made: translated by a language model, and not reviewed by a person.</extra-origin>
<context>
    <name>Algebra</name>
    <message>
        <source>(%1 more)</source>
        <translation>(%1 weitere)</translation>
    </message>
</context>
<context>
    <name>Destination</name>
    <message>
        <source>Commands, files and names</source>
        <translation>Befehle, Dateien und Namen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>Menü %1</translation>
    </message>
    <message>
        <source>file in %1</source>
        <translation>Datei in %1</translation>
    </message>
    <message>
        <source>not saved yet</source>
        <translation>noch nicht gespeichert</translation>
    </message>
    <message>
        <source>language reference</source>
        <translation>Sprachreferenz</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 in %2, Zeile %3</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>The example could not be copied to %1.</source>
        <translation>Das Beispiel konnte nicht nach %1 kopiert werden.</translation>
    </message>
    <message>
        <source>Linear programs</source>
        <translation>Lineare Programme</translation>
    </message>
    <message>
        <source>Product mix</source>
        <translation>Produktmix</translation>
    </message>
    <message>
        <source>How many tables and chairs should a workshop make? Two variables: start here.</source>
        <translation>Wie viele Tische und Stühle soll eine Werkstatt bauen? Zwei Variablen: der Einstieg.</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Geringste Kosten</translation>
    </message>
    <message>
        <source>The cheapest feed for a goat. Two variables, and a region without end.</source>
        <translation>Das billigste Futter für eine Ziege. Zwei Variablen und ein Bereich ohne Ende.</translation>
    </message>
    <message>
        <source>Three products</source>
        <translation>Drei Produkte</translation>
    </message>
    <message>
        <source>Mugs, bowls and vases share a kiln. The feasible region is a solid.</source>
        <translation>Becher, Schalen und Vasen teilen sich einen Ofen. Der zulässige Bereich ist ein Körper.</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Diätproblem</translation>
    </message>
    <message>
        <source>The cheapest breakfast that meets every need. Sets, parameters and a data section.</source>
        <translation>Das billigste Frühstück, das jeden Bedarf deckt. Mengen, Parameter und Daten.</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>Melt scrap into bronze for a bell, with each element&apos;s share within limits.</source>
        <translation>Aus Schrott wird Glockenbronze, mit Grenzen für den Anteil jedes Elements.</translation>
    </message>
    <message>
        <source>Goal programming</source>
        <translation>Zielprogrammierung</translation>
    </message>
    <message>
        <source>A festival cannot meet all its goals. Miss them by as little as possible.</source>
        <translation>Ein Festival erreicht nicht alle Ziele. Sie sollen möglichst knapp verfehlt werden.</translation>
    </message>
    <message>
        <source>Networks and time</source>
        <translation>Netzwerke und Zeit</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Ship flour from mills to bakeries. One model, with a data file for each week.</source>
        <translation>Mehl von Mühlen zu Bäckereien liefern. Ein Modell, eine Datendatei je Woche.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Zuordnung</translation>
    </message>
    <message>
        <source>Who swims which stroke in the relay? The answer is whole without being asked.</source>
        <translation>Wer schwimmt welche Lage in der Staffel? Die Antwort ist von selbst ganzzahlig.</translation>
    </message>
    <message>
        <source>Maximum flow</source>
        <translation>Maximaler Fluss</translation>
    </message>
    <message>
        <source>How much water can reach the town? The shadow prices mark the bottleneck.</source>
        <translation>Wie viel Wasser erreicht die Stadt? Die Schattenpreise zeigen den Engpass.</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Kürzester Weg</translation>
    </message>
    <message>
        <source>The quickest way for an ambulance. One unit of flow finds the route.</source>
        <translation>Der schnellste Weg für einen Rettungswagen. Eine Flusseinheit findet die Route.</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>Kritischer Pfad</translation>
    </message>
    <message>
        <source>How soon can a cafe open, and which jobs must not slip?</source>
        <translation>Wie bald kann ein Café öffnen, und welche Arbeiten dürfen sich nicht verzögern?</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>Lagerhaltung</translation>
    </message>
    <message>
        <source>Make bicycles early and store them, or pay for overtime in the spring?</source>
        <translation>Fahrräder früh bauen und lagern, oder im Frühjahr Überstunden bezahlen?</translation>
    </message>
    <message>
        <source>Integer programs</source>
        <translation>Ganzzahlige Programme</translation>
    </message>
    <message>
        <source>Branch and bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>Load a ferry with whole vehicles. Two variables, and rounding is not enough.</source>
        <translation>Eine Fähre mit ganzen Fahrzeugen beladen. Zwei Variablen, und Runden genügt nicht.</translation>
    </message>
    <message>
        <source>Knapsack</source>
        <translation>Rucksackproblem</translation>
    </message>
    <message>
        <source>Choose what goes into a delivery van. Binary variables say yes or no.</source>
        <translation>Was kommt in den Lieferwagen? Binärvariablen sagen Ja oder Nein.</translation>
    </message>
    <message>
        <source>Facility location</source>
        <translation>Standortplanung</translation>
    </message>
    <message>
        <source>Which warehouses are worth their rent? Fixed costs against shorter trips.</source>
        <translation>Welche Lager sind ihre Miete wert? Fixkosten gegen kürzere Wege.</translation>
    </message>
    <message>
        <source>Staffing</source>
        <translation>Personalplanung</translation>
    </message>
    <message>
        <source>The fewest nurses who cover a week, five days on and two off. Integer variables.</source>
        <translation>Möglichst wenige Pflegekräfte, je fünf Tage Dienst und zwei frei. Ganzzahlige Variablen.</translation>
    </message>
    <message>
        <source>Scheduling</source>
        <translation>Maschinenbelegung</translation>
    </message>
    <message>
        <source>Four jobs queue for a print shop&apos;s machines. Either-or constraints.</source>
        <translation>Vier Aufträge warten auf die Maschinen einer Druckerei. Entweder-oder-Restriktionen.</translation>
    </message>
    <message>
        <source>Shortest tour</source>
        <translation>Kürzeste Rundreise</translation>
    </message>
    <message>
        <source>A mobile library visits seven villages, in one loop and not several.</source>
        <translation>Ein Bücherbus besucht sieben Dörfer, in einer Runde und nicht in mehreren.</translation>
    </message>
    <message>
        <source>Data from tables</source>
        <translation>Daten aus Tabellen</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV-Dateien</translation>
    </message>
    <message>
        <source>A coffee roaster reads its range from one CSV file and writes its plan to another.</source>
        <translation>Eine Rösterei liest ihr Sortiment aus einer CSV-Datei und schreibt ihren Plan in eine zweite.</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>SQLite-Datenbank</translation>
    </message>
    <message>
        <source>Fruit growers query their orders with SQL, and store the plan beside them.</source>
        <translation>Obstbauern fragen ihre Aufträge mit SQL ab und speichern den Plan daneben.</translation>
    </message>
    <message>
        <source>Scripts with many solves</source>
        <translation>Skripte, die oft lösen</translation>
    </message>
    <message>
        <source>Column generation</source>
        <translation>Spaltengenerierung</translation>
    </message>
    <message>
        <source>Cut paper rolls with few offcuts. A second problem invents the patterns.</source>
        <translation>Papierrollen mit wenig Verschnitt schneiden. Ein zweites Problem erfindet die Muster.</translation>
    </message>
    <message>
        <source>Subtour elimination</source>
        <translation>Kurzzyklen verbieten</translation>
    </message>
    <message>
        <source>A courier&apos;s round trip. Each solve forbids the short loops of the one before.</source>
        <translation>Die Rundreise eines Kuriers. Jede Lösung verbietet die Kurzzyklen der vorigen.</translation>
    </message>
    <message>
        <source>Benders&apos; method</source>
        <translation>Benders-Verfahren</translation>
    </message>
    <message>
        <source>Choose depots in one problem, and price the deliveries in another.</source>
        <translation>Ein Problem wählt die Depots, ein anderes bewertet die Lieferungen.</translation>
    </message>
    <message>
        <source>Rolling horizon</source>
        <translation>Rollierende Planung</translation>
    </message>
    <message>
        <source>Plan a reservoir a few months ahead, carry out the first, and plan again.</source>
        <translation>Einen Stausee einige Monate vorausplanen, den ersten umsetzen und neu planen.</translation>
    </message>
    <message>
        <source>Special cases</source>
        <translation>Sonderfälle</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
    </message>
    <message>
        <source>A caterer has promised too much. Find the constraints that conflict.</source>
        <translation>Ein Partyservice hat zu viel versprochen. Welche Restriktionen widersprechen sich?</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Keine Grenze</translation>
    </message>
    <message>
        <source>A cider farm&apos;s profit is unbounded, because a constraint is missing.</source>
        <translation>Der Gewinn einer Mosterei ist unbeschränkt, weil eine Restriktion fehlt.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Entartung</translation>
    </message>
    <message>
        <source>Three lines meet in a bakery&apos;s best corner, and shadow prices turn one-sided.</source>
        <translation>Drei Geraden treffen sich in der besten Ecke einer Bäckerei: einseitige Schattenpreise.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Kreisen</translation>
    </message>
    <message>
        <source>Beale&apos;s example sends the textbook simplex method round in a circle.</source>
        <translation>Beales Beispiel schickt das Simplexverfahren aus dem Lehrbuch im Kreis herum.</translation>
    </message>
    <message>
        <source>Sudoku</source>
        <translation>Sudoku</translation>
    </message>
    <message>
        <source>A puzzle as 729 binary variables, with rules but no objective.</source>
        <translation>Ein Rätsel aus 729 Binärvariablen, mit Regeln, aber ohne Zielfunktion.</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 could not be exported.</source>
        <translation>%1 konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>The name must end in one of these: %1</source>
        <translation>Der Name muss eine dieser Endungen haben: %1</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>In Ordner exportieren</translation>
    </message>
    <message>
        <source>%1 has .%2 files already. Replace those that are named after a variable or a constraint?</source>
        <translation>%1 enthält bereits .%2-Dateien. Diejenigen ersetzen, die nach einer Variablen oder Restriktion benannt sind?</translation>
    </message>
</context>
<context>
    <name>GoalForm</name>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Number of solutions</source>
        <translation>Anzahl der Lösungen</translation>
    </message>
    <message>
        <source>Next Best Solutions</source>
        <translation>Nächstbeste Lösungen</translation>
    </message>
    <message>
        <source>The list starts with the optimum. Any two solutions in it differ in at least one integer or binary variable.</source>
        <translation>Die Liste beginnt mit dem Optimum. Je zwei Lösungen darin unterscheiden sich in mindestens einer ganzzahligen oder binären Variablen.</translation>
    </message>
</context>
<context>
    <name>HandInWriter</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Mathematics</source>
        <translation>Mathematik</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>Numbers of the assignment: %1</source>
        <translation>Zahlen der Aufgabe: %1</translation>
    </message>
    <message>
        <source>Solved with these values in place of the data: %1</source>
        <translation>Gelöst mit diesen Werten anstelle der Daten: %1</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 lines.</source>
        <translation>Dies sind die ersten %1 von %2 Zeilen.</translation>
    </message>
    <message>
        <source>A feasible solution was found.</source>
        <translation>Eine zulässige Lösung wurde gefunden.</translation>
    </message>
    <message>
        <source>Optimal: %1 = %2</source>
        <translation>Optimal: %1 = %2</translation>
    </message>
    <message>
        <source>Not proved optimal: %1 = %2</source>
        <translation>Nicht als optimal bewiesen: %1 = %2</translation>
    </message>
    <message>
        <source>The model is infeasible.</source>
        <translation>Das Modell ist unzulässig.</translation>
    </message>
    <message>
        <source>The model is unbounded.</source>
        <translation>Das Modell ist unbeschränkt.</translation>
    </message>
    <message>
        <source>The model was not solved.</source>
        <translation>Das Modell wurde nicht gelöst.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Variables that are 0 are left out.</source>
        <translation>Variablen mit dem Wert 0 sind weggelassen.</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restriktion</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Linke Seite</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Schlupf</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>There are no ranges for this solution, or the model is too large for them.</source>
        <translation>Für diese Lösung gibt es keine Bereiche, oder das Modell ist dafür zu groß.</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Schattenpreis</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Holds from</source>
        <translation>Gilt von</translation>
    </message>
    <message>
        <source>Holds to</source>
        <translation>Gilt bis</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Reduzierte Kosten</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>The table ends after %1 rows.</source>
        <translation>Die Tabelle endet nach %1 Zeilen.</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>the %1 largest</source>
        <translation>die %1 größten</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>Filter: %1</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>present</source>
        <translation>vorhanden</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>plus</source>
        <translation>plus</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obere Schranke</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The run displayed too much to keep it all; these are the first members.</source>
        <translation>Der Lauf hat zu viel ausgegeben, um alles zu behalten; dies sind die ersten Einträge.</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Subscript %1</source>
        <translation>Index %1</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>in Basis</translation>
    </message>
    <message>
        <source>at lower</source>
        <translation>an Untergrenze</translation>
    </message>
    <message>
        <source>at upper</source>
        <translation>an Obergrenze</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>stetig</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>binär</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>ganzzahlig</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Linke Seite</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Schlupf</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>Schattenpreis</translation>
    </message>
    <message>
        <source>Reduced cost</source>
        <translation>Reduzierte Kosten</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restriktion</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>(%1 more)</source>
        <translation>(%1 weitere)</translation>
    </message>
    <message>
        <source>there are no values for %1</source>
        <translation>für %1 gibt es keine Werte</translation>
    </message>
    <message>
        <source>%1: the chart has the first %2 of %3</source>
        <translation>%1: Das Diagramm zeigt die ersten %2 von %3</translation>
    </message>
    <message>
        <source>%1: the chart has the %2 largest of %3</source>
        <translation>%1: Das Diagramm zeigt die %2 größten von %3</translation>
    </message>
    <message>
        <source>%1: %2 of %3 are zero throughout</source>
        <translation>%1: %2 von %3 sind durchweg null</translation>
    </message>
    <message>
        <source>%1 others</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Cells without a finite number, which are not drawn: %1</source>
        <translation>Zellen ohne endliche Zahl, die nicht gezeichnet werden: %1</translation>
    </message>
    <message>
        <source>Objective of each solve</source>
        <translation>Zielfunktionswert jedes Lösungslaufs</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>Solve number</source>
        <translation>Lösungslauf</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Generieren</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Ausgeben</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>Phase 1</source>
        <translation>Phase 1</translation>
    </message>
    <message>
        <source>Phase 2</source>
        <translation>Phase 2</translation>
    </message>
    <message>
        <source>Dual phase 1</source>
        <translation>Duale Phase 1</translation>
    </message>
    <message>
        <source>Dual phase 2</source>
        <translation>Duale Phase 2</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Innere Punkte</translation>
    </message>
    <message>
        <source>Branch-and-bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteration</translation>
    </message>
    <message>
        <source>Finished nodes</source>
        <translation>Erledigte Knoten</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Best solution</source>
        <translation>Beste Lösung</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Beste Schranke</translation>
    </message>
    <message>
        <source>New solution</source>
        <translation>Neue Lösung</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Lücke (%)</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Open nodes</source>
        <translation>Offene Knoten</translation>
    </message>
    <message>
        <source>log infeasibility</source>
        <translation>log Unzulässigkeit</translation>
    </message>
    <message>
        <source>Infeasibility</source>
        <translation>Unzulässigkeit</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Final value</source>
        <translation>Endwert</translation>
    </message>
    <message>
        <source>Limit (RHS)</source>
        <translation>Grenze (RS)</translation>
    </message>
    <message>
        <source>Objective coefficient</source>
        <translation>Zielkoeffizient</translation>
    </message>
    <message>
        <source>Allowable increase</source>
        <translation>Zul. Zunahme</translation>
    </message>
    <message>
        <source>Allowable decrease</source>
        <translation>Zul. Abnahme</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Integers fixed: every variable is integer, so none can move and all prices are 0. To see what a limit is worth, override or sweep it.</source>
        <translation>Ganzzahlige fixiert: Alle Variablen sind ganzzahlig, also kann sich keine ändern, und alle Preise sind 0. Was eine Grenze wert ist, zeigt eine Überschreibung oder eine Parameterstudie.</translation>
    </message>
    <message>
        <source>Integers fixed: these figures hold only while each integer variable keeps its value in this solution.</source>
        <translation>Ganzzahlige fixiert: Diese Zahlen gelten nur, solange jede ganzzahlige Variable ihren Wert aus dieser Lösung behält.</translation>
    </message>
    <message>
        <source>These figures are those of an optimal corner, whose values differ from the solver&apos;s.</source>
        <translation>Diese Zahlen gehören zu einer optimalen Ecke, deren Werte von denen des Solvers abweichen.</translation>
    </message>
    <message>
        <source>The solution is degenerate (%1): a price may hold in one direction only, and a range may be too narrow.</source>
        <translation>Die Lösung ist entartet (%1): Ein Preis gilt womöglich nur in eine Richtung, und ein Bereich kann zu eng sein.</translation>
    </message>
    <message>
        <source>Other solutions may be just as good: leaving a bound costs nothing (%1).</source>
        <translation>Andere Lösungen können ebenso gut sein: Das Verlassen einer Schranke kostet nichts (%1).</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Bester Wert</translation>
    </message>
    <message>
        <source>Held to</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Nicht gelöst</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Worse by</source>
        <translation>Schlechter um</translation>
    </message>
    <message>
        <source>Changes from the best</source>
        <translation>Änderungen gegenüber der besten</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>from solution %1 on, better ones may be missing</source>
        <translation>ab Lösung %1 können bessere fehlen</translation>
    </message>
    <message>
        <source>there are no more solutions that differ in an integer variable</source>
        <translation>es gibt keine weiteren Lösungen, die sich in einer ganzzahligen Variablen unterscheiden</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Unzulässig</translation>
    </message>
    <message>
        <source>Unbounded</source>
        <translation>Unbeschränkt</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>das Modell hat keine Variable, keine Restriktion und keinen Parameter &apos;%1&apos;; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no variable, constraint or parameter &apos;%1&apos;</source>
        <translation>das Modell hat keine Variable, keine Restriktion und keinen Parameter &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no trade-off, because %1 has no best value: %2</source>
        <translation>es gibt keine Abwägung, weil %1 keinen besten Wert hat: %2</translation>
    </message>
    <message>
        <source>each side of a trade-off must name one objective, with its subscripts if it has any</source>
        <translation>jede Seite einer Abwägung muss eine Zielfunktion nennen, gegebenenfalls mit ihren Indizes</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>an overlay file has no value to sweep</source>
        <translation>eine Overlay-Datei hat keinen Wert für eine Parameterstudie</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name two objectives, as in cost,co2 or cost,co2:21</source>
        <translation>&apos;%1&apos; nennt nicht zwei Zielfunktionen wie in cost,co2 oder cost,co2:21</translation>
    </message>
    <message>
        <source>a sweep takes one parameter, two parameters, or a trade-off</source>
        <translation>eine Parameterstudie nimmt einen Parameter, zwei Parameter oder eine Abwägung</translation>
    </message>
    <message>
        <source>%1 cannot be swept against itself</source>
        <translation>%1 kann nicht gegen sich selbst variiert werden</translation>
    </message>
    <message>
        <source>a trade-off needs two different objectives</source>
        <translation>eine Abwägung braucht zwei verschiedene Zielfunktionen</translation>
    </message>
    <message>
        <source>a trade-off has from 2 to %1 points</source>
        <translation>eine Abwägung hat 2 bis %1 Punkte</translation>
    </message>
    <message>
        <source>those ranges have %1 pairs of values, and the most is %2; take longer steps</source>
        <translation>diese Bereiche haben %1 Wertepaare, erlaubt sind höchstens %2; nehmen Sie größere Schritte</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 in Abhängigkeit von %2</translation>
    </message>
    <message>
        <source>%1 of %2 values of %3 are drawn.</source>
        <translation>%1 von %2 Werten von %3 sind gezeichnet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no member that has a number</source>
        <translation>&apos;%1&apos; nennt keinen Eintrag, der eine Zahl hat</translation>
    </message>
    <message>
        <source>%1 of %2 members are drawn: those that move most, and then the largest.</source>
        <translation>%1 von %2 Einträgen sind gezeichnet: die sich am meisten ändern, dann die größten.</translation>
    </message>
    <message>
        <source>the axis takes one member, such as %1, and &apos;%2&apos; names %3</source>
        <translation>die Achse nimmt einen Eintrag wie %1, und &apos;%2&apos; nennt %3</translation>
    </message>
    <message>
        <source>Runs without a solution: %1 of %2.</source>
        <translation>Läufe ohne Lösung: %1 von %2.</translation>
    </message>
    <message>
        <source>Solutions that are not proven optimal: %1.</source>
        <translation>Lösungen, die nicht als optimal bewiesen sind: %1.</translation>
    </message>
    <message>
        <source>Runs that are done: %1 of %2.</source>
        <translation>Fertige Läufe: %1 von %2.</translation>
    </message>
    <message>
        <source>One solution is the best for both objectives.</source>
        <translation>Eine Lösung ist für beide Zielfunktionen die beste.</translation>
    </message>
    <message>
        <source>With integer variables, there may be no solutions on the line between two points.</source>
        <translation>Mit ganzzahligen Variablen liegen auf der Linie zwischen zwei Punkten vielleicht keine Lösungen.</translation>
    </message>
    <message>
        <source>the values of that range would need more than 15 digits</source>
        <translation>die Werte dieses Bereichs bräuchten mehr als 15 Stellen</translation>
    </message>
    <message>
        <source>the step of a range cannot be 0</source>
        <translation>die Schrittweite eines Bereichs darf nicht 0 sein</translation>
    </message>
    <message>
        <source>a step of %1 does not lead from %2 to %3</source>
        <translation>die Schrittweite %1 führt nicht von %2 nach %3</translation>
    </message>
    <message>
        <source>that range has %1 values, and the most is %2; take a longer step</source>
        <translation>dieser Bereich hat %1 Werte, erlaubt sind höchstens %2; wählen Sie eine größere Schrittweite</translation>
    </message>
    <message>
        <source>a range needs three numbers, and &apos;%1&apos; is not one</source>
        <translation>ein Bereich braucht drei Zahlen, und &apos;%1&apos; ist keine</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form FROM:TO:STEP, as in 0:100:5</source>
        <translation>&apos;%1&apos; hat nicht die Form VON:BIS:SCHRITT wie in 0:100:5</translation>
    </message>
    <message>
        <source>This requirement can never hold.</source>
        <translation>Diese Forderung ist nie erfüllbar.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. The search did not finish, so some of them may play no part.</source>
        <translation>Diese %1 Forderungen sind nicht zugleich erfüllbar. Die Suche blieb unvollendet, daher spielen manche vielleicht keine Rolle.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together in whole numbers. Without any one of them, the others can.</source>
        <translation>Diese %1 Forderungen sind in ganzen Zahlen nicht zugleich erfüllbar. Fällt eine beliebige weg, sind es die übrigen.</translation>
    </message>
    <message>
        <source>These %1 requirements cannot hold together. Without any one of them, the others can.</source>
        <translation>Diese %1 Forderungen sind nicht zugleich erfüllbar. Fällt eine beliebige weg, sind es die übrigen.</translation>
    </message>
    <message>
        <source>%1 is integer</source>
        <translation>%1 ist ganzzahlig</translation>
    </message>
    <message>
        <source>No conflict was found: the problem is feasible, or misses by no more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>Es wurde kein Konflikt gefunden: Das Problem ist zulässig oder scheitert nur an Rundungsfehlern. Suchen Sie nach sehr großen oder sehr kleinen Koeffizienten.</translation>
    </message>
    <message>
        <source>%1 by an override</source>
        <translation>%1 durch eine Überschreibung</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>%1 by the default in %2, line %3</source>
        <translation>%1 durch den Standardwert in %2, Zeile %3</translation>
    </message>
    <message>
        <source>%1 in %2, line %3</source>
        <translation>%1 in %2, Zeile %3</translation>
    </message>
    <message>
        <source>%1 (one of %2)</source>
        <translation>%1 (einer von %2)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The data behind it: %1, against %2.</source>
        <translation>Die Daten dahinter: %1, gegen %2.</translation>
    </message>
    <message>
        <source>The data behind it: %1.</source>
        <translation>Die Daten dahinter: %1.</translation>
    </message>
    <message>
        <source>Definitions and sign bounds: %1</source>
        <translation>Definitionen und Vorzeichenschranken: %1</translation>
    </message>
    <message>
        <source>A repair in the data:</source>
        <translation>Eine Korrektur in den Daten:</translation>
    </message>
    <message>
        <source>Raise %1 from %2 to %3.</source>
        <translation>Erhöhen Sie %1 von %2 auf %3.</translation>
    </message>
    <message>
        <source>Lower %1 from %2 to %3.</source>
        <translation>Senken Sie %1 von %2 auf %3.</translation>
    </message>
    <message>
        <source>No repair was found in the time allowed.</source>
        <translation>In der verfügbaren Zeit wurde keine Korrektur gefunden.</translation>
    </message>
    <message>
        <source>The smallest repair of the whole model:</source>
        <translation>Die kleinste Korrektur des ganzen Modells:</translation>
    </message>
    <message>
        <source>A repair of the whole model, though a smaller one may exist:</source>
        <translation>Eine Korrektur des ganzen Modells, vielleicht nicht die kleinste:</translation>
    </message>
    <message>
        <source>Raise %1 by %2, from %3 to %4.</source>
        <translation>Erhöhen Sie %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>Lower %1 by %2, from %3 to %4.</source>
        <translation>Senken Sie %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>Raise the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Erhöhen Sie den festen Wert von %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>Lower the fixed value of %1 by %2, from %3 to %4.</source>
        <translation>Senken Sie den festen Wert von %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>Raise the upper bound of %1 by %2, from %3 to %4.</source>
        <translation>Erhöhen Sie die obere Schranke von %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>Reduce the lower bound of %1 by %2, from %3 to %4.</source>
        <translation>Senken Sie die untere Schranke von %1 um %2, von %3 auf %4.</translation>
    </message>
    <message>
        <source>No direction was found in which the objective improves by more than rounding errors. Look for very large or very small coefficients.</source>
        <translation>Es wurde keine Richtung gefunden, in der sich die Zielfunktion um mehr als Rundungsfehler verbessert. Suchen Sie nach sehr großen oder sehr kleinen Koeffizienten.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 rises by %2.</source>
        <translation>Von jeder Lösung aus lässt sich dieser Schritt endlos wiederholen. Keine Restriktion hält ihn auf, und jedes Mal steigt %1 um %2.</translation>
    </message>
    <message>
        <source>From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 falls by %2.</source>
        <translation>Von jeder Lösung aus lässt sich dieser Schritt endlos wiederholen. Keine Restriktion hält ihn auf, und jedes Mal sinkt %1 um %2.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>die Zielfunktion</translation>
    </message>
    <message>
        <source>rises by %1, and has no upper bound</source>
        <translation>steigt um %1 und hat keine obere Schranke</translation>
    </message>
    <message>
        <source>falls by %1, and has no lower bound</source>
        <translation>sinkt um %1 und hat keine untere Schranke</translation>
    </message>
    <message>
        <source>A variable can be negative unless it is declared &apos;&gt;= 0&apos;. Add that bound, or a constraint that limits this step.</source>
        <translation>Eine Variable kann negativ werden, wenn sie nicht mit &apos;&gt;= 0&apos; deklariert ist. Ergänzen Sie diese Schranke oder eine Restriktion, die diesen Schritt begrenzt.</translation>
    </message>
    <message>
        <source>Add an upper bound or a constraint that limits this step, and check the direction of the objective and of each inequality.</source>
        <translation>Ergänzen Sie eine obere Schranke oder eine Restriktion, die diesen Schritt begrenzt, und prüfen Sie die Richtung der Zielfunktion und jeder Ungleichung.</translation>
    </message>
    <message>
        <source>row %1, column %2 holds &apos;%3&apos;, which is not a number</source>
        <translation>in Zeile %1, Spalte %2 steht &apos;%3&apos;, und das ist keine Zahl</translation>
    </message>
    <message>
        <source>row %1, column %2 is empty, but needs a label</source>
        <translation>in Zeile %1, Spalte %2 fehlt die Beschriftung</translation>
    </message>
    <message>
        <source>%1, by the headings</source>
        <translation>%1, nach den Überschriften</translation>
    </message>
    <message>
        <source>%1, as a table</source>
        <translation>%1, als Tabelle</translation>
    </message>
    <message>
        <source>%1, as a list</source>
        <translation>%1, als Liste</translation>
    </message>
    <message>
        <source>%1, from a row</source>
        <translation>%1, aus einer Zeile</translation>
    </message>
    <message>
        <source>the elements of %1</source>
        <translation>die Elemente von %1</translation>
    </message>
    <message>
        <source>a new name</source>
        <translation>einen neuen Namen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a reserved word; choose another name</source>
        <translation>&apos;%1&apos; ist ein reserviertes Wort; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>a name has only letters, digits and &apos;_&apos;, and does not start with a digit</source>
        <translation>ein Name besteht nur aus Buchstaben, Ziffern und &apos;_&apos; und beginnt nicht mit einer Ziffer</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is also the heading of this table&apos;s key; write &apos;%1 &lt;- [%1]&apos; first</source>
        <translation>&apos;%1&apos; ist auch die Überschrift des Schlüssels dieser Tabelle; schreiben Sie zuerst &apos;%1 &lt;- [%1]&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared</source>
        <translation>&apos;%1&apos; ist bereits deklariert</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use here</source>
        <translation>der Name &apos;%1&apos; ist hier bereits vergeben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change the meaning of the model; choose another name</source>
        <translation>&apos;%1&apos; würde die Bedeutung des Modells ändern; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no ordinary file, so only a run reads it</source>
        <translation>&apos;%1&apos; ist keine gewöhnliche Datei, deshalb liest sie nur ein Lauf</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared but never used</source>
        <translation>&apos;%1&apos; ist deklariert, wird aber nie verwendet</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a parameter in AMPL, but is only a check in MathProg; write &apos;:=&apos;</source>
        <translation>&apos;=&apos; definiert in AMPL einen Parameter, ist in MathProg aber nur eine Prüfung; schreiben Sie &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ignored: only the first objective is optimised</source>
        <translation>&apos;%1&apos; wird ignoriert: Nur die erste Zielfunktion wird optimiert</translation>
    </message>
    <message>
        <source>the first is &apos;%1&apos;</source>
        <translation>die erste ist &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to optimise one after the other, solve by priorities</source>
        <translation>um eine nach der anderen zu optimieren, lösen Sie nach Prioritäten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; never uses the index &apos;%2&apos;, so it repeats the same row for each &apos;%2&apos;</source>
        <translation>&apos;%1&apos; verwendet den Index &apos;%2&apos; nicht und wiederholt daher für jedes &apos;%2&apos; dieselbe Zeile</translation>
    </message>
    <message>
        <source>this sum never uses the index &apos;%1&apos;, so it repeats the same term for each &apos;%1&apos;</source>
        <translation>diese Summe verwendet den Index &apos;%1&apos; nicht und wiederholt daher für jedes &apos;%1&apos; denselben Term</translation>
    </message>
    <message>
        <source>these subscripts seem to be in the wrong order; did you mean &apos;%1[%2]&apos;?</source>
        <translation>diese Indizes scheinen vertauscht zu sein; meinten Sie &apos;%1[%2]&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared over %2</source>
        <translation>&apos;%1&apos; ist über %2 deklariert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither has &apos;%2&apos;</source>
        <translation>&apos;%1&apos; hat keine Daten, ebenso wenig &apos;%2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data, and neither have %2 more declarations</source>
        <translation>&apos;%1&apos; hat keine Daten, ebenso wenig %2 weitere Deklarationen</translation>
    </message>
    <message>
        <source>attach a data file to the run, or write the data below a line &apos;data;&apos;</source>
        <translation>nehmen Sie eine Datendatei in den Lauf auf, oder schreiben Sie die Daten unter eine Zeile &apos;data;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no data</source>
        <translation>&apos;%1&apos; hat keine Daten</translation>
    </message>
    <message>
        <source>give it values in the data, or declare a default</source>
        <translation>geben Sie die Werte in den Daten an, oder deklarieren Sie einen Standardwert</translation>
    </message>
    <message>
        <source>a file that is included within a data statement can hold only data</source>
        <translation>eine Datei, die in einer Datenanweisung eingebunden wird, darf nur Daten enthalten</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this data block</source>
        <translation>am Ende dieses Datenblocks fehlt &apos;;&apos;</translation>
    </message>
    <message>
        <source>this &apos;;&apos; stands in quotes, so it does not end the block</source>
        <translation>dieses &apos;;&apos; steht in Anführungszeichen und beendet den Block daher nicht</translation>
    </message>
    <message>
        <source>a spreadsheet adds such quotes when it saves text; remove them</source>
        <translation>solche Anführungszeichen fügt eine Tabellenkalkulation beim Speichern als Text hinzu; entfernen Sie sie</translation>
    </message>
    <message>
        <source>is &apos;;&apos; missing here? The next line is read as more data of this block</source>
        <translation>fehlt hier &apos;;&apos;? Die nächste Zeile wird als Fortsetzung dieses Blocks gelesen</translation>
    </message>
    <message>
        <source>a comma separates two items; a decimal fraction is written with a point</source>
        <translation>ein Komma trennt zwei Angaben; Dezimalzahlen werden mit Punkt geschrieben</translation>
    </message>
    <message>
        <source>&apos;set&apos; or &apos;param&apos;</source>
        <translation>&apos;set&apos; oder &apos;param&apos;</translation>
    </message>
    <message>
        <source>this is AMPL; MathProg&apos;s data section gives only sets and parameters</source>
        <translation>das ist AMPL; der Datenabschnitt von MathProg enthält nur Mengen und Parameter</translation>
    </message>
    <message>
        <source>statements belong in the model, above &apos;data;&apos;</source>
        <translation>Anweisungen gehören ins Modell, vor &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a number or a symbol</source>
        <translation>eine Zahl oder ein Symbol</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 item</source>
        <translation>der Datensatz, der mit %1 beginnt, hat %2 Angabe zu wenig</translation>
    </message>
    <message>
        <source>the record that starts with %1 lacks %2 items</source>
        <translation>der Datensatz, der mit %1 beginnt, hat %2 Angaben zu wenig</translation>
    </message>
    <message>
        <source>the cells of a table are separated by spaces, not commas</source>
        <translation>die Zellen einer Tabelle werden durch Leerzeichen getrennt, nicht durch Kommas</translation>
    </message>
    <message>
        <source>an item may also be missing, or one too many, earlier in this block</source>
        <translation>vielleicht fehlt auch weiter oben in diesem Block eine Angabe, oder es steht eine zu viel da</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared in the model</source>
        <translation>&apos;%1&apos; ist im Modell nicht deklariert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; ist nicht deklariert; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no data</source>
        <translation>&apos;%1&apos; wird im Modell berechnet und nimmt daher keine Daten an</translation>
    </message>
    <message>
        <source>to let data give this value, declare it with &apos;default&apos;</source>
        <translation>damit Daten diesen Wert angeben können, deklarieren Sie ihn mit &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here</source>
        <translation>&apos;%1&apos; ist hier deklariert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a set</source>
        <translation>&apos;%1&apos; ist keine Menge</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a parameter</source>
        <translation>&apos;%1&apos; ist kein Parameter</translation>
    </message>
    <message>
        <source>to let data override this value, write &apos;default&apos; instead of &apos;:=&apos;</source>
        <translation>damit Daten diesen Wert ersetzen können, schreiben Sie &apos;default&apos; statt &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;,&apos; or &apos;%1&apos;</source>
        <translation>&apos;,&apos; oder &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this has %1 component, but &apos;%2&apos; needs %3</source>
        <translation>das hat %1 Komponente, aber &apos;%2&apos; braucht %3</translation>
    </message>
    <message>
        <source>this has %1 components, but &apos;%2&apos; needs %3</source>
        <translation>das hat %1 Komponenten, aber &apos;%2&apos; braucht %3</translation>
    </message>
    <message>
        <source>for a set of such tuples, declare it with &apos;dimen %1&apos;</source>
        <translation>eine Menge solcher Tupel deklarieren Sie mit &apos;dimen %1&apos;</translation>
    </message>
    <message>
        <source>in the data of a parameter, &apos;(&apos; can only start &apos;(tr)&apos;</source>
        <translation>in den Daten eines Parameters kann &apos;(&apos; nur &apos;(tr)&apos; einleiten</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in [a,b] 5, or stand bare: a b 5</source>
        <translation>Indizes stehen in eckigen Klammern wie in [a,b] 5 oder ohne Klammern: a b 5</translation>
    </message>
    <message>
        <source>each row of a table&apos;s heading needs as many names as the first, which has %1</source>
        <translation>jede Zeile eines Tabellenkopfs braucht so viele Namen wie die erste, also %1</translation>
    </message>
    <message>
        <source>column names separated by spaces, and then &apos;:=&apos;</source>
        <translation>Spaltennamen, durch Leerzeichen getrennt, und dann &apos;:=&apos;</translation>
    </message>
    <message>
        <source>the heading of this table gives %1 of the subscripts, but there is room for %2</source>
        <translation>der Kopf dieser Tabelle gibt %1 der Indizes an, Platz ist aber für %2</translation>
    </message>
    <message>
        <source>a table gives two subscripts, row and column, but %1 are open here</source>
        <translation>eine Tabelle liefert zwei Indizes, Zeile und Spalte, offen sind hier aber %1</translation>
    </message>
    <message>
        <source>fix the others with a slice before the table, such as [a,*,*]</source>
        <translation>legen Sie die übrigen mit einem Schnitt vor der Tabelle fest, etwa [a,*,*]</translation>
    </message>
    <message>
        <source>a plain list starts with &apos;:=&apos;, not with &apos;:&apos;</source>
        <translation>eine einfache Liste beginnt mit &apos;:=&apos;, nicht mit &apos;:&apos;</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells</source>
        <translation>diese Zeile hat %1 ihrer %2 Zellen</translation>
    </message>
    <message>
        <source>this row has %1 of its %2 cells; write &apos;.&apos; for a cell without a value</source>
        <translation>diese Zeile hat %1 ihrer %2 Zellen; schreiben Sie &apos;.&apos; für eine Zelle ohne Wert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data; all its values go in one block</source>
        <translation>&apos;%1&apos; hat bereits Daten; alle Werte gehören in einen einzigen Block</translation>
    </message>
    <message>
        <source>it is first given here</source>
        <translation>die erste Angabe steht hier</translation>
    </message>
    <message>
        <source>as in glpsol, the model ends at &apos;data&apos; because the run has a data file; the rest of this file is ignored</source>
        <translation>wie in glpsol endet das Modell bei &apos;data&apos;, weil der Lauf eine Datendatei hat; der Rest dieser Datei wird ignoriert</translation>
    </message>
    <message>
        <source>this data section is ignored, because the run has a data file</source>
        <translation>dieser Datenabschnitt wird ignoriert, weil der Lauf eine Datendatei hat</translation>
    </message>
    <message>
        <source>a &apos;;&apos; that ends no statement</source>
        <translation>ein &apos;;&apos;, das keine Anweisung beendet</translation>
    </message>
    <message>
        <source>the override of %1 names %2, which no member has</source>
        <translation>die Überschreibung von %1 nennt %2, das in keinem Eintrag vorkommt</translation>
    </message>
    <message>
        <source>did you mean &apos;%1&apos;?</source>
        <translation>meinten Sie &apos;%1&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name such as budget or cost[Arles,&apos;Le Mans&apos;]</source>
        <translation>&apos;%1&apos; ist kein Name wie budget oder cost[Arles,&apos;Le Mans&apos;]</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>&apos;%1&apos; hat nicht die Form NAME=WERT oder NAME[a,b]=WERT</translation>
    </message>
    <message>
        <source>%1 already has a value</source>
        <translation>%1 hat bereits einen Wert</translation>
    </message>
    <message>
        <source>%1 is already in the set %2</source>
        <translation>%1 ist bereits in der Menge %2 enthalten</translation>
    </message>
    <message>
        <source>data are plain values, so this is a symbol and not a range; list the elements, or define the set in the model with &apos;:=&apos;</source>
        <translation>Daten sind reine Werte, daher ist dies ein Symbol und kein Bereich; zählen Sie die Elemente auf, oder definieren Sie die Menge im Modell mit &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is computed from the solution</source>
        <translation>&apos;%1&apos; kann nicht überschrieben werden, weil es aus der Lösung berechnet wird</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed in the model, so it takes no default</source>
        <translation>&apos;%1&apos; wird im Modell berechnet und nimmt daher keinen Standardwert an</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a default in the model</source>
        <translation>&apos;%1&apos; hat im Modell bereits einen Standardwert</translation>
    </message>
    <message>
        <source>a default of Infinity from the data, once a member needs it</source>
        <translation>Infinity als Standardwert aus den Daten, sobald er gebraucht wird</translation>
    </message>
    <message>
        <source>Infinity in the data</source>
        <translation>Infinity in den Daten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a number here, not %2</source>
        <translation>&apos;%1&apos; braucht hier eine Zahl, nicht %2</translation>
    </message>
    <message>
        <source>in quotes it is a string; leave them out</source>
        <translation>in Anführungszeichen ist es eine Zeichenkette; lassen Sie sie weg</translation>
    </message>
    <message>
        <source>a sign must touch its number</source>
        <translation>ein Vorzeichen muss direkt vor seiner Zahl stehen</translation>
    </message>
    <message>
        <source>&apos;.&apos; means &quot;no value&quot; only in a table; in a list, leave the whole record out</source>
        <translation>&apos;.&apos; bedeutet nur in einer Tabelle &quot;kein Wert&quot;; lassen Sie in einer Liste den ganzen Datensatz weg</translation>
    </message>
    <message>
        <source>an item may be missing before it; a parameter that holds text is declared &apos;symbolic&apos;</source>
        <translation>vielleicht fehlt davor eine Angabe; ein Parameter, der Text enthält, wird als &apos;symbolic&apos; deklariert</translation>
    </message>
    <message>
        <source>a value or &apos;;&apos;</source>
        <translation>ein Wert oder &apos;;&apos;</translation>
    </message>
    <message>
        <source>write &apos;%1&apos; instead of &apos;%2&apos;</source>
        <translation>schreiben Sie &apos;%1&apos; statt &apos;%2&apos;</translation>
    </message>
    <message>
        <source>data are plain values; calculations belong in the model</source>
        <translation>Daten sind reine Werte; Berechnungen gehören ins Modell</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no indexes, so it cannot be a column of this table</source>
        <translation>&apos;%1&apos; hat keine Indizes und kann daher keine Spalte dieser Tabelle sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscript, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; hat %2 Index, aber die Zeilen dieser Tabelle haben %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 subscripts, but the rows of this table have %3</source>
        <translation>&apos;%1&apos; hat %2 Indizes, aber die Zeilen dieser Tabelle haben %3</translation>
    </message>
    <message>
        <source>this line has %1 items, but a record here has %2</source>
        <translation>diese Zeile hat %1 Angaben, ein Datensatz hat hier aber %2</translation>
    </message>
    <message>
        <source>this table names %1 columns, but its rows fill only %2</source>
        <translation>diese Tabelle nennt %1 Spalten, ihre Zeilen füllen aber nur %2</translation>
    </message>
    <message>
        <source>a name with a blank in it goes in quotes, and the column of row names has no heading</source>
        <translation>ein Name mit Leerzeichen gehört in Anführungszeichen, und die Spalte der Zeilennamen hat keine Überschrift</translation>
    </message>
    <message>
        <source>if %1 is one name, put it in quotes wherever it stands: &apos;%1&apos;</source>
        <translation>wenn %1 ein einziger Name ist, setzen Sie ihn überall in Anführungszeichen: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be overridden, because it is not a parameter</source>
        <translation>&apos;%1&apos; ist kein Parameter und lässt sich daher nicht überschreiben</translation>
    </message>
    <message>
        <source>an overlay file can give a set other elements</source>
        <translation>eine Overlay-Datei kann einer Menge andere Elemente geben</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override; did you mean &apos;%2&apos;?</source>
        <translation>das Modell hat keinen Parameter &apos;%1&apos; zum Überschreiben; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>the model has no parameter &apos;%1&apos; to override</source>
        <translation>das Modell hat keinen Parameter &apos;%1&apos; zum Überschreiben</translation>
    </message>
    <message>
        <source>only a variable has a cost, and that takes =, *= or +=</source>
        <translation>nur eine Variable hat Kosten, und die nehmen =, *= oder +=</translation>
    </message>
    <message>
        <source>a symbolic parameter takes only =</source>
        <translation>ein symbolischer Parameter nimmt nur =</translation>
    </message>
    <message>
        <source>a parameter takes =, *= or +=</source>
        <translation>ein Parameter nimmt =, *= oder +=</translation>
    </message>
    <message>
        <source>a defined variable takes no override</source>
        <translation>eine definierte Variable lässt sich nicht überschreiben</translation>
    </message>
    <message>
        <source>a variable is fixed with =, or bounded with &lt;= or &gt;=</source>
        <translation>eine Variable wird mit = fixiert oder mit &lt;= oder &gt;= beschränkt</translation>
    </message>
    <message>
        <source>an objective is limited with &lt;= or &gt;=</source>
        <translation>eine Zielfunktion wird mit &lt;= oder &gt;= begrenzt</translation>
    </message>
    <message>
        <source>the override of %1 needs a number or a symbol, with any quotes in pairs</source>
        <translation>die Überschreibung von %1 braucht eine Zahl oder ein Symbol; Anführungszeichen müssen paarweise stehen</translation>
    </message>
    <message>
        <source>%1 is overridden with &apos;%2&apos;, but must be a number</source>
        <translation>%1 wird mit &apos;%2&apos; überschrieben, muss aber eine Zahl sein</translation>
    </message>
    <message>
        <source>write a decimal point, and no separator of thousands</source>
        <translation>schreiben Sie einen Dezimalpunkt und kein Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>to switch the constraint off, write %1=off</source>
        <translation>um die Restriktion abzuschalten, schreiben Sie %1=off</translation>
    </message>
    <message>
        <source>the override of %1 does not fit: %2</source>
        <translation>die Überschreibung von %1 passt nicht: %2</translation>
    </message>
    <message>
        <source>override a parameter that the problem uses, or add a constraint</source>
        <translation>überschreiben Sie einen Parameter, den das Problem verwendet, oder ergänzen Sie eine Restriktion</translation>
    </message>
    <message>
        <source>the override of %1 has the wrong number of subscripts: &apos;%2&apos; takes %3</source>
        <translation>die Überschreibung von %1 hat die falsche Anzahl von Indizes: &apos;%2&apos; braucht %3</translation>
    </message>
    <message>
        <source>the override of %1 divides by 0</source>
        <translation>die Überschreibung von %1 teilt durch 0</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of subscripts: %2 given, %3 declared</source>
        <translation>&apos;%1&apos; hat die falsche Anzahl von Indizes: %2 angegeben, %3 deklariert</translation>
    </message>
    <message>
        <source>the cells of a set&apos;s table are &apos;+&apos; or &apos;-&apos;, not %1</source>
        <translation>die Zellen der Tabelle einer Menge sind &apos;+&apos; oder &apos;-&apos;, nicht %1</translation>
    </message>
    <message>
        <source>after a tuple in parentheses, the next needs parentheses too</source>
        <translation>nach einem Tupel in Klammern braucht auch das nächste Klammern</translation>
    </message>
    <message>
        <source>an element or &apos;;&apos;</source>
        <translation>ein Element oder &apos;;&apos;</translation>
    </message>
    <message>
        <source>data list the elements plainly after &apos;:=&apos;, as in &apos;set %1 := a b c;&apos;</source>
        <translation>in Daten folgen die Elemente einfach auf &apos;:=&apos;, wie in &apos;set %1 := a b c;&apos;</translation>
    </message>
    <message>
        <source>&apos;include&apos; needs the name of a file</source>
        <translation>&apos;include&apos; braucht einen Dateinamen</translation>
    </message>
    <message>
        <source>this statement includes too many files; does one include itself?</source>
        <translation>diese Anweisung bindet zu viele Dateien ein; bindet eine sich selbst ein?</translation>
    </message>
    <message>
        <source>with the files that it includes, this statement is larger than 4 GB</source>
        <translation>mit den eingebundenen Dateien ist diese Anweisung größer als 4 GB</translation>
    </message>
    <message>
        <source>a number is needed here, but this is the string %1</source>
        <translation>hier wird eine Zahl gebraucht, dies ist aber die Zeichenkette %1</translation>
    </message>
    <message>
        <source>this string is longer than %1 bytes</source>
        <translation>diese Zeichenkette ist länger als %1 Bytes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a regular expression</source>
        <translation>&apos;%1&apos; ist kein regulärer Ausdruck</translation>
    </message>
    <message>
        <source>%1 is not defined for %2</source>
        <translation>%1 ist für %2 nicht definiert</translation>
    </message>
    <message>
        <source>no value is left for &apos;%1&apos; in this format</source>
        <translation>für &apos;%1&apos; in diesem Format ist kein Wert mehr übrig</translation>
    </message>
    <message>
        <source>&apos;%1&apos; prints a number, but this is the string %2; use %s</source>
        <translation>&apos;%1&apos; gibt eine Zahl aus, dies ist aber die Zeichenkette %2; verwenden Sie %s</translation>
    </message>
    <message>
        <source>a width or precision of printf can be at most %1</source>
        <translation>eine Breite oder Genauigkeit von printf darf höchstens %1 sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of printf</source>
        <translation>&apos;%1&apos; ist kein Formatcode von printf</translation>
    </message>
    <message>
        <source>exp(%1) is too large for a number</source>
        <translation>das Ergebnis von exp(%1) ist zu groß für eine Zahl</translation>
    </message>
    <message>
        <source>a logarithm needs a positive number, not %1</source>
        <translation>ein Logarithmus braucht eine positive Zahl, nicht %1</translation>
    </message>
    <message>
        <source>a square root needs a number that is not negative, not %1</source>
        <translation>eine Quadratwurzel braucht eine nichtnegative Zahl, nicht %1</translation>
    </message>
    <message>
        <source>the angle %1 is beyond the limit of %2</source>
        <translation>der Winkel %1 liegt jenseits der Grenze von %2</translation>
    </message>
    <message>
        <source>the number of decimals must be whole, not %1</source>
        <translation>die Anzahl der Nachkommastellen muss ganzzahlig sein, nicht %1</translation>
    </message>
    <message>
        <source>the lower end %1 must be below the upper end %2</source>
        <translation>das untere Ende %1 muss kleiner sein als das obere Ende %2</translation>
    </message>
    <message>
        <source>the random value is too large for a number</source>
        <translation>der Zufallswert ist zu groß für eine Zahl</translation>
    </message>
    <message>
        <source>%1 is divided by zero</source>
        <translation>%1 wird durch null geteilt</translation>
    </message>
    <message>
        <source>%1 to the power of %2 is undefined</source>
        <translation>%1 hoch %2 ist nicht definiert</translation>
    </message>
    <message>
        <source>%1 %2 %3 is too large for a number</source>
        <translation>%1 %2 %3 ist zu groß für eine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a conversion of this function</source>
        <translation>&apos;%1&apos; ist kein Formatcode dieser Funktion</translation>
    </message>
    <message>
        <source>the time &apos;%1&apos; does not fit its format: expected %2 at character %3</source>
        <translation>die Zeit &apos;%1&apos; passt bei Zeichen %3 nicht zu ihrem Format; erwartet: %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>the English name of a month</source>
        <translation>ein englischer Monatsname</translation>
    </message>
    <message>
        <source>a time zone, such as Z or +01:00</source>
        <translation>eine Zeitzone wie Z oder +01:00</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives a part of the time for the second time</source>
        <translation>&apos;%1&apos; gibt einen Teil der Zeit zum zweiten Mal an</translation>
    </message>
    <message>
        <source>there is no such day as &apos;%1&apos;</source>
        <translation>den Tag &apos;%1&apos; gibt es nicht</translation>
    </message>
    <message>
        <source>the time %1 is outside the years 1 to 4000</source>
        <translation>die Zeit %1 liegt außerhalb der Jahre 1 bis 4000</translation>
    </message>
    <message>
        <source>there is no set to intersect: the indexes of this &apos;inter&apos; give none</source>
        <translation>es gibt keine Menge zum Schneiden: Die Indizes dieses &apos;inter&apos; liefern keine</translation>
    </message>
    <message>
        <source>%1 is not in %2</source>
        <translation>%1 ist nicht in %2</translation>
    </message>
    <message>
        <source>%1 has no element number %2; it has %3</source>
        <translation>%1 hat kein Element Nummer %2; es hat %3</translation>
    </message>
    <message>
        <source>to go round from the last element to the first, use nextw and prevw, or declare the set circular</source>
        <translation>um vom letzten Element zum ersten weiterzugehen, verwenden Sie nextw und prevw, oder deklarieren Sie die Menge als &apos;circular&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a value only while its script runs</source>
        <translation>&apos;%1&apos; hat nur einen Wert, solange sein Skript läuft</translation>
    </message>
    <message>
        <source>this sum has %1 terms, but there can be at most %2</source>
        <translation>diese Summe hat %1 Terme, erlaubt sind höchstens %2</translation>
    </message>
    <message>
        <source>a coefficient or the constant of this expression is too large for a number</source>
        <translation>ein Koeffizient oder die Konstante dieses Ausdrucks ist zu groß für eine Zahl</translation>
    </message>
    <message>
        <source>this expression is divided by zero</source>
        <translation>dieser Ausdruck wird durch null geteilt</translation>
    </message>
    <message>
        <source>a piecewise-linear term needs one more slope than breakpoints, but the slopes number %1 and the breakpoints %2</source>
        <translation>ein stückweise linearer Term braucht eine Steigung mehr als Knickstellen, aber die Zahl der Steigungen ist %1 und die der Knickstellen %2</translation>
    </message>
    <message>
        <source>breakpoints must not fall, but %1 follows %2</source>
        <translation>Knickstellen dürfen nicht fallen, aber %1 folgt auf %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no finite value to choose from: is its set empty?</source>
        <translation>&apos;%1&apos; hat keinen endlichen Wert zur Auswahl: Ist die Menge leer?</translation>
    </message>
    <message>
        <source>the range from %1 to %2 has more than %3 elements</source>
        <translation>der Bereich von %1 bis %2 hat mehr als %3 Elemente</translation>
    </message>
    <message>
        <source>%1 stands twice in this set</source>
        <translation>%1 steht zweimal in dieser Menge</translation>
    </message>
    <message>
        <source>this product has more than %1 elements</source>
        <translation>dieses Produkt hat mehr als %1 Elemente</translation>
    </message>
    <message>
        <source>glpsol gives the opposite answer here, because it takes &apos;not within&apos; to mean that the sets share no element; write &apos;not (A within B)&apos; for both</source>
        <translation>glpsol antwortet hier umgekehrt, denn dort bedeutet &apos;not within&apos;, dass die Mengen kein gemeinsames Element haben; &apos;not (A within B)&apos; gilt in beiden gleich</translation>
    </message>
    <message>
        <source>names and strings longer than 100 bytes</source>
        <translation>Namen und Zeichenketten mit mehr als 100 Bytes</translation>
    </message>
    <message>
        <source>the start must be a whole number from 1 to %1 for &apos;%2&apos;, not %3</source>
        <translation>der Anfang muss für &apos;%2&apos; eine ganze Zahl von 1 bis %1 sein, nicht %3</translation>
    </message>
    <message>
        <source>the length must be a whole number from 0 to %1 for &apos;%2&apos;, not %3</source>
        <translation>die Länge muss für &apos;%2&apos; eine ganze Zahl von 0 bis %1 sein, nicht %3</translation>
    </message>
    <message>
        <source>this interval has too many members to go through</source>
        <translation>dieses Intervall hat zu viele Elemente, um sie zu durchlaufen</translation>
    </message>
    <message>
        <source>a variable is a number, but this set holds %1</source>
        <translation>eine Variable ist eine Zahl, aber diese Menge enthält %1</translation>
    </message>
    <message>
        <source>this set has more than %1 separate values for a variable</source>
        <translation>diese Menge hat mehr als %1 einzelne Werte für eine Variable</translation>
    </message>
    <message>
        <source>a file in UTF-16, or with a byte-order mark</source>
        <translation>eine Datei in UTF-16 oder mit Byte-Order-Mark</translation>
    </message>
    <message>
        <source>only the first %1 are listed</source>
        <translation>nur die ersten %1 sind aufgeführt</translation>
    </message>
    <message>
        <source>there is not enough memory to list them all</source>
        <translation>der Speicher reicht nicht, um alle aufzuführen</translation>
    </message>
    <message>
        <source>there are too many members to list those that take the default</source>
        <translation>es gibt zu viele Einträge, um die mit dem Standardwert aufzuführen</translation>
    </message>
    <message>
        <source>only expressions, display, printf, check and for can be tried here</source>
        <translation>hier lassen sich nur Ausdrücke, display, printf, check und for ausprobieren</translation>
    </message>
    <message>
        <source>no file is written from here; leave out the &apos;&gt;&apos;</source>
        <translation>von hier aus wird keine Datei geschrieben; lassen Sie das &apos;&gt;&apos; weg</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value, because this run has no solution</source>
        <translation>&apos;%1&apos; hat keinen Wert, weil dieser Lauf keine Lösung hat</translation>
    </message>
    <message>
        <source>there is not enough memory for this statement</source>
        <translation>der Speicher reicht für diese Anweisung nicht</translation>
    </message>
    <message>
        <source>more than %1 of its values have changed</source>
        <translation>mehr als %1 seiner Werte haben sich geändert</translation>
    </message>
    <message>
        <source>it was working out &apos;%1&apos;</source>
        <translation>berechnet wurde gerade &apos;%1&apos;</translation>
    </message>
    <message>
        <source>looping over or testing a setof that has no name</source>
        <translation>ein setof ohne Namen zu durchlaufen oder zu prüfen</translation>
    </message>
    <message>
        <source>the override of %1 matches no member</source>
        <translation>die Überschreibung von %1 passt auf keinen Eintrag</translation>
    </message>
    <message>
        <source>a variable is in the problem only if a constraint or an objective uses it</source>
        <translation>eine Variable ist nur dann im Problem, wenn eine Restriktion oder eine Zielfunktion sie verwendet</translation>
    </message>
    <message>
        <source>%1 cannot have the value %2, so it cannot be fixed there</source>
        <translation>%1 kann den Wert %2 nicht annehmen und daher nicht darauf fixiert werden</translation>
    </message>
    <message>
        <source>%1 does not have exactly one limit, so say which to change with &lt;= or &gt;=</source>
        <translation>%1 hat nicht genau eine Grenze; sagen Sie mit &lt;= oder &gt;=, welche sich ändern soll</translation>
    </message>
    <message>
        <source>the override of %1 asks for an infinite value</source>
        <translation>die Überschreibung von %1 verlangt einen unendlichen Wert</translation>
    </message>
    <message>
        <source>the model has no objective, so %1 has no meaning</source>
        <translation>das Modell hat keine Zielfunktion, daher hat %1 keine Bedeutung</translation>
    </message>
    <message>
        <source>this format ends in a backslash; write two to print one</source>
        <translation>dieses Format endet mit einem Backslash; schreiben Sie zwei, um einen auszugeben</translation>
    </message>
    <message>
        <source>use %d for whole numbers, %f, %e or %g for others, %s for symbols, and %% for a percent sign</source>
        <translation>verwenden Sie %d für ganze Zahlen, %f, %e oder %g für andere, %s für Symbole und %% für ein Prozentzeichen</translation>
    </message>
    <message>
        <source>%d for a number beyond 2147483647</source>
        <translation>%d für eine Zahl über 2147483647</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 rows, but a problem can have at most %3</source>
        <translation>&apos;%1&apos; hat %2 Zeilen, ein Problem darf aber höchstens %3 haben</translation>
    </message>
    <message>
        <source>Infinity as a side of this constraint</source>
        <translation>Infinity als eine Seite dieser Restriktion</translation>
    </message>
    <message>
        <source>a bare index at the end of a double inequality</source>
        <translation>ein bloßer Index am Ende einer doppelten Ungleichung</translation>
    </message>
    <message>
        <source>no value can meet this constraint, whose limit is infinite</source>
        <translation>kein Wert kann diese Restriktion erfüllen, denn ihre Grenze ist unendlich</translation>
    </message>
    <message>
        <source>this output was skipped; only Run writes files and databases</source>
        <translation>diese Ausgabe wurde übersprungen; nur „Ausführen“ schreibt Dateien und Datenbanken</translation>
    </message>
    <message>
        <source>the model later writes what the table &apos;%1&apos; reads, but sweeps and sliders skip that output, so each of their runs starts from the same old data</source>
        <translation>das Modell schreibt später, was die Tabelle &apos;%1&apos; liest, doch Parameterstudien und Regler überspringen diese Ausgabe, daher beginnt jeder ihrer Läufe mit denselben alten Daten</translation>
    </message>
    <message>
        <source>it is written here</source>
        <translation>hier wird es geschrieben</translation>
    </message>
    <message>
        <source>this is read as an earlier run left it, because sweeps and sliders skip the model&apos;s output to it</source>
        <translation>dies wird so gelesen, wie ein früherer Lauf es hinterlassen hat, denn Parameterstudien und Regler überspringen die Ausgabe des Modells dorthin</translation>
    </message>
    <message>
        <source>the check &apos;%1&apos; fails</source>
        <translation>die Prüfung &apos;%1&apos; schlägt fehl</translation>
    </message>
    <message>
        <source>the left side is %1 and the right side is %2</source>
        <translation>die linke Seite ist %1 und die rechte Seite %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has data, so a table cannot fill it</source>
        <translation>&apos;%1&apos; hat bereits Daten und kann daher nicht aus einer Tabelle gefüllt werden</translation>
    </message>
    <message>
        <source>the problem has more than %1 non-zeros</source>
        <translation>das Problem hat mehr als %1 Nichtnullen</translation>
    </message>
    <message>
        <source>%1 was not generated</source>
        <translation>%1 wurde nicht generiert</translation>
    </message>
    <message>
        <source>where %1</source>
        <translation>mit %1</translation>
    </message>
    <message>
        <source>while working out %1, which is needed here</source>
        <translation>beim Berechnen von %1, das hier gebraucht wird</translation>
    </message>
    <message>
        <source>the recursion has gone %1 levels deep at %2; does it have an end?</source>
        <translation>die Rekursion ist bei %2 schon %1 Ebenen tief; hat sie ein Ende?</translation>
    </message>
    <message>
        <source>recursion this deep</source>
        <translation>eine so tiefe Rekursion</translation>
    </message>
    <message>
        <source>%1 is defined in terms of itself</source>
        <translation>%1 ist durch sich selbst definiert</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in %3</source>
        <translation>%1 enthält %2, das nicht in %3 liegt</translation>
    </message>
    <message>
        <source>the declaration demands it here</source>
        <translation>die Deklaration verlangt es hier</translation>
    </message>
    <message>
        <source>%1 has already been used with its default; move the table statement up</source>
        <translation>%1 wurde bereits mit dem Standardwert verwendet; verschieben Sie die table-Anweisung nach oben</translation>
    </message>
    <message>
        <source>%1 has no value</source>
        <translation>%1 hat keinen Wert</translation>
    </message>
    <message>
        <source>the data of &apos;%1&apos; leave it out; add it, or declare a default</source>
        <translation>in den Daten von &apos;%1&apos; fehlt dieser Eintrag; ergänzen Sie ihn, oder deklarieren Sie einen Standardwert</translation>
    </message>
    <message>
        <source>no data were given for &apos;%1&apos;; is its data file part of the run?</source>
        <translation>für &apos;%1&apos; wurden keine Daten angegeben; gehört die Datendatei zum Lauf?</translation>
    </message>
    <message>
        <source>that set is empty</source>
        <translation>diese Menge ist leer</translation>
    </message>
    <message>
        <source>the set has %1; a number and a string in quotes are different symbols</source>
        <translation>die Menge enthält %1; eine Zahl und eine Zeichenkette in Anführungszeichen sind verschiedene Symbole</translation>
    </message>
    <message>
        <source>the set has %1; a name with a blank in it needs quotes in the set&apos;s data too</source>
        <translation>die Menge enthält %1; ein Name mit Leerzeichen braucht auch in den Daten der Menge Anführungszeichen</translation>
    </message>
    <message>
        <source>there is no %1: it does not meet the condition &apos;%2&apos;</source>
        <translation>es gibt kein %1: Die Bedingung &apos;%2&apos; ist nicht erfüllt</translation>
    </message>
    <message>
        <source>there is no %1: %2 is not in %3</source>
        <translation>es gibt kein %1: %2 liegt nicht in %3</translation>
    </message>
    <message>
        <source>the subscripts are in the wrong order; did you mean %1?</source>
        <translation>die Indizes stehen in der falschen Reihenfolge; meinten Sie %1?</translation>
    </message>
    <message>
        <source>in a data section, (tr) before the &apos;:&apos; of a table exchanges its rows and columns</source>
        <translation>in einem Datenabschnitt vertauscht (tr) vor dem &apos;:&apos; einer Tabelle ihre Zeilen und Spalten</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 oder 1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>%1 is overridden with %2, but must be %3</source>
        <translation>%1 wird mit %2 überschrieben, muss aber %3 sein</translation>
    </message>
    <message>
        <source>%1 is %2, but must be %3</source>
        <translation>%1 ist %2, muss aber %3 sein</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 is overridden with %2</source>
        <translation>%1 wird mit %2 überschrieben</translation>
    </message>
    <message>
        <source>%1 is %2, as read from %3</source>
        <translation>%1 ist %2, gelesen aus %3</translation>
    </message>
    <message>
        <source>%1 is %2, as given here</source>
        <translation>%1 ist %2, wie hier angegeben</translation>
    </message>
    <message>
        <source>%1 is %2, as computed here</source>
        <translation>%1 ist %2, wie hier berechnet</translation>
    </message>
    <message>
        <source>%1 is %2 by this default, since the data leave it out</source>
        <translation>%1 ist %2 durch diesen Standardwert, da der Eintrag in den Daten fehlt</translation>
    </message>
    <message>
        <source>an override names %1</source>
        <translation>eine Überschreibung nennt %1</translation>
    </message>
    <message>
        <source>No point satisfies the constraints within these bounds.</source>
        <translation>Innerhalb dieser Schranken erfüllt kein Punkt die Restriktionen.</translation>
    </message>
    <message>
        <source>This node promises more than %1, the best so far.</source>
        <translation>Dieser Knoten verspricht mehr als %1, den bisher besten Wert.</translation>
    </message>
    <message>
        <source>There is no integer solution yet that this node could fail to beat.</source>
        <translation>Es gibt noch keine ganzzahlige Lösung, der dieser Knoten unterliegen könnte.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, so there is nothing to branch on.</source>
        <translation>Jede ganzzahlige Variable ist ganz, es gibt also nichts zu verzweigen.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole.</source>
        <translation>%1 ist %2, muss aber ganzzahlig sein.</translation>
    </message>
    <message>
        <source>Your turn: what becomes of this node?</source>
        <translation>Sie sind dran: Was wird aus diesem Knoten?</translation>
    </message>
    <message>
        <source>Its relaxation has no solution.</source>
        <translation>Seine Relaxation hat keine Lösung.</translation>
    </message>
    <message>
        <source>The best integer solution so far has %1.</source>
        <translation>Die bisher beste ganzzahlige Lösung hat %1.</translation>
    </message>
    <message>
        <source>There is no integer solution so far.</source>
        <translation>Bisher gibt es keine ganzzahlige Lösung.</translation>
    </message>
    <message>
        <source>Branch on it</source>
        <translation>Verzweigen</translation>
    </message>
    <message>
        <source>Keep as the best</source>
        <translation>Als beste merken</translation>
    </message>
    <message>
        <source>Prune it</source>
        <translation>Ausloten</translation>
    </message>
    <message>
        <source>Your turn: which variable to branch on?</source>
        <translation>Sie sind dran: Nach welcher Variablen wird verzweigt?</translation>
    </message>
    <message>
        <source>Any that must be whole and is not will do, and the tree follows your choice.</source>
        <translation>Jede, die ganzzahlig sein muss und es nicht ist, eignet sich. Der Baum folgt Ihrer Wahl.</translation>
    </message>
    <message>
        <source>%1 need not be whole.</source>
        <translation>%1 muss nicht ganzzahlig sein.</translation>
    </message>
    <message>
        <source>%1 is %2, which is whole. A branch on it would not cut off this point.</source>
        <translation>%1 ist %2, also ganzzahlig. Eine Verzweigung danach würde diesen Punkt nicht abschneiden.</translation>
    </message>
    <message>
        <source>Your turn: where to branch?</source>
        <translation>Sie sind dran: Wo wird verzweigt?</translation>
    </message>
    <message>
        <source>%1 is %2. Which upper bound does the left branch give it?</source>
        <translation>%1 ist %2. Welche obere Schranke setzt der linke Zweig?</translation>
    </message>
    <message>
        <source>Take the largest whole number below %1.</source>
        <translation>Nehmen Sie die größte ganze Zahl unter %1.</translation>
    </message>
    <message>
        <source>The branches are %1 and %2.</source>
        <translation>Die Zweige sind %1 und %2.</translation>
    </message>
    <message>
        <source>Your turn: which node comes next?</source>
        <translation>Sie sind dran: Welcher Knoten kommt als Nächstes?</translation>
    </message>
    <message>
        <source>Any open node will do. The order decides only how large the tree grows.</source>
        <translation>Jeder offene Knoten eignet sich. Die Reihenfolge bestimmt nur, wie groß der Baum wird.</translation>
    </message>
    <message>
        <source>%1 under node %2</source>
        <translation>%1 unter Knoten %2</translation>
    </message>
    <message>
        <source>%1 is %2, but must be whole. So the node branches into %3 and %4, which cuts off this point and no integer one.</source>
        <translation>%1 ist %2, muss aber ganzzahlig sein. Der Knoten verzweigt daher in %3 und %4; das schneidet diesen Punkt ab, aber keinen ganzzahligen.</translation>
    </message>
    <message>
        <source>Pruned by bound</source>
        <translation>Ausgelotet durch Schranke</translation>
    </message>
    <message>
        <source>Nothing here can be better than the relaxation, and that does not beat %1 from node %2.</source>
        <translation>Nichts hier kann besser sein als die Relaxation, und die ist nicht besser als %1 aus Knoten %2.</translation>
    </message>
    <message>
        <source>%1 is whole at every integer point, so it is %2 at best here. That does not beat %3 from node %4.</source>
        <translation>%1 ist in jedem ganzzahligen Punkt ganzzahlig, hier also bestenfalls %2. Das ist nicht besser als %3 aus Knoten %4.</translation>
    </message>
    <message>
        <source>fractional</source>
        <translation>gebrochen</translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation>unzulässig</translation>
    </message>
    <message>
        <source>no better</source>
        <translation>nicht besser</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>not yet solved</source>
        <translation>noch ungelöst</translation>
    </message>
    <message>
        <source>Node %1: %2</source>
        <translation>Knoten %1: %2</translation>
    </message>
    <message>
        <source>Node 1: the relaxation</source>
        <translation>Knoten 1: die Relaxation</translation>
    </message>
    <message>
        <source>First the integer variables may take fractions. No integer solution can be better than the optimum of this relaxation.</source>
        <translation>Zunächst dürfen die ganzzahligen Variablen gebrochene Werte annehmen. Keine ganzzahlige Lösung kann besser sein als das Optimum dieser Relaxation.</translation>
    </message>
    <message>
        <source>The relaxation&apos;s optimum is %1, where %2 is %3.</source>
        <translation>Das Optimum der Relaxation liegt bei %1; dort hat %2 den Wert %3.</translation>
    </message>
    <message>
        <source>Pruned as infeasible</source>
        <translation>Ausgelotet, da unzulässig</translation>
    </message>
    <message>
        <source>Integer solution</source>
        <translation>Ganzzahlige Lösung</translation>
    </message>
    <message>
        <source>It is the best so far. Nothing else in this node can be better, so it needs no branching.</source>
        <translation>Sie ist die bisher beste. Nichts anderes in diesem Knoten kann besser sein, daher wird nicht weiter verzweigt.</translation>
    </message>
    <message>
        <source>In the relaxation, %1 improves without end.</source>
        <translation>In der Relaxation verbessert sich %1 ohne Ende.</translation>
    </message>
    <message>
        <source>No integer solution so far. The open nodes promise %1 at best.</source>
        <translation>Bisher keine ganzzahlige Lösung. Die offenen Knoten versprechen bestenfalls %1.</translation>
    </message>
    <message>
        <source>No integer solution so far, and no node is open.</source>
        <translation>Bisher keine ganzzahlige Lösung, und kein Knoten ist offen.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. The open nodes promise %3 at best.</source>
        <translation>Bisher am besten: %1 aus Knoten %2. Die offenen Knoten versprechen bestenfalls %3.</translation>
    </message>
    <message>
        <source>Best so far: %1, from node %2. No node is open.</source>
        <translation>Bisher am besten: %1 aus Knoten %2. Kein Knoten ist offen.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>The relaxation gives no bound to search with. If the model has any integer solution, it has ever better ones.</source>
        <translation>Die Relaxation liefert keine Schranke für die Suche. Hat das Modell überhaupt eine ganzzahlige Lösung, so hat es immer bessere.</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Nicht abgeschlossen</translation>
    </message>
    <message>
        <source>The tree stops after %1 nodes. Another order may need fewer.</source>
        <translation>Der Baum endet nach %1 Knoten. Eine andere Reihenfolge braucht vielleicht weniger.</translation>
    </message>
    <message>
        <source>No node is open, so every integer point has been accounted for.</source>
        <translation>Kein Knoten ist offen, also ist jeder ganzzahlige Punkt berücksichtigt.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3, found in node %4.</source>
        <translation>%1 ist %2 bei %3, gefunden in Knoten %4.</translation>
    </message>
    <message>
        <source>The model has no integer solution.</source>
        <translation>Das Modell hat keine ganzzahlige Lösung.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The relaxation&apos;s last tableau</source>
        <translation>Das Endtableau der Relaxation</translation>
    </message>
    <message>
        <source>After cut %1</source>
        <translation>Nach Schnitt %1</translation>
    </message>
    <message>
        <source>A cut whose variable is basic again is no longer needed. Dropped: %1.</source>
        <translation>Ein Schnitt, dessen Variable wieder in der Basis ist, wird nicht mehr gebraucht. Gestrichen: %1.</translation>
    </message>
    <message>
        <source>The problem</source>
        <translation>Das Problem</translation>
    </message>
    <message>
        <source>A cut is a constraint that removes the relaxation&apos;s optimum, but no integer point. Cuts are added until the optimum is whole.</source>
        <translation>Ein Schnitt ist eine Restriktion, die das Optimum der Relaxation entfernt, aber keinen ganzzahligen Punkt. Es kommen Schnitte hinzu, bis das Optimum ganzzahlig ist.</translation>
    </message>
    <message>
        <source>So that their slacks are whole too, these were multiplied up to whole numbers: %1.</source>
        <translation>Damit auch ihr Schlupf ganzzahlig ist, wurden diese auf ganze Zahlen erweitert: %1.</translation>
    </message>
    <message>
        <source>Even the relaxation has no feasible point, so there is nothing to cut.</source>
        <translation>Schon die Relaxation hat keinen zulässigen Punkt, es gibt also nichts abzuschneiden.</translation>
    </message>
    <message>
        <source>Every integer variable is whole, and no integer point was cut off. So none is better.</source>
        <translation>Jede ganzzahlige Variable ist ganz, und kein ganzzahliger Punkt wurde abgeschnitten. Also ist keiner besser.</translation>
    </message>
    <message>
        <source>%1 is %2 at %3.</source>
        <translation>%1 ist %2 bei %3.</translation>
    </message>
    <message>
        <source>Not yet whole: %1.</source>
        <translation>Noch nicht ganzzahlig: %1.</translation>
    </message>
    <message>
        <source>Many cuts have not sufficed, so the first fractional row is taken from now on, as in Gomory&apos;s proof.</source>
        <translation>Viele Schnitte haben nicht genügt, daher wird ab jetzt die erste gebrochene Zeile genommen, wie in Gomorys Beweis.</translation>
    </message>
    <message>
        <source>The first row that should be whole and is not is that of %1.</source>
        <translation>Die erste Zeile, die ganzzahlig sein sollte und es nicht ist, ist die von %1.</translation>
    </message>
    <message>
        <source>Of all rows, that of %1 gives the cut whose first pivot costs the most.</source>
        <translation>Von allen Zeilen liefert die von %1 den Schnitt, dessen erster Pivot am meisten kostet.</translation>
    </message>
    <message>
        <source>Of the model&apos;s variables, %1 has the largest fractional part.</source>
        <translation>Von den Variablen des Modells hat %1 den größten gebrochenen Anteil.</translation>
    </message>
    <message>
        <source>That is a valid choice, though the rule would take %1.</source>
        <translation>Diese Wahl ist gültig, auch wenn die Regel %1 nähme.</translation>
    </message>
    <message>
        <source>Your turn: which row gives a cut?</source>
        <translation>Sie sind dran: Welche Zeile liefert einen Schnitt?</translation>
    </message>
    <message>
        <source>Any will do whose variable must be whole and is not.</source>
        <translation>Jede eignet sich, deren Variable ganzzahlig sein muss und es nicht ist.</translation>
    </message>
    <message>
        <source>%1 is whole already, so its row cuts nothing off.</source>
        <translation>%1 ist schon ganzzahlig, die Zeile schneidet also nichts ab.</translation>
    </message>
    <message>
        <source>Some variables here need not be whole, and keep their entries. A whole one takes its entry&apos;s fractional part, less 1 if that exceeds %1. Then each negative number is multiplied by %2.</source>
        <translation>Einige Variablen hier müssen nicht ganzzahlig sein und behalten ihre Einträge. Eine ganzzahlige erhält den gebrochenen Anteil ihres Eintrags, abzüglich 1, wenn er %1 übersteigt. Dann wird jede negative Zahl mit %2 multipliziert.</translation>
    </message>
    <message>
        <source>Your turn: work out the cut</source>
        <translation>Sie sind dran: Berechnen Sie den Schnitt</translation>
    </message>
    <message>
        <source>A fractional part is the number less the whole number below it: %1.</source>
        <translation>Der gebrochene Anteil ist die Zahl minus die ganze Zahl darunter: %1.</translation>
    </message>
    <message>
        <source>The row says %1. The cut is a sum that is at least some number. Which?</source>
        <translation>Die Zeile lautet %1. Der Schnitt ist eine Summe, die mindestens eine bestimmte Zahl erreicht. Welche?</translation>
    </message>
    <message>
        <source>The row says %1. What is the cut&apos;s coefficient of %2?</source>
        <translation>Die Zeile lautet %1. Welchen Koeffizienten hat %2 im Schnitt?</translation>
    </message>
    <message>
        <source>Cut %1: from the row of %2</source>
        <translation>Schnitt %1: aus der Zeile von %2</translation>
    </message>
    <message>
        <source>Its row says %1.</source>
        <translation>Die Zeile lautet %1.</translation>
    </message>
    <message>
        <source>Take the fractional part of each number. At an integer point the two sides then differ by a whole number, and the left is not negative. So it is at least %1, yet here it is 0.</source>
        <translation>Nehmen Sie von jeder Zahl den gebrochenen Anteil. In einem ganzzahligen Punkt unterscheiden sich die Seiten dann um eine ganze Zahl, und die linke ist nicht negativ. Sie ist also mindestens %1, hier aber 0.</translation>
    </message>
    <message>
        <source>%1, which is %2.</source>
        <translation>%1, das heißt %2.</translation>
    </message>
    <message>
        <source>The cut</source>
        <translation>Der Schnitt</translation>
    </message>
    <message>
        <source>Cut %1 joins the tableau</source>
        <translation>Schnitt %1 kommt ins Tableau</translation>
    </message>
    <message>
        <source>Cut %1: %2 leaves</source>
        <translation>Schnitt %1: %2 tritt aus</translation>
    </message>
    <message>
        <source>The cut is multiplied by −1, and gets the slack variable %1. The dual simplex method goes on from here.</source>
        <translation>Der Schnitt wird mit −1 multipliziert und erhält die Schlupfvariable %1. Von hier geht es mit dem dualen Simplex weiter.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be at least 0. It leaves the basis, which brings it up to 0.</source>
        <translation>%1 ist %2, muss aber mindestens 0 sein. Die Variable tritt aus der Basis aus und steigt so auf 0.</translation>
    </message>
    <message>
        <source>No variable enters</source>
        <translation>Keine Variable tritt ein</translation>
    </message>
    <message>
        <source>No variable raises %1, so it can never be more than %2.</source>
        <translation>Keine Variable erhöht %1, der Wert kann also nie größer als %2 werden.</translation>
    </message>
    <message>
        <source>Cut %1: %2 enters</source>
        <translation>Schnitt %1: %2 tritt ein</translation>
    </message>
    <message>
        <source>The dual ratio test: each variable that raises %1 has a price, which is how much it worsens %2 for each unit that %1 rises.</source>
        <translation>Der duale Quotiententest: Jede Variable, die %1 erhöht, hat einen Preis, nämlich wie stark sie %2 je Einheit verschlechtert, um die %1 steigt.</translation>
    </message>
    <message>
        <source>The least is %1, so %2 enters, and the basis stays dual feasible.</source>
        <translation>Der kleinste Quotient ist %1, also tritt %2 ein, und die Basis bleibt dual zulässig.</translation>
    </message>
    <message>
        <source>There is a tie. It goes to the variable that leaves the first of the model&apos;s variables highest.</source>
        <translation>Es gibt einen Gleichstand. Gewählt wird die Variable, bei der die erste Variable des Modells am größten bleibt.</translation>
    </message>
    <message>
        <source>Branch and bound does the rest</source>
        <translation>Branch-and-Bound erledigt den Rest</translation>
    </message>
    <message>
        <source>After %1 cuts the point is still not whole. As a solver would, the lesson now branches, and keeps the last cuts.</source>
        <translation>Nach %1 Schnitten ist der Punkt noch nicht ganzzahlig. Wie ein Solver verzweigt die Lektion nun und behält die letzten Schnitte.</translation>
    </message>
    <message>
        <source>Logic and piecewise terms have no dual of their own, so the primal here is their linear form.</source>
        <translation>Logik und stückweise lineare Terme haben kein eigenes duales Problem, deshalb ist das primale hier ihre lineare Form.</translation>
    </message>
    <message>
        <source>The dual of the LP relaxation: the primal&apos;s integer variables are taken as continuous.</source>
        <translation>Das duale Problem der LP-Relaxation: Die ganzzahligen Variablen des primalen gelten als stetig.</translation>
    </message>
    <message>
        <source>The dual. Its optimum equals that of the primal.</source>
        <translation>Das duale Problem. Sein Optimalwert ist gleich dem des primalen.</translation>
    </message>
    <message>
        <source>From the primal.</source>
        <translation>Aus dem primalen Problem.</translation>
    </message>
    <message>
        <source>The shadow price of each constraint of the primal.</source>
        <translation>Der Schattenpreis jeder Restriktion des primalen Problems.</translation>
    </message>
    <message>
        <source>The price of each bound of a variable, other than its sign.</source>
        <translation>Der Preis jeder Schranke einer Variablen, außer ihrer Vorzeichenbedingung.</translation>
    </message>
    <message>
        <source>A constraint for each variable of the primal.</source>
        <translation>Eine Restriktion für jede Variable des primalen Problems.</translation>
    </message>
    <message>
        <source>The primal&apos;s optimum is %1, and the dual&apos;s is %2.</source>
        <translation>Der Optimalwert des primalen Problems ist %1, der des dualen %2.</translation>
    </message>
    <message>
        <source>The primal is unbounded, so the dual is infeasible: no prices can bound the objective.</source>
        <translation>Das primale Problem ist unbeschränkt, also ist das duale unzulässig: Keine Preise können die Zielfunktion beschränken.</translation>
    </message>
    <message>
        <source>The primal is infeasible, and the dual is unbounded.</source>
        <translation>Das primale Problem ist unzulässig, und das duale ist unbeschränkt.</translation>
    </message>
    <message>
        <source>The primal and the dual are both infeasible.</source>
        <translation>Das primale und das duale Problem sind beide unzulässig.</translation>
    </message>
    <message>
        <source>The solver could not settle both the primal and the dual.</source>
        <translation>Der Solver konnte nicht beide Probleme klären, das primale und das duale.</translation>
    </message>
    <message>
        <source>For %1, both numbers are 0. One would be enough.</source>
        <translation>Bei %1 sind beide Zahlen 0. Eine würde genügen.</translation>
    </message>
    <message>
        <source>%1 has slack, so moving its limit gains nothing: its price is 0.</source>
        <translation>%1 hat Schlupf, daher bringt ein Verschieben der Grenze nichts: Der Preis ist 0.</translation>
    </message>
    <message>
        <source>%1 has a price, so the primal leaves it no slack.</source>
        <translation>%1 hat einen Preis, daher bleibt im primalen Problem kein Schlupf.</translation>
    </message>
    <message>
        <source>%1 is not 0, so its constraint in the dual has no slack.</source>
        <translation>%1 ist nicht 0, daher hat die zugehörige duale Restriktion keinen Schlupf.</translation>
    </message>
    <message>
        <source>%1 stays at 0, because its constraint in the dual has slack: at these prices it does not pay.</source>
        <translation>%1 bleibt bei 0, weil die zugehörige duale Restriktion Schlupf hat: Zu diesen Preisen lohnt es sich nicht.</translation>
    </message>
    <message>
        <source>The axes</source>
        <translation>Die Achsen</translation>
    </message>
    <message>
        <source>Each variable has an axis, so that each plan is a point.</source>
        <translation>Jede Variable hat eine Achse, sodass jeder Plan ein Punkt ist.</translation>
    </message>
    <message>
        <source>The shaded points keep these bounds. Each constraint will now cut some of them off.</source>
        <translation>Die gefärbten Punkte halten diese Schranken ein. Jede Restriktion schneidet nun einige davon ab.</translation>
    </message>
    <message>
        <source>The method knows nothing of whole numbers. It solves the relaxation, in which integer variables may take fractions.</source>
        <translation>Das Verfahren kennt keine Ganzzahligkeit. Es löst die Relaxation, in der ganzzahlige Variablen gebrochene Werte annehmen dürfen.</translation>
    </message>
    <message>
        <source>%1 axis</source>
        <translation>Achse %1</translation>
    </message>
    <message>
        <source>Your turn: where is %1?</source>
        <translation>Sie sind dran: Wo liegt %1?</translation>
    </message>
    <message>
        <source>At which value does %1 cross the %2 axis?</source>
        <translation>Bei welchem Wert schneidet %1 die Achse %2?</translation>
    </message>
    <message>
        <source>On that axis, all else is 0. Solve for %1.</source>
        <translation>Auf dieser Achse ist alles andere 0. Lösen Sie nach %1 auf.</translation>
    </message>
    <message>
        <source>Draw the line %1. It meets the axes at %2.</source>
        <translation>Zeichnen Sie die Gerade %1. Sie trifft die Achsen in %2.</translation>
    </message>
    <message>
        <source>Draw the plane %1. It meets the axes at %2.</source>
        <translation>Zeichnen Sie die Ebene %1. Sie trifft die Achsen in %2.</translation>
    </message>
    <message>
        <source>This is an equation, so only the points on it are allowed.</source>
        <translation>Dies ist eine Gleichung, also sind nur die Punkte darauf zulässig.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is allowed. So that side stays.</source>
        <translation>In %1 ist die linke Seite %2, was erlaubt ist. Also bleibt diese Seite.</translation>
    </message>
    <message>
        <source>At %1 the left side is %2, which is not allowed. So the other side stays.</source>
        <translation>In %1 ist die linke Seite %2, was nicht erlaubt ist. Also bleibt die andere Seite.</translation>
    </message>
    <message>
        <source>Your turn: which side stays?</source>
        <translation>Sie sind dran: Welche Seite bleibt?</translation>
    </message>
    <message>
        <source>Which side does %1 allow?</source>
        <translation>Welche Seite erlaubt %1?</translation>
    </message>
    <message>
        <source>That of %1</source>
        <translation>Die von %1</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>Die andere</translation>
    </message>
    <message>
        <source>Constraint %1 of %2: %3</source>
        <translation>Restriktion %1 von %2: %3</translation>
    </message>
    <message>
        <source>It has no variable, so there is nothing to draw.</source>
        <translation>Sie hat keine Variable, es gibt also nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Redundant</source>
        <translation>Redundant</translation>
    </message>
    <message>
        <source>It cuts off no point that was still allowed.</source>
        <translation>Sie schneidet keinen Punkt ab, der noch zulässig war.</translation>
    </message>
    <message>
        <source>No point is left</source>
        <translation>Kein Punkt bleibt übrig</translation>
    </message>
    <message>
        <source>No point satisfies all of: %1.</source>
        <translation>Kein Punkt erfüllt zugleich: %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Schnittpunkt von</translation>
    </message>
    <message>
        <source>The corners</source>
        <translation>Die Ecken</translation>
    </message>
    <message>
        <source>What is left is the feasible region.</source>
        <translation>Was übrig bleibt, ist der zulässige Bereich.</translation>
    </message>
    <message>
        <source>It contains a whole line, so it has no corner.</source>
        <translation>Er enthält eine ganze Gerade und hat daher keine Ecke.</translation>
    </message>
    <message>
        <source>To find a corner, solve the equations of the boundaries that meet there. If there is an optimum, then a corner is optimal.</source>
        <translation>Um eine Ecke zu finden, lösen Sie die Gleichungen der Ränder, die sich dort treffen. Wenn es ein Optimum gibt, ist eine Ecke optimal.</translation>
    </message>
    <message>
        <source>The model has no objective, so any feasible point will do.</source>
        <translation>Das Modell hat keine Zielfunktion, daher genügt jeder zulässige Punkt.</translation>
    </message>
    <message>
        <source>Your turn: which corner is optimal?</source>
        <translation>Sie sind dran: Welche Ecke ist optimal?</translation>
    </message>
    <message>
        <source>Move the objective in the direction of its arrows, as far as the region allows.</source>
        <translation>Verschieben Sie die Zielfunktion in Richtung ihrer Pfeile, so weit der Bereich es erlaubt.</translation>
    </message>
    <message>
        <source>Your turn: what is this corner worth?</source>
        <translation>Sie sind dran: Was ist diese Ecke wert?</translation>
    </message>
    <message>
        <source>What is %1 at %2?</source>
        <translation>Wie groß ist %1 in %2?</translation>
    </message>
    <message>
        <source>Put the coordinates into %1.</source>
        <translation>Setzen Sie die Koordinaten in %1 ein.</translation>
    </message>
    <message>
        <source>There %1 is %2, and another corner does better.</source>
        <translation>Dort ist %1 gleich %2, und eine andere Ecke ist besser.</translation>
    </message>
    <message>
        <source>The objective</source>
        <translation>Die Zielfunktion</translation>
    </message>
    <message>
        <source>All points with %1 = %2 are as good as each other. They are drawn dashed.</source>
        <translation>Alle Punkte mit %1 = %2 sind gleich gut. Sie sind gestrichelt gezeichnet.</translation>
    </message>
    <message>
        <source>Each other value gives a parallel, and the arrows point to the better ones.</source>
        <translation>Jeder andere Wert ergibt eine Parallele, und die Pfeile zeigen zu den besseren.</translation>
    </message>
    <message>
        <source>No optimum</source>
        <translation>Kein Optimum</translation>
    </message>
    <message>
        <source>%1 improves without end in the direction %2, so no corner is optimal.</source>
        <translation>%1 verbessert sich in Richtung %2 ohne Ende, also ist keine Ecke optimal.</translation>
    </message>
    <message>
        <source>The optimum</source>
        <translation>Das Optimum</translation>
    </message>
    <message>
        <source>Here the objective only touches the region. Any further, and no feasible point is left.</source>
        <translation>Hier berührt die Zielfunktion den Bereich nur noch. Ein Stück weiter bleibt kein zulässiger Punkt.</translation>
    </message>
    <message>
        <source>More than one optimum</source>
        <translation>Mehr als ein Optimum</translation>
    </message>
    <message>
        <source>The objective is parallel to a side of the region, and all of that side is optimal.</source>
        <translation>Die Zielfunktion ist parallel zu einer Seite des Bereichs, und diese ganze Seite ist optimal.</translation>
    </message>
    <message>
        <source>Turning the objective: the cost of %1 is %2</source>
        <translation>Die Zielfunktion drehen: Der Koeffizient von %1 ist %2</translation>
    </message>
    <message>
        <source>A change in one cost turns the objective about the optimum. As %1, it lies along an edge, whose points are all equally good.</source>
        <translation>Ändert sich ein Koeffizient, dreht sich die Zielfunktion um das Optimum. Als %1 liegt sie auf einer Kante, deren Punkte alle gleich gut sind.</translation>
    </message>
    <message>
        <source>So %1 stays optimal while the cost of %2 is from %3 to %4.</source>
        <translation>Also bleibt %1 optimal, solange der Koeffizient von %2 zwischen %3 und %4 liegt.</translation>
    </message>
    <message>
        <source>if %1</source>
        <extracomment>The condition of one case in a formula.</extracomment>
        <translation>falls %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <extracomment>The last case in a formula.</extracomment>
        <translation>sonst</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Mengen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Objective and constraints</source>
        <translation>Zielfunktion und Restriktionen</translation>
    </message>
    <message>
        <source>evaluate</source>
        <translation>berechne</translation>
    </message>
    <message>
        <source>maximize</source>
        <translation>maximiere</translation>
    </message>
    <message>
        <source>minimize</source>
        <translation>minimiere</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>u. d. N.</translation>
    </message>
    <message>
        <source>adds %1 to %2</source>
        <extracomment>Follows a variable. %1 is a term, and %2 a constraint or an objective.</extracomment>
        <translation>trägt %1 zu %2 bei</translation>
    </message>
    <message>
        <source>in circular order</source>
        <extracomment>Follows the name of a set.</extracomment>
        <translation>zyklisch geordnet</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>geordnet</translation>
    </message>
    <message>
        <source>by default %1</source>
        <translation>standardmäßig %1</translation>
    </message>
    <message>
        <source>Conditions on the data</source>
        <translation>Bedingungen an die Daten</translation>
    </message>
    <message>
        <source>The problem as a network</source>
        <translation>Das Problem als Netzwerk</translation>
    </message>
    <message>
        <source>Each node is a job, with its duration in parentheses. An arc leads to a job that must wait for it.</source>
        <translation>Jeder Knoten ist ein Vorgang, mit seiner Dauer in Klammern. Eine Kante führt zu einem Vorgang, der auf ihn warten muss.</translation>
    </message>
    <message>
        <source>Each arc is a job, with its duration. A node is the moment when the jobs into it are done.</source>
        <translation>Jede Kante ist ein Vorgang, mit seiner Dauer. Ein Knoten ist der Zeitpunkt, zu dem die eingehenden Vorgänge fertig sind.</translation>
    </message>
    <message>
        <source>The project ends at %1. Each node will show its earliest and its latest time.</source>
        <translation>Das Projekt endet bei %1. Jeder Knoten wird seinen frühesten und seinen spätesten Zeitpunkt zeigen.</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühestens</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Spätestens</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Vorgang</translation>
    </message>
    <message>
        <source>ES</source>
        <translation>FAZ</translation>
    </message>
    <message>
        <source>EF</source>
        <translation>FEZ</translation>
    </message>
    <message>
        <source>LS</source>
        <translation>SAZ</translation>
    </message>
    <message>
        <source>LF</source>
        <translation>SEZ</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>What is the earliest time of %1?</source>
        <translation>Was ist der früheste Zeitpunkt von %1?</translation>
    </message>
    <message>
        <source>What is the latest time of %1?</source>
        <translation>Was ist der späteste Zeitpunkt von %1?</translation>
    </message>
    <message>
        <source>For each arc that enters, add the duration to the earliest time at its start. Take the largest.</source>
        <translation>Addieren Sie für jede eingehende Kante die Dauer zum frühesten Zeitpunkt an ihrem Anfang. Nehmen Sie das größte Ergebnis.</translation>
    </message>
    <message>
        <source>For each arc that leaves, take the duration from the latest time at its end. Take the least.</source>
        <translation>Ziehen Sie für jede ausgehende Kante die Dauer vom spätesten Zeitpunkt an ihrem Ende ab. Nehmen Sie das kleinste Ergebnis.</translation>
    </message>
    <message>
        <source>Forward pass: %1</source>
        <translation>Vorwärtsrechnung: %1</translation>
    </message>
    <message>
        <source>Backward pass: %1</source>
        <translation>Rückwärtsrechnung: %1</translation>
    </message>
    <message>
        <source>%1 waits for nothing, so its earliest time is %2.</source>
        <translation>%1 wartet auf nichts, also ist der früheste Zeitpunkt %2.</translation>
    </message>
    <message>
        <source>The project is not to take longer, so the latest time of %1 is its earliest, %2.</source>
        <translation>Das Projekt soll nicht länger dauern, also ist der späteste Zeitpunkt von %1 gleich dem frühesten, %2.</translation>
    </message>
    <message>
        <source>%1 waits for all that comes before it, so its earliest time is %2 = %3.</source>
        <translation>%1 wartet auf alle Vorgänger, also ist der früheste Zeitpunkt %2 = %3.</translation>
    </message>
    <message>
        <source>%1 must not delay what comes after it, so its latest time is %2 = %3.</source>
        <translation>%1 darf keinen Nachfolger verzögern, also ist der späteste Zeitpunkt %2 = %3.</translation>
    </message>
    <message>
        <source>Which node comes before %1?</source>
        <translation>Welcher Knoten kommt vor %1?</translation>
    </message>
    <message>
        <source>%1 has no float.</source>
        <translation>%1 hat keinen Puffer.</translation>
    </message>
    <message>
        <source>There is no arc %1 without float.</source>
        <translation>Es gibt keine Kante %1 ohne Puffer.</translation>
    </message>
    <message>
        <source>The floats</source>
        <translation>Die Puffer</translation>
    </message>
    <message>
        <source>ES is a job&apos;s earliest start, and EF its earliest finish.</source>
        <translation>FAZ ist der früheste Anfang eines Vorgangs und FEZ sein frühestes Ende.</translation>
    </message>
    <message>
        <source>LS is a job&apos;s latest start, and LF its latest finish.</source>
        <translation>SAZ ist der späteste Anfang eines Vorgangs und SEZ sein spätestes Ende.</translation>
    </message>
    <message>
        <source>A job&apos;s float is its latest start minus its earliest start, LS − ES. It can slip by that much without delaying the end.</source>
        <translation>Der Puffer eines Vorgangs ist sein spätester minus sein frühester Anfang, SAZ − FAZ. Um so viel kann er sich verschieben, ohne das Ende zu verzögern.</translation>
    </message>
    <message>
        <source>The critical path</source>
        <translation>Der kritische Pfad</translation>
    </message>
    <message>
        <source>The jobs without float form a path to the end.</source>
        <translation>Die Vorgänge ohne Puffer bilden einen Pfad zum Ende.</translation>
    </message>
    <message>
        <source>%1 is critical: any delay on it delays the end beyond %2.</source>
        <translation>%1 ist kritisch: Jede Verzögerung darauf schiebt das Ende über %2 hinaus.</translation>
    </message>
    <message>
        <source>Several critical paths</source>
        <translation>Mehrere kritische Pfade</translation>
    </message>
    <message>
        <source>There is no float on %1 either. To end sooner, every critical path must be shortened.</source>
        <translation>Auch %1 hat keinen Puffer. Für ein früheres Ende muss jeder kritische Pfad kürzer werden.</translation>
    </message>
    <message>
        <source>%1 is not of the form &quot;one time is at least another time plus a duration&quot;.</source>
        <translation>%1 hat nicht die Form „ein Zeitpunkt ist mindestens ein anderer plus eine Dauer“.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 nodes and %2 arcs; this network has %3 and %4. Try it with less data.</source>
        <translation>Schritte werden für bis zu %1 Knoten und %2 Kanten gezeigt; dieses Netzwerk hat %3 und %4. Versuchen Sie es mit weniger Daten.</translation>
    </message>
    <message>
        <source>%1 and %2 have different weights in the objective. A maximum flow counts every unit alike.</source>
        <translation>%1 und %2 haben in der Zielfunktion verschiedene Gewichte. Ein maximaler Fluss zählt jede Einheit gleich.</translation>
    </message>
    <message>
        <source>The objective does not ask for more of any flow.</source>
        <translation>Die Zielfunktion verlangt von keinem Fluss mehr.</translation>
    </message>
    <message>
        <source>The objective counts %1, which lies between two nodes that only pass flow on. It should count what reaches the sink, or what leaves the source.</source>
        <translation>Die Zielfunktion zählt %1, das zwischen zwei Knoten liegt, die Fluss nur weitergeben. Sie sollte zählen, was die Senke erreicht oder die Quelle verlässt.</translation>
    </message>
    <message>
        <source>The objective counts both %1 and %2, at different ends of the network. It should count what reaches the sink, or what leaves the source.</source>
        <translation>Die Zielfunktion zählt %1 und %2, an verschiedenen Enden des Netzwerks. Sie sollte zählen, was die Senke erreicht oder die Quelle verlässt.</translation>
    </message>
    <message>
        <source>A gap in the model</source>
        <translation>Eine Lücke im Modell</translation>
    </message>
    <message>
        <source>The objective counts the flow at %1 in one direction only, so flow that goes round and comes back counts too. The node is therefore drawn twice. Subtract the other direction in the objective.</source>
        <translation>Die Zielfunktion zählt den Fluss bei %1 nur in einer Richtung, also zählt auch Fluss, der im Kreis zurückkommt. Der Knoten ist deshalb zweimal gezeichnet. Ziehen Sie in der Zielfunktion die andere Richtung ab.</translation>
    </message>
    <message>
        <source>%1 fixes how much enters or leaves the network. For a maximum flow, each equation says that as much flows in as flows out.</source>
        <translation>%1 legt fest, wie viel ins Netzwerk hinein- oder aus ihm herausfließt. Bei einem maximalen Fluss besagt jede Gleichung, dass so viel zufließt wie abfließt.</translation>
    </message>
    <message>
        <source>Each variable is an arc, which shows its flow and its capacity. At each node with an equation, as much flows in as flows out.</source>
        <translation>Jede Variable ist eine Kante, die ihren Fluss und ihre Kapazität zeigt. An jedem Knoten mit einer Gleichung fließt so viel zu wie ab.</translation>
    </message>
    <message>
        <source>As much as possible is to flow from %1 to %2. Ford and Fulkerson&apos;s method adds one path after another.</source>
        <translation>Von %1 nach %2 soll möglichst viel fließen. Das Verfahren von Ford und Fulkerson fügt einen Weg nach dem anderen hinzu.</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>%1 is on the path already.</source>
        <translation>%1 liegt schon auf dem Weg.</translation>
    </message>
    <message>
        <source>No arc from %1 to %2 has room, and none the other way has flow to take back.</source>
        <translation>Keine Kante von %1 nach %2 hat Platz, und keine in Gegenrichtung hat Fluss zum Zurücknehmen.</translation>
    </message>
    <message>
        <source>From %1, no way with room leads on to %2.</source>
        <translation>Von %1 führt kein Weg mit Platz weiter nach %2.</translation>
    </message>
    <message>
        <source>There is room for %1 on the way to %2.</source>
        <translation>Auf dem Weg nach %2 ist Platz für %1.</translation>
    </message>
    <message>
        <source>Path %1</source>
        <translation>Weg %1</translation>
    </message>
    <message>
        <source>A path may go along an arc that is not full, or against an arc that has flow.</source>
        <translation>Ein Weg darf entlang einer Kante gehen, die nicht voll ist, oder gegen eine Kante, die Fluss hat.</translation>
    </message>
    <message>
        <source>Where does the path go from %1?</source>
        <translation>Wohin geht der Weg von %1 aus?</translation>
    </message>
    <message>
        <source>%1 has room for %2, and no arc of the path has less.</source>
        <translation>%1 hat Platz für %2, und keine Kante des Weges hat weniger.</translation>
    </message>
    <message>
        <source>%1 has room for %2, but another arc of the path has less.</source>
        <translation>%1 hat Platz für %2, aber eine andere Kante des Weges hat weniger.</translation>
    </message>
    <message>
        <source>%1 has room for more.</source>
        <translation>%1 hat Platz für mehr.</translation>
    </message>
    <message>
        <source>It goes against %1, where flow can be taken back and sent another way.</source>
        <translation>Er geht gegen %1, wo Fluss zurückgenommen und anders geleitet werden kann.</translation>
    </message>
    <message>
        <source>No arc of this path has a limit.</source>
        <translation>Keine Kante dieses Weges hat eine Grenze.</translation>
    </message>
    <message>
        <source>Which arc limits the path?</source>
        <translation>Welche Kante begrenzt den Weg?</translation>
    </message>
    <message>
        <source>After path %1</source>
        <translation>Nach Weg %1</translation>
    </message>
    <message>
        <source>Its arcs have room for min(%1) = %2, with %3 as the bottleneck.</source>
        <translation>Seine Kanten haben Platz für min(%1) = %2, mit %3 als Engpass.</translation>
    </message>
    <message>
        <source>That much is sent along the path, and the flow is now %1.</source>
        <translation>So viel wird über den Weg geschickt, und der Fluss ist nun %1.</translation>
    </message>
    <message>
        <source>%1 is in the cut already.</source>
        <translation>%1 ist schon im Schnitt.</translation>
    </message>
    <message>
        <source>%1 leads from a ticked node to one that is not.</source>
        <translation>%1 führt von einem abgehakten Knoten zu einem nicht abgehakten.</translation>
    </message>
    <message>
        <source>%1 does not lead from a ticked node to one that is not.</source>
        <translation>%1 führt nicht von einem abgehakten Knoten zu einem nicht abgehakten.</translation>
    </message>
    <message>
        <source>The minimum cut</source>
        <translation>Der minimale Schnitt</translation>
    </message>
    <message>
        <source>No path with room reaches %1. The ticked nodes can still be reached: %2.</source>
        <translation>Kein Weg mit Platz erreicht %1. Die abgehakten Knoten sind noch erreichbar: %2.</translation>
    </message>
    <message>
        <source>Pick an arc of the cut.</source>
        <translation>Wählen Sie eine Kante des Schnitts.</translation>
    </message>
    <message>
        <source>What is the capacity of the cut?</source>
        <translation>Wie groß ist die Kapazität des Schnitts?</translation>
    </message>
    <message>
        <source>Add up the capacities of the arcs with a bar.</source>
        <translation>Addieren Sie die Kapazitäten der Kanten mit einem Querstrich.</translation>
    </message>
    <message>
        <source>No arc leaves them, so nothing can flow.</source>
        <translation>Keine Kante verlässt sie, also kann nichts fließen.</translation>
    </message>
    <message>
        <source>The arcs that leave them are the cut: %1. They are full, and their capacity is %2. All flow must cross them, so no flow is greater.</source>
        <translation>Die Kanten, die sie verlassen, bilden den Schnitt: %1. Sie sind voll, und ihre Kapazität ist %2. Jeder Fluss muss über sie gehen, also ist keiner größer.</translation>
    </message>
    <message>
        <source>%1 is an inequality. A node&apos;s constraint is an equation between what flows in and what flows out.</source>
        <translation>%1 ist eine Ungleichung. Die Nebenbedingung eines Knotens ist eine Gleichung zwischen Zufluss und Abfluss.</translation>
    </message>
    <message>
        <source>%1 stands in %2 equations. An arc stands in two at most, those of its ends.</source>
        <translation>%1 steht in %2 Gleichungen. Eine Kante steht in höchstens zwei, denen ihrer Enden.</translation>
    </message>
    <message>
        <source>The signs do not make a network: %1 cannot leave one of %2 and %3 and enter the other.</source>
        <translation>Die Vorzeichen ergeben kein Netzwerk: %1 kann nicht aus einem von %2 und %3 heraus- und in den anderen hineinführen.</translation>
    </message>
    <message>
        <source>At every node, as much flows in as flows out. A path needs a start where one unit enters the network.</source>
        <translation>An jedem Knoten fließt so viel zu wie ab. Ein Weg braucht einen Start, an dem eine Einheit ins Netzwerk eintritt.</translation>
    </message>
    <message>
        <source>%1 is in the objective, but is no arc between two nodes.</source>
        <translation>%1 steht in der Zielfunktion, ist aber keine Kante zwischen zwei Knoten.</translation>
    </message>
    <message>
        <source>No equation counts the arcs at %1, so flow may vanish at one of these nodes and appear at another. They are drawn as one node.</source>
        <translation>Keine Gleichung zählt die Kanten bei %1, also kann Fluss an einem dieser Knoten verschwinden und an einem anderen auftauchen. Sie sind als ein Knoten gezeichnet.</translation>
    </message>
    <message>
        <source>%1 has a bound other than 0, so it is not a distance from the start.</source>
        <translation>%1 hat eine andere Schranke als 0 und ist daher keine Entfernung vom Start.</translation>
    </message>
    <message>
        <source>The constraints compare pairs of variables, but not as distances do. For a shortest path, maximize d[goal] - d[start] with d[j] &lt;= d[i] + length[i,j] and no negative length.</source>
        <translation>Die Nebenbedingungen vergleichen Paare von Variablen, aber nicht wie Entfernungen. Maximieren Sie für einen kürzesten Weg d[goal] - d[start] mit d[j] &lt;= d[i] + length[i,j] und ohne negative Länge.</translation>
    </message>
    <message>
        <source>What enters the network differs from what leaves it, so there is no solution.</source>
        <translation>Ins Netzwerk fließt nicht so viel hinein wie heraus, also gibt es keine Lösung.</translation>
    </message>
    <message>
        <source>Flow starts at both %1 and %2. A path has one start.</source>
        <translation>Fluss beginnt sowohl bei %1 als auch bei %2. Ein Weg hat einen Start.</translation>
    </message>
    <message>
        <source>%1 may be at most %2, which is less than the %3 that is sent. The flow may then need several paths.</source>
        <translation>%1 darf höchstens %2 sein, also weniger als die gesendete Menge %3. Der Fluss kann dann mehrere Wege brauchen.</translation>
    </message>
    <message>
        <source>These wait for each other in a circle: %1.</source>
        <translation>Diese warten im Kreis aufeinander: %1.</translation>
    </message>
    <message>
        <source>Nothing makes the end, %1, wait for %2.</source>
        <translation>Nichts lässt das Ende, %1, auf %2 warten.</translation>
    </message>
    <message>
        <source>%1 waits for nothing, and has no earliest time.</source>
        <translation>%1 wartet auf nichts und hat keinen frühesten Zeitpunkt.</translation>
    </message>
    <message>
        <source>The model sends flow, but not along the longest path from a start to one end.</source>
        <translation>Das Modell schickt Fluss, aber nicht entlang des längsten Weges von einem Start zu einem Ende.</translation>
    </message>
    <message>
        <source>No time in the model waits for another.</source>
        <translation>Kein Zeitpunkt im Modell wartet auf einen anderen.</translation>
    </message>
    <message>
        <source>The objective should minimize one time, the end of the project, or the end minus the start.</source>
        <translation>Die Zielfunktion sollte einen Zeitpunkt minimieren, das Ende des Projekts, oder das Ende minus den Anfang.</translation>
    </message>
    <message>
        <source>%1 has a deadline of %2. The method finds the latest times by itself, and takes none.</source>
        <translation>%1 hat die Frist %2. Das Verfahren findet die spätesten Zeitpunkte selbst und nimmt keine an.</translation>
    </message>
    <message>
        <source>The objective counts from %1, so no time may have an earliest date, and no duration may be negative.</source>
        <translation>Die Zielfunktion zählt ab %1, daher darf kein Zeitpunkt einen frühesten Termin haben und keine Dauer negativ sein.</translation>
    </message>
    <message>
        <source>Going round %1 improves the objective, so the model&apos;s best flow is not just a path.</source>
        <translation>Eine Runde über %1 verbessert die Zielfunktion, also ist der beste Fluss des Modells nicht nur ein Weg.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Each variable is a node, and each constraint is an arc with a length.</source>
        <translation>Jede Variable ist ein Knoten, und jede Nebenbedingung ist eine Kante mit einer Länge.</translation>
    </message>
    <message>
        <source>Each equation is a node, and each variable is an arc whose length is its cost.</source>
        <translation>Jede Gleichung ist ein Knoten, und jede Variable ist eine Kante mit ihren Kosten als Länge.</translation>
    </message>
    <message>
        <source>The model maximizes, so the lengths have the opposite signs.</source>
        <translation>Das Modell maximiert, daher haben die Längen das umgekehrte Vorzeichen.</translation>
    </message>
    <message>
        <source>The shortest way from %1 to %2 is wanted. Each node shows the shortest distance found so far: 0 at the start, and ∞ elsewhere.</source>
        <translation>Gesucht ist der kürzeste Weg von %1 nach %2. Jeder Knoten zeigt die bisher kürzeste Entfernung: 0 am Start und sonst ∞.</translation>
    </message>
    <message>
        <source>A length is negative, so Dijkstra&apos;s method could go wrong. That of Bellman and Ford tries all arcs again and again.</source>
        <translation>Eine Länge ist negativ, daher könnte Dijkstras Verfahren irren. Das von Bellman und Ford prüft alle Kanten immer wieder.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s method settles the nodes in the order of their distance.</source>
        <translation>Dijkstras Verfahren schließt die Knoten in der Reihenfolge ihrer Entfernung ab.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is better than %4.</source>
        <translation>%1: %2 = %3 ist besser als %4.</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is no better than %4.</source>
        <translation>%1: %2 = %3 ist nicht besser als %4.</translation>
    </message>
    <message>
        <source>%1 is settled already.</source>
        <translation>%1 ist schon abgeschlossen.</translation>
    </message>
    <message>
        <source>%1 is at %2, but an open node is nearer, and a way through that could still be shorter.</source>
        <translation>%1 liegt bei %2, aber ein offener Knoten ist näher, und ein Weg über ihn könnte noch kürzer sein.</translation>
    </message>
    <message>
        <source>No open node is nearer than %1.</source>
        <translation>Kein offener Knoten ist näher als %1.</translation>
    </message>
    <message>
        <source>What is the distance of %1 once %2 has been tried?</source>
        <translation>Welche Entfernung hat %1, nachdem %2 geprüft ist?</translation>
    </message>
    <message>
        <source>Add the arc&apos;s length to the distance of its start, and keep the old distance if that is less.</source>
        <translation>Addieren Sie die Länge der Kante zur Entfernung ihres Anfangs, und behalten Sie die alte Entfernung, wenn sie kleiner ist.</translation>
    </message>
    <message>
        <source>Which node is settled next?</source>
        <translation>Welcher Knoten wird als Nächstes abgeschlossen?</translation>
    </message>
    <message>
        <source>Step %1: %2 is settled</source>
        <translation>Schritt %1: %2 wird abgeschlossen</translation>
    </message>
    <message>
        <source>%1 is the nearest open node, so its distance of %2 is final.</source>
        <translation>%1 ist der nächste offene Knoten, also ist seine Entfernung %2 endgültig.</translation>
    </message>
    <message>
        <source>Round %1: all arcs are tried</source>
        <translation>Runde %1: Alle Kanten werden geprüft</translation>
    </message>
    <message>
        <source>No distance falls, so all are final.</source>
        <translation>Keine Entfernung sinkt, also sind alle endgültig.</translation>
    </message>
    <message>
        <source>Pick a node whose distance falls in the next round.</source>
        <translation>Wählen Sie einen Knoten, dessen Entfernung in der nächsten Runde sinkt.</translation>
    </message>
    <message>
        <source>No arc gives %1 a shorter distance yet.</source>
        <translation>Noch gibt keine Kante %1 eine kürzere Entfernung.</translation>
    </message>
    <message>
        <source>The distance of %1 falls to %2.</source>
        <translation>Die Entfernung von %1 sinkt auf %2.</translation>
    </message>
    <message>
        <source>The shortest path</source>
        <translation>Der kürzeste Weg</translation>
    </message>
    <message>
        <source>The path is read backwards from its end, along the arcs that gave the distances.</source>
        <translation>Der Weg wird von seinem Ende aus rückwärts abgelesen, entlang der Kanten, die die Entfernungen ergaben.</translation>
    </message>
    <message>
        <source>The arc from %1 gives %2 its %3.</source>
        <translation>Die Kante von %1 gibt %2 die Entfernung %3.</translation>
    </message>
    <message>
        <source>No arc from %1 gave %2 its %3.</source>
        <translation>Keine Kante von %1 gab %2 die Entfernung %3.</translation>
    </message>
    <message>
        <source>%1 has the length %2.</source>
        <translation>%1 hat die Länge %2.</translation>
    </message>
    <message>
        <source>There is no path</source>
        <translation>Es gibt keinen Weg</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
    </message>
    <message>
        <source>No arcs lead from %1 to %2.</source>
        <translation>Keine Kanten führen von %1 nach %2.</translation>
    </message>
    <message>
        <source>A negative cycle</source>
        <translation>Ein negativer Kreis</translation>
    </message>
    <message>
        <source>%1 has the length %2, and flow can go round it any number of times.</source>
        <translation>%1 hat die Länge %2, und Fluss kann beliebig oft herumlaufen.</translation>
    </message>
    <message>
        <source>There are no steps to show, because no objective or constraint uses a variable.</source>
        <translation>Es gibt keine Schritte zu zeigen, weil keine Zielfunktion und keine Restriktion eine Variable verwendet.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 variables; this model has %2. Try it with less data.</source>
        <translation>Schritte werden für bis zu %1 Variablen gezeigt; dieses Modell hat %2. Versuchen Sie es mit weniger Daten.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 constraints; this model has %2. Try it with less data.</source>
        <translation>Schritte werden für bis zu %1 Restriktionen gezeigt; dieses Modell hat %2. Versuchen Sie es mit weniger Daten.</translation>
    </message>
    <message>
        <source>The Hungarian method does not apply to this model.</source>
        <translation>Die Ungarische Methode passt nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>The shortest path method does not apply to this model.</source>
        <translation>Das Verfahren für kürzeste Wege passt nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>The maximum flow method does not apply to this model.</source>
        <translation>Das Verfahren für den maximalen Fluss passt nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>The critical path method does not apply to this model.</source>
        <translation>Die Methode des kritischen Pfades passt nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>The transportation method does not apply to this model.</source>
        <translation>Das Transportverfahren passt nicht zu diesem Modell.</translation>
    </message>
    <message>
        <source>%1 (x)</source>
        <translation>%1 (x)</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sie sind dran</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>Es ist %1.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 ist %2.</translation>
    </message>
    <message>
        <source>In %1, %2 has the coefficient %3 and %4 has %5. This method needs constraints that only add and subtract variables.</source>
        <translation>In %1 hat %2 den Koeffizienten %3 und %4 hat %5. Dieses Verfahren braucht Nebenbedingungen, die Variablen nur addieren und subtrahieren.</translation>
    </message>
    <message>
        <source>%1 has no variable in it and cannot hold, so there is no solution.</source>
        <translation>%1 enthält keine Variable und kann nicht gelten, also gibt es keine Lösung.</translation>
    </message>
    <message>
        <source>The model has integer variables, but the limit of %1 is not whole. This method gives whole values only when all limits are whole.</source>
        <translation>Das Modell hat ganzzahlige Variablen, aber die Grenze von %1 ist nicht ganzzahlig. Dieses Verfahren liefert nur dann ganze Werte, wenn alle Grenzen ganzzahlig sind.</translation>
    </message>
    <message>
        <source>%1 may be negative. This method needs it declared with &gt;= 0.</source>
        <translation>%1 darf negativ sein. Dieses Verfahren braucht eine Deklaration mit &gt;= 0.</translation>
    </message>
    <message>
        <source>%1 must be at least %2. This method needs variables that may be 0.</source>
        <translation>%1 muss mindestens %2 sein. Dieses Verfahren braucht Variablen, die 0 sein dürfen.</translation>
    </message>
    <message>
        <source>The bounds of %1 leave it no value, so there is no solution.</source>
        <translation>Die Schranken von %1 lassen keinen Wert zu, also gibt es keine Lösung.</translation>
    </message>
    <message>
        <source>Dummy</source>
        <translation>Fiktiv</translation>
    </message>
    <message>
        <source>The constraints leave room on both sides. So a dummy column takes what the rows have to spare, and a dummy row makes up what the columns do not get.</source>
        <translation>Die Nebenbedingungen lassen auf beiden Seiten Spielraum. Daher nimmt eine fiktive Spalte, was die Zeilen übrig haben, und eine fiktive Zeile ersetzt, was die Spalten nicht bekommen.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy column takes the other %3.</source>
        <translation>Die Zeilen ergeben zusammen %1 und die Spalten %2, also nimmt eine fiktive Spalte den Rest von %3.</translation>
    </message>
    <message>
        <source>The rows add up to %1 and the columns to %2, so a dummy row gives the other %3.</source>
        <translation>Die Zeilen ergeben zusammen %1 und die Spalten %2, also liefert eine fiktive Zeile den Rest von %3.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy&apos;s %1. The steps find the best plan that would. To allow it, write constraints such as %2 with &lt;=, and those of the other side with =.</source>
        <translation>Das Modell erlaubt die fiktive Menge %1 nicht. Die Schritte finden den besten Plan, der sie erlauben würde. Schreiben Sie dazu Nebenbedingungen wie %2 mit &lt;= und die der anderen Seite mit =.</translation>
    </message>
    <message>
        <source>Nothing really moves there, so its cells cost 0.</source>
        <translation>Dort bewegt sich in Wirklichkeit nichts, also kosten ihre Felder 0.</translation>
    </message>
    <message>
        <source>Each of its cells has the cost of the best thing that the model allows for such a unit: to leave it, or to send it where more is welcome.</source>
        <translation>Jedes ihrer Felder hat die Kosten des Besten, was das Modell für eine solche Einheit erlaubt: sie liegen zu lassen oder dorthin zu schicken, wo mehr willkommen ist.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 has an upper limit. The table needs one side with &lt;= or =.</source>
        <translation>Weder %1 noch %2 hat eine Obergrenze. Die Tabelle braucht eine Seite mit &lt;= oder =.</translation>
    </message>
    <message>
        <source>Which cell is filled next?</source>
        <translation>Welches Feld wird als Nächstes belegt?</translation>
    </message>
    <message>
        <source>%1 is the top left cell of those that are open.</source>
        <translation>%1 ist von den offenen Feldern das oben links.</translation>
    </message>
    <message>
        <source>%1 is a cheapest open cell, at %2.</source>
        <translation>%1 ist mit %2 ein billigstes offenes Feld.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, %2 − %3 = %4, and its cheapest cell is %5.</source>
        <translation>%1 hat die größte Kostendifferenz, %2 − %3 = %4, und dort ist %5 das billigste Feld.</translation>
    </message>
    <message>
        <source>%1 lies in a line that is crossed out.</source>
        <translation>%1 liegt in einer gestrichenen Reihe.</translation>
    </message>
    <message>
        <source>There is an open cell above %1 or to its left. This rule ignores the costs.</source>
        <translation>Über oder links von %1 gibt es ein offenes Feld. Diese Regel beachtet die Kosten nicht.</translation>
    </message>
    <message>
        <source>%1 costs %2, and there is a cheaper open cell.</source>
        <translation>%1 kostet %2, und es gibt ein billigeres offenes Feld.</translation>
    </message>
    <message>
        <source>The rule allows %1.</source>
        <translation>Die Regel erlaubt %1.</translation>
    </message>
    <message>
        <source>%1 has the largest penalty, but %2 is not its cheapest open cell.</source>
        <translation>%1 hat die größte Kostendifferenz, aber %2 ist dort nicht das billigste offene Feld.</translation>
    </message>
    <message>
        <source>Neither the row nor the column of %1 has the largest penalty.</source>
        <translation>Weder die Zeile noch die Spalte von %1 hat die größte Kostendifferenz.</translation>
    </message>
    <message>
        <source>How much does %1 get?</source>
        <translation>Wie viel bekommt %1?</translation>
    </message>
    <message>
        <source>Compare what its row and its column have left.</source>
        <translation>Vergleichen Sie, was seine Zeile und seine Spalte noch übrig haben.</translation>
    </message>
    <message>
        <source>It gets min(%1, %2) = %3.</source>
        <translation>Es bekommt min(%1, %2) = %3.</translation>
    </message>
    <message>
        <source>That completes the first plan. It costs %1.</source>
        <translation>Damit ist der erste Plan fertig. Er kostet %1.</translation>
    </message>
    <message>
        <source>%1 has nothing left, and is crossed out.</source>
        <translation>%1 hat nichts mehr übrig und wird gestrichen.</translation>
    </message>
    <message>
        <source>Degeneracy</source>
        <translation>Entartung</translation>
    </message>
    <message>
        <source>The row and the column are used up together. Only one is crossed out, and the other will get a cell with 0, because the test of the plan needs %1 cells in use.</source>
        <translation>Zeile und Spalte sind zugleich erschöpft. Nur eine wird gestrichen, und die andere bekommt später ein Feld mit 0, denn der Test des Plans braucht %1 belegte Felder.</translation>
    </message>
    <message>
        <source>North-west corner: cell %1</source>
        <translation>Nordwestecke: Feld %1</translation>
    </message>
    <message>
        <source>Least cost: cell %1</source>
        <translation>Matrixminimum: Feld %1</translation>
    </message>
    <message>
        <source>Vogel&apos;s method: cell %1</source>
        <translation>Vogelsche Methode: Feld %1</translation>
    </message>
    <message>
        <source>The first plan starts at the top left, and gives each cell as much as it can take.</source>
        <translation>Der erste Plan beginnt oben links und gibt jedem Feld so viel, wie es aufnehmen kann.</translation>
    </message>
    <message>
        <source>The first plan takes the cheapest open cell each time, and gives it as much as it can take.</source>
        <translation>Der erste Plan nimmt jeweils das billigste offene Feld und gibt ihm so viel, wie es aufnehmen kann.</translation>
    </message>
    <message>
        <source>A line&apos;s penalty is the difference between its two cheapest open cells. The line with the largest penalty gets its cheapest cell first.</source>
        <translation>Die Kostendifferenz einer Reihe ist der Abstand ihrer zwei billigsten offenen Felder. Die Reihe mit der größten Differenz bekommt zuerst ihr billigstes Feld.</translation>
    </message>
    <message>
        <source>Still left</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Abzug</translation>
    </message>
    <message>
        <source>Reducing the rows</source>
        <translation>Zeilenreduktion</translation>
    </message>
    <message>
        <source>Reducing the columns</source>
        <translation>Spaltenreduktion</translation>
    </message>
    <message>
        <source>Each row&apos;s least number is taken from the whole row. Every assignment uses each row once, so the best one stays the best.</source>
        <translation>Die kleinste Zahl jeder Zeile wird von der ganzen Zeile abgezogen. Jede Zuordnung nutzt jede Zeile einmal, also bleibt die beste die beste.</translation>
    </message>
    <message>
        <source>The same is done for each column.</source>
        <translation>Dasselbe geschieht mit jeder Spalte.</translation>
    </message>
    <message>
        <source>Here the least is 0 in each, so nothing changes.</source>
        <translation>Hier ist die kleinste Zahl überall 0, also ändert sich nichts.</translation>
    </message>
    <message>
        <source>%1 is covered already.</source>
        <translation>%1 ist schon überdeckt.</translation>
    </message>
    <message>
        <source>A cover with the fewest lines goes through %1.</source>
        <translation>Eine Überdeckung mit den wenigsten Linien geht durch %1.</translation>
    </message>
    <message>
        <source>With a line through %1, the zeros would need more lines than they do without it.</source>
        <translation>Mit einer Linie durch %1 bräuchten die Nullen mehr Linien als ohne sie.</translation>
    </message>
    <message>
        <source>Round %1: covering the zeros</source>
        <translation>Runde %1: Die Nullen überdecken</translation>
    </message>
    <message>
        <source>All zeros are covered with as few lines as possible.</source>
        <translation>Alle Nullen werden mit möglichst wenigen Linien überdeckt.</translation>
    </message>
    <message>
        <source>Which row or column gets the next line? Pick its name.</source>
        <translation>Welche Zeile oder Spalte bekommt die nächste Linie? Wählen Sie ihren Namen.</translation>
    </message>
    <message>
        <source>It takes %1, which is fewer than the %2 rows. So the zeros do not hold a whole assignment yet.</source>
        <translation>Die Anzahl ist %1, weniger als die %2 Zeilen. Die Nullen enthalten also noch keine vollständige Zuordnung.</translation>
    </message>
    <message>
        <source>It takes %1, as many as the %2 rows. So the zeros hold a whole assignment.</source>
        <translation>Die Anzahl ist %1, so viele wie die %2 Zeilen. Die Nullen enthalten also eine vollständige Zuordnung.</translation>
    </message>
    <message>
        <source>Round %1: a new zero</source>
        <translation>Runde %1: Eine neue Null</translation>
    </message>
    <message>
        <source>What does the number at %1 become?</source>
        <translation>Was wird aus der Zahl bei %1?</translation>
    </message>
    <message>
        <source>Where two lines cross, the least uncovered number is added.</source>
        <translation>Wo sich zwei Linien kreuzen, wird die kleinste nicht überdeckte Zahl addiert.</translation>
    </message>
    <message>
        <source>Which number is taken from the uncovered cells?</source>
        <translation>Welche Zahl wird von den nicht überdeckten Feldern abgezogen?</translation>
    </message>
    <message>
        <source>Taking %1 would make a smaller uncovered number negative.</source>
        <translation>%1 abzuziehen würde eine kleinere nicht überdeckte Zahl negativ machen.</translation>
    </message>
    <message>
        <source>No uncovered number is less than %1.</source>
        <translation>Keine nicht überdeckte Zahl ist kleiner als %1.</translation>
    </message>
    <message>
        <source>The least uncovered number was %1, at %2.</source>
        <translation>Die kleinste nicht überdeckte Zahl war %1, bei %2.</translation>
    </message>
    <message>
        <source>It is taken from each uncovered cell, and added where two lines cross. The other cells stay as they are.</source>
        <translation>Sie wird von jedem nicht überdeckten Feld abgezogen und dort addiert, wo sich zwei Linien kreuzen. Die anderen Felder bleiben gleich.</translation>
    </message>
    <message>
        <source>The row or the column of %1 has its partner already.</source>
        <translation>Die Zeile oder die Spalte von %1 hat schon ihren Partner.</translation>
    </message>
    <message>
        <source>%1 is not a zero.</source>
        <translation>%1 ist keine Null.</translation>
    </message>
    <message>
        <source>After %1, the other zeros could not pair all that is left. Start with a line that has only one free zero.</source>
        <translation>Nach %1 könnten die anderen Nullen nicht mehr alles Übrige paaren. Beginnen Sie mit einer Reihe, die nur eine freie Null hat.</translation>
    </message>
    <message>
        <source>%1 is part of a whole assignment.</source>
        <translation>%1 ist Teil einer vollständigen Zuordnung.</translation>
    </message>
    <message>
        <source>The assignment</source>
        <translation>Die Zuordnung</translation>
    </message>
    <message>
        <source>One zero is chosen in each row and each column. No number is negative, so no assignment is better.</source>
        <translation>In jeder Zeile und jeder Spalte wird eine Null gewählt. Keine Zahl ist negativ, also ist keine Zuordnung besser.</translation>
    </message>
    <message>
        <source>Which zero is chosen next?</source>
        <translation>Welche Null wird als Nächstes gewählt?</translation>
    </message>
    <message>
        <source>Which cell should enter the plan?</source>
        <translation>Welches Feld soll in den Plan aufgenommen werden?</translation>
    </message>
    <message>
        <source>%1(%2)</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>Round %1: prices</source>
        <translation>Runde %1: Preise</translation>
    </message>
    <message>
        <source>Each row gets a price u and each column a price v, so that u + v is the cost of each cell in use. The first row&apos;s price is set to 0.</source>
        <translation>Jede Zeile bekommt einen Preis u und jede Spalte einen Preis v, sodass u + v die Kosten jedes belegten Feldes ergibt. Der Preis der ersten Zeile wird auf 0 gesetzt.</translation>
    </message>
    <message>
        <source>What is %1?</source>
        <translation>Was ist %1?</translation>
    </message>
    <message>
        <source>In the marked cell, u + v must equal the cost.</source>
        <translation>Im markierten Feld muss u + v gleich den Kosten sein.</translation>
    </message>
    <message>
        <source>%1 gives %2 = %3 − %4 = %5.</source>
        <translation>%1 ergibt %2 = %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>Round %1: the test</source>
        <translation>Runde %1: Der Test</translation>
    </message>
    <message>
        <source>By how much would one unit in %1 change the plan&apos;s cost?</source>
        <translation>Um wie viel würde eine Einheit in %1 die Kosten des Plans ändern?</translation>
    </message>
    <message>
        <source>Take its row&apos;s u and its column&apos;s v from its cost.</source>
        <translation>Ziehen Sie das u seiner Zeile und das v seiner Spalte von seinen Kosten ab.</translation>
    </message>
    <message>
        <source>The prices u and v are found again for the new plan.</source>
        <translation>Die Preise u und v werden für den neuen Plan neu bestimmt.</translation>
    </message>
    <message>
        <source>Each empty cell shows cost − u − v in parentheses. That is how much one unit sent there would change the plan&apos;s cost.</source>
        <translation>Jedes leere Feld zeigt Kosten − u − v in Klammern. Um so viel würde eine Einheit dort die Kosten des Plans ändern.</translation>
    </message>
    <message>
        <source>There is a negative one, so the method goes on.</source>
        <translation>Es gibt einen negativen Wert, also geht das Verfahren weiter.</translation>
    </message>
    <message>
        <source>None is negative, so no plan is cheaper.</source>
        <translation>Keiner ist negativ, also ist kein Plan billiger.</translation>
    </message>
    <message>
        <source>%1 is in the plan already.</source>
        <translation>%1 ist schon im Plan.</translation>
    </message>
    <message>
        <source>Each unit in %1 would add %2 to the cost. Look for a negative number.</source>
        <translation>Jede Einheit in %1 würde die Kosten um %2 erhöhen. Suchen Sie eine negative Zahl.</translation>
    </message>
    <message>
        <source>Each unit in %1 saves %2.</source>
        <translation>Jede Einheit in %1 spart %2.</translation>
    </message>
    <message>
        <source>Round %1: the loop</source>
        <translation>Runde %1: Der Zyklus</translation>
    </message>
    <message>
        <source>%1 enters, with %2 − %3 − %4 = %5.</source>
        <translation>%1 wird aufgenommen, mit %2 − %3 − %4 = %5.</translation>
    </message>
    <message>
        <source>A loop leads from it along rows and columns, and turns only at cells in use. Its corners gain and lose in turn, so that every line keeps its total.</source>
        <translation>Ein Zyklus führt von dort entlang von Zeilen und Spalten und biegt nur an belegten Feldern ab. Seine Ecken gewinnen und verlieren abwechselnd, sodass jede Reihe ihre Summe behält.</translation>
    </message>
    <message>
        <source>The loop turns at %1.</source>
        <translation>Der Zyklus biegt bei %1 ab.</translation>
    </message>
    <message>
        <source>%1 is not in use, so the loop cannot turn there.</source>
        <translation>%1 ist nicht belegt, also kann der Zyklus dort nicht abbiegen.</translation>
    </message>
    <message>
        <source>The loop goes along a row and a column in turn, so %1 cannot come after %2.</source>
        <translation>Der Zyklus geht abwechselnd entlang einer Zeile und einer Spalte, also kann %1 nicht auf %2 folgen.</translation>
    </message>
    <message>
        <source>From %1, no cells in use lead back to the start.</source>
        <translation>Von %1 führen keine belegten Felder zum Anfang zurück.</translation>
    </message>
    <message>
        <source>Where does the loop turn next?</source>
        <translation>Wo biegt der Zyklus als Nächstes ab?</translation>
    </message>
    <message>
        <source>%1 loses nothing. Look at the corners with a minus.</source>
        <translation>%1 verliert nichts. Sehen Sie sich die Ecken mit einem Minus an.</translation>
    </message>
    <message>
        <source>Moving the %2 of %1 would take another corner below 0.</source>
        <translation>Die Menge %2 von %1 zu verschieben, brächte eine andere Ecke unter 0.</translation>
    </message>
    <message>
        <source>No corner with a minus has less than %1.</source>
        <translation>Keine Ecke mit einem Minus hat weniger als %1.</translation>
    </message>
    <message>
        <source>Which cell leaves the plan?</source>
        <translation>Welches Feld verlässt den Plan?</translation>
    </message>
    <message>
        <source>Round %1: the new plan</source>
        <translation>Runde %1: Der neue Plan</translation>
    </message>
    <message>
        <source>The corners with a minus allow min(%1) = %2 to move round the loop, and %3 leaves the plan.</source>
        <translation>Die Ecken mit einem Minus erlauben, min(%1) = %2 im Zyklus zu verschieben, und %3 verlässt den Plan.</translation>
    </message>
    <message>
        <source>That saves %1 × %2 = %3, so the plan now costs %4.</source>
        <translation>Das spart %1 × %2 = %3, also kostet der Plan nun %4.</translation>
    </message>
    <message>
        <source>Nothing moves, but another cell is in use, and so the prices change.</source>
        <translation>Nichts bewegt sich, aber ein anderes Feld ist belegt, und so ändern sich die Preise.</translation>
    </message>
    <message>
        <source>Several corners reach 0 together. Only one leaves, and the others stay in use with 0.</source>
        <translation>Mehrere Ecken erreichen zugleich 0. Nur eine verlässt den Plan, die anderen bleiben mit 0 belegt.</translation>
    </message>
    <message>
        <source>The best plan</source>
        <translation>Der beste Plan</translation>
    </message>
    <message>
        <source>Several optima</source>
        <translation>Mehrere Optima</translation>
    </message>
    <message>
        <source>%1 could enter without changing the cost.</source>
        <translation>%1 könnte aufgenommen werden, ohne die Kosten zu ändern.</translation>
    </message>
    <message>
        <source>The limit of %1 is %2. In an assignment, each row or each column takes 1.</source>
        <translation>Die Grenze von %1 ist %2. Bei einer Zuordnung nimmt jede Zeile oder jede Spalte 1.</translation>
    </message>
    <message>
        <source>Steps are shown for up to %1 rows and %1 columns; this table has %2 and %3. Try it with less data.</source>
        <translation>Schritte werden für bis zu %1 Zeilen und %1 Spalten gezeigt; diese Tabelle hat %2 und %3. Versuchen Sie es mit weniger Daten.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The problem as a table</source>
        <translation>Das Problem als Tabelle</translation>
    </message>
    <message>
        <source>Each row is a constraint such as %1, and each column is one such as %2. A cell is the variable that stands in both.</source>
        <translation>Jede Zeile ist eine Nebenbedingung wie %1 und jede Spalte eine wie %2. Ein Feld ist die Variable, die in beiden steht.</translation>
    </message>
    <message>
        <source>The number in a cell&apos;s corner is what each unit there adds to %1.</source>
        <translation>Die Zahl in der Ecke eines Feldes ist, was jede Einheit dort zu %1 beiträgt.</translation>
    </message>
    <message>
        <source>The number in a cell is what that pair adds to %1.</source>
        <translation>Die Zahl in einem Feld ist, was dieses Paar zu %1 beiträgt.</translation>
    </message>
    <message>
        <source>A pair that the model does not allow gets M, a number so large that the method avoids the cell if it can.</source>
        <translation>Ein Paar, das das Modell nicht erlaubt, bekommt M, eine so große Zahl, dass das Verfahren das Feld möglichst meidet.</translation>
    </message>
    <message>
        <source>Supply and demand both add up to %1.</source>
        <translation>Angebot und Bedarf ergeben beide %1.</translation>
    </message>
    <message>
        <source>Balancing the table</source>
        <translation>Die Tabelle ausgleichen</translation>
    </message>
    <message>
        <source>A line that takes several partners is repeated, once for each.</source>
        <translation>Eine Reihe, die mehrere Partner nimmt, wird für jeden einmal wiederholt.</translation>
    </message>
    <message>
        <source>From a maximum to a minimum</source>
        <translation>Vom Maximum zum Minimum</translation>
    </message>
    <message>
        <source>The method minimizes, so each number is taken from the largest, %1. A cell now shows what is lost by using it, and the plan that loses least makes %2 greatest.</source>
        <translation>Das Verfahren minimiert, also wird jede Zahl von der größten, %1, abgezogen. Ein Feld zeigt nun, was seine Nutzung entgehen lässt, und der Plan mit dem kleinsten Verlust macht %2 am größten.</translation>
    </message>
    <message>
        <source>Even the best plan uses %1, which the model does not allow.</source>
        <translation>Selbst der beste Plan nutzt %1, was das Modell nicht erlaubt.</translation>
    </message>
    <message>
        <source>In the model&apos;s variables: %1.</source>
        <translation>In den Variablen des Modells: %1.</translation>
    </message>
    <message>
        <source>The model does not allow the dummy. If it did, %1 would be %2.</source>
        <translation>Das Modell erlaubt die fiktive Reihe nicht. Sonst wäre %1 gleich %2.</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>%1 adds %2 but subtracts %3. A supply or a demand only adds up what is sent.</source>
        <translation>%1 addiert %2, aber subtrahiert %3. Ein Angebot oder Bedarf addiert nur, was geschickt wird.</translation>
    </message>
    <message>
        <source>%1 stands in %2 constraints. A route stands in two: that of its source and that of its destination.</source>
        <translation>%1 steht in %2 Nebenbedingungen. Eine Route steht in zwei: der ihres Ausgangsorts und der ihres Ziels.</translation>
    </message>
    <message>
        <source>No variable stands in two constraints, so nothing is sent from a source to a destination.</source>
        <translation>Keine Variable steht in zwei Nebenbedingungen, also wird nichts von einem Ausgangsort zu einem Ziel geschickt.</translation>
    </message>
    <message>
        <source>The constraints do not divide into sources and destinations: %1 joins %2 and %3, which would be on the same side.</source>
        <translation>Die Nebenbedingungen teilen sich nicht in Ausgangsorte und Ziele: %1 verbindet %2 und %3, die auf derselben Seite lägen.</translation>
    </message>
    <message>
        <source>%1 cannot hold with amounts of 0 or more, so there is no solution.</source>
        <translation>%1 kann mit Mengen ab 0 nicht gelten, also gibt es keine Lösung.</translation>
    </message>
    <message>
        <source>%1 has two limits. The table has room for one.</source>
        <translation>%1 hat zwei Grenzen. Die Tabelle hat Platz für eine.</translation>
    </message>
    <message>
        <source>%1 may be at most %2. The table has no room for a limit on one route.</source>
        <translation>%1 darf höchstens %2 sein. Die Tabelle hat keinen Platz für die Grenze einer einzelnen Route.</translation>
    </message>
    <message>
        <source>Nothing limits %1, and each unit of it improves the objective.</source>
        <translation>Nichts begrenzt %1, und jede Einheit davon verbessert die Zielfunktion.</translation>
    </message>
    <message>
        <source>%1 and %2 both join %3 and %4. The table has one cell for each pair.</source>
        <translation>%1 und %2 verbinden beide %3 und %4. Die Tabelle hat ein Feld je Paar.</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>%1 decides which variables, constraints or bounds there are, so no tableau can follow it.</source>
        <translation>%1 bestimmt, welche Variablen, Restriktionen oder Schranken es gibt; dem kann kein Tableau folgen.</translation>
    </message>
    <message>
        <source>%1 multiplies a variable in %2. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 multipliziert in %2 eine Variable. Das Optimum ist dann eine Kurve und besteht nicht aus geraden Stücken.</translation>
    </message>
    <message>
        <source>The limits and costs are not linear in %1.</source>
        <translation>Die Grenzen und Zielkoeffizienten sind nicht linear in %1.</translation>
    </message>
    <message>
        <source>The model cannot be generated with another value of %1.</source>
        <translation>Das Modell lässt sich mit keinem anderen Wert von %1 erzeugen.</translation>
    </message>
    <message>
        <source>%1 changes both costs and limits. The optimum is then a curve, and not made of straight pieces.</source>
        <translation>%1 ändert sowohl Zielkoeffizienten als auch Grenzen. Das Optimum ist dann eine Kurve und besteht nicht aus geraden Stücken.</translation>
    </message>
    <message>
        <source>Whatever %1 is, the problem is infeasible or unbounded.</source>
        <translation>Für jeden Wert von %1 ist das Problem unzulässig oder unbeschränkt.</translation>
    </message>
    <message>
        <source>What if %1 changes?</source>
        <translation>Was, wenn sich %1 ändert?</translation>
    </message>
    <message>
        <source>Write %1 for %2, which is %3 in the model.</source>
        <translation>Wir schreiben %1 für %2, das im Modell %3 ist.</translation>
    </message>
    <message>
        <source>No limit and no cost depends on it.</source>
        <translation>Keine Grenze und kein Zielkoeffizient hängt davon ab.</translation>
    </message>
    <message>
        <source>The costs that depend on it are: %1.</source>
        <translation>Diese Zielkoeffizienten hängen davon ab: %1.</translation>
    </message>
    <message>
        <source>The limits that depend on it are: %1.</source>
        <translation>Diese Grenzen hängen davon ab: %1.</translation>
    </message>
    <message>
        <source>That was found by generating the model at other values (%1 of them), and is taken to hold for all.</source>
        <translation>Das ergab sich beim Erzeugen des Modells mit anderen Werten (Anzahl: %1) und wird für alle angenommen.</translation>
    </message>
    <message>
        <source>The optimum is linear in %1 for as long as one basis stays optimal. At each breakpoint, a pivot leads to the next basis.</source>
        <translation>Das Optimum ist linear in %1, solange eine Basis optimal bleibt. An jeder Knickstelle führt ein Pivot zur nächsten Basis.</translation>
    </message>
    <message>
        <source>The last tableau at %1 = %2</source>
        <translation>Das Endtableau bei %1 = %2</translation>
    </message>
    <message>
        <source>Back at %1 = %2, to go down</source>
        <translation>Zurück bei %1 = %2, nun abwärts</translation>
    </message>
    <message>
        <source>The model&apos;s own value has no optimum. This is the nearest that has one.</source>
        <translation>Der Wert des Modells hat kein Optimum. Dies ist der nächstgelegene, der eines hat.</translation>
    </message>
    <message>
        <source>With this basis, %1 is %2 at %3.</source>
        <translation>Mit dieser Basis ist %1 gleich %2 bei %3.</translation>
    </message>
    <message>
        <source>It stays optimal while no entry of the objective&apos;s row changes its sign.</source>
        <translation>Sie bleibt optimal, solange kein Eintrag der Zielzeile sein Vorzeichen wechselt.</translation>
    </message>
    <message>
        <source>It stays optimal while no value becomes negative.</source>
        <translation>Sie bleibt optimal, solange kein Wert negativ wird.</translation>
    </message>
    <message>
        <source>No further breakpoint</source>
        <translation>Keine weitere Knickstelle</translation>
    </message>
    <message>
        <source>This equation and some others follow from each other, so its limit cannot change alone.</source>
        <translation>Diese Gleichung und einige andere folgen auseinander, ihre Grenze kann sich also nicht allein ändern.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 rises, so this basis stays optimal for ever.</source>
        <translation>Wenn %1 steigt, wechselt nichts das Vorzeichen; diese Basis bleibt also immer optimal.</translation>
    </message>
    <message>
        <source>Nothing changes its sign as %1 falls, so this basis stays optimal for ever.</source>
        <translation>Wenn %1 fällt, wechselt nichts das Vorzeichen; diese Basis bleibt also immer optimal.</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 up</source>
        <translation>Die nächste Basis, ab %1 = %2 aufwärts</translation>
    </message>
    <message>
        <source>The next basis, from %1 = %2 down</source>
        <translation>Die nächste Basis, ab %1 = %2 abwärts</translation>
    </message>
    <message>
        <source>The first to fail is that of %1: %2 holds only for %3.</source>
        <translation>Zuerst versagt die Bedingung von %1: %2 gilt nur für %3.</translation>
    </message>
    <message>
        <source>Your turn: where is the next breakpoint?</source>
        <translation>Sie sind dran: Wo ist die nächste Knickstelle?</translation>
    </message>
    <message>
        <source>Up to which %1 does this basis stay optimal?</source>
        <translation>Bis zu welchem %1 aufwärts bleibt diese Basis optimal?</translation>
    </message>
    <message>
        <source>Down to which %1 does this basis stay optimal?</source>
        <translation>Bis zu welchem %1 abwärts bleibt diese Basis optimal?</translation>
    </message>
    <message>
        <source>Look at %1, which needs %2.</source>
        <translation>Betrachten Sie %1: Dort muss %2 gelten.</translation>
    </message>
    <message>
        <source>A breakpoint at %1 = %2</source>
        <translation>Eine Knickstelle bei %1 = %2</translation>
    </message>
    <message>
        <source>Beyond it %1 improves %2, and nothing limits it.</source>
        <translation>Jenseits davon verbessert %1 den Wert von %2, und nichts begrenzt es.</translation>
    </message>
    <message>
        <source>Beyond it %1 is negative, and no variable raises it.</source>
        <translation>Jenseits davon ist %1 negativ, und keine Variable erhöht es.</translation>
    </message>
    <message>
        <source>So %1 enters, and by the ratio test %2 leaves.</source>
        <translation>Also tritt %1 ein, und nach dem Quotiententest tritt %2 aus.</translation>
    </message>
    <message>
        <source>So %2 leaves, and by the dual ratio test %1 enters.</source>
        <translation>Also tritt %2 aus, und nach dem dualen Quotiententest tritt %1 ein.</translation>
    </message>
    <message>
        <source>This basis goes no further than where it began.</source>
        <translation>Diese Basis reicht nicht über ihren Anfang hinaus.</translation>
    </message>
    <message>
        <source>Between two breakpoints the plan stays as it is, and only its worth changes.</source>
        <translation>Zwischen zwei Knickstellen bleibt der Plan, wie er ist, und nur sein Wert ändert sich.</translation>
    </message>
    <message>
        <source>Between two breakpoints the shadow prices stay as they are, and give the slope.</source>
        <translation>Zwischen zwei Knickstellen bleiben die Schattenpreise gleich und geben die Steigung an.</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Knickstellen</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>There are too many pivots, so the outer pieces are missing.</source>
        <translation>Es sind zu viele Pivots, daher fehlen die äußeren Stücke.</translation>
    </message>
    <message>
        <source>A sweep can still solve the model for each of some values.</source>
        <translation>Eine Parameterstudie kann das Modell dennoch für einzelne Werte lösen.</translation>
    </message>
    <message>
        <source>No exact analysis</source>
        <translation>Keine exakte Analyse</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Row operation</source>
        <translation>Zeilenoperation</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>Non-basic</source>
        <translation>Nichtbasis</translation>
    </message>
    <message>
        <source>In the row of %1</source>
        <translation>In der Zeile von %1</translation>
    </message>
    <message>
        <source>Your turn: entry %1 of %2</source>
        <translation>Sie sind dran: Eintrag %1 von %2</translation>
    </message>
    <message>
        <source>What does the new row %1 have under %2?</source>
        <translation>Was steht in der neuen Zeile %1 unter %2?</translation>
    </message>
    <message>
        <source>What is the value of the new row %1?</source>
        <translation>Welchen Wert hat die neue Zeile %1?</translation>
    </message>
    <message>
        <source>Divide the old entry by the pivot: %1.</source>
        <translation>Teilen Sie den alten Eintrag durch das Pivotelement: %1.</translation>
    </message>
    <message>
        <source>From the old entry, take the row&apos;s entry in the pivot&apos;s column times the entry of the pivot&apos;s new row: %1.</source>
        <translation>Ziehen Sie vom alten Eintrag den Eintrag der Zeile in der Pivotspalte mal den Eintrag der neuen Pivotzeile ab: %1.</translation>
    </message>
    <message>
        <source>Nothing limits %1, but that proves nothing while an artificial variable is above 0. Take a variable that gains a multiple of M.</source>
        <translation>Nichts begrenzt %1, doch das beweist nichts, solange eine künstliche Variable über 0 liegt. Nehmen Sie eine Variable, die ein Vielfaches von M gewinnt.</translation>
    </message>
    <message>
        <source>%1 has a 0 in the objective, so raising it would not change %2.</source>
        <translation>%1 hat in der Zielfunktion eine 0, eine Erhöhung würde %2 also nicht ändern.</translation>
    </message>
    <message>
        <source>Each unit of %1 would lower %2 by %3, and the aim is to raise it.</source>
        <translation>Jede Einheit von %1 würde %2 um %3 senken, der Wert soll aber steigen.</translation>
    </message>
    <message>
        <source>Each unit of %1 would raise %2 by %3, and the aim is to lower it.</source>
        <translation>Jede Einheit von %1 würde %2 um %3 erhöhen, der Wert soll aber sinken.</translation>
    </message>
    <message>
        <source>%1 does not change as %2 grows, so it sets no limit. A pivot cannot be 0.</source>
        <translation>%1 ändert sich nicht, wenn %2 wächst, und setzt daher keine Grenze. Ein Pivotelement darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>%1 rises as %2 grows, so it sets no limit. Only a variable that falls can leave.</source>
        <translation>%1 steigt, wenn %2 wächst, und setzt daher keine Grenze. Nur eine Variable, die sinkt, kann austreten.</translation>
    </message>
    <message>
        <source>%1 reaches 0 only when %2 is %3. By then %4 would be %5, which is infeasible. Look for the least ratio.</source>
        <translation>%1 erreicht 0 erst, wenn %2 den Wert %3 hat. Dann wäre %4 schon %5, und das ist unzulässig. Suchen Sie den kleinsten Quotienten.</translation>
    </message>
    <message>
        <source>%1 is %2, which is allowed. In the dual method, a variable leaves because it is negative.</source>
        <translation>%1 ist %2, und das ist erlaubt. Im dualen Verfahren tritt eine Variable aus, weil sie negativ ist.</translation>
    </message>
    <message>
        <source>%1 has no effect on %2, so it cannot bring it up to 0. A pivot cannot be 0.</source>
        <translation>%1 wirkt nicht auf %2 und kann den Wert daher nicht auf 0 anheben. Ein Pivotelement darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>%1 would make %2 more negative still. Only a variable that raises it can enter.</source>
        <translation>%1 würde %2 noch negativer machen. Nur eine Variable, die den Wert erhöht, kann eintreten.</translation>
    </message>
    <message>
        <source>The ratio of %1 is %2, which is not the least. Afterwards %3 could improve %4, so the basis would not be dual feasible.</source>
        <translation>Der Quotient von %1 ist %2 und damit nicht der kleinste. Danach könnte %3 noch %4 verbessern, die Basis wäre also nicht dual zulässig.</translation>
    </message>
    <message>
        <source>Your turn: which variable enters?</source>
        <translation>Sie sind dran: Welche Variable tritt ein?</translation>
    </message>
    <message>
        <source>Your turn: which variable leaves?</source>
        <translation>Sie sind dran: Welche Variable tritt aus?</translation>
    </message>
    <message>
        <source>Pick the row whose variable reaches 0 first as %1 grows.</source>
        <translation>Wählen Sie die Zeile, deren Variable zuerst 0 erreicht, wenn %1 wächst.</translation>
    </message>
    <message>
        <source>Pick the column that raises %1 at the least loss to %2.</source>
        <translation>Wählen Sie die Spalte, die %1 mit dem geringsten Verlust für %2 erhöht.</translation>
    </message>
    <message>
        <source>Pick the row of a variable that makes the point infeasible.</source>
        <translation>Wählen Sie die Zeile einer Variablen, die den Punkt unzulässig macht.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would raise %1.</source>
        <translation>Wählen Sie die Spalte einer Variablen, die %1 erhöhen würde.</translation>
    </message>
    <message>
        <source>Pick the column of a variable that would lower %1.</source>
        <translation>Wählen Sie die Spalte einer Variablen, die %1 senken würde.</translation>
    </message>
    <message>
        <source>Not that one</source>
        <translation>Diese nicht</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>%1 enters the basis.</source>
        <translation>%1 tritt in die Basis ein.</translation>
    </message>
    <message>
        <source>%1 leaves the basis.</source>
        <translation>%1 tritt aus der Basis aus.</translation>
    </message>
    <message>
        <source>There is no such variable.</source>
        <translation>Eine solche Variable gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 is in the basis already. Only a non-basic variable can enter.</source>
        <translation>%1 ist schon in der Basis. Nur eine Nichtbasisvariable kann eintreten.</translation>
    </message>
    <message>
        <source>maximize %1</source>
        <translation>maximiere %1</translation>
    </message>
    <message>
        <source>minimize %1</source>
        <translation>minimiere %1</translation>
    </message>
    <message>
        <source>Every variable is at least 0 already.</source>
        <translation>Alle Variablen sind bereits nichtnegativ.</translation>
    </message>
    <message>
        <source>The bounds are %1.</source>
        <translation>Die Schranken sind %1.</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substitution</translation>
    </message>
    <message>
        <source>At least 0</source>
        <translation>Nichtnegativ</translation>
    </message>
    <message>
        <source>The revised method keeps only B⁻¹, the inverse of the basic columns. It gives the values B⁻¹b, and with the basic costs the prices y.</source>
        <translation>Das revidierte Verfahren führt nur B⁻¹ mit, die Inverse der Basisspalten. Sie liefert die Werte B⁻¹b und mit den Zielkoeffizienten der Basis die Preise y.</translation>
    </message>
    <message>
        <source>Below, each other variable has its cost c and its column a as the equations state them. One unit of it changes the objective by c − y a.</source>
        <translation>Darunter steht jede andere Variable mit ihrem Zielkoeffizienten c und ihrer Spalte a aus den Gleichungen. Eine Einheit davon ändert die Zielfunktion um c − y a.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>In der obersten Zeile stehen die Terme der Zielfunktion auf der linken Seite; ein negativer Eintrag zeigt dort also, wie sie sich erhöhen lässt.</translation>
    </message>
    <message>
        <source>The top row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>In der obersten Zeile stehen die Terme der Zielfunktion auf der linken Seite; ein positiver Eintrag zeigt dort also, wie sie sich senken lässt.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a negative entry there shows a way to raise it.</source>
        <translation>In der letzten Zeile stehen die Terme der Zielfunktion auf der linken Seite; ein negativer Eintrag zeigt dort also, wie sie sich erhöhen lässt.</translation>
    </message>
    <message>
        <source>The last row has the objective&apos;s terms moved to the left, so a positive entry there shows a way to lower it.</source>
        <translation>In der letzten Zeile stehen die Terme der Zielfunktion auf der linken Seite; ein positiver Eintrag zeigt dort also, wie sie sich senken lässt.</translation>
    </message>
    <message>
        <source>The row operations that make B⁻¹a into a unit column have made the old inverse into the new one.</source>
        <translation>Die Zeilenoperationen, die B⁻¹a zur Einheitsspalte machen, haben die alte Inverse in die neue überführt.</translation>
    </message>
    <message>
        <source>This is the model with its data filled in. The simplex method needs it in standard form: only equations, and every variable at least 0.</source>
        <translation>Dies ist das Modell mit eingesetzten Daten. Das Simplexverfahren braucht es in Standardform: nur Gleichungen, und jede Variable nichtnegativ.</translation>
    </message>
    <message>
        <source>The short names are: %1.</source>
        <translation>Die kurzen Namen sind: %1.</translation>
    </message>
    <message>
        <source>Standard form: the variables</source>
        <translation>Standardform: die Variablen</translation>
    </message>
    <message>
        <source>A variable with a lower bound other than 0 is measured from that bound.</source>
        <translation>Eine Variable mit einer unteren Schranke ungleich 0 wird von dieser Schranke aus gemessen.</translation>
    </message>
    <message>
        <source>A variable with only an upper bound is measured downwards from it.</source>
        <translation>Eine Variable, die nur eine obere Schranke hat, wird von dort aus abwärts gemessen.</translation>
    </message>
    <message>
        <source>A free variable is the difference of two that are at least 0.</source>
        <translation>Eine freie Variable ist die Differenz zweier nichtnegativer Variablen.</translation>
    </message>
    <message>
        <source>A fixed variable is replaced by its value.</source>
        <translation>Eine fixierte Variable wird durch ihren Wert ersetzt.</translation>
    </message>
    <message>
        <source>Standard form: the equations</source>
        <translation>Standardform: die Gleichungen</translation>
    </message>
    <message>
        <source>The upper bound of a variable becomes a constraint of its own.</source>
        <translation>Die obere Schranke einer Variablen wird zu einer eigenen Restriktion.</translation>
    </message>
    <message>
        <source>A range becomes two constraints, one for each end.</source>
        <translation>Eine zweiseitige Restriktion wird zu zweien, eine für jede Seite.</translation>
    </message>
    <message>
        <source>An equality is an equation already.</source>
        <translation>Eine Restriktion mit = ist schon eine Gleichung.</translation>
    </message>
    <message>
        <source>An equality becomes two constraints, one with ≥ and one with ≤.</source>
        <translation>Eine Gleichung wird zu zwei Restriktionen, einer mit ≥ und einer mit ≤.</translation>
    </message>
    <message>
        <source>A ≤ constraint gets a slack variable s, which takes up what is left unused.</source>
        <translation>Eine ≤-Restriktion erhält eine Schlupfvariable s, die den ungenutzten Rest aufnimmt.</translation>
    </message>
    <message>
        <source>A ≥ constraint has a surplus variable s subtracted, which is the excess over its limit.</source>
        <translation>Von einer ≥-Restriktion wird eine Überschussvariable s abgezogen: der Betrag, um den sie ihre Grenze übertrifft.</translation>
    </message>
    <message>
        <source>Multiplying by −1 gives a positive right side, or an s with a plus, in: %1.</source>
        <translation>Multiplizieren mit −1 ergibt eine positive rechte Seite oder ein s mit Pluszeichen in: %1.</translation>
    </message>
    <message>
        <source>The dual method needs every s with a plus, so these are multiplied by −1: %1.</source>
        <translation>Das duale Verfahren braucht jedes s mit Pluszeichen, daher werden diese mit −1 multipliziert: %1.</translation>
    </message>
    <message>
        <source>There is no constraint, and so there is no equation.</source>
        <translation>Es gibt keine Restriktion und damit auch keine Gleichung.</translation>
    </message>
    <message>
        <source>Artificial variables</source>
        <translation>Künstliche Variablen</translation>
    </message>
    <message>
        <source>To start, each equation needs a variable of its own with a plus. Where no slack can serve, an artificial variable a is added.</source>
        <translation>Zum Start braucht jede Gleichung eine eigene Variable mit Pluszeichen. Wo keine Schlupfvariable dazu taugt, kommt eine künstliche Variable a hinzu.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So phase one minimizes their sum, %1.</source>
        <translation>Die Gleichungen entsprechen dem Modell nur, wenn jedes a gleich 0 ist. Phase 1 minimiert daher ihre Summe %1.</translation>
    </message>
    <message>
        <source>The equations say what the model says only when every a is 0. So each unit of an a worsens %1 by M, which is larger than any other number.</source>
        <translation>Die Gleichungen sagen nur dann dasselbe wie das Modell, wenn jedes a gleich 0 ist. Daher verschlechtert jede Einheit eines a den Wert von %1 um M, das größer als jede andere Zahl ist.</translation>
    </message>
    <message>
        <source>Big M: the equations as they stand</source>
        <translation>Groß-M: die Gleichungen, wie sie dastehen</translation>
    </message>
    <message>
        <source>The artificial variables and the slacks with a plus are basic. All others are 0, which is the point %1.</source>
        <translation>Die künstlichen Variablen und die Schlupfvariablen mit Pluszeichen bilden die Basis. Alle anderen sind 0. Das ist der Punkt %1.</translation>
    </message>
    <message>
        <source>A basic variable must have 0 in the objective, but each a has M there.</source>
        <translation>Eine Basisvariable muss in der Zielfunktion 0 haben, doch jedes a hat dort M.</translation>
    </message>
    <message>
        <source>Big M: the first basis</source>
        <translation>Groß-M: die erste Basis</translation>
    </message>
    <message>
        <source>M times the row of each a was used to remove that a from the objective, so %1 starts at %2.</source>
        <translation>Mit dem M-Fachen seiner Zeile wurde jedes a aus der Zielfunktion entfernt, daher beginnt %1 bei %2.</translation>
    </message>
    <message>
        <source>To compare two entries, look at their multiples of M first.</source>
        <translation>Um zwei Einträge zu vergleichen, betrachten Sie zuerst ihre Vielfachen von M.</translation>
    </message>
    <message>
        <source>All the ranges</source>
        <translation>Alle Bereiche</translation>
    </message>
    <message>
        <source>Each range holds while all other numbers stay as they are. Beyond it another basis is optimal, and parametric analysis goes on from there.</source>
        <translation>Jeder Bereich gilt, solange alle anderen Zahlen gleich bleiben. Jenseits davon ist eine andere Basis optimal, und die parametrische Analyse setzt dort an.</translation>
    </message>
    <message>
        <source>The first basis</source>
        <translation>Die Startbasis</translation>
    </message>
    <message>
        <source>Each equation is solved for one basic variable, at first its slack. All other variables are non-basic, and are 0.</source>
        <translation>Jede Gleichung wird nach einer Basisvariablen aufgelöst, zunächst nach ihrer Schlupfvariablen. Alle anderen sind Nichtbasisvariablen und gleich 0.</translation>
    </message>
    <message>
        <source>No value is negative, so this is a feasible corner: %1, where %2 is %3.</source>
        <translation>Kein Wert ist negativ, also ist dies eine zulässige Ecke: %1; dort hat %2 den Wert %3.</translation>
    </message>
    <message>
        <source>The slacks are basic and all other variables are 0, which is the point %1.</source>
        <translation>Die Schlupfvariablen bilden die Basis, alle anderen Variablen sind 0. Das ist der Punkt %1.</translation>
    </message>
    <message>
        <source>No variable could improve %1, so the basis is dual feasible. The dual method keeps it so, and removes negative values one by one.</source>
        <translation>Keine Variable könnte %1 verbessern, die Basis ist also dual zulässig. Das duale Verfahren erhält dies und beseitigt die negativen Werte einen nach dem anderen.</translation>
    </message>
    <message>
        <source>The dual method must start where no variable could improve %1. Here %2 could, so a phase one comes first.</source>
        <translation>Das duale Verfahren muss dort beginnen, wo keine Variable %1 verbessern könnte. Hier könnte %2 das, daher kommt zuerst eine Phase 1.</translation>
    </message>
    <message>
        <source>No work for the dual method</source>
        <translation>Nichts zu tun für das duale Verfahren</translation>
    </message>
    <message>
        <source>The dual method removes negative values, and there are none, so the primal method goes on from here. To see it work, try a model that minimizes a cost under ≥ constraints.</source>
        <translation>Das duale Verfahren beseitigt negative Werte, und es gibt keine; von hier an übernimmt daher das primale. Um es bei der Arbeit zu sehen, nehmen Sie ein Modell, das Kosten unter ≥-Restriktionen minimiert.</translation>
    </message>
    <message>
        <source>Phase one: the first basis</source>
        <translation>Phase 1: die Startbasis</translation>
    </message>
    <message>
        <source>Written in the non-basic variables, %1 starts at %2. When it is 0, the point is feasible.</source>
        <translation>In den Nichtbasisvariablen ausgedrückt, beginnt %1 bei %2. Sobald der Wert 0 ist, ist der Punkt zulässig.</translation>
    </message>
    <message>
        <source>Phase one: a stand-in objective</source>
        <translation>Phase 1: eine Hilfszielfunktion</translation>
    </message>
    <message>
        <source>For now %1 stands in for %2. It has the same terms, but the sign of each that could improve it is reversed.</source>
        <translation>Vorerst tritt %1 an die Stelle von %2. Die Terme sind dieselben, aber jeder, der eine Verbesserung brächte, hat das umgekehrte Vorzeichen.</translation>
    </message>
    <message>
        <source>That makes the basis dual feasible, so the dual method can look for a feasible corner.</source>
        <translation>Damit ist die Basis dual zulässig, und das duale Verfahren kann eine zulässige Ecke suchen.</translation>
    </message>
    <message>
        <source>An artificial variable is still basic</source>
        <translation>Eine künstliche Variable ist noch in der Basis</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before M can be dropped.</source>
        <translation>%1 ist 0, muss aber die Basis verlassen, bevor M entfallen kann.</translation>
    </message>
    <message>
        <source>%1 is 0, but it must leave the basis before phase two.</source>
        <translation>%1 ist 0, muss aber vor Phase 2 aus der Basis austreten.</translation>
    </message>
    <message>
        <source>Any true variable in its row can replace it without moving the point. The first is %1.</source>
        <translation>Jede echte Variable in ihrer Zeile kann sie ersetzen, ohne den Punkt zu bewegen. Die erste ist %1.</translation>
    </message>
    <message>
        <source>Redundant equation</source>
        <translation>Redundante Gleichung</translation>
    </message>
    <message>
        <source>Its row has no true variable left, so it follows from the others.</source>
        <translation>In ihrer Zeile steht keine echte Variable mehr, sie folgt also aus den anderen.</translation>
    </message>
    <message>
        <source>A row is dropped</source>
        <translation>Eine Zeile entfällt</translation>
    </message>
    <message>
        <source>The row of %1 said nothing new.</source>
        <translation>Die Zeile von %1 besagte nichts Neues.</translation>
    </message>
    <message>
        <source>M is dropped</source>
        <translation>M entfällt</translation>
    </message>
    <message>
        <source>The artificial variables are all 0 and are dropped. The corner %1 is feasible.</source>
        <translation>Die künstlichen Variablen sind alle 0 und entfallen. Die Ecke %1 ist zulässig.</translation>
    </message>
    <message>
        <source>Phase two</source>
        <translation>Phase 2</translation>
    </message>
    <message>
        <source>No value is negative, so the corner %1 is feasible. The primal method takes over.</source>
        <translation>Kein Wert ist negativ, also ist die Ecke %1 zulässig. Das primale Verfahren übernimmt.</translation>
    </message>
    <message>
        <source>The true objective returns, written in the non-basic variables: %1 is %2.</source>
        <translation>Die eigentliche Zielfunktion kehrt zurück, in den Nichtbasisvariablen ausgedrückt: %1 ist %2.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 enters</source>
        <translation>Pivotschritt %1: %2 tritt ein</translation>
    </message>
    <message>
        <source>Each unit of %1 raises %2 by %3.</source>
        <translation>Jede Einheit von %1 erhöht %2 um %3.</translation>
    </message>
    <message>
        <source>Each unit of %1 lowers %2 by %3.</source>
        <translation>Jede Einheit von %1 senkt %2 um %3.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Bland&apos;s rule would take %1.</source>
        <translation>Diese Wahl ist erlaubt, auch wenn die Regel von Bland %1 nähme.</translation>
    </message>
    <message>
        <source>That is a valid choice, though Dantzig&apos;s rule would take %1.</source>
        <translation>Diese Wahl ist erlaubt, auch wenn die Regel von Dantzig %1 nähme.</translation>
    </message>
    <message>
        <source>No other variable improves it.</source>
        <translation>Keine andere Variable verbessert den Wert.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it by a multiple of M.</source>
        <translation>Die Regel von Bland nimmt die erste Variable, die eine Verbesserung um ein Vielfaches von M bringt.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that improves it.</source>
        <translation>Die Regel von Bland nimmt die erste Variable, die den Wert verbessert.</translation>
    </message>
    <message>
        <source>No other variable does as much, so Dantzig&apos;s rule takes it.</source>
        <translation>Keine andere Variable bringt so viel, daher nimmt die Regel von Dantzig diese.</translation>
    </message>
    <message>
        <source>It is the first of those that do the most, so Dantzig&apos;s rule takes it.</source>
        <translation>Sie ist die erste von denen, die am meisten bringen, daher nimmt die Regel von Dantzig diese.</translation>
    </message>
    <message>
        <source>Pivot %1: %2 leaves</source>
        <translation>Pivotschritt %1: %2 tritt aus</translation>
    </message>
    <message>
        <source>The ratio test: as %1 grows, each basic variable that falls sets a limit, which is its value divided by its fall for each unit.</source>
        <translation>Der Quotiententest: Wenn %1 wächst, setzt jede sinkende Basisvariable eine Grenze, nämlich ihren Wert geteilt durch ihre Abnahme je Einheit.</translation>
    </message>
    <message>
        <source>The least is %1: there %2 is 0, so it leaves the basis.</source>
        <translation>Der kleinste Quotient ist %1: Dort wird %2 zu 0 und tritt daher aus der Basis aus.</translation>
    </message>
    <message>
        <source>There is a tie (%1), and the first variable is taken.</source>
        <translation>Es gibt einen Gleichstand (%1), und die erste Variable wird gewählt.</translation>
    </message>
    <message>
        <source>There is a tie (%1), so any of them may leave.</source>
        <translation>Es gibt einen Gleichstand (%1), daher darf jede davon austreten.</translation>
    </message>
    <message>
        <source>Degenerate pivot</source>
        <translation>Entarteter Pivotschritt</translation>
    </message>
    <message>
        <source>%1 is 0 already, so %2 cannot grow. The basis will change, but the point will not.</source>
        <translation>%1 ist schon 0, daher kann %2 nicht wachsen. Die Basis ändert sich, der Punkt aber nicht.</translation>
    </message>
    <message>
        <source>Several variables reach 0 together and only one leaves, so the next basis has a basic variable that is 0.</source>
        <translation>Mehrere Variablen erreichen zugleich 0, und nur eine tritt aus. Die nächste Basis hat daher eine Basisvariable mit dem Wert 0.</translation>
    </message>
    <message>
        <source>Bland&apos;s rule takes the first variable that is negative.</source>
        <translation>Die Regel von Bland nimmt die erste negative Variable.</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule takes the most negative value.</source>
        <translation>Die Regel von Dantzig nimmt den am stärksten negativen Wert.</translation>
    </message>
    <message>
        <source>Dual degenerate pivot</source>
        <translation>Dual entarteter Pivotschritt</translation>
    </message>
    <message>
        <source>The ratio is 0, so %1 will not change.</source>
        <translation>Der Quotient ist 0, daher ändert sich %1 nicht.</translation>
    </message>
    <message>
        <source>Dual degeneracy</source>
        <translation>Duale Entartung</translation>
    </message>
    <message>
        <source>Several variables tie for the least ratio. Those that stay non-basic will have a 0 in the objective.</source>
        <translation>Mehrere Variablen haben den kleinsten Quotienten. Diejenigen, die außerhalb der Basis bleiben, haben danach eine 0 in der Zielfunktion.</translation>
    </message>
    <message>
        <source>The point is %1, and %2 stays at %3.</source>
        <translation>Der Punkt ist %1, und %2 bleibt bei %3.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has risen from %3 to %4.</source>
        <translation>Der Punkt ist jetzt %1, und %2 ist von %3 auf %4 gestiegen.</translation>
    </message>
    <message>
        <source>The point is now %1, and %2 has fallen from %3 to %4.</source>
        <translation>Der Punkt ist jetzt %1, und %2 ist von %3 auf %4 gesunken.</translation>
    </message>
    <message>
        <source>After pivot %1</source>
        <translation>Nach Pivotschritt %1</translation>
    </message>
    <message>
        <source>The row of %1 was solved for %2, and then used to remove %2 from every other row.</source>
        <translation>Die Zeile von %1 wurde nach %2 aufgelöst; mit ihr wurde dann %2 aus allen anderen Zeilen eliminiert.</translation>
    </message>
    <message>
        <source>No non-basic variable improves %1, so no feasible point is better.</source>
        <translation>Keine Nichtbasisvariable verbessert %1, also ist kein zulässiger Punkt besser.</translation>
    </message>
    <message>
        <source>No value is negative, and still no variable improves %1.</source>
        <translation>Kein Wert ist negativ, und weiterhin verbessert keine Variable %1.</translation>
    </message>
    <message>
        <source>The shadow prices that are not 0 are: %1.</source>
        <translation>Die Schattenpreise ungleich 0 sind: %1.</translation>
    </message>
    <message>
        <source>%1 could enter without changing %2, which leads to other optimal points.</source>
        <translation>%1 könnte eintreten, ohne %2 zu ändern; das führt zu weiteren optimalen Punkten.</translation>
    </message>
    <message>
        <source>%1 is basic and yet 0, so other shadow prices may fit as well.</source>
        <translation>%1 ist in der Basis und trotzdem 0, daher können auch andere Schattenpreise passen.</translation>
    </message>
    <message>
        <source>No variable leaves</source>
        <translation>Keine Variable tritt aus</translation>
    </message>
    <message>
        <source>As %1 grows, no basic variable falls, so the ratio test finds no limit.</source>
        <translation>Wenn %1 wächst, sinkt keine Basisvariable, daher findet der Quotiententest keine Grenze.</translation>
    </message>
    <message>
        <source>%1 improves without end from the point %2, along the direction %3.</source>
        <translation>%1 verbessert sich vom Punkt %2 aus in Richtung %3 ohne Ende.</translation>
    </message>
    <message>
        <source>No point within the variables&apos; bounds satisfies all of: %1.</source>
        <translation>Kein Punkt innerhalb der Variablenschranken erfüllt all dies zugleich: %1.</translation>
    </message>
    <message>
        <source>M stays in the objective</source>
        <translation>M bleibt in der Zielfunktion</translation>
    </message>
    <message>
        <source>No variable improves %1 by a multiple of M, yet it is %2. So the equations cannot hold without an artificial variable.</source>
        <translation>Keine Variable verbessert %1 um ein Vielfaches von M, doch der Wert ist %2. Die Gleichungen sind also ohne künstliche Variable nicht erfüllbar.</translation>
    </message>
    <message>
        <source>Phase one fails</source>
        <translation>Phase 1 scheitert</translation>
    </message>
    <message>
        <source>No variable lowers %1 any further, yet it is %2 and not 0. So the equations cannot hold without an artificial variable.</source>
        <translation>Keine Variable senkt %1 weiter, doch der Wert ist %2 und nicht 0. Ohne künstliche Variable sind die Gleichungen also nicht erfüllbar.</translation>
    </message>
    <message>
        <source>The same basis again</source>
        <translation>Wieder dieselbe Basis</translation>
    </message>
    <message>
        <source>The last %1 pivots were all degenerate, and have led back to the basis that they began with.</source>
        <translation>Die letzten %1 Pivotschritte waren alle entartet und haben zu der Basis zurückgeführt, mit der sie begannen.</translation>
    </message>
    <message>
        <source>Cycling</source>
        <translation>Kreisen</translation>
    </message>
    <message>
        <source>Dantzig&apos;s rule would repeat these pivots for ever. Bland&apos;s rule never cycles.</source>
        <translation>Die Regel von Dantzig würde diese Pivotschritte endlos wiederholen. Die Regel von Bland kreist nie.</translation>
    </message>
    <message>
        <source>The same choices would go round for ever. Bland&apos;s rule never cycles.</source>
        <translation>Mit derselben Wahl ginge es endlos im Kreis. Die Regel von Bland kreist nie.</translation>
    </message>
    <message>
        <source>Too many pivots</source>
        <translation>Zu viele Pivotschritte</translation>
    </message>
    <message>
        <source>The steps stop after %1 pivots. Another rule may need fewer.</source>
        <translation>Die Darstellung endet nach %1 Pivotschritten. Eine andere Regel braucht vielleicht weniger.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is basic, so Δ times its row is added to the objective&apos;s row, where no entry may change its sign.</source>
        <translation>Der Zielkoeffizient von %1 ändere sich um Δ. Die Variable ist in der Basis, also wird das Δ-Fache ihrer Zeile zur Zielzeile addiert, wo kein Eintrag sein Vorzeichen wechseln darf.</translation>
    </message>
    <message>
        <source>Let the cost of %1 change by Δ. It is not basic, so only its own entry in the objective&apos;s row changes, and that must keep its sign.</source>
        <translation>Der Zielkoeffizient von %1 ändere sich um Δ. Die Variable ist nicht in der Basis, also ändert sich nur ihr eigener Eintrag in der Zielzeile, und der muss sein Vorzeichen behalten.</translation>
    </message>
    <message>
        <source>%1 is fixed, so its cost cannot change the plan.</source>
        <translation>%1 ist fixiert, der Zielkoeffizient kann den Plan also nicht ändern.</translation>
    </message>
    <message>
        <source>Let the limit of %1 change by Δ. The column of %2 shows how each value changes, and none may become negative.</source>
        <translation>Die Grenze von %1 ändere sich um Δ. Die Spalte von %2 zeigt, wie sich jeder Wert ändert, und keiner darf negativ werden.</translation>
    </message>
    <message>
        <source>The range of the cost of %1</source>
        <translation>Der Bereich des Zielkoeffizienten von %1</translation>
    </message>
    <message>
        <source>The range of the limit of %1</source>
        <translation>Der Bereich der Grenze von %1</translation>
    </message>
    <message>
        <source>So %1, which gives %2.</source>
        <translation>Also %1, und damit %2.</translation>
    </message>
    <message>
        <source>The plan stays optimal for costs from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>Der Plan bleibt für Koeffizienten von %1 bis %2 optimal, und jede Einheit ändert %3 um %4.</translation>
    </message>
    <message>
        <source>The basis stays optimal for limits from %1 to %2, and each unit changes %3 by %4.</source>
        <translation>Die Basis bleibt für Grenzen von %1 bis %2 optimal, und jede Einheit ändert %3 um %4.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Not a number</source>
        <translation>Keine Zahl</translation>
    </message>
    <message>
        <source>Type a whole number, a decimal, or a fraction such as -7/2.</source>
        <translation>Geben Sie eine ganze Zahl, eine Dezimalzahl oder einen Bruch wie -7/2 ein.</translation>
    </message>
    <message>
        <source>Nearly</source>
        <translation>Fast</translation>
    </message>
    <message>
        <source>That is close, but not exact. Give it as a fraction.</source>
        <translation>Das ist nah dran, aber nicht exakt. Geben Sie es als Bruch an.</translation>
    </message>
    <message>
        <source>Mind the sign</source>
        <translation>Achten Sie auf das Vorzeichen</translation>
    </message>
    <message>
        <source>Not that number</source>
        <translation>Nicht diese Zahl</translation>
    </message>
    <message>
        <source>%1 (all others 0)</source>
        <translation>%1 (alle anderen 0)</translation>
    </message>
    <message>
        <source>As a decimal, %1.</source>
        <translation>Als Dezimalzahl: %1.</translation>
    </message>
    <message>
        <source>this needs a strict comparison of values that are not whole numbers, so they are kept at least %1 apart</source>
        <translation>hier ist ein strikter Vergleich von nicht ganzzahligen Werten nötig, daher halten sie einen Abstand von mindestens %1</translation>
    </message>
    <message>
        <source>a linear problem has no &apos;&lt;&apos; or &apos;&gt;&apos;, and the opposite of &apos;&lt;=&apos; is &apos;&gt;&apos;</source>
        <translation>ein lineares Problem kennt weder &apos;&lt;&apos; noch &apos;&gt;&apos;, und das Gegenteil von &apos;&lt;=&apos; ist &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>%1 can take no value: nothing in this set is within its bounds</source>
        <translation>%1 kann keinen Wert annehmen: nichts in dieser Menge liegt innerhalb der Schranken</translation>
    </message>
    <message>
        <source>%1 needs an upper bound, so that this part of %2 can be made linear</source>
        <translation>%1 braucht eine obere Schranke, damit dieser Teil von %2 linearisiert werden kann</translation>
    </message>
    <message>
        <source>%1 needs a lower bound, so that this part of %2 can be made linear</source>
        <translation>%1 braucht eine untere Schranke, damit dieser Teil von %2 linearisiert werden kann</translation>
    </message>
    <message>
        <source>give &apos;%1&apos; a bound with &apos;%2&apos; here, as tight as you can: the big M comes from it</source>
        <translation>geben Sie &apos;%1&apos; hier mit &apos;%2&apos; eine möglichst enge Schranke: aus ihr ergibt sich das große M</translation>
    </message>
    <message>
        <source>this product is not linear: neither %1 nor %2 is binary</source>
        <translation>dieses Produkt ist nicht linear: weder %1 noch %2 ist binär</translation>
    </message>
    <message>
        <source>this product is not linear: neither factor is binary</source>
        <translation>dieses Produkt ist nicht linear: kein Faktor ist binär</translation>
    </message>
    <message>
        <source>a product of variables can be made linear only if one of them is binary</source>
        <translation>ein Produkt von Variablen lässt sich nur linearisieren, wenn eine davon binär ist</translation>
    </message>
    <message>
        <source>The file holds the task, the starting files and the numbers of every version. It holds nothing of the key.</source>
        <translation>Die Datei enthält den Aufgabentext, die Startdateien und die Zahlen jeder Variante. Von der Musterlösung enthält sie nichts.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. It holds the numbers and the optimal value of every version, and anyone who opens it in an editor can read them.</source>
        <translation>Die Datei enthält nicht den Text der Musterlösung. Sie enthält die Zahlen und den Optimalwert jeder Variante, und wer sie in einem Editor öffnet, kann diese lesen.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text or its names. For every version it holds the optimal value and all coefficients, limits and bounds. Check does not show them, but anyone who opens the file in an editor can rebuild a correct model from them.</source>
        <translation>Die Datei enthält weder den Text der Musterlösung noch deren Namen. Für jede Variante enthält sie den Optimalwert und alle Koeffizienten, Grenzen und Schranken. „Prüfen“ zeigt sie nicht, aber wer die Datei in einem Editor öffnet, kann daraus ein richtiges Modell nachbauen.</translation>
    </message>
    <message>
        <source>The file does not hold the key&apos;s text. For every version it holds the names of the constraints, the optimal value and all coefficients, limits and bounds. Check shows only the names, but anyone who opens the file in an editor can rebuild a correct model.</source>
        <translation>Die Datei enthält nicht den Text der Musterlösung. Für jede Variante enthält sie die Namen der Restriktionen, den Optimalwert und alle Koeffizienten, Grenzen und Schranken. „Prüfen“ zeigt nur die Namen, aber wer die Datei in einem Editor öffnet, kann ein richtiges Modell nachbauen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is there already, and is not the work of %2; choose another folder</source>
        <translation>&apos;%1&apos; gibt es schon und ist nicht die Arbeit von %2; wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>the model does not run</source>
        <translation>das Modell läuft nicht</translation>
    </message>
    <message>
        <source>the result is the key&apos;s; this assignment checks nothing else</source>
        <translation>das Ergebnis ist das der Musterlösung; mehr prüft diese Aufgabe nicht</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an assignment, or it is cut short</source>
        <translation>&apos;%1&apos; ist keine Aufgabe oder ist unvollständig</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; needs a later release of this program</source>
        <translation>die Aufgabe &apos;%1&apos; braucht eine neuere Version dieses Programms</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is damaged (%2)</source>
        <translation>die Aufgabe &apos;%1&apos; ist beschädigt (%2)</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; is larger than %2 MB</source>
        <translation>die Aufgabe &apos;%1&apos; ist größer als %2 MB</translation>
    </message>
    <message>
        <source>{{%1}} is not among the numbers that differ for each student</source>
        <translation>{{%1}} gehört nicht zu den Zahlen, die je Person verschieden sind</translation>
    </message>
    <message>
        <source>the assignment needs a title</source>
        <translation>die Aufgabe braucht einen Titel</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a starting file; those are .mod, .dat, .csv and .txt files</source>
        <translation>&apos;%1&apos; kann keine Startdatei sein; das sind .mod-, .dat-, .csv- und .txt-Dateien</translation>
    </message>
    <message>
        <source>two starting files are called &apos;%1&apos;</source>
        <translation>zwei Startdateien heißen &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the starting file &apos;%1&apos; holds the key</source>
        <translation>die Startdatei &apos;%1&apos; enthält die Musterlösung</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 steht zweimal in der Liste</translation>
    </message>
    <message>
        <source>the key is too large for hints; let Check compare the optimal value</source>
        <translation>die Musterlösung ist zu groß für Hinweise; lassen Sie „Prüfen“ den Optimalwert vergleichen</translation>
    </message>
    <message>
        <source>the assignment would be too large; ask for fewer versions, or for no hints</source>
        <translation>die Aufgabe würde zu groß; wählen Sie weniger Varianten oder keine Hinweise</translation>
    </message>
    <message>
        <source>the key has no optimum with any of the numbers that were drawn; narrow the ranges</source>
        <translation>die Musterlösung hat mit keiner der gezogenen Zahlen ein Optimum; engen Sie die Bereiche ein</translation>
    </message>
    <message>
        <source>no feasible plan</source>
        <translation>keinen zulässigen Plan</translation>
    </message>
    <message>
        <source>an unbounded objective</source>
        <translation>eine unbeschränkte Zielfunktion</translation>
    </message>
    <message>
        <source>the optimum %1</source>
        <translation>das Optimum %1</translation>
    </message>
    <message>
        <source>the same feasible set as the key, and %1 times its objective</source>
        <translation>derselbe zulässige Bereich wie in der Musterlösung und das %1-Fache ihrer Zielfunktion</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key, in other units</source>
        <translation>derselbe zulässige Bereich und dieselbe Zielfunktion wie in der Musterlösung, in anderen Einheiten</translation>
    </message>
    <message>
        <source>the same feasible set and objective as the key</source>
        <translation>derselbe zulässige Bereich und dieselbe Zielfunktion wie in der Musterlösung</translation>
    </message>
    <message>
        <source>%1, after substituting for %2</source>
        <translation>%1, nach Einsetzen für %2</translation>
    </message>
    <message>
        <source>%1; the number of variables is %2, and the key&apos;s is %3</source>
        <translation>%1; die Zahl der Variablen ist %2, die der Musterlösung %3</translation>
    </message>
    <message>
        <source>the key has more variables; check what has to be decided</source>
        <translation>die Musterlösung hat mehr Variablen; prüfen Sie, was zu entscheiden ist</translation>
    </message>
    <message>
        <source>the key has fewer variables; check what has to be decided</source>
        <translation>die Musterlösung hat weniger Variablen; prüfen Sie, was zu entscheiden ist</translation>
    </message>
    <message>
        <source>fewer variables than the key</source>
        <translation>weniger Variablen als die Musterlösung</translation>
    </message>
    <message>
        <source>more variables than the key</source>
        <translation>mehr Variablen als die Musterlösung</translation>
    </message>
    <message>
        <source>the model has %1, like the key, but is not shown to be equivalent</source>
        <translation>das Modell hat %1, wie die Musterlösung, ist aber nicht als äquivalent nachgewiesen</translation>
    </message>
    <message>
        <source>the model has %1, but the key has %2</source>
        <translation>das Modell hat %1, aber die Musterlösung hat %2</translation>
    </message>
    <message>
        <source>the model has %1, unlike the key</source>
        <translation>das Modell hat %1, anders als die Musterlösung</translation>
    </message>
    <message>
        <source>%1; a model of this size is compared by its optimum only</source>
        <translation>%1; ein so großes Modell wird nur nach seinem Optimum verglichen</translation>
    </message>
    <message>
        <source>%1; the comparison ran out of time</source>
        <translation>%1; die Zeit für den Vergleich ist abgelaufen</translation>
    </message>
    <message>
        <source>the model is far from the key; with %1, %2</source>
        <translation>das Modell ist weit von der Musterlösung entfernt; mit %1 gilt: %2</translation>
    </message>
    <message>
        <source>the model is far from the key; read the task again</source>
        <translation>das Modell ist weit von der Musterlösung entfernt; lesen Sie die Aufgabe noch einmal</translation>
    </message>
    <message>
        <source>a model far from the key</source>
        <translation>ein Modell weit von der Musterlösung</translation>
    </message>
    <message>
        <source>the model has no objective</source>
        <translation>das Modell hat keine Zielfunktion</translation>
    </message>
    <message>
        <source>the objective is minimized, and should be maximized</source>
        <translation>die Zielfunktion wird minimiert und sollte maximiert werden</translation>
    </message>
    <message>
        <source>the objective is maximized, and should be minimized</source>
        <translation>die Zielfunktion wird maximiert und sollte minimiert werden</translation>
    </message>
    <message>
        <source>check the direction of the objective</source>
        <translation>prüfen Sie die Richtung der Zielfunktion</translation>
    </message>
    <message>
        <source>the objective is optimized the wrong way</source>
        <translation>die Zielfunktion wird in die falsche Richtung optimiert</translation>
    </message>
    <message>
        <source>in the objective, %1</source>
        <translation>in der Zielfunktion: %1</translation>
    </message>
    <message>
        <source>a wrong coefficient in the objective</source>
        <translation>ein falscher Koeffizient in der Zielfunktion</translation>
    </message>
    <message>
        <source>the constant term is %1, and should be %2</source>
        <translation>die Konstante ist %1 und sollte %2 sein</translation>
    </message>
    <message>
        <source>check the constant term</source>
        <translation>prüfen Sie die Konstante</translation>
    </message>
    <message>
        <source>a wrong constant in the objective</source>
        <translation>eine falsche Konstante in der Zielfunktion</translation>
    </message>
    <message>
        <source>check whether %1 must be a whole number</source>
        <translation>prüfen Sie, ob %1 ganzzahlig sein muss</translation>
    </message>
    <message>
        <source>%1 is not declared integer, as it is in the key</source>
        <translation>%1 ist nicht wie in der Musterlösung als ganzzahlig deklariert</translation>
    </message>
    <message>
        <source>%1 is not integer</source>
        <translation>%1 ist nicht ganzzahlig</translation>
    </message>
    <message>
        <source>%1 is integer, but the key allows fractions</source>
        <translation>%1 ist ganzzahlig, aber die Musterlösung erlaubt Brüche</translation>
    </message>
    <message>
        <source>%1 is integer without need</source>
        <translation>%1 ist unnötig ganzzahlig</translation>
    </message>
    <message>
        <source>%1 is an inequality, and should be an equation</source>
        <translation>%1 ist eine Ungleichung und sollte eine Gleichung sein</translation>
    </message>
    <message>
        <source>check whether %1 should be an equation</source>
        <translation>prüfen Sie, ob %1 eine Gleichung sein soll</translation>
    </message>
    <message>
        <source>%1 is not an equation</source>
        <translation>%1 ist keine Gleichung</translation>
    </message>
    <message>
        <source>%1 can be negative, and needs &gt;= 0</source>
        <translation>%1 kann negativ werden und braucht &gt;= 0</translation>
    </message>
    <message>
        <source>%1 should be at least %2</source>
        <translation>%1 sollte mindestens %2 sein</translation>
    </message>
    <message>
        <source>%1 should be at most %2</source>
        <translation>%1 sollte höchstens %2 sein</translation>
    </message>
    <message>
        <source>check the bounds of %1</source>
        <translation>prüfen Sie die Schranken von %1</translation>
    </message>
    <message>
        <source>a bound of %1 is missing</source>
        <translation>eine Schranke von %1 fehlt</translation>
    </message>
    <message>
        <source>nothing limits %1</source>
        <translation>nichts begrenzt %1</translation>
    </message>
    <message>
        <source>nothing ensures %1</source>
        <translation>nichts sichert %1</translation>
    </message>
    <message>
        <source>a constraint is missing</source>
        <translation>eine Restriktion fehlt</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>a constraint is missing or too loose</source>
        <translation>eine Restriktion fehlt oder ist zu locker</translation>
    </message>
    <message>
        <source>check how you model %1</source>
        <translation>prüfen Sie, wie Sie %1 modellieren</translation>
    </message>
    <message>
        <source>%1 is modelled otherwise</source>
        <translation>%1 ist anders modelliert</translation>
    </message>
    <message>
        <source>%1 is an equation, and should be an inequality</source>
        <translation>%1 ist eine Gleichung und sollte eine Ungleichung sein</translation>
    </message>
    <message>
        <source>%1 is an equation</source>
        <translation>%1 ist eine Gleichung</translation>
    </message>
    <message>
        <source>a constraint that is too strict</source>
        <translation>eine zu strenge Restriktion</translation>
    </message>
    <message>
        <source>%1 forbids a plan that the task allows</source>
        <translation>%1 verbietet einen Plan, den die Aufgabe erlaubt</translation>
    </message>
    <message>
        <source>the model allows %1, which breaks the key&apos;s bound on %2</source>
        <translation>das Modell erlaubt %1, was die Schranke der Musterlösung für %2 verletzt</translation>
    </message>
    <message>
        <source>the model allows %1, which the key&apos;s %2 forbids</source>
        <translation>das Modell erlaubt %1, was %2 in der Musterlösung verbietet</translation>
    </message>
    <message>
        <source>the bound on %1 forbids %2, which the key allows</source>
        <translation>die Schranke für %1 verbietet %2, was die Musterlösung erlaubt</translation>
    </message>
    <message>
        <source>%1 forbids %2, which the key allows</source>
        <translation>%1 verbietet %2, was die Musterlösung erlaubt</translation>
    </message>
    <message>
        <source>the plan in which all variables are 0</source>
        <translation>den Plan, in dem alle Variablen 0 sind</translation>
    </message>
    <message>
        <source>%1 with all else 0</source>
        <translation>%1 mit allem anderen 0</translation>
    </message>
    <message>
        <source>a plan with %1</source>
        <translation>einen Plan mit %1</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Äquivalent</translation>
    </message>
    <message>
        <source>Same optimum</source>
        <translation>Gleiches Optimum</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Abweichend</translation>
    </message>
    <message>
        <source>Does not run</source>
        <translation>Läuft nicht</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation>in %1: %2</translation>
    </message>
    <message>
        <source>the limit of %1 is %2, and should be %3</source>
        <translation>die Grenze von %1 ist %2 und sollte %3 sein</translation>
    </message>
    <message>
        <source>check the limit of %1</source>
        <translation>prüfen Sie die Grenze von %1</translation>
    </message>
    <message>
        <source>the limit is %1, and should be %2</source>
        <translation>die Grenze ist %1 und sollte %2 sein</translation>
    </message>
    <message>
        <source>%1 is missing, and should have the coefficient %2</source>
        <translation>%1 fehlt und sollte den Koeffizienten %2 haben</translation>
    </message>
    <message>
        <source>a variable is missing</source>
        <translation>eine Variable fehlt</translation>
    </message>
    <message>
        <source>%1 does not belong here</source>
        <translation>%1 gehört nicht hierher</translation>
    </message>
    <message>
        <source>check whether %1 belongs here</source>
        <translation>prüfen Sie, ob %1 hierher gehört</translation>
    </message>
    <message>
        <source>the coefficient of %1 is %2, and should be %3</source>
        <translation>der Koeffizient von %1 ist %2 und sollte %3 sein</translation>
    </message>
    <message>
        <source>check the coefficient of %1</source>
        <translation>prüfen Sie den Koeffizienten von %1</translation>
    </message>
    <message>
        <source>the inequality of %1 points the wrong way</source>
        <translation>die Ungleichung von %1 zeigt in die falsche Richtung</translation>
    </message>
    <message>
        <source>check the direction of %1</source>
        <translation>prüfen Sie die Richtung von %1</translation>
    </message>
    <message>
        <source>%1 points the wrong way</source>
        <translation>%1 zeigt in die falsche Richtung</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>a wrong coefficient in %1</source>
        <translation>ein falscher Koeffizient in %1</translation>
    </message>
    <message>
        <source>a wrong limit in %1</source>
        <translation>eine falsche Grenze in %1</translation>
    </message>
    <message>
        <source>The variables match the key&apos;s like this: %1.</source>
        <translation>Die Variablen entsprechen denen der Musterlösung so: %1.</translation>
    </message>
    <message>
        <source>These remarks read the variables as the key&apos;s like this: %1.</source>
        <translation>Diese Anmerkungen ordnen die Variablen denen der Musterlösung so zu: %1.</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Abgaben</translation>
    </message>
    <message>
        <source>This page names the whole class. Hand out only the others.</source>
        <translation>Diese Seite nennt den ganzen Kurs. Geben Sie nur die anderen weiter.</translation>
    </message>
    <message>
        <source>it was tried on %1 data sets</source>
        <translation>es wurde mit %1 Datensätzen erprobt</translation>
    </message>
    <message>
        <source>the model takes no data, so it was not tried on the key&apos;s other data sets</source>
        <translation>das Modell nimmt keine Daten an und wurde daher nicht mit den anderen Datensätzen der Musterlösung erprobt</translation>
    </message>
    <message>
        <source>it was not tried on %1, because its data are not laid out like the key&apos;s</source>
        <translation>es wurde nicht mit %1 erprobt, weil seine Daten anders aufgebaut sind als die der Musterlösung</translation>
    </message>
    <message>
        <source>with the data of %1, %2</source>
        <translation>mit den Daten aus %1: %2</translation>
    </message>
    <message>
        <source>right only for the given data</source>
        <translation>nur für die gegebenen Daten richtig</translation>
    </message>
    <message>
        <source>no model was handed in</source>
        <translation>es wurde kein Modell abgegeben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is damaged, locked or larger than %2 MB</source>
        <translation>&apos;%1&apos; ist beschädigt, gesperrt oder größer als %2 MB</translation>
    </message>
    <message>
        <source>no model was handed in, only %1</source>
        <translation>es wurde kein Modell abgegeben, nur %1</translation>
    </message>
    <message>
        <source>the model needs more than %1 MB of memory</source>
        <translation>das Modell braucht mehr als %1 MB Speicher</translation>
    </message>
    <message>
        <source>the points are a number for each verdict, such as 10,5,2,0, and not &apos;%1&apos;</source>
        <translation>die Punkte sind eine Zahl je Urteil, etwa 10,5,2,0, und nicht &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the assignment &apos;%1&apos; was made with another key, or with other data</source>
        <translation>die Aufgabe &apos;%1&apos; wurde mit einer anderen Musterlösung oder mit anderen Daten erstellt</translation>
    </message>
    <message>
        <source>the model comes from an assignment, but was not judged by its numbers</source>
        <translation>das Modell stammt aus einer Aufgabe, wurde aber nicht nach deren Zahlen beurteilt</translation>
    </message>
    <message>
        <source>the model names no student, so it was judged by the numbers for &apos;%1&apos;</source>
        <translation>das Modell nennt keinen Namen und wurde daher nach den Zahlen für &apos;%1&apos; beurteilt</translation>
    </message>
    <message>
        <source>the model names &apos;%1&apos;, and was judged by the numbers for that name</source>
        <translation>das Modell nennt &apos;%1&apos; und wurde nach den Zahlen für diesen Namen beurteilt</translation>
    </message>
    <message>
        <source>there are no submissions in &apos;%1&apos;</source>
        <translation>in &apos;%1&apos; gibt es keine Abgaben</translation>
    </message>
    <message>
        <source>a model&apos;s name ends in .mod</source>
        <translation>der Name eines Modells endet auf .mod</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run: %2</source>
        <translation>die Musterlösung &apos;%1&apos; läuft nicht: %2</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; does not run with &apos;%2&apos;: %3</source>
        <translation>die Musterlösung &apos;%1&apos; läuft nicht mit &apos;%2&apos;: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text file</source>
        <translation>&apos;%1&apos; ist keine Textdatei</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>the model was not solved</source>
        <translation>das Modell wurde nicht gelöst</translation>
    </message>
    <message>
        <source>the model has no variables</source>
        <translation>das Modell hat keine Variablen</translation>
    </message>
    <message>
        <source>the model did not finish within %1 s</source>
        <translation>das Modell wurde nicht in %1 s fertig</translation>
    </message>
    <message>
        <source>the run failed: %1</source>
        <translation>der Lauf ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>the submissions in &apos;%1&apos; cannot be read: %2</source>
        <translation>die Abgaben in &apos;%1&apos; können nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>reading a zip file needs the package libzip4: %1</source>
        <translation>zum Lesen einer Zip-Datei wird das Paket libzip4 gebraucht: %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds more than %2 files or 1 GB of models and data</source>
        <translation>&apos;%1&apos; enthält mehr als %2 Dateien oder 1 GB an Modellen und Daten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a folder nor a zip file that can be read</source>
        <translation>&apos;%1&apos; ist weder ein Ordner noch eine lesbare Zip-Datei</translation>
    </message>
    <message>
        <source>GLPK cannot read &apos;%1&apos;</source>
        <translation>GLPK kann &apos;%1&apos; nicht lesen</translation>
    </message>
    <message>
        <source>the solver needs more memory than its limit allows; --memlim or the solver options set another</source>
        <translation>der Solver braucht mehr Speicher, als sein Limit erlaubt; ein anderes setzen Sie mit --memlim oder in den Solver-Optionen</translation>
    </message>
    <message>
        <source>the solver ran out of memory</source>
        <translation>dem Solver ist der Speicher ausgegangen</translation>
    </message>
    <message>
        <source>GLPK failed: %1</source>
        <translation>GLPK ist gescheitert: %1</translation>
    </message>
    <message>
        <source>the word &apos;end&apos; is missing, so the file may be cut short</source>
        <translation>das Wort &apos;end&apos; fehlt, die Datei ist also vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>nothing after &apos;end&apos;</source>
        <translation>nichts nach &apos;end&apos;</translation>
    </message>
    <message>
        <source>&apos;minimize&apos; or &apos;maximize&apos;</source>
        <translation>&apos;minimize&apos; oder &apos;maximize&apos;</translation>
    </message>
    <message>
        <source>this is the LP format of lp_solve; only the CPLEX LP format can be read</source>
        <translation>dies ist das LP-Format von lp_solve; lesbar ist nur das CPLEX-LP-Format</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or &apos;subject to&apos;</source>
        <translation>&apos;+&apos;, &apos;-&apos; oder &apos;subject to&apos;</translation>
    </message>
    <message>
        <source>as in glpsol, an indented &apos;%1&apos; is a variable and not a keyword; other solvers start a section here</source>
        <translation>wie in glpsol ist ein eingerücktes &apos;%1&apos; eine Variable und kein Schlüsselwort; andere Solver beginnen hier einen Abschnitt</translation>
    </message>
    <message>
        <source>a problem can have only one objective</source>
        <translation>ein Problem kann nur eine Zielfunktion haben</translation>
    </message>
    <message>
        <source>as in glpsol, the empty section &apos;%1&apos; is read as one more variable, which no row uses</source>
        <translation>wie in glpsol wird der leere Abschnitt &apos;%1&apos; als weitere Variable gelesen, die keine Zeile verwendet</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; and the names after it are read as integer variables; to other solvers they are semi-continuous</source>
        <translation>wie in glpsol werden &apos;%1&apos; und die Namen danach als ganzzahlige Variablen gelesen; für andere Solver sind sie halbstetig</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; holds &apos;%2&apos;, which a name in an LP file cannot</source>
        <translation>der Name &apos;%1&apos; enthält &apos;%2&apos;, was ein Name in einer LP-Datei nicht darf</translation>
    </message>
    <message>
        <source>a constraint ends with one number; move all other terms to the left</source>
        <translation>eine Restriktion endet mit einer Zahl; bringen Sie alle anderen Terme nach links</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;free&apos; also removes the upper bound of &apos;%1&apos;; CBC means it to stay</source>
        <translation>wie in glpsol entfernt &apos;free&apos; auch die obere Schranke von &apos;%1&apos;; für CBC bleibt sie bestehen</translation>
    </message>
    <message>
        <source>as in glpsol, the binary variable &apos;%1&apos; keeps its bounds beyond 0 and 1; other solvers may hold it to 0 and 1</source>
        <translation>wie in glpsol behält die binäre Variable &apos;%1&apos; ihre Schranken jenseits von 0 und 1; andere Solver beschränken sie womöglich auf 0 und 1</translation>
    </message>
    <message>
        <source>a double inequality needs &apos;&lt;=&apos; twice or &apos;&gt;=&apos; twice</source>
        <translation>eine doppelte Ungleichung braucht zweimal &apos;&lt;=&apos; oder zweimal &apos;&gt;=&apos;</translation>
    </message>
    <message>
        <source>a number after &apos;%1&apos;</source>
        <translation>eine Zahl nach &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>&apos;&lt;=&apos;, &apos;&gt;=&apos; oder &apos;=&apos;</translation>
    </message>
    <message>
        <source>%1 is too large; numbers go up to about 1.8e308</source>
        <translation>%1 ist zu groß; Zahlen reichen bis etwa 1.8e308</translation>
    </message>
    <message>
        <source>the name of a variable</source>
        <translation>der Name einer Variablen</translation>
    </message>
    <message>
        <source>&apos;nan&apos; is not a number; the program that wrote this file lacked a value here</source>
        <translation>&apos;nan&apos; ist keine Zahl; dem Programm, das diese Datei geschrieben hat, fehlte hier ein Wert</translation>
    </message>
    <message>
        <source>expected %1, but the file ends here</source>
        <translation>die Datei endet hier; erwartet: %1</translation>
    </message>
    <message>
        <source>expected %1, but found &apos;%2&apos;</source>
        <translation>erwartet: %1; gefunden: &apos;%2&apos;</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is a name, rename it: a name in an LP file cannot hold &apos;%2&apos;</source>
        <translation>wenn &apos;%1&apos; ein Name ist, ändern Sie ihn: Ein Name in einer LP-Datei darf kein &apos;%2&apos; enthalten</translation>
    </message>
    <message>
        <source>the file ends without ENDATA, so it may be cut short</source>
        <translation>die Datei endet ohne ENDATA, sie ist also vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a section of an MPS file</source>
        <translation>&apos;%1&apos; ist kein Abschnitt einer MPS-Datei</translation>
    </message>
    <message>
        <source>OBJNAME must stand above ROWS</source>
        <translation>OBJNAME muss über ROWS stehen</translation>
    </message>
    <message>
        <source>MAX or MIN</source>
        <translation>MAX oder MIN</translation>
    </message>
    <message>
        <source>this record does not keep to the columns of the fixed MPS format</source>
        <translation>dieser Datensatz hält die Spalten des festen MPS-Formats nicht ein</translation>
    </message>
    <message>
        <source>only the first vector of this section, &apos;%1&apos;, is used</source>
        <translation>nur der erste Vektor dieses Abschnitts, &apos;%1&apos;, wird verwendet</translation>
    </message>
    <message>
        <source>a name is missing in this record</source>
        <translation>in diesem Datensatz fehlt ein Name</translation>
    </message>
    <message>
        <source>a number is missing in this record</source>
        <translation>in diesem Datensatz fehlt eine Zahl</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>eine endliche Zahl</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; not found</source>
        <translation>Zeile &apos;%1&apos; nicht gefunden</translation>
    </message>
    <message>
        <source>the row type N, L, G or E</source>
        <translation>der Zeilentyp N, L, G oder E</translation>
    </message>
    <message>
        <source>there is already a row named &apos;%1&apos;</source>
        <translation>es gibt schon eine Zeile namens &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the records of column &apos;%1&apos; must stand together</source>
        <translation>die Datensätze der Spalte &apos;%1&apos; müssen beieinander stehen</translation>
    </message>
    <message>
        <source>this column already has a coefficient in row &apos;%1&apos;</source>
        <translation>diese Spalte hat in Zeile &apos;%1&apos; schon einen Koeffizienten</translation>
    </message>
    <message>
        <source>a marker needs &apos;INTORG&apos; or &apos;INTEND&apos;</source>
        <translation>eine Markierung braucht &apos;INTORG&apos; oder &apos;INTEND&apos;</translation>
    </message>
    <message>
        <source>row &apos;%1&apos; already has a value in this section</source>
        <translation>Zeile &apos;%1&apos; hat in diesem Abschnitt schon einen Wert</translation>
    </message>
    <message>
        <source>as in glpsol, the objective&apos;s constant is %1 here; other solvers reverse the sign and take %2</source>
        <translation>wie in glpsol ist die Konstante der Zielfunktion hier %1; andere Solver kehren das Vorzeichen um und nehmen %2</translation>
    </message>
    <message>
        <source>a bound type such as UP, LO or FX</source>
        <translation>ein Schrankentyp wie UP, LO oder FX</translation>
    </message>
    <message>
        <source>column &apos;%1&apos; not found</source>
        <translation>Spalte &apos;%1&apos; nicht gefunden</translation>
    </message>
    <message>
        <source>this replaces an earlier bound of &apos;%1&apos;</source>
        <translation>dies ersetzt eine frühere Schranke von &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no row &apos;%1&apos; of type N</source>
        <translation>es gibt keine Zeile &apos;%1&apos; vom Typ N</translation>
    </message>
    <message>
        <source>this is only a comment; the problem is minimized unless you choose to maximize (--max)</source>
        <translation>dies ist nur ein Kommentar; das Problem wird minimiert, sofern Sie nicht das Maximieren wählen (--max)</translation>
    </message>
    <message>
        <source>as in glpsol, the integer variable &apos;%1&apos; gets the upper bound 1; other solvers give it none</source>
        <translation>wie in glpsol erhält die ganzzahlige Variable &apos;%1&apos; die obere Schranke 1; andere Solver geben ihr keine</translation>
    </message>
    <message>
        <source>this holds for each integer variable that has only a lower bound; a bound of type PL lifts it</source>
        <translation>das gilt für jede ganzzahlige Variable, die nur eine untere Schranke hat; eine Schranke vom Typ PL hebt es auf</translation>
    </message>
    <message>
        <source>as in glpsol, &apos;%1&apos; keeps its lower bound 0, so no value fits; CBC removes that bound, as a bound of type MI would</source>
        <translation>wie in glpsol behält &apos;%1&apos; die untere Schranke 0, sodass kein Wert passt; CBC entfernt diese Schranke, wie es eine vom Typ MI täte</translation>
    </message>
    <message>
        <source>a name can have at most %1 bytes</source>
        <translation>ein Name kann höchstens %1 Bytes haben</translation>
    </message>
    <message>
        <source>a name cannot hold a control character</source>
        <translation>ein Name darf kein Steuerzeichen enthalten</translation>
    </message>
    <message>
        <source>no value can meet this infinite limit</source>
        <translation>kein Wert kann diese unendliche Grenze erfüllen</translation>
    </message>
    <message>
        <source>as in glpsol, %1 is a finite limit here; other solvers take it for no limit</source>
        <translation>wie in glpsol ist %1 hier eine endliche Grenze; für andere Solver bedeutet es keine Grenze</translation>
    </message>
    <message>
        <source>numbers in this file add up to more than about 1.8e308</source>
        <translation>Zahlen in dieser Datei summieren sich auf mehr als etwa 1.8e308</translation>
    </message>
    <message>
        <source>this problem has quadratic or other nonlinear terms, and only linear problems can be solved</source>
        <translation>dieses Problem hat quadratische oder andere nichtlineare Terme, lösbar sind aber nur lineare Probleme</translation>
    </message>
    <message>
        <source>special ordered sets (SOS) are not supported; model them with binary variables</source>
        <translation>Special Ordered Sets (SOS) werden nicht unterstützt; modellieren Sie sie mit binären Variablen</translation>
    </message>
    <message>
        <source>indicator constraints are not supported; model them with a large coefficient on the binary variable</source>
        <translation>Indikatorrestriktionen werden nicht unterstützt; modellieren Sie sie mit einem großen Koeffizienten der binären Variablen</translation>
    </message>
    <message>
        <source>semi-continuous variables are not supported</source>
        <translation>halbstetige Variablen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>for an x that is 0 or between L and U, add a binary b with x - L b &gt;= 0 and x - U b &lt;= 0</source>
        <translation>für ein x, das 0 ist oder zwischen L und U liegt, ergänzen Sie ein binäres b mit x - L b &gt;= 0 und x - U b &lt;= 0</translation>
    </message>
    <message>
        <source>the file is in free MPS format; read it with --freemps</source>
        <translation>die Datei hat das freie MPS-Format; lesen Sie sie mit --freemps</translation>
    </message>
    <message>
        <source>the file is in fixed MPS format; read it with --mps</source>
        <translation>die Datei hat das feste MPS-Format; lesen Sie sie mit --mps</translation>
    </message>
    <message>
        <source>the file is in CPLEX LP format; read it with --lp</source>
        <translation>die Datei hat das CPLEX-LP-Format; lesen Sie sie mit --lp</translation>
    </message>
    <message>
        <source>this file (%1)</source>
        <translation>diese Datei (%1)</translation>
    </message>
    <message>
        <source>so it is read by the conventions of other solvers</source>
        <translation>sie wird daher nach den Konventionen anderer Solver gelesen</translation>
    </message>
    <message>
        <source>the file &apos;%1&apos; is empty</source>
        <translation>die Datei &apos;%1&apos; ist leer</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: %2</source>
        <translation>die Projektdatei &apos;%1&apos; ist beschädigt: %2</translation>
    </message>
    <message>
        <source>%2 is no entry of a project; in its place there can be: %1</source>
        <translation>%2 ist kein Eintrag eines Projekts; an dieser Stelle ist möglich: %1</translation>
    </message>
    <message>
        <source>%1 must be an object in braces</source>
        <translation>%1 muss ein Objekt in geschweiften Klammern sein</translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets</source>
        <translation>%1 muss eine Liste in eckigen Klammern sein</translation>
    </message>
    <message>
        <source>%1 must be a text in quotes</source>
        <translation>%1 muss ein Text in Anführungszeichen sein</translation>
    </message>
    <message>
        <source>%1 must be a whole number, without quotes</source>
        <translation>%1 muss eine ganze Zahl ohne Anführungszeichen sein</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 muss true oder false sein</translation>
    </message>
    <message>
        <source>%2 repeats the name &apos;%1&apos;</source>
        <translation>%2 wiederholt den Namen &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%2 is not the name of a table driver; they are %1, spelt exactly so</source>
        <translation>%2 ist nicht der Name eines Tabellentreibers; sie heißen %1, genau so geschrieben</translation>
    </message>
    <message>
        <source>%1 holds a password; remove it and set &quot;needsPassword&quot;: true</source>
        <translation>%1 enthält ein Passwort; entfernen Sie es, und setzen Sie &quot;needsPassword&quot;: true</translation>
    </message>
    <message>
        <source>%1 must have the form NAME=VALUE or NAME[a,b]=VALUE</source>
        <translation>%1 muss die Form NAME=WERT oder NAME[a,b]=WERT haben</translation>
    </message>
    <message>
        <source>%1 must be &quot;ampl&quot; or &quot;mathprog&quot;</source>
        <translation>%1 muss &quot;ampl&quot; oder &quot;mathprog&quot; sein</translation>
    </message>
    <message>
        <source>a closing bracket after a comma; remove that comma</source>
        <translation>eine schließende Klammer nach einem Komma; entfernen Sie dieses Komma</translation>
    </message>
    <message>
        <source>a single backslash; write paths with /</source>
        <translation>einen einzelnen Backslash; schreiben Sie Pfade mit /</translation>
    </message>
    <message>
        <source>a comment, which JSON does not allow</source>
        <translation>einen Kommentar, was JSON nicht erlaubt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a MathProg Studio project</source>
        <translation>&apos;%1&apos; ist kein Projekt von MathProg Studio</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is empty</source>
        <translation>die Projektdatei &apos;%1&apos; ist leer</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: line %2 has %3</source>
        <translation>die Projektdatei &apos;%1&apos; ist beschädigt: Zeile %2 enthält %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it is not valid JSON at line %2, column %3</source>
        <translation>die Projektdatei &apos;%1&apos; ist beschädigt: ungültiges JSON in Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is damaged: it has a number that is too large</source>
        <translation>die Projektdatei &apos;%1&apos; ist beschädigt: Sie enthält eine zu große Zahl</translation>
    </message>
    <message>
        <source>the project file &apos;%1&apos; is from a newer MathProg Studio: it has format %2, and this version reads formats up to %3</source>
        <translation>die Projektdatei &apos;%1&apos; stammt aus einem neueren MathProg Studio: Sie hat das Format %2, und diese Version liest Formate bis %3</translation>
    </message>
    <message>
        <source>%1 must be at least 1</source>
        <translation>%1 muss mindestens 1 sein</translation>
    </message>
    <message>
        <source>%1 must name another run, which is not based on this one</source>
        <translation>%1 muss einen anderen Lauf nennen, der nicht auf diesem aufbaut</translation>
    </message>
    <message>
        <source>the project was not saved: %1</source>
        <translation>das Projekt wurde nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>the project was not saved: a name or path in it is not in UTF-8</source>
        <translation>das Projekt wurde nicht gespeichert: Ein Name oder Pfad darin ist nicht in UTF-8</translation>
    </message>
    <message>
        <source>the project has no runs</source>
        <translation>das Projekt hat keine Läufe</translation>
    </message>
    <message>
        <source>the project has several runs, so one must be named</source>
        <translation>das Projekt hat mehrere Läufe, daher muss einer genannt werden</translation>
    </message>
    <message>
        <source>the project has no run named &apos;%1&apos;</source>
        <translation>das Projekt hat keinen Lauf namens &apos;%1&apos;</translation>
    </message>
    <message>
        <source>its runs are: %1</source>
        <translation>seine Läufe sind: %1</translation>
    </message>
    <message>
        <source>%2 must be one of: %1</source>
        <translation>%2 muss eines davon sein: %1</translation>
    </message>
    <message>
        <source>%2 must be from 0 to %1</source>
        <translation>%2 muss zwischen 0 und %1 liegen</translation>
    </message>
    <message>
        <source>cannot export to &apos;%1&apos;: the name must end in .xlsx, .sqlite, .json, .html or /</source>
        <translation>Export nach &apos;%1&apos; nicht möglich: Der Name muss auf .xlsx, .sqlite, .json, .html oder / enden</translation>
    </message>
    <message>
        <source>for a folder with a CSV file for each table, write &apos;%1/&apos;</source>
        <translation>für einen Ordner mit einer CSV-Datei je Tabelle schreiben Sie &apos;%1/&apos;</translation>
    </message>
    <message>
        <source>mathprog-studio writes PDF, and so does a browser that prints the .html report</source>
        <translation>PDF erhalten Sie mit mathprog-studio oder mit einem Browser, der den .html-Bericht druckt</translation>
    </message>
    <message>
        <source>--wlp, --wmps and --wfreemps write the problem</source>
        <translation>--wlp, --wmps und --wfreemps schreiben das Problem</translation>
    </message>
    <message>
        <source>the run ended before the whole problem was generated</source>
        <translation>der Lauf endete, bevor das ganze Problem generiert war</translation>
    </message>
    <message>
        <source>the run has no solution</source>
        <translation>der Lauf hat keine Lösung</translation>
    </message>
    <message>
        <source>ranges need a problem without integer variables that the simplex method has solved to the end</source>
        <translation>Bereiche gibt es nur für ein Problem ohne ganzzahlige Variablen, das vom Simplexverfahren vollständig gelöst wurde</translation>
    </message>
    <message>
        <source>the model uses &apos;%1&apos;, so an export must not replace it</source>
        <translation>das Modell verwendet &apos;%1&apos;, daher darf ein Export die Datei nicht ersetzen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 columns, but %3 has room for only %4; export it as a list, or as CSV</source>
        <translation>&apos;%1&apos; hat %2 Spalten, %3 bietet aber nur Platz für %4; exportieren Sie die Tabelle als Liste oder als CSV</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generiert</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Alle Restriktionen erfüllt</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>Es gibt keine Lösung</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>Es gibt keine beste Lösung</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>Keine Lösung gefunden</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>Constraints: %1</source>
        <translation>Restriktionen: %1</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>Variablen: %1</translation>
    </message>
    <message>
        <source>Minimize</source>
        <translation>Minimiere</translation>
    </message>
    <message>
        <source>Maximize</source>
        <translation>Maximiere</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Solver: %1</translation>
    </message>
    <message>
        <source>Override: %1</source>
        <translation>Überschreibung: %1</translation>
    </message>
    <message>
        <source>%1 · %2 members</source>
        <translation>%1 · %2 Einträge</translation>
    </message>
    <message>
        <source>Sensitivity: how far each limit or cost can increase or decrease before the basis changes. An empty cell means no end.</source>
        <translation>Sensitivität: wie weit jede Grenze und jeder Zielkoeffizient steigen oder sinken kann, bevor sich die Basis ändert. Eine leere Zelle bedeutet: beliebig weit.</translation>
    </message>
    <message>
        <source>Ranges of the limits</source>
        <translation>Bereiche der Grenzen</translation>
    </message>
    <message>
        <source>Ranges of the costs</source>
        <translation>Bereiche der Kosten</translation>
    </message>
    <message>
        <source>A constraint’s value is its activity, and its dual is its shadow price. A variable’s dual is its reduced cost. An empty lower or upper means no limit.</source>
        <translation>Bei einer Restriktion ist „value“ der Wert ihrer linken Seite und „dual“ ihr Schattenpreis. Bei einer Variablen steht „dual“ für die reduzierten Kosten. Ist „lower“ oder „upper“ leer, gibt es keine Grenze.</translation>
    </message>
    <message>
        <source>Rows %1 to %2</source>
        <translation>Zeilen %1 bis %2</translation>
    </message>
    <message>
        <source>%1 rows by %2 columns are too many cells for a file; export a list, or the problem</source>
        <translation>%1 Zeilen mal %2 Spalten sind zu viele Zellen für eine Datei; exportieren Sie eine Liste oder das Problem</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is being changed by another program; close it there, or use another name</source>
        <translation>&apos;%1&apos; wird gerade von einem anderen Programm geändert; schließen Sie die Datei dort, oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>a PDF needs the program mathprog-pdf, which comes with the workbench; .html and .xlsx work without it</source>
        <translation>ein PDF braucht das Programm mathprog-pdf, das zur Arbeitsumgebung gehört; .html und .xlsx gehen ohne es</translation>
    </message>
    <message>
        <source>the PDF could not be printed: %1</source>
        <translation>das PDF konnte nicht erstellt werden: %1</translation>
    </message>
    <message>
        <source>cannot write a report to &apos;%1&apos;: the name must end in .pdf, .html or .xlsx</source>
        <translation>Bericht kann nicht nach &apos;%1&apos; geschrieben werden: Der Name muss auf .pdf, .html oder .xlsx enden</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows and %3 of %4 columns. The workbook has them all.</source>
        <translation>Dies sind die ersten %1 von %2 Zeilen und %3 von %4 Spalten. Die Arbeitsmappe enthält alle.</translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation>Differenz zu %1</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>%1 was run on a text of %2 that is not the one on the disk now.</source>
        <translation>%1 lief mit einem Text von %2, der nicht der jetzt gespeicherte ist.</translation>
    </message>
    <message>
        <source>This view is empty: %1.</source>
        <translation>Diese Ansicht ist leer: %1.</translation>
    </message>
    <message>
        <source>the report needs the scenario &apos;%1&apos;, which has no result</source>
        <translation>der Bericht braucht das Szenario &apos;%1&apos;, das kein Ergebnis hat</translation>
    </message>
    <message>
        <source>a report needs results, so run the scenarios first</source>
        <translation>ein Bericht braucht Ergebnisse; führen Sie zuerst die Szenarien aus</translation>
    </message>
    <message>
        <source>the report needs the view &apos;%1&apos;, which the project does not have</source>
        <translation>der Bericht braucht die Ansicht &apos;%1&apos;, die das Projekt nicht hat</translation>
    </message>
    <message>
        <source>the view &apos;%1&apos; is too large for a sheet; filter it</source>
        <translation>die Ansicht &apos;%1&apos; ist zu groß für ein Blatt; filtern Sie sie</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>MathProg has no logical constraints</source>
        <translation>MathProg kennt keine logischen Restriktionen</translation>
    </message>
    <message>
        <source>in linear form, this statement is:</source>
        <translation>in linearer Form lautet diese Anweisung:</translation>
    </message>
    <message>
        <source>if &apos;%1&apos; is never negative, declare it &apos;&gt;= 0&apos;, and the linear form may be simpler</source>
        <translation>wenn &apos;%1&apos; nie negativ ist, deklarieren Sie es mit &apos;&gt;= 0&apos;, dann kann die lineare Form einfacher werden</translation>
    </message>
    <message>
        <source>that is in the options of the project&apos;s run &apos;%1&apos;</source>
        <translation>das steht in den Optionen des Projektlaufs &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only a MathProg model has parameters to override, and &apos;%1&apos; is not read as one</source>
        <translation>nur ein MathProg-Modell hat Parameter zum Überschreiben, und &apos;%1&apos; wird nicht als solches gelesen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an input of this run, so it cannot be an output too</source>
        <translation>&apos;%1&apos; ist eine Eingabe dieses Laufs und kann daher nicht zugleich Ausgabe sein</translation>
    </message>
    <message>
        <source>the script cannot go on, because a declaration has a mistake</source>
        <translation>das Skript kann nicht fortfahren, weil eine Deklaration einen Fehler hat</translation>
    </message>
    <message>
        <source>there is no solver &apos;%1&apos; here, so one is chosen automatically</source>
        <translation>den Solver &apos;%1&apos; gibt es hier nicht, daher wird automatisch einer gewählt</translation>
    </message>
    <message>
        <source>its cell also gives other values</source>
        <translation>seine Zelle liefert auch andere Werte</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has stray control characters; save it from a spreadsheet first</source>
        <translation>&apos;%1&apos; enthält verirrte Steuerzeichen; speichern Sie die Datei zuerst in einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>in its table, &apos;%1&apos; means &quot;no value&quot;</source>
        <translation>in seiner Tabelle bedeutet &apos;%1&apos; „kein Wert“</translation>
    </message>
    <message>
        <source>a value has characters that the encoding %1 lacks</source>
        <translation>ein Wert enthält Zeichen, die der Kodierung %1 fehlen</translation>
    </message>
    <message>
        <source>in a data block, &apos;.&apos; means &quot;no value&quot;</source>
        <translation>in einem Datenblock bedeutet &apos;.&apos; „kein Wert“</translation>
    </message>
    <message>
        <source>its block has no row for it, and a new row would change a set</source>
        <translation>sein Block hat keine Zeile dafür, und eine neue Zeile würde eine Menge ändern</translation>
    </message>
    <message>
        <source>%1, as a new entry</source>
        <translation>%1, als neuer Eintrag</translation>
    </message>
    <message>
        <source>a formula in the model gives its value</source>
        <translation>eine Formel im Modell liefert seinen Wert</translation>
    </message>
    <message>
        <source>the model gives all its members one value</source>
        <translation>das Modell gibt allen seinen Elementen denselben Wert</translation>
    </message>
    <message>
        <source>%1, in a new block</source>
        <translation>%1, in einem neuen Block</translation>
    </message>
    <message>
        <source>the database has no row with the key %1</source>
        <translation>die Datenbank hat keine Zeile mit dem Schlüssel %1</translation>
    </message>
    <message>
        <source>its value comes from the model&apos;s own SQL, and not straight from a table</source>
        <translation>sein Wert stammt aus dem SQL des Modells und nicht direkt aus einer Tabelle</translation>
    </message>
    <message>
        <source>%1, table %2, column %3</source>
        <translation>%1, Tabelle %2, Spalte %3</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>at most %1 cells can be pasted at once; keep more in a table</source>
        <translation>höchstens %1 Zellen lassen sich auf einmal einfügen; mehr gehören in eine Tabelle</translation>
    </message>
    <message>
        <source>the block reaches beyond the grid</source>
        <translation>der Block reicht über das Raster hinaus</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would go into a cell that stands for no single member</source>
        <translation>&apos;%1&apos; käme in eine Zelle, die für kein einzelnes Element steht</translation>
    </message>
    <message>
        <source>the grid has no row &apos;%1&apos;</source>
        <translation>das Raster hat keine Zeile &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the grid has no column &apos;%1&apos;</source>
        <translation>das Raster hat keine Spalte &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 stays overridden: %2.</source>
        <translation>%1 bleibt überschrieben: %2.</translation>
    </message>
    <message>
        <source>its place in the data was not found</source>
        <translation>seine Stelle in den Daten wurde nicht gefunden</translation>
    </message>
    <message>
        <source>in AMPL, only single numbers of data statements can be saved</source>
        <translation>in AMPL lassen sich nur einzelne Zahlen aus Datenanweisungen speichern</translation>
    </message>
    <message>
        <source>the model must run with the overrides before their values can be saved</source>
        <translation>das Modell muss mit den Überschreibungen laufen, bevor ihre Werte gespeichert werden können</translation>
    </message>
    <message>
        <source>The overlay %1 stays in use, and takes the changes to its own values.</source>
        <translation>Die Überlagerung %1 bleibt in Gebrauch und erhält die Änderungen an ihren eigenen Werten.</translation>
    </message>
    <message>
        <source>These are no data, and stay overridden: %1.</source>
        <translation>Dies sind keine Daten; sie bleiben überschrieben: %1.</translation>
    </message>
    <message>
        <source>single values cannot be saved to an xBASE file</source>
        <translation>einzelne Werte lassen sich nicht in einer xBASE-Datei speichern</translation>
    </message>
    <message>
        <source>its table has no row for it</source>
        <translation>seine Tabelle hat keine Zeile dafür</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has changed since it was read</source>
        <translation>&apos;%1&apos; hat sich seit dem Lesen geändert</translation>
    </message>
    <message>
        <source>The formulas in %1 keep their old results until you open it in a spreadsheet and save it.</source>
        <translation>Die Formeln in %1 behalten ihre alten Ergebnisse, bis Sie die Datei in einer Tabellenkalkulation öffnen und speichern.</translation>
    </message>
    <message>
        <source>%1 is open in a spreadsheet. Reload it there, or saving it will undo these changes.</source>
        <translation>%1 ist in einer Tabellenkalkulation geöffnet. Laden Sie die Datei dort neu, sonst macht das Speichern diese Änderungen rückgängig.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a defined variable, so it cannot be fixed; use a constraint</source>
        <translation>&apos;%1&apos; ist eine definierte Variable und kann daher nicht fixiert werden; verwenden Sie eine Restriktion</translation>
    </message>
    <message>
        <source>ampl or mathprog</source>
        <translation>ampl oder mathprog</translation>
    </message>
    <message>
        <source>the values have run out before &apos;%1&apos; is read</source>
        <translation>die Werte sind zu Ende, bevor &apos;%1&apos; gelesen ist</translation>
    </message>
    <message>
        <source>the &apos;read&apos; above has no use for this value</source>
        <translation>das &apos;read&apos; darüber braucht diesen Wert nicht</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand inside a loop, an &apos;if&apos; or a block</source>
        <translation>&apos;%1&apos; kann nicht in einer Schleife, einem &apos;if&apos; oder einem Block stehen</translation>
    </message>
    <message>
        <source>in AMPL, the override of %1 can have only ranges of numbers; list the labels, as in {a,b}</source>
        <translation>in AMPL darf die Überschreibung von %1 nur Zahlenbereiche haben; zählen Sie die Namen auf, wie in {a,b}</translation>
    </message>
    <message>
        <source>files are included more than %1 levels deep; does one include itself?</source>
        <translation>Dateien werden mehr als %1 Ebenen tief eingebunden; bindet eine sich selbst ein?</translation>
    </message>
    <message>
        <source>the name of this file is computed, so only a run can check what follows</source>
        <translation>der Name dieser Datei wird berechnet, deshalb kann nur ein Lauf das Folgende prüfen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be deleted, because &apos;%2&apos; uses it</source>
        <translation>&apos;%1&apos; kann nicht gelöscht werden, weil &apos;%2&apos; es verwendet</translation>
    </message>
    <message>
        <source>&apos;purge&apos; removes what depends on it too</source>
        <translation>&apos;purge&apos; entfernt auch, was davon abhängt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared</source>
        <translation>&apos;%1&apos; ist nicht deklariert</translation>
    </message>
    <message>
        <source>the override of %1 has no effect, because the problem has no such member</source>
        <translation>die Überschreibung von %1 wirkt nicht, weil das Problem keinen solchen Eintrag hat</translation>
    </message>
    <message>
        <source>no file is written: of the formats of &apos;write&apos;, only m (MPS) is supported</source>
        <translation>es wird keine Datei geschrieben: Von den Formaten von &apos;write&apos; wird nur m (MPS) unterstützt</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to read</source>
        <translation>die Tabelle &apos;%1&apos; hat nichts zu lesen</translation>
    </message>
    <message>
        <source>the table &apos;%1&apos; has nothing to write</source>
        <translation>die Tabelle &apos;%1&apos; hat nichts zu schreiben</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;</source>
        <translation>es gibt keine Tabelle &apos;%1&apos;</translation>
    </message>
    <message>
        <source>nothing can be declared while the script is paused</source>
        <translation>solange das Skript pausiert, kann nichts deklariert werden</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be given a value</source>
        <translation>&apos;%1&apos; kann kein Wert gegeben werden</translation>
    </message>
    <message>
        <source>to give it another, write &apos;update data %1;&apos; or &apos;reset data %1;&apos; first</source>
        <translation>für einen anderen Wert schreiben Sie zuerst &apos;update data %1;&apos; oder &apos;reset data %1;&apos;</translation>
    </message>
    <message>
        <source>there is no file &apos;%1&apos;, so &apos;%2&apos; is read</source>
        <translation>die Datei &apos;%1&apos; gibt es nicht, daher wird &apos;%2&apos; gelesen</translation>
    </message>
    <message>
        <source>no data or &apos;let&apos; has given &apos;%1&apos; a value so far</source>
        <translation>weder Daten noch &apos;let&apos; haben &apos;%1&apos; bisher einen Wert gegeben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be rewritten without losing some of it</source>
        <translation>&apos;%1&apos; lässt sich nicht ohne Verluste neu schreiben</translation>
    </message>
    <message>
        <source>write the results to a table of their own, declared with OUT</source>
        <translation>schreiben Sie die Ergebnisse in eine eigene Tabelle, die mit OUT deklariert ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>&apos;%1&apos;</translation>
    </message>
    <message>
        <source>a .tab file starts with &apos;ampl.tab&apos; and the numbers of its key columns and of its other columns</source>
        <translation>eine .tab-Datei beginnt mit &apos;ampl.tab&apos; und der Anzahl ihrer Schlüsselspalten und ihrer übrigen Spalten</translation>
    </message>
    <message>
        <source>the file ends before the names of all its columns</source>
        <translation>die Datei endet, bevor alle ihre Spalten benannt sind</translation>
    </message>
    <message>
        <source>column %1 is empty, but every row needs its key</source>
        <translation>Spalte %1 ist leer, aber jede Zeile braucht ihren Schlüssel</translation>
    </message>
    <message>
        <source>column %1 must hold numbers</source>
        <translation>Spalte %1 muss Zahlen enthalten</translation>
    </message>
    <message>
        <source>the last row has %1 of the %2 values that a row needs</source>
        <translation>die letzte Zeile hat %1 der %2 Werte, die eine Zeile braucht</translation>
    </message>
    <message>
        <source>there is no table handler for &apos;%1&apos;</source>
        <translation>es gibt keinen Tabellentreiber für &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table can be a .tab, .csv, .xlsx, .dbf or SQLite file, or lie in a database that &quot;ODBC&quot; or &quot;MySQL&quot; connects to</source>
        <translation>eine Tabelle kann eine .tab-, .csv-, .xlsx-, .dbf- oder SQLite-Datei sein oder in einer Datenbank liegen, mit der sich &quot;ODBC&quot; oder &quot;MySQL&quot; verbindet</translation>
    </message>
    <message>
        <source>the name of a file must follow the driver&apos;s</source>
        <translation>auf den Namen des Treibers muss der einer Datei folgen</translation>
    </message>
    <message>
        <source>a connection string must follow the driver&apos;s name</source>
        <translation>auf den Namen des Treibers muss eine Verbindungszeichenkette folgen</translation>
    </message>
    <message>
        <source>a number or a string must stand here</source>
        <translation>hier muss eine Zahl oder eine Zeichenkette stehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an index, so it takes no subscripts or suffix</source>
        <translation>&apos;%1&apos; ist selbst ein Index und nimmt daher weder Indizes noch ein Suffix an</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no suffix: only variables, constraints and objectives do</source>
        <translation>&apos;%1&apos; nimmt kein Suffix an: Das tun nur Variablen, Restriktionen und Zielfunktionen</translation>
    </message>
    <message>
        <source>there is no suffix &apos;%1&apos;</source>
        <translation>es gibt kein Suffix &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to have one of your own, declare it with &apos;suffix %1;&apos;</source>
        <translation>ein eigenes Suffix deklarieren Sie mit &apos;suffix %1;&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of arguments; it is called like this: %2</source>
        <translation>&apos;%1&apos; hat die falsche Anzahl von Argumenten; der Aufruf lautet: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs its set here, as in &apos;%1(%2, S)&apos;</source>
        <translation>&apos;%1&apos; braucht hier seine Menge, wie in &apos;%1(%2, S)&apos;</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>eine Bedingung</translation>
    </message>
    <message>
        <source>a tuple</source>
        <translation>ein Tupel</translation>
    </message>
    <message>
        <source>a set</source>
        <translation>eine Menge</translation>
    </message>
    <message>
        <source>an expression with variables</source>
        <translation>ein Ausdruck mit Variablen</translation>
    </message>
    <message>
        <source>a symbol</source>
        <translation>ein Symbol</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation>&apos;%1&apos; ist %2, hier wird aber %3 gebraucht</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a variable, and has no value until &apos;solve&apos;</source>
        <translation>&apos;%1&apos; ist eine Variable und hat vor &apos;solve&apos; keinen Wert</translation>
    </message>
    <message>
        <source>to use a condition as a number, write &apos;if ... then 1 else 0&apos;</source>
        <translation>um eine Bedingung als Zahl zu verwenden, schreiben Sie &apos;if ... then 1 else 0&apos;</translation>
    </message>
    <message>
        <source>the set of whole numbers up to it is written &apos;1..%1&apos;</source>
        <translation>die Menge der ganzen Zahlen bis dahin schreibt man &apos;1..%1&apos;</translation>
    </message>
    <message>
        <source>this condition depends on the variable &apos;%1&apos;, which has no value until &apos;solve&apos;</source>
        <translation>diese Bedingung hängt von der Variablen &apos;%1&apos; ab, die vor &apos;solve&apos; keinen Wert hat</translation>
    </message>
    <message>
        <source>conditions can test only data; a choice that depends on a variable needs a binary variable</source>
        <translation>Bedingungen können nur Daten prüfen; eine Wahl, die von einer Variablen abhängt, braucht eine Binärvariable</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: &apos;%2&apos; is applied to the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; ist nicht linear: &apos;%2&apos; wird auf die Variable &apos;%3&apos; angewendet</translation>
    </message>
    <message>
        <source>to minimize an absolute value, minimize a new variable t with t &gt;= x and t &gt;= -x</source>
        <translation>um einen Betrag zu minimieren, minimieren Sie eine neue Variable t mit t &gt;= x und t &gt;= -x</translation>
    </message>
    <message>
        <source>use a new variable, with one constraint that compares it with each term</source>
        <translation>verwenden Sie eine neue Variable und je eine Restriktion, die sie mit jedem Term vergleicht</translation>
    </message>
    <message>
        <source>a tuple can have at most %1 components</source>
        <translation>ein Tupel darf höchstens %1 Komponenten haben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it divides by the variable &apos;%2&apos;</source>
        <translation>&apos;%1&apos; ist nicht linear: Es wird durch die Variable &apos;%2&apos; geteilt</translation>
    </message>
    <message>
        <source>if the divisor is positive, multiply both sides of the constraint by it</source>
        <translation>ist der Divisor positiv, so multiplizieren Sie beide Seiten der Restriktion mit ihm</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not linear: it multiplies the variable &apos;%2&apos; by the variable &apos;%3&apos;</source>
        <translation>&apos;%1&apos; ist nicht linear: Die Variable &apos;%2&apos; wird mit der Variablen &apos;%3&apos; multipliziert</translation>
    </message>
    <message>
        <source>a number, a symbol or a set</source>
        <translation>eine Zahl, ein Symbol oder eine Menge</translation>
    </message>
    <message>
        <source>an &apos;if&apos; that gives a set needs an &apos;else&apos;</source>
        <translation>ein &apos;if&apos;, das eine Menge liefert, braucht ein &apos;else&apos;</translation>
    </message>
    <message>
        <source>an element of a set</source>
        <translation>ein Element einer Menge</translation>
    </message>
    <message>
        <source>a set cannot depend on the variable &apos;%1&apos;</source>
        <translation>eine Menge kann nicht von der Variablen &apos;%1&apos; abhängen</translation>
    </message>
    <message>
        <source>indexes can depend only on data; write &apos;if ... then ...&apos; in a term, or &apos;... ==&gt; ...&apos; in a constraint</source>
        <translation>Indizes können nur von Daten abhängen; schreiben Sie &apos;if ... then ...&apos; in einem Term oder &apos;... ==&gt; ...&apos; in einer Restriktion</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared without indexes, so it takes no subscripts</source>
        <translation>&apos;%1&apos; ist ohne Indizes deklariert und nimmt daher keine an</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is indexed, so it needs subscripts in square brackets</source>
        <translation>&apos;%1&apos; ist indiziert und braucht daher Indizes in eckigen Klammern</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value until the problem is solved</source>
        <translation>&apos;%1&apos; hat erst einen Wert, wenn das Problem gelöst ist</translation>
    </message>
    <message>
        <source>to use one expression in several places, declare a variable and a constraint that equates the two</source>
        <translation>um einen Ausdruck an mehreren Stellen zu verwenden, deklarieren Sie eine Variable und eine Restriktion, die beide gleichsetzt</translation>
    </message>
    <message>
        <source>put the statement &apos;solve;&apos; above this one</source>
        <translation>setzen Sie die Anweisung &apos;solve;&apos; vor diese</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>es gibt keine Funktion &apos;%1&apos;</translation>
    </message>
    <message>
        <source>subscripts go in square brackets: write &apos;%1&apos;</source>
        <translation>Indizes stehen in eckigen Klammern: Schreiben Sie &apos;%1&apos;</translation>
    </message>
    <message>
        <source>to multiply, write &apos;%1 * (...)&apos;</source>
        <translation>zum Multiplizieren schreiben Sie &apos;%1 * (...)&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL function; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; ist eine Funktion von AMPL; MathProg hat keine geordneten Mengen</translation>
    </message>
    <message>
        <source>use a range such as 1..n, where the next element is t + 1</source>
        <translation>verwenden Sie einen Bereich wie 1..n, in dem das nächste Element t + 1 ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes its indexes in braces, as in &apos;%1{i in I} ...&apos;</source>
        <translation>&apos;%1&apos; erwartet seine Indizes in geschweiften Klammern, wie in &apos;%1{i in I} ...&apos;</translation>
    </message>
    <message>
        <source>the first declaration is here</source>
        <translation>die erste Deklaration steht hier</translation>
    </message>
    <message>
        <source>if this is data, the line &apos;data;&apos; must come before it</source>
        <translation>falls dies Daten sind, muss davor die Zeile &apos;data;&apos; stehen</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is not known here</source>
        <translation>der Index &apos;%1&apos; ist hier nicht bekannt</translation>
    </message>
    <message>
        <source>it exists only in this sum, which ends at the next &apos;+&apos; or &apos;-&apos;; use parentheses to include more terms</source>
        <translation>er gilt nur in dieser Summe, die beim nächsten &apos;+&apos; oder &apos;-&apos; endet; mit Klammern schließen Sie weitere Terme ein</translation>
    </message>
    <message>
        <source>it exists only in this expression</source>
        <translation>er gilt nur in diesem Ausdruck</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is used before it is declared</source>
        <translation>&apos;%1&apos; wird vor seiner Deklaration verwendet</translation>
    </message>
    <message>
        <source>move this declaration above its first use</source>
        <translation>verschieben Sie diese Deklaration vor die erste Verwendung</translation>
    </message>
    <message>
        <source>the function is called like this: %1</source>
        <translation>der Aufruf der Funktion lautet: %1</translation>
    </message>
    <message>
        <source>if it is an index, introduce it in braces, as in &apos;{%1 in ...}&apos;</source>
        <translation>falls es ein Index ist, führen Sie ihn in geschweiften Klammern ein, wie in &apos;{%1 in ...}&apos;</translation>
    </message>
    <message>
        <source>declare it above with set, param or var; if it is an element of a set, write it in quotes: &apos;%1&apos;</source>
        <translation>deklarieren Sie den Namen weiter oben mit set, param oder var; ist es ein Element einer Menge, setzen Sie es in Anführungszeichen: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>only a set of single elements can be ordered or circular</source>
        <translation>nur eine Menge einzelner Elemente kann &apos;ordered&apos; oder &apos;circular&apos; sein</translation>
    </message>
    <message>
        <source>a constraint needs &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;, and a right side</source>
        <translation>eine Restriktion braucht &apos;&lt;=&apos;, &apos;&gt;=&apos; oder &apos;=&apos; und eine rechte Seite</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so it takes no bounds and no type</source>
        <translation>&apos;%1&apos; ist durch eine Formel definiert und nimmt daher weder Schranken noch einen Typ an</translation>
    </message>
    <message>
        <source>declare &apos;%1&apos; without this, and relate the variables in a constraint</source>
        <translation>deklarieren Sie &apos;%1&apos; ohne dies, und verknüpfen Sie die Variablen in einer Restriktion</translation>
    </message>
    <message>
        <source>the name of a constraint or an objective</source>
        <translation>der Name einer Restriktion oder Zielfunktion</translation>
    </message>
    <message>
        <source>no loop around this command is called &apos;%1&apos;</source>
        <translation>keine Schleife um diesen Befehl heißt &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can stand only inside a loop</source>
        <translation>&apos;%1&apos; kann nur in einer Schleife stehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined by a formula, so &apos;let&apos; cannot change it</source>
        <translation>&apos;%1&apos; ist durch eine Formel definiert, daher kann &apos;let&apos; es nicht ändern</translation>
    </message>
    <message>
        <source>write &apos;default&apos; in place of &apos;=&apos; to give it a first value that can change</source>
        <translation>schreiben Sie &apos;default&apos; statt &apos;=&apos;, um ihm einen ersten Wert zu geben, der sich ändern kann</translation>
    </message>
    <message>
        <source>the name of a set, a parameter or a variable</source>
        <translation>der Name einer Menge, eines Parameters oder einer Variablen</translation>
    </message>
    <message>
        <source>the name of an objective</source>
        <translation>der Name einer Zielfunktion</translation>
    </message>
    <message>
        <source>the name of a variable, a constraint or an objective</source>
        <translation>der Name einer Variablen, Restriktion oder Zielfunktion</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes one value at a time; use display for &apos;%2&apos;, or index it, as in &apos;{i in I} x[i]&apos;</source>
        <translation>&apos;%1&apos; nimmt nur einzelne Werte; verwenden Sie display für &apos;%2&apos;, oder indizieren Sie es, wie in &apos;{i in I} x[i]&apos;</translation>
    </message>
    <message>
        <source>the name of a problem</source>
        <translation>der Name eines Problems</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has dimension %2, but dimension %3 is needed here</source>
        <translation>&apos;%1&apos; hat die Dimension %2, hier wird aber die Dimension %3 gebraucht</translation>
    </message>
    <message>
        <source>{} as an empty set of tuples</source>
        <translation>{} als leere Menge von Tupeln</translation>
    </message>
    <message>
        <source>these braces need a set, as in &apos;{i in I}&apos;</source>
        <translation>in diese geschweiften Klammern gehört eine Menge, wie in &apos;{i in I}&apos;</translation>
    </message>
    <message>
        <source>a list of elements before further indexes needs braces of its own</source>
        <translation>eine Liste von Elementen vor weiteren Indizes braucht eigene geschweifte Klammern</translation>
    </message>
    <message>
        <source>a condition after a list of elements</source>
        <translation>eine Bedingung nach einer Liste von Elementen</translation>
    </message>
    <message>
        <source>the index &apos;%1&apos; is introduced twice</source>
        <translation>der Index &apos;%1&apos; wird zweimal eingeführt</translation>
    </message>
    <message>
        <source>a single index in parentheses</source>
        <translation>ein einzelner Index in Klammern</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is already in use; give this index another</source>
        <translation>der Name &apos;%1&apos; ist bereits vergeben; geben Sie diesem Index einen anderen</translation>
    </message>
    <message>
        <source>there is no new index before &apos;in&apos;</source>
        <translation>vor &apos;in&apos; steht kein neuer Index</translation>
    </message>
    <message>
        <source>to test membership, put it after &apos;:&apos;, as in &apos;{i in I: (i,j) in S}&apos;</source>
        <translation>eine Prüfung auf Zugehörigkeit steht nach &apos;:&apos;, wie in &apos;{i in I: (i,j) in S}&apos;</translation>
    </message>
    <message>
        <source>a number as the condition of &apos;check&apos;</source>
        <translation>eine Zahl als Bedingung von &apos;check&apos;</translation>
    </message>
    <message>
        <source>a model has only one &apos;solve&apos;</source>
        <translation>ein Modell hat nur ein &apos;solve&apos;</translation>
    </message>
    <message>
        <source>variables, constraints and objectives must stand above &apos;solve&apos;</source>
        <translation>Variablen, Restriktionen und Zielfunktionen müssen vor &apos;solve&apos; stehen</translation>
    </message>
    <message>
        <source>the problem is solved here</source>
        <translation>hier wird das Problem gelöst</translation>
    </message>
    <message>
        <source>&apos;data&apos; needs another set, one without indexes</source>
        <translation>&apos;data&apos; braucht eine andere Menge, und zwar eine ohne Indizes</translation>
    </message>
    <message>
        <source>this list must hold each number from 1 to %1 once</source>
        <translation>diese Liste muss jede Zahl von 1 bis %1 genau einmal enthalten</translation>
    </message>
    <message>
        <source>defining a variable by other variables is AMPL; MathProg uses a constraint</source>
        <translation>eine Variable durch andere Variablen zu definieren ist AMPL; MathProg verwendet dafür eine Restriktion</translation>
    </message>
    <message>
        <source>a bound cannot depend on the variable &apos;%1&apos;</source>
        <translation>eine Schranke darf nicht von der Variablen &apos;%1&apos; abhängen</translation>
    </message>
    <message>
        <source>only the middle of a double inequality can hold variables</source>
        <translation>in einer doppelten Ungleichung darf nur die Mitte Variablen enthalten</translation>
    </message>
    <message>
        <source>split it into two constraints</source>
        <translation>teilen Sie sie in zwei Restriktionen auf</translation>
    </message>
    <message>
        <source>printf takes no parentheses: write &apos;printf &quot;%g\n&quot;, x;&apos;</source>
        <translation>printf steht ohne Klammern: Schreiben Sie &apos;printf &quot;%g\n&quot;, x;&apos;</translation>
    </message>
    <message>
        <source>printf prints numbers and symbols, one at a time; use display for &apos;%1&apos;</source>
        <translation>printf gibt einzelne Zahlen und Symbole aus; verwenden Sie display für &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a set without indexes</source>
        <translation>&apos;%1&apos; muss eine Menge ohne Indizes sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a parameter</source>
        <translation>&apos;%1&apos; muss ein Parameter sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is computed with &apos;:=&apos; in the model, so it takes no data</source>
        <translation>&apos;%1&apos; wird im Modell mit &apos;:=&apos; berechnet und nimmt daher keine Daten an</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key field in the square brackets, not %3</source>
        <translation>&apos;%1&apos; braucht %2 Schlüsselfeld in den eckigen Klammern, nicht %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 key fields in the square brackets, not %3</source>
        <translation>&apos;%1&apos; braucht %2 Schlüsselfelder in den eckigen Klammern, nicht %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, but a column holds single values</source>
        <translation>&apos;%1&apos; ist eine Menge, aber eine Spalte enthält einzelne Werte</translation>
    </message>
    <message>
        <source>the answer from %1 breaks the constraint %2, by %3</source>
        <translation>die Antwort von %1 verletzt die Restriktion %2 um %3</translation>
    </message>
    <message>
        <source>the answer from %1 breaks a bound of %2, by %3</source>
        <translation>die Antwort von %1 verletzt eine Schranke von %2 um %3</translation>
    </message>
    <message>
        <source>the answer from %1 is not optimal: moving %2 improves it, by %3 for each unit</source>
        <translation>die Antwort von %1 ist nicht optimal: Eine Änderung von %2 verbessert sie um %3 je Einheit</translation>
    </message>
    <message>
        <source>%1 gave %2 as the objective, where the checked answer has %3</source>
        <translation>%1 gab %2 als Zielfunktionswert an, die geprüfte Antwort hat aber %3</translation>
    </message>
    <message>
        <source>%1 called a solution optimal that is not proved to be</source>
        <translation>%1 nannte eine Lösung optimal, für die das nicht bewiesen ist</translation>
    </message>
    <message>
        <source>%1 called the problem infeasible, but it has a solution</source>
        <translation>%1 nannte das Problem unzulässig, es hat aber eine Lösung</translation>
    </message>
    <message>
        <source>%1 gave no usable answer</source>
        <translation>%1 gab keine brauchbare Antwort</translation>
    </message>
    <message>
        <source>in %1, the integer variable %2 has the coefficient %3, so a fraction that a solver takes for nothing still counts</source>
        <translation>in %1 hat die ganzzahlige Variable %2 den Koeffizienten %3, sodass ein Bruchteil, den ein Solver für null hält, dennoch zählt</translation>
    </message>
    <message>
        <source>make that coefficient as small as the data allow; for this solution, %1 would do</source>
        <translation>wählen Sie diesen Koeffizienten so klein, wie die Daten es erlauben; für diese Lösung würde %1 genügen</translation>
    </message>
    <message>
        <source>make that coefficient no larger than the other terms can ever be</source>
        <translation>wählen Sie diesen Koeffizienten nicht größer, als die übrigen Terme je werden können</translation>
    </message>
    <message>
        <source>the model has numbers so small or so large that a solver&apos;s tolerance hides some; choose units that bring them nearer to 1</source>
        <translation>das Modell hat so kleine oder so große Zahlen, dass die Toleranz eines Solvers einige verdeckt; wählen Sie Einheiten, die sie näher an 1 bringen</translation>
    </message>
    <message>
        <source>the result is not that answer, but one that was solved again and checked</source>
        <translation>das Ergebnis ist nicht diese Antwort, sondern eine neu berechnete und geprüfte</translation>
    </message>
    <message>
        <source>the solution in the file breaks a limit of %1, by %2</source>
        <translation>die Lösung in der Datei verletzt eine Grenze von %1 um %2</translation>
    </message>
    <message>
        <source>it may belong to another version of the model or its data</source>
        <translation>sie gehört vielleicht zu einer anderen Fassung des Modells oder seiner Daten</translation>
    </message>
    <message>
        <source>%1 does not accept an option that it was given</source>
        <translation>%1 nimmt eine der übergebenen Optionen nicht an</translation>
    </message>
    <message>
        <source>%1 crashed, with signal %2 (%3)</source>
        <translation>%1 ist mit Signal %2 abgestürzt (%3)</translation>
    </message>
    <message>
        <source>%1 ended with exit code %2, and left no answer that can be read</source>
        <translation>%1 endete mit dem Exit-Code %2 und hat keine lesbare Antwort hinterlassen</translation>
    </message>
    <message>
        <source>it said: %1</source>
        <translation>die Meldung lautete: %1</translation>
    </message>
    <message>
        <source>the program is &apos;%1&apos;</source>
        <translation>das Programm ist &apos;%1&apos;</translation>
    </message>
    <message>
        <source>GLPK cannot write the solution; the log says why</source>
        <translation>GLPK kann die Lösung nicht schreiben; der Grund steht im Protokoll</translation>
    </message>
    <message>
        <source>the simplex method found no optimal basis; look for very large or very small coefficients</source>
        <translation>das Simplexverfahren hat keine optimale Basis gefunden; suchen Sie nach sehr großen oder sehr kleinen Koeffizienten</translation>
    </message>
    <message>
        <source>%1 dropped out of the race: %2</source>
        <translation>%1 ist aus dem Wettlauf ausgeschieden: %2</translation>
    </message>
    <message>
        <source>sensitivity needs a solution, and this run has none</source>
        <translation>die Sensitivitätsanalyse braucht eine Lösung, und dieser Lauf hat keine</translation>
    </message>
    <message>
        <source>sensitivity needs variables, and this problem has none</source>
        <translation>die Sensitivitätsanalyse braucht Variablen, und dieses Problem hat keine</translation>
    </message>
    <message>
        <source>sensitivity needs an objective, and this problem has none</source>
        <translation>die Sensitivitätsanalyse braucht eine Zielfunktion, und dieses Problem hat keine</translation>
    </message>
    <message>
        <source>sensitivity needs an optimal solution, and this one is only feasible</source>
        <translation>die Sensitivitätsanalyse braucht eine optimale Lösung, und diese ist nur zulässig</translation>
    </message>
    <message>
        <source>GLPK&apos;s simplex method does not come to an end</source>
        <translation>das Simplexverfahren von GLPK kommt zu keinem Ende</translation>
    </message>
    <message>
        <source>the problem was solved again in another way, by %1</source>
        <translation>das Problem wurde auf anderem Weg erneut gelöst, von %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no lower bound, which lets the objective improve without limit</source>
        <translation>&apos;%1&apos; hat keine untere Schranke, wodurch sich die Zielfunktion unbegrenzt verbessern kann</translation>
    </message>
    <message>
        <source>a variable can be negative unless it is declared &apos;&gt;= 0&apos;</source>
        <translation>eine Variable kann negativ werden, wenn sie nicht mit &apos;&gt;= 0&apos; deklariert ist</translation>
    </message>
    <message>
        <source>%1 is %2 in the solution, because &apos;%3&apos; has no lower bound</source>
        <translation>%1 ist in der Lösung %2, weil &apos;%3&apos; keine untere Schranke hat</translation>
    </message>
    <message>
        <source>the problem has no objective &apos;%1&apos;</source>
        <translation>das Problem hat keine Zielfunktion &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands twice among the priorities</source>
        <translation>&apos;%1&apos; steht zweimal unter den Prioritäten</translation>
    </message>
    <message>
        <source>there can be at most %1 priorities</source>
        <translation>es sind höchstens %1 Prioritäten möglich</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the name of an objective, such as cost or delay[Lyon]</source>
        <translation>&apos;%1&apos; ist kein Name einer Zielfunktion wie cost oder delay[Lyon]</translation>
    </message>
    <message>
        <source>the loss allowed for &apos;%1&apos; must be a number from 0 up, or a percentage, not &apos;%2&apos;</source>
        <translation>der erlaubte Verlust für &apos;%1&apos; muss eine Zahl ab 0 oder ein Prozentsatz sein, nicht &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the run was stopped</source>
        <translation>der Lauf wurde gestoppt</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>das Zeitlimit wurde erreicht</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached</source>
        <translation>ein Limit aus den Solver-Optionen wurde erreicht</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble</source>
        <translation>der Solver hatte numerische Schwierigkeiten</translation>
    </message>
    <message>
        <source>no optimum of &apos;%1&apos; was found, so the priorities after it were left out</source>
        <translation>für &apos;%1&apos; wurde kein Optimum gefunden, daher entfallen die folgenden Prioritäten</translation>
    </message>
    <message>
        <source>the search for solutions ended early: %1</source>
        <translation>die Suche nach Lösungen endete vorzeitig: %1</translation>
    </message>
    <message>
        <source>this is solution %1 in the list of next best solutions</source>
        <translation>dies ist Lösung %1 in der Liste der nächstbesten Lösungen</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this problem has none</source>
        <translation>nächstbeste Lösungen unterscheiden sich in ganzzahligen Variablen, und dieses Problem hat keine</translation>
    </message>
    <message>
        <source>next best solutions differ in integer variables, and this run relaxes them</source>
        <translation>nächstbeste Lösungen unterscheiden sich in ganzzahligen Variablen, und dieser Lauf relaxiert sie</translation>
    </message>
    <message>
        <source>the solver refuses the integer variable %1, because its bound %2 is not whole</source>
        <translation>der Solver lehnt die ganzzahlige Variable %1 ab, weil ihre Schranke %2 nicht ganzzahlig ist</translation>
    </message>
    <message>
        <source>round a lower bound up with ceil(), and an upper bound down with floor()</source>
        <translation>runden Sie eine untere Schranke mit ceil() auf und eine obere mit floor() ab</translation>
    </message>
    <message>
        <source>the variable %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>die Variable %1 kann nicht mindestens %2 und höchstens %3 sein, daher wurde nichts gelöst</translation>
    </message>
    <message>
        <source>the constraint %1 cannot be at least %2 and at most %3, so nothing was solved</source>
        <translation>die Restriktion %1 kann nicht mindestens %2 und höchstens %3 sein, daher wurde nichts gelöst</translation>
    </message>
    <message>
        <source>the solution in the file is not marked as optimal</source>
        <translation>die Lösung in der Datei ist nicht als optimal gekennzeichnet</translation>
    </message>
    <message>
        <source>the solution in the file fails the check, so it does not count as optimal</source>
        <translation>die Lösung in der Datei besteht die Prüfung nicht und gilt daher nicht als optimal</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached; this is the best solution found so far</source>
        <translation>ein Limit aus den Solver-Optionen wurde erreicht; dies ist die beste bisher gefundene Lösung</translation>
    </message>
    <message>
        <source>the search was stopped; this is the best solution found so far</source>
        <translation>die Suche wurde gestoppt; dies ist die beste bisher gefundene Lösung</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached; this is the best solution found so far</source>
        <translation>das Zeitlimit von %1 s wurde erreicht; dies ist die beste bisher gefundene Lösung</translation>
    </message>
    <message>
        <source>the search ended within the gap that the solver&apos;s options allow; a slightly better solution may exist</source>
        <translation>die Suche endete innerhalb der Lücke, die die Solver-Optionen erlauben; es kann eine etwas bessere Lösung geben</translation>
    </message>
    <message>
        <source>the search ended within the allowed gap of %1; a slightly better solution may exist</source>
        <translation>die Suche endete innerhalb der erlaubten Lücke von %1; es kann eine etwas bessere Lösung geben</translation>
    </message>
    <message>
        <source>this solution passes the check, but no solver could be trusted to prove it optimal</source>
        <translation>diese Lösung besteht die Prüfung, aber kein Solver konnte verlässlich beweisen, dass sie optimal ist</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; a better solution may exist</source>
        <translation>der Solver geriet in numerische Schwierigkeiten; es kann eine bessere Lösung geben</translation>
    </message>
    <message>
        <source>the file holds no feasible solution</source>
        <translation>die Datei enthält keine zulässige Lösung</translation>
    </message>
    <message>
        <source>the solver was stopped before it had a solution</source>
        <translation>der Solver wurde gestoppt, bevor er eine Lösung hatte</translation>
    </message>
    <message>
        <source>the time limit of %1 s was reached before the solver had a solution</source>
        <translation>das Zeitlimit von %1 s wurde erreicht, bevor der Solver eine Lösung hatte</translation>
    </message>
    <message>
        <source>a limit among the solver&apos;s options was reached before it had a solution</source>
        <translation>ein Limit aus den Solver-Optionen wurde erreicht, bevor es eine Lösung gab</translation>
    </message>
    <message>
        <source>the problem is either infeasible or unbounded; a short search could not tell which</source>
        <translation>das Problem ist unzulässig oder unbeschränkt; eine kurze Suche konnte nicht klären, was davon zutrifft</translation>
    </message>
    <message>
        <source>no solver gave an answer that passes the check; look for very large or very small coefficients</source>
        <translation>kein Solver gab eine Antwort, die die Prüfung besteht; suchen Sie nach sehr großen oder sehr kleinen Koeffizienten</translation>
    </message>
    <message>
        <source>the solver refuses the bounds of a variable or a constraint</source>
        <translation>der Solver lehnt die Schranken einer Variablen oder einer Restriktion ab</translation>
    </message>
    <message>
        <source>the simplex method cannot start from the initial basis</source>
        <translation>das Simplexverfahren kann nicht von der Startbasis ausgehen</translation>
    </message>
    <message>
        <source>the interior-point method did not converge; try the simplex method</source>
        <translation>das Innere-Punkte-Verfahren ist nicht konvergiert; versuchen Sie das Simplexverfahren</translation>
    </message>
    <message>
        <source>this method cannot solve a problem that has no constraints or no variables</source>
        <translation>dieses Verfahren kann kein Problem ohne Restriktionen oder ohne Variablen lösen</translation>
    </message>
    <message>
        <source>the solver ran into numerical trouble; look for very large or very small coefficients</source>
        <translation>der Solver geriet in numerische Schwierigkeiten; suchen Sie nach sehr großen oder sehr kleinen Koeffizienten</translation>
    </message>
    <message>
        <source>the problem has no variables: no member of &apos;%1&apos; is in a constraint or an objective</source>
        <translation>das Problem hat keine Variablen: Kein Element von &apos;%1&apos; steht in einer Restriktion oder Zielfunktion</translation>
    </message>
    <message>
        <source>perhaps a set is empty, because its data or its table had no rows</source>
        <translation>vielleicht ist eine Menge leer, weil ihre Daten oder ihre Tabelle keine Zeilen hatten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an option for a solver; write NAME=VALUE, as in threads=2</source>
        <translation>&apos;%1&apos; ist keine Option für einen Solver; schreiben Sie NAME=WERT, etwa threads=2</translation>
    </message>
    <message>
        <source>a solver can be given at most %1 options</source>
        <translation>ein Solver kann höchstens %1 Optionen erhalten</translation>
    </message>
    <message>
        <source>the option &apos;%1&apos; is unknown, or could name a file or a program</source>
        <translation>die Option &apos;%1&apos; ist unbekannt oder könnte eine Datei oder ein Programm benennen</translation>
    </message>
    <message>
        <source>such an option can be given only with --solver-option</source>
        <translation>eine solche Option lässt sich nur mit --solver-option angeben</translation>
    </message>
    <message>
        <source>CBC is not installed: there is no program &apos;cbc&apos; on the search path</source>
        <translation>CBC ist nicht installiert: Im Suchpfad gibt es kein Programm &apos;cbc&apos;</translation>
    </message>
    <message>
        <source>on Debian and Ubuntu, it is in the package coinor-cbc</source>
        <translation>unter Debian und Ubuntu ist es im Paket coinor-cbc enthalten</translation>
    </message>
    <message>
        <source>HiGHS is set to be &apos;%1&apos;, but there is no such program</source>
        <translation>für HiGHS ist &apos;%1&apos; eingestellt, aber dieses Programm gibt es nicht</translation>
    </message>
    <message>
        <source>choose another program, or none to use the HiGHS that comes with MathProg Studio</source>
        <translation>wählen Sie ein anderes Programm oder keines, um das mit MathProg Studio gelieferte HiGHS zu verwenden</translation>
    </message>
    <message>
        <source>this installation has no HiGHS, and there is no program &apos;highs&apos; on the search path</source>
        <translation>diese Installation hat kein HiGHS, und im Suchpfad gibt es kein Programm &apos;highs&apos;</translation>
    </message>
    <message>
        <source>add its folder to PATH, or name the program: with --highs, or in the workbench&apos;s Preferences</source>
        <translation>fügen Sie seinen Ordner zu PATH hinzu oder nennen Sie das Programm: mit --highs oder in den Einstellungen</translation>
    </message>
    <message>
        <source>%1 cannot be started as &apos;%2&apos;: %3</source>
        <translation>%1 lässt sich nicht als &apos;%2&apos; starten: %3</translation>
    </message>
    <message>
        <source>%1 needs more than the memory limit of %2 MB</source>
        <translation>%1 braucht mehr als das Speicherlimit von %2 MB</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no solution: the solver that wrote it had found none</source>
        <translation>&apos;%1&apos; enthält keine Lösung: Der Solver, der die Datei schrieb, hatte keine gefunden</translation>
    </message>
    <message>
        <source>it gives the status as %1</source>
        <translation>sie gibt den Status mit %1 an</translation>
    </message>
    <message>
        <source>there is no solver option &apos;%1&apos;</source>
        <translation>es gibt keine Solver-Option &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes one of: %3</source>
        <translation>&apos;%1&apos; kann nicht &apos;%2&apos; sein; möglich sind: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number from 1e-10 to 0.1</source>
        <translation>&apos;%1&apos; kann nicht &apos;%2&apos; sein; erwartet wird eine Zahl von 1e-10 bis 0.1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a whole number from %3 to %4</source>
        <translation>&apos;%1&apos; kann nicht &apos;%2&apos; sein; erlaubt ist eine ganze Zahl von %3 bis %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be &apos;%2&apos;; it takes a number that is at least %3</source>
        <translation>&apos;%1&apos; kann nicht &apos;%2&apos; sein; erlaubt ist eine Zahl ab %3</translation>
    </message>
    <message>
        <source>the model gives another problem now, so this solution no longer applies</source>
        <translation>das Modell ergibt jetzt ein anderes Problem, daher gilt diese Lösung nicht mehr</translation>
    </message>
    <message>
        <source>the interior-point method cannot solve a problem with integer variables</source>
        <translation>das Innere-Punkte-Verfahren kann kein Problem mit ganzzahligen Variablen lösen</translation>
    </message>
    <message>
        <source>the option %1 is ignored, because it is for another solver</source>
        <translation>die Option %1 wird ignoriert, weil sie für einen anderen Solver ist</translation>
    </message>
    <message>
        <source>%1 ignores the options that only GLPK has: %2</source>
        <translation>%1 ignoriert die Optionen, die nur GLPK hat: %2</translation>
    </message>
    <message>
        <source>GLPK&apos;s presolver does not come to an end</source>
        <translation>der Presolver von GLPK kommt zu keinem Ende</translation>
    </message>
    <message>
        <source>%1 crashed</source>
        <translation>%1 ist abgestürzt</translation>
    </message>
    <message>
        <source>HiGHS does not accept the option %1</source>
        <translation>HiGHS nimmt die Option %1 nicht an</translation>
    </message>
    <message>
        <source>%1 gave up: %2</source>
        <translation>%1 hat aufgegeben: %2</translation>
    </message>
    <message>
        <source>no point of this curve has a solution</source>
        <translation>kein Punkt dieser Kurve hat eine Lösung</translation>
    </message>
    <message>
        <source>The picture has the %1 largest of %2 flows</source>
        <translation>Das Bild zeigt die %1 größten von %2 Flüssen</translation>
    </message>
    <message>
        <source>Flows from a node to itself, which are not drawn: %1</source>
        <translation>Flüsse von einem Knoten zu sich selbst, die nicht gezeichnet werden: %1</translation>
    </message>
    <message>
        <source>all flows are zero</source>
        <translation>alle Flüsse sind null</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have the indexes of &apos;%2&apos;</source>
        <translation>&apos;%1&apos; hat nicht die Indizes von &apos;%2&apos;</translation>
    </message>
    <message>
        <source>stop %1</source>
        <translation>Halt %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have one index, which runs over the nodes</source>
        <translation>&apos;%1&apos; muss einen Index haben, der über die Knoten läuft</translation>
    </message>
    <message>
        <source>%1 has no coordinates, so this is no map</source>
        <translation>%1 hat keine Koordinaten, daher ist dies keine Karte</translation>
    </message>
    <message>
        <source>Open site</source>
        <translation>Offener Standort</translation>
    </message>
    <message>
        <source>Closed site</source>
        <translation>Geschlossener Standort</translation>
    </message>
    <message>
        <source>Full, with a bar across it</source>
        <translation>Voll, mit Querstrich</translation>
    </message>
    <message>
        <source>Below zero</source>
        <translation>Unter null</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is damaged, and is left as it is; move it away to start a new one</source>
        <translation>die Ergebnisdatei &apos;%1&apos; ist beschädigt und bleibt unverändert; verschieben Sie sie, um eine neue zu beginnen</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; cannot be used, and is left as it is: %2</source>
        <translation>die Ergebnisdatei &apos;%1&apos; ist nicht verwendbar und bleibt unverändert: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a results file of MathProg Studio, and is left as it is</source>
        <translation>&apos;%1&apos; ist keine Ergebnisdatei von MathProg Studio und bleibt unverändert</translation>
    </message>
    <message>
        <source>the results file &apos;%1&apos; is from a newer MathProg Studio, and is left as it is</source>
        <translation>die Ergebnisdatei &apos;%1&apos; stammt von einem neueren MathProg Studio und bleibt unverändert</translation>
    </message>
    <message>
        <source>that run is no longer in &apos;%1&apos;</source>
        <translation>dieser Lauf ist nicht mehr in &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this run takes %1 MB, and does not fit into the limit of %2 MB beside the pinned ones</source>
        <translation>dieser Lauf braucht %1 MB und passt neben den angehefteten nicht in die Grenze von %2 MB</translation>
    </message>
    <message>
        <source>the results file is damaged</source>
        <translation>die Ergebnisdatei ist beschädigt</translation>
    </message>
    <message>
        <source>this run was read from the results file; run the model again to evaluate expressions</source>
        <translation>dieser Lauf stammt aus der Ergebnisdatei; führen Sie das Modell erneut aus, um Ausdrücke auszuwerten</translation>
    </message>
    <message>
        <source>this picture needs a declaration with at least %1 indexes</source>
        <translation>dieses Bild braucht eine Deklaration mit mindestens %1 Indizes</translation>
    </message>
    <message>
        <source>this run has nothing named &apos;%1&apos;</source>
        <translation>dieser Lauf hat nichts namens &apos;%1&apos;</translation>
    </message>
    <message>
        <source>The picture has the first %1 of %2 members</source>
        <translation>Das Bild zeigt die ersten %1 von %2 Elementen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must have pairs of tasks</source>
        <translation>&apos;%1&apos; muss Paare von Vorgängen enthalten</translation>
    </message>
    <message>
        <source>a Gantt chart needs the duration or the end of each task; choose one in Set Up</source>
        <translation>ein Gantt-Diagramm braucht Dauer oder Ende jedes Vorgangs; wählen Sie eines unter Einrichten</translation>
    </message>
    <message>
        <source>Tasks without a start or an end, which are not drawn: %1</source>
        <translation>Vorgänge ohne Anfang oder Ende, die nicht gezeichnet werden: %1</translation>
    </message>
    <message>
        <source>critical</source>
        <translation>kritisch</translation>
    </message>
    <message>
        <source>float %1</source>
        <translation>Puffer %1</translation>
    </message>
    <message>
        <source>The critical path is dark and outlined; a thin line is float</source>
        <translation>Der kritische Pfad ist dunkel und umrandet; eine dünne Linie ist Puffer</translation>
    </message>
    <message>
        <source>no member passes the filters</source>
        <translation>kein Element passiert die Filter</translation>
    </message>
    <message>
        <source>an X-Y plot needs a declaration with the same indexes for its x axis; choose one in Set Up</source>
        <translation>ein X-Y-Diagramm braucht für die x-Achse eine Deklaration mit denselben Indizes; wählen Sie eine unter Einrichten</translation>
    </message>
    <message>
        <source>a chart needs numbers, and this grid shows none</source>
        <translation>ein Diagramm braucht Zahlen, und dieses Raster zeigt keine</translation>
    </message>
    <message>
        <source>these values cannot be added up, so filter them down to one</source>
        <translation>diese Werte lassen sich nicht addieren; filtern Sie bis auf einen</translation>
    </message>
    <message>
        <source>as in %1</source>
        <translation>wie in %1</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 gegenüber %2</translation>
    </message>
    <message>
        <source>Each picture has its own scale</source>
        <translation>Jedes Bild hat seinen eigenen Maßstab</translation>
    </message>
    <message>
        <source>this curve is worked out when all scenarios are run</source>
        <translation>diese Kurve wird berechnet, wenn alle Szenarien ausgeführt werden</translation>
    </message>
    <message>
        <source>run the model to fill this view</source>
        <translation>führen Sie das Modell aus, um diese Ansicht zu füllen</translation>
    </message>
    <message>
        <source>run all scenarios to fill this view</source>
        <translation>führen Sie alle Szenarien aus, um diese Ansicht zu füllen</translation>
    </message>
    <message>
        <source>Difference from %1, in percent</source>
        <translation>Differenz zu %1, in Prozent</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Stacked bars</source>
        <translation>Stapelbalken</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Stacked areas</source>
        <translation>Gestapelte Flächen</translation>
    </message>
    <message>
        <source>X-Y plot</source>
        <translation>X-Y-Diagramm</translation>
    </message>
    <message>
        <source>Network or map</source>
        <translation>Netz oder Karte</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Gantt-Diagramm</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Dienstplan</translation>
    </message>
    <message>
        <source>Sankey diagram</source>
        <translation>Sankey-Diagramm</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>a declaration</source>
        <translation>eine Deklaration</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;=&apos; or &apos;default&apos;</source>
        <translation>&apos;%1&apos; hat seinen Wert bereits durch &apos;=&apos; oder &apos;default&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; ist zweimal angegeben</translation>
    </message>
    <message>
        <source>the name of a suffix, such as lb or dual</source>
        <translation>der Name eines Suffixes wie lb oder dual</translation>
    </message>
    <message>
        <source>an objective is one expression, without &apos;%1&apos;</source>
        <translation>eine Zielfunktion ist ein einziger Ausdruck, ohne &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as &apos;%2&apos; here</source>
        <translation>&apos;%1&apos; wird hier als &apos;%2&apos; gelesen</translation>
    </message>
    <message>
        <source>an objective needs a name and a colon, as in &apos;minimize cost: ...;&apos;</source>
        <translation>eine Zielfunktion braucht einen Namen und einen Doppelpunkt, wie in &apos;minimize cost: ...;&apos;</translation>
    </message>
    <message>
        <source>a constraint needs a name and a colon, as in &apos;s.t. limit: x + y &lt;= 4;&apos;</source>
        <translation>eine Restriktion braucht einen Namen und einen Doppelpunkt, wie in &apos;s.t. limit: x + y &lt;= 4;&apos;</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;</source>
        <translation>keine Anweisung beginnt mit &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a declaration starts with set, param or var</source>
        <translation>eine Deklaration beginnt mit set, param oder var</translation>
    </message>
    <message>
        <source>a declaration takes its indexes in braces, as in &apos;%1{i in I}&apos;</source>
        <translation>eine Deklaration erwartet ihre Indizes in geschweiften Klammern, wie in &apos;%1{i in I}&apos;</translation>
    </message>
    <message>
        <source>a comma before &apos;;&apos;</source>
        <translation>ein Komma vor &apos;;&apos;</translation>
    </message>
    <message>
        <source>each name needs a statement of its own, as in &apos;%1 %2 ...; %1 %3 ...;&apos;</source>
        <translation>jeder Name braucht eine eigene Anweisung, wie in &apos;%1 %2 ...; %1 %3 ...;&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of dimen, within, := and default</source>
        <translation>&apos;;&apos; oder eines von dimen, within, := und default</translation>
    </message>
    <message>
        <source>&apos;;&apos; or one of integer, binary, &gt;=, &lt;= and =</source>
        <translation>&apos;;&apos; oder eines von integer, binary, &gt;=, &lt;= und =</translation>
    </message>
    <message>
        <source>&apos;;&apos;, a condition or one of integer, binary, symbolic, in, := and default</source>
        <translation>&apos;;&apos;, eine Bedingung oder eines von integer, binary, symbolic, in, := und default</translation>
    </message>
    <message>
        <source>a variable is continuous and free unless it is declared otherwise</source>
        <translation>eine Variable ist stetig und frei, sofern sie nicht anders deklariert ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has its value from &apos;:=&apos;, &apos;default&apos; or &apos;data&apos;</source>
        <translation>&apos;%1&apos; hat seinen Wert bereits durch &apos;:=&apos;, &apos;default&apos; oder &apos;data&apos;</translation>
    </message>
    <message>
        <source>expected an operator or &apos;;&apos;, but found &apos;%1&apos;</source>
        <translation>erwartet: ein Operator oder &apos;;&apos;; gefunden: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a plain list of elements belongs below &apos;data;&apos;; in the model, write {&apos;a&apos;, &apos;b&apos;}</source>
        <translation>eine einfache Liste von Elementen gehört hinter &apos;data;&apos;; im Modell schreiben Sie {&apos;a&apos;, &apos;b&apos;}</translation>
    </message>
    <message>
        <source>a plain list of values belongs below &apos;data;&apos;</source>
        <translation>eine einfache Liste von Werten gehört hinter &apos;data;&apos;</translation>
    </message>
    <message>
        <source>a whole number from 1 to %1</source>
        <translation>eine ganze Zahl von 1 bis %1</translation>
    </message>
    <message>
        <source>&apos;dimen&apos; after an attribute that sets the dimension</source>
        <translation>&apos;dimen&apos; nach einem Attribut, das die Dimension festlegt</translation>
    </message>
    <message>
        <source>&apos;=&apos; defines a set in AMPL; MathProg writes &apos;:=&apos;</source>
        <translation>&apos;=&apos; definiert in AMPL eine Menge; in MathProg schreibt man &apos;:=&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is AMPL; MathProg has no ordered sets</source>
        <translation>&apos;%1&apos; ist AMPL; MathProg hat keine geordneten Mengen</translation>
    </message>
    <message>
        <source>a symbolic parameter cannot be integer or binary</source>
        <translation>ein symbolischer Parameter kann nicht ganzzahlig oder binär sein</translation>
    </message>
    <message>
        <source>&apos;symbolic&apos; after other attributes</source>
        <translation>&apos;symbolic&apos; nach anderen Attributen</translation>
    </message>
    <message>
        <source>a starting value for a variable is AMPL; MathProg needs none</source>
        <translation>ein Startwert für eine Variable ist AMPL; MathProg braucht keinen</translation>
    </message>
    <message>
        <source>remove it, or write &apos;=&apos; to fix the variable at that value</source>
        <translation>entfernen Sie ihn, oder schreiben Sie &apos;=&apos;, um die Variable auf diesen Wert zu fixieren</translation>
    </message>
    <message>
        <source>&apos;in&apos; on a variable is AMPL; MathProg writes bounds, as in &apos;integer, &gt;= 0, &lt;= 9&apos;</source>
        <translation>&apos;in&apos; bei einer Variablen ist AMPL; in MathProg schreibt man Schranken, wie in &apos;integer, &gt;= 0, &lt;= 9&apos;</translation>
    </message>
    <message>
        <source>a variable takes one lower and one upper bound, or else one fixed value</source>
        <translation>eine Variable hat eine untere und eine obere Schranke oder aber einen festen Wert</translation>
    </message>
    <message>
        <source>an operator such as &apos;*&apos;, or &apos;&lt;=&apos;, &apos;&gt;=&apos; or &apos;=&apos;</source>
        <translation>ein Operator wie &apos;*&apos; oder aber &apos;&lt;=&apos;, &apos;&gt;=&apos; oder &apos;=&apos;</translation>
    </message>
    <message>
        <source>a linear program cannot demand &apos;%1&apos;</source>
        <translation>ein lineares Programm kann &apos;%1&apos; nicht verlangen</translation>
    </message>
    <message>
        <source>let a binary variable choose between a &apos;&lt;=&apos; and a &apos;&gt;=&apos; constraint</source>
        <translation>lassen Sie eine Binärvariable zwischen einer Restriktion mit &apos;&lt;=&apos; und einer mit &apos;&gt;=&apos; wählen</translation>
    </message>
    <message>
        <source>a linear program has no strict inequalities; write &apos;%1&apos;</source>
        <translation>ein lineares Programm hat keine strikten Ungleichungen; schreiben Sie &apos;%1&apos;</translation>
    </message>
    <message>
        <source>an operator or &apos;;&apos;</source>
        <translation>ein Operator oder &apos;;&apos;</translation>
    </message>
    <message>
        <source>a constraint ends with &apos;;&apos;; the next one needs a name of its own</source>
        <translation>eine Restriktion endet mit &apos;;&apos;; die nächste braucht einen eigenen Namen</translation>
    </message>
    <message>
        <source>a double inequality reads &apos;a &lt;= ... &lt;= b&apos; or &apos;b &gt;= ... &gt;= a&apos;</source>
        <translation>eine doppelte Ungleichung lautet &apos;a &lt;= ... &lt;= b&apos; oder &apos;b &gt;= ... &gt;= a&apos;</translation>
    </message>
    <message>
        <source>this expression is nested more than %1 levels deep</source>
        <translation>dieser Ausdruck ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>implication is AMPL; MathProg has no logical constraints</source>
        <translation>die Implikation ist AMPL; MathProg hat keine logischen Restriktionen</translation>
    </message>
    <message>
        <source>switch a constraint on with a binary variable b and a large number M, as in &apos;x &lt;= M * b&apos;; for conditions on data, write &apos;not A or B&apos;</source>
        <translation>schalten Sie eine Restriktion mit einer Binärvariablen b und einer großen Zahl M, wie in &apos;x &lt;= M * b&apos;; für Bedingungen an Daten schreiben Sie &apos;not A or B&apos;</translation>
    </message>
    <message>
        <source>&apos;&lt;-&apos; is the arrow of a table statement; write &apos;&lt; -&apos; with a space</source>
        <translation>&apos;&lt;-&apos; ist der Pfeil einer table-Anweisung; schreiben Sie &apos;&lt; -&apos; mit Leerzeichen</translation>
    </message>
    <message>
        <source>&apos;|&apos; has no meaning in MathProg; a condition on indexes follows &apos;:&apos;, and an absolute value is &apos;abs(...)&apos;</source>
        <translation>&apos;|&apos; hat in MathProg keine Bedeutung; eine Bedingung an Indizes folgt auf &apos;:&apos;, und der Betrag ist &apos;abs(...)&apos;</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is not supported, because it is not linear</source>
        <translation>&apos;complements&apos; wird nicht unterstützt, weil es nicht linear ist</translation>
    </message>
    <message>
        <source>&apos;complements&apos; is AMPL; MathProg has linear constraints only</source>
        <translation>&apos;complements&apos; ist AMPL; MathProg hat nur lineare Restriktionen</translation>
    </message>
    <message>
        <source>two signs or negations in a row</source>
        <translation>zwei Vorzeichen oder Verneinungen hintereinander</translation>
    </message>
    <message>
        <source>&apos;in&apos; or &apos;within&apos; after &apos;not&apos;</source>
        <translation>&apos;in&apos; oder &apos;within&apos; nach &apos;not&apos;</translation>
    </message>
    <message>
        <source>comparisons cannot be chained here; write &apos;a &lt; b and b &lt; c&apos;</source>
        <translation>Vergleiche lassen sich hier nicht verketten; schreiben Sie &apos;a &lt; b and b &lt; c&apos;</translation>
    </message>
    <message>
        <source>to add up terms, write &apos;sum&apos; before these braces</source>
        <translation>um Terme zu addieren, schreiben Sie &apos;sum&apos; vor diese geschweiften Klammern</translation>
    </message>
    <message>
        <source>&apos;%1{...}&apos; is AMPL; in MathProg, collect the elements with setof, as in &apos;setof{i in I, j in S[i]} j&apos;</source>
        <translation>&apos;%1{...}&apos; ist AMPL; in MathProg sammeln Sie die Elemente mit setof, wie in &apos;setof{i in I, j in S[i]} j&apos;</translation>
    </message>
    <message>
        <source>piecewise-linear terms are AMPL; in MathProg, give each piece a variable of its own</source>
        <translation>stückweise lineare Terme sind AMPL; geben Sie in MathProg jedem Stück eine eigene Variable</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>eine Zahl, ein Name oder &apos;(&apos;</translation>
    </message>
    <message>
        <source>this statement is unfinished: a number, a name or &apos;(&apos; must follow</source>
        <translation>diese Anweisung ist unvollständig: Es muss eine Zahl, ein Name oder &apos;(&apos; folgen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be followed by braces here</source>
        <translation>&apos;%1&apos; darf hier nicht vor geschweiften Klammern stehen</translation>
    </message>
    <message>
        <source>subscripts go in square brackets, as in x[i]; braces follow sum, prod, min, max, forall, exists and setof</source>
        <translation>Indizes stehen in eckigen Klammern, wie in x[i]; geschweifte Klammern folgen auf sum, prod, min, max, forall, exists und setof</translation>
    </message>
    <message>
        <source>all subscripts go in one pair of brackets, as in x[i,j]</source>
        <translation>alle Indizes stehen in einem einzigen Klammerpaar, wie in x[i,j]</translation>
    </message>
    <message>
        <source>a dot straight after the name &apos;s&apos;</source>
        <translation>ein Punkt direkt nach dem Namen &apos;s&apos;</translation>
    </message>
    <message>
        <source>one of the suffixes lb, ub, val, dual and status</source>
        <translation>eines der Suffixe lb, ub, val, dual und status</translation>
    </message>
    <message>
        <source>AMPL&apos;s &apos;%1&apos; is &apos;%2&apos; in MathProg</source>
        <translation>was in AMPL &apos;%1&apos; heißt, ist in MathProg &apos;%2&apos;</translation>
    </message>
    <message>
        <source>no &apos;:&apos; follows the braces of &apos;%1&apos;</source>
        <translation>auf die geschweiften Klammern von &apos;%1&apos; folgt kein &apos;:&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot stand in this part of the braces</source>
        <translation>&apos;%1&apos; darf in diesem Teil der geschweiften Klammern nicht stehen</translation>
    </message>
    <message>
        <source>indexes are introduced with &apos;in&apos;, and a condition follows &apos;:&apos;, as in {i in 1..n, j in 1..n: i &lt; j}</source>
        <translation>Indizes werden mit &apos;in&apos; eingeführt, und eine Bedingung folgt auf &apos;:&apos;, wie in {i in 1..n, j in 1..n: i &lt; j}</translation>
    </message>
    <message>
        <source>the condition comes last, after all indexes; join conditions with &apos;and&apos;</source>
        <translation>die Bedingung steht zuletzt, nach allen Indizes; verbinden Sie Bedingungen mit &apos;and&apos;</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; is still open</source>
        <translation>dieses &apos;%1&apos; ist noch offen</translation>
    </message>
    <message>
        <source>commands are nested more than %1 levels deep</source>
        <translation>Befehle sind mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>&apos;cd&apos; is refused: a script stays in its folder; name files by their paths from there</source>
        <translation>&apos;cd&apos; wird abgelehnt: Ein Skript bleibt in seinem Ordner; nennen Sie Dateien mit ihrem Pfad von dort aus</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is refused, because a script cannot start or load other programs</source>
        <translation>&apos;%1&apos; wird abgelehnt, weil ein Skript keine anderen Programme starten oder laden darf</translation>
    </message>
    <message>
        <source>the AMPL command &apos;%1&apos; is not supported</source>
        <translation>der AMPL-Befehl &apos;%1&apos; wird nicht unterstützt</translation>
    </message>
    <message>
        <source>no statement starts with &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>keine Anweisung beginnt mit &apos;%1&apos;; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>ein Befehl</translation>
    </message>
    <message>
        <source>this block has no closing &apos;}&apos;</source>
        <translation>diesem Block fehlt die schließende &apos;}&apos;</translation>
    </message>
    <message>
        <source>indexes in braces, as in &apos;for{i in I}&apos;</source>
        <translation>Indizes in geschweiften Klammern, wie in &apos;for{i in I}&apos;</translation>
    </message>
    <message>
        <source>the commands to repeat, in braces</source>
        <translation>die zu wiederholenden Befehle in geschweiften Klammern</translation>
    </message>
    <message>
        <source>there is no model here: the file has no statements</source>
        <translation>hier steht kein Modell: Die Datei enthält keine Anweisungen</translation>
    </message>
    <message>
        <source>this is a data file; run it together with its model</source>
        <translation>dies ist eine Datendatei; führen Sie sie zusammen mit ihrem Modell aus</translation>
    </message>
    <message>
        <source>only check, display, printf and for statements can stand inside &apos;for&apos;</source>
        <translation>in &apos;for&apos; dürfen nur die Anweisungen check, display, printf und for stehen</translation>
    </message>
    <message>
        <source>to repeat a declaration, index it, as in &apos;s.t. limit{i in I}: ...&apos;</source>
        <translation>um eine Deklaration zu wiederholen, indizieren Sie sie, wie in &apos;s.t. limit{i in I}: ...&apos;</translation>
    </message>
    <message>
        <source>naming a problem after &apos;solve&apos; is AMPL; MathProg writes &apos;solve;&apos;</source>
        <translation>ein Problemname nach &apos;solve&apos; ist AMPL; in MathProg schreibt man &apos;solve;&apos;</translation>
    </message>
    <message>
        <source>braces straight after &apos;display&apos; repeat the statement; to show a set, write &apos;display: {...};&apos;</source>
        <translation>geschweifte Klammern direkt nach &apos;display&apos; wiederholen die Anweisung; um eine Menge anzuzeigen, schreiben Sie &apos;display: {...};&apos;</translation>
    </message>
    <message>
        <source>&apos;for&apos; is nested more than %1 levels deep</source>
        <translation>&apos;for&apos; ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>an OUT table needs indexes after its name, one record for each, as in &apos;table result{i in I} OUT ...&apos;</source>
        <translation>eine OUT-Tabelle braucht nach ihrem Namen Indizes, mit je einem Datensatz, wie in &apos;table result{i in I} OUT ...&apos;</translation>
    </message>
    <message>
        <source>&apos;OUT&apos; after a table&apos;s indexes</source>
        <translation>&apos;OUT&apos; nach den Indizes einer Tabelle</translation>
    </message>
    <message>
        <source>&apos;IN&apos;, or indexes and &apos;OUT&apos;</source>
        <translation>&apos;IN&apos; oder aber Indizes und &apos;OUT&apos;</translation>
    </message>
    <message>
        <source>the name of a parameter</source>
        <translation>der Name eines Parameters</translation>
    </message>
    <message>
        <source>this value needs a field name: add &apos;~ NAME&apos; after it</source>
        <translation>dieser Wert braucht einen Feldnamen: Ergänzen Sie dahinter &apos;~ NAME&apos;</translation>
    </message>
    <message>
        <source>a field name in quotes</source>
        <translation>ein Feldname in Anführungszeichen</translation>
    </message>
    <message>
        <source>the name of a field</source>
        <translation>der Name eines Feldes</translation>
    </message>
    <message>
        <source>this &apos;%1&apos; closes nothing</source>
        <translation>dieses &apos;%1&apos; schließt nichts</translation>
    </message>
    <message>
        <source>remove it: the solver and its options are chosen outside the model</source>
        <translation>entfernen Sie es: Der Solver und seine Optionen werden außerhalb des Modells gewählt</translation>
    </message>
    <message>
        <source>remove it: each run starts afresh, solves one problem and closes its files</source>
        <translation>entfernen Sie es: Jeder Lauf beginnt von vorn, löst ein Problem und schließt seine Dateien</translation>
    </message>
    <message>
        <source>remove it: a MathProg model is one file, which is run directly</source>
        <translation>entfernen Sie es: Ein MathProg-Modell ist eine einzige Datei, die direkt ausgeführt wird</translation>
    </message>
    <message>
        <source>write &apos;data;&apos; with the data below it, or attach the data file to the run (-d FILE)</source>
        <translation>schreiben Sie &apos;data;&apos; und darunter die Daten, oder nehmen Sie die Datendatei in den Lauf auf (-d DATEI)</translation>
    </message>
    <message>
        <source>values never change in MathProg: compute a parameter with &apos;param p := ...;&apos;</source>
        <translation>in MathProg ändern sich Werte nie: Berechnen Sie einen Parameter mit &apos;param p := ...;&apos;</translation>
    </message>
    <message>
        <source>use a constraint, with a condition in its braces to switch it on or off</source>
        <translation>verwenden Sie eine Restriktion, und schalten Sie sie mit einer Bedingung in ihren geschweiften Klammern ein oder aus</translation>
    </message>
    <message>
        <source>use display or printf</source>
        <translation>verwenden Sie display oder printf</translation>
    </message>
    <message>
        <source>use a table statement or a data section</source>
        <translation>verwenden Sie eine table-Anweisung oder einen Datenabschnitt</translation>
    </message>
    <message>
        <source>to run statements only when a condition holds, write &apos;for{{0}: condition} { ... }&apos;</source>
        <translation>um Anweisungen nur unter einer Bedingung auszuführen, schreiben Sie &apos;for{{0}: Bedingung} { ... }&apos;</translation>
    </message>
    <message>
        <source>declare a variable for the flows and a balance constraint for the nodes</source>
        <translation>deklarieren Sie eine Variable für die Flüsse und eine Bilanzrestriktion für die Knoten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an AMPL command, which MathProg does not have</source>
        <translation>&apos;%1&apos; ist ein Befehl von AMPL, den MathProg nicht hat</translation>
    </message>
    <message>
        <source>a statement, such as set, param, var, minimize or s.t.</source>
        <translation>eine Anweisung wie set, param, var, minimize oder s.t.</translation>
    </message>
    <message>
        <source>this &apos;;&apos; has ended the statement; remove it if the statement goes on</source>
        <translation>dieses &apos;;&apos; hat die Anweisung beendet; entfernen Sie es, falls sie weitergeht</translation>
    </message>
    <message>
        <source>a script cannot read from the keyboard</source>
        <translation>ein Skript kann nicht von der Tastatur lesen</translation>
    </message>
    <message>
        <source>read from a file, or write the values after the command</source>
        <translation>lesen Sie aus einer Datei, oder schreiben Sie die Werte hinter den Befehl</translation>
    </message>
    <message>
        <source>inside a loop, an &apos;if&apos; or a block, &apos;read&apos; needs a file, as in &apos;read x &lt; data.txt;&apos;</source>
        <translation>in einer Schleife, einem &apos;if&apos; oder einem Block braucht &apos;read&apos; eine Datei, wie in &apos;read x &lt; data.txt;&apos;</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>der Name einer Spalte</translation>
    </message>
    <message>
        <source>%1 is missing here</source>
        <translation>%1 fehlt hier</translation>
    </message>
    <message>
        <source>a comment starts with &apos;#&apos; in MathProg, not with &apos;%1&apos;</source>
        <translation>ein Kommentar beginnt in MathProg mit &apos;#&apos;, nicht mit &apos;%1&apos;</translation>
    </message>
    <message>
        <source>this is not an ordinary space but the character %1; replace it with a space</source>
        <translation>dies ist kein gewöhnliches Leerzeichen, sondern das Zeichen %1; ersetzen Sie es durch ein Leerzeichen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a typeset character; type &apos;%2&apos; instead</source>
        <translation>&apos;%1&apos; ist ein typografisches Zeichen; tippen Sie stattdessen &apos;%2&apos;</translation>
    </message>
    <message>
        <source>letters other than A to Z outside quotes</source>
        <translation>andere Buchstaben als A bis Z außerhalb von Anführungszeichen</translation>
    </message>
    <message>
        <source>this string has no closing %1 on its line</source>
        <translation>dieser Zeichenkette fehlt in ihrer Zeile das schließende %1</translation>
    </message>
    <message>
        <source>this comment has no closing */</source>
        <translation>diesem Kommentar fehlt das schließende */</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a number nor a name; did you mean &apos;%2&apos;?</source>
        <translation>&apos;%1&apos; ist weder eine Zahl noch ein Name; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>%1 is a typeset quote; a string needs plain quotes, &apos; or &quot;</source>
        <translation>%1 ist ein typografisches Anführungszeichen; eine Zeichenkette braucht gerade, &apos; oder &quot;</translation>
    </message>
    <message>
        <source>the control character %1 cannot stand here</source>
        <translation>das Steuerzeichen %1 darf hier nicht stehen</translation>
    </message>
    <message>
        <source>the character &apos;%1&apos; has no meaning in MathProg</source>
        <translation>das Zeichen &apos;%1&apos; hat in MathProg keine Bedeutung</translation>
    </message>
    <message>
        <source>write the number alone, or as a fraction: 0.05 for 5%</source>
        <translation>schreiben Sie nur die Zahl, oder einen Anteil: 0.05 für 5%</translation>
    </message>
    <message>
        <source>write the number alone, without a currency sign or separators of thousands</source>
        <translation>schreiben Sie nur die Zahl, ohne Währungszeichen und Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>put a symbol in quotes when it has other characters than letters, digits and _ + - .</source>
        <translation>setzen Sie ein Symbol in Anführungszeichen, wenn es andere Zeichen enthält als Buchstaben, Ziffern und _ + - .</translation>
    </message>
    <message>
        <source>the remainder of a division is written &apos;a mod b&apos;</source>
        <translation>den Rest einer Division schreibt man &apos;a mod b&apos;</translation>
    </message>
    <message>
        <source>&apos;;&apos; is missing at the end of this statement</source>
        <translation>am Ende dieser Anweisung fehlt &apos;;&apos;</translation>
    </message>
    <message>
        <source>column %1 holds %2, which is not a value</source>
        <translation>Spalte %1 enthält %2, und das ist kein Wert</translation>
    </message>
    <message>
        <source>column %1 holds the date or time %2, not a number</source>
        <translation>Spalte %1 enthält das Datum oder die Uhrzeit %2, keine Zahl</translation>
    </message>
    <message>
        <source>a symbolic parameter can take it, and str2time turns it into seconds</source>
        <translation>ein symbolischer Parameter kann den Wert aufnehmen, und str2time wandelt ihn in Sekunden um</translation>
    </message>
    <message>
        <source>quotes, blanks or commas in the value of a numeric parameter</source>
        <translation>Anführungszeichen, Leerzeichen oder Kommas im Wert eines numerischen Parameters</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 can mean %3 or %4</source>
        <translation>&apos;%1&apos; in Spalte %2 kann %3 oder %4 bedeuten</translation>
    </message>
    <message>
        <source>add the argument &quot;decimal=.&quot; for %1, or &quot;decimal=,&quot; for %2</source>
        <translation>ergänzen Sie das Argument &quot;decimal=.&quot; für %1 oder &quot;decimal=,&quot; für %2</translation>
    </message>
    <message>
        <source>%1 in column %2 has too many digits for a number, and is rounded, as it is by glpsol</source>
        <translation>%1 in Spalte %2 hat zu viele Ziffern für eine Zahl und wird gerundet, wie in glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;text=%1&quot; to keep such keys whole, as strings</source>
        <translation>ergänzen Sie das Argument &quot;text=%1&quot;, um solche Schlüssel vollständig als Zeichenketten zu behalten</translation>
    </message>
    <message>
        <source>the blanks in &apos;%1&apos; are part of the value, as they are for glpsol</source>
        <translation>die Leerzeichen in &apos;%1&apos; gehören zum Wert, wie bei glpsol</translation>
    </message>
    <message>
        <source>add the argument &quot;trim=yes&quot; to remove them, or &quot;trim=no&quot; to keep them</source>
        <translation>ergänzen Sie das Argument &quot;trim=yes&quot;, um sie zu entfernen, oder &quot;trim=no&quot;, um sie zu behalten</translation>
    </message>
    <message>
        <source>a cell without a value</source>
        <translation>eine Zelle ohne Wert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number when the decimal mark is &apos;%3&apos;</source>
        <translation>&apos;%1&apos; in Spalte %2 ist keine Zahl, wenn das Dezimalzeichen &apos;%3&apos; ist</translation>
    </message>
    <message>
        <source>column %1 holds the spreadsheet error %2, not a number</source>
        <translation>Spalte %1 enthält den Fehlerwert %2 der Tabellenkalkulation, keine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in column %2 is not a number</source>
        <translation>&apos;%1&apos; in Spalte %2 ist keine Zahl</translation>
    </message>
    <message>
        <source>write the number alone, with any minus sign in front, and without a unit, a currency or a percent sign</source>
        <translation>schreiben Sie nur die Zahl, ein etwaiges Minus davor, ohne Einheit, Währung oder Prozentzeichen</translation>
    </message>
    <message>
        <source>if it means that there is no value, add the argument &quot;missing=%1&quot;</source>
        <translation>falls es bedeutet, dass der Wert fehlt, ergänzen Sie das Argument &quot;missing=%1&quot;</translation>
    </message>
    <message>
        <source>if this row or column is no part of the matrix, give its label in the option &quot;omit=&quot;</source>
        <translation>wenn diese Zeile oder Spalte nicht zur Matrix gehört, nennen Sie ihre Beschriftung in der Option &quot;omit=&quot;</translation>
    </message>
    <message>
        <source>if this row holds units or belongs to the header, add the argument &quot;skip=1&quot;</source>
        <translation>falls diese Zeile Einheiten enthält oder zum Kopf gehört, ergänzen Sie das Argument &quot;skip=1&quot;</translation>
    </message>
    <message>
        <source>%1 has no column named %2</source>
        <translation>%1 hat keine Spalte namens %2</translation>
    </message>
    <message>
        <source>its columns are: %1</source>
        <translation>die Spalten sind: %1</translation>
    </message>
    <message>
        <source>the model may not write &apos;%1&apos;, which is outside its folder</source>
        <translation>das Modell darf &apos;%1&apos; nicht schreiben, denn das liegt außerhalb seines Ordners</translation>
    </message>
    <message>
        <source>the model may not open the database &apos;%1&apos;, which is outside its folder</source>
        <translation>das Modell darf die Datenbank &apos;%1&apos; nicht öffnen, denn sie liegt außerhalb seines Ordners</translation>
    </message>
    <message>
        <source>the model may not connect to &apos;%1&apos;, since a connection leads outside its folder</source>
        <translation>das Modell darf sich nicht mit &apos;%1&apos; verbinden, denn eine Verbindung führt aus seinem Ordner hinaus</translation>
    </message>
    <message>
        <source>the model may not use &apos;%1&apos;, which could reach anything outside its folder</source>
        <translation>das Modell darf &apos;%1&apos; nicht verwenden, denn damit wäre alles außerhalb seines Ordners erreichbar</translation>
    </message>
    <message>
        <source>the model may not read &apos;%1&apos;, which is outside its folder</source>
        <translation>das Modell darf &apos;%1&apos; nicht lesen, denn das liegt außerhalb seines Ordners</translation>
    </message>
    <message>
        <source>files that configure programs count as outside, wherever they are</source>
        <translation>Dateien, die Programme konfigurieren, gelten als außerhalb, wo auch immer sie liegen</translation>
    </message>
    <message>
        <source>the model&apos;s folder is &apos;%1&apos;</source>
        <translation>der Ordner des Modells ist &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a byte-order mark in a table</source>
        <translation>eine Byte-Order-Mark in einer Tabelle</translation>
    </message>
    <message>
        <source>a table in %1</source>
        <translation>eine Tabelle in %1</translation>
    </message>
    <message>
        <source>lines that end without a line feed</source>
        <translation>Zeilen, die ohne Zeilenvorschub enden</translation>
    </message>
    <message>
        <source>a separator other than the comma</source>
        <translation>ein anderes Trennzeichen als das Komma</translation>
    </message>
    <message>
        <source>a title or blank lines above a table&apos;s header</source>
        <translation>ein Titel oder Leerzeilen über der Kopfzeile einer Tabelle</translation>
    </message>
    <message>
        <source>a table with more than 50 columns</source>
        <translation>eine Tabelle mit mehr als 50 Spalten</translation>
    </message>
    <message>
        <source>a number as the name of a column</source>
        <translation>eine Zahl als Name einer Spalte</translation>
    </message>
    <message>
        <source>an empty field or a blank line in a table</source>
        <translation>ein leeres Feld oder eine Leerzeile in einer Tabelle</translation>
    </message>
    <message>
        <source>a field of more than 100 bytes</source>
        <translation>ein Feld mit mehr als 100 Bytes</translation>
    </message>
    <message>
        <source>a row with more or fewer fields than the header</source>
        <translation>eine Zeile mit mehr oder weniger Feldern als die Kopfzeile</translation>
    </message>
    <message>
        <source>a tab, a quote or an apostrophe inside a field</source>
        <translation>ein Tabulator, ein Anführungszeichen oder ein Apostroph in einem Feld</translation>
    </message>
    <message>
        <source>this quote is not closed at the end of its field</source>
        <translation>dieses Anführungszeichen wird am Ende seines Feldes nicht geschlossen</translation>
    </message>
    <message>
        <source>inside a quoted field, write each quote twice</source>
        <translation>schreiben Sie in einem Feld in Anführungszeichen jedes Anführungszeichen doppelt</translation>
    </message>
    <message>
        <source>as in glpsol, this apostrophe opens a quoted field, which joins %1 lines into one row</source>
        <translation>wie in glpsol öffnet dieser Apostroph ein Feld in Anführungszeichen, das %1 Zeilen zu einer verbindet</translation>
    </message>
    <message>
        <source>if the apostrophe belongs to the text, put the field in double quotes</source>
        <translation>wenn der Apostroph zum Text gehört, setzen Sie das Feld in doppelte Anführungszeichen</translation>
    </message>
    <message>
        <source>this row ends before column %1; it has %2 of the header&apos;s %3 fields</source>
        <translation>diese Zeile endet vor der Spalte %1; sie hat %2 der %3 Felder der Kopfzeile</translation>
    </message>
    <message>
        <source>if this is a remark below the table, add the argument &quot;footer=1&quot;</source>
        <translation>falls dies eine Anmerkung unter der Tabelle ist, ergänzen Sie das Argument &quot;footer=1&quot;</translation>
    </message>
    <message>
        <source>this row has %1 fields, but the header has %2</source>
        <translation>diese Zeile hat %1 Felder, die Kopfzeile aber %2</translation>
    </message>
    <message>
        <source>a text or number that contains &apos;%1&apos; must stand in double quotes</source>
        <translation>Texte und Zahlen, die &apos;%1&apos; enthalten, müssen in doppelten Anführungszeichen stehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no header line with the names of its columns</source>
        <translation>&apos;%1&apos; hat keine Kopfzeile mit den Namen der Spalten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a text in %2</source>
        <translation>&apos;%1&apos; ist kein Text in %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has zero bytes or other control characters, so it is a binary file and not CSV text</source>
        <translation>&apos;%1&apos; enthält Nullbytes oder andere Steuerzeichen, ist also eine Binärdatei und kein CSV-Text</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a workbook or an archive, not CSV text; the driver for workbooks is &quot;XLSX&quot;</source>
        <translation>&apos;%1&apos; ist eine Arbeitsmappe oder ein Archiv, kein CSV-Text; der Treiber für Arbeitsmappen ist &quot;XLSX&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in UTF-8, but line %2 has a byte that is not; it is read as WINDOWS-1252</source>
        <translation>&apos;%1&apos; ist in UTF-8, aber ein Byte in Zeile %2 nicht; es wird als WINDOWS-1252 gelesen</translation>
    </message>
    <message>
        <source>an end-of-file character in a table</source>
        <translation>ein Dateiendezeichen in einer Tabelle</translation>
    </message>
    <message>
        <source>zero bytes in a table</source>
        <translation>Nullbytes in einer Tabelle</translation>
    </message>
    <message>
        <source>the table has characters that the encoding %1 lacks</source>
        <translation>die Tabelle enthält Zeichen, die der Kodierung %1 fehlen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no value for the option %2, which takes %3</source>
        <translation>&apos;%1&apos; ist kein Wert für die Option %2; erlaubt ist %3</translation>
    </message>
    <message>
        <source>one punctuation mark, or the word tab or space</source>
        <translation>ein einzelnes Satzzeichen oder das Wort tab oder space</translation>
    </message>
    <message>
        <source>a point or a comma</source>
        <translation>ein Punkt oder ein Komma</translation>
    </message>
    <message>
        <source>the name of an encoding, such as UTF-8, UTF-16LE or WINDOWS-1250</source>
        <translation>der Name einer Kodierung wie UTF-8, UTF-16LE oder WINDOWS-1250</translation>
    </message>
    <message>
        <source>the word yes or no</source>
        <translation>das Wort yes oder no</translation>
    </message>
    <message>
        <source>the driver has no use for the argument &apos;%1&apos;</source>
        <translation>der Treiber hat keine Verwendung für das Argument &apos;%1&apos;</translation>
    </message>
    <message>
        <source>did you mean the option &quot;%1=...&quot;?</source>
        <translation>meinten Sie die Option &quot;%1=...&quot;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no matrix with %2 key columns and %3 header rows</source>
        <translation>&apos;%1&apos; ist keine Matrix mit %2 Schlüsselspalten und %3 Kopfzeilen</translation>
    </message>
    <message>
        <source>this column stands before a key, so it is not read</source>
        <translation>diese Spalte steht vor einem Schlüssel und wird daher nicht gelesen</translation>
    </message>
    <message>
        <source>add the argument &quot;omit=%1&quot; to leave it out</source>
        <translation>mit dem Argument &quot;omit=%1&quot; wird sie ausgelassen</translation>
    </message>
    <message>
        <source>this column looks like a total, but is read as data</source>
        <translation>diese Spalte sieht wie eine Summe aus, wird aber als Daten gelesen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no columns left for the field %2</source>
        <translation>in &apos;%1&apos; bleiben keine Spalten für das Feld %2</translation>
    </message>
    <message>
        <source>this cell has no heading above it</source>
        <translation>über dieser Zelle steht keine Überschrift</translation>
    </message>
    <message>
        <source>a matrix needs both options, as in &quot;across=Town&quot; &quot;cells=Cost&quot;</source>
        <translation>eine Matrix braucht beide Optionen, wie in &quot;across=Town&quot; &quot;cells=Cost&quot;</translation>
    </message>
    <message>
        <source>only the drivers &quot;CSV&quot; and &quot;XLSX&quot; know matrices</source>
        <translation>nur die Treiber &quot;CSV&quot; und &quot;XLSX&quot; kennen Matrizen</translation>
    </message>
    <message>
        <source>the option across names the field %1, but the statement has only %2</source>
        <translation>die Option across nennt das Feld %1, aber die Anweisung hat nur %2</translation>
    </message>
    <message>
        <source>there is no table in &apos;%1&apos;; all its cells are empty</source>
        <translation>in &apos;%1&apos; steht keine Tabelle; alle Zellen sind leer</translation>
    </message>
    <message>
        <source>the option cells names the field %1, but the statement has only %2</source>
        <translation>die Option cells nennt das Feld %1, aber die Anweisung hat nur %2</translation>
    </message>
    <message>
        <source>two records belong in the cell of row %1 and column %2</source>
        <translation>zwei Datensätze gehören in die Zelle von Zeile %1 und Spalte %2</translation>
    </message>
    <message>
        <source>write a field for each index</source>
        <translation>schreiben Sie für jeden Index ein Feld</translation>
    </message>
    <message>
        <source>the query&apos;s result</source>
        <translation>das Ergebnis der Abfrage</translation>
    </message>
    <message>
        <source>this line was taken as the header</source>
        <translation>diese Zeile wurde als Kopfzeile genommen</translation>
    </message>
    <message>
        <source>in %1, both column %2 and column %3 are named %4</source>
        <translation>die Spalten %2 und %3 heißen beide %4 (Quelle: %1)</translation>
    </message>
    <message>
        <source>rename one of them, or name the columns in order with &quot;columns=A,B,C&quot;</source>
        <translation>benennen Sie eine davon um, oder benennen Sie die Spalten der Reihe nach mit &quot;columns=A,B,C&quot;</translation>
    </message>
    <message>
        <source>a field that is spelt differently from its column &apos;%1&apos;</source>
        <translation>ein Feld, das anders geschrieben ist als seine Spalte &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a table without key fields can have only one row</source>
        <translation>eine Tabelle ohne Schlüsselfelder kann nur eine Zeile haben</translation>
    </message>
    <message>
        <source>the last row has no key and looks like a total, so it is left out</source>
        <translation>die letzte Zeile hat keinen Schlüssel und sieht nach einer Summe aus, daher wird sie weggelassen</translation>
    </message>
    <message>
        <source>the last row looks like a total, but is read as data</source>
        <translation>die letzte Zeile sieht nach einer Summe aus, wird aber als Daten gelesen</translation>
    </message>
    <message>
        <source>add the argument &quot;footer=1&quot; to leave it out, or &quot;footer=0&quot; to keep it</source>
        <translation>ergänzen Sie das Argument &quot;footer=1&quot;, um sie wegzulassen, oder &quot;footer=0&quot;, um sie zu behalten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has two rows named %2</source>
        <translation>&apos;%1&apos; hat zwei Zeilen namens %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no row with the name %2 and a value beside it</source>
        <translation>&apos;%1&apos; hat keine Zeile mit dem Namen %2 und einem Wert daneben</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; for something that a table cannot fill</source>
        <translation>das Modell verwendet den Namen &apos;%1&apos; für etwas, das eine Tabelle nicht füllen kann</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a parameter, not a set</source>
        <translation>&apos;%1&apos; ist ein Parameter, keine Menge</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, not a parameter</source>
        <translation>&apos;%1&apos; ist eine Menge, kein Parameter</translation>
    </message>
    <message>
        <source>the number of keys is %1, but the model declares &apos;%2&apos; with %3</source>
        <translation>die Anzahl der Schlüssel ist %1, das Modell deklariert &apos;%2&apos; aber mit %3</translation>
    </message>
    <message>
        <source>another table fills &apos;%1&apos; already</source>
        <translation>eine andere Tabelle füllt &apos;%1&apos; bereits</translation>
    </message>
    <message>
        <source>the model uses the name &apos;%1&apos; already</source>
        <translation>das Modell verwendet den Namen &apos;%1&apos; bereits</translation>
    </message>
    <message>
        <source>the model has no set &apos;%1&apos;, so the table must fill it</source>
        <translation>das Modell hat keine Menge &apos;%1&apos;, daher muss die Tabelle sie füllen</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is used twice</source>
        <translation>der Name &apos;%1&apos; wird zweimal verwendet</translation>
    </message>
    <message>
        <source>there is not enough memory to read the table</source>
        <translation>der Speicher reicht nicht, um die Tabelle zu lesen</translation>
    </message>
    <message>
        <source>the key %1 occurs twice; the key columns must tell all rows apart</source>
        <translation>der Schlüssel %1 kommt zweimal vor; die Schlüsselspalten müssen alle Zeilen unterscheiden</translation>
    </message>
    <message>
        <source>choose at least one value to read</source>
        <translation>wählen Sie mindestens einen Wert zum Lesen</translation>
    </message>
    <message>
        <source>choose at least one column as a key</source>
        <translation>wählen Sie mindestens eine Spalte als Schlüssel</translation>
    </message>
    <message>
        <source>a set can have at most 20 keys</source>
        <translation>eine Menge darf höchstens 20 Schlüssel haben</translation>
    </message>
    <message>
        <source>give the set a name</source>
        <translation>geben Sie der Menge einen Namen</translation>
    </message>
    <message>
        <source>choose a file</source>
        <translation>wählen Sie eine Datei</translation>
    </message>
    <message>
        <source>set up the connection</source>
        <translation>richten Sie die Verbindung ein</translation>
    </message>
    <message>
        <source>choose a table</source>
        <translation>wählen Sie eine Tabelle</translation>
    </message>
    <message>
        <source>a string in a model cannot hold a line break</source>
        <translation>eine Zeichenkette in einem Modell darf keinen Zeilenumbruch enthalten</translation>
    </message>
    <message>
        <source>choose what to write</source>
        <translation>wählen Sie, was geschrieben werden soll</translation>
    </message>
    <message>
        <source>every column needs a name and a value</source>
        <translation>jede Spalte braucht einen Namen und einen Wert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid name; &apos;%2&apos; would be</source>
        <translation>&apos;%1&apos; ist kein gültiger Name; &apos;%2&apos; wäre einer</translation>
    </message>
    <message>
        <source>the connection string names the file &apos;%1&apos;, which does not exist</source>
        <translation>die Verbindungszeichenkette nennt die Datei &apos;%1&apos;, die es nicht gibt</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; its values are %3</source>
        <translation>%1 kann nicht &apos;%2&apos; sein; möglich sind %3</translation>
    </message>
    <message>
        <source>the Port in the connection string must be a number up to 65535</source>
        <translation>der Port in der Verbindungszeichenkette muss eine Zahl bis 65535 sein</translation>
    </message>
    <message>
        <source>the server does not offer TLS</source>
        <translation>der Server bietet kein TLS an</translation>
    </message>
    <message>
        <source>MariaDB&apos;s ODBC driver does not know SslMode; it encrypts with FORCETLS=1, and verifies the server with SSLVERIFY=1 and SSLCA</source>
        <translation>der ODBC-Treiber von MariaDB kennt SslMode nicht; er verschlüsselt mit FORCETLS=1 und prüft den Server mit SSLVERIFY=1 und SSLCA</translation>
    </message>
    <message>
        <source>the connection string asks for the server to be verified, but the ODBC driver has not done that, so the connection was closed</source>
        <translation>die Verbindungszeichenkette verlangt, den Server zu prüfen, aber der ODBC-Treiber hat das nicht getan; die Verbindung wurde daher geschlossen</translation>
    </message>
    <message>
        <source>&quot;odbcinst -q -d&quot; lists the drivers, and &quot;odbcinst -q -s&quot; the data sources</source>
        <translation>&quot;odbcinst -q -d&quot; listet die Treiber auf, &quot;odbcinst -q -s&quot; die Datenquellen</translation>
    </message>
    <message>
        <source>Windows lists both under &quot;ODBC Data Sources (64-bit)&quot;</source>
        <translation>Windows listet beide unter &quot;ODBC-Datenquellen (64-Bit)&quot; auf</translation>
    </message>
    <message>
        <source>cannot open &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>the database refused the login: %1</source>
        <translation>die Datenbank hat die Anmeldung abgelehnt: %1</translation>
    </message>
    <message>
        <source>cannot connect to the database: %1</source>
        <translation>keine Verbindung zur Datenbank möglich: %1</translation>
    </message>
    <message>
        <source>a project cannot name a program, but &apos;%1&apos; in this connection does</source>
        <translation>ein Projekt darf kein Programm nennen, aber &apos;%1&apos; in dieser Verbindung tut es</translation>
    </message>
    <message>
        <source>a preview loads no program, but &apos;%1&apos; in this connection names one</source>
        <translation>eine Vorschau lädt kein Programm, aber &apos;%1&apos; in dieser Verbindung nennt eines</translation>
    </message>
    <message>
        <source>give the name of an installed driver, or put the setting in a data source; %1</source>
        <translation>geben Sie den Namen eines installierten Treibers an, oder legen Sie die Einstellung in eine Datenquelle; %1</translation>
    </message>
    <message>
        <source>the database refused the password for the connection &apos;%1&apos;</source>
        <translation>die Datenbank hat das Passwort für die Verbindung &apos;%1&apos; abgelehnt</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; needs a password</source>
        <translation>die Verbindung &apos;%1&apos; braucht ein Passwort</translation>
    </message>
    <message>
        <source>it can also come from the environment variable %1</source>
        <translation>es kann auch aus der Umgebungsvariablen %1 kommen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is locked by another program</source>
        <translation>&apos;%1&apos; ist von einem anderen Programm gesperrt</translation>
    </message>
    <message>
        <source>save or undo the changes there, or close it, and run again</source>
        <translation>speichern oder verwerfen Sie die Änderungen dort, oder schließen Sie es, und führen Sie das Modell erneut aus</translation>
    </message>
    <message>
        <source>the ODBC driver or data source is not installed; %1</source>
        <translation>der ODBC-Treiber oder die Datenquelle ist nicht installiert; %1</translation>
    </message>
    <message>
        <source>the server must offer TLS; to be verified, its certificate must come from the authority in SslCa, or without that key from one that this system trusts, and for SslMode=VerifyFull it must name the Server</source>
        <translation>der Server muss TLS anbieten; für die Prüfung muss sein Zertifikat von der Zertifizierungsstelle in SslCa stammen, ohne diesen Schlüssel von einer, der dieses System vertraut, und bei SslMode=VerifyFull muss es den Server nennen</translation>
    </message>
    <message>
        <source>the table %1</source>
        <translation>die Tabelle %1</translation>
    </message>
    <message>
        <source>the name of a table, or an SQL statement, must follow this argument</source>
        <translation>auf dieses Argument muss der Name einer Tabelle oder eine SQL-Anweisung folgen</translation>
    </message>
    <message>
        <source>only the last argument is used, as the name of a table</source>
        <translation>nur das letzte Argument wird verwendet, als Name einer Tabelle</translation>
    </message>
    <message>
        <source>an SQL statement before it must end with a semicolon</source>
        <translation>eine SQL-Anweisung davor muss mit einem Semikolon enden</translation>
    </message>
    <message>
        <source>the database reports: %1</source>
        <translation>die Datenbank meldet: %1</translation>
    </message>
    <message>
        <source>a query that does not start with SELECT in capitals</source>
        <translation>eine Abfrage, die nicht mit SELECT in Großbuchstaben beginnt</translation>
    </message>
    <message>
        <source>row %1 from the database</source>
        <translation>Zeile %1 aus der Datenbank</translation>
    </message>
    <message>
        <source>the database could not undo everything: it keeps the effect of statements such as DROP TABLE, and changes to tables without transactions</source>
        <translation>die Datenbank konnte nicht alles rückgängig machen: Die Wirkung von Anweisungen wie DROP TABLE und Änderungen an Tabellen ohne Transaktionen bleiben bestehen</translation>
    </message>
    <message>
        <source>the number of question marks in the SQL statement is %1, but the number of fields is %2</source>
        <translation>die Anzahl der Fragezeichen in der SQL-Anweisung ist %1, die der Felder aber %2</translation>
    </message>
    <message>
        <source>the first is row %1, with the values %2</source>
        <translation>die erste ist Zeile %1 mit den Werten %2</translation>
    </message>
    <message>
        <source>that was for row %1, with the values %2</source>
        <translation>das betraf Zeile %1 mit den Werten %2</translation>
    </message>
    <message>
        <source>for %1 of the %2 rows, this UPDATE matches nothing in the database</source>
        <translation>bei %1 von %2 Zeilen trifft dieses UPDATE nichts in der Datenbank</translation>
    </message>
    <message>
        <source>the last SQL statement must be exactly one; end each earlier one with a semicolon at the end of an argument</source>
        <translation>die letzte SQL-Anweisung muss genau eine sein; beenden Sie jede frühere mit einem Semikolon am Ende eines Arguments</translation>
    </message>
    <message>
        <source>a preview does not execute &apos;%1&apos;</source>
        <translation>eine Vorschau führt &apos;%1&apos; nicht aus</translation>
    </message>
    <message>
        <source>the key %1 asks for security that this driver does not have; it has SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher and TlsVersion</source>
        <translation>der Schlüssel %1 verlangt eine Absicherung, die dieser Treiber nicht bietet; er kennt SslMode, SslCa, SslCaPath, SslCrl, SslCert, SslKey, SslCipher und TlsVersion</translation>
    </message>
    <message>
        <source>SslMode turns encryption off, but %1 asks for it</source>
        <translation>SslMode schaltet die Verschlüsselung ab, aber %1 verlangt sie</translation>
    </message>
    <message>
        <source>a key about encryption has no &apos;=&apos; and no value; write it as in SslMode=Required</source>
        <translation>einem Schlüssel zur Verschlüsselung fehlen &apos;=&apos; und der Wert; schreiben Sie ihn wie in SslMode=Required</translation>
    </message>
    <message>
        <source>the connection string asks for encryption, but the connection is not encrypted, so it was closed</source>
        <translation>die Verbindungszeichenkette verlangt Verschlüsselung, aber die Verbindung ist nicht verschlüsselt und wurde daher geschlossen</translation>
    </message>
    <message>
        <source>%1 is written as %2, with the 15 digits that glpsol writes</source>
        <translation>%1 wird als %2 geschrieben, mit den 15 Stellen, die glpsol schreibt</translation>
    </message>
    <message>
        <source>to keep a long key whole, read it as text</source>
        <translation>damit ein langer Schlüssel vollständig bleibt, lesen Sie ihn als Text</translation>
    </message>
    <message>
        <source>a table without key fields</source>
        <translation>eine Tabelle ohne Schlüsselfelder</translation>
    </message>
    <message>
        <source>the table driver &quot;%1&quot;</source>
        <translation>der Tabellentreiber &quot;%1&quot;</translation>
    </message>
    <message>
        <source>named connections</source>
        <translation>benannte Verbindungen</translation>
    </message>
    <message>
        <source>this works here, but glpsol ignores the options of a table driver</source>
        <translation>das funktioniert hier, aber glpsol ignoriert die Optionen eines Tabellentreibers</translation>
    </message>
    <message>
        <source>there is no connection named &apos;%1&apos;</source>
        <translation>es gibt keine Verbindung namens &apos;%1&apos;</translation>
    </message>
    <message>
        <source>connections are kept in a project file; open the project, or name it with --project</source>
        <translation>Verbindungen stehen in einer Projektdatei; öffnen Sie das Projekt, oder nennen Sie es mit --project</translation>
    </message>
    <message>
        <source>the connection &apos;%1&apos; is for the driver &quot;%2&quot;, not &quot;%3&quot;</source>
        <translation>die Verbindung &apos;%1&apos; ist für den Treiber &quot;%2&quot;, nicht für &quot;%3&quot;</translation>
    </message>
    <message>
        <source>there is no table driver &quot;%1&quot;</source>
        <translation>es gibt keinen Tabellentreiber &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the drivers are %1, spelt exactly so</source>
        <translation>die Treiber heißen %1, genau so geschrieben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not name its encoding and is read as %2, which gives &apos;%3&apos;</source>
        <translation>&apos;%1&apos; nennt keine Kodierung und wird als %2 gelesen; das ergibt &apos;%3&apos;</translation>
    </message>
    <message>
        <source>if that is wrong, add an argument such as &quot;encoding=WINDOWS-1250&quot; or &quot;encoding=GBK&quot;</source>
        <translation>falls das falsch ist, ergänzen Sie ein Argument wie &quot;encoding=WINDOWS-1250&quot; oder &quot;encoding=GBK&quot;</translation>
    </message>
    <message>
        <source>the driver &quot;%1&quot; needs a library that is not installed: %2</source>
        <translation>der Treiber &quot;%1&quot; braucht eine Bibliothek, die nicht installiert ist: %2</translation>
    </message>
    <message>
        <source>on Debian, install the package %1</source>
        <translation>installieren Sie unter Debian das Paket %1</translation>
    </message>
    <message>
        <source>deleted records in an xBASE file</source>
        <translation>gelöschte Datensätze in einer xBASE-Datei</translation>
    </message>
    <message>
        <source>blank records in an xBASE file</source>
        <translation>leere Datensätze in einer xBASE-Datei</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an xBASE (.dbf) file</source>
        <translation>&apos;%1&apos; ist keine xBASE-Datei (.dbf)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is encrypted; save it without a password</source>
        <translation>&apos;%1&apos; ist verschlüsselt; speichern Sie die Datei ohne Passwort</translation>
    </message>
    <message>
        <source>the format of dBASE 7</source>
        <translation>das Format von dBASE 7</translation>
    </message>
    <message>
        <source>xBASE fields other than C and N, or wider than 100</source>
        <translation>xBASE-Felder anderer Typen als C und N oder breiter als 100</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is cut short: it has fewer records than its header says</source>
        <translation>&apos;%1&apos; ist abgeschnitten: Die Datei hat weniger Datensätze, als ihr Kopf angibt</translation>
    </message>
    <message>
        <source>the fields %1 and %2 would both be read from column %3, since xBASE cuts names</source>
        <translation>die Felder %1 und %2 würden beide aus Spalte %3 gelesen, da xBASE Namen kürzt</translation>
    </message>
    <message>
        <source>the texts of memo fields are in a .dbt or .fpt file beside &apos;%1&apos;, which is missing or damaged</source>
        <translation>die Texte von Memofeldern stehen in einer .dbt- oder .fpt-Datei neben &apos;%1&apos;, die fehlt oder beschädigt ist</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text that is not in %3</source>
        <translation>Datensatz %1 von &apos;%2&apos; enthält einen Text, der nicht in %3 kodiert ist</translation>
    </message>
    <message>
        <source>name the encoding with an argument such as &quot;encoding=WINDOWS-1250&quot;</source>
        <translation>nennen Sie die Kodierung mit einem Argument wie &quot;encoding=WINDOWS-1250&quot;</translation>
    </message>
    <message>
        <source>record %1 of &apos;%2&apos; has a text with a letter that is cut off or not in %3; it is read as &apos;%4&apos;</source>
        <translation>Datensatz %1 von &apos;%2&apos; hat einen Text mit einem Buchstaben, der abgeschnitten oder nicht in %3 ist; er wird als &apos;%4&apos; gelesen</translation>
    </message>
    <message>
        <source>an xBASE file cannot be in %1</source>
        <translation>eine xBASE-Datei kann nicht in %1 kodiert sein</translation>
    </message>
    <message>
        <source>an xBASE table without formats such as &quot;C(20)N(12,2)&quot;</source>
        <translation>eine xBASE-Tabelle ohne Formate wie &quot;C(20)N(12,2)&quot;</translation>
    </message>
    <message>
        <source>blanks or commas between the formats of xBASE fields</source>
        <translation>Leerzeichen oder Kommas zwischen den Formaten von xBASE-Feldern</translation>
    </message>
    <message>
        <source>the format of field %1 is missing</source>
        <translation>das Format von Feld %1 fehlt</translation>
    </message>
    <message>
        <source>the format of field %1 is not valid</source>
        <translation>das Format von Feld %1 ist ungültig</translation>
    </message>
    <message>
        <source>write C(width) for text and N(width) or N(width,decimals) for numbers, with a width from 1 to 254</source>
        <translation>schreiben Sie C(Breite) für Text und N(Breite) oder N(Breite,Nachkommastellen) für Zahlen, mit einer Breite von 1 bis 254</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has characters that the encoding %2 lacks</source>
        <translation>&apos;%1&apos; enthält Zeichen, die der Kodierung %2 fehlen</translation>
    </message>
    <message>
        <source>field %1 has the numeric format %2, but its value is the string %3</source>
        <translation>Feld %1 hat das Zahlenformat %2, sein Wert ist aber die Zeichenkette %3</translation>
    </message>
    <message>
        <source>%1 does not fit field %2, whose format is %3; it needs a width of %4</source>
        <translation>%1 passt nicht in Feld %2 mit dem Format %3; nötig ist eine Breite von %4</translation>
    </message>
    <message>
        <source>the fields %1 and %2 both get the name %3 in the file, so a reader cannot tell them apart</source>
        <translation>die Felder %1 und %2 erhalten in der Datei beide den Namen %3 und sind beim Lesen nicht zu unterscheiden</translation>
    </message>
    <message>
        <source>xBASE keeps 10 bytes of a name; choose names that differ within them</source>
        <translation>xBASE behält 10 Bytes eines Namens; wählen Sie Namen, die sich darin unterscheiden</translation>
    </message>
    <message>
        <source>an xBASE record can have at most 2046 fields and 65535 bytes</source>
        <translation>ein xBASE-Datensatz darf höchstens 2046 Felder und 65535 Bytes haben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has too many cells to be read as .ods; save it as .xlsx</source>
        <translation>&apos;%1&apos; hat zu viele Zellen, um als .ods gelesen zu werden; speichern Sie die Datei als .xlsx</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is protected by a password; save it without one</source>
        <translation>&apos;%1&apos; ist durch ein Passwort geschützt; speichern Sie die Datei ohne</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an .ods spreadsheet, which can only be read; write to an .xlsx workbook</source>
        <translation>&apos;%1&apos; ist eine .ods-Datei, die nur gelesen werden kann; schreiben Sie in eine .xlsx-Arbeitsmappe</translation>
    </message>
    <message>
        <source>several sheets have a range named &apos;%1&apos;; write one of %2</source>
        <translation>mehrere Blätter haben einen Bereich namens &apos;%1&apos;; schreiben Sie eines davon: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is on the sheet &apos;%2&apos;, not on &apos;%3&apos;</source>
        <translation>&apos;%1&apos; liegt auf dem Blatt &apos;%2&apos;, nicht auf &apos;%3&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no columns of that table</source>
        <translation>&apos;%1&apos; nennt keine Spalten dieser Tabelle</translation>
    </message>
    <message>
        <source>the cells named &apos;%1&apos; have been deleted; the name now stands for %2</source>
        <translation>die Zellen namens &apos;%1&apos; wurden gelöscht; der Name steht jetzt für %2</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; stands for the formula %2, which gives no block of cells that can be read here</source>
        <translation>der Name &apos;%1&apos; steht für die Formel %2, die keinen hier lesbaren Zellblock ergibt</translation>
    </message>
    <message>
        <source>name the sheet or a range instead, such as &quot;Sheet1!A1:D20&quot;</source>
        <translation>nennen Sie stattdessen das Blatt oder einen Bereich, etwa &quot;Sheet1!A1:D20&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a range of cells, such as B3:D20</source>
        <translation>&apos;%1&apos; ist kein Zellbereich wie B3:D20</translation>
    </message>
    <message>
        <source>a cell can hold at most 32767 characters</source>
        <translation>eine Zelle fasst höchstens 32767 Zeichen</translation>
    </message>
    <message>
        <source>the table would overwrite the result of the formula in cell %1, so nothing was written</source>
        <translation>die Tabelle würde das Ergebnis der Formel in Zelle %1 überschreiben, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>the table has grown and would overwrite cell %1, so nothing was written</source>
        <translation>die Tabelle ist gewachsen und würde die Zelle %1 überschreiben, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>the table would overwrite the formula in cell %1, so nothing was written</source>
        <translation>die Tabelle würde die Formel in Zelle %1 überschreiben, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>the table would overwrite the merged cells at %1, so nothing was written</source>
        <translation>die Tabelle würde die verbundenen Zellen bei %1 überschreiben, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>a formula gives the cell %1 its value</source>
        <translation>eine Formel liefert den Wert der Zelle %1</translation>
    </message>
    <message>
        <source>the cell %1 is merged with others</source>
        <translation>die Zelle %1 ist mit anderen verbunden</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in the old .xls format or protected by a password; save it as a plain .xlsx workbook</source>
        <translation>&apos;%1&apos; hat das alte .xls-Format oder ist passwortgeschützt; speichern Sie die Datei als einfache .xlsx-Arbeitsmappe</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; if it is text, the driver for it is &quot;CSV&quot;</source>
        <translation>&apos;%1&apos; ist keine .xlsx-Arbeitsmappe; falls es Text ist, heißt der Treiber dafür &quot;CSV&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an .xlsx workbook; open it in its program and save it as one</source>
        <translation>&apos;%1&apos; ist keine .xlsx-Arbeitsmappe; öffnen Sie die Datei in ihrem Programm, und speichern Sie sie als solche</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot name a sheet: a name has at most 31 characters, none of [ ] : * ? / \, and no apostrophe at either end</source>
        <translation>&apos;%1&apos; kann kein Blattname sein: Ein Name hat höchstens 31 Zeichen, keines von [ ] : * ? / \ und keinen Apostroph am Anfang oder Ende</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no sheet or named range &apos;%2&apos;</source>
        <translation>&apos;%1&apos; hat kein Blatt und keinen benannten Bereich &apos;%2&apos;</translation>
    </message>
    <message>
        <source>its sheets are: %1</source>
        <translation>die Blätter sind: %1</translation>
    </message>
    <message>
        <source>there is no table in that part of sheet &apos;%1&apos;; all its cells are empty</source>
        <translation>in diesem Teil des Blatts &apos;%1&apos; steht keine Tabelle; alle Zellen sind leer</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged (%2)</source>
        <translation>die Arbeitsmappe &apos;%1&apos; ist beschädigt (%2)</translation>
    </message>
    <message>
        <source>this formula has never been computed, so the workbook does not hold its value</source>
        <translation>diese Formel wurde nie berechnet, die Arbeitsmappe enthält ihren Wert also nicht</translation>
    </message>
    <message>
        <source>formulas have not been computed since the workbook was last changed, so this value may be out of date</source>
        <translation>die Formeln wurden seit der letzten Änderung der Arbeitsmappe nicht berechnet, dieser Wert kann also veraltet sein</translation>
    </message>
    <message>
        <source>open the workbook in a spreadsheet, recalculate it and save it</source>
        <translation>öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, berechnen Sie sie neu und speichern Sie sie</translation>
    </message>
    <message>
        <source>the table, with its header, has %1 rows and %2 columns, but there is room for only %3 and %4</source>
        <translation>die Tabelle hat samt Kopfzeile %1 Zeilen und %2 Spalten, Platz ist aber nur für %3 und %4</translation>
    </message>
    <message>
        <source>writing here would break the spreadsheet&apos;s table &apos;%1&apos;, so nothing was written</source>
        <translation>hier zu schreiben würde die Tabelle &apos;%1&apos; der Arbeitsmappe zerstören, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>write to another sheet, or convert that table to a plain range</source>
        <translation>schreiben Sie in ein anderes Blatt, oder wandeln Sie diese Tabelle in einen normalen Bereich um</translation>
    </message>
    <message>
        <source>the sheet &apos;%1&apos; is a chart, so nothing was written</source>
        <translation>das Blatt &apos;%1&apos; ist ein Diagramm, daher wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is open in a spreadsheet program; reload it there, or saving will undo this table</source>
        <translation>&apos;%1&apos; ist in einer Tabellenkalkulation geöffnet; laden Sie die Datei dort neu, sonst geht diese Tabelle beim Speichern verloren</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; is damaged or cut short</source>
        <translation>die Arbeitsmappe &apos;%1&apos; ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>the workbook &apos;%1&apos; would unpack to more than %2 GB</source>
        <translation>die Arbeitsmappe &apos;%1&apos; wäre entpackt größer als %2 GB</translation>
    </message>
    <message>
        <source>the part &apos;%1&apos; of the workbook &apos;%2&apos; would unpack to more than %3 GB</source>
        <translation>der Teil &apos;%1&apos; der Arbeitsmappe &apos;%2&apos; wäre entpackt größer als %3 GB</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>this works here, but glpsol does not accept %1</source>
        <translation>das funktioniert hier, aber nicht in glpsol: %1</translation>
    </message>
    <message>
        <source>only the first %1 errors are listed</source>
        <translation>nur die ersten %1 Fehler sind aufgeführt</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>it is larger than 4 GB</source>
        <translation>die Datei ist größer als 4 GB</translation>
    </message>
    <message>
        <source>the compressed data are damaged</source>
        <translation>die komprimierten Daten sind beschädigt</translation>
    </message>
    <message>
        <source>it is a binary file, not plain text</source>
        <translation>es ist eine Binärdatei, kein reiner Text</translation>
    </message>
    <message>
        <source>there is not enough memory for this model</source>
        <translation>der Speicher reicht für dieses Modell nicht</translation>
    </message>
    <message>
        <source>there is not enough memory for &apos;%1&apos;</source>
        <translation>der Speicher reicht für &apos;%1&apos; nicht</translation>
    </message>
    <message>
        <source>the model needs more memory than its limit allows</source>
        <translation>das Modell braucht mehr Speicher, als sein Limit erlaubt</translation>
    </message>
    <message>
        <source>at &apos;%1&apos;, the model needs more memory than its limit allows</source>
        <translation>bei &apos;%1&apos; braucht das Modell mehr Speicher, als sein Limit erlaubt</translation>
    </message>
    <message>
        <source>the limit is %1 MB; raise it with --memlim, or in the solver options</source>
        <translation>das Limit beträgt %1 MB; erhöhen Sie es mit --memlim oder in den Solver-Optionen</translation>
    </message>
    <message>
        <source>the limit is %1 MB, a share of this computer&apos;s memory; --memlim or the solver options set another</source>
        <translation>das Limit beträgt %1 MB, einen Teil des Speichers dieses Computers; ein anderes setzen Sie mit --memlim oder in den Solver-Optionen</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: the folder &apos;%2&apos; does not exist</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden: der Ordner &apos;%2&apos; existiert nicht</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;, because another program has it open</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden, weil ein anderes Programm die Datei geöffnet hat</translation>
    </message>
    <message>
        <source>cannot replace &apos;%1&apos;, because its folder takes no new file: %2</source>
        <translation>&apos;%1&apos; kann nicht ersetzt werden, weil der Ordner keine neue Datei annimmt: %2</translation>
    </message>
    <message>
        <source>nothing is said of the sign of &apos;%1&apos;, so it may be negative</source>
        <translation>über das Vorzeichen von &apos;%1&apos; ist nichts gesagt, also darf es negativ sein</translation>
    </message>
    <message>
        <source>variables are taken to be non-negative, unless they are called free</source>
        <translation>Variablen gelten als nichtnegativ, wenn sie nicht frei genannt werden</translation>
    </message>
    <message>
        <source>this problem is written as in a textbook or LINDO; convert it to MathProg</source>
        <translation>dieses Problem ist wie im Lehrbuch oder in LINDO geschrieben; wandeln Sie es in MathProg um</translation>
    </message>
    <message>
        <source>a text of more than %1 kB is not converted</source>
        <translation>ein Text von mehr als %1 kB wird nicht umgewandelt</translation>
    </message>
    <message>
        <source>this looks like a textbook&apos;s problem, which can be converted once that is mended</source>
        <translation>dies sieht wie eine Lehrbuchaufgabe aus, die sich umwandeln lässt, sobald das behoben ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a number</source>
        <translation>&apos;%1&apos; lässt sich nicht als Zahl lesen</translation>
    </message>
    <message>
        <source>this term is not linear: a variable can only be multiplied by a number</source>
        <translation>dieser Term ist nicht linear: Eine Variable darf nur mit einer Zahl multipliziert werden</translation>
    </message>
    <message>
        <source>a number or a variable</source>
        <translation>eine Zahl oder eine Variable</translation>
    </message>
    <message>
        <source>a variable of the problem</source>
        <translation>eine Variable des Problems</translation>
    </message>
    <message>
        <source>one of GIN, INT, FREE, SLB and SUB after END</source>
        <translation>GIN, INT, FREE, SLB oder SUB nach END</translation>
    </message>
    <message>
        <source>as in LINDO, INT makes a variable binary, and GIN makes it integer</source>
        <translation>wie in LINDO macht INT eine Variable binär und GIN ganzzahlig</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be a remark or a variable; write brackets around it, or &apos;*&apos; before it</source>
        <translation>&apos;%1&apos; kann eine Bemerkung oder eine Variable sein; setzen Sie Klammern darum oder &apos;*&apos; davor</translation>
    </message>
    <message>
        <source>an objective, such as &apos;max 3x + 5y&apos;</source>
        <translation>eine Zielfunktion wie &apos;max 3x + 5y&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a remark, and not as a variable</source>
        <translation>&apos;%1&apos; wird als Bemerkung gelesen, nicht als Variable</translation>
    </message>
    <message>
        <source>&apos;+&apos;, &apos;-&apos; or the end of the line</source>
        <translation>&apos;+&apos;, &apos;-&apos; oder das Zeilenende</translation>
    </message>
    <message>
        <source>%1 should follow here</source>
        <translation>hier fehlt noch: %1</translation>
    </message>
    <message>
        <source>base</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>a text is too long for a page; export the report as HTML</source>
        <translation>ein Text ist zu lang für eine Seite; exportieren Sie den Bericht als HTML</translation>
    </message>
    <message>
        <source>the tables have %1 cells, and a PDF report takes at most %2; use another format, or export one table with a filter</source>
        <translation>die Tabellen haben %1 Zellen, ein PDF-Bericht fasst höchstens %2; wählen Sie ein anderes Format, oder exportieren Sie eine einzelne Tabelle mit Filter</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Komplementärer Schlupf</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>Primal</translation>
    </message>
    <message>
        <source>Dual of the relaxation</source>
        <translation>Dual zur Relaxation</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>Dual</translation>
    </message>
    <message>
        <source>An integer model has no dual of its own, so the primal here is its LP relaxation.</source>
        <translation>Ein ganzzahliges Modell hat kein eigenes duales Problem, daher ist das primale hier seine LP-Relaxation.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>slack × price</source>
        <translation>Schlupf × Preis</translation>
    </message>
    <message>
        <source>value × slack</source>
        <translation>Wert × Schlupf</translation>
    </message>
    <message>
        <source>model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>Die Antwort</translation>
    </message>
    <message>
        <source>best</source>
        <translation>beste</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>violated</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>bindend</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Alter Wert</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Neuer Wert</translation>
    </message>
    <message>
        <source>Saved to</source>
        <translation>Gespeichert in</translation>
    </message>
    <message>
        <source>✕ Cannot be saved: %1</source>
        <translation>✕ Nicht speicherbar: %1</translation>
    </message>
    <message>
        <source>choose the parameter to sweep</source>
        <translation>wählen Sie den Parameter für die Studie</translation>
    </message>
    <message>
        <source>a trade-off needs a second objective in the model, as in: minimize co2: 2 * x + 3 * y;</source>
        <translation>eine Abwägung braucht eine zweite Zielfunktion im Modell, etwa: minimize co2: 2 * x + 3 * y;</translation>
    </message>
    <message>
        <source>At each step</source>
        <translation>Je Schritt</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Forderung</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Daten: %1</translation>
    </message>
    <message>
        <source>it is not text in %1</source>
        <translation>es ist kein Text in %1</translation>
    </message>
    <message>
        <source>the text has a character that %1 lacks</source>
        <translation>der Text enthält ein Zeichen, das in %1 fehlt</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is read-only</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden: Die Datei ist schreibgeschützt</translation>
    </message>
</context>
<context>
    <name>OverrideDialog</name>
    <message>
        <source>Override</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Your files stay as they are. A name without subscripts stands for all members. A subscript may be *, a range such as 2030..2040, or a list such as {a,b}.</source>
        <translation>Ihre Dateien bleiben, wie sie sind. Ein Name ohne Indizes steht für alle Einträge. Ein Index darf *, ein Bereich wie 2030..2040 oder eine Liste wie {a,b} sein.</translation>
    </message>
    <message>
        <source>Overlay &amp;File…</source>
        <translation>Overlay-&amp;Datei…</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Ein Parameter</translation>
    </message>
    <message>
        <source>A constraint, with its variables on the left</source>
        <translation>Eine Restriktion, mit ihren Variablen auf der linken Seite</translation>
    </message>
    <message>
        <source>An objective, which gets a limit</source>
        <translation>Eine Zielfunktion, die eine Grenze bekommt</translation>
    </message>
    <message>
        <source>A variable&apos;s coefficient in the objective</source>
        <translation>Der Koeffizient einer Variablen in der Zielfunktion</translation>
    </message>
    <message>
        <source>A variable, which keeps the model&apos;s bounds too</source>
        <translation>Eine Variable, die auch die Schranken des Modells behält</translation>
    </message>
    <message>
        <source>The model has nothing named %1.</source>
        <translation>Im Modell gibt es nichts namens %1.</translation>
    </message>
    <message>
        <source>%1 is a set. An overlay file can give it other elements.</source>
        <translation>%1 ist eine Menge. Eine Overlay-Datei kann ihr andere Elemente geben.</translation>
    </message>
    <message>
        <source>%1 is computed from the solution, so it cannot be overridden.</source>
        <translation>%1 wird aus der Lösung berechnet und kann daher nicht überschrieben werden.</translation>
    </message>
    <message>
        <source>Only a variable has a cost.</source>
        <translation>Nur eine Variable hat Kosten.</translation>
    </message>
    <message>
        <source>This needs a number, such as 27.5.</source>
        <translation>Hier wird eine Zahl gebraucht, etwa 27.5.</translation>
    </message>
    <message>
        <source>Nothing can be divided by 0.</source>
        <translation>Durch 0 lässt sich nicht teilen.</translation>
    </message>
    <message>
        <source>The quotes of the value do not match.</source>
        <translation>Die Anführungszeichen des Werts passen nicht zusammen.</translation>
    </message>
    <message>
        <source>Choose an Overlay File</source>
        <translation>Overlay-Datei wählen</translation>
    </message>
    <message>
        <source>Data files (*.dat *.txt);;All files (*)</source>
        <translation>Datendateien (*.dat *.txt);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>The chart could not be saved as %1.</source>
        <translation>Das Diagramm konnte nicht als %1 gespeichert werden.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>Der Name muss auf .png, .svg oder .pdf enden.</translation>
    </message>
</context>
<context>
    <name>PictureForm</name>
    <message>
        <source>Set Up: %1</source>
        <translation>Einrichten: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Such as GWh a year</source>
        <translation>Etwa GWh pro Jahr</translation>
    </message>
    <message>
        <source>Along the x axis</source>
        <translation>Auf der x-Achse</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>The two indexes run over different things</source>
        <translation>Die beiden Indizes laufen über Verschiedenes</translation>
    </message>
    <message>
        <source>Further flows</source>
        <translation>Weitere Flüsse</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>East, or longitude</source>
        <translation>Ost oder Längengrad</translation>
    </message>
    <message>
        <source>North, or latitude</source>
        <translation>Nord oder Breitengrad</translation>
    </message>
    <message>
        <source>Whether a node is open</source>
        <translation>Ob ein Knoten offen ist</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Vorgänge</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Or the end</source>
        <translation>Oder das Ende</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Pairs of tasks in order</source>
        <translation>Paare von Vorgängen in Reihenfolge</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Labels in the cells</source>
        <translation>Bezeichnungen in den Zellen</translation>
    </message>
    <message>
        <source>Type several names with commas between them.</source>
        <translation>Mehrere Namen durch Kommas trennen.</translation>
    </message>
</context>
<context>
    <name>PrioritiesForm</name>
    <message>
        <source>Solve by Priorities</source>
        <translation>Nach Prioritäten lösen</translation>
    </message>
    <message>
        <source>Each objective is optimized in turn, and is then held to its best value. An allowed loss, such as 10 or 5%, leaves more room for the next.</source>
        <translation>Die Zielfunktionen werden der Reihe nach optimiert und dann auf ihrem besten Wert gehalten. Ein erlaubter Verlust, etwa 10 oder 5%, lässt der nächsten mehr Spielraum.</translation>
    </message>
    <message>
        <source>Add an objective</source>
        <translation>Zielfunktion hinzufügen</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>Allowed loss</source>
        <translation>Erlaubter Verlust</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Zielfunktion %1</translation>
    </message>
    <message>
        <source>Allowed loss of objective %1</source>
        <translation>Erlaubter Verlust von Zielfunktion %1</translation>
    </message>
    <message>
        <source>Name at least one of the model&apos;s objectives.</source>
        <translation>Nennen Sie mindestens eine Zielfunktion des Modells.</translation>
    </message>
    <message>
        <source>%1 stands here twice.</source>
        <translation>%1 steht hier zweimal.</translation>
    </message>
    <message>
        <source>The model declares no objective %1.</source>
        <translation>Das Modell deklariert keine Zielfunktion %1.</translation>
    </message>
</context>
<context>
    <name>RangeSentence</name>
    <message>
        <source>the objective</source>
        <translation>die Zielfunktion</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit lowers %1 by %2.</source>
        <translation>Marginal senkt jede zusätzliche Einheit dieser Grenze %1 um %2.</translation>
    </message>
    <message>
        <source>At the margin, each unit added to this limit raises %1 by %2.</source>
        <translation>Marginal erhöht jede zusätzliche Einheit dieser Grenze %1 um %2.</translation>
    </message>
    <message>
        <source>This integer variable is held at its value, so its coefficient has no range.</source>
        <translation>Diese ganzzahlige Variable ist auf ihren Wert fixiert, daher hat ihr Koeffizient keinen Bereich.</translation>
    </message>
    <message>
        <source>With the integers fixed:</source>
        <translation>Bei fixierten ganzzahligen Variablen:</translation>
    </message>
    <message>
        <source>The solution stays optimal while this variable’s coefficient in %1 is from %2 to %3.</source>
        <translation>Die Lösung bleibt optimal, solange der Koeffizient dieser Variablen für %1 zwischen %2 und %3 liegt.</translation>
    </message>
    <message>
        <source>Moving this limit does not change %1, for limits from %2 to %3.</source>
        <translation>Ein Verschieben dieser Grenze ändert %1 nicht, für Grenzen von %2 bis %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit raises %1 by %2, down to a limit of %3.</source>
        <translation>Jede Einheit weniger bei dieser Grenze erhöht %1 um %2, bis hinab zur Grenze %3.</translation>
    </message>
    <message>
        <source>Each unit taken from this limit lowers %1 by %2, down to a limit of %3.</source>
        <translation>Jede Einheit weniger bei dieser Grenze senkt %1 um %2, bis hinab zur Grenze %3.</translation>
    </message>
    <message>
        <source>This price says nothing of an increase.</source>
        <translation>Über eine Erhöhung sagt dieser Preis nichts.</translation>
    </message>
    <message>
        <source>Each unit added to this limit lowers %1 by %2, for limits from %3 to %4.</source>
        <translation>Jede zusätzliche Einheit dieser Grenze senkt %1 um %2, für Grenzen von %3 bis %4.</translation>
    </message>
    <message>
        <source>Each unit added to this limit raises %1 by %2, for limits from %3 to %4.</source>
        <translation>Jede zusätzliche Einheit dieser Grenze erhöht %1 um %2, für Grenzen von %3 bis %4.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it lowers %1 by %2.</source>
        <translation>Eine erzwungene weitere Einheit davon senkt %1 um %2.</translation>
    </message>
    <message>
        <source>Forcing one more unit of it raises %1 by %2.</source>
        <translation>Eine erzwungene weitere Einheit davon erhöht %1 um %2.</translation>
    </message>
    <message>
        <source>It is basic and yet at a bound, which makes the solution degenerate.</source>
        <translation>Sie ist in der Basis und liegt trotzdem an einer Schranke; dadurch ist die Lösung entartet.</translation>
    </message>
    <message>
        <source>It can leave its bound at no cost, so another solution may be just as good.</source>
        <translation>Sie kann ihre Schranke ohne Kosten verlassen, daher kann eine andere Lösung ebenso gut sein.</translation>
    </message>
</context>
<context>
    <name>RegionWords</name>
    <message>
        <source>relaxation %1</source>
        <translation>Relaxation %1</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>am besten %1</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbeschränkt</translation>
    </message>
    <message>
        <source>%1 (redundant)</source>
        <translation>%1 (redundant)</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>The region is a single point.</source>
        <translation>Der Bereich ist ein einzelner Punkt.</translation>
    </message>
    <message>
        <source>The region is a line segment.</source>
        <translation>Der Bereich ist eine Strecke.</translation>
    </message>
    <message>
        <source>The region is a whole line.</source>
        <translation>Der Bereich ist eine ganze Gerade.</translation>
    </message>
    <message>
        <source>The region is a ray.</source>
        <translation>Der Bereich ist ein Strahl.</translation>
    </message>
    <message>
        <source>The region goes on for ever.</source>
        <translation>Der Bereich reicht ins Unendliche.</translation>
    </message>
    <message>
        <source>The region is flat.</source>
        <translation>Der Bereich ist flach.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every feasible point is as good as any other.</source>
        <translation>Die Zielfunktion hat überall denselben Wert, daher sind alle zulässigen Punkte gleich gut.</translation>
    </message>
    <message>
        <source>Optimal: %1 on a whole face, which is parallel to the objective.</source>
        <translation>Optimal: %1 auf einer ganzen Fläche, die parallel zur Zielfunktion liegt.</translation>
    </message>
    <message>
        <source>Optimal: %1 along a whole edge, which is parallel to the objective.</source>
        <translation>Optimal: %1 entlang einer ganzen Kante, die parallel zur Zielfunktion liegt.</translation>
    </message>
    <message>
        <source>Optimal: %1 at %2.</source>
        <translation>Optimal: %1 bei %2.</translation>
    </message>
    <message>
        <source>This corner is degenerate: more limits meet there than it needs.</source>
        <translation>Diese Ecke ist entartet: Dort treffen sich mehr Grenzen als nötig.</translation>
    </message>
    <message>
        <source>Infeasible: no point of the region has whole numbers where the model asks for them.</source>
        <translation>Unzulässig: Kein Punkt des Bereichs ist dort ganzzahlig, wo das Modell es verlangt.</translation>
    </message>
    <message>
        <source>No integer point was found in a short search. The relaxation has %1.</source>
        <translation>Eine kurze Suche fand keinen ganzzahligen Punkt. Die Relaxation hat %1.</translation>
    </message>
    <message>
        <source>The objective is the same everywhere, so every integer point is as good as any other.</source>
        <translation>Die Zielfunktion hat überall denselben Wert, daher sind alle ganzzahligen Punkte gleich gut.</translation>
    </message>
    <message>
        <source>The best in a short search: %1 at %2.</source>
        <translation>Das Beste einer kurzen Suche: %1 bei %2.</translation>
    </message>
    <message>
        <source>The relaxation does no better.</source>
        <translation>Die Relaxation ist nicht besser.</translation>
    </message>
    <message>
        <source>The relaxation reaches %1.</source>
        <translation>Die Relaxation erreicht %1.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty, because no point satisfies %1.</source>
        <translation>Unzulässig: Der Bereich ist leer, weil kein Punkt %1 erfüllt.</translation>
    </message>
    <message>
        <source>Infeasible: the region is empty. No point satisfies all of these: %1.</source>
        <translation>Unzulässig: Der Bereich ist leer. Kein Punkt erfüllt all dies zugleich: %1.</translation>
    </message>
    <message>
        <source>The relaxation is unbounded: %1 improves for ever in the direction %2.</source>
        <translation>Die Relaxation ist unbeschränkt: %1 verbessert sich in Richtung %2 ohne Ende.</translation>
    </message>
    <message>
        <source>Unbounded: %1 improves for ever in the direction %2, and no limit stops it.</source>
        <translation>Unbeschränkt: %1 verbessert sich in Richtung %2 ohne Ende, und keine Grenze hält das auf.</translation>
    </message>
    <message>
        <source>The integer points are too many to draw.</source>
        <translation>Es sind zu viele ganzzahlige Punkte, um sie zu zeichnen.</translation>
    </message>
    <message>
        <source>Turned to %1.</source>
        <translation>Gedreht zu %1.</translation>
    </message>
    <message>
        <source>This corner stays optimal while the cost of %1 is from %2 to %3.</source>
        <translation>Diese Ecke bleibt optimal, solange der Koeffizient von %1 zwischen %2 und %3 liegt.</translation>
    </message>
    <message>
        <source>The model still says %1.</source>
        <translation>Im Modell steht weiterhin %1.</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Where these meet</source>
        <translation>Schnittpunkt von</translation>
    </message>
    <message>
        <source>Each of them shades the side that it allows. Drag one until a region opens.</source>
        <translation>Jede davon färbt die Seite, die sie erlaubt. Ziehen Sie eine, bis sich ein Bereich öffnet.</translation>
    </message>
    <message>
        <source>Arrows point to the side that each allows. Choose one, and move it with the slider.</source>
        <translation>Pfeile zeigen zur jeweils erlaubten Seite. Wählen Sie eine Restriktion, und verschieben Sie sie mit dem Regler.</translation>
    </message>
    <message>
        <source>Drag the objective’s line or a constraint, or move it with the slider.</source>
        <translation>Ziehen Sie die Zielfunktionsgerade oder eine Restriktion, oder verschieben Sie sie mit dem Regler.</translation>
    </message>
    <message>
        <source>Drag to turn the solid. The slider moves the objective’s plane or a constraint.</source>
        <translation>Ziehen Sie, um den Körper zu drehen. Der Regler verschiebt die Zielfunktionsebene oder eine Restriktion.</translation>
    </message>
    <message>
        <source>No feasible point has %1.</source>
        <translation>Kein zulässiger Punkt hat %1.</translation>
    </message>
    <message>
        <source>%1 only touches the region: any further, and no feasible point is left.</source>
        <translation>%1 berührt den Bereich nur noch: Ein Stück weiter bleibt kein zulässiger Punkt übrig.</translation>
    </message>
    <message>
        <source>Some points of the region have %1, and others are better. Move on in the direction of the arrow.</source>
        <translation>Manche Punkte des Bereichs haben %1, andere sind besser. Gehen Sie weiter in Pfeilrichtung.</translation>
    </message>
    <message>
        <source>It has a slack of %1, so its shadow price is 0.</source>
        <translation>Ihr Schlupf ist %1, daher ist ihr Schattenpreis 0.</translation>
    </message>
    <message>
        <source>Its shadow price is %1: each unit added to the limit changes %2 by that, for limits from %3 to %4.</source>
        <translation>Ihr Schattenpreis ist %1: Um so viel ändert sich %2 mit jeder zusätzlichen Einheit der Grenze, für Grenzen von %3 bis %4.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit rises, up to %2.</source>
        <translation>Ihr Schattenpreis ist %1, wenn die Grenze steigt, bis hinauf zu %2.</translation>
    </message>
    <message>
        <source>A higher limit empties the region.</source>
        <translation>Bei einer höheren Grenze ist der Bereich leer.</translation>
    </message>
    <message>
        <source>Its shadow price is %1 as the limit falls, down to %2.</source>
        <translation>Ihr Schattenpreis ist %1, wenn die Grenze sinkt, bis hinunter zu %2.</translation>
    </message>
    <message>
        <source>A smaller limit empties the region.</source>
        <translation>Bei einer niedrigeren Grenze ist der Bereich leer.</translation>
    </message>
    <message>
        <source>In the relaxation: %1</source>
        <translation>In der Relaxation: %1</translation>
    </message>
    <message>
        <source>It is redundant: the region is the same without it.</source>
        <translation>Sie ist redundant: Ohne sie ist der Bereich derselbe.</translation>
    </message>
    <message>
        <source>It lies outside the picture.</source>
        <translation>Sie liegt außerhalb des Bildes.</translation>
    </message>
    <message>
        <source>Binding here: %1</source>
        <translation>Hier bindend: %1</translation>
    </message>
</context>
<context>
    <name>ScenarioBox</name>
    <message>
        <source>Runs shown</source>
        <translation>Gezeigte Läufe</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>Dieser Lauf</translation>
    </message>
    <message>
        <source>All scenarios</source>
        <translation>Alle Szenarien</translation>
    </message>
    <message>
        <source>Change from %1</source>
        <translation>Änderung gegenüber %1</translation>
    </message>
    <message>
        <source>% from %1</source>
        <translation>% gegenüber %1</translation>
    </message>
</context>
<context>
    <name>SolverMenu</name>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>GLPK &amp;Simplex</source>
        <translation>GLPK &amp;Simplex</translation>
    </message>
    <message>
        <source>GLPK simplex</source>
        <translation>GLPK Simplex</translation>
    </message>
    <message>
        <source>GLPK &amp;Interior Point</source>
        <translation>GLPK &amp;Innere Punkte</translation>
    </message>
    <message>
        <source>GLPK interior point</source>
        <translation>GLPK Innere Punkte</translation>
    </message>
    <message>
        <source>&amp;Race All Solvers</source>
        <translation>&amp;Wettlauf aller Solver</translation>
    </message>
    <message>
        <source>Race of solvers</source>
        <translation>Solver-Wettlauf</translation>
    </message>
    <message>
        <source>%1 (not installed)</source>
        <translation>%1 (nicht installiert)</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>✓ Finished</source>
        <translation>✓ Fertig</translation>
    </message>
    <message>
        <source>Nothing was solved</source>
        <translation>Nichts wurde gelöst</translation>
    </message>
    <message>
        <source>The script met no solve command.</source>
        <translation>Das Skript kam zu keinem solve-Befehl.</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generiert</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Nicht gelöst</translation>
    </message>
    <message>
        <source>The problem was only generated. Run solves it.</source>
        <translation>Das Problem wurde nur generiert. „Ausführen“ löst es.</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Lösung %1</translation>
    </message>
    <message>
        <source>with overrides</source>
        <translation>überschrieben</translation>
    </message>
    <message>
        <source>No problem yet</source>
        <translation>Noch kein Problem</translation>
    </message>
    <message>
        <source>The problem cannot be generated from the present data.</source>
        <translation>Aus den aktuellen Daten lässt sich das Problem nicht erzeugen.</translation>
    </message>
    <message>
        <source>Present values</source>
        <translation>Aktuelle Werte</translation>
    </message>
    <message>
        <source>These are the present values. The problem has not been solved as it stands now.</source>
        <translation>Dies sind die aktuellen Werte. In seiner jetzigen Form wurde das Problem nicht gelöst.</translation>
    </message>
    <message>
        <source>You stopped the script before its end.</source>
        <translation>Sie haben das Skript vor seinem Ende gestoppt.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>From the history</source>
        <translation>Aus dem Verlauf</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Lösungslauf %1</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problem %1</translation>
    </message>
    <message>
        <source>%1 won the race.</source>
        <translation>%1 hat den Wettlauf gewonnen.</translation>
    </message>
    <message>
        <source>The first answer could not be used, so the problem was solved again. Problems says why.</source>
        <translation>Die erste Antwort war unbrauchbar, daher wurde das Problem erneut gelöst. Der Grund steht unter Probleme.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>by %1, not checked</source>
        <translation>von %1, ungeprüft</translation>
    </message>
    <message>
        <source>by %1, checked</source>
        <translation>von %1, geprüft</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Ungeprüft</translation>
    </message>
    <message>
        <source>✕ Failed</source>
        <translation>✕ Gescheitert</translation>
    </message>
    <message>
        <source>The model could not be read</source>
        <translation>Das Modell ließ sich nicht lesen</translation>
    </message>
    <message>
        <source>An error stopped the script</source>
        <translation>Ein Fehler hat das Skript angehalten</translation>
    </message>
    <message>
        <source>The model or its data has an error</source>
        <translation>Modell oder Daten haben einen Fehler</translation>
    </message>
    <message>
        <source>The solver gave no answer</source>
        <translation>Keine Antwort vom Solver</translation>
    </message>
    <message>
        <source>Solved, but a later statement failed</source>
        <translation>Gelöst, aber eine spätere Anweisung scheiterte</translation>
    </message>
    <message>
        <source>An output folder is missing</source>
        <translation>Ein Ausgabeordner fehlt</translation>
    </message>
    <message>
        <source>■ Stopped</source>
        <translation>■ Gestoppt</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Noch keine Lösung</translation>
    </message>
    <message>
        <source>This solution is optimal, but the statements below solve did not finish.</source>
        <translation>Diese Lösung ist optimal, aber die Anweisungen nach solve wurden nicht zu Ende ausgeführt.</translation>
    </message>
    <message>
        <source>This is the best solution found before you stopped. A better one may exist.</source>
        <translation>Dies ist die beste Lösung, die bis zum Stopp gefunden wurde. Es kann eine bessere geben.</translation>
    </message>
    <message>
        <source>You stopped the solver before it had found a solution.</source>
        <translation>Sie haben den Solver gestoppt, bevor er eine Lösung gefunden hatte.</translation>
    </message>
    <message>
        <source>You stopped the run before the whole problem was generated.</source>
        <translation>Sie haben den Lauf gestoppt, bevor das ganze Problem generiert war.</translation>
    </message>
    <message>
        <source>Nothing to solve</source>
        <translation>Nichts zu lösen</translation>
    </message>
    <message>
        <source>No variable appears in a constraint or an objective.</source>
        <translation>Keine Variable kommt in einer Restriktion oder Zielfunktion vor.</translation>
    </message>
    <message>
        <source>✓ Solved</source>
        <translation>✓ Gelöst</translation>
    </message>
    <message>
        <source>The model has no objective, so any solution is as good as another.</source>
        <translation>Das Modell hat keine Zielfunktion, daher sind alle Lösungen gleich gut.</translation>
    </message>
    <message>
        <source>✓ Optimal</source>
        <translation>✓ Optimal</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>This solution meets every constraint, but a better one may exist.</source>
        <translation>Diese Lösung erfüllt jede Restriktion, aber es kann eine bessere geben.</translation>
    </message>
    <message>
        <source>✕ Infeasible</source>
        <translation>✕ Unzulässig</translation>
    </message>
    <message>
        <source>No solution exists</source>
        <translation>Es gibt keine Lösung</translation>
    </message>
    <message>
        <source>The constraints and bounds cannot all hold together.</source>
        <translation>Die Restriktionen und Schranken sind nicht alle zugleich erfüllbar.</translation>
    </message>
    <message>
        <source>∞ Unbounded</source>
        <translation>∞ Unbeschränkt</translation>
    </message>
    <message>
        <source>No best solution exists</source>
        <translation>Es gibt keine beste Lösung</translation>
    </message>
    <message>
        <source>The objective can grow without limit. A constraint or a bound is probably missing.</source>
        <translation>Die Zielfunktion kann unbegrenzt wachsen. Vermutlich fehlt eine Restriktion oder eine Schranke.</translation>
    </message>
    <message>
        <source>The objective can fall without limit. A constraint, or a bound such as &gt;= 0, is probably missing.</source>
        <translation>Die Zielfunktion kann unbegrenzt sinken. Vermutlich fehlt eine Restriktion oder eine Schranke wie &gt;= 0.</translation>
    </message>
    <message>
        <source>No solution was found</source>
        <translation>Keine Lösung gefunden</translation>
    </message>
    <message>
        <source>The solver log says why.</source>
        <translation>Der Grund steht im Solver-Protokoll.</translation>
    </message>
    <message>
        <source>All constraints hold</source>
        <translation>Alle Restriktionen erfüllt</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>1 constraint</source>
        <translation>1 Restriktion</translation>
    </message>
    <message numerus="yes">
        <source>%Ln constraints</source>
        <translation>
            <numerusform>%Ln Restriktion</numerusform>
            <numerusform>%Ln Restriktionen</numerusform>
        </translation>
    </message>
    <message>
        <source>1 variable</source>
        <translation>1 Variable</translation>
    </message>
    <message numerus="yes">
        <source>%Ln variables</source>
        <translation>
            <numerusform>%Ln Variable</numerusform>
            <numerusform>%Ln Variablen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SweepVerdict</name>
    <message>
        <source>With %1: %2</source>
        <translation>Mit %1: %2</translation>
    </message>
</context>
<context>
    <name>TableAccess</name>
    <message>
        <source>Give the connection a name.</source>
        <translation>Geben Sie der Verbindung einen Namen.</translation>
    </message>
    <message>
        <source>Leave out the @; only the model puts it before the name.</source>
        <translation>Lassen Sie das @ weg; nur im Modell steht es vor dem Namen.</translation>
    </message>
    <message>
        <source>The project has a connection named “%1” already.</source>
        <translation>Das Projekt hat bereits eine Verbindung namens „%1“.</translation>
    </message>
</context>
<context>
    <name>TableControls</name>
    <message>
        <source>Filter…</source>
        <translation>Filtern…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
</context>
<context>
    <name>TextSearch</name>
    <message>
        <source>The regular expression has a mistake at character %1: %2.</source>
        <translation>Der reguläre Ausdruck hat bei Zeichen %1 einen Fehler: %2.</translation>
    </message>
    <message>
        <source>The text has bytes that are not characters, so it cannot be searched.</source>
        <translation>Der Text enthält Bytes, die keine Zeichen sind, und lässt sich daher nicht durchsuchen.</translation>
    </message>
    <message>
        <source>The regular expression takes too many steps on this text. Try a simpler one.</source>
        <translation>Der reguläre Ausdruck braucht bei diesem Text zu viele Schritte. Versuchen Sie einen einfacheren.</translation>
    </message>
</context>
<context>
    <name>TopicPage</name>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Open as a new model</source>
        <translation>Als neues Modell öffnen</translation>
    </message>
    <message>
        <source>It prints</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A workbench for GNU MathProg models.</source>
        <translation>Eine Arbeitsumgebung für Modelle in GNU MathProg.</translation>
    </message>
    <message>
        <source>Run the model at once.</source>
        <translation>Das Modell sofort ausführen.</translation>
    </message>
    <message>
        <source>A project, or a model and the data files to run it with.</source>
        <translation>Ein Projekt, oder ein Modell und die Datendateien, mit denen es ausgeführt wird.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>P&amp;rojekt</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>Da&amp;ten</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;usführen</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AnswerBar</name>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Tell Me</source>
        <translation>Verraten</translation>
    </message>
    <message>
        <source>Your answer, such as -7/2</source>
        <translation>Ihre Antwort, etwa -7/2</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Gives the answer to this question</source>
        <translation>Gibt die Antwort auf diese Frage</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentDialog</name>
    <message>
        <source>New Assignment</source>
        <translation>Neue Aufgabe</translation>
    </message>
    <message>
        <source>Save Assignment…</source>
        <translation>Aufgabe speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Musterlösung</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>Das richtige Modell</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelle (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Its data</source>
        <translation>Ihre Daten</translation>
    </message>
    <message>
        <source>Its own, or those beside it</source>
        <translation>Die eigenen oder die daneben</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Datendateien (*.dat)</translation>
    </message>
    <message>
        <source>Starting files</source>
        <translation>Startdateien</translation>
    </message>
    <message>
        <source>None, for an empty model</source>
        <translation>Keine, für ein leeres Modell</translation>
    </message>
    <message>
        <source>Starting files (*.mod *.dat *.csv *.txt)</source>
        <translation>Startdateien (*.mod *.dat *.csv *.txt)</translation>
    </message>
    <message>
        <source>What the students are to model. Here and in the starting files, {{hours}} stands for each student’s value of the parameter hours.</source>
        <translation>Was die Studierenden modellieren sollen. Hier und in den Startdateien steht {{hours}} für den jeweiligen Wert des Parameters hours.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabentext</translation>
    </message>
    <message>
        <source>Numbers that differ for each student</source>
        <translation>Zahlen, die je Person verschieden sind</translation>
    </message>
    <message>
        <source>The key has no parameters</source>
        <translation>Keine Parameter vorhanden</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Most versions</source>
        <translation>Varianten höchstens</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Compares the optimal value</source>
        <translation>Vergleicht den Optimalwert</translation>
    </message>
    <message>
        <source>Gives hints</source>
        <translation>Gibt Hinweise</translation>
    </message>
    <message>
        <source>Gives hints that name the key’s constraints</source>
        <translation>Gibt Hinweise mit Namen der Restriktionen</translation>
    </message>
    <message>
        <source>Check button</source>
        <translation>Schaltfläche „Prüfen“</translation>
    </message>
    <message>
        <source>Only a parameter can differ. In the key, write a number as a param with data, as in “param hours default 96;”.</source>
        <translation>Nur ein Parameter kann variieren. Schreiben Sie eine Zahl in der Musterlösung als param mit Daten, etwa „param hours default 96;“.</translation>
    </message>
    <message>
        <source>Give the assignment a title and a key first.</source>
        <translation>Geben Sie der Aufgabe zuerst einen Titel und eine Musterlösung.</translation>
    </message>
    <message>
        <source>%1 has changes. Save it first.</source>
        <translation>%1 hat Änderungen. Speichern Sie zuerst.</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Solving the key for each version…</source>
        <translation>Die Musterlösung wird für jede Variante gelöst…</translation>
    </message>
    <message>
        <source>Saved as %1. Versions: %2. Hand out that file, and keep it for marking.</source>
        <translation>Gespeichert als %1. Varianten: %2. Verteilen Sie diese Datei und behalten Sie sie für die Korrektur.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::AssignmentPanel</name>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabentext</translation>
    </message>
    <message>
        <source>Check the assignment</source>
        <translation>Die Aufgabe prüfen</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Abgeben…</translation>
    </message>
    <message>
        <source>The text has changed since the last check.</source>
        <translation>Der Text wurde seit der letzten Prüfung geändert.</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>Die Aufgabe konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Ihre Zahlen</translation>
    </message>
    <message>
        <source>Check runs on this computer, and sends nothing to anyone.</source>
        <translation>„Prüfen“ läuft auf diesem Rechner und sendet nichts.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Right: %1.</source>
        <translation>Richtig: %1.</translation>
    </message>
    <message>
        <source>Not yet: %1.</source>
        <translation>Noch nicht: %1.</translation>
    </message>
    <message>
        <source>Start the model with the line “%1”, so that it is marked by your numbers.</source>
        <translation>Beginnen Sie das Modell mit der Zeile „%1“, damit es nach Ihren Zahlen korrigiert wird.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Assistance</name>
    <message>
        <source>&amp;Summaries Beside Statements</source>
        <translation>&amp;Zusammenfassungen neben Anweisungen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BoardPanel</name>
    <message>
        <source>New views are made in the Solution tab</source>
        <translation>Neue Ansichten entstehen im Reiter Lösung</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Alle ausführen</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Arrange a table or a chart in the Solution tab, and press Keep as view. It then stands here, and follows each run and slider.</source>
        <translation>Richten Sie im Reiter Lösung eine Tabelle oder ein Diagramm ein und drücken Sie Als Ansicht behalten. Es steht dann hier und folgt jedem Lauf und Schieberegler.</translation>
    </message>
    <message>
        <source>Scenarios run: %1 of %2 · optimal: %3</source>
        <translation>Ausgeführte Szenarien: %1 von %2 · optimal: %3</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Veraltet, da sich die Eingaben geändert haben: %1</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchLesson</name>
    <message>
        <source>Branch and Bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>&amp;Best Bound First</source>
        <translation>Beste &amp;Schranke zuerst</translation>
    </message>
    <message>
        <source>&amp;Depth First</source>
        <translation>&amp;Tiefensuche</translation>
    </message>
    <message>
        <source>B&amp;readth First</source>
        <translation>&amp;Breitensuche</translation>
    </message>
    <message>
        <source>Branch on the &amp;Most Fractional Variable</source>
        <translation>Nach der am stärksten &amp;gebrochenen Variablen verzweigen</translation>
    </message>
    <message>
        <source>Branch on the &amp;First Fractional Variable</source>
        <translation>Nach der &amp;ersten gebrochenen Variablen verzweigen</translation>
    </message>
    <message>
        <source>Decide about each node yourself</source>
        <translation>Über jeden Knoten selbst entscheiden</translation>
    </message>
    <message>
        <source>Branch and bound needs an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see the tree.</source>
        <translation>Branch-and-Bound braucht eine ganzzahlige oder binäre Variable, und dieses Modell hat keine. Ergänzen Sie in der Deklaration einer Variablen das Wort integer, um den Baum zu sehen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BranchTreeView</name>
    <message>
        <source>Branch-and-bound tree</source>
        <translation>Branch-and-Bound-Baum</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::BreakpointMargin</name>
    <message>
        <source>Togg&amp;le Breakpoint</source>
        <translation>Haltepunkt u&amp;mschalten</translation>
    </message>
    <message>
        <source>Remove All Brea&amp;kpoints</source>
        <translation>Alle &amp;Haltepunkte entfernen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CellCommands</name>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Es wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>Only the values of a parameter can be changed.</source>
        <translation>Nur die Werte eines Parameters lassen sich ändern.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CellEditor</name>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>%1 braucht eine Zahl.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ChangeBox</name>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Fix at</source>
        <translation>Fixieren auf</translation>
    </message>
    <message>
        <source>Set the limit to</source>
        <translation>Grenze setzen auf</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Setzen auf</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Divide by</source>
        <translation>Teilen durch</translation>
    </message>
    <message>
        <source>Raise by</source>
        <translation>Erhöhen um</translation>
    </message>
    <message>
        <source>Lower by</source>
        <translation>Senken um</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Abschalten</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ChartPanel</name>
    <message>
        <source>Kind of chart</source>
        <translation>Diagrammtyp</translation>
    </message>
    <message>
        <source>Set &amp;Up Chart…</source>
        <translation>Diagramm e&amp;inrichten…</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>Diagramm sp&amp;eichern…</translation>
    </message>
    <message>
        <source>Set Up…</source>
        <translation>Einrichten…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>diagramm</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ColumnUses</name>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Ungenutzt</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>If the cell is empty</source>
        <translation>Bei leerer Zelle</translation>
    </message>
    <message>
        <source>as the model declares</source>
        <translation>wie im Modell</translation>
    </message>
    <message>
        <source>no default</source>
        <translation>kein Standardwert</translation>
    </message>
    <message>
        <source>an empty text</source>
        <translation>leerer Text</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ComparePanel</name>
    <message>
        <source>Each run is listed here, to be compared with the others. Run &gt; Run All Configurations fills the list at once.</source>
        <translation>Hier erscheint jeder Lauf zum Vergleich mit den anderen. Ausführen &gt; Alle Konfigurationen ausführen füllt die Liste auf einmal.</translation>
    </message>
    <message>
        <source>Each run is listed here. Run the model, change it and run again, to see what differs.</source>
        <translation>Hier erscheint jeder Lauf. Führen Sie das Modell aus, ändern Sie es und führen Sie es erneut aus, um die Unterschiede zu sehen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Completer</name>
    <message>
        <source>&amp;Complete</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>Nothing to suggest here.</source>
        <translation>Hier gibt es nichts vorzuschlagen.</translation>
    </message>
    <message>
        <source>Show Ar&amp;guments</source>
        <translation>&amp;Argumente anzeigen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CompletionList</name>
    <message>
        <source>objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationBatch</name>
    <message>
        <source>Run &amp;All Configurations</source>
        <translation>&amp;Alle Konfigurationen ausführen</translation>
    </message>
    <message>
        <source>Stop All Con&amp;figurations</source>
        <translation>Alle Konfigurationen stoppen (&amp;Y)</translation>
    </message>
    <message>
        <source>Not all was worked out.</source>
        <translation>Nicht alles wurde berechnet.</translation>
    </message>
    <message>
        <source>%1 of %2 configurations done</source>
        <translation>%1 von %2 Konfigurationen fertig</translation>
    </message>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>Der Lauf wurde nicht gestartet. Beheben Sie dies unter Ausführen &gt; Solver &gt; Solver-Optionen:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConfigurationsDialog</name>
    <message>
        <source>Run Configurations</source>
        <translation>Laufkonfigurationen</translation>
    </message>
    <message>
        <source>Run configurations</source>
        <translation>Laufkonfigurationen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Data files, in the order of reading</source>
        <translation>Datendateien in Lesereihenfolge</translation>
    </message>
    <message>
        <source>The ticked files are read from top to bottom.</source>
        <translation>Die angehakten Dateien werden von oben nach unten gelesen.</translation>
    </message>
    <message>
        <source>One to a line, such as supply[Arles]=100</source>
        <translation>Eine je Zeile, etwa supply[Arles]=100</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Add file…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A scenario has the files, options and overrides of its base, and adds overrides of its own.</source>
        <translation>Ein Szenario hat die Dateien, Optionen und Überschreibungen seiner Basis und fügt eigene Überschreibungen hinzu.</translation>
    </message>
    <message>
        <source>Scenario on</source>
        <translation>Szenario auf</translation>
    </message>
    <message>
        <source>By the name of the file</source>
        <translation>Nach dem Namen der Datei</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Data files</source>
        <translation>Datendateien</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Überschreibungen</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>noun</comment>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Modell wählen</translation>
    </message>
    <message>
        <source>Choose Data Files</source>
        <translation>Datendateien wählen</translation>
    </message>
    <message>
        <source>Each configuration needs a name.</source>
        <translation>Jede Konfiguration braucht einen Namen.</translation>
    </message>
    <message>
        <source>Two configurations are named “%1”.</source>
        <translation>Zwei Konfigurationen heißen „%1“.</translation>
    </message>
    <message>
        <source>Choose a model for “%1”.</source>
        <translation>Wählen Sie ein Modell für „%1“.</translation>
    </message>
    <message>
        <source>Your “%1” is saved as “%2”.</source>
        <translation>Ihre Fassung von „%1“ ist als „%2“ gespeichert.</translation>
    </message>
    <message>
        <source>The project was changed elsewhere meanwhile, so both versions are kept.</source>
        <translation>Das Projekt wurde inzwischen an anderer Stelle geändert, daher bleiben beide Fassungen erhalten.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionDialog</name>
    <message>
        <source>New Connection</source>
        <translation>Neue Verbindung</translation>
    </message>
    <message>
        <source>Edit Connection</source>
        <translation>Verbindung bearbeiten</translation>
    </message>
    <message>
        <source>A model uses this connection as &quot;%1&quot;.</source>
        <translation>Ein Modell verwendet diese Verbindung als &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Models that use &quot;@%1&quot; must be changed to &quot;%2&quot;.</source>
        <translation>In Modellen muss &quot;@%1&quot; in &quot;%2&quot; geändert werden.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConnectionForm</name>
    <message>
        <source>CSV file</source>
        <translation>CSV-Datei</translation>
    </message>
    <message>
        <source>xBASE file</source>
        <translation>xBASE-Datei</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>SQLite-Datenbank</translation>
    </message>
    <message>
        <source>ODBC</source>
        <translation>ODBC</translation>
    </message>
    <message>
        <source>MySQL or MariaDB</source>
        <translation>MySQL oder MariaDB</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A name, if wanted</source>
        <translation>Name (optional)</translation>
    </message>
    <message>
        <source>Keeps this connection in the project, so that the model only names it.</source>
        <translation>Speichert diese Verbindung im Projekt, sodass das Modell nur ihren Namen nennt.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Merken als</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>Verbindung &amp;testen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>Choose a File</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Type a name under “Save as”. The model then names the connection, and holds no password.</source>
        <translation>Geben Sie unter „Merken als“ einen Namen ein. Das Modell nennt dann die Verbindung und enthält kein Passwort.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>Say which database it is.</source>
        <translation>Geben Sie die Datenbank an.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Console</name>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Solver log</source>
        <translation>Solver-Protokoll</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Go to &amp;Next Problem</source>
        <translation>Zum &amp;nächsten Problem</translation>
    </message>
    <message>
        <source>Fix all</source>
        <translation>Alle beheben</translation>
    </message>
    <message>
        <source>What the model&apos;s display and printf statements write appears here.</source>
        <translation>Hier erscheint, was die display- und printf-Anweisungen des Modells ausgeben.</translation>
    </message>
    <message>
        <source>The solver&apos;s own account of a run appears here.</source>
        <translation>Hier erscheint, was der Solver selbst über einen Lauf berichtet.</translation>
    </message>
    <message>
        <source>What an earlier run printed is not kept. Run it again to see that.</source>
        <translation>Was ein früherer Lauf ausgab, wird nicht gespeichert. Führen Sie ihn dazu erneut aus.</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConstraintsPanel</name>
    <message>
        <source>Binding only</source>
        <translation>Nur bindende</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Algebra</translation>
    </message>
    <message>
        <source>Constraint &amp;Rows</source>
        <translation>Res&amp;triktionszeilen</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>Die Tabelle erscheint hier, wenn der Lauf endet.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Go back to the rows by constraint</source>
        <translation>Zurück zu den Zeilen nach Restriktion</translation>
    </message>
    <message>
        <source>Show the terms of each row in the table</source>
        <translation>Die Terme jeder Zeile in der Tabelle zeigen</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>All &amp;Rows</source>
        <translation>Alle &amp;Zeilen</translation>
    </message>
    <message>
        <source>&amp;Binding Only</source>
        <translation>&amp;Nur bindende</translation>
    </message>
    <message>
        <source>With &amp;Slack</source>
        <translation>Mit &amp;Schlupf</translation>
    </message>
    <message>
        <source>With a Shadow &amp;Price</source>
        <translation>Mit Schatten&amp;preis</translation>
    </message>
    <message>
        <source>&amp;Equalities</source>
        <translation>&amp;Gleichungen</translation>
    </message>
    <message>
        <source>&amp;Inequalities</source>
        <translation>&amp;Ungleichungen</translation>
    </message>
    <message>
        <source>Without &amp;Terms</source>
        <translation>Ohne &amp;Terme</translation>
    </message>
    <message>
        <source>A&amp;lgebra in the Table</source>
        <translation>A&amp;lgebra in der Tabelle</translation>
    </message>
    <message>
        <source>All constraints</source>
        <translation>Alle Restriktionen</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see each generated constraint here.</source>
        <translation>Führen Sie das Modell aus oder wählen Sie „Nur generieren“, um hier jede generierte Restriktion zu sehen.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any constraints.</source>
        <translation>Der Lauf endete, bevor er Restriktionen generiert hatte.</translation>
    </message>
    <message>
        <source>This problem has no constraints.</source>
        <translation>Dieses Problem hat keine Restriktionen.</translation>
    </message>
    <message>
        <source>Rows with %1  ✕</source>
        <translation>Zeilen mit %1  ✕</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Keine Zeile passt</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ConversionOffer</name>
    <message>
        <source>Convert</source>
        <translation>Umwandeln</translation>
    </message>
    <message>
        <source>This looks like a problem from a textbook or LINDO. %1 converts it to MathProg.</source>
        <translation>Dies sieht wie ein Problem aus einem Lehrbuch oder aus LINDO aus. %1 wandelt es in MathProg um.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurrentProject</name>
    <message>
        <source>%1 could not be opened, and was left as it is.</source>
        <translation>%1 konnte nicht geöffnet werden und blieb unverändert.</translation>
    </message>
    <message>
        <source>%1 could not be created.</source>
        <translation>%1 konnte nicht angelegt werden.</translation>
    </message>
    <message>
        <source>%1 was not changed.</source>
        <translation>%1 wurde nicht geändert.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CurvePicture</name>
    <message>
        <source>Chart of the optimum</source>
        <translation>Diagramm des Optimums</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::CutLesson</name>
    <message>
        <source>Gomory Cuts</source>
        <translation>Gomory-Schnitte</translation>
    </message>
    <message>
        <source>Cut from the &amp;Largest Fractional Part</source>
        <translation>Schnitt aus dem &amp;größten gebrochenen Anteil</translation>
    </message>
    <message>
        <source>Take the &amp;Deepest Cut</source>
        <translation>Den &amp;tiefsten Schnitt nehmen</translation>
    </message>
    <message>
        <source>Cut from the &amp;First Fractional Row</source>
        <translation>Schnitt aus der &amp;ersten gebrochenen Zeile</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Zielzeile &amp;oben</translation>
    </message>
    <message>
        <source>Work out each cut yourself</source>
        <translation>Jeden Schnitt selbst berechnen</translation>
    </message>
    <message>
        <source>Cuts need an integer or binary variable, and this model has none. Add the word integer to a variable&apos;s declaration to see them.</source>
        <translation>Schnitte brauchen eine ganzzahlige oder binäre Variable, und dieses Modell hat keine. Ergänzen Sie die Deklaration einer Variablen um das Wort integer, um sie zu sehen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataCommands</name>
    <message>
        <source>Insert Data &amp;Skeleton</source>
        <translation>Datengerüst &amp;einfügen</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Öffnen Sie das Modell, zu dem diese Datei gehört.</translation>
    </message>
    <message>
        <source>&amp;Paste Cells as Data…</source>
        <translation>&amp;Zellen als Daten einfügen…</translation>
    </message>
    <message>
        <source>&amp;Align Data</source>
        <translation>Daten &amp;ausrichten</translation>
    </message>
    <message>
        <source>Every set and parameter has a value or a data block.</source>
        <translation>Jede Menge und jeder Parameter hat einen Wert oder einen Datenblock.</translation>
    </message>
    <message>
        <source>Copy some cells in a spreadsheet first.</source>
        <translation>Kopieren Sie zuerst Zellen in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>It is aligned already.</source>
        <translation>Der Block ist bereits ausgerichtet.</translation>
    </message>
    <message>
        <source>Put the caret in a block of data.</source>
        <translation>Setzen Sie den Cursor in einen Datenblock.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DataOffer</name>
    <message>
        <source>Use the &amp;Offered Data File</source>
        <translation>An&amp;gebotene Datendatei verwenden</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>This model has no data, and %1 lies beside it.</source>
        <translation>Dieses Modell hat keine Daten, und daneben liegt %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DeclarationBox</name>
    <message>
        <source>Declaration</source>
        <translation>Deklaration</translation>
    </message>
    <message>
        <source>%1 (objective)</source>
        <translation>%1 (Zielfunktion)</translation>
    </message>
    <message>
        <source>%1 (auxiliary)</source>
        <translation>%1 (Hilfsgröße)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DialectOffer</name>
    <message>
        <source>Read as AMPL</source>
        <translation>Als AMPL lesen</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>%1 seems to be written in AMPL.</source>
        <translation>%1 scheint in AMPL geschrieben zu sein.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DialectSwitch</name>
    <message>
        <source>Read as A&amp;MPL</source>
        <translation>Als A&amp;MPL lesen</translation>
    </message>
    <message>
        <source>%1 loads this file, and decides its dialect.</source>
        <translation>%1 lädt diese Datei und bestimmt ihren Dialekt.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DifferenceView</name>
    <message>
        <source>Compare from</source>
        <translation>Vergleich von</translation>
    </message>
    <message>
        <source>Compare to</source>
        <translation>Vergleich mit</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>Deklaration</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Lower limits</source>
        <translation>Untere Grenzen</translation>
    </message>
    <message>
        <source>Upper limits</source>
        <translation>Obere Grenzen</translation>
    </message>
    <message>
        <source>Kinds of variable</source>
        <translation>Variablenarten</translation>
    </message>
    <message>
        <source>Marginals</source>
        <translation>Dualwerte</translation>
    </message>
    <message>
        <source>Basis status</source>
        <translation>Basisstatus</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Change the data or the model and run again, to see here what differs.</source>
        <translation>Ändern Sie die Daten oder das Modell und führen Sie es erneut aus, um hier die Unterschiede zu sehen.</translation>
    </message>
    <message>
        <source>These runs are of different models. Run one model twice to see what differs, or choose a run above to compare them all the same.</source>
        <translation>Diese Läufe gehören zu verschiedenen Modellen. Führen Sie ein Modell zweimal aus, um die Unterschiede zu sehen, oder wählen Sie oben einen Lauf, um sie trotzdem zu vergleichen.</translation>
    </message>
    <message>
        <source>All differences</source>
        <translation>Alle Unterschiede</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation>Kein Unterschied passt zum Filter.</translation>
    </message>
    <message>
        <source>changed: %1</source>
        <translation>geändert: %1</translation>
    </message>
    <message>
        <source>added: %1</source>
        <translation>hinzugefügt: %1</translation>
    </message>
    <message>
        <source>removed: %1</source>
        <translation>entfernt: %1</translation>
    </message>
    <message>
        <source>To see what does, choose: %1.</source>
        <translation>Unterschiede gibt es unter: %1.</translation>
    </message>
    <message>
        <source>The coefficients differ.</source>
        <translation>Die Koeffizienten unterscheiden sich.</translation>
    </message>
    <message>
        <source>One run minimizes and the other maximizes.</source>
        <translation>Ein Lauf minimiert, der andere maximiert.</translation>
    </message>
    <message>
        <source>The runs ended differently.</source>
        <translation>Die Läufe endeten verschieden.</translation>
    </message>
    <message>
        <source>The solver or its options differ.</source>
        <translation>Der Solver oder seine Optionen unterscheiden sich.</translation>
    </message>
    <message>
        <source>Nothing differs under “%1”.</source>
        <translation>Unter „%1“ unterscheidet sich nichts.</translation>
    </message>
    <message>
        <source>Nothing differs between these two runs.</source>
        <translation>Diese beiden Läufe unterscheiden sich nicht.</translation>
    </message>
    <message>
        <source>Nothing differs in what could be compared.</source>
        <translation>In dem, was sich vergleichen ließ, gibt es keinen Unterschied.</translation>
    </message>
    <message>
        <source>The runs are of different models, which are matched by their names alone.</source>
        <translation>Die Läufe gehören zu verschiedenen Modellen, die nur anhand der Namen abgeglichen werden.</translation>
    </message>
    <message>
        <source>One of the runs has no solution, so only the data are compared.</source>
        <translation>Einer der Läufe hat keine Lösung, daher werden nur die Daten verglichen.</translation>
    </message>
    <message>
        <source>This needs two LPs that the simplex method has solved.</source>
        <translation>Dafür sind zwei LPs nötig, die das Simplexverfahren gelöst hat.</translation>
    </message>
    <message>
        <source>Not compared, because their members cannot all be listed: %1.</source>
        <translation>Nicht verglichen, weil sich nicht alle Einträge aufführen lassen: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionBar</name>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Drag an index here</source>
        <translation>Index hierher ziehen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, in %2</translation>
    </message>
    <message>
        <source>Drag it to Rows, Columns, Panels or Filters, or press it for a menu</source>
        <translation>In Zeilen, Spalten, Teilbilder oder Filter ziehen oder für ein Menü drücken</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DimensionMenu</name>
    <message>
        <source>Move to &amp;Rows</source>
        <translation>In die &amp;Zeilen</translation>
    </message>
    <message>
        <source>Move to &amp;Columns</source>
        <translation>In die &amp;Spalten</translation>
    </message>
    <message>
        <source>Move to &amp;Panels</source>
        <translation>In die &amp;Teilbilder</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Nach &amp;vorn</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Nach &amp;hinten</translation>
    </message>
    <message>
        <source>Choose or &amp;Group Labels…</source>
        <translation>Bezeichnungen wählen oder &amp;gruppieren…</translation>
    </message>
    <message>
        <source>Filter: &amp;All, Added Up</source>
        <translation>Filter: &amp;alle, aufsummiert</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Beschriftung suchen…</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DiskBar</name>
    <message>
        <source>Reload from Dis&amp;k</source>
        <translation>Vom Datenträger neu &amp;laden</translation>
    </message>
    <message>
        <source>Keep My &amp;Text</source>
        <translation>Meinen &amp;Text behalten</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep my text</source>
        <translation>Meinen Text behalten</translation>
    </message>
    <message>
        <source>Save it again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>%1 could not be read again.</source>
        <translation>%1 konnte nicht erneut gelesen werden.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Ein anderes Programm hat %1 geändert.</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved. Its text is still here.</source>
        <translation>%1 wurde gelöscht oder verschoben. Der Text ist noch hier.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DisplayWindow</name>
    <message>
        <source>Displayed item</source>
        <translation>Angezeigtes Objekt</translation>
    </message>
    <message>
        <source>Display as a Grid</source>
        <translation>display-Ausgabe als Raster</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The last run executed no display statement.</source>
        <translation>Der letzte Lauf hat keine display-Anweisung ausgeführt.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DocumentStatus</name>
    <message>
        <source>Line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 mit BOM</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Documents</name>
    <message>
        <source>Open files</source>
        <translation>Geöffnete Dateien</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Not saved to a file yet</source>
        <translation>Noch in keiner Datei gespeichert</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::DualPage</name>
    <message>
        <source>Open the Dual as a New Model</source>
        <translation>Duales Problem als neues Modell öffnen</translation>
    </message>
    <message>
        <source>Show the Dual in MathProg</source>
        <translation>Duales Problem in MathProg zeigen</translation>
    </message>
    <message>
        <source>Write the Dual in Numbers</source>
        <translation>Duales Problem in Zahlen schreiben</translation>
    </message>
    <message>
        <source>Export the Dual…</source>
        <translation>Duales Problem exportieren…</translation>
    </message>
    <message>
        <source>MathProg model</source>
        <translation>MathProg-Modell</translation>
    </message>
    <message>
        <source>Open as a Model</source>
        <translation>Als Modell öffnen</translation>
    </message>
    <message>
        <source>The primal and its dual</source>
        <translation>Das primale und das duale Problem</translation>
    </message>
    <message>
        <source>The dual in MathProg</source>
        <translation>Das duale Problem in MathProg</translation>
    </message>
    <message>
        <source>Working out the dual…</source>
        <translation>Das duale Problem wird aufgestellt…</translation>
    </message>
    <message>
        <source>Complementary slackness</source>
        <translation>Komplementärer Schlupf</translation>
    </message>
    <message>
        <source>MathProg</source>
        <translation>MathProg</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Use a variable in an objective or a constraint, and the dual appears here.</source>
        <translation>Verwenden Sie eine Variable in einer Zielfunktion oder Restriktion, dann erscheint hier das duale Problem.</translation>
    </message>
    <message>
        <source>This lesson takes up to %1 rows and non-zeros together, and this model has %2. On the command line, mathprog --wdual writes a dual of any size.</source>
        <translation>Diese Lektion fasst insgesamt bis zu %1 Zeilen und Nichtnullen, und dieses Modell hat %2. Auf der Kommandozeile schreibt mathprog --wdual ein duales Problem jeder Größe.</translation>
    </message>
    <message>
        <source>Complementary slackness: at an optimum, one number of each pair is 0.</source>
        <translation>Komplementärer Schlupf: Im Optimum ist in jedem Paar eine Zahl 0.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>&amp;Editor</translation>
    </message>
    <message>
        <source>&amp;Next File</source>
        <translation>&amp;Nächste Datei</translation>
    </message>
    <message>
        <source>Pre&amp;vious File</source>
        <translation>V&amp;orherige Datei</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExportBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Progress of the export</source>
        <translation>Fortschritt des Exports</translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation>Den Export abbrechen</translation>
    </message>
    <message>
        <source>Open the export</source>
        <translation>Den Export öffnen</translation>
    </message>
    <message>
        <source>Close the export’s message</source>
        <translation>Die Meldung des Exports schließen</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>%1 could not be exported.</source>
        <translation>%1 konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was exported.</source>
        <translation>Abgebrochen. Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation>%1 wird exportiert…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>CSV-Text</translation>
    </message>
    <message>
        <source>SQLite database</source>
        <translation>SQLite-Datenbank</translation>
    </message>
    <message>
        <source>xBASE table</source>
        <translation>xBASE-Tabelle</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>JSON-Text</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>This &amp;Table as Shown…</source>
        <translation>Diese &amp;Tabelle wie angezeigt…</translation>
    </message>
    <message>
        <source>&amp;Whole Result</source>
        <translation>&amp;Ganzes Ergebnis</translation>
    </message>
    <message>
        <source>Result as &amp;Excel Workbook…</source>
        <translation>Ergebnis als &amp;Excel-Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;CSV Files…</source>
        <translation>Ergebnis als Ordner mit &amp;CSV-Dateien…</translation>
    </message>
    <message>
        <source>Result as S&amp;QLite Database…</source>
        <translation>Ergebnis als S&amp;QLite-Datenbank…</translation>
    </message>
    <message>
        <source>Result as Folder of &amp;xBASE Files…</source>
        <translation>Ergebnis als Ordner mit &amp;xBASE-Dateien…</translation>
    </message>
    <message>
        <source>Result as &amp;JSON…</source>
        <translation>Ergebnis als &amp;JSON…</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>Bericht als &amp;HTML…</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>Bericht als &amp;PDF…</translation>
    </message>
    <message>
        <source>With Sensitivity, However Lon&amp;g It Takes</source>
        <translation>Mit Sensitivität, &amp;wie lange es auch dauert</translation>
    </message>
    <message>
        <source>Results and reports have the sensitivity ranges of a large problem only when this is ticked, because those take long.</source>
        <translation>Ergebnisse und Berichte enthalten die Sensitivitätsbereiche eines großen Problems nur, wenn dies angehakt ist, denn ihre Berechnung dauert lange.</translation>
    </message>
    <message>
        <source>Files for Other &amp;Solvers</source>
        <translation>Dateien für andere &amp;Löser</translation>
    </message>
    <message>
        <source>Problem as &amp;LP…</source>
        <translation>Problem als &amp;LP…</translation>
    </message>
    <message>
        <source>CPLEX LP</source>
        <translation>CPLEX LP</translation>
    </message>
    <message>
        <source>Problem as Free &amp;MPS…</source>
        <translation>Problem als freies &amp;MPS…</translation>
    </message>
    <message>
        <source>Free MPS</source>
        <translation>Freies MPS</translation>
    </message>
    <message>
        <source>Problem as Fixe&amp;d MPS…</source>
        <translation>Problem als &amp;festes MPS…</translation>
    </message>
    <message>
        <source>Fixed MPS</source>
        <translation>Festes MPS</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;Report (-o)…</source>
        <translation>Lösungsbe&amp;richt von glpsol (-o)…</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>glpsol’s Solution &amp;File (-w)…</source>
        <translation>Lösungs&amp;datei von glpsol (-w)…</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>glpsol’s &amp;Sensitivity Report (--ranges)…</source>
        <translation>&amp;Sensitivitätsbericht von glpsol (--ranges)…</translation>
    </message>
    <message>
        <source>&amp;Open Last Export</source>
        <translation>Let&amp;zten Export öffnen</translation>
    </message>
    <message>
        <source>Ca&amp;ncel Export</source>
        <translation>Export &amp;abbrechen</translation>
    </message>
    <message>
        <source>Run the model first.</source>
        <translation>Führen Sie zuerst das Modell aus.</translation>
    </message>
    <message>
        <source>Not available: %1.</source>
        <translation>Nicht verfügbar: %1.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Ein anderer Export läuft noch.</translation>
    </message>
    <message>
        <source>No table is in view.</source>
        <translation>Es ist keine Tabelle zu sehen.</translation>
    </message>
    <message>
        <source>Open a tab that shows one, such as Solution or Constraints.</source>
        <translation>Öffnen Sie einen Tab, der eine zeigt, etwa „Lösung“ oder „Restriktionen“.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ExpressionConsole</name>
    <message>
        <source>Questions and answers</source>
        <translation>Fragen und Antworten</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Enter evaluates, Tab completes, ↑ recalls</source>
        <translation>Enter wertet aus, Tab ergänzt, ↑ holt zurück</translation>
    </message>
    <message>
        <source>Type an expression, or a command such as display, let, fix, drop or solve.</source>
        <translation>Geben Sie einen Ausdruck ein, oder einen Befehl wie display, let, fix, drop oder solve.</translation>
    </message>
    <message>
        <source>Type an expression or a display statement to see its value in the last run.</source>
        <translation>Geben Sie einen Ausdruck oder eine display-Anweisung ein, um den Wert im letzten Lauf zu sehen.</translation>
    </message>
    <message>
        <source>There is more. Narrow it down with a condition.</source>
        <translation>Es gibt noch mehr. Grenzen Sie es mit einer Bedingung ein.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>The last command is still at work. Escape stops it.</source>
        <translation>Der letzte Befehl läuft noch. Escape bricht ihn ab.</translation>
    </message>
    <message>
        <source>The script is running. Pause it with Run &gt; Pause to give it commands.</source>
        <translation>Das Skript läuft. Halten Sie es mit Ausführen &gt; Pausieren an, um ihm Befehle zu geben.</translation>
    </message>
    <message>
        <source>The values are those of the last run, which no longer matches the model.</source>
        <translation>Die Werte stammen aus dem letzten Lauf, der nicht mehr zum Modell passt.</translation>
    </message>
    <message>
        <source>Run the model first, to use its names.</source>
        <translation>Führen Sie zuerst das Modell aus, um seine Namen zu verwenden.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileCommands</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;New Model</source>
        <translation>&amp;Neues Modell</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>New &amp;Data File</source>
        <translation>Neue &amp;Datendatei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>&amp;Alle speichern</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Models and data (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;All files (*)</source>
        <translation>Modelle und Daten (*.mod *.dat *.run *.ampl *.mpproj *.model *.gmpl *.mathprog *.txt *.lp *.mps *.glp *.gz);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is open in another tab. Close that tab first, or choose another name.</source>
        <translation>%1 ist in einem anderen Tab geöffnet. Schließen Sie zuerst diesen Tab, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Another program has changed %1. Save your text in place of that version?</source>
        <translation>Ein anderes Programm hat %1 geändert. Ihren Text anstelle dieser Fassung speichern?</translation>
    </message>
    <message>
        <source>Discard your changes to %1 and read the file again?</source>
        <translation>Ihre Änderungen an %1 verwerfen und die Datei neu einlesen?</translation>
    </message>
    <message>
        <source>%1 cannot be saved as %2, which lacks the character “%3” in line %4. Save it as UTF-8?</source>
        <translation>%1 lässt sich nicht als %2 speichern, denn dort fehlt das Zeichen „%3“ aus Zeile %4. Als UTF-8 speichern?</translation>
    </message>
    <message>
        <source>%1 was not saved. Your text is still in the editor, and Save As can put it somewhere else.</source>
        <translation>%1 wurde nicht gespeichert. Ihr Text ist noch im Editor, und mit „Speichern unter“ können Sie ihn anderswo ablegen.</translation>
    </message>
    <message>
        <source>Save the changes to %1 before closing?</source>
        <translation>Die Änderungen an %1 vor dem Schließen speichern?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FileSearch</name>
    <message>
        <source>Matches replaced: %1</source>
        <translation>Ersetzte Treffer: %1</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Nur ganze Wörter</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Search the whole project</source>
        <translation>Das ganze Projekt durchsuchen</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Close the find bar</source>
        <translation>Suchleiste schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace this match</source>
        <translation>Diesen Treffer ersetzen</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Replace all matches</source>
        <translation>Alle Treffer ersetzen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Wei&amp;tersuchen</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rü&amp;ckwärts suchen</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>Find in Pro&amp;ject…</source>
        <translation>Im &amp;Projekt suchen…</translation>
    </message>
    <message>
        <source>Replace &amp;in Project…</source>
        <translation>Im Pro&amp;jekt ersetzen…</translation>
    </message>
    <message>
        <source>Find in the project, then press Enter</source>
        <translation>Im Projekt suchen, dann Enter drücken</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FolderOffer</name>
    <message>
        <source>Make the Missing Folder and Run</source>
        <translation>Fehlenden Ordner anlegen und ausführen</translation>
    </message>
    <message>
        <source>Make the folder and run</source>
        <translation>Ordner anlegen und ausführen</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>The model writes to a folder that does not exist: %1</source>
        <translation>Das Modell schreibt in einen Ordner, der nicht existiert: %1</translation>
    </message>
    <message>
        <source>The model writes to folders that do not exist: %1</source>
        <translation>Das Modell schreibt in Ordner, die nicht existieren: %1</translation>
    </message>
    <message>
        <source>The folder %1 could not be made.</source>
        <translation>Der Ordner %1 konnte nicht angelegt werden.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FormatCommands</name>
    <message>
        <source>Reopen with Encodin&amp;g</source>
        <translation>Mit &amp;Kodierung neu öffnen</translation>
    </message>
    <message>
        <source>Save &amp;with Encoding</source>
        <translation>Mit K&amp;odierung speichern</translation>
    </message>
    <message>
        <source>Save with L&amp;ine Ends</source>
        <translation>Mit Z&amp;eilenenden speichern</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8 with BOM)</source>
        <translation>Unicode (UTF-8 mit BOM)</translation>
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
        <translation>Westeuropäisch (Windows-1252)</translation>
    </message>
    <message>
        <source>Western (ISO-8859-15)</source>
        <translation>Westeuropäisch (ISO-8859-15)</translation>
    </message>
    <message>
        <source>Western (Mac Roman)</source>
        <translation>Westeuropäisch (Mac Roman)</translation>
    </message>
    <message>
        <source>Western (DOS 850)</source>
        <translation>Westeuropäisch (DOS 850)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Mitteleuropäisch (Windows-1250)</translation>
    </message>
    <message>
        <source>Central European (ISO-8859-2)</source>
        <translation>Mitteleuropäisch (ISO-8859-2)</translation>
    </message>
    <message>
        <source>Baltic (Windows-1257)</source>
        <translation>Baltisch (Windows-1257)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Kyrillisch (Windows-1251)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>Kyrillisch (KOI8-R)</translation>
    </message>
    <message>
        <source>Greek (Windows-1253)</source>
        <translation>Griechisch (Windows-1253)</translation>
    </message>
    <message>
        <source>Turkish (Windows-1254)</source>
        <translation>Türkisch (Windows-1254)</translation>
    </message>
    <message>
        <source>Arabic (Windows-1256)</source>
        <translation>Arabisch (Windows-1256)</translation>
    </message>
    <message>
        <source>Hebrew (ISO-8859-8)</source>
        <translation>Hebräisch (ISO-8859-8)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japanisch (Shift JIS)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>Chinesisch, vereinfacht (GB18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinesisch, traditionell (Big5)</translation>
    </message>
    <message>
        <source>Korean (Windows-949)</source>
        <translation>Koreanisch (Windows-949)</translation>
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
        <translation>CR (&amp;alte Macs)</translation>
    </message>
    <message>
        <source>%1 stays as it was.</source>
        <translation>%1 bleibt unverändert.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::FormatForm</name>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Punkt: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Komma: 1,5</translation>
    </message>
    <message>
        <source>Byte-order mark</source>
        <translation>Byte-Order-Mark</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Yes, for Excel</source>
        <translation>Ja, für Excel</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Detect; 0 for none</source>
        <translation>Erkennen; 0 für keine</translation>
    </message>
    <message>
        <source>Skip first rows</source>
        <translation>Oben auslassen</translation>
    </message>
    <message>
        <source>None below the header</source>
        <translation>Keine Zeile nach dem Kopf</translation>
    </message>
    <message>
        <source>Skip last rows</source>
        <translation>Unten auslassen</translation>
    </message>
    <message>
        <source>None; 1 drops a total</source>
        <translation>Keine; 1 bei Summenzeile</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>Texts such as NA,-</source>
        <translation>Texte wie NA,-</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Als Text lesen</translation>
    </message>
    <message>
        <source>Columns such as Zip</source>
        <translation>Spalten wie PLZ</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GoToField</name>
    <message>
        <source>Go to An&amp;ything…</source>
        <translation>&amp;Gehe zu…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Gehe zu &amp;Zeile…</translation>
    </message>
    <message>
        <source>Go to anything</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Go to anything… %1</source>
        <translation>Gehe zu… %1</translation>
    </message>
    <message>
        <source>Start with &gt; for commands, @ for names, ? for the reference or : for a line</source>
        <translation>Beginnen Sie mit &gt; für Befehle, @ für Namen, ? für die Referenz oder : für eine Zeile</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>No command, file or name matches.</source>
        <translation>Kein Befehl, keine Datei und kein Name passt.</translation>
    </message>
    <message>
        <source>Type a line number from 1 to %1.</source>
        <translation>Geben Sie eine Zeilennummer von 1 bis %1 ein.</translation>
    </message>
    <message>
        <source>No file is open.</source>
        <translation>Es ist keine Datei geöffnet.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalLesson</name>
    <message>
        <source>Drawing the Region</source>
        <translation>Den Bereich zeichnen</translation>
    </message>
    <message>
        <source>Place each line and find the best corner yourself</source>
        <translation>Jede Gerade selbst legen und die beste Ecke finden</translation>
    </message>
    <message>
        <source>The region can be drawn step by step for two or three variables, and this model has %1.</source>
        <translation>Der Bereich lässt sich für zwei oder drei Variablen schrittweise zeichnen, und dieses Modell hat %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GraphicalPage</name>
    <message>
        <source>Across</source>
        <translation>x-Achse</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>y-Achse</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Was das Bild zeigt</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and no constraint or objective of this model has any yet.</source>
        <translation>Das Bild braucht mindestens zwei Variablen, und noch enthält keine Restriktion oder Zielfunktion dieses Modells eine.</translation>
    </message>
    <message>
        <source>The picture needs at least two variables, and this model uses only one.</source>
        <translation>Das Bild braucht mindestens zwei Variablen, und dieses Modell verwendet nur eine.</translation>
    </message>
    <message>
        <source>The picture has room for %1 constraints, and this model has %2.</source>
        <translation>Das Bild hat Platz für %1 Restriktionen, und dieses Modell hat %2.</translation>
    </message>
    <message>
        <source>These two variables are in more than %1 constraints, which is more than the picture has room for. Choose others.</source>
        <translation>Diese beiden Variablen kommen in mehr als %1 Restriktionen vor; so viele passen nicht ins Bild. Wählen Sie andere.</translation>
    </message>
    <message>
        <source>Solving the model, to slice it through the optimum…</source>
        <translation>Das Modell wird gelöst, um einen Schnitt durch das Optimum zu legen…</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is infeasible, so it has none.</source>
        <translation>Bei mehr als drei Variablen ist das Bild ein Schnitt durch das Optimum. Dieses Modell ist unzulässig und hat daher keines.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. This model is unbounded, so it has none.</source>
        <translation>Bei mehr als drei Variablen ist das Bild ein Schnitt durch das Optimum. Dieses Modell ist unbeschränkt und hat daher keines.</translation>
    </message>
    <message>
        <source>With more than three variables, the picture is a slice through the optimum. Run the model to find it.</source>
        <translation>Bei mehr als drei Variablen ist das Bild ein Schnitt durch das Optimum. Führen Sie das Modell aus, um es zu finden.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their optimal values, so limits and prices are those of the slice alone.</source>
        <translation>Dies ist ein Schnitt: Die anderen Variablen behalten ihre optimalen Werte, daher gelten Grenzen und Preise nur für den Schnitt.</translation>
    </message>
    <message>
        <source>This is a slice: the other variables keep their values in the best solution found.</source>
        <translation>Dies ist ein Schnitt: Die anderen Variablen behalten ihre Werte aus der besten gefundenen Lösung.</translation>
    </message>
    <message>
        <source>In this slice: %1</source>
        <translation>In diesem Schnitt: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridMenu</name>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Raster</translation>
    </message>
    <message>
        <source>&amp;List</source>
        <translation>&amp;Liste</translation>
    </message>
    <message>
        <source>&amp;Pivot Table</source>
        <translation>&amp;Pivot-Tabelle</translation>
    </message>
    <message>
        <source>S&amp;wap Rows and Columns</source>
        <translation>Zeilen und Spalten &amp;tauschen</translation>
    </message>
    <message>
        <source>&amp;Totals</source>
        <translation>&amp;Summen</translation>
    </message>
    <message>
        <source>Totals over T&amp;ime</source>
        <translation>S&amp;ummen über die Zeit</translation>
    </message>
    <message>
        <source>&amp;Heat Colours</source>
        <translation>&amp;Farbskala</translation>
    </message>
    <message>
        <source>Hide &amp;Zeros</source>
        <translation>&amp;Nullen ausblenden</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung zu&amp;rücksetzen</translation>
    </message>
    <message>
        <source>&amp;Number Format</source>
        <translation>&amp;Zahlenformat</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
    </message>
    <message>
        <source>&amp;Whole Numbers</source>
        <translation>&amp;Ganze Zahlen</translation>
    </message>
    <message>
        <source>&amp;1 Decimal</source>
        <translation>&amp;1 Nachkommastelle</translation>
    </message>
    <message>
        <source>&amp;%1 Decimals</source>
        <translation>&amp;%1 Nachkommastellen</translation>
    </message>
    <message>
        <source>&amp;Percent</source>
        <translation>&amp;Prozent</translation>
    </message>
    <message>
        <source>&amp;Scientific</source>
        <translation>&amp;Wissenschaftlich</translation>
    </message>
    <message>
        <source>All &amp;Digits</source>
        <translation>Alle &amp;Stellen</translation>
    </message>
    <message>
        <source>&amp;Group Thousands</source>
        <translation>&amp;Tausender gruppieren</translation>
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
        <translation>Überschrieben</translation>
    </message>
    <message>
        <source>New in this run</source>
        <translation>Neu in diesem Lauf</translation>
    </message>
    <message>
        <source>Was %1 in the run before</source>
        <translation>Im vorigen Lauf: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::GridView</name>
    <message>
        <source>What the cells show</source>
        <translation>Was die Zellen zeigen</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Members are missing: %1.</source>
        <translation>Es fehlen Einträge: %1.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>It has no members</source>
        <translation>Keine Einträge</translation>
    </message>
    <message>
        <source>No row matches</source>
        <translation>Keine Zeile passt</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 Spalte</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 Spalten</translation>
    </message>
    <message>
        <source>zeros hidden</source>
        <translation>Nullen ausgeblendet</translation>
    </message>
    <message>
        <source>◥ %1 changed since the run before</source>
        <translation>◥ %1 seit dem vorigen Lauf geändert</translation>
    </message>
    <message>
        <source>type over a value to override it</source>
        <translation>zum Überschreiben einen Wert eintippen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HandInDialog</name>
    <message>
        <source>Hand In</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>What the solution means, and your answers to the questions</source>
        <translation>Was die Lösung bedeutet, und Ihre Antworten auf die Fragen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>The PDF has the model, its mathematics, a picture, the solution, the sensitivity and your comments. It is not sent anywhere. For automatic marking, hand in the model’s file too.</source>
        <translation>Das PDF enthält das Modell, seine Mathematik, ein Bild, die Lösung, die Sensitivität und Ihre Anmerkungen. Es wird nirgendwohin gesendet. Geben Sie für die automatische Korrektur auch die Modelldatei ab.</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF speichern…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HelpWindow</name>
    <message>
        <source>Language Reference – MathProg Studio</source>
        <translation>Sprachreferenz – MathProg Studio</translation>
    </message>
    <message>
        <source>Help on This &amp;Word</source>
        <translation>Hilfe zu diesem &amp;Wort</translation>
    </message>
    <message>
        <source>Language &amp;Reference</source>
        <translation>&amp;Sprachreferenz</translation>
    </message>
    <message>
        <source>Search the reference</source>
        <translation>Referenz durchsuchen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>No topic has these words</source>
        <translation>Kein Thema enthält diese Wörter</translation>
    </message>
    <message>
        <source>Topics found: %1</source>
        <translation>Gefundene Themen: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::HistoryView</name>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translation>Bisherige Läufe</translation>
    </message>
    <message>
        <source>★ Pin</source>
        <translation>★ Anheften</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Keep the selected run, and compare later runs with it</source>
        <translation>Den gewählten Lauf behalten und spätere Läufe mit ihm vergleichen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Put the selected run into the other tabs</source>
        <translation>Den gewählten Lauf in den anderen Reitern zeigen</translation>
    </message>
    <message>
        <source>Run all</source>
        <translation>Alle ausführen</translation>
    </message>
    <message>
        <source>Run all of the project&apos;s configurations</source>
        <translation>Alle Konfigurationen des Projekts ausführen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>&amp;Show This Run</source>
        <translation>Diesen Lauf &amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Pin This Run</source>
        <translation>Diesen Lauf an&amp;heften</translation>
    </message>
    <message>
        <source>Re&amp;name This Run…</source>
        <translation>Diesen Lauf &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Compare &amp;from This Run</source>
        <translation>&amp;Von diesem Lauf aus vergleichen</translation>
    </message>
    <message>
        <source>Compare &amp;to This Run</source>
        <translation>M&amp;it diesem Lauf vergleichen</translation>
    </message>
    <message>
        <source>&amp;Remove This Run</source>
        <translation>Diesen Lauf &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Clear All but Pinned Runs</source>
        <translation>Alle außer angehefteten &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Limit of the Results File…</source>
        <translation>&amp;Grenze der Ergebnisdatei…</translation>
    </message>
    <message>
        <source>Kept beside the project: %1 · %2 of at most %3 MB</source>
        <translation>Beim Projekt gespeichert: %1 · %2 von höchstens %3 MB</translation>
    </message>
    <message>
        <source>1 run</source>
        <translation>1 Lauf</translation>
    </message>
    <message numerus="yes">
        <source>%Ln runs</source>
        <translation>
            <numerusform>%Ln Lauf</numerusform>
            <numerusform>%Ln Läufe</numerusform>
        </translation>
    </message>
    <message>
        <source>Press Show to read it from the results file.</source>
        <translation>Drücken Sie Zeigen, um ihn aus der Ergebnisdatei zu lesen.</translation>
    </message>
    <message>
        <source>Only its objective is kept, to save memory.</source>
        <translation>Um Speicher zu sparen, wird nur sein Zielfunktionswert behalten.</translation>
    </message>
    <message>
        <source>Runs are kept only in a project.</source>
        <translation>Läufe werden nur in einem Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Choose Project &gt; New Project.</source>
        <translation>Wählen Sie Projekt &gt; Neues Projekt.</translation>
    </message>
    <message>
        <source>Limit of the Results File</source>
        <translation>Grenze der Ergebnisdatei</translation>
    </message>
    <message>
        <source>The oldest runs go when it would pass so many MB:</source>
        <translation>Die ältesten Läufe entfallen, wenn sie so viele MB überschreiten würde:</translation>
    </message>
    <message>
        <source>Rename Run</source>
        <translation>Lauf umbenennen</translation>
    </message>
    <message>
        <source>Name of run %1:</source>
        <translation>Name von Lauf %1:</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Homework</name>
    <message>
        <source>Homework</source>
        <translation>Hausaufgaben</translation>
    </message>
    <message>
        <source>&amp;Open Assignment…</source>
        <translation>Aufgabe ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Aufgabe öffnen</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Aufgaben (*.mpassign)</translation>
    </message>
    <message>
        <source>&amp;Check Assignment</source>
        <translation>Aufgabe &amp;prüfen</translation>
    </message>
    <message>
        <source>&amp;Hand In…</source>
        <translation>&amp;Abgeben…</translation>
    </message>
    <message>
        <source>&amp;New Assignment…</source>
        <translation>&amp;Neue Aufgabe…</translation>
    </message>
    <message>
        <source>&amp;Mark Submissions…</source>
        <translation>Abgaben &amp;korrigieren…</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>The assignment could not be opened.</source>
        <translation>Die Aufgabe konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>The model could not be handed in.</source>
        <translation>Das Modell konnte nicht abgegeben werden.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Hover</name>
    <message>
        <source>&amp;Explain This</source>
        <translation>&amp;Erklären</translation>
    </message>
    <message>
        <source>There is no name or problem here.</source>
        <translation>Hier steht kein Name und kein Problem.</translation>
    </message>
    <message>
        <source>Error:</source>
        <translation>Fehler:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>Hinweis:</translation>
    </message>
    <message>
        <source>&lt;b&gt;%1&lt;/b&gt;: %2</source>
        <translation>&lt;b&gt;%1&lt;/b&gt;: %2</translation>
    </message>
    <message>
        <source>F1 explains it.</source>
        <translation>F1 erklärt es.</translation>
    </message>
    <message>
        <source>In the last run</source>
        <translation>Im letzten Lauf</translation>
    </message>
    <message>
        <source>In the last run, before the latest changes</source>
        <translation>Im letzten Lauf, vor den jüngsten Änderungen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::InputForm</name>
    <message>
        <source>&amp;Fill it with the keys</source>
        <translation>Mit Schlüsseln &amp;füllen</translation>
    </message>
    <message>
        <source>What each column is read as</source>
        <translation>Als was jede Spalte gelesen wird</translation>
    </message>
    <message>
        <source>Without this, the set gets its elements elsewhere. It can then be several, as in I, J.</source>
        <translation>Andernfalls erhält die Menge ihre Elemente anderswoher. Es dürfen dann mehrere Mengen sein, etwa I, J.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Moves the selected column. The keys count from top to bottom.</source>
        <translation>Verschiebt die gewählte Spalte. Die Schlüssel zählen von oben nach unten.</translation>
    </message>
    <message>
        <source>(the cells)</source>
        <translation>(die Zellen)</translation>
    </message>
    <message>
        <source>%1 (the headings)</source>
        <translation>%1 (die Überschriften)</translation>
    </message>
    <message>
        <source>The table&apos;s columns will be listed here, to be read as keys and parameters.</source>
        <translation>Hier erscheinen die Spalten der Tabelle, um als Schlüssel und Parameter gelesen zu werden.</translation>
    </message>
    <message>
        <source>(the row&apos;s number)</source>
        <translation>(Nummer der Zeile)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::KeptRuns</name>
    <message>
        <source>The project’s runs are not being kept.</source>
        <translation>Die Läufe des Projekts werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>Earlier run</source>
        <translation>Früherer Lauf</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre wenn</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LabelDialog</name>
    <message>
        <source>Labels of %1</source>
        <translation>Bezeichnungen von %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>A parameter over this index, or a set of pairs, that gives each label its group.</source>
        <translation>Ein Parameter über diesem Index oder eine Menge von Paaren, die jeder Bezeichnung ihre Gruppe gibt.</translation>
    </message>
    <message>
        <source>Find a label…</source>
        <translation>Beschriftung suchen…</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Bezeichnungen</translation>
    </message>
    <message>
        <source>Such as E*, !E70 or 2030..2040</source>
        <translation>Etwa E*, !E70 oder 2030..2040</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Gruppieren nach</translation>
    </message>
    <message>
        <source>Tick these</source>
        <translation>Diese ankreuzen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Only the largest</source>
        <translation>Nur die größten</translation>
    </message>
    <message>
        <source>With no ticks, all are shown</source>
        <translation>Ohne Haken werden alle gezeigt</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Angekreuzt: %1</translation>
    </message>
    <message>
        <source>There are more; type above to find them.</source>
        <translation>Es gibt mehr; tippen Sie oben, um sie zu finden.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LatestTask</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LayoutLine</name>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Names and values</source>
        <translation>Namen und Werte</translation>
    </message>
    <message>
        <source>Headings and row labels that are no part of the matrix, with commas between them.</source>
        <translation>Überschriften und Zeilenbeschriftungen, die nicht zur Matrix gehören, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Key columns</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Header rows</source>
        <translation>Kopfzeilen</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonSource</name>
    <message>
        <source>Open a model, and the lessons will work on it.</source>
        <translation>Öffnen Sie ein Modell, dann arbeiten die Lektionen damit.</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Das Modell wird gelesen…</translation>
    </message>
    <message>
        <source>This is the last version without a mistake. %1</source>
        <translation>Dies ist die letzte fehlerfreie Fassung. %1</translation>
    </message>
    <message>
        <source>The lesson starts once this is mended. %1</source>
        <translation>Die Lektion beginnt, sobald dies behoben ist. %1</translation>
    </message>
    <message>
        <source>The model’s file is too long for this lesson. Move its data to a data file.</source>
        <translation>Die Modelldatei ist zu lang für diese Lektion. Verschieben Sie ihre Daten in eine Datendatei.</translation>
    </message>
    <message>
        <source>This lesson needs a MathProg model, and this file holds only a matrix.</source>
        <translation>Diese Lektion braucht ein MathProg-Modell, und diese Datei enthält nur eine Matrix.</translation>
    </message>
    <message>
        <source>This is the last solve of the last run. Run the script to see your changes.</source>
        <translation>Dies ist die letzte Lösung des letzten Laufs. Führen Sie das Skript aus, um Ihre Änderungen zu sehen.</translation>
    </message>
    <message>
        <source>Only a run executes a script’s commands. Run it, and the lesson will use its last solve.</source>
        <translation>Nur ein Lauf führt die Befehle eines Skripts aus. Führen Sie es aus, dann verwendet die Lektion seine letzte Lösung.</translation>
    </message>
    <message>
        <source>This is the last run. The model reads a database, so run it to see your changes.</source>
        <translation>Dies ist der letzte Lauf. Das Modell liest eine Datenbank; führen Sie es aus, um Ihre Änderungen zu sehen.</translation>
    </message>
    <message>
        <source>This model reads a database. Run it, and the lesson will use that run.</source>
        <translation>Dieses Modell liest eine Datenbank. Führen Sie es aus, dann verwendet die Lektion diesen Lauf.</translation>
    </message>
    <message>
        <source>This is the last run. The model is large, so run it to see your changes.</source>
        <translation>Dies ist der letzte Lauf. Das Modell ist groß; führen Sie es aus, um Ihre Änderungen zu sehen.</translation>
    </message>
    <message>
        <source>This model is too large to follow as you type. Run it, and the lesson will use that run.</source>
        <translation>Dieses Modell ist zu groß, um ihm beim Tippen zu folgen. Führen Sie es aus, dann verwendet die Lektion diesen Lauf.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LessonTab</name>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Export the lesson</source>
        <translation>Die Lektion exportieren</translation>
    </message>
    <message>
        <source>E&amp;xport Lesson</source>
        <translation>Lektion e&amp;xportieren</translation>
    </message>
    <message>
        <source>&amp;SVG Drawing…</source>
        <translation>&amp;SVG-Zeichnung…</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>&amp;PNG Picture…</source>
        <translation>&amp;PNG-Bild…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>P&amp;DF Document…</source>
        <translation>P&amp;DF-Dokument…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>This lesson shows nothing yet.</source>
        <translation>Diese Lektion zeigt noch nichts.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some of the files from %1 to %2 exist already. Replace them?</source>
        <translation>Einige der Dateien von %1 bis %2 gibt es bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>Mathematics</source>
        <translation>Mathematik</translation>
    </message>
    <message>
        <source>The Graphical Method</source>
        <translation>Grafische Lösung</translation>
    </message>
    <message>
        <source>Drawing the Region</source>
        <translation>Den Bereich zeichnen</translation>
    </message>
    <message>
        <source>Simplex, Step by Step</source>
        <translation>Simplex schrittweise</translation>
    </message>
    <message>
        <source>Branch and Bound</source>
        <translation>Branch-and-Bound</translation>
    </message>
    <message>
        <source>Gomory Cuts</source>
        <translation>Gomory-Schnitte</translation>
    </message>
    <message>
        <source>The Dual</source>
        <translation>Duales Problem</translation>
    </message>
    <message>
        <source>Parametric Analysis</source>
        <translation>Parametrische Analyse</translation>
    </message>
    <message>
        <source>Transport and Networks</source>
        <translation>Transport und Netze</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineCard</name>
    <message>
        <source>The selected row or variable</source>
        <translation>Die gewählte Zeile oder Variable</translation>
    </message>
    <message>
        <source>It was added to make %1 linear.</source>
        <translation>Sie wurde hinzugefügt, um %1 zu linearisieren.</translation>
    </message>
    <message>
        <source>(no bounds)</source>
        <translation>(keine Schranken)</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>It is in no row.</source>
        <translation>Sie kommt in keiner Zeile vor.</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>It is in %1: %2</source>
        <translation>Sie kommt in %1 vor: %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::LineControls</name>
    <message>
        <source>Put Back</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Line to move</source>
        <translation>Zu verschiebende Gerade</translation>
    </message>
    <message>
        <source>Position of the line</source>
        <translation>Lage der Geraden</translation>
    </message>
    <message>
        <source>Puts every line back where the model has it</source>
        <translation>Setzt jede Gerade dorthin zurück, wo sie im Modell liegt</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Lists the corners with the objective&apos;s value at each</source>
        <translation>Listet die Ecken mit ihrem Zielfunktionswert auf</translation>
    </message>
    <message>
        <source>Turns the objective, as other costs would</source>
        <translation>Dreht die Zielfunktion, wie es andere Koeffizienten täten</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>P&amp;icture</source>
        <translation>&amp;Bild</translation>
    </message>
    <message>
        <source>Choose the &amp;Next Line</source>
        <translation>&amp;Nächste Gerade wählen</translation>
    </message>
    <message>
        <source>&amp;Raise the Line’s Value</source>
        <translation>Wert der Geraden &amp;erhöhen</translation>
    </message>
    <message>
        <source>&amp;Lower the Line’s Value</source>
        <translation>Wert der Geraden &amp;senken</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Anticlockwise</source>
        <translation>Zielfunktion gegen den &amp;Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Turn the Objective &amp;Clockwise</source>
        <translation>Zielfunktion &amp;im Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Put the Lines &amp;Back</source>
        <translation>Geraden &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show the &amp;Whole Region</source>
        <translation>&amp;Ganzen Bereich zeigen</translation>
    </message>
    <message>
        <source>&amp;Table of Corners</source>
        <translation>&amp;Tabelle der Ecken</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MainWindow</name>
    <message>
        <source>Click a file in the tree, or start with File &gt; New Model.</source>
        <translation>Klicken Sie auf eine Datei im Baum, oder beginnen Sie mit Datei &gt; Neues Modell.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;About MathProg Studio</source>
        <translation>Über &amp;MathProg Studio</translation>
    </message>
    <message>
        <source>About MathProg Studio</source>
        <translation>Über MathProg Studio</translation>
    </message>
    <message>
        <source>MathProg Studio %1

A workbench for GNU MathProg models, which it solves with GLPK.
It is free software under the GNU General Public License, version 3 or later.</source>
        <translation>MathProg Studio %1

Eine Arbeitsumgebung für Modelle in GNU MathProg, die sie mit GLPK löst.
Sie ist freie Software unter der GNU General Public License, Version 3 oder neuer.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MarkingWindow</name>
    <message>
        <source>Marking</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Marked %1 of %2…</source>
        <translation>%1 von %2 korrigiert…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Abgaben</translation>
    </message>
    <message>
        <source>A folder or a zip file</source>
        <translation>Ein Ordner oder eine Zip-Datei</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Zip File…</source>
        <translation>Zip-Datei…</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>Zip-Dateien (*.zip)</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Musterlösung</translation>
    </message>
    <message>
        <source>The correct model</source>
        <translation>Das richtige Modell</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Models (*.mod *.lp *.mps)</source>
        <translation>Modelle (*.mod *.lp *.mps)</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Only if numbers differ for each student</source>
        <translation>Nur bei Zahlen, die je Person verschieden sind</translation>
    </message>
    <message>
        <source>Assignments (*.mpassign)</source>
        <translation>Aufgaben (*.mpassign)</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>Those beside the key</source>
        <translation>Die neben der Musterlösung</translation>
    </message>
    <message>
        <source>Data files (*.dat)</source>
        <translation>Datendateien (*.dat)</translation>
    </message>
    <message>
        <source>Marking was stopped.</source>
        <translation>Die Korrektur wurde gestoppt.</translation>
    </message>
    <message>
        <source>Verdicts and mistakes</source>
        <translation>Urteile und Fehler</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Choose the submissions and the key, and press Mark. Each model is judged by its meaning, whatever its names, order or scaling. A download from Moodle or Canvas works as it is.</source>
        <translation>Wählen Sie die Abgaben und die Musterlösung und drücken Sie „Korrigieren“. Jedes Modell wird nach seiner Bedeutung beurteilt, unabhängig von Namen, Reihenfolge und Skalierung. Ein Download aus Moodle oder Canvas geht unverändert.</translation>
    </message>
    <message>
        <source>Open a Copy</source>
        <translation>Kopie öffnen</translation>
    </message>
    <message>
        <source>For equivalent, same optimum, different, and does not run</source>
        <translation>Für äquivalent, gleiches Optimum, abweichend und läuft nicht</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Save Gradebook…</source>
        <translation>Notenliste speichern…</translation>
    </message>
    <message>
        <source>Save Feedback…</source>
        <translation>Rückmeldungen speichern…</translation>
    </message>
    <message>
        <source>Save Table…</source>
        <translation>Tabelle speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Choose the submissions and the key first.</source>
        <translation>Wählen Sie zuerst die Abgaben und die Musterlösung.</translation>
    </message>
    <message>
        <source>The key has changes. Save it first.</source>
        <translation>Die Musterlösung hat Änderungen. Speichern Sie zuerst.</translation>
    </message>
    <message>
        <source>Reading the submissions…</source>
        <translation>Die Abgaben werden gelesen…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All submissions</source>
        <translation>Alle Abgaben</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Equivalent to the key: %1 of %2. Data: %3.</source>
        <translation>Äquivalent zur Musterlösung: %1 von %2. Daten: %3.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>CSV-Text</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MathematicsPage</name>
    <message>
        <source>Export as &amp;LaTeX…</source>
        <translation>Als &amp;LaTeX exportieren…</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Als LaTeX kopieren</translation>
    </message>
    <message>
        <source>The model as mathematics</source>
        <translation>Das Modell in mathematischer Schreibweise</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Das Modell wird gelesen…</translation>
    </message>
    <message>
        <source>Declare a set, a parameter or a variable, and it appears here as mathematics.</source>
        <translation>Deklarieren Sie eine Menge, einen Parameter oder eine Variable, dann erscheint dies hier in mathematischer Schreibweise.</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <translation>LaTeX-Dokument</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MatrixPanel</name>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Matri&amp;x</source>
        <translation>Matri&amp;x</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabelle</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Bild</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Matrix</source>
        <translation>&amp;Ganze Matrix einpassen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>A matrix needs variables and constraints, and this run has generated none.</source>
        <translation>Eine Matrix braucht Variablen und Restriktionen, und dieser Lauf hat keine generiert.</translation>
    </message>
    <message>
        <source>Run the model, or choose Generate only, to see its coefficients here.</source>
        <translation>Führen Sie das Modell aus oder wählen Sie „Nur generieren“, um hier seine Koeffizienten zu sehen.</translation>
    </message>
    <message>
        <source>%1 × %2 · %3 non-zeros</source>
        <translation>%1 × %2 · %3 Nichtnullen</translation>
    </message>
    <message>
        <source>Rows × columns. %1% of the cells are filled.</source>
        <translation>Zeilen × Spalten. %1 % der Zellen sind besetzt.</translation>
    </message>
    <message>
        <source>Point at an entry to read it. The wheel zooms, and dragging moves.</source>
        <translation>Zeigen Sie auf einen Eintrag, um ihn zu lesen. Das Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>%1 has no term in %2</source>
        <translation>%1 hat keinen Term mit %2</translation>
    </message>
    <message>
        <source>%1 has %2 × %3</source>
        <translation>%1 enthält %2 × %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MatrixPicture</name>
    <message>
        <source>Picture of the matrix</source>
        <translation>Bild der Matrix</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodLesson</name>
    <message>
        <source>The Hungarian Method</source>
        <translation>Die Ungarische Methode</translation>
    </message>
    <message>
        <source>Shortest Path</source>
        <translation>Kürzester Weg</translation>
    </message>
    <message>
        <source>Maximum Flow</source>
        <translation>Maximaler Fluss</translation>
    </message>
    <message>
        <source>Critical Path</source>
        <translation>Kritischer Pfad</translation>
    </message>
    <message>
        <source>Transportation</source>
        <translation>Transportproblem</translation>
    </message>
    <message>
        <source>&amp;North-West Corner</source>
        <translation>&amp;Nordwestecke</translation>
    </message>
    <message>
        <source>&amp;Least Cost</source>
        <translation>M&amp;atrixminimum</translation>
    </message>
    <message>
        <source>&amp;Vogel&apos;s Method</source>
        <translation>&amp;Vogelsche Methode</translation>
    </message>
    <message>
        <source>Make each choice yourself</source>
        <translation>Jede Wahl selbst treffen</translation>
    </message>
    <message>
        <source>The model suits another lesson: %1.</source>
        <translation>Das Modell passt zu einer anderen Lektion: %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::MethodView</name>
    <message>
        <source>Table or network of this step</source>
        <translation>Tabelle oder Netzwerk dieses Schritts</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Navigation</name>
    <message>
        <source>Go to &amp;Declaration</source>
        <translation>Zur &amp;Deklaration</translation>
    </message>
    <message>
        <source>Find &amp;Uses</source>
        <translation>Ver&amp;wendungen suchen</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>Go Bac&amp;k</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Put the caret on a name that the model declares.</source>
        <translation>Setzen Sie den Cursor auf einen Namen, den das Modell deklariert.</translation>
    </message>
    <message>
        <source>Open the model that this file belongs to.</source>
        <translation>Öffnen Sie das Modell, zu dem diese Datei gehört.</translation>
    </message>
    <message>
        <source>Nothing was renamed, because a file has changed meanwhile.</source>
        <translation>Nichts wurde umbenannt, weil sich inzwischen eine Datei geändert hat.</translation>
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
        <translation>Solver-Wettlauf</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Simplex</source>
        <translation>Simplex</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Innere Punkte</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Zeitlimit in Sekunden</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Memory limit in MB</source>
        <translation>Speicherlimit in MB</translation>
    </message>
    <message>
        <source>half of the memory</source>
        <translation>halber Speicher</translation>
    </message>
    <message>
        <source>Accepted relative gap</source>
        <translation>Erlaubte relative Lücke</translation>
    </message>
    <message>
        <source>0, or such as 0.01 for 1 %</source>
        <translation>0 oder z. B. 0.01 für 1 %</translation>
    </message>
    <message>
        <source>Treat integer variables as continuous</source>
        <translation>Ganzzahlige Variablen als stetig behandeln</translation>
    </message>
    <message>
        <source>Scale rows and columns</source>
        <translation>Zeilen und Spalten skalieren</translation>
    </message>
    <message>
        <source>Check each answer, and repair one that fails</source>
        <translation>Jede Antwort prüfen und fehlerhafte reparieren</translation>
    </message>
    <message>
        <source>Feasibility tolerance</source>
        <translation>Zulässigkeitstoleranz</translation>
    </message>
    <message>
        <source>Optimality tolerance</source>
        <translation>Optimalitätstoleranz</translation>
    </message>
    <message>
        <source>Integer tolerance</source>
        <translation>Ganzzahltoleranz</translation>
    </message>
    <message>
        <source>the solver&apos;s own</source>
        <translation>die des Solvers</translation>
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
        <translation>Startbasis</translation>
    </message>
    <message>
        <source>All slacks</source>
        <translation>Nur Schlupfvariablen</translation>
    </message>
    <message>
        <source>Advanced</source>
        <comment>basis</comment>
        <translation>Fortgeschritten</translation>
    </message>
    <message>
        <source>Bixby&apos;s</source>
        <translation>Nach Bixby</translation>
    </message>
    <message>
        <source>Ratio test</source>
        <translation>Quotiententest</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Lehrbuch</translation>
    </message>
    <message>
        <source>Harris</source>
        <translation>Harris</translation>
    </message>
    <message>
        <source>Long step</source>
        <translation>Langer Schritt</translation>
    </message>
    <message>
        <source>Presolve</source>
        <translation>Presolve</translation>
    </message>
    <message>
        <source>Steepest-edge pricing</source>
        <translation>Steepest-Edge-Pricing</translation>
    </message>
    <message>
        <source>Solve in exact fractions</source>
        <translation>Mit exakten Brüchen lösen</translation>
    </message>
    <message>
        <source>Check the last basis in exact fractions</source>
        <translation>Letzte Basis mit exakten Brüchen prüfen</translation>
    </message>
    <message>
        <source>Branch on</source>
        <translation>Verzweigung</translation>
    </message>
    <message>
        <source>First variable</source>
        <translation>Erste Variable</translation>
    </message>
    <message>
        <source>Last variable</source>
        <translation>Letzte Variable</translation>
    </message>
    <message>
        <source>Most fractional</source>
        <translation>Am stärksten gebrochen</translation>
    </message>
    <message>
        <source>Driebeck and Tomlin&apos;s choice</source>
        <translation>Nach Driebeck und Tomlin</translation>
    </message>
    <message>
        <source>Pseudocosts</source>
        <translation>Pseudokosten</translation>
    </message>
    <message>
        <source>Next node</source>
        <translation>Nächster Knoten</translation>
    </message>
    <message>
        <source>Depth first</source>
        <translation>Tiefensuche</translation>
    </message>
    <message>
        <source>Breadth first</source>
        <translation>Breitensuche</translation>
    </message>
    <message>
        <source>Best projection</source>
        <translation>Beste Projektion</translation>
    </message>
    <message>
        <source>Best bound</source>
        <translation>Beste Schranke</translation>
    </message>
    <message>
        <source>Proximity search in seconds</source>
        <translation>Proximity-Suche in Sekunden</translation>
    </message>
    <message>
        <source>Feasibility pump</source>
        <translation>Feasibility Pump</translation>
    </message>
    <message>
        <source>Gomory cuts</source>
        <translation>Gomory-Schnitte</translation>
    </message>
    <message>
        <source>Mixed-integer rounding cuts</source>
        <translation>MIR-Schnitte (Runden)</translation>
    </message>
    <message>
        <source>Cover cuts</source>
        <translation>Cover-Schnitte</translation>
    </message>
    <message>
        <source>Clique cuts</source>
        <translation>Cliquen-Schnitte</translation>
    </message>
    <message>
        <source>Basis factorization</source>
        <translation>Basisfaktorisierung</translation>
    </message>
    <message>
        <source>Plain LU</source>
        <translation>Einfache LU-Zerlegung</translation>
    </message>
    <message>
        <source>Block triangular</source>
        <translation>Blockdreiecksform</translation>
    </message>
    <message>
        <source>Its update</source>
        <translation>Deren Aktualisierung</translation>
    </message>
    <message>
        <source>Forrest and Tomlin</source>
        <translation>Forrest und Tomlin</translation>
    </message>
    <message>
        <source>Bartels and Golub</source>
        <translation>Bartels und Golub</translation>
    </message>
    <message>
        <source>Givens rotations</source>
        <translation>Givens-Rotationen</translation>
    </message>
    <message>
        <source>Interior-point ordering</source>
        <translation>Anordnung für Innere Punkte</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natürlich</translation>
    </message>
    <message>
        <source>Presolve integer problems</source>
        <translation>Presolve für ganzzahlige Probleme</translation>
    </message>
    <message>
        <source>Replace integers by binaries in that presolver</source>
        <translation>Dabei ganzzahlige durch binäre Variablen ersetzen</translation>
    </message>
    <message>
        <source>Options for CBC and HiGHS</source>
        <translation>Optionen für CBC und HiGHS</translation>
    </message>
    <message>
        <source>such as threads=2 cbc.cuts=off</source>
        <translation>etwa threads=2 cbc.cuts=off</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>Ganzzahlig</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Seed of random numbers</source>
        <translation>Seed der Zufallszahlen</translation>
    </message>
    <message>
        <source>On the command line: %1</source>
        <translation>Auf der Kommandozeile: %1</translation>
    </message>
    <message>
        <source>The seed must be a whole number.</source>
        <translation>Der Seed muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>%1 Restore Defaults removes it.</source>
        <translation>%1 „Voreinstellungen“ entfernt dies.</translation>
    </message>
    <message>
        <source>Solver Options</source>
        <translation>Solver-Optionen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Outline</name>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>&amp;Gliederung</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputForm</name>
    <message>
        <source>Leave out &amp;zeros</source>
        <translation>&amp;Nullen weglassen</translation>
    </message>
    <message>
        <source>Results to write</source>
        <translation>Zu schreibende Ergebnisse</translation>
    </message>
    <message>
        <source>Columns to write</source>
        <translation>Zu schreibende Spalten</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>A matrix takes one result that has an index.</source>
        <translation>Eine Matrix nimmt ein Ergebnis mit Index auf.</translation>
    </message>
    <message>
        <source>activity</source>
        <translation>linke Seite</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>reduced cost</source>
        <translation>reduzierte Kosten</translation>
    </message>
    <message>
        <source>shadow price</source>
        <translation>Schattenpreis</translation>
    </message>
    <message>
        <source>Writes only the rows in which a ticked variable is not zero.</source>
        <translation>Schreibt nur die Zeilen, in denen eine angehakte Variable nicht null ist.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>The model declares nothing yet.</source>
        <translation>Das Modell deklariert noch nichts.</translation>
    </message>
    <message>
        <source>What you tick on the left becomes a column here.</source>
        <translation>Was Sie links anhaken, wird hier zu einer Spalte.</translation>
    </message>
    <message>
        <source>It has other indexes, so it needs a table of its own.</source>
        <translation>Dies hat andere Indizes und braucht daher eine eigene Tabelle.</translation>
    </message>
    <message>
        <source>As a list</source>
        <translation>Als Liste</translation>
    </message>
    <message>
        <source>As a matrix, with %1 across the top</source>
        <translation>Als Matrix, mit %1 in der Kopfzeile</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OutputPanel</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Go to the display statement</source>
        <translation>Zur display-Anweisung</translation>
    </message>
    <message>
        <source>Go to the statement of the display block at the caret (Enter)</source>
        <translation>Zur Anweisung des display-Blocks am Cursor gehen (Enter)</translation>
    </message>
    <message>
        <source>Show the display block at the caret as a grid</source>
        <translation>Den display-Block am Cursor als Raster zeigen</translation>
    </message>
    <message>
        <source>Printed Output</source>
        <translation>Textausgabe</translation>
    </message>
    <message>
        <source>&amp;Find in Output…</source>
        <translation>In der Ausgabe &amp;suchen…</translation>
    </message>
    <message>
        <source>Go to Display &amp;Statement</source>
        <translation>Zur display-&amp;Anweisung</translation>
    </message>
    <message>
        <source>Display Block as a &amp;Grid</source>
        <translation>display-Block als &amp;Raster</translation>
    </message>
    <message>
        <source>Files &amp;Written by the Run</source>
        <translation>Vom Lauf geschriebene &amp;Dateien</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::OverrideRow</name>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Value and Range…</source>
        <translation>&amp;Wert und Bereich…</translation>
    </message>
    <message>
        <source>&amp;Sweep…</source>
        <translation>&amp;Parameterstudie…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Slider of %1</source>
        <translation>Regler für %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>Remove the override of %1</source>
        <translation>Die Überschreibung von %1 entfernen</translation>
    </message>
    <message>
        <source>Its values replace earlier ones</source>
        <translation>Ihre Werte ersetzen frühere</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Abgeschaltet</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>war %1</translation>
    </message>
    <message>
        <source>A slider needs a number.</source>
        <translation>Ein Regler braucht eine Zahl.</translation>
    </message>
    <message>
        <source>From %1 to %2 in steps of %3</source>
        <translation>Von %1 bis %2 in Schritten von %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ParametricLesson</name>
    <message>
        <source>Parametric Analysis</source>
        <translation>Parametrische Analyse</translation>
    </message>
    <message>
        <source>Number to vary</source>
        <translation>Zu variierende Zahl</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Zielzeile &amp;oben</translation>
    </message>
    <message>
        <source>Find each breakpoint yourself</source>
        <translation>Jede Knickstelle selbst finden</translation>
    </message>
    <message>
        <source>Cost of %1</source>
        <translation>Koeffizient von %1</translation>
    </message>
    <message>
        <source>Limit of %1</source>
        <translation>Grenze von %1</translation>
    </message>
    <message>
        <source>Bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>Parameter %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Passwords</name>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>&amp;Keep it in the system keychain</source>
        <translation>Im &amp;Schlüsselbund des Systems speichern</translation>
    </message>
    <message>
        <source>The password for “%1” was refused. Try again:</source>
        <translation>Das Passwort für „%1“ wurde abgelehnt. Versuchen Sie es erneut:</translation>
    </message>
    <message>
        <source>The connection “%1” needs a password:</source>
        <translation>Die Verbindung „%1“ braucht ein Passwort:</translation>
    </message>
    <message>
        <source>The system keychain did not take the password, so it lasts until you quit.</source>
        <translation>Der Schlüsselbund des Systems hat das Passwort nicht angenommen; es gilt daher nur, bis Sie das Programm beenden.</translation>
    </message>
    <message>
        <source>It may be locked, or no keychain service may be running. It said: %1</source>
        <translation>Vielleicht ist er gesperrt, oder es läuft kein Schlüsselbunddienst. Die Meldung lautete: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PastRuns</name>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln Überschreibung</numerusform>
            <numerusform>%Ln Überschreibungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Seed: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Lösung %1</translation>
    </message>
    <message>
        <source>Priority %1: %2</source>
        <translation>Priorität %1: %2</translation>
    </message>
    <message>
        <source>Solve %1</source>
        <translation>Lösungslauf %1</translation>
    </message>
    <message>
        <source>Solve %1: %2</source>
        <translation>Lösungslauf %1: %2</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Gespeichert</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PasteDialog</name>
    <message>
        <source>Paste as Data</source>
        <translation>Als Daten einfügen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Values for</source>
        <translation>Werte für</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PauseBar</name>
    <message>
        <source>Con&amp;tinue</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>Nächster Sch&amp;ritt</translation>
    </message>
    <message>
        <source>St&amp;ep Into</source>
        <translation>H&amp;ineinspringen</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>&amp;Pausieren</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Step over</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Step into</source>
        <translation>Hinein</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Paused at %1, line %2</source>
        <translation>Pausiert bei %1, Zeile %2</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PermissionBar</name>
    <message>
        <source>Allow the Model&apos;s Request</source>
        <translation>Anfrage des Modells erlauben</translation>
    </message>
    <message>
        <source>Always Allow It for This Model</source>
        <translation>Für dieses Modell immer erlauben</translation>
    </message>
    <message>
        <source>Refuse the Model&apos;s Request</source>
        <translation>Anfrage des Modells ablehnen</translation>
    </message>
    <message>
        <source>Forget This Model&apos;s Permissions</source>
        <translation>Berechtigungen dieses Modells vergessen</translation>
    </message>
    <message>
        <source>Allow until I quit</source>
        <translation>Bis zum Beenden erlauben</translation>
    </message>
    <message>
        <source>Always allow</source>
        <translation>Immer erlauben</translation>
    </message>
    <message>
        <source>This model may do so until you choose Run &gt; Forget This Model&apos;s Permissions.</source>
        <translation>Dieses Modell darf das, bis Sie Ausführen &gt; Berechtigungen dieses Modells vergessen wählen.</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>The run ends here with an error.</source>
        <translation>Der Lauf endet hier mit einem Fehler.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, a file that may configure your programs.</source>
        <translation>Der Lauf wartet: %1 will „%2“ schreiben, eine Datei, die Ihre Programme konfigurieren kann.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to write “%2”, outside its own folder. Allow it to write files in “%3”?</source>
        <translation>Der Lauf wartet: %1 will „%2“ schreiben, außerhalb des eigenen Ordners. Darf das Modell Dateien in „%3“ schreiben?</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to open the database “%2”, outside its own folder. It could change it.</source>
        <translation>Der Lauf wartet: %1 will die Datenbank „%2“ außerhalb des eigenen Ordners öffnen. Das Modell könnte sie ändern.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to connect to “%2”. It could do there all that you can.</source>
        <translation>Der Lauf wartet: %1 will sich mit „%2“ verbinden. Das Modell könnte dort alles tun, was Sie können.</translation>
    </message>
    <message>
        <source>The run is waiting: %1 wants to use “%2”, which could run a program or change any of your files. Allow it only if you trust the model.</source>
        <translation>Der Lauf wartet: %1 will „%2“ verwenden; das könnte ein Programm starten oder jede Ihrer Dateien ändern. Erlauben Sie es nur, wenn Sie dem Modell vertrauen.</translation>
    </message>
    <message>
        <source>The file exists, and would be changed.</source>
        <translation>Die Datei existiert bereits und würde verändert.</translation>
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
        <translation>Dauer jeder Phase</translation>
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
        <translation>Bild</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Diagramm: %1</translation>
    </message>
    <message>
        <source>The arrow keys move it, + and − zoom, and Home shows all of it.</source>
        <translation>Die Pfeiltasten verschieben, + und − zoomen, und Pos1 zeigt alles.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PreferencesDialog</name>
    <message>
        <source>Preference&amp;s…</source>
        <translation>Ei&amp;nstellungen…</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>HiGHS program</source>
        <translation>HiGHS-Programm</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>This translation is machine-made.</source>
        <translation>Diese Übersetzung ist maschinell erstellt.</translation>
    </message>
    <message>
        <source>The language changes when you next start the program.</source>
        <translation>Die Sprache wechselt beim nächsten Start des Programms.</translation>
    </message>
    <message>
        <source>The built-in HiGHS</source>
        <translation>Das mitgelieferte HiGHS</translation>
    </message>
    <message>
        <source>The one on the search path</source>
        <translation>Das aus dem Suchpfad</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose the HiGHS Program</source>
        <translation>HiGHS-Programm wählen</translation>
    </message>
    <message>
        <source>Runs use the HiGHS that comes with MathProg Studio.</source>
        <translation>Läufe verwenden das mit MathProg Studio gelieferte HiGHS.</translation>
    </message>
    <message>
        <source>Runs with HiGHS use %1.</source>
        <translation>Läufe mit HiGHS verwenden %1.</translation>
    </message>
    <message>
        <source>There is no highs on the search path. GLPK works without it.</source>
        <translation>Im Suchpfad gibt es kein highs. GLPK funktioniert auch ohne.</translation>
    </message>
    <message>
        <source>There is no program at that path.</source>
        <translation>Unter diesem Pfad gibt es kein Programm.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Presentation</name>
    <message>
        <source>Present&amp;ation Mode</source>
        <translation>&amp;Präsentationsmodus</translation>
    </message>
    <message>
        <source>Present a Lesson Alone</source>
        <translation>Lektion allein präsentieren</translation>
    </message>
    <message>
        <source>Show the Model</source>
        <translation>Modell zeigen</translation>
    </message>
    <message>
        <source>End presentation (Esc)</source>
        <translation>Präsentation beenden (Esc)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::PrintCommands</name>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Printing page %1…</source>
        <translation>Seite %1 wird gedruckt…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>D&amp;rucken…</translation>
    </message>
    <message>
        <source>Print to PD&amp;F…</source>
        <translation>Als &amp;PDF drucken…</translation>
    </message>
    <message>
        <source>%1 was not printed.</source>
        <translation>%1 wurde nicht gedruckt.</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen.</translation>
    </message>
    <message>
        <source>Print to PDF</source>
        <translation>Als PDF drucken</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>The pages could not be written to the folder for temporary files.</source>
        <translation>Die Seiten konnten nicht in den Ordner für temporäre Dateien geschrieben werden.</translation>
    </message>
    <message>
        <source>The folder for temporary files cannot be used: %1</source>
        <translation>Der Ordner für temporäre Dateien ist nicht nutzbar: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProblemList</name>
    <message>
        <source>&amp;Fix Problem</source>
        <translation>&amp;Problem beheben</translation>
    </message>
    <message>
        <source>No problem in view has a fix.</source>
        <translation>Für kein sichtbares Problem gibt es eine Korrektur.</translation>
    </message>
    <message>
        <source>convert the whole text to MathProg</source>
        <translation>den ganzen Text in MathProg umwandeln</translation>
    </message>
    <message>
        <source>replace the statement with these lines</source>
        <translation>die Anweisung durch diese Zeilen ersetzen</translation>
    </message>
    <message>
        <source>insert &apos;%1&apos;</source>
        <translation>&apos;%1&apos; einfügen</translation>
    </message>
    <message>
        <source>remove &apos;%1&apos;</source>
        <translation>&apos;%1&apos; entfernen</translation>
    </message>
    <message>
        <source>replace with &apos;%1&apos;</source>
        <translation>durch &apos;%1&apos; ersetzen</translation>
    </message>
    <message>
        <source>%1 is not in the run, so its mistakes are not listed. Tick it to check it.</source>
        <translation>%1 gehört nicht zum Lauf, daher werden Fehler darin nicht aufgeführt. Haken Sie die Datei an, um sie zu prüfen.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Mistakes in the model or its data are listed here, as you type and after a run.</source>
        <translation>Hier erscheinen Fehler im Modell oder in seinen Daten, beim Tippen und nach einem Lauf.</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 Fehler</translation>
    </message>
    <message numerus="yes">
        <source>%Ln errors</source>
        <translation>
            <numerusform>%Ln Fehler</numerusform>
            <numerusform>%Ln Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 Warnung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln warnings</source>
        <translation>
            <numerusform>%Ln Warnung</numerusform>
            <numerusform>%Ln Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 Hinweis</translation>
    </message>
    <message numerus="yes">
        <source>%Ln notes</source>
        <translation>
            <numerusform>%Ln Hinweis</numerusform>
            <numerusform>%Ln Hinweise</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProfileModel</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Non-zeros</source>
        <translation>Nichtnullen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProfilePanel</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Generating took %1 s, and solving %2 s.</source>
        <translation>Das Generieren dauerte %1 s, das Lösen %2 s.</translation>
    </message>
    <message>
        <source>Generating took %1 s.</source>
        <translation>Das Generieren dauerte %1 s.</translation>
    </message>
    <message>
        <source>The last run executed no statement.</source>
        <translation>Der letzte Lauf hat keine Anweisung ausgeführt.</translation>
    </message>
    <message>
        <source>Run the model to see the time, rows and non-zeros of each statement here.</source>
        <translation>Führen Sie das Modell aus, um hier Zeit, Zeilen und Nichtnullen jeder Anweisung zu sehen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProgressPanel</name>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
    </message>
    <message>
        <source>No solution yet</source>
        <translation>Noch keine Lösung</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>Bestwert %1</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>gap %1%</source>
        <translation>Lücke %1 %</translation>
    </message>
    <message>
        <source>nodes: %1 finished, %2 open</source>
        <translation>Knoten: %1 erledigt, %2 offen</translation>
    </message>
    <message>
        <source>solutions: %1</source>
        <translation>Lösungen: %1</translation>
    </message>
    <message>
        <source>iteration %1</source>
        <translation>Iteration %1</translation>
    </message>
    <message>
        <source>objective %1</source>
        <translation>Zielfunktion %1</translation>
    </message>
    <message>
        <source>infeasibility %1</source>
        <translation>Unzulässigkeit %1</translation>
    </message>
    <message>
        <source>What the charts show</source>
        <translation>Was die Diagramme zeigen</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Samples of the solver&apos;s progress</source>
        <translation>Messwerte zum Fortschritt des Solvers</translation>
    </message>
    <message>
        <source>Run the model to watch the solver here, and to see where the time goes.</source>
        <translation>Führen Sie das Modell aus, um hier dem Solver zuzusehen und zu erfahren, wo die Zeit bleibt.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Solves</source>
        <translation>Lösungsläufe</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxation</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Nach Zeit</translation>
    </message>
    <message>
        <source>By iteration</source>
        <translation>Nach Iteration</translation>
    </message>
    <message>
        <source>Progress Views</source>
        <translation>Fortschrittsansichten</translation>
    </message>
    <message>
        <source>&amp;Charts of the Solver&apos;s Progress</source>
        <translation>&amp;Diagramme zum Fortschritt des Solvers</translation>
    </message>
    <message>
        <source>S&amp;amples of the Solver&apos;s Progress</source>
        <translation>&amp;Messwerte zum Fortschritt des Solvers</translation>
    </message>
    <message>
        <source>&amp;Profile of the Statements</source>
        <translation>&amp;Profil der Anweisungen</translation>
    </message>
    <message>
        <source>&amp;Objectives of a Script&apos;s Solves</source>
        <translation>&amp;Zielfunktionswerte der Lösungsläufe eines Skripts</translation>
    </message>
    <message>
        <source>&amp;Save Progress Chart…</source>
        <translation>Fortschrittsdiagramm &amp;speichern…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>fortschritt</translation>
    </message>
    <message>
        <source>By nodes</source>
        <translation>Nach Knoten</translation>
    </message>
    <message>
        <source>The solver has reported no figures of this kind.</source>
        <translation>Der Solver hat keine Zahlen dieser Art gemeldet.</translation>
    </message>
    <message>
        <source>The solver&apos;s progress appears here from its first iteration.</source>
        <translation>Der Fortschritt des Solvers erscheint hier ab seiner ersten Iteration.</translation>
    </message>
    <message>
        <source>The last run solved nothing.</source>
        <translation>Der letzte Lauf hat nichts gelöst.</translation>
    </message>
    <message>
        <source>The solver was stopped before its first iteration.</source>
        <translation>Der Solver wurde vor seiner ersten Iteration gestoppt.</translation>
    </message>
    <message>
        <source>The solver ended without an iteration, as it does when presolving settles a problem.</source>
        <translation>Der Solver endete ohne Iteration, wie es geschieht, wenn schon das Presolve ein Problem erledigt.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectCommands</name>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>Projekt ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>Dateien &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>This File &amp;Is in the Project</source>
        <translation>Diese &amp;Datei gehört zum Projekt</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Projekt &amp;schließen</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>U&amp;mbenennen…</translation>
    </message>
    <message>
        <source>Projects (*.mpproj)</source>
        <translation>Projekte (*.mpproj)</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>%1 ersetzen?</translation>
    </message>
    <message>
        <source>Create a Project to Keep This In</source>
        <translation>Projekt anlegen, um dies darin zu speichern</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Add Files to Project</source>
        <translation>Dateien zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Remove %1 from the project? It stays on the disk.

These runs use it: %2. A run that loses its model is removed. One that loses a data file is kept.</source>
        <translation>%1 aus dem Projekt entfernen? Die Datei bleibt auf dem Datenträger.

Diese Läufe verwenden sie: %2. Mit seinem Modell wird auch ein Lauf entfernt; ohne eine Datendatei bleibt er bestehen.</translation>
    </message>
    <message>
        <source>Rename File</source>
        <translation>Datei umbenennen</translation>
    </message>
    <message>
        <source>New name:</source>
        <translation>Neuer Name:</translation>
    </message>
    <message>
        <source>%1 was not renamed.</source>
        <translation>%1 wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>%1 is open in another tab.</source>
        <translation>%1 ist in einem anderen Tab geöffnet.</translation>
    </message>
    <message>
        <source>There is already a file named %1.</source>
        <translation>Es gibt bereits eine Datei namens %1.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectSearch</name>
    <message>
        <source>Matches in the project</source>
        <translation>Treffer im Projekt</translation>
    </message>
    <message>
        <source>Edit &gt; Find in Project and Model &gt; Find Uses list their matches here.</source>
        <translation>Bearbeiten &gt; Im Projekt suchen und Modell &gt; Verwendungen suchen zeigen hier ihre Treffer.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Matches: %1, in %2 of %3 files.</source>
        <translation>Treffer: %1, in %2 von %3 Dateien.</translation>
    </message>
    <message>
        <source>%1 The first %2 are listed.</source>
        <translation>%1 Die ersten %2 sind aufgeführt.</translation>
    </message>
    <message>
        <source>It changed during the search.</source>
        <translation>Die Datei hat sich während der Suche geändert.</translation>
    </message>
    <message>
        <source>Matches replaced: %1, in %2 of %3 files.</source>
        <translation>Ersetzte Treffer: %1, in %2 von %3 Dateien.</translation>
    </message>
    <message>
        <source>%1 The changed files are open and not yet saved.</source>
        <translation>%1 Die geänderten Dateien sind geöffnet und noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>%1 wurde ausgelassen: %2</translation>
    </message>
    <message>
        <source>%1 more were left out.</source>
        <translation>%1 weitere wurden ausgelassen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectTree</name>
    <message>
        <source>Project files</source>
        <translation>Projektdateien</translation>
    </message>
    <message>
        <source>This File Holds &amp;Data</source>
        <translation>Diese Datei enthält &amp;Daten</translation>
    </message>
    <message>
        <source>&amp;Use This File in the Run</source>
        <translation>Diese Datei im La&amp;uf verwenden</translation>
    </message>
    <message>
        <source>Project &amp;Files</source>
        <translation>Projekt&amp;dateien</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ProjectViews</name>
    <message>
        <source>Keep as View</source>
        <translation>Als Ansicht behalten</translation>
    </message>
    <message>
        <source>Name, which is also its title:</source>
        <translation>Name, der auch ihr Titel ist:</translation>
    </message>
    <message>
        <source>Replace the view “%1”?</source>
        <translation>Die Ansicht „%1“ ersetzen?</translation>
    </message>
    <message>
        <source>Rename View</source>
        <translation>Ansicht umbenennen</translation>
    </message>
    <message>
        <source>The view was not renamed.</source>
        <translation>Die Ansicht wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>There is a view named “%1” already.</source>
        <translation>Es gibt schon eine Ansicht namens „%1“.</translation>
    </message>
    <message>
        <source>Remove the view “%1” from the project and its reports?</source>
        <translation>Die Ansicht „%1“ aus dem Projekt und seinen Berichten entfernen?</translation>
    </message>
    <message>
        <source>Remove the report “%1”?</source>
        <translation>Den Bericht „%1“ entfernen?</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuickFix</name>
    <message>
        <source>Fi&amp;x All</source>
        <translation>Alle &amp;beheben</translation>
    </message>
    <message>
        <source>Con&amp;vert from Textbook or LINDO</source>
        <translation>Aus Leh&amp;rbuch oder LINDO umwandeln</translation>
    </message>
    <message>
        <source>No problem has a fix.</source>
        <translation>Für kein Problem gibt es eine Korrektur.</translation>
    </message>
    <message>
        <source>The text has changed in the meantime, so nothing was fixed.</source>
        <translation>Der Text hat sich inzwischen geändert, daher wurde nichts behoben.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Undo takes them back.</source>
        <translation>Korrekturen: %1. Rückgängig nimmt sie zurück.</translation>
    </message>
    <message>
        <source>Fixes made: %1. Errors left for you: %2.</source>
        <translation>Korrekturen: %1. Verbleibende Fehler: %2.</translation>
    </message>
    <message>
        <source>Not converted: %1</source>
        <translation>Nicht umgewandelt: %1</translation>
    </message>
    <message>
        <source>Converted to MathProg. Press %1 to solve it.</source>
        <translation>In MathProg umgewandelt. Mit %1 lösen Sie es.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::QuizLesson</name>
    <message>
        <source>&amp;Practice Mode</source>
        <translation>Übungs&amp;modus</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RangeFields</name>
    <message>
        <source>From</source>
        <comment>a range of numbers</comment>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <comment>a range of numbers</comment>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RangeSummary</name>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The coefficients run from %1 to %2.</source>
        <translation>Die Koeffizienten reichen von %1 bis %2.</translation>
    </message>
    <message>
        <source>The objective&apos;s coefficients run from %1 to %2.</source>
        <translation>Die Zielkoeffizienten reichen von %1 bis %2.</translation>
    </message>
    <message>
        <source>The limits run from %1 to %2.</source>
        <translation>Die Grenzen reichen von %1 bis %2.</translation>
    </message>
    <message>
        <source>The bounds run from %1 to %2.</source>
        <translation>Die Schranken reichen von %1 bis %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Badly scaled. %1 So wide a range can make the solver slow or its answer wrong. Try other units, or a smaller big M.</source>
        <translation>Schlecht skaliert. %1 Eine so große Spanne kann den Solver bremsen oder sein Ergebnis verfälschen. Versuchen Sie andere Einheiten oder ein kleineres Big M.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RecoveryBar</name>
    <message>
        <source>Restore &amp;Unsaved Text</source>
        <translation>Ungespeicherten Text &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Discard Unsaved Text…</source>
        <translation>Ungespeicherten Text verwerfen…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Discard the unsaved text for good?</source>
        <translation>Den ungespeicherten Text endgültig verwerfen?</translation>
    </message>
    <message>
        <source>MathProg Studio ended with unsaved text in %1.</source>
        <translation>MathProg Studio wurde mit ungespeichertem Text in %1 beendet.</translation>
    </message>
    <message>
        <source>Unsaved text cannot be kept safe from a crash, so save often. The cause: %1</source>
        <translation>Ungespeicherter Text lässt sich nicht gegen einen Absturz sichern; speichern Sie daher oft. Die Ursache: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RegionPicture</name>
    <message>
        <source>Picture of the feasible region</source>
        <translation>Bild des zulässigen Bereichs</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Places to change: %1, in %2.</source>
        <translation>Zu ändernde Stellen: %1, in %2.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ReportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>The report is saved in the project, but was not exported.</source>
        <translation>Der Bericht ist im Projekt gespeichert, wurde aber nicht exportiert.</translation>
    </message>
    <message>
        <source>Another export is still going.</source>
        <translation>Ein anderer Export läuft noch.</translation>
    </message>
    <message>
        <source>These scenarios have no result yet: %1. Choose Run &gt; Run All Configurations.</source>
        <translation>Diese Szenarien haben noch kein Ergebnis: %1. Wählen Sie Ausführen &gt; Alle Konfigurationen ausführen.</translation>
    </message>
    <message>
        <source>These scenarios are out of date: %1. Report on them as they were run?</source>
        <translation>Diese Szenarien sind veraltet: %1. So berichten, wie sie ausgeführt wurden?</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ReportDialog</name>
    <message>
        <source>Text: %1</source>
        <translation>Text: %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Press Add text for a paragraph of your own.</source>
        <translation>Drücken Sie Text hinzufügen für einen eigenen Absatz.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Give the report a title.</source>
        <translation>Geben Sie dem Bericht einen Titel.</translation>
    </message>
    <message>
        <source>Tick at least one scenario.</source>
        <translation>Kreuzen Sie mindestens ein Szenario an.</translation>
    </message>
    <message>
        <source>Another report has that title.</source>
        <translation>Ein anderer Bericht hat diesen Titel.</translation>
    </message>
    <message>
        <source>Add view</source>
        <translation>Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Add text</source>
        <translation>Text hinzufügen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultHeader</name>
    <message>
        <source>Progress of the run</source>
        <translation>Fortschritt des Laufs</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Noch kein Lauf</translation>
    </message>
    <message>
        <source>Press Run to solve the model</source>
        <translation>„Ausführen“ löst das Modell</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird gestoppt…</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Generating</source>
        <translation>Generieren</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Reporting</source>
        <translation>Ausgeben</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Now at “%1”, line %2</source>
        <translation>Jetzt bei „%1“, Zeile %2</translation>
    </message>
    <message>
        <source>Solves so far: %1</source>
        <translation>Bisherige Lösungsläufe: %1</translation>
    </message>
    <message>
        <source>Out of date: the text has changed since this run. Press Run to update.</source>
        <translation>Veraltet: Der Text wurde seit diesem Lauf geändert. Aktualisieren Sie mit „Ausführen“.</translation>
    </message>
    <message>
        <source>Out of date: %1 has changed since this run. Press Run to update.</source>
        <translation>Veraltet: %1 wurde seit diesem Lauf geändert. Zum Aktualisieren „Ausführen“ drücken.</translation>
    </message>
    <message>
        <source>Out of date: other data files are ticked now. Press Run to update.</source>
        <translation>Veraltet: Jetzt sind andere Datendateien angehakt. Aktualisieren Sie mit „Ausführen“.</translation>
    </message>
    <message>
        <source>Out of date: the solver options or the seed have changed. Press Run to update.</source>
        <translation>Veraltet: Die Solver-Optionen oder der Seed wurden geändert. Aktualisieren Sie mit „Ausführen“.</translation>
    </message>
    <message>
        <source>Out of date: the overrides have changed. Press Run to update.</source>
        <translation>Veraltet: Die Überschreibungen wurden geändert. Aktualisieren Sie mit „Ausführen“.</translation>
    </message>
    <message>
        <source>These results belong to another model, %1.</source>
        <translation>Diese Ergebnisse gehören zu einem anderen Modell, %1.</translation>
    </message>
    <message>
        <source>Until this run ends, the tables and problems are those of the previous one.</source>
        <translation>Bis dieser Lauf endet, stammen die Tabellen und Probleme vom vorigen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ResultsPane</name>
    <message>
        <source>Result Tabs</source>
        <translation>Ergebnisansichten</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>The caret is in no declaration that has members in the last run.</source>
        <translation>Der Cursor steht in keiner Deklaration, die im letzten Lauf Einträge hat.</translation>
    </message>
    <message>
        <source>Results of This State&amp;ment</source>
        <translation>Ergebnisse dieser An&amp;weisung</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsView</name>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>Rows of the table</source>
        <translation>Zeilen der Tabelle</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>First %1 rows</source>
        <translation>Erste %1 Zeilen</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>Kommas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>Semikolons</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>senkrechte Striche</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>separated by %1</source>
        <translation>getrennt durch %1</translation>
    </message>
    <message>
        <source>header in row %1</source>
        <translation>Kopf in Zeile %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RowsWindow</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>&amp;More rows</source>
        <translation>&amp;Mehr Zeilen</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>Read &amp;into the model…</source>
        <translation>&amp;Ins Modell einlesen…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunBar</name>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;usführen</translation>
    </message>
    <message>
        <source>&amp;Generate Only</source>
        <translation>Nur &amp;generieren</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Run configuration</source>
        <translation>Laufkonfiguration</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Generate only</source>
        <translation>Nur generieren</translation>
    </message>
    <message>
        <source>Write out the variables and constraints, without solving (%1)</source>
        <translation>Variablen und Restriktionen ausschreiben, ohne zu lösen (%1)</translation>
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
        <translation>Keine Konfiguration</translation>
    </message>
    <message>
        <source>No run configuration has these files, options and overrides</source>
        <translation>Keine Laufkonfiguration hat diese Dateien, Optionen und Überschreibungen</translation>
    </message>
    <message>
        <source>Seed: %1</source>
        <translation>Seed: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The solver and its options</source>
        <translation>Der Solver und seine Optionen</translation>
    </message>
    <message>
        <source>%1 · %2 set</source>
        <translation>%1 · %2 gesetzt</translation>
    </message>
    <message>
        <source>Open a model to run it</source>
        <translation>Öffnen Sie ein Modell, um es auszuführen</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Führt %1 aus</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Führt %1 mit %2 aus</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunConfigurations</name>
    <message>
        <source>Run &amp;Configuration</source>
        <translation>Lauf&amp;konfiguration</translation>
    </message>
    <message>
        <source>Sol&amp;ver</source>
        <translation>S&amp;olver</translation>
    </message>
    <message>
        <source>&amp;New Run Configuration…</source>
        <translation>&amp;Neue Laufkonfiguration…</translation>
    </message>
    <message>
        <source>&amp;Edit Run Configurations…</source>
        <translation>Laufkonfigurationen &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>Solver &amp;Options…</source>
        <translation>Solver-&amp;Optionen…</translation>
    </message>
    <message>
        <source>Your choice is saved in “%1”</source>
        <translation>Ihre Wahl wird in „%1“ gespeichert</translation>
    </message>
    <message>
        <source>Save the model and its data first.</source>
        <translation>Speichern Sie zuerst das Modell und seine Daten.</translation>
    </message>
    <message>
        <source>A run configuration names files on the disk.</source>
        <translation>Eine Laufkonfiguration verweist auf gespeicherte Dateien.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Remove the run configuration “%1”?</source>
        <translation>Die Laufkonfiguration „%1“ entfernen?</translation>
    </message>
    <message>
        <source>For runs of %1</source>
        <translation>Für Läufe von %1</translation>
    </message>
    <message>
        <source>For the run configuration “%1”</source>
        <translation>Für die Laufkonfiguration „%1“</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln Überschreibung</numerusform>
            <numerusform>%Ln Überschreibungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunFigures</name>
    <message>
        <source>1 member</source>
        <translation>1 Element</translation>
    </message>
    <message>
        <source>%1 members</source>
        <translation>%1 Elemente</translation>
    </message>
    <message>
        <source>1 value</source>
        <translation>1 Wert</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 Werte</translation>
    </message>
    <message>
        <source>violated</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>bindend</translation>
    </message>
    <message>
        <source>slack %1</source>
        <translation>Schlupf %1</translation>
    </message>
    <message>
        <source>1 column</source>
        <translation>1 Spalte</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 Spalten</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>%1 non-zero</source>
        <translation>%1 ungleich 0</translation>
    </message>
    <message>
        <source>%1 binding</source>
        <translation>%1 bindend</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunRanges</name>
    <message>
        <source>The ranges could not be worked out: %1</source>
        <translation>Die Bereiche konnten nicht berechnet werden: %1</translation>
    </message>
    <message>
        <source>Run the model to see here what each limit is worth, and how far limits and costs can move.</source>
        <translation>Führen Sie das Modell aus, um hier zu sehen, was jede Grenze wert ist und wie weit sich Grenzen und Kosten ändern dürfen.</translation>
    </message>
    <message>
        <source>The problem has not been solved as it stands now. Type solve into the console.</source>
        <translation>In seiner jetzigen Form wurde das Problem nicht gelöst. Geben Sie solve in die Konsole ein.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::RunSession</name>
    <message>
        <source>The run did not start. Mend this under Run &gt; Solver &gt; Solver Options:</source>
        <translation>Der Lauf wurde nicht gestartet. Beheben Sie dies unter Ausführen &gt; Solver &gt; Solver-Optionen:</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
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
        <translation>Der Rest fehlt: Das Fenster zeigt %1 MB. Geben Sie in eine Datei aus, um alles zu behalten.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SaveValuesDialog</name>
    <message>
        <source>Save Changed Values</source>
        <translation>Geänderte Werte speichern</translation>
    </message>
    <message>
        <source>Parameters to save</source>
        <translation>Zu speichernde Parameter</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>Was sich ändert</translation>
    </message>
    <message>
        <source>Looking for the values in the data…</source>
        <translation>Die Werte werden in den Daten gesucht…</translation>
    </message>
    <message>
        <source>The model must run with the overrides before their values can be saved.</source>
        <translation>Das Modell muss mit den Überschreibungen laufen, bevor ihre Werte gespeichert werden können.</translation>
    </message>
    <message>
        <source>No value of a parameter differs from its source.</source>
        <translation>Kein Wert eines Parameters weicht von seiner Quelle ab.</translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it is changed only in the editor.</source>
        <translation>%1 hat ungespeicherte Änderungen und wird daher nur im Editor geändert.</translation>
    </message>
    <message>
        <source>Values to save: %1. Values that stay overrides: %2.</source>
        <translation>Zu speichernde Werte: %1. Werte, die Überschreibungen bleiben: %2.</translation>
    </message>
    <message>
        <source>Values to save: %1.</source>
        <translation>Zu speichernde Werte: %1.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some values were not saved. They are still overrides.</source>
        <translation>Einige Werte wurden nicht gespeichert. Sie sind weiterhin Überschreibungen.</translation>
    </message>
    <message>
        <source>Save Changed &amp;Values…</source>
        <translation>Geänderte &amp;Werte speichern…</translation>
    </message>
    <message>
        <source>Shows how the data would change, and then writes the overridden values to them.</source>
        <translation>Zeigt, wie sich die Daten ändern würden, und schreibt dann die überschriebenen Werte hinein.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityPanel</name>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Integers fixed</source>
        <translation>Ganzzahlige fixiert</translation>
    </message>
    <message>
        <source>Sensitivit&amp;y Report</source>
        <translation>&amp;Sensitivitätsbericht</translation>
    </message>
    <message>
        <source>Ranges of &amp;Limits</source>
        <translation>Bereiche der &amp;Grenzen</translation>
    </message>
    <message>
        <source>Ranges of &amp;Costs</source>
        <translation>Bereiche der K&amp;osten</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Sensitivity report</source>
        <translation>Sensitivitätsbericht</translation>
    </message>
    <message>
        <source>Working out the ranges…</source>
        <translation>Die Bereiche werden berechnet…</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Keine Zeilen</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SensitivityTab</name>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SeriesBar</name>
    <message>
        <source>Solve by &amp;Priorities…</source>
        <translation>Nach Priori&amp;täten lösen…</translation>
    </message>
    <message>
        <source>Next &amp;Best Solutions…</source>
        <translation>Nächstbeste &amp;Lösungen…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>Prioritäten</translation>
    </message>
    <message>
        <source>Next best solutions</source>
        <translation>Nächstbeste Lösungen</translation>
    </message>
    <message>
        <source>Choose a line to see its results.</source>
        <translation>Wählen Sie eine Zeile, um ihre Ergebnisse zu sehen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ServerForm</name>
    <message>
        <source>Data source</source>
        <translation>Datenquelle</translation>
    </message>
    <message>
        <source>or else a driver</source>
        <translation>oder ein Treiber</translation>
    </message>
    <message>
        <source>ODBC driver</source>
        <translation>ODBC-Treiber</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Without a password</source>
        <translation>Ohne Passwort</translation>
    </message>
    <message>
        <source>Ask after each start</source>
        <translation>Nach jedem Start fragen</translation>
    </message>
    <message>
        <source>Use the keychain</source>
        <translation>Mit Schlüsselbund</translation>
    </message>
    <message>
        <source>Key=value;Key=value</source>
        <translation>Schlüssel=Wert;Schlüssel=Wert</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>Other keys</source>
        <translation>Weiteres</translation>
    </message>
    <message>
        <source>Password in the model</source>
        <translation>Passwort im Modell</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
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
        <translation>Jedes Pivotelement selbst wählen</translation>
    </message>
    <message>
        <source>Practice the &amp;Arithmetic Too</source>
        <translation>Auch das &amp;Rechnen üben</translation>
    </message>
    <message>
        <source>&amp;Tableau</source>
        <translation>&amp;Tableau</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Dictionary</translation>
    </message>
    <message>
        <source>Re&amp;vised, with the Inverse Basis</source>
        <translation>Re&amp;vidiert, mit der Basisinversen</translation>
    </message>
    <message>
        <source>Dant&amp;zig&apos;s Rule</source>
        <translation>Regel von Dant&amp;zig</translation>
    </message>
    <message>
        <source>&amp;Bland&apos;s Rule</source>
        <translation>Regel von &amp;Bland</translation>
    </message>
    <message>
        <source>P&amp;rimal Simplex</source>
        <translation>&amp;Primaler Simplex</translation>
    </message>
    <message>
        <source>Primal Simplex with Big &amp;M</source>
        <translation>Primaler Simplex mit &amp;Groß-M</translation>
    </message>
    <message>
        <source>D&amp;ual Simplex</source>
        <translation>D&amp;ualer Simplex</translation>
    </message>
    <message>
        <source>&amp;Objective Row on Top</source>
        <translation>Zielzeile &amp;oben</translation>
    </message>
    <message>
        <source>&amp;Write Out the Row Operations</source>
        <translation>Zeilenoperationen &amp;ausschreiben</translation>
    </message>
    <message>
        <source>&amp;Short Names</source>
        <translation>&amp;Kurze Namen</translation>
    </message>
    <message>
        <source>Ran&amp;ges from the Last Tableau</source>
        <translation>B&amp;ereiche aus dem Endtableau</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Skeletons</name>
    <message>
        <source>Start wit&amp;h a Skeleton</source>
        <translation>Neu aus &amp;Gerüst</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Lineares Programm</translation>
    </message>
    <message>
        <source>A few variables, with the numbers written in.</source>
        <translation>Wenige Variablen, mit den Zahlen im Text.</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Ganzzahliges Programm</translation>
    </message>
    <message>
        <source>Whole numbers, and a decision of yes or no.</source>
        <translation>Ganze Zahlen und eine Ja-Nein-Entscheidung.</translation>
    </message>
    <message>
        <source>Sets and data</source>
        <translation>Mengen und Daten</translation>
    </message>
    <message>
        <source>Products and resources, with their numbers in tables.</source>
        <translation>Produkte und Ressourcen, mit den Zahlen in Tabellen.</translation>
    </message>
    <message>
        <source>Sources and destinations</source>
        <translation>Quellen und Ziele</translation>
    </message>
    <message>
        <source>Ship from supply to demand at least cost.</source>
        <translation>Vom Angebot zur Nachfrage, zu den geringsten Kosten.</translation>
    </message>
    <message>
        <source>Flow in a network</source>
        <translation>Fluss in einem Netz</translation>
    </message>
    <message>
        <source>Nodes, arcs, and a balance at each node.</source>
        <translation>Knoten, Kanten und eine Bilanz je Knoten.</translation>
    </message>
    <message>
        <source>Plan over time</source>
        <translation>Plan über die Zeit</translation>
    </message>
    <message>
        <source>Periods that are linked by a stock.</source>
        <translation>Perioden, die ein Lager verbindet.</translation>
    </message>
    <message>
        <source>Start typing, or pick a skeleton</source>
        <translation>Tippen Sie los, oder wählen Sie ein Gerüst</translation>
    </message>
    <message>
        <source>You can also paste a problem from a textbook or LINDO, such as “max 3x + 5y”, and convert it with %1.</source>
        <translation>Sie können auch ein Problem aus einem Lehrbuch oder aus LINDO einfügen, etwa „max 3x + 5y“, und es mit %1 umwandeln.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolutionPanel</name>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>Als Ansicht be&amp;halten…</translation>
    </message>
    <message>
        <source>Keep as view…</source>
        <translation>Als Ansicht behalten…</translation>
    </message>
    <message>
        <source>Rows &amp;with This Variable</source>
        <translation>Zeilen mit dieser Varia&amp;blen</translation>
    </message>
    <message>
        <source>The table appears here when the run ends.</source>
        <translation>Die Tabelle erscheint hier, wenn der Lauf endet.</translation>
    </message>
    <message>
        <source>Out of date, since their inputs have changed: %1</source>
        <translation>Veraltet, da sich die Eingaben geändert haben: %1</translation>
    </message>
    <message>
        <source>Run the model to see the value of each variable here.</source>
        <translation>Führen Sie das Modell aus, um hier den Wert jeder Variablen zu sehen.</translation>
    </message>
    <message>
        <source>The run ended before it had generated any variables.</source>
        <translation>Der Lauf endete, bevor er Variablen generiert hatte.</translation>
    </message>
    <message>
        <source>This problem has no variables.</source>
        <translation>Dieses Problem hat keine Variablen.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>All variables</source>
        <translation>Alle Variablen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Mengen</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restriktionen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SolvesChart</name>
    <message>
        <source>Problems in the chart</source>
        <translation>Probleme im Diagramm</translation>
    </message>
    <message>
        <source>All problems</source>
        <translation>Alle Probleme</translation>
    </message>
    <message>
        <source>Solves: %1</source>
        <translation>Lösungsläufe: %1</translation>
    </message>
    <message>
        <source>without a solution: %1</source>
        <translation>ohne Lösung: %1</translation>
    </message>
    <message>
        <source>of further problems, not drawn: %1</source>
        <translation>von weiteren Problemen, nicht gezeichnet: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StartDialog</name>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Open Assignment</source>
        <translation>Aufgabe öffnen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>The starting files go into this folder. Files that are there already are kept.</source>
        <translation>Die Startdateien kommen in diesen Ordner. Vorhandene Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>Your name decides your numbers, so write it as your course lists it.</source>
        <translation>Ihr Name bestimmt Ihre Zahlen; schreiben Sie ihn daher wie in der Kursliste.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginnen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepCommands</name>
    <message>
        <source>S&amp;teps</source>
        <translation>&amp;Schritte</translation>
    </message>
    <message>
        <source>Lesson &amp;Options</source>
        <translation>Lektions&amp;optionen</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>&amp;Vorheriger Schritt</translation>
    </message>
    <message>
        <source>&amp;First Step</source>
        <translation>&amp;Erster Schritt</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>&amp;Letzter Schritt</translation>
    </message>
    <message>
        <source>&amp;Copy Step as Text</source>
        <translation>Schritt als Text &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Table as LaTeX</source>
        <translation>&amp;Tabelle als LaTeX kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Steps as LaTeX…</source>
        <translation>Schritte als LaTeX e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Show the Picture</source>
        <translation>&amp;Bild anzeigen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StepLesson</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <translation>LaTeX-Dokument</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::StructureCommands</name>
    <message>
        <source>Go to Matching &amp;Bracket</source>
        <translation>Zur passenden &amp;Klammer</translation>
    </message>
    <message>
        <source>F&amp;old</source>
        <translation>E&amp;inklappen</translation>
    </message>
    <message>
        <source>U&amp;nfold</source>
        <translation>Au&amp;sklappen</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>A&amp;lle einklappen</translation>
    </message>
    <message>
        <source>Unfold A&amp;ll</source>
        <translation>Alle ausklappe&amp;n</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepForm</name>
    <message>
        <source>Kind of sweep</source>
        <translation>Art der Studie</translation>
    </message>
    <message>
        <source>One parameter</source>
        <translation>Ein Parameter</translation>
    </message>
    <message>
        <source>Two parameters</source>
        <translation>Zwei Parameter</translation>
    </message>
    <message>
        <source>Trade-off of two objectives</source>
        <translation>Abwägung zweier Ziele</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Zweiter Parameter</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>Zweite Zielfunktion</translation>
    </message>
    <message>
        <source>How many limits on the second objective are tried, with both ends.</source>
        <translation>Wie viele Grenzen für die zweite Zielfunktion versucht werden, mit beiden Enden.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::SweepWindow</name>
    <message>
        <source>The objective</source>
        <translation>Die Zielfunktion</translation>
    </message>
    <message>
        <source>What is swept</source>
        <translation>Was variiert wird</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>St&amp;opp</translation>
    </message>
    <message>
        <source>Sweeps and Trade-Offs</source>
        <translation>Parameterstudien und Abwägungen</translation>
    </message>
    <message>
        <source>Results of the sweep</source>
        <translation>Ergebnisse der Parameterstudie</translation>
    </message>
    <message>
        <source>The table could not be saved.</source>
        <translation>Die Tabelle konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>The objective, a variable, a constraint or a parameter. A * stands for any subscript.</source>
        <translation>Die Zielfunktion, eine Variable, eine Restriktion oder ein Parameter. Ein * steht für jeden Index.</translation>
    </message>
    <message>
        <source>What goes along the axis: the swept values, or any one result.</source>
        <translation>Was auf der Achse steht: die variierten Werte oder ein beliebiges Ergebnis.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%1 von %2 erledigt</translation>
    </message>
    <message>
        <source>Progress of the sweep</source>
        <translation>Fortschritt der Parameterstudie</translation>
    </message>
    <message>
        <source>&amp;Use This Value</source>
        <translation>&amp;Wert übernehmen</translation>
    </message>
    <message>
        <source>Makes the overrides that give the selected row.</source>
        <translation>Legt die Überschreibungen an, die die gewählte Zeile ergeben.</translation>
    </message>
    <message>
        <source>Save Ta&amp;ble…</source>
        <translation>&amp;Tabelle speichern…</translation>
    </message>
    <message>
        <source>Save &amp;Chart…</source>
        <translation>&amp;Diagramm speichern…</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>parameterstudie</translation>
    </message>
    <message>
        <source>&amp;Keep as View…</source>
        <translation>Als &amp;Ansicht behalten…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln overrides</source>
        <translation>
            <numerusform>%Ln Überschreibung</numerusform>
            <numerusform>%Ln Überschreibungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a model to sweep it</source>
        <translation>Öffnen Sie ein Modell für eine Parameterstudie</translation>
    </message>
    <message>
        <source>Runs %1</source>
        <translation>Führt %1 aus</translation>
    </message>
    <message>
        <source>Runs %1 with %2</source>
        <translation>Führt %1 mit %2 aus</translation>
    </message>
    <message>
        <source>Choose what to sweep, and press Start. The model is solved once for each value, and writes no file or database.</source>
        <translation>Wählen Sie, was variiert wird, und drücken Sie Start. Das Modell wird für jeden Wert einmal gelöst und schreibt keine Datei und keine Datenbank.</translation>
    </message>
    <message>
        <source>The model has no objective. Choose a variable under Plot.</source>
        <translation>Das Modell hat keine Zielfunktion. Wählen Sie unter „Anzeige“ eine Variable.</translation>
    </message>
    <message>
        <source>The chart appears with the first solution.</source>
        <translation>Das Diagramm erscheint mit der ersten Lösung.</translation>
    </message>
    <message>
        <source>No value has given a solution, so there is nothing to plot.</source>
        <translation>Kein Wert hat eine Lösung ergeben, daher gibt es nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Press Start to sweep again with it.</source>
        <translation>Diese Parameterstudie hat „%1“ nicht aufgezeichnet. „Start“ wiederholt sie damit.</translation>
    </message>
    <message>
        <source>This sweep has not recorded “%1”. Choose something else under Plot.</source>
        <translation>Diese Parameterstudie hat „%1“ nicht aufgezeichnet. Wählen Sie unter „Anzeige“ etwas anderes.</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2</source>
        <translation>Nach %1 von %2 gestoppt</translation>
    </message>
    <message>
        <source>Different solutions: %1</source>
        <translation>Verschiedene Lösungen: %1</translation>
    </message>
    <message>
        <source>The results below are from the sweep before.</source>
        <translation>Die Ergebnisse unten stammen aus der vorigen Parameterstudie.</translation>
    </message>
    <message>
        <source>Out of date: the model, its data, options or overrides have changed. Press Start to update.</source>
        <translation>Veraltet: Modell, Daten, Optionen oder Überschreibungen wurden geändert. Aktualisieren Sie mit „Start“.</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>CSV-Datei</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableChooser</name>
    <message>
        <source>&amp;Replace its rows</source>
        <translation>&amp;Zeilen ersetzen</translation>
    </message>
    <message>
        <source>Tables and sheets</source>
        <translation>Tabellen und Blätter</translation>
    </message>
    <message>
        <source>Without this, each run adds its rows to those that the table has.</source>
        <translation>Andernfalls fügt jeder Lauf seine Zeilen zu den vorhandenen hinzu.</translation>
    </message>
    <message>
        <source>&amp;Formats</source>
        <translation>Fo&amp;rmate</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <translation>Tab&amp;elle</translation>
    </message>
    <message>
        <source>S&amp;heet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>Made to fit, or such as C(20)N(12,2)</source>
        <translation>Automatisch oder z. B. C(20)N(12,2)</translation>
    </message>
    <message>
        <source>A sheet, or a range such as Plan!B3:D40</source>
        <translation>Ein Blatt oder ein Bereich wie Plan!B3:D40</translation>
    </message>
    <message>
        <source>A table, or a statement with a ? for each column</source>
        <translation>Eine Tabelle oder eine Anweisung mit einem ? je Spalte</translation>
    </message>
    <message>
        <source>A table, or a query that starts with SELECT</source>
        <translation>Eine Tabelle oder eine Abfrage mit SELECT</translation>
    </message>
    <message>
        <source>Press “Test connection” to see the tables.</source>
        <translation>Klicken Sie auf „Verbindung testen“, um die Tabellen zu sehen.</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>Nennen Sie die Datei, die geschrieben werden soll.</translation>
    </message>
    <message>
        <source>Choose a file to see its rows.</source>
        <translation>Wählen Sie eine Datei, um ihre Zeilen zu sehen.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Choose a file first.</source>
        <translation>Wählen Sie zuerst eine Datei.</translation>
    </message>
    <message>
        <source>Say first which database it is.</source>
        <translation>Geben Sie zuerst die Datenbank an.</translation>
    </message>
    <message>
        <source>✓ The folder is there.</source>
        <translation>✓ Der Ordner ist vorhanden.</translation>
    </message>
    <message>
        <source>This file is not there yet. The run will create it.</source>
        <translation>Diese Datei gibt es noch nicht. Der Lauf legt sie an.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindungsaufbau…</translation>
    </message>
    <message>
        <source>✓ The file opens.</source>
        <translation>✓ Die Datei lässt sich öffnen.</translation>
    </message>
    <message>
        <source>✓ Connected.</source>
        <translation>✓ Verbunden.</translation>
    </message>
    <message>
        <source>✕ That did not work.</source>
        <translation>✕ Das hat nicht geklappt.</translation>
    </message>
    <message>
        <source>Press “Test connection” to execute this SQL and see its rows.</source>
        <translation>Klicken Sie auf „Verbindung testen“, um dieses SQL auszuführen und seine Zeilen zu sehen.</translation>
    </message>
    <message>
        <source>Choose a table, or name a new one.</source>
        <translation>Wählen Sie eine Tabelle, oder benennen Sie eine neue.</translation>
    </message>
    <message>
        <source>Choose a table.</source>
        <translation>Wählen Sie eine Tabelle.</translation>
    </message>
    <message>
        <source>This database has no tables.</source>
        <translation>Diese Datenbank hat keine Tabellen.</translation>
    </message>
    <message>
        <source>The run executes this statement for each row.</source>
        <translation>Der Lauf führt diese Anweisung für jede Zeile aus.</translation>
    </message>
    <message>
        <source>The run will create this table.</source>
        <translation>Der Lauf legt diese Tabelle an.</translation>
    </message>
    <message>
        <source>The run will add a sheet, and keep the others.</source>
        <translation>Der Lauf fügt ein Blatt hinzu und behält die anderen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableCommands</name>
    <message>
        <source>Edit Co&amp;nnection</source>
        <translation>&amp;Verbindung bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Read a Table…</source>
        <translation>Tabelle &amp;lesen…</translation>
    </message>
    <message>
        <source>&amp;Write Results to a Table…</source>
        <translation>Ergebnisse in Tabelle &amp;schreiben…</translation>
    </message>
    <message>
        <source>&amp;Edit Table Statement…</source>
        <translation>&amp;table-Anweisung bearbeiten…</translation>
    </message>
    <message>
        <source>New &amp;Connection…</source>
        <translation>&amp;Neue Verbindung…</translation>
    </message>
    <message>
        <source>There are no results to write.</source>
        <translation>Es gibt keine Ergebnisse zu schreiben.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>This dialog writes the table statements of MathProg.</source>
        <translation>Dieser Dialog schreibt die table-Anweisungen von MathProg.</translation>
    </message>
    <message>
        <source>In AMPL, declare the table in the text. F1 on the word “table” shows how.</source>
        <translation>Deklarieren Sie die Tabelle in AMPL im Text. F1 auf dem Wort „table“ zeigt, wie.</translation>
    </message>
    <message>
        <source>There is no table statement to edit here.</source>
        <translation>Hier gibt es keine table-Anweisung zu bearbeiten.</translation>
    </message>
    <message>
        <source>Put the caret in one that has no syntax error, and try again.</source>
        <translation>Setzen Sie den Cursor in eine ohne Syntaxfehler, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>Remove the connection “%1” from the project? Its data are not touched.</source>
        <translation>Die Verbindung „%1“ aus dem Projekt entfernen? Ihre Daten bleiben unberührt.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableDialog</name>
    <message>
        <source>Read a Table</source>
        <translation>Tabelle lesen</translation>
    </message>
    <message>
        <source>Write Results to a Table</source>
        <translation>Ergebnisse in Tabelle schreiben</translation>
    </message>
    <message>
        <source>The model computes where this table is, so there is no preview.</source>
        <translation>Das Modell berechnet, wo diese Tabelle liegt, daher gibt es keine Vorschau.</translation>
    </message>
    <message>
        <source>What goes into the model</source>
        <translation>Was ins Modell kommt</translation>
    </message>
    <message>
        <source>What goes into the model will be shown here.</source>
        <translation>Hier erscheint, was ins Modell kommt.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Tick the results to write.</source>
        <translation>Haken Sie die Ergebnisse an, die geschrieben werden sollen.</translation>
    </message>
    <message>
        <source>An .ods spreadsheet can only be read. Write to an .xlsx workbook.</source>
        <translation>Eine .ods-Datei kann nur gelesen werden. Schreiben Sie in eine .xlsx-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Checking all rows…</source>
        <translation>Alle Zeilen werden geprüft…</translation>
    </message>
    <message>
        <source>The table has no column “%1”. Click that name to change it.</source>
        <translation>Die Tabelle hat keine Spalte „%1“. Klicken Sie auf den Namen, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>Each run will add its rows to those that are shown above.</source>
        <translation>Jeder Lauf fügt seine Zeilen zu den oben gezeigten hinzu.</translation>
    </message>
    <message>
        <source>Each run will replace the rows that are shown above.</source>
        <translation>Jeder Lauf ersetzt die oben gezeigten Zeilen.</translation>
    </message>
    <message>
        <source>The headings look like members of a set. A parameter with two indexes needs one row per pair: two key columns and a value.</source>
        <translation>Die Überschriften sehen aus wie Elemente einer Menge. Ein Parameter mit zwei Indizes braucht eine Zeile je Paar: zwei Schlüsselspalten und einen Wert.</translation>
    </message>
    <message>
        <source>✓ Cells of the matrix checked: %1. They all fit.</source>
        <translation>✓ Geprüfte Zellen der Matrix: %1. Alle passen.</translation>
    </message>
    <message>
        <source>✓ The names are there, and their values fit.</source>
        <translation>✓ Die Namen sind vorhanden, und ihre Werte passen.</translation>
    </message>
    <message>
        <source>✓ Rows checked: %1. They all fit.</source>
        <translation>✓ Geprüfte Zeilen: %1. Alle passen.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableView</name>
    <message>
        <source>The cells could not be copied.</source>
        <translation>Die Zellen konnten nicht kopiert werden.</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending by This Column</source>
        <translation>&amp;Aufsteigend nach dieser Spalte sortieren</translation>
    </message>
    <message>
        <source>Sort &amp;Descending by This Column</source>
        <translation>A&amp;bsteigend nach dieser Spalte sortieren</translation>
    </message>
    <message>
        <source>The &amp;Model&apos;s Order</source>
        <translation>Reihenfolge des &amp;Modells</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>Es wurde nichts kopiert.</translation>
    </message>
    <message>
        <source>The selection has %1 cells, and the clipboard takes %2.</source>
        <translation>Die Auswahl hat %1 Zellen, die Zwischenablage fasst %2.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>Alles aus&amp;wählen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TableauView</name>
    <message>
        <source>Equations of this step</source>
        <translation>Gleichungen dieses Schritts</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextCommands</name>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>&amp;Duplicate Line or Selection</source>
        <translation>Zeile oder Auswahl &amp;duplizieren</translation>
    </message>
    <message>
        <source>Move Lines Up</source>
        <translation>Zeilen nach oben verschieben</translation>
    </message>
    <message>
        <source>Move Lines Down</source>
        <translation>Zeilen nach unten verschieben</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Normal Si&amp;ze</source>
        <translation>Norma&amp;le Größe</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextFinder</name>
    <message>
        <source>Find…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Previous printed match</source>
        <translation>Vorheriger Treffer in der Ausgabe</translation>
    </message>
    <message>
        <source>Next printed match</source>
        <translation>Nächster Treffer in der Ausgabe</translation>
    </message>
    <message>
        <source>Previous match (Shift+Enter)</source>
        <translation>Vorheriger Treffer (Umschalt+Enter)</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>Nächster Treffer (Enter)</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Treffer: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TextPanel</name>
    <message>
        <source>Find in: %1</source>
        <translation>Suchen in: %1</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::Theme</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;High Contrast</source>
        <translation>Hoher &amp;Kontrast</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TlsForm</name>
    <message>
        <source>Not encrypted</source>
        <translation>Unverschlüsselt</translation>
    </message>
    <message>
        <source>If the server offers it</source>
        <translation>Wenn der Server sie anbietet</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Erforderlich</translation>
    </message>
    <message>
        <source>Verify the certificate</source>
        <translation>Zertifikat prüfen</translation>
    </message>
    <message>
        <source>Verify the certificate and name</source>
        <translation>Zertifikat und Namen prüfen</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>CA file</source>
        <translation>CA-Datei</translation>
    </message>
    <message>
        <source>the system’s</source>
        <translation>die des Systems</translation>
    </message>
    <message>
        <source>The certificate of the authority that has signed the server’s.</source>
        <translation>Das Zertifikat der Stelle, die das des Servers signiert hat.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose a Certificate</source>
        <translation>Zertifikat wählen</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Zertifikate</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TreeCommands</name>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;usführen</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>Aus&amp;wählen</translation>
    </message>
    <message>
        <source>New &amp;Scenario on This…</source>
        <translation>Neues &amp;Szenario darauf…</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>&amp;Warum?</translation>
    </message>
    <message>
        <source>%1 could not be read.</source>
        <translation>%1 konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Take off the &amp;Board</source>
        <translation>Von der &amp;Tafel nehmen</translation>
    </message>
    <message>
        <source>Put on the &amp;Board</source>
        <translation>Auf die &amp;Tafel setzen</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Show Rows</source>
        <translation>&amp;Zeilen anzeigen</translation>
    </message>
    <message>
        <source>&amp;Hide Tables</source>
        <translation>&amp;Tabellen ausblenden</translation>
    </message>
    <message>
        <source>&amp;Show Tables</source>
        <translation>&amp;Tabellen anzeigen</translation>
    </message>
    <message>
        <source>Read &amp;into the Model…</source>
        <translation>&amp;Ins Modell einlesen…</translation>
    </message>
    <message>
        <source>&amp;Write Results Here…</source>
        <translation>Ergebnisse hierher &amp;schreiben…</translation>
    </message>
    <message>
        <source>&amp;Open as Text</source>
        <translation>Als Te&amp;xt öffnen</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>Aus dem Projekt &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Add to Project</source>
        <translation>Zum Projekt &amp;hinzufügen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::TreeEntries</name>
    <message>
        <source>Not saved yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>Not in the project</source>
        <translation>Nicht im Projekt</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>in this run</source>
        <translation>in diesem Lauf</translation>
    </message>
    <message>
        <source>tick to use</source>
        <translation>bitte anhaken</translation>
    </message>
    <message>
        <source>Double-click to see the rows of %1</source>
        <translation>Ein Doppelklick zeigt die Zeilen von %1</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>No tables</source>
        <translation>Keine Tabellen</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>%1
A model uses it as &quot;@%2&quot;</source>
        <translation>%1
Ein Modell verwendet sie als &quot;@%2&quot;</translation>
    </message>
    <message>
        <source>Add a connection…</source>
        <translation>Neue Verbindung…</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Add a report…</source>
        <translation>Bericht hinzufügen…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>war %1</translation>
    </message>
    <message>
        <source>Its model or data have changed since it gave %1. Double-click to run it</source>
        <translation>Modell oder Daten haben sich seit dem Ergebnis %1 geändert. Ein Doppelklick führt ihn aus</translation>
    </message>
    <message>
        <source>Double-click to run it</source>
        <translation>Ein Doppelklick führt ihn aus</translation>
    </message>
    <message>
        <source>Add a run…</source>
        <translation>Neuer Lauf…</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::ViewTile</name>
    <message>
        <source>Fill the window</source>
        <translation>Fenster füllen</translation>
    </message>
    <message>
        <source>Menu of this view</source>
        <translation>Menü dieser Ansicht</translation>
    </message>
    <message>
        <source>&amp;Edit in the Solution Tab</source>
        <translation>Im Reiter Lösung b&amp;earbeiten</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>Diagramm sp&amp;eichern…</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>&amp;Breiter</translation>
    </message>
    <message>
        <source>N&amp;arrower</source>
        <translation>Sch&amp;maler</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>Höhe&amp;r</translation>
    </message>
    <message>
        <source>S&amp;horter</source>
        <translation>Nie&amp;driger</translation>
    </message>
    <message>
        <source>Move Ea&amp;rlier</source>
        <translation>Nach &amp;vorn</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Nach &amp;hinten</translation>
    </message>
    <message>
        <source>Take &amp;off the Board</source>
        <translation>Von der &amp;Tafel nehmen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WelcomePage</name>
    <message>
        <source>Open &amp;Example</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>Write a linear or integer model, or open a copy of an example, and press Run.</source>
        <translation>Schreiben Sie ein lineares oder ganzzahliges Modell oder öffnen Sie die Kopie eines Beispiels, und klicken Sie auf „Ausführen“.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Neues Modell</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>Neues Projekt…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WhatIfBar</name>
    <message>
        <source>What &amp;If</source>
        <translation>&amp;Was wäre wenn</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre wenn</translation>
    </message>
    <message>
        <source>Override This C&amp;ell</source>
        <translation>Diese &amp;Zelle überschreiben</translation>
    </message>
    <message>
        <source>&amp;Override…</source>
        <translation>Übers&amp;chreiben…</translation>
    </message>
    <message>
        <source>Add an Overlay &amp;File…</source>
        <translation>&amp;Overlay-Datei hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Sweep a Parameter…</source>
        <translation>Parameter&amp;studie…</translation>
    </message>
    <message>
        <source>&amp;Trade Off Two Objectives…</source>
        <translation>Zwei Ziele &amp;abwägen…</translation>
    </message>
    <message>
        <source>&amp;Go to the Sliders</source>
        <translation>Zu den &amp;Reglern</translation>
    </message>
    <message>
        <source>&amp;Keep as a Run Configuration…</source>
        <translation>Als &amp;Laufkonfiguration behalten…</translation>
    </message>
    <message>
        <source>&amp;Clear All Overrides</source>
        <translation>Alle Überschreibungen &amp;entfernen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Behalten…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>The last %1 of %2 overrides</source>
        <translation>Die letzten %1 von %2 Überschreibungen</translation>
    </message>
    <message>
        <source>No file or database is written until you press Run.</source>
        <translation>Dateien und Datenbanken werden erst mit „Ausführen“ geschrieben.</translation>
    </message>
    <message>
        <source>The objective is %1 without overrides</source>
        <translation>Zielwert zuvor: %1</translation>
    </message>
    <message>
        <source>The objective has not changed</source>
        <translation>Der Zielfunktionswert ist unverändert</translation>
    </message>
    <message>
        <source>%1 from %2 without overrides</source>
        <translation>%1 (zuvor %2)</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WhyPanel</name>
    <message>
        <source>Stop looking</source>
        <translation>Suche stoppen</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Explain &amp;Why</source>
        <translation>Ursache &amp;erklären</translation>
    </message>
    <message>
        <source>Stop E&amp;xplaining</source>
        <translation>Erklärung a&amp;bbrechen</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>You stopped the search.</source>
        <translation>Sie haben die Suche gestoppt.</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>Die Suche ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The data behind it</source>
        <translation>Die Daten dahinter</translation>
    </message>
    <message>
        <source>Overrides these values and solves again. The data stay as they are.</source>
        <translation>Überschreibt diese Werte und löst erneut. Die Daten bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>The cause</source>
        <translation>Die Ursache</translation>
    </message>
    <message>
        <source>What would mend it</source>
        <translation>Was helfen würde</translation>
    </message>
    <message>
        <source>Why unbounded?</source>
        <translation>Warum unbeschränkt?</translation>
    </message>
    <message>
        <source>Why infeasible?</source>
        <translation>Warum unzulässig?</translation>
    </message>
    <message>
        <source>Looking for the direction…</source>
        <translation>Die Richtung wird gesucht…</translation>
    </message>
    <message>
        <source>Looking for the smallest repair…</source>
        <translation>Die kleinste Korrektur wird gesucht…</translation>
    </message>
    <message>
        <source>Looking for a conflict…</source>
        <translation>Ein Konflikt wird gesucht…</translation>
    </message>
    <message>
        <source>Narrowing the conflict down. Requirements left: %1</source>
        <translation>Der Konflikt wird eingegrenzt. Verbleibende Forderungen: %1</translation>
    </message>
    <message>
        <source>Further changes, which mathprog --explain lists: %1</source>
        <translation>Weitere Änderungen, die mathprog --explain aufführt: %1</translation>
    </message>
    <message>
        <source>Nothing was overridden.</source>
        <translation>Es wurde nichts überschrieben.</translation>
    </message>
    <message>
        <source>These results are of another model than Run would run.</source>
        <translation>Diese Ergebnisse gehören zu einem anderen Modell als dem, das jetzt ausgeführt würde.</translation>
    </message>
    <message>
        <source>Make all of these changes together. They also mend any conflict that is not listed above.</source>
        <translation>Nehmen Sie alle diese Änderungen zusammen vor. Sie beheben auch jeden Konflikt, der oben nicht aufgeführt ist.</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WindowFiller</name>
    <message>
        <source>Fill the Win&amp;dow with This Panel</source>
        <translation>Fenster &amp;mit diesem Bereich füllen</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WordsView</name>
    <message>
        <source>Explanation of this step</source>
        <translation>Erklärung dieses Schritts</translation>
    </message>
</context>
<context>
    <name>mathprog::ui::WrittenFiles</name>
    <message>
        <source>Files written by the run</source>
        <translation>Vom Lauf geschriebene Dateien</translation>
    </message>
    <message>
        <source>Files written</source>
        <translation>Geschriebene Dateien</translation>
    </message>
    <message>
        <source>%1 was not opened.</source>
        <translation>%1 wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The desktop has no program for this kind of file.</source>
        <translation>Das System hat kein Programm für diesen Dateityp.</translation>
    </message>
    <message>
        <source>It is gone, or cannot be read.</source>
        <translation>Die Datei fehlt oder ist nicht lesbar.</translation>
    </message>
    <message>
        <source>It is not text, and it might be a program. Only workbooks, databases and pictures that are not marked as executable are handed to the desktop.</source>
        <translation>Die Datei ist kein Text und könnte ein Programm sein. An das System übergeben werden nur Arbeitsmappen, Datenbanken und Bilder, die nicht als ausführbar markiert sind.</translation>
    </message>
</context>
</TS>
