import { expect, test } from "@jest/globals";
import { read } from "../../../generated/ifc2x3/index.js";
import { migrate } from "../../../upgrade/migrate/index.js";
import { fileOf, migrated } from "./support.js";
import { expectRepair, type Repair } from "./valid.js";

const MEMBERS = `#10=IFCMATERIAL('Steel');
  #11=IFCMATERIAL('Oak');
  #12=IFCBEAM(ROOT,$,$,$,$,$,$);
  #13=IFCBEAM(ROOT,$,$,$,$,$,$);
  #14=IFCBEAM(ROOT,$,$,$,$,$,$);`;
const PROFILE = "#15=IFCGENERALPROFILEPROPERTIES('IPE',$,$,$,$,$,$);";
const STEEL = "#16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12,#14),#10);";
const SHAPED = "#17=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,$,$,(#12,#13),#15,$,$);";

const PROFILE_SETS = `#19=IFCMATERIALPROFILE($,$,$,#18,$,$);
  #20=IFCMATERIALPROFILESET('IPE',$,(#19),$);
  #21=IFCMATERIALPROFILE($,$,#10,#18,$,$);
  #22=IFCMATERIALPROFILESET('IPE',$,(#21),$);
  #23=IFCRELASSOCIATESMATERIAL(NEW,$,$,(#12),#22);`;

const repairs: Repair[] = [
  {
    title: "of objects that share a profile, each has its own material in it",
    from: [MEMBERS, PROFILE, STEEL, SHAPED].join("\n"),
    has: `#16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#14),#10);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13),#20);
      ${PROFILE_SETS}`,
  },
  {
    title: "the order of the two associations plays no part",
    from: [MEMBERS, PROFILE, SHAPED, STEEL].join("\n"),
    has: `#17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13),#20);
      #16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#14),#10);
      ${PROFILE_SETS}`,
  },
  {
    title: "a structural member has one association too, with the name of that which went",
    from: `#10=IFCMATERIAL('Steel');
      #11=IFCSTRUCTURALSURFACEMEMBER(ROOT,$,$,$,$,$,.SHELL.,$);
      ${PROFILE}
      #16=IFCRELASSOCIATESMATERIAL(ROOT,'Grade',$,(#11),#10);
      #17=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,$,$,(#11),#15,$,$);`,
    has: `#17=IFCRELASSOCIATESMATERIAL(ROOT,'Grade',$,(#11),#20);
      #19=IFCMATERIALPROFILE($,$,#10,#18,$,$);`,
    gone: [16],
  },
  {
    title: "a profile does not hide the material of the type",
    from: `${MEMBERS}
      ${PROFILE}
      #16=IFCBEAMTYPE(ROOT,'T',$,$,$,$,$,$,.BEAM.);
      #17=IFCRELDEFINESBYTYPE(ROOT,$,$,(#12),#16);
      #18=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#16),#10);
      #19=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,$,$,(#12),#15,$,$);`,
    has: `#18=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#16),#10);
      #21=IFCMATERIALPROFILE($,$,#10,#20,$,$);`,
  },
  {
    title: "several materials become a list, and a repeated one is named once",
    from: `${MEMBERS}
      #15=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12,#13,#14),#10);
      #16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#11);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13),#10);`,
    has: `#15=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13,#14),#10);
      #18=IFCMATERIALLIST((#10,#11));
      #19=IFCRELASSOCIATESMATERIAL(NEW,$,$,(#12),#18);`,
    gone: [16, 17],
  },
  {
    title: "layers stay, and a material beside them is referred to from a property",
    from: `${MEMBERS}
      #15=IFCMATERIALLAYER(#11,1.,$);
      #16=IFCMATERIALLAYERSET((#15),$);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12,#13),#10);
      #18=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#16);`,
    has: `#17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13),#10);
      #18=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#16);
      #19=IFCPROPERTYREFERENCEVALUE('Material',$,$,#10);
      #20=IFCPROPERTYSET(NEW,'IFC2X3_Material_17',$,(#19));
      #21=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#12),#20);`,
  },
  {
    title: "a profile beside several materials, or on an annotation, is referred to from a property",
    from: `${MEMBERS}
      ${PROFILE}
      #16=IFCMATERIALLIST((#10,#11));
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#16);
      #18=IFCANNOTATION(ROOT,$,$,$,$,$);
      #19=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,$,$,(#12,#13,#18),#15,$,$);`,
    has: `#17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#16);
      #19=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#13),#27);
      #21=IFCMATERIALPROFILE($,$,$,#20,$,$);
      #22=IFCMATERIALPROFILESET('IPE',$,(#21),$);
      #23=IFCPROPERTYREFERENCEVALUE('Material',$,$,#22);
      #24=IFCPROPERTYSET(NEW,'IFC2X3_Material_19',$,(#23));
      #25=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#12,#18),#24);`,
  },
  {
    title: "of two profiles neither is preferred, and the material stays",
    from: `${MEMBERS}
      ${PROFILE}
      ${STEEL}
      #17=IFCGENERALPROFILEPROPERTIES('HEA',$,$,$,$,$,$);
      #18=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,'Start',$,(#12),#15,$,$);
      #19=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,'End',$,(#12),#17,$,$);`,
    has: `${STEEL}
      #23=IFCMATERIALPROFILESET('IPE',$,(#22),$);
      #26=IFCRELDEFINESBYPROPERTIES(NEW,'Start',$,(#12),#25);
      #28=IFCMATERIALPROFILESET('HEA',$,(#27),$);
      #31=IFCRELDEFINESBYPROPERTIES(NEW,'End',$,(#12),#30);`,
    gone: [18, 19],
  },
  {
    title: "two usages of layers stay, since no property can refer to one",
    from: `${MEMBERS}
      #15=IFCMATERIALLAYER(#11,1.,$);
      #16=IFCMATERIALLAYERSET((#15),$);
      #17=IFCMATERIALLAYERSETUSAGE(#16,.AXIS2.,.POSITIVE.,0.);
      #18=IFCMATERIALLAYERSETUSAGE(#16,.AXIS2.,.POSITIVE.,1.);
      #19=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#17);
      #20=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#18);`,
    has: `#19=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#17);
      #20=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#18);`,
    violates: ["#12 IfcBuildingElement.MaxOneMaterialAssociation"],
  },
  {
    title: "equipment becomes a building element, so its materials become a list",
    from: `${MEMBERS}
      #15=IFCEQUIPMENTELEMENT(ROOT,'Lathe',$,$,$,$,$);
      #16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#15),#10);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#15),#11);`,
    has: `#16=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#15),#18);
      #18=IFCMATERIALLIST((#10,#11));`,
    gone: [17],
  },
  {
    title: "what may have no material refers to it from a property",
    from: `${MEMBERS}
      #15=IFCANNOTATION(ROOT,$,$,$,$,$);
      #16=IFCSPACETYPE(ROOT,'T',$,$,$,$,$,$,.NOTDEFINED.);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12,#15,#16),#11);`,
    has: `#16=IFCSPACETYPE(ROOT,'T',$,$,(#19),$,$,$,.NOTDEFINED.,$);
      #17=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#12),#11);
      #18=IFCPROPERTYREFERENCEVALUE('Material',$,$,#11);
      #19=IFCPROPERTYSET(NEW,'IFC2X3_Material_17',$,(#18));
      #20=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#15),#19);`,
  },
  {
    title: "a top flange keeps what it has, and gets no fillet that it has no room for",
    from: `#10=IFCCARTESIANPOINT((0.,0.));
      #11=IFCAXIS2PLACEMENT2D(#10,$);
      #12=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#11,200.,400.,10.,16.,12.,30.,8.,$,$);
      #13=IFCLSHAPEPROFILEDEF(.AREA.,$,#11,100.,60.,10.,$,$,$,$,$);`,
    has: `#12=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#11,200.,400.,10.,16.,12.,30.,8.,$,$,$,$,$);
      #13=IFCLSHAPEPROFILEDEF(.AREA.,$,#11,100.,60.,10.,$,$,$);`,
  },
];

test.each(repairs)("$title", (repair) => {
  expectRepair("IFC2X3", repair);
});

test("the material stays where a user's row drops the profile's association", () => {
  const mappings = { ifc2x3ToIfc4: { entities: { IfcRelAssociatesProfileProperties: { drop: "it is not wanted" } } } };
  expect(migrated("IFC2X3", [MEMBERS, PROFILE, STEEL, SHAPED].join("\n"), { to: "ifc4", mappings }).records).toContain(
    STEEL,
  );
});

test("a model that is edited and migrated again has its new material in the profile", () => {
  const old = read(fileOf("IFC2X3", [MEMBERS, PROFILE, STEEL, SHAPED].join("\n")));
  const material = (): unknown => migrate(old, { to: "ifc4" }).model.get(21).Material.Name;
  expect(material()).toBe("Steel");
  old.get(16).RelatingMaterial = old.get(11);
  expect(material()).toBe("Oak");
});
