using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Timber.Frames;

/// <summary>A timber column, span or brace, with the kmod of each of its combinations.</summary>
internal sealed class FrameMember(FramedMember framed)
{
    /// <summary>Covered, heated or not.</summary>
    private const int DefaultServiceClass = 2;

    public FramedMember Framed => framed;

    public string Id => framed.Id;

    public TimberSection Section { get; } = SectionOf(framed.Frame, framed.Member);

    public static TimberSection SectionOf(AnalysedFrame frame, ModelMember member)
    {
        var type = frame.TypeOf(member);
        return new(
            frame.Input.Basis.Code, TimberProperties.Of((TimberMaterial)frame.MaterialOf(member)), type.Details.ServiceClass ?? DefaultServiceClass,
            type.Width!.Value, type.Depth!.Value);
    }

    /// <summary>That of the shortest load in the combination, NTC 4.4.4 and 4.4.6.</summary>
    public double Kmod(MemberDiagram diagram)
    {
        var (cases, shortest) = (framed.Frame.Input.Loads.Cases, LoadDuration.Permanent);
        for (var i = 0; i < cases.Count; i++)
        {
            if (diagram.Loads.Factors[i] != 0 && TimberFactors.Duration(cases[i]) > shortest) shortest = TimberFactors.Duration(cases[i]);
        }

        return Section.Kmod(diagram.Loads.Kind == CombinationKind.SeismicGravity ? LoadDuration.Instantaneous : shortest);
    }

    public IEnumerable<MemberState> StatesAt(MemberEnd end) => framed.StatesAt(end, Kmod);

    /// <summary>Opens a working with the section and its factors.</summary>
    public Working? Describe(double kmod, Working? working) => working?.Given("b", Section.Width, "m", "framing.symbol.width")
        .Given("h", Section.Depth, "m", "framing.symbol.depth").Given("kmod", kmod, "", "framing.symbol.kmod")
        .Given("γM", Section.GammaM, "", "framing.symbol.gamma");
}
