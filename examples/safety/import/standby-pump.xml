<?xml version="1.0"?>
<!-- Synthetic: a pump with a standby, behind one valve. -->
<opsa-mef>
  <define-fault-tree name="FuelFeed">
    <define-gate name="noFeed">
      <or><basic-event name="valve"/><gate name="noPump"/></or>
    </define-gate>
    <define-gate name="noPump">
      <and><basic-event name="main"/><basic-event name="standby"/></and>
    </define-gate>
    <define-basic-event name="valve"><float value="1e-7"/></define-basic-event>
    <define-basic-event name="main">
      <exponential><float value="1e-5"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="standby">
      <exponential><float value="2e-6"/><system-mission-time/></exponential>
    </define-basic-event>
  </define-fault-tree>
</opsa-mef>
