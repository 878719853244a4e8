using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Steel.Members;

/// <summary>A member with its profile, its steel, and the class that its greatest compression gives it.</summary>
internal sealed class SteelMember
{
    /// <summary>The share of a resistance below which a force changes nothing.</summary>
    public const double Slight = 0.05;

    /// <summary>The share of its resistance in uniform torsion beyond which an open section twists enough for warping to matter.</summary>
    public const double OpenTorsionLimit = 0.2;

    public SteelMember(FramedMember framed)
    {
        (Framed, States) = (framed, [.. framed.States()]);
        (Section, Steel) = framed.Frame.ProfileOf(framed.Member);

        // Bending about z compresses the whole of a tube's deeper wall.
        var sideways = !Section.IsOpen && States.Max(state => Math.Abs(state.Forces.Mz)) > Slight * Section.ElasticZ * Steel.Fyd;
        Resistance = new(
            Section, Steel, sideways ? SectionClass.InCompression(Section, Steel) : SectionClass.Under(Section, Steel, States.Max(state => state.Forces.N)));
    }

    public FramedMember Framed { get; }

    public IReadOnlyList<MemberState> States { get; }

    public SteelSection Section { get; }

    public SteelGrade Steel { get; }

    public SectionResistance Resistance { get; }

    public string Id => Framed.Id;

    /// <summary>Names whatever the clauses here do not cover. False if that leaves no resistance to check.</summary>
    public bool IsCovered(FindingsBuilder findings)
    {
        var profile = Framed.Type.Profile!;
        if (SectionClass.WebBucklesInShear(Section, Steel)) findings.NotChecked(Id, "steel.not-checked.web", profile);
        if (Section.IsOpen && States.Max(state => Math.Abs(state.Forces.T)) > OpenTorsionLimit * Resistance.Torque)
        {
            findings.NotChecked(Id, "steel.not-checked.warping", profile);
        }

        if (Resistance.Class == SectionClass.Slender) findings.NotChecked(Id, "steel.not-checked.class", profile);
        return Resistance.Class != SectionClass.Slender;
    }

    /// <summary>Opens a working with the class and the steel.</summary>
    public Working? Describe(Working? working) => working?.Given("class", Resistance.Class, "", "steel.symbol.class")
        .Given("fyk", Steel.Fy, "MPa", "steel.symbol.fyk").Step("fyd", "{fyk} / 1.05", Units.KPaToMPa(Steel.Fyd), "MPa", "steel.symbol.fyd");
}
