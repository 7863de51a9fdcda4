<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Project xmlns="http://schemas.microsoft.com/project">
  <Title>Boat refit</Title>
  <MinutesPerDay>420</MinutesPerDay>
  <MinutesPerWeek>2100</MinutesPerWeek>
  <CurrencySymbol>£</CurrencySymbol>
  <Tasks>
    <Task>
      <UID>0</UID><ID>0</ID><Name>Boat refit</Name><Type>0</Type><OutlineLevel>0</OutlineLevel>
      <Duration>PT80H30M0S</Duration><DurationFormat>7</DurationFormat><Summary>1</Summary>
    </Task>
    <Task>
      <UID>11</UID><ID>1</ID><Name>Prepare</Name><Type>0</Type><OutlineLevel>1</OutlineLevel>
      <Duration>PT49H0M0S</Duration><DurationFormat>7</DurationFormat><Summary>1</Summary>
    </Task>
    <Task>
      <UID>12</UID><ID>2</ID><Name>Survey</Name><Type>0</Type><OutlineLevel>2</OutlineLevel>
      <Duration>PT14H0M0S</Duration><DurationFormat>7</DurationFormat><PercentComplete>100</PercentComplete>
      <Baseline><Number>0</Number><Duration>PT70H0M0S</Duration></Baseline>
    </Task>
    <Task>
      <UID>13</UID><ID>3</ID><Name>Order parts</Name><Type>0</Type><OutlineLevel>2</OutlineLevel>
      <Duration>PT35H0M0S</Duration><DurationFormat>7</DurationFormat><ConstraintType>4</ConstraintType>
      <PercentComplete>40</PercentComplete>
      <PredecessorLink><PredecessorUID>12</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task>
      <UID>14</UID><ID>4</ID><Name>Hull</Name><Type>0</Type><OutlineLevel>1</OutlineLevel>
      <Duration>PT52H30M0S</Duration><DurationFormat>7</DurationFormat><Summary>1</Summary>
      <PredecessorLink><PredecessorUID>12</PredecessorUID><Type>1</Type><LinkLag>4200</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task>
      <UID>25</UID><ID>5</ID><Name>Strip hull</Name><Type>0</Type><OutlineLevel>2</OutlineLevel>
      <Duration>PT21H0M0S</Duration><DurationFormat>7</DurationFormat>
    </Task>
    <Task>
      <UID>16</UID><ID>6</ID><Name>Weld, grind</Name><Type>0</Type><OutlineLevel>2</OutlineLevel>
      <Duration>PT31H30M0S</Duration><DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>25</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task>
      <UID>17</UID><ID>7</ID><Name>Ready for paint</Name><Type>0</Type><OutlineLevel>1</OutlineLevel>
      <Duration>PT0H0M0S</Duration><DurationFormat>7</DurationFormat><Milestone>1</Milestone>
      <PredecessorLink><PredecessorUID>13</PredecessorUID><Type>0</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
      <PredecessorLink><PredecessorUID>14</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task>
      <UID>18</UID><ID>8</ID><Name>Paint façade</Name><Type>0</Type><OutlineLevel>1</OutlineLevel>
      <Duration>PT14H0M0S</Duration><DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>17</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
      <PredecessorLink><PredecessorUID>20</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>19</UID><ID>9</ID><IsNull>1</IsNull></Task>
    <Task>
      <UID>20</UID><ID>10</ID><Name>Gild the bow</Name><Type>0</Type><OutlineLevel>1</OutlineLevel>
      <Duration>PT7H0M0S</Duration><DurationFormat>7</DurationFormat><Active>0</Active>
    </Task>
  </Tasks>
  <Resources>
    <Resource><UID>0</UID><ID>0</ID><Type>1</Type><MaxUnits>1.00</MaxUnits></Resource>
    <Resource><UID>1</UID><Name>Welders</Name><Type>1</Type><MaxUnits>2.00</MaxUnits><StandardRate>50</StandardRate><StandardRateFormat>3</StandardRateFormat></Resource>
    <Resource><UID>2</UID><Name>Surveyor</Name><Type>1</Type><MaxUnits>1.00</MaxUnits><StandardRate>80</StandardRate></Resource>
    <Resource><UID>3</UID><Name>Paint</Name><Type>0</Type><StandardRate>9</StandardRate></Resource>
  </Resources>
  <Assignments>
    <Assignment><TaskUID>12</TaskUID><ResourceUID>2</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>13</TaskUID><ResourceUID>-65535</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>25</TaskUID><ResourceUID>2</ResourceUID><Units>0.5</Units></Assignment>
    <Assignment><TaskUID>25</TaskUID><ResourceUID>1</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>16</TaskUID><ResourceUID>1</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>18</TaskUID><ResourceUID>3</ResourceUID><Units>20</Units></Assignment>
  </Assignments>
</Project>
