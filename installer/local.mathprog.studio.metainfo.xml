<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <!-- The project has no domain and no home page. -->
  <id>local.mathprog.studio</id>
  <name>MathProg Studio</name>
  <summary>Write and solve linear and integer models</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      MathProg Studio is a workbench for linear and mixed-integer models in GNU MathProg, for a first course in
      linear programming and for models with a million rows.
    </p>
    <ul>
      <li>An editor that checks the model as you type</li>
      <li>Results as tables and charts, linked to the text</li>
      <li>Data from CSV files, spreadsheets and SQL databases</li>
      <li>Lessons on your own model, and a gallery of examples</li>
      <li>A command line with the flags of glpsol</li>
    </ul>
  </description>
  <launchable type="desktop-id">mathprog-studio.desktop</launchable>
  <provides>
    <binary>mathprog-studio</binary>
    <binary>mathprog</binary>
    <mediatype>text/x-mathprog</mediatype>
    <mediatype>text/x-mathprog-data</mediatype>
    <mediatype>text/x-ampl</mediatype>
    <mediatype>application/x-mathprog-project</mediatype>
    <mediatype>application/x-mathprog-assignment</mediatype>
    <mediatype>text/x-cplex-lp</mediatype>
    <mediatype>text/x-mps</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
