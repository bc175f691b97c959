<?xml version="1.0" encoding="UTF-8"?>
<gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
  <Cube>
    <Cube time="2024-11-15">
      <Cube currency="USD" rate="1.1"/>
      <Cube currency="GBP" rate="0.88"/>
    </Cube>
  </Cube>
</gesmes:Envelope>
