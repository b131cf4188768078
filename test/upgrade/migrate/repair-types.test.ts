import { test } from "@jest/globals";
import { expectRepair, type Repair } from "./valid.js";

const fromIfc2x3: Repair[] = [
  {
    title: "a general type takes the kind of its occurrences",
    from: `#10=IFCSTAIR(ROOT,'S',$,$,$,$,$,.SPIRAL_STAIR.);
      #11=IFCTYPEPRODUCT(ROOT,'T',$,$,$,$,'tag');
      #12=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10),#11);
      #13=IFCFOOTING(ROOT,'F',$,$,$,$,$,.PAD_FOOTING.);
      #14=IFCBUILDINGELEMENTPROXYTYPE(ROOT,'P',$,$,$,$,$,$,.NOTDEFINED.);
      #15=IFCRELDEFINESBYTYPE(ROOT,$,$,(#13),#14);
      #16=IFCMECHANICALFASTENER(ROOT,'M',$,$,$,$,$,$,$);
      #17=IFCFASTENERTYPE(ROOT,'B',$,$,$,$,$,$);
      #18=IFCRELDEFINESBYTYPE(ROOT,$,$,(#16),#17);
      #19=IFCDOOR(ROOT,'D',$,$,$,$,$,$,$);
      #20=IFCTYPEOBJECT(ROOT,'O',$,$,$);
      #21=IFCRELDEFINESBYTYPE(ROOT,$,$,(#19),#20);`,
    has: `#11=IFCSTAIRTYPE(ROOT,'T',$,$,$,$,'tag',$,.NOTDEFINED.);
      #14=IFCFOOTINGTYPE(ROOT,'P',$,$,$,$,$,$,.NOTDEFINED.);
      #17=IFCMECHANICALFASTENERTYPE(ROOT,'B',$,$,$,$,$,$,.NOTDEFINED.,$,$);
      #20=IFCDOORTYPE(ROOT,'O',$,$,$,$,$,$,.NOTDEFINED.,.NOTDEFINED.,$,$);`,
  },
  {
    title: "a general occurrence takes the kind of its type",
    from: `#10=IFCBUILDINGELEMENTPROXY(ROOT,'P',$,$,$,$,$,.PARTIAL.);
      #11=IFCEQUIPMENTELEMENT(ROOT,$,$,$,$,$,$);
      #12=IFCGASTERMINALTYPE(ROOT,'G',$,$,$,$,$,$,.NOTDEFINED.);
      #13=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10,#11),#12);
      #14=IFCDISCRETEACCESSORY(ROOT,'A',$,$,$,$,$);
      #15=IFCVIBRATIONISOLATORTYPE(ROOT,'V',$,$,$,$,$,$,.SPRING.);
      #16=IFCRELDEFINESBYTYPE(ROOT,$,$,(#14),#15);`,
    has: `#10=IFCBURNER(ROOT,'P',$,$,$,$,$,$);
      #11=IFCBURNER(ROOT,$,$,$,$,$,$,$);
      #14=IFCVIBRATIONISOLATOR(ROOT,'A',$,$,$,$,$,$);
      #17=IFCPROPERTYSINGLEVALUE('CompositionType',$,IFCLABEL('PARTIAL'),$);`,
  },
  {
    title: "a distribution point whose type cannot be a board's is a flow controller",
    from: `#10=IFCELECTRICDISTRIBUTIONPOINT(ROOT,'A',$,$,$,$,$,.SWITCHBOARD.,$);
      #11=IFCFLOWTERMINAL(ROOT,'B',$,$,$,$,$);
      #12=IFCDISTRIBUTIONELEMENTTYPE(ROOT,'T',$,$,$,$,$,$);
      #13=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10,#11),#12);
      #14=IFCELECTRICDISTRIBUTIONPOINT(ROOT,'C',$,$,$,$,$,.USERDEFINED.,'Meter');
      #15=IFCSWITCHINGDEVICETYPE(ROOT,'S',$,$,$,$,$,$,.STARTER.);
      #16=IFCRELDEFINESBYTYPE(ROOT,$,$,(#14),#15);`,
    has: `#10=IFCFLOWCONTROLLER(ROOT,'A',$,$,$,$,$);
      #12=IFCDISTRIBUTIONELEMENTTYPE(ROOT,'T',$,$,$,$,$,$);
      #14=IFCFLOWCONTROLLER(ROOT,'C',$,'Meter',$,$,$);
      #17=IFCPROPERTYSINGLEVALUE('DistributionPointFunction',$,IFCLABEL('SWITCHBOARD'),$);`,
  },
  {
    title: "a pair that disagrees stays, and so does a general type of several kinds",
    from: `#10=IFCBEAM(ROOT,'B',$,$,$,$,$);
      #11=IFCCOLUMNTYPE(ROOT,'C',$,$,$,$,$,$,.COLUMN.);
      #12=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10),#11);
      #13=IFCWALL(ROOT,$,$,$,$,$,$);
      #14=IFCPLATE(ROOT,$,$,$,$,$,$);
      #15=IFCTYPEPRODUCT(ROOT,'T',$,$,$,$,$);
      #16=IFCRELDEFINESBYTYPE(ROOT,$,$,(#13,#14),#15);`,
    has: `#10=IFCBEAM(ROOT,'B',$,$,$,$,$,$);
      #11=IFCCOLUMNTYPE(ROOT,'C',$,$,$,$,$,$,.COLUMN.);
      #15=IFCTYPEPRODUCT(ROOT,'T',$,$,$,$,$);`,
    violates: [
      "#10 IfcBeam.CorrectTypeAssigned",
      "#13 IfcWall.CorrectTypeAssigned",
      "#14 IfcPlate.CorrectTypeAssigned",
    ],
  },
  {
    title: "USERDEFINED gets the name that the other side has, and no other",
    from: `#10=IFCTRANSPORTELEMENT(ROOT,'A',$,$,$,$,$,.USERDEFINED.,$,$);
      #11=IFCTRANSPORTELEMENTTYPE(ROOT,'T',$,$,$,$,$,'Hoist',.USERDEFINED.);
      #12=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10),#11);
      #13=IFCBEAM(ROOT,'B',$,'Purlin',$,$,$);
      #14=IFCBEAMTYPE(ROOT,'U',$,$,$,$,$,$,.USERDEFINED.);
      #15=IFCRELDEFINESBYTYPE(ROOT,$,$,(#13),#14);
      #16=IFCBEAMTYPE(ROOT,'V',$,$,$,$,$,$,.USERDEFINED.);`,
    has: `#10=IFCTRANSPORTELEMENT(ROOT,'A',$,'Hoist',$,$,$,.USERDEFINED.);
      #14=IFCBEAMTYPE(ROOT,'U',$,$,$,$,$,'Purlin',.USERDEFINED.);`,
    violates: ["#16 IfcBeamType.CorrectPredefinedType"],
  },
  {
    title: "equipment without a name gets one as a proxy",
    from: "#10=IFCEQUIPMENTELEMENT(ROOT,$,$,$,$,$,$);",
    has: "#10=IFCBUILDINGELEMENTPROXY(ROOT,'Equipment',$,$,$,$,$,$);",
  },
];

const fromIfc4: Repair[] = [
  {
    title: "a proxy and its type become a pair that fits",
    from: `#10=IFCTYPEPRODUCT(ROOT,'T',$,$,$,$,$);
      #11=IFCPROXY(ROOT,'A',$,$,$,$,.PRODUCT.,$);
      #12=IFCRELDEFINESBYTYPE(ROOT,$,$,(#11),#10);
      #13=IFCPROXY(ROOT,'B',$,$,$,$,.PRODUCT.,$);
      #14=IFCPUMPTYPE(ROOT,'P',$,$,$,$,$,$,.CIRCULATOR.);
      #15=IFCRELDEFINESBYTYPE(ROOT,$,$,(#13),#14);`,
    has: `#10=IFCBUILDINGELEMENTPROXYTYPE(ROOT,'T',$,$,$,$,$,$,.NOTDEFINED.);
      #13=IFCPUMP(ROOT,'B',$,$,$,$,$,$);`,
  },
  {
    title: "a USERDEFINED door has its type's name",
    from: `#10=IFCDOOR(ROOT,'D',$,$,$,$,$,$,$,.USERDEFINED.,$,$);
      #11=IFCDOORTYPE(ROOT,'T',$,$,$,$,$,'Hatch',.USERDEFINED.,.NOTDEFINED.,$,$);
      #12=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10),#11);`,
    has: "#10=IFCDOOR(ROOT,'D',$,'Hatch',$,$,$,$,$,.USERDEFINED.,$,$);",
  },
];

test.each(fromIfc2x3)("$title", (repair) => {
  expectRepair("IFC2X3", repair);
});

test.each(fromIfc4)("$title", (repair) => {
  expectRepair("IFC4", repair);
});
