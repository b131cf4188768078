import { expect, test } from "@jest/globals";
import { migrated } from "./support.js";
import { expectRepair, type Repair } from "./valid.js";

const WALL = "#10=IFCWALL(ROOT,$,$,$,$,$,$);";
const LIFE = `${WALL}
  #11=IFCSERVICELIFE(ROOT,'Life',$,$,.EXPECTEDSERVICELIFE.,172800.);
  #12=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#10),$,#11);`;

const repairs: Repair[] = [
  {
    title: "a service life is the standard set of what it controlled",
    from: LIFE,
    has: `#11=IFCGROUP(ROOT,'Life',$,'ServiceLife');
      #12=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#10),$,#11);
      #13=IFCPROPERTYBOUNDEDVALUE('ServiceLifeDuration',$,$,$,$,IFCDURATION('P2D'));
      #14=IFCPROPERTYSINGLEVALUE('ServiceLifeType',$,IFCLABEL('EXPECTEDSERVICELIFE'),$);
      #15=IFCPROPERTYSET(NEW,'Pset_ServiceLife',$,(#13,#14));
      #16=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#11,#10),#15);`,
  },
  {
    title: "a second one has a set of another name",
    from: `${LIFE}
      #13=IFCSERVICELIFE(ROOT,$,$,$,.OPTIMISTICREFERENCESERVICELIFE.,259200.);
      #14=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#10),$,#13);`,
    has: `#17=IFCPROPERTYSET(NEW,'Pset_ServiceLife',$,(#15,#16));
      #19=IFCPROPERTYBOUNDEDVALUE('ServiceLifeDuration',$,IFCDURATION('P3D'),$,$,$);
      #21=IFCPROPERTYSET(NEW,'Pset_ServiceLife_13',$,(#19,#20));`,
  },
  {
    title: "a condition criterion is an assessment, and stays in its condition",
    from: `${WALL}
      #11=IFCCALENDARDATE(9,3,2011);
      #12=IFCCONDITIONCRITERION(ROOT,'Cracks',$,$,IFCLABEL('Fair'),#11);
      #13=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#10),$,#12);
      #14=IFCCONDITION(ROOT,$,$,$);
      #15=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#12),.CONTROL.,#14);`,
    has: `#15=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#12),$,#14);
      #16=IFCPROPERTYSINGLEVALUE('AssessmentCondition',$,IFCLABEL('Fair'),$);
      #17=IFCPROPERTYSINGLEVALUE('AssessmentDate',$,IFCDATE('2011-03-09'),$);
      #18=IFCPROPERTYSET(NEW,'Pset_Condition',$,(#16,#17));
      #19=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#12,#10),#18);`,
  },
  {
    title: "a measured criterion keeps its unit and its time of day",
    from: `#10=IFCCALENDARDATE(9,3,2011);
      #11=IFCLOCALTIME(7,5,$,$,$);
      #12=IFCDATEANDTIME(#10,#11);
      #13=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
      #14=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(2.),#13);
      #15=IFCCONDITIONCRITERION(ROOT,'Cracks',$,$,#14,#12);`,
    has: `#16=IFCPROPERTYSINGLEVALUE('Criterion',$,IFCLENGTHMEASURE(2.),#13);
      #17=IFCPROPERTYSINGLEVALUE('AssessmentDate',$,IFCDATE('2011-03-09'),$);
      #18=IFCPROPERTYSINGLEVALUE('CriterionDateTime',$,IFCDATETIME('2011-03-09T07:05:00'),$);`,
  },
  {
    title: "space programmes keep their areas and what they need of each other",
    from: `#10=IFCSPACEPROGRAM(ROOT,'Office',$,$,'P1',30.,$,$,20.);
      #11=IFCSPACEPROGRAM(ROOT,'Store',$,$,'P2',$,$,$,5.);
      #12=IFCRELINTERACTIONREQUIREMENTS(ROOT,$,$,4.,$,$,#11,#10);`,
    has: `#10=IFCGROUP(ROOT,'Office',$,'SpaceProgram');
      #12=IFCGROUP(ROOT,$,$,'InteractionRequirements');
      #14=IFCPROPERTYSINGLEVALUE('StandardRequiredArea',$,IFCAREAMEASURE(20.),$);
      #16=IFCPROPERTYSET(NEW,'IFC2X3_SpaceProgram',$,(#13,#14,#15));
      #22=IFCPROPERTYSINGLEVALUE('DailyInteraction',$,IFCCOUNTMEASURE(4.),$);
      #25=IFCRELASSIGNSTOGROUP(NEW,'RelatingSpaceProgram',$,(#10),$,#12);
      #26=IFCRELASSIGNSTOGROUP(NEW,'RelatedSpaceProgram',$,(#11),$,#12);`,
  },
  {
    title: "a standard and a record of orders are groups",
    from: `${WALL}
      #11=IFCFURNITURESTANDARD(ROOT,'Desks',$,$);
      #12=IFCRELASSIGNSTOPROJECTORDER(ROOT,$,$,(#10),$,#11);
      #13=IFCPROJECTORDER(ROOT,$,$,$,'O1',.WORKORDER.,$);
      #14=IFCRELASSIGNSTOPROJECTORDER(ROOT,$,$,(#10),$,#13);
      #15=IFCPROJECTORDERRECORD(ROOT,$,$,$,(#14),.WORK.);`,
    has: `#11=IFCGROUP(ROOT,'Desks',$,'FurnitureStandard');
      #12=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#10),$,#11);
      #14=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#10),$,#13);
      #16=IFCPROPERTYSINGLEVALUE('PredefinedType',$,IFCLABEL('WORK'),$);
      #19=IFCRELASSIGNSTOGROUP(NEW,'Records',$,(#13),$,#15);`,
  },
  {
    title: "a schedule keeps its dates and its series, of which IFC4 wants an external reference",
    from: `#10=IFCCALENDARDATE(9,3,2011);
      #11=IFCTIMESERIESVALUE((IFCREAL(1.)));
      #12=IFCREGULARTIMESERIES('S',$,#10,#10,.DISCRETE.,.MEASURED.,$,$,60.,(#11));
      #13=IFCTIMESERIESSCHEDULE(ROOT,$,$,$,(#10),.DAILY.,#12);`,
    has: `#14=IFCPROPERTYLISTVALUE('ApplicableDates',$,(IFCDATE('2011-03-09')),$);
      #16=IFCPROPERTYREFERENCEVALUE('TimeSeries',$,$,#12);`,
    violates: ["#12 IfcTimeSeries.HasExternalReference"],
  },
  {
    title: "an approval keeps its actor, a port its point and a symbol its source",
    from: `#10=IFCCALENDARDATE(9,3,2011);
      #11=IFCAPPROVAL($,#10,$,$,$,'A','1');
      #12=IFCACTORROLE(.ARCHITECT.,$,$);
      #13=IFCAPPROVALACTORRELATIONSHIP(#3,#11,#12);
      #14=IFCCARTESIANPOINT((1.,2.));
      #15=IFCAXIS2PLACEMENT2D(#14,$);
      #16=IFCCIRCLEPROFILEDEF(.AREA.,$,#15,1.);
      #17=IFCCONNECTIONPORTGEOMETRY(#15,$,#16);
      #18=IFCEXTERNALLYDEFINEDSYMBOL('a.svg','7','Arrow');`,
    has: `#13=IFCRESOURCEAPPROVALRELATIONSHIP('ApprovalActor',$,(#3,#12),#11);
      #17=IFCCONNECTIONPOINTGEOMETRY(#14,$);
      #18=IFCLIBRARYREFERENCE('a.svg','7','Arrow',$,$,$);`,
    dropped: ["#17 ProfileOfPort"],
  },
];

test.each(repairs)("$title", (repair) => {
  expectRepair("IFC2X3", repair);
});

test("a control that a user's row keeps as one keeps its assignments", () => {
  const mappings = { ifc2x3ToIfc4: { entities: { IfcServiceLife: { to: "IfcActionRequest" } } } };
  const { records } = migrated("IFC2X3", LIFE, { to: "ifc4", mappings });
  expect(records.slice(1)).toEqual([
    "#11=IFCACTIONREQUEST(ROOT,'Life',$,$,$,$,$,$);",
    "#12=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#10),$,#11);",
  ]);
});
