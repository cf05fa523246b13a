<?xml version="1.0"?>
<!-- Synthetic: two pumps with a common cause, behind one valve. -->
<opsa-mef>
  <define-fault-tree name="FuelFeed">
    <define-gate name="noFeed">
      <or>
        <basic-event name="valve"/>
        <and><basic-event name="pumpA"/><basic-event name="pumpB"/></and>
      </or>
    </define-gate>
    <define-basic-event name="valve"><float value="1e-8"/></define-basic-event>
    <define-CCF-group name="pumps" model="beta-factor">
      <members><basic-event name="pumpA"/><basic-event name="pumpB"/></members>
      <distribution>
        <exponential><float value="2e-5"/><system-mission-time/></exponential>
      </distribution>
      <factor level="2"><float value="0.02"/></factor>
    </define-CCF-group>
  </define-fault-tree>
</opsa-mef>
