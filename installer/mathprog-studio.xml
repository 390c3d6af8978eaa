<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Tracker music has the ending .mod too, so the content decides. -->
  <mime-type type="text/x-mathprog">
    <comment>MathProg model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="mathprog-studio"/>
    <glob pattern="*.mod"/>
    <glob pattern="*.gmpl"/>
    <glob pattern="*.mathprog"/>
    <magic priority="30">
      <match type="string" offset="0:2000" value="\nminimize "/>
      <match type="string" offset="0:2000" value="\nmaximize "/>
      <match type="string" offset="0:2000" value="\ns.t. "/>
    </magic>
  </mime-type>
  <!-- Most .dat files are something else, so the ending is not claimed. -->
  <mime-type type="text/x-mathprog-data">
    <comment>MathProg data</comment>
    <sub-class-of type="text/plain"/>
    <icon name="mathprog-studio"/>
    <magic priority="20">
      <match type="string" offset="0" value="data;"/>
      <match type="string" offset="0:2000" value="\ndata;"/>
      <match type="string" offset="0:2000" value="\nparam">
        <match type="string" offset="0:2000" value=":="/>
      </match>
    </magic>
  </mime-type>
  <!-- Self-extracting installers have the ending .run too, so any other claim to it wins. -->
  <mime-type type="text/x-ampl">
    <comment>AMPL script</comment>
    <sub-class-of type="text/plain"/>
    <icon name="mathprog-studio"/>
    <glob pattern="*.ampl"/>
    <glob pattern="*.run" weight="40"/>
  </mime-type>
  <mime-type type="application/x-mathprog-project">
    <comment>MathProg Studio project</comment>
    <sub-class-of type="application/json"/>
    <icon name="mathprog-studio"/>
    <glob pattern="*.mpproj"/>
  </mime-type>
  <mime-type type="application/x-mathprog-assignment">
    <comment>MathProg Studio assignment</comment>
    <sub-class-of type="application/json"/>
    <icon name="mathprog-studio"/>
    <glob pattern="*.mpassign"/>
  </mime-type>
  <mime-type type="text/x-cplex-lp">
    <comment>Linear program in CPLEX LP format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lp" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mps">
    <comment>Linear program in MPS format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mps" weight="40"/>
  </mime-type>
</mime-info>
