using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>The sections of a building's members, for their outer sizes, which no edition of the code changes.</summary>
internal sealed class MemberSizes(Building building)
{
    private readonly Dictionary<string, MemberSection> _known = [];

    public MemberSection Of(ModelMember member) => _known.TryGetValue(member.Type, out var section)
        ? section
        : _known[member.Type] = MemberSection.Of(building, building.MemberTypes[member.Type], CodeEdition.NTC2018);
}
