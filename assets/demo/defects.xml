<?xml version="1.0" encoding="utf-8"?>
<Notifications description="Defects">
  <Notification Name="Reported">
    <Filter>
      <Object>Defect report</Object>
      <Action>Create</Action>
    </Filter>
    <RecipientSet>
      <Role>admin</Role>
      <User>{$WatchList}</User>
    </RecipientSet>
    <!-- So that someone who tries the demo alone gets it too. -->
    <SendToAuthor>true</SendToAuthor>
    <Subject>Defect on {$New.Parent.Name}: {$New.Name}</Subject>
    <ShortMessage>{$Author} has reported it.</ShortMessage>
    <FullMessage>
      {$Author} has reported a defect.
      {PropertyRow({$New.Parent.Path}; 'Where')}
      {PropertyRow({$New.Name}; 'What')}
      {PropertyFullRow({$New.Description})}
    </FullMessage>
  </Notification>
</Notifications>
