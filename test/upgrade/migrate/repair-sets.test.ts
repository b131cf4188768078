import { expect, test } from "@jest/globals";
import { read } from "../../../generated/ifc2x3/index.js";
import { migrate } from "../../../upgrade/migrate/index.js";
import { fileOf } from "./support.js";
import { expectRepair, type Repair } from "./valid.js";

const SETS = `#10=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('1'),$);
  #11=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('1'),$);
  #12=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('2'),$);
  #13=IFCPROPERTYSINGLEVALUE('A',$,IFCTEXT('1'),$);
  #14=IFCPROPERTYSET(ROOT,'S',$,(#10));
  #15=IFCPROPERTYSET(ROOT,'S','More',(#11,#12));
  #16=IFCPROPERTYSET(ROOT,'S',$,(#13));
  #17=IFCWALL(ROOT,$,$,$,$,$,$);
  #18=IFCWALL(ROOT,$,$,$,$,$,$);
  #19=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17,#18),#14);`;

const LONG = "x".repeat(256);

const repairs: Repair[] = [
  {
    title: "sets of one name are joined, for the object that has both",
    from: `${SETS}
      #20=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17),#15);`,
    has: `#14=IFCPROPERTYSET(ROOT,'S',$,(#10));
      #19=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#18),#14);
      #21=IFCPROPERTYSET(NEW,'S','More',(#10,#12));
      #22=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#17),#21);`,
    gone: [20],
  },
  {
    title: "so are those of a type",
    from: `${SETS}
      #20=IFCWALLTYPE(ROOT,'T',$,$,(#14,#15),$,$,$,.STANDARD.);`,
    has: `#20=IFCWALLTYPE(ROOT,'T',$,$,(#21),$,$,$,.STANDARD.);
      #21=IFCPROPERTYSET(NEW,'S','More',(#10,#12));`,
  },
  {
    title: "sets that disagree on a property stay",
    from: `${SETS}
      #20=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17),#16);`,
    has: `#19=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17,#18),#14);
      #20=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17),#16);`,
    violates: ["#17 IfcObject.UniquePropertySetNames"],
  },
  {
    title: "equal quantities are listed once, and unequal ones stay",
    from: `#10=IFCQUANTITYAREA('A',$,$,2.);
      #11=IFCQUANTITYAREA('A',$,$,2.);
      #12=IFCQUANTITYAREA('A',$,$,3.);
      #13=IFCELEMENTQUANTITY(ROOT,'Q',$,$,(#10,#11));
      #14=IFCPHYSICALCOMPLEXQUANTITY('C',$,(#10,#11),'layer',$,$);
      #15=IFCELEMENTQUANTITY(ROOT,'R',$,$,(#10,#12));`,
    has: `#13=IFCELEMENTQUANTITY(ROOT,'Q',$,$,(#10));
      #14=IFCPHYSICALCOMPLEXQUANTITY('C',$,(#10),'layer',$,$);
      #15=IFCELEMENTQUANTITY(ROOT,'R',$,$,(#10,#12));`,
    violates: ["#15 IfcElementQuantity.UniqueQuantityNames"],
  },
  {
    title: "a window's own panels become ordinary sets, each with another name",
    from: `#10=IFCWINDOW(ROOT,$,$,$,$,$,$,$,$);
      #11=IFCWINDOWPANELPROPERTIES(ROOT,$,$,.TOPHUNG.,.LEFT.,$,$,$);
      #12=IFCWINDOWPANELPROPERTIES(ROOT,$,$,.TOPHUNG.,.RIGHT.,$,$,$);
      #13=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#10),#11);
      #14=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#10),#12);`,
    has: `#11=IFCPROPERTYSET(ROOT,'WindowPanelProperties',$,(#15,#16));
      #12=IFCPROPERTYSET(ROOT,'WindowPanelProperties_12',$,(#17,#18));
      #18=IFCPROPERTYSINGLEVALUE('PanelPosition',$,IFCLABEL('RIGHT'),$);`,
  },
  {
    title: "labels that must be of one type with a long one become texts with it",
    from: `#10=IFCPROPERTYENUMERATION('E',(IFCLABEL('a'),IFCLABEL('${LONG}')),$);
      #11=IFCPROPERTYENUMERATEDVALUE('V',$,(IFCLABEL('a')),#10);
      #12=IFCPROPERTYTABLEVALUE('T',$,(IFCLABEL('a'),IFCLABEL('b')),(IFCLABEL('c'),IFCLABEL('${LONG}')),$,$,$);`,
    has: `#10=IFCPROPERTYENUMERATION('E',(IFCTEXT('a'),IFCTEXT('${LONG}')),$);
      #11=IFCPROPERTYENUMERATEDVALUE('V',$,(IFCTEXT('a')),#10);
      #12=IFCPROPERTYTABLEVALUE('T',$,(IFCLABEL('a'),IFCLABEL('b')),(IFCTEXT('c'),IFCTEXT('${LONG}')),$,$,$,$);`,
  },
  {
    title: "a cost on a type and an occurrence reaches both",
    from: `#10=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),$,$,$,'Material',$);
      #11=IFCWALLTYPE(ROOT,'T',$,$,$,$,$,$,.STANDARD.);
      #12=IFCWALL(ROOT,$,$,$,$,$,$);
      #13=IFCRELASSOCIATESAPPLIEDVALUE(ROOT,$,$,(#11,#12),#10);`,
    has: `#11=IFCWALLTYPE(ROOT,'T',$,$,(#15),$,$,$,.STANDARD.);
      #13=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#12),#15);
      #14=IFCPROPERTYREFERENCEVALUE('AppliedValue',$,$,#10);`,
  },
];

test.each(repairs)("$title", (repair) => {
  expectRepair("IFC2X3", repair);
});

test("sets that have one name only since an edit are joined too, though the model was migrated before it", () => {
  const records = `${SETS}
    #20=IFCPROPERTYSET(ROOT,'Other',$,(#12));
    #21=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#17),#20);`;
  const old = read(fileOf("IFC2X3", records));
  migrate(old, { to: "ifc4" });
  old.get(20).Name = "S";
  const sets = migrate(old, { to: "ifc4" })
    .model.get(17)
    .IsDefinedBy.map((link) => link.RelatingPropertyDefinition);
  expect(sets.map((set) => set.HasProperties.map(({ Name }) => Name))).toEqual([["A", "B"]]);
});
