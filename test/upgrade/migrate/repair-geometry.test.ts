import { test } from "@jest/globals";
import { expectRepair, type Repair } from "./valid.js";

const CONTEXT = `#10=IFCCARTESIANPOINT((5.,0.,0.));
  #11=IFCAXIS2PLACEMENT3D(#10,$,$);
  #12=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.001,#11,$);`;

const BREP = `${CONTEXT}
  #13=IFCCARTESIANPOINT((1.,0.,0.));
  #14=IFCCARTESIANPOINT((0.,1.,0.));
  #15=IFCPOLYLOOP((#10,#13,#14));
  #16=IFCFACEOUTERBOUND(#15,.T.);
  #17=IFCFACE((#16));
  #18=IFCCLOSEDSHELL((#17));
  #19=IFCFACETEDBREP(#18);
  #20=IFCSHELLBASEDSURFACEMODEL((#18));`;

const fromIfc2x3: Repair[] = [
  {
    title: "a true north that points out of the plane stays",
    from: `${CONTEXT}
      #13=IFCDIRECTION((0.,1.,0.5));
      #14=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,0.001,#11,#13);`,
    has: "#14=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,0.001,#11,#13);",
    violates: ["#14 IfcGeometricRepresentationContext.North2D"],
  },
  {
    title: "a plain context in a model without a geometric one is at the origin",
    from: "#10=IFCREPRESENTATIONCONTEXT($,'Sketch');",
    has: `#10=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Sketch',3,$,#12,$);
      #11=IFCCARTESIANPOINT((0.,0.,0.));`,
  },
  {
    title: "only an addition gets a date",
    from: `#10=IFCOWNERHISTORY(#2,#5,$,.ADDED.,$,$,$,77);
      #11=IFCOWNERHISTORY(#2,#5,$,.ADDED.,99,$,$,77);
      #12=IFCOWNERHISTORY(#2,#5,$,.DELETED.,$,$,$,77);`,
    has: `#10=IFCOWNERHISTORY(#2,#5,$,.ADDED.,77,$,$,77);
      #11=IFCOWNERHISTORY(#2,#5,$,.ADDED.,99,$,$,77);
      #12=IFCOWNERHISTORY(#2,#5,$,.DELETED.,$,$,$,77);`,
    violates: ["#12 IfcOwnerHistory.CorrectChangeAction"],
  },
  {
    title: "an angle's parts come into their ranges",
    from: `#10=IFCPROJECT(ROOT,'P',$,$,$,$,(#13),#15);
      #11=IFCCARTESIANPOINT((0.,0.,0.));
      #12=IFCAXIS2PLACEMENT3D(#11,$,$);
      #13=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#12,$);
      #14=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
      #15=IFCUNITASSIGNMENT((#14));
      #16=IFCSITE(ROOT,$,$,$,$,$,$,.ELEMENT.,(42,21,30,2500000),(-71,-59,-60),$,$,$);
      #17=IFCRELAGGREGATES(ROOT,$,$,#10,(#16));
      #18=IFCPROPERTYSINGLEVALUE('A',$,IFCCOMPOUNDPLANEANGLEMEASURE((1,0,0,-1)),$);`,
    has: `#16=IFCSITE(ROOT,$,$,$,$,$,$,.ELEMENT.,(42,21,32,500000),(-72,0,0),$,$,$);
      #18=IFCPROPERTYSINGLEVALUE('A',$,IFCCOMPOUNDPLANEANGLEMEASURE((0,59,59,999999)),$);`,
  },
  {
    title: "a shape gets the type that takes its items, and its subcontext's identifier",
    from: `${BREP}
      #21=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#12,$,.MODEL_VIEW.,$);
      #22=IFCSHAPEREPRESENTATION(#21,$,'SurfaceModel',(#19));
      #23=IFCSHAPEREPRESENTATION(#12,'Body','SurfaceModel',(#19,#20));
      #24=IFCSHAPEREPRESENTATION(#12,$,'SurfaceModel',(#20));
      #25=IFCBOUNDINGBOX(#10,1.,1.,1.);
      #26=IFCSHAPEREPRESENTATION(#12,$,'BoundingBox',(#25));
      #27=IFCREPRESENTATIONMAP(#11,#22);
      #28=IFCREPRESENTATIONMAP(#11,#23);
      #29=IFCREPRESENTATIONMAP(#11,#24);
      #30=IFCREPRESENTATIONMAP(#11,#26);`,
    has: `#22=IFCSHAPEREPRESENTATION(#21,'Body','Brep',(#19));
      #23=IFCSHAPEREPRESENTATION(#12,'Body','SurfaceOrSolidModel',(#19,#20));
      #24=IFCSHAPEREPRESENTATION(#12,$,'SurfaceModel',(#20));
      #26=IFCSHAPEREPRESENTATION(#12,'Box','BoundingBox',(#25));`,
    violates: ["#24 IfcShapeRepresentation.HasRepresentationIdentifier"],
  },
  {
    title: "a sweep along a curve is an advanced one",
    from: `${CONTEXT}
      #13=IFCCARTESIANPOINT((0.,0.));
      #14=IFCAXIS2PLACEMENT2D(#13,$);
      #15=IFCCIRCLEPROFILEDEF(.AREA.,$,#14,1.);
      #16=IFCCIRCLE(#11,9.);
      #17=IFCPLANE(#11);
      #18=IFCSURFACECURVESWEPTAREASOLID(#15,#11,#16,0.,1.,#17);
      #19=IFCSHAPEREPRESENTATION(#12,'Body','SweptSolid',(#18));
      #20=IFCREPRESENTATIONMAP(#11,#19);`,
    has: "#19=IFCSHAPEREPRESENTATION(#12,'Body','AdvancedSweptSolid',(#18));",
  },
  {
    title: "a layer with a style lists a shape's items, but not one with a layer of its own",
    from: `${BREP}
      #21=IFCSHAPEREPRESENTATION(#12,'Body','Mixed',(#19,#20));
      #22=IFCREPRESENTATIONMAP(#11,#21);
      #23=IFCPRESENTATIONLAYERWITHSTYLE('A',$,(#21),$,.T.,.F.,.F.,());
      #24=IFCPRESENTATIONLAYERASSIGNMENT('B',$,(#20,#21),$);`,
    has: `#23=IFCPRESENTATIONLAYERWITHSTYLE('A',$,(#19),$,.T.,.F.,.F.,());
      #24=IFCPRESENTATIONLAYERASSIGNMENT('B',$,(#20,#21),$);`,
  },
  {
    title: "a layer lists the curves of a callout, and keeps what is no geometry",
    from: `${BREP}
      #21=IFCPOLYLINE((#13,#14));
      #22=IFCPRESENTATIONSTYLEASSIGNMENT((#23));
      #23=IFCCURVESTYLE('s',$,IFCPOSITIVELENGTHMEASURE(1.),$);
      #24=IFCANNOTATIONCURVEOCCURRENCE(#21,(#22),$);
      #25=IFCDRAUGHTINGCALLOUT((#24));
      #26=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#25),$);
      #27=IFCPRESENTATIONLAYERASSIGNMENT('B',$,(#17),$);`,
    has: `#26=IFCPRESENTATIONLAYERASSIGNMENT('A',$,(#21),$);
      #27=IFCPRESENTATIONLAYERASSIGNMENT('B',$,(#17),$);`,
    violates: ["#27 IfcPresentationLayerAssignment.ApplicableItems"],
  },
];

const WALL = `#10=IFCWALL(ROOT,$,$,$,$,$,$,$);
  #11=IFCOPENINGELEMENT(ROOT,$,$,$,$,$,$,$);
  #12=IFCRELVOIDSELEMENT(ROOT,$,$,#10,#11);
  #13=IFCSPATIALZONE(ROOT,$,$,$,$,$,$,$);`;

const fromIfc4: Repair[] = [
  {
    title: "a contained opening is referenced instead",
    from: `${WALL}
      #14=IFCRELCONTAINEDINSPATIALSTRUCTURE(ROOT,$,$,(#10,#11),#13);`,
    has: `#14=IFCRELCONTAINEDINSPATIALSTRUCTURE(ROOT,$,$,(#10),#13);
      #15=IFCRELREFERENCEDINSPATIALSTRUCTURE(NEW,$,$,(#11),#13);`,
  },
  {
    title: "a relationship of features alone keeps its identity",
    from: `${WALL}
      #14=IFCRELCONTAINEDINSPATIALSTRUCTURE(ROOT,$,$,(#11),#13);
      #15=IFCSURFACEFEATURE(ROOT,$,$,$,$,$,$,.MARK.);
      #16=IFCRELAGGREGATES(ROOT,$,$,#10,(#15));`,
    has: `#14=IFCRELREFERENCEDINSPATIALSTRUCTURE(ROOT,$,$,(#11),#13);
      #16=IFCRELADHERESTOELEMENT(ROOT,$,$,#10,(#15));`,
  },
  {
    title: "a surface feature leaves the parts of its element, and adheres to it",
    from: `${WALL}
      #14=IFCBUILDINGELEMENTPART(ROOT,$,$,$,$,$,$,$);
      #15=IFCSURFACEFEATURE(ROOT,$,$,$,$,$,$,.MARK.);
      #16=IFCRELAGGREGATES(ROOT,$,$,#10,(#14,#15));`,
    has: `#16=IFCRELAGGREGATES(ROOT,$,$,#10,(#14));
      #17=IFCRELADHERESTOELEMENT(NEW,$,$,#10,(#15));`,
  },
];

test.each(fromIfc2x3)("$title", (repair) => {
  expectRepair("IFC2X3", repair);
});

test.each(fromIfc4)("$title", (repair) => {
  expectRepair("IFC4", repair);
});
