import { expect, test } from "@jest/globals";
import { outcomes, type Case } from "./support.js";

const POINTS = `#10=IFCCARTESIANPOINT((0.,0.));
  #11=IFCCARTESIANPOINT((1.,2.));
  #12=IFCCARTESIANPOINT((3.,0.));`;

const elements: Case[] = [
  {
    title: "door and window styles become types",
    from: `#10=IFCDOORSTYLE(ROOT,'D',$,$,$,$,'t',.SINGLE_SWING_LEFT.,.WOOD.,.T.,.F.);
      #11=IFCWINDOWSTYLE(ROOT,'W',$,$,$,$,$,.NOTDEFINED.,.DOUBLE_PANEL_VERTICAL.,.F.,.T.);`,
    to: `#10=IFCDOORTYPE(ROOT,'D',$,$,$,$,'t','WOOD',.NOTDEFINED.,.SINGLE_SWING_LEFT.,.T.,$);
      #11=IFCWINDOWTYPE(ROOT,'W',$,$,$,$,$,$,.NOTDEFINED.,.DOUBLE_PANEL_VERTICAL.,.F.,$);`,
    dropped: ["#10 Sizeable", "#11 Sizeable"],
  },
  {
    title: "a space's interior flag is its predefined type, and a virtual boundary gets an element",
    from: `#10=IFCSPACE(ROOT,'Yard',$,$,$,$,$,.ELEMENT.,.EXTERNAL.,0.5);
      #11=IFCRELSPACEBOUNDARY(ROOT,$,$,#10,$,$,.VIRTUAL.,.INTERNAL.);`,
    to: `#10=IFCSPACE(ROOT,'Yard',$,$,$,$,$,.ELEMENT.,.EXTERNAL.,0.5);
      #11=IFCRELSPACEBOUNDARY(ROOT,$,$,#10,#12,$,.VIRTUAL.,.INTERNAL.);
      #12=IFCVIRTUALELEMENT(NEW,$,$,$,$,$,$);`,
  },
  {
    title: "electric distribution points become boards",
    from: `#10=IFCELECTRICDISTRIBUTIONPOINT(ROOT,'A',$,$,$,$,$,.SWITCHBOARD.,$);
      #11=IFCELECTRICDISTRIBUTIONPOINT(ROOT,'B',$,$,$,$,$,.ALARMPANEL.,$);
      #12=IFCELECTRICDISTRIBUTIONPOINT(ROOT,'C',$,$,$,$,$,.USERDEFINED.,'Meter');`,
    to: `#10=IFCELECTRICDISTRIBUTIONBOARD(ROOT,'A',$,$,$,$,$,.SWITCHBOARD.);
      #11=IFCELECTRICDISTRIBUTIONBOARD(ROOT,'B',$,'ALARMPANEL',$,$,$,.USERDEFINED.);
      #12=IFCELECTRICDISTRIBUTIONBOARD(ROOT,'C',$,'Meter',$,$,$,.USERDEFINED.);`,
  },
  {
    title: "gas terminal and electric heater types",
    from: `#10=IFCGASTERMINALTYPE(ROOT,'G',$,$,$,$,$,$,.GASBOOSTER.);
      #11=IFCELECTRICHEATERTYPE(ROOT,'H',$,$,$,$,$,$,.ELECTRICMATHEATER.);`,
    to: `#10=IFCBURNERTYPE(ROOT,'G',$,$,$,$,$,'GASBOOSTER',.USERDEFINED.);
      #11=IFCSPACEHEATERTYPE(ROOT,'H',$,$,$,$,$,'ELECTRICMATHEATER',.USERDEFINED.);`,
  },
  {
    title: "a vanished item keeps its name, in a property where its place is taken; a respelt one follows",
    from: `#10=IFCELECTRICAPPLIANCETYPE(ROOT,'A',$,$,$,$,$,'',.WATERHEATER.);
      #11=IFCTANKTYPE(ROOT,'B',$,$,$,$,$,'Cistern',.SECTIONAL.);
      #12=IFCACTORROLE(.COMISSIONINGENGINEER.,$,$);`,
    to: `#10=IFCELECTRICAPPLIANCETYPE(ROOT,'A',$,$,$,$,$,'WATERHEATER',.USERDEFINED.);
      #11=IFCTANKTYPE(ROOT,'B',$,$,(#14),$,$,'Cistern',.USERDEFINED.);
      #12=IFCACTORROLE(.COMMISSIONINGENGINEER.,$,$);
      #13=IFCPROPERTYSINGLEVALUE('PredefinedType',$,IFCLABEL('SECTIONAL'),$);
      #14=IFCPROPERTYSET(NEW,'IFC2X3_PredefinedType',$,(#13));`,
  },
  {
    title: "decompositions keep their parts, and a port on a wall is nested",
    from: `#10=IFCWALL(ROOT,$,$,$,$,$,$);
      #11=IFCBUILDINGELEMENTPROXY(ROOT,'A',$,$,$,$,$,.PARTIAL.);
      #12=IFCBUILDINGELEMENTPROXY(ROOT,'B',$,$,$,$,$,$);
      #13=IFCBUILDINGELEMENTPROXY(ROOT,'C',$,$,$,$,$,$);
      #14=IFCRELAGGREGATES(ROOT,$,$,#10,(#11));
      #15=IFCRELNESTS(ROOT,$,$,#11,(#13,#12));
      #16=IFCDISTRIBUTIONPORT(ROOT,$,$,$,$,$,.SINK.);
      #17=IFCRELCONNECTSPORTTOELEMENT(ROOT,$,$,#16,#10);`,
    to: `#10=IFCWALL(ROOT,$,$,$,$,$,$,$);
      #11=IFCBUILDINGELEMENTPROXY(ROOT,'A',$,$,$,$,$,.PARTIAL.);
      #12=IFCBUILDINGELEMENTPROXY(ROOT,'B',$,$,$,$,$,$);
      #13=IFCBUILDINGELEMENTPROXY(ROOT,'C',$,$,$,$,$,$);
      #14=IFCRELAGGREGATES(ROOT,$,$,#10,(#11));
      #15=IFCRELNESTS(ROOT,$,$,#11,(#13,#12));
      #16=IFCDISTRIBUTIONPORT(ROOT,$,$,$,$,$,.SINK.,$,$);
      #17=IFCRELNESTS(ROOT,$,$,#10,(#16));`,
  },
];

const resources: Case[] = [
  {
    title: "a currency becomes text",
    from: "#10=IFCMONETARYUNIT(.NOK.);",
    to: "#10=IFCMONETARYUNIT('NOK');",
  },
  {
    title: "dates, times and durations become ISO 8601 text; daylight saving joins the offset",
    from: `#10=IFCCALENDARDATE(9,3,2011);
      #11=IFCCOORDINATEDUNIVERSALTIMEOFFSET(3,30,.BEHIND.);
      #12=IFCLOCALTIME(7,5,1.5,#11,1);
      #13=IFCDATEANDTIME(#10,#12);
      #14=IFCWORKSCHEDULE(ROOT,$,$,$,'S1',#13,$,$,93784.,$,#10,$,.PLANNED.,$);
      #15=IFCPROPERTYREFERENCEVALUE('Built',$,$,#10);
      #16=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),$,#13,$,'Labour',$);`,
    to: `#14=IFCWORKSCHEDULE(ROOT,$,$,$,'S1','2011-03-09T07:05:01.5-02:30',$,$,'P1DT2H3M4S',$,'2011-03-09T00:00:00',$,.PLANNED.);
      #15=IFCPROPERTYSINGLEVALUE('Built',$,IFCDATE('2011-03-09'),$);
      #16=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),$,'2011-03-09',$,'Labour',$,$,$);`,
    dropped: ["#16 ApplicableDate"],
  },
  {
    title: "a date that nothing uses is dropped",
    from: "#10=IFCCALENDARDATE(9,3,2011);",
    to: "",
    dropped: ["#10"],
  },
  {
    title: "material properties become the standard sets",
    from: `#10=IFCMATERIAL('Steel');
      #11=IFCMECHANICALSTEELMATERIALPROPERTIES(#10,$,210.,$,$,$,355.,$,$,$,$,$,$);
      #12=IFCEXTENDEDMATERIALPROPERTIES(#10,(#13),'Ours','Finish');
      #13=IFCPROPERTYSINGLEVALUE('Coat',$,IFCLABEL('Zinc'),$);`,
    to: `#10=IFCMATERIAL('Steel',$,$);
      #11=IFCMATERIALPROPERTIES('Pset_MaterialSteel',$,(#15),#10);
      #12=IFCMATERIALPROPERTIES('Finish','Ours',(#13),#10);
      #13=IFCPROPERTYSINGLEVALUE('Coat',$,IFCLABEL('Zinc'),$);
      #14=IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(210.),$);
      #15=IFCPROPERTYSINGLEVALUE('YieldStress',$,IFCPRESSUREMEASURE(355.),$);
      #16=IFCMATERIALPROPERTIES('Pset_MaterialMechanical',$,(#14),#10);`,
  },
  {
    title: "profile properties become a set, and their association a material profile",
    from: `#10=IFCGENERALPROFILEPROPERTIES('IPE200',$,22.4,$,$,$,28.5);
      #11=IFCBEAM(ROOT,$,$,$,$,$,$);
      #12=IFCRELASSOCIATESPROFILEPROPERTIES(ROOT,$,$,(#11),#10,$,$);`,
    to: `#10=IFCPROFILEPROPERTIES('Pset_ProfileMechanical',$,(#13,#14),#15);
      #11=IFCBEAM(ROOT,$,$,$,$,$,$,$);
      #12=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#11),#17);
      #13=IFCPROPERTYSINGLEVALUE('MassPerLength',$,IFCMASSPERLENGTHMEASURE(22.4),$);
      #14=IFCPROPERTYSINGLEVALUE('CrossSectionArea',$,IFCAREAMEASURE(28.5),$);
      #15=IFCPROFILEDEF(.AREA.,'IPE200');
      #16=IFCMATERIALPROFILE($,$,$,#15,$,$);
      #17=IFCMATERIALPROFILESET('IPE200',$,(#16),$);`,
  },
  {
    title: "classification items become a tree of references",
    from: `#10=IFCCALENDARDATE(1,12,1997);
      #11=IFCCLASSIFICATION('NBS','1',#10,'Uniclass');
      #12=IFCCLASSIFICATIONNOTATIONFACET('G');
      #13=IFCCLASSIFICATIONNOTATIONFACET('G25');
      #14=IFCCLASSIFICATIONITEM(#12,#11,'Elements');
      #15=IFCCLASSIFICATIONITEM(#13,#11,'Walls');
      #16=IFCCLASSIFICATIONITEMRELATIONSHIP(#14,(#15));
      #17=IFCCLASSIFICATIONNOTATION((#13));
      #18=IFCCLASSIFICATIONREFERENCE('here','G26','Frames',#11);`,
    to: `#11=IFCCLASSIFICATION('NBS','1','1997-12-01','Uniclass',$,$,$);
      #14=IFCCLASSIFICATIONREFERENCE($,'G','Elements',#11,$,$);
      #15=IFCCLASSIFICATIONREFERENCE($,'G25','Walls',#14,$,$);
      #17=IFCCLASSIFICATIONREFERENCE($,'G25','Walls',#11,$,$);
      #18=IFCCLASSIFICATIONREFERENCE('here','G26','Frames',#11,$,$);`,
  },
  {
    title: "a reference names its document, whose format is a media type",
    from: `#10=IFCDOCUMENTREFERENCE('a.pdf','p3',$);
      #11=IFCDOCUMENTELECTRONICFORMAT('pdf','application','pdf');
      #12=IFCDOCUMENTINFORMATION('D1','Manual',$,(#10),$,$,$,'B',$,$,$,$,#11,$,$,$,.FINAL.);`,
    to: `#10=IFCDOCUMENTREFERENCE('a.pdf','p3',$,$,#12);
      #12=IFCDOCUMENTINFORMATION('D1','Manual',$,$,$,$,$,'B',$,$,$,$,'application/pdf',$,$,$,.FINAL.);`,
  },
  {
    title: "a stiffness gets its tag, and -1 is rigid",
    from: "#10=IFCBOUNDARYNODECONDITION('Pin',-1.,250.,$,0.,$,$);",
    to: "#10=IFCBOUNDARYNODECONDITION('Pin',IFCBOOLEAN(.T.),IFCLINEARSTIFFNESSMEASURE(250.),$,IFCROTATIONALSTIFFNESSMEASURE(0.),$,$);",
  },
  {
    title: "a lag becomes an instance",
    from: `#10=IFCTASK(ROOT,'Dig',$,$,'1',$,$,.F.,$);
      #11=IFCTASK(ROOT,'Pour',$,$,'2',$,$,.F.,3);
      #12=IFCRELSEQUENCE(ROOT,$,$,#10,#11,7200.,.FINISH_START.);`,
    to: `#10=IFCTASK(ROOT,'Dig',$,$,'1',$,$,$,.F.,$,$,$);
      #11=IFCTASK(ROOT,'Pour',$,$,'2',$,$,$,.F.,3,$,$);
      #12=IFCRELSEQUENCE(ROOT,$,$,#10,#11,#13,.FINISH_START.,$);
      #13=IFCLAGTIME($,$,$,IFCDURATION('PT2H'),.NOTDEFINED.);`,
  },
];

const geometry: Case[] = [
  {
    title: "Bezier curves become B-splines with clamped knots",
    from: `${POINTS}
      #13=IFCBEZIERCURVE(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.U.);
      #14=IFCRATIONALBEZIERCURVE(1,(#10,#11,#12),.POLYLINE_FORM.,.F.,.F.,(1.,0.5,1.));`,
    to: `${POINTS}
      #13=IFCBSPLINECURVEWITHKNOTS(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.U.,(3,3),(0.,1.),.PIECEWISE_BEZIER_KNOTS.);
      #14=IFCRATIONALBSPLINECURVEWITHKNOTS(1,(#10,#11,#12),.POLYLINE_FORM.,.F.,.F.,(2,1,2),(0.,1.,2.),.PIECEWISE_BEZIER_KNOTS.,(1.,0.5,1.));`,
  },
  {
    title: "a 2D composite curve becomes its parent",
    from: `${POINTS}
      #13=IFCPOLYLINE((#10,#11,#12,#10));
      #14=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#13);
      #15=IFC2DCOMPOSITECURVE((#14),.F.);`,
    to: `${POINTS}
      #13=IFCPOLYLINE((#10,#11,#12,#10));
      #14=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#13);
      #15=IFCCOMPOSITECURVE((#14),.F.);`,
  },
];

test.each([...elements, ...resources, ...geometry])("$title", (each) => {
  const { actual, expected } = outcomes("IFC2X3", "ifc4", each);
  expect(actual).toEqual(expected);
});
