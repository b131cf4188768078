export const SLABS_IDS = `<ids xmlns="http://standards.buildingsmart.org/IDS">
  <info><title>Slabs</title></info>
  <specifications>
    <specification name="Slabs" ifcVersion="IFC4">
      <applicability minOccurs="1" maxOccurs="unbounded">
        <entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
      </applicability>
    </specification>
  </specifications>
</ids>`;

export const POINTS_XML = `<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2">
  <IfcCartesianPointList3D id="i1" CoordList="0 0 0 1 2 3"/>
</ifcXML>`;
