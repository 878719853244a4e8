using System.Diagnostics;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The reader's words for the contracts' enumerations.</summary>
internal static class Names
{
    public static Html Badge(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Blocks.Tag("good", "report.verdict.pass"),
        Verdict.Fail => Blocks.Tag("bad", "report.verdict.fail"),
        Verdict.NotAdmissible => Blocks.Tag("barred", "report.verdict.not-admissible"),
        _ => Blocks.Tag("open", "report.verdict.incomplete"),
    };

    public static string Of(CodeEdition code) => code.ToString().Insert("NTC".Length, " ");

    public static string Of(AnalysisMethod method) =>
        Messages.Text(method switch
        {
            AnalysisMethod.Modal => "report.method.modal",
            AnalysisMethod.Pushover => "report.method.pushover",
            AnalysisMethod.Storey => "piers.report.method",
            _ => "report.method.lateral-force",
        });

    public static string Of(Diaphragm diaphragm) =>
        Messages.Text(diaphragm == Diaphragm.Rigid ? "report.diaphragm.rigid" : "report.diaphragm.flexible");

    public static string Of(GridInterpolation interpolation) =>
        Messages.Text(interpolation == GridInterpolation.Bilinear ? "report.interpolation.bilinear" : "report.interpolation.inverse-distance");

    public static string Of(SnowZone zone) => zone switch
    {
        SnowZone.Alpine => Messages.Text("report.snow.alpine"),
        SnowZone.Mediterranean => Messages.Text("report.snow.mediterranean"),
        _ => zone.ToString(),
    };

    public static string Of(HazardSource source) => Messages.Text(source switch
    {
        HazardSource.Given => "report.source.given",
        HazardSource.Grid => "report.source.grid",
        HazardSource.GridEdge => "report.source.grid-edge",
        HazardSource.Island => "report.source.island",
        _ => throw new UnreachableException(),
    });

    public static string Of(LateralSystem system) => Messages.Text(system switch
    {
        LateralSystem.OrdinaryMasonry => "report.system.ordinary-masonry",
        LateralSystem.ReinforcedMasonry => "report.system.reinforced-masonry",
        LateralSystem.ConcreteWalls => "report.system.concrete-walls",
        LateralSystem.Mixed => "report.system.mixed",
        LateralSystem.Xlam => "report.system.xlam",
        LateralSystem.ConcreteFrame => "report.system.concrete-frame",
        LateralSystem.SteelFrame => "report.system.steel-frame",
        LateralSystem.TimberFrame => "report.system.timber-frame",
        _ => throw new UnreachableException(),
    });

    public static string Of(CheckKind kind) => Messages.Text(kind switch
    {
        CheckKind.Strength => "report.kind.strength",
        CheckKind.Service => "report.kind.service",
        CheckKind.Rule => "report.kind.rule",
        CheckKind.Model => "report.kind.model",
        _ => throw new UnreachableException(),
    });

    public static string Of(CombinationKind kind) => Messages.Text(kind switch
    {
        CombinationKind.Ultimate => "report.combination.ultimate",
        CombinationKind.Characteristic => "report.combination.characteristic",
        CombinationKind.QuasiPermanent => "report.combination.quasi-permanent",
        CombinationKind.SeismicGravity => "report.combination.seismic",
        _ => throw new UnreachableException(),
    });

    public static string Of(ReinforcedPart part) => Messages.Text(part switch
    {
        ReinforcedPart.Footing => "report.part.footing",
        ReinforcedPart.WallMesh => "report.part.wall-mesh",
        ReinforcedPart.Wall => "report.part.wall",
        ReinforcedPart.RingBeam => "report.part.ring-beam",
        ReinforcedPart.Lintel => "report.part.lintel",
        ReinforcedPart.Balcony => "report.part.balcony",
        ReinforcedPart.FloorMesh => "report.part.floor-mesh",
        ReinforcedPart.FloorAnchorage => "report.part.floor-anchorage",
        ReinforcedPart.Beam => "report.part.beam",
        ReinforcedPart.Column => "report.part.column",
        ReinforcedPart.Slab => "report.part.slab",
        ReinforcedPart.Pile => "report.part.pile",
        ReinforcedPart.Infill => "report.part.infill",
        _ => throw new UnreachableException(),
    });

    public static string Of(MemberKind kind) => Messages.Text(kind switch
    {
        MemberKind.Column => "report.part.column",
        MemberKind.Beam => "report.part.beam",
        _ => "report.part.brace",
    });

    public static string Of(WallRole role) => Messages.Text(role == WallRole.Outer ? "report.comfort.outer" : "report.comfort.party");

    /// <summary>A profile's name, or width by depth.</summary>
    public static string Section(MemberType type) => type.Profile ?? Messages.Text("report.section", 1000 * (type.Width ?? 0), 1000 * (type.Depth ?? 0));

    public static string YesOrNo(bool yes) => Messages.Text(yes ? "report.yes" : "report.no");
}
