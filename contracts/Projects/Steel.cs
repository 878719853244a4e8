using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record SteelMaterial : Material
{
    [Description("S235, S275 or S355.")]
    public required string Grade { get; init; }
}

public sealed record SteelProfile;

public sealed record MemberDetails;
